package latex

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// Paper is what was found in a source.
type Paper struct {
	// Statements are in the paper's order. One with several labels is there once for each.
	Statements []Statement
	// Notes say where the reading had to guess.
	Notes []string

	byLabel      map[string][]*passage
	text, source transcript
	runs         []run
	doubts       []doubt
}

// Statement is a numbered statement, or whatever else has a label.
type Statement struct {
	// Kind is the word that heads it, such as Lemma. Number is empty if it has none, or if only
	// TeX could tell.
	Kind, Number string
	Label        string
	Position
	// IsListed is set for a numbered statement and an equation, and not for an item of one, a
	// section, an algorithm and the like.
	IsListed bool
	// Digest is that of its text, unless that depends on what else is tracked; see [View.Digest].
	// ProofDigest is that of its proofs, if it has any.
	Digest, ProofDigest string
	// NeedsProof is set for a lemma and the like.
	NeedsProof bool
	// Cites has the labels that it or its proofs refer to.
	Cites []string

	passage *passage
}

// Name returns what a reader calls it, such as "Lemma 5".
func (s Statement) Name() string {
	if s.Kind == equationKind && s.Number != "" {
		return fmt.Sprintf("%s (%s)", s.Kind, s.Number)
	}
	return strings.TrimSpace(s.Kind + space + s.Number)
}

// form is what sort of passage one is.
type form int

const (
	theoremLike form = iota
	equation
	section
	float   // a figure, an algorithm, a list, a proof
	unknown // any other environment, which may be a statement in a style of the author's own
)

// passage is some text that a label may stand for.
type passage struct {
	form         form
	kind, number string
	at           Position
	labels       []label
	// text is what counts of it, and whole has its \begin and \end too.
	text, whole span
	proofs      []*proof

	unnumbered bool
	// restates has the labels of the statements that it sets again.
	restates []string
	// next is the environment that comes straight after it, if that could be anything.
	next *passage
}

type label struct {
	name string
	// number is set for a row of an equation.
	number string
	isItem bool
}

const equationKind = "Equation"

func (s *passage) isStated() bool { return s.form == theoremLike || s.form == equation }

var asideKinds = strings.Fields("remark definition example note notation conjecture question assumption")

func (s *passage) needsProof() bool {
	if s.form == unknown {
		return namesAResult.MatchString(s.kind)
	}
	return s.form == theoremLike && !slices.Contains(asideKinds, strings.ToLower(s.kind))
}

var namesAResult = regexp.MustCompile(`(?i)lemma|theorem|thm|proposition|corollary|claim`)

func (s *passage) String() string {
	return fmt.Sprintf("the %s at %s", strings.ToLower(s.kind), s.at)
}

// maxItems bounds statements, equations, proofs and labels together.
const maxItems = 5000

func (r *reader) count(at Position) {
	if r.items++; r.items > maxItems {
		refuse(at, "the paper is past the limit of %d statements, equations, proofs and labels", maxItems)
	}
}

// paper ends the reading.
func (r *reader) paper() *Paper {
	if n := len(r.environments); n > 0 {
		refuse(r.environments[n-1].at, "%s is never closed", beginOf(r.environments[n-1].name))
	}
	r.endAllSections()
	p := &Paper{byLabel: map[string][]*passage{}, text: r.text, source: r.source, runs: r.runs}
	slices.SortStableFunc(r.found, func(a, b *passage) int { return a.whole.from.text - b.whole.from.text })
	for _, s := range r.found {
		for _, l := range s.labels {
			p.byLabel[l.name] = append(p.byLabel[l.name], s)
		}
	}
	r.assignProofs(p)
	for _, s := range r.found {
		p.Statements = append(p.Statements, p.listed(s)...)
	}
	p.Notes, p.doubts = r.notes, r.doubts
	return p
}

// listed returns a passage once for each label.
func (p *Paper) listed(s *passage) (list []Statement) {
	each := Statement{Kind: s.kind, Number: s.number, Position: s.at, IsListed: s.isStated(), NeedsProof: s.needsProof(), passage: s}
	var heading, proofs transcript
	if s.form == theoremLike {
		heading.add(s.kind)
		each.Cites = referredTo(p.text.plain(s.text.from.text, s.text.to.text))
	}
	if s.isStated() {
		each.Digest = digest(heading, p.text.of(s.text))
	}
	for _, proof := range s.proofs {
		proofs.add(proof.digest)
		each.Cites = append(each.Cites, proof.refers...)
	}
	if proofs != nil {
		each.ProofDigest = digest(proofs)
	}
	if len(s.labels) == 0 && s.form == theoremLike && !s.unnumbered {
		return []Statement{each}
	}
	for _, l := range s.labels {
		if each.Label, each.IsListed = l.name, s.isStated() && !l.isItem; s.form == equation {
			each.Number = l.number
		}
		list = append(list, each)
	}
	return list
}
