package codegen

import (
	"maps"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// fields writes one entry a line, in the order given. jen.Dict would sort them.
type fields []jen.Code

func (f *fields) add(key, value jen.Code) { *f = append(*f, jen.Add(key).Op(":").Add(value)) }

func (f fields) of(typ *jen.Statement) *jen.Statement {
	return typ.Custom(jen.Options{Open: "{", Close: "}", Separator: ",", Multi: true}, f...)
}

// whole writes a plain numeral, where jen.Lit would write uint64(0x6).
func whole(x uint64) *jen.Statement { return jen.Id(strconv.FormatUint(x, 10)) }

func vertices(typ *jen.Statement, list []graph.Vertex) *jen.Statement {
	const perLine = 16
	var lines fields
	for chunk := range slices.Chunk(list, perLine) {
		lines = append(lines, jen.ListFunc(func(g *jen.Group) {
			for _, v := range chunk {
				g.Add(whole(v))
			}
		}))
	}
	if len(lines) == 1 {
		return typ.Values(lines...)
	}
	return lines.of(typ)
}

// namesFamily reports whether a case that has a table is written by its family: the
// claim reads nothing of f, or the case is replayed on the family.
func (r Regression) namesFamily() bool {
	c, err := r.Counterexample.Case()
	_, isFamily := c.F.(generators.Family)
	return err == nil && isFamily || r.Claim.IsArithmetic() && r.Counterexample.Family != ""
}

func (r Regression) caseLiteral() *jen.Statement {
	ce, extension := r.Counterexample, r.Extension
	var f fields
	switch {
	case len(ce.F) > 0 && !r.namesFamily():
		f.add(jen.Id("F"), vertices(jen.Qual(graphPath, "Table"), ce.F))
	case extension.Family:
		f.add(jen.Id("F"), extension.call().Dot("Function").Call(jen.Lit(ce.Family)))
	default:
		f.add(jen.Id("F"), jen.Qual(generatorsPath, "MustParse").Call(jen.Lit(ce.Family)))
	}
	count := func(name string, x uint64) {
		if x != 0 {
			f.add(jen.Id(name), whole(x))
		}
	}
	list := func(name string, values []graph.Vertex) {
		if len(values) > 0 {
			f.add(jen.Id(name), vertices(jen.Index().Qual(graphPath, "Vertex"), values))
		}
	}
	count("T", ce.T)
	list("Stream", ce.Stream)
	list("Queries", ce.Queries)
	count("Policy", ce.Policy)
	count("Seed", ce.Seed)
	if ce.Alpha != 0 {
		f.add(jen.Id("Alpha"), jen.Lit(ce.Alpha))
	}
	return f.of(jen.Qual(claimsPath, "Case"))
}

func mapLiteral[V any](valueType *jen.Statement, m map[string]V, literal func(V) *jen.Statement) *jen.Statement {
	var f fields
	for _, key := range slices.Sorted(maps.Keys(m)) {
		f.add(jen.Lit(key), literal(m[key]))
	}
	return f.of(jen.Map(jen.String()).Add(valueType))
}

func text(s string) *jen.Statement { return jen.Lit(s) }

// changed applies a change to a claim. Only package term reads definitions.
func changed(claim *jen.Statement, change lemma.Change) *jen.Statement {
	if len(change.Define) > 0 {
		return jen.Qual(termPath, "With").Call(claim, changeLiteral(change))
	}
	return claim.Dot("With").Call(changeLiteral(change))
}

func (f *fields) addDefinitions(name string, list []lemma.Definition) {
	var literals fields
	for _, d := range list {
		literals = append(literals, jen.Values(jen.Id("Name").Op(":").Lit(d.Name), jen.Id("Formula").Op(":").Lit(d.Formula)))
	}
	if len(list) > 0 {
		f.add(jen.Id(name), literals.of(jen.Index().Qual(lemmaPath, "Definition")))
	}
}

func changeLiteral(change lemma.Change) *jen.Statement {
	var f fields
	if len(change.Set) > 0 {
		f.add(jen.Id("Set"), mapLiteral(jen.String(), change.Set, text))
	}
	if len(change.Drop) > 0 {
		f.add(jen.Id("Drop"), jen.Index().String().ValuesFunc(func(g *jen.Group) {
			for _, name := range change.Drop {
				g.Lit(name)
			}
		}))
	}
	f.addDefinitions("Define", change.Define)
	return f.of(jen.Qual(claimsPath, "Change"))
}

func termLiteral(t term.Term) *jen.Statement {
	if len(t.Args) == 0 {
		return jen.Qual(termPath, "Atom").Call(jen.Lit(t.Op))
	}
	args, flat := []jen.Code{jen.Lit(t.Op)}, !slices.ContainsFunc(t.Args, func(a term.Term) bool { return len(a.Args) > 0 })
	for _, arg := range t.Args {
		if flat {
			args = append(args, termLiteral(arg))
		} else {
			args = append(args, jen.Line().Add(termLiteral(arg)))
		}
	}
	return jen.Qual(termPath, "Apply").Call(args...)
}

func statementLiteral(s *term.Statement) *jen.Statement {
	var f fields
	f.add(jen.Id("Name"), jen.Lit(s.Name))
	f.add(jen.Id("Conclusion"), termLiteral(s.Conclusion))
	if len(s.Hypotheses) > 0 {
		f.add(jen.Id("Hypotheses"), mapLiteral(jen.Qual(termPath, "Term"), s.Hypotheses, termLiteral))
	}
	if len(s.Constants) > 0 {
		f.add(jen.Id("Constants"), mapLiteral(jen.String(), s.Constants, text))
	}
	f.addDefinitions("Definitions", s.Definitions)
	return f.of(jen.Qual(termPath, "Statement"))
}

func editedLiteral(d *term.Named) *jen.Statement {
	var definition, named fields
	definition.add(jen.Id("Builtin"), jen.Lit(d.Builtin))
	definition.add(jen.Id("Hypotheses"), mapLiteral(jen.String(), d.Hypotheses, text))
	if len(d.Premises) > 0 {
		definition.add(jen.Id("Premises"), mapLiteral(jen.Qual(termPath, "Term"), d.Premises, termLiteral))
	}
	if len(d.Constants) > 0 {
		definition.add(jen.Id("Constants"), mapLiteral(jen.String(), d.Constants, text))
	}
	definition.addDefinitions("Definitions", d.Definitions)
	named.add(jen.Id("Name"), jen.Lit(d.Name))
	named.add(jen.Id("Definition"), definition.of(jen.Qual(termPath, "Definition")))
	return named.of(jen.Qual(termPath, "Named"))
}
