package latex

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"hash"
	"regexp"
	"slices"
	"strings"
)

// structure is what has been found so far.
type structure struct {
	theorems     map[string]theorem
	environments []environment
	// found has the statements and the equations, and proofs their proofs, both in order.
	found  []*statement
	proofs []*proof
	// stated has the statements since the latest heading.
	stated []*statement
	// restatable has the statement that each command sets again.
	restatable map[string]*statement
	// sections are the open ones that are headed as a proof.
	sections    []section
	otherLabels map[string]Position
	items       int
}

func newStructure() structure {
	return structure{theorems: map[string]theorem{}, restatable: map[string]*statement{}, otherLabels: map[string]Position{}}
}

// theorem is a kind of statement.
type theorem struct {
	kind       string
	unnumbered bool
}

type statement struct {
	kind       string
	unnumbered bool
	at         Position
	labels     []string
	text       digester
	// restates has the labels that its title cites, if it has no number of its own.
	restates []string
	proved   bool
}

const equationKind = "Equation"

// maxItems bounds statements, equations, proofs and labels together.
const maxItems = 5000

// usual are the statements that a document class may have defined.
var usual = strings.Fields("theorem lemma corollary proposition definition conjecture claim observation remark fact example")

func capitalised(name string) string {
	return strings.ToUpper(name[:min(1, len(name))]) + name[min(1, len(name)):]
}

func (r *reader) theorem(name string) (t theorem, ok bool) {
	if t, ok := r.theorems[name]; ok {
		return t, true
	}
	plain, starred := strings.CutSuffix(name, "*")
	return theorem{capitalised(plain), starred}, slices.Contains(usual, plain) && r.macros[beginOf(name)] == nil
}

func (r *reader) newTheorem(token) {
	starred := r.accept("*")
	r.option()
	name := r.expanded(r.argument())
	r.option()
	kind := r.expanded(r.argument())
	if kind == "" || strings.ContainsAny(kind, `\{#`) {
		kind = capitalised(name)
	}
	r.theorems[name] = theorem{kind, starred}
}

var (
	nameOption       = regexp.MustCompile(`(?:^|,)\s*(?:name|title)\s*=\s*\{?([\pL ]+)`)
	unnumberedOption = regexp.MustCompile(`numbered\s*=\s*no`)
)

// declareTheorem reads that of thmtools, which takes its options before or after the names.
func (r *reader) declareTheorem(token) {
	before, _ := r.option()
	names := spell(r.argument())
	after, _ := r.option()
	options := spell(before) + "," + spell(after)
	for name := range strings.SplitSeq(names, ",") {
		name = strings.TrimSpace(name)
		t := theorem{capitalised(name), unnumberedOption.MatchString(options)}
		if m := nameOption.FindStringSubmatch(options); m != nil {
			t.kind = strings.TrimSpace(m[1])
		}
		r.theorems[name] = t
	}
}

func (r *reader) add(s *statement) *statement {
	r.count(s.at)
	s.text = newDigester()
	r.found = append(r.found, s)
	return s
}

func (r *reader) count(at Position) {
	if r.items++; r.items > maxItems {
		refuse(at, "the paper is past the limit of %d statements, equations, proofs and labels", maxItems)
	}
}

// beginStatement leaves the title to be read as part of the text.
func (r *reader) beginStatement(t theorem, at Position) *statement {
	s := r.add(&statement{kind: t.kind, unnumbered: t.unnumbered, at: at})
	s.text.add(t.kind)
	r.stated = append(r.stated, s)
	if title, given := r.option(); given {
		r.unread(title...)
		if t.unnumbered {
			s.restates = r.cited(title)
		}
	}
	return s
}

// beginRestatable reads the [title]{lemma}{command} of thm-restate.
func (r *reader) beginRestatable(at Position) *statement {
	title, _ := r.option()
	name := spell(r.argument())
	command := `\` + spell(r.argument())
	t, _ := r.theorem(name)
	s := r.beginStatement(t, at)
	r.unread(title...)
	r.restatable[command] = s
	return s
}

// restate reports whether t sets an earlier statement again, so that its proof may follow.
func (r *reader) restate(t token) bool {
	s := r.restatable[t.text]
	if s != nil {
		r.accept("*")
		r.stated = append(r.stated, s)
	}
	return s != nil
}

// record adds text to each statement and proof that is open. White space does not count.
func (r *reader) record(tokens ...token) {
	for _, t := range tokens {
		if t.text == space || t.text == "~" {
			continue
		}
		r.spent += len(r.environments) / cheapDepth
		for _, e := range r.environments {
			if e.statement != nil {
				e.statement.text.add(t.text)
			} else if e.proof != nil {
				e.proof.text.add(t.text)
			}
		}
		for _, s := range r.sections {
			s.proof.text.add(t.text)
		}
	}
}

// cheapDepth is how many environments a token may be recorded in for the price of reading it.
const cheapDepth = 4

type digester struct{ hash.Hash }

func newDigester() digester { return digester{sha256.New()} }

func (d digester) add(text string) { _, _ = d.Write(append([]byte(text), 0)) } // a hash cannot fail

const digestLength = 16 // hexadecimal digits

func (d digester) digest() string { return hex.EncodeToString(d.Sum(nil))[:digestLength] }

func (r *reader) paper() *Paper {
	if n := len(r.environments); n > 0 {
		refuse(r.environments[n-1].at, "%s is never closed", beginOf(r.environments[n-1].name))
	}
	proofs := r.proofsOfEach()
	p := &Paper{OtherLabels: r.otherLabels}
	for _, s := range r.found {
		listed := Statement{Kind: s.kind, Position: s.at, Digest: s.text.digest(), ProofDigest: jointDigest(proofs[s])}
		if len(s.labels) == 0 && s.kind != equationKind && !s.unnumbered {
			p.Statements = append(p.Statements, listed)
		}
		for _, label := range s.labels {
			listed.Label = label
			p.Statements = append(p.Statements, listed)
		}
	}
	p.Notes = r.notes
	return p
}

func jointDigest(proofs []*proof) string {
	if len(proofs) == 0 {
		return ""
	}
	all := newDigester()
	for _, p := range proofs {
		all.add(p.text.digest())
	}
	return all.digest()
}

func (s *statement) String() string {
	return fmt.Sprintf("the %s at %s", strings.ToLower(s.kind), s.at)
}
