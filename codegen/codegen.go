// Package codegen turns a counterexample into a Go regression test. The test
// holds the case as literals and uses only lemmacheck's public packages. The
// same input always gives the same bytes.
package codegen

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"go/format"
	"go/token"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/dave/jennifer/jen"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

const (
	claimsPath     = module + "claims"
	lemmaPath      = module + "claims/lemma"
	termPath       = module + "claims/term"
	graphPath      = module + "core/graph"
	generatorsPath = module + "generators"
	module         = "github.com/lemmacheck/lemmacheck/"

	// MaxLiteral is the longest list that a test may hold.
	MaxLiteral = 1 << 16
)

// Regression describes one test.
//
// If the claim is changed, is expected to be refuted or is a Statement, the test
// pins that the case refutes it; for a changed claim of the paper it also pins
// that the paper's version survives. Otherwise the claim should hold, and the
// test fails until the fault is fixed.
type Regression struct {
	Claim          lemma.Claim
	Counterexample *lemma.Counterexample
	// Package is the test's package; empty means "regressions".
	Package string
	// The claim is looked up in the catalogue, unless it is defined by Statement, by
	// Edited, a builtin with other hypotheses, or by ClaimFunc, the name of a
	// func() lemma.Claim in Package.
	Statement *term.Statement
	Edited    *term.Named
	ClaimFunc string
	// CoreFunc, if set, names a func() lemma.Core in Package to run the claim on.
	CoreFunc string
	// Extension is set for a case of a program that extends the command.
	Extension Extension
}

// Name returns a name for the test's files: the claim in ASCII letters, and a
// digest of the claim and the case.
func (r Regression) Name() string {
	words := strings.FieldsFunc(strings.ToLower(r.Claim.Name), func(c rune) bool {
		return (c < 'a' || c > 'z') && (c < '0' || c > '9')
	})
	slug := strings.Join(words, "_")
	ce := r.Counterexample
	digest := sha256.New()
	fmt.Fprintf(digest, "%q %q %q %q %q %q ", r.Claim.Name, r.Claim.Statement, r.Claim.Change().Flags(), r.ClaimFunc, r.CoreFunc, ce.Family)
	if r.Statement != nil {
		fmt.Fprintf(digest, "%q", r.Statement.Constants)
	}
	if r.Edited != nil {
		fmt.Fprintf(digest, "%q", r.Edited.Constants)
	}
	for _, d := range r.Claim.Definitions {
		fmt.Fprintf(digest, "%q", d)
	}
	if r.Extension.Core {
		fmt.Fprint(digest, "own core ")
	}
	fmt.Fprint(digest, ce.N, ce.T, ce.F, ce.Stream, ce.Queries, ce.Policy, ce.Seed, ce.Alpha)
	return fmt.Sprintf("%s_%x", cmp.Or(strings.Trim(slug[:min(len(slug), 40)], "_"), "claim"), digest.Sum(nil)[:5])
}

// FileName returns the name under which to save the test.
func (r Regression) FileName() string { return r.Name() + "_test.go" }

// TooLarge reports whether the case has a list longer than [MaxLiteral].
func (r Regression) TooLarge() bool {
	ce := r.Counterexample
	return max(len(ce.F), len(ce.Stream), len(ce.Queries)) > MaxLiteral
}

// NeedsUsersPackage reports whether the test calls a function that only its own
// package can. The test is then written in that package, whatever Package says.
func (r Regression) NeedsUsersPackage() bool {
	return r.Extension.Used() && !r.Extension.Func.Importable()
}

// Render returns the test's source, formatted as by gofmt.
func (r Regression) Render() ([]byte, error) {
	pkg, ce := cmp.Or(r.Package, "regressions"), r.Counterexample
	if r.NeedsUsersPackage() {
		pkg = r.Extension.Func.Package
		if pkg == "" {
			return nil, errors.New("a test cannot call a closure; pass command.Main a function declared at package level")
		}
	}
	// jennifer writes identifiers as they are.
	for _, name := range []string{pkg, r.ClaimFunc, r.CoreFunc, r.Extension.Func.Name} {
		if name != "" && !token.IsIdentifier(name) {
			return nil, fmt.Errorf("%q is not a Go identifier", name)
		}
	}
	if ce == nil {
		return nil, errors.New("there is no counterexample")
	}
	if r.TooLarge() {
		return nil, fmt.Errorf("a test holds lists of at most %d vertices, and this case has n = %d", MaxLiteral, ce.N)
	}
	file := jen.NewFile(pkg)
	for _, imported := range []string{claimsPath, lemmaPath, termPath, graphPath, generatorsPath} {
		file.ImportName(imported, imported[strings.LastIndex(imported, "/")+1:])
	}
	file.HeaderComment("// This regression test was written by lemmacheck.")
	name := "Test"
	for word := range strings.SplitSeq(r.Name(), "_") {
		name += strings.ToUpper(word[:1]) + word[1:]
	}
	for _, line := range commentLines(r.describe(name)) {
		file.Comment(line)
	}
	file.Func().Id(name).Params(jen.Id("t").Op("*").Qual("testing", "T")).BlockFunc(r.body)
	var source bytes.Buffer
	if err := file.Render(&source); err != nil {
		return nil, err
	}
	return format.Source(source.Bytes()) // one pass can leave a doc comment unsettled
}

// isWritten reports whether the test holds the user's own definition of the claim.
func (r Regression) isWritten() bool { return r.Statement != nil || r.Edited != nil }

func (r Regression) pins() bool {
	return r.isWritten() || !r.Claim.Change().IsZero() || r.Claim.Expect == lemma.Refuted
}

func (r Regression) describe(name string) []string {
	subject, ce := r.Claim.Name, r.Counterexample
	if change := r.Claim.Change(); !change.IsZero() {
		subject += " (" + change.Words() + ")"
	}
	paragraphs := []string{name + " fails for as long as this case refutes " + subject + "."}
	if r.pins() {
		paragraphs[0] = name + " pins a counterexample to " + subject + "."
	}
	if r.Claim.Statement != "" {
		paragraphs = append(paragraphs, "The claim as defined: "+strings.ReplaceAll(r.Claim.Statement, "$", ""))
	}
	if finding := ce.String(); finding != "" {
		paragraphs = append(paragraphs, "False for this case: "+finding+".")
	}
	if ce.Bound != nil {
		paragraphs = append(paragraphs, "It fails with "+ce.Bound.Words(0)+".")
	}
	return paragraphs
}

// commentLines wraps text into line comments. jennifer does not escape comments,
// so nothing that could end one or make it a directive may remain.
func commentLines(paragraphs []string) (lines []string) {
	for i, paragraph := range paragraphs {
		if i > 0 {
			lines = append(lines, "//")
		}
		line := "//"
		for _, word := range strings.FieldsFunc(strings.ToValidUTF8(paragraph, "?"), func(c rune) bool { return c == ' ' || !unicode.IsPrint(c) }) {
			// gofmt would turn a line that starts with +build into a constraint.
			if utf8.RuneCountInString(line+word) > 78 && line != "//" && word[0] != '+' {
				lines, line = append(lines, line), "//"
			}
			line += " " + word
		}
		lines = append(lines, line)
	}
	return lines
}

func (r Regression) body(g *jen.Group) {
	fatal := func() {
		g.If(jen.Err().Op("!=").Nil()).Block(jen.Id("t").Dot("Fatal").Call(jen.Err()))
	}
	expect := func(claim string, refuted bool, complaint string) {
		comparison := "!="
		if !refuted {
			comparison = "=="
		}
		g.Line()
		g.If(jen.List(jen.Id("outcome"), jen.Err()).Op(":=").Id(claim).Dot("Try").Call(jen.Id("c")), jen.Err().Op("!=").Nil()).Block(
			jen.Id("t").Dot("Fatal").Call(jen.Err()),
		).Else().If(jen.Id("outcome").Dot("Status").Op(comparison).Qual(claimsPath, "Fails")).Block(
			jen.Id("t").Dot("Errorf").Call(jen.Lit(complaint+": %v"), jen.Id("outcome")),
		)
	}
	switch {
	case r.ClaimFunc != "":
		g.Id("claim").Op(":=").Id(r.ClaimFunc).Call()
	case r.Statement != nil:
		g.List(jen.Id("claim"), jen.Err()).Op(":=").Add(statementLiteral(r.Statement)).Dot("Claim").Call()
		fatal()
	case r.Edited != nil:
		g.List(jen.Id("claim"), jen.Err()).Op(":=").Add(editedLiteral(r.Edited)).Dot("Claim").Call(jen.Qual(claimsPath, "Lookup"))
		fatal()
	case r.Extension.Claim || r.Extension.Core:
		g.List(jen.Id("claim"), jen.Err()).Op(":=").Add(r.Extension.call()).Dot("Claim").Call(jen.Lit(r.Claim.Name))
		fatal()
	default:
		g.List(jen.Id("claim"), jen.Err()).Op(":=").Qual(claimsPath, "Lookup").Call(jen.Lit(r.Claim.Name))
		fatal()
	}
	if r.CoreFunc != "" {
		g.Id("claim").Op("=").Id("claim").Dot("Using").Call(jen.Id(r.CoreFunc).Call())
	}
	if r.Extension.Core && r.isWritten() {
		g.Id("claim").Op("=").Id("claim").Dot("Using").Call(r.Extension.call().Dot("Core"))
	}
	g.Id("c").Op(":=").Add(r.caseLiteral())
	switch change := r.Claim.Change(); {
	case !r.pins():
		expect("claim", false, "the case refutes the claim")
	case change.IsZero() || r.ClaimFunc != "": // ClaimFunc returns the claim as changed
		expect("claim", true, "the case no longer refutes the claim")
	default:
		g.List(jen.Id("weakened"), jen.Err()).Op(":=").Add(changed(jen.Id("claim"), change))
		fatal()
		expect("weakened", true, "the case no longer refutes the weakened claim")
		isPapers := !r.isWritten() && !r.Extension.Claim && !r.Extension.Core
		if isPapers && r.Claim.Expect != lemma.Refuted {
			expect("claim", false, "the case refutes the paper's version")
		}
	}
}
