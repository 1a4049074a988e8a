package compile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// A claim that is written in Go, with the hypotheses of a claim file.

// WithTrees reads the formulas that a claim in Go has only as its author wrote them.
func WithTrees(c lemma.Claim) (lemma.Claim, error) {
	if c.Tree == nil && c.Formula != "" {
		whole, err := words.Parse(c.Formula, c.ConstantNames(), tree.Condition)
		if err != nil {
			return c, err
		}
		c.Tree = &tree.Formula{Written: whole.Expr, Conclusion: whole.Expr}
	}
	c.Hypotheses = slices.Clone(c.Hypotheses)
	for i, h := range c.Hypotheses {
		if h.Tree != nil || h.Formula == "" {
			continue
		}
		premise, err := words.Parse(h.Formula, c.ConstantNames(), tree.Condition)
		if err != nil {
			return c, fmt.Errorf("hypothesis %s: %w", h.Name, err)
		}
		c.Hypotheses[i].Tree = premise.Expr
	}
	return c, nil
}

// Sentences joins those texts that are not empty.
func Sentences(texts ...string) string {
	texts = slices.DeleteFunc(texts, func(text string) bool { return text == "" })
	for i := range len(texts) - 1 {
		texts[i] = strings.TrimSuffix(texts[i], ".") + "."
	}
	return strings.Join(texts, " ")
}

type edited struct{ lemma.Claim }

// Assume gives a claim the hypotheses of the given names, in place of its own of those names.
// It also returns a reason for each that cannot take effect.
func Assume(original lemma.Claim, names []string, read func(name string) (*tree.Expr, error)) (_ lemma.Claim, idle map[string]error) {
	c := edited{original}
	c.Hypotheses, idle = slices.Clone(c.Hypotheses), map[string]error{}
	var edits []Premise
	for _, name := range names {
		i := slices.Index(c.HypothesisNames(), name)
		t, err := read(name)
		if err == nil && i >= 0 && says(c.Hypotheses[i], t) {
			continue
		}
		if err == nil {
			err = c.refuses(i, t.Reads)
		}
		if err != nil {
			idle[name] = err
			c.Scope = Sentences(c.Scope, "The hypothesis "+name+" of its file cannot apply to it, and serves only steps")
			continue
		}
		edits = append(edits, Premise{name, t})
		if h := (Premise{name, t}).hypothesis(); i < 0 {
			c.Hypotheses = append(c.Hypotheses, h)
		} else {
			c.Hypotheses[i] = h
		}
	}
	if len(edits) > 0 {
		c.describe(edits)
		c.searchUnder(edits, original)
	}
	return c.Claim, idle
}

// says reports whether t is the hypothesis as the claim has it.
func says(h lemma.Hypothesis, t *tree.Expr) bool { return h.Tree != nil && h.Tree.Same(t) }

// refuses says why a hypothesis cannot stand in place i, or be added if i is negative.
func (c *edited) refuses(i int, r tree.Reads) error {
	has := c.Domain
	switch {
	case c.Over != "":
		return errors.New("the builtin is decided in intervals, with its own hypotheses; write it as a formula")
	case i >= 0 && c.Hypotheses[i].Holds == nil:
		return errors.New("it is built into the conclusion, so it can be dropped but not edited")
	case r.Any(tree.ReadsRun) && has != generators.Runs:
		return errors.New("it reads the competitor, and the builtin has none")
	case r.Any(tree.ReadsT) && !has.HasBudget():
		return errors.New("it reads t, and the builtin has no budget")
	case r.Any(tree.ReadsRoots) && !has.HasStream(), r.Any(tree.ReadsOrdering) && (!has.HasStream() || has == generators.Roots):
		return errors.New("it reads more of R than the builtin has")
	}
	return nil
}

// describe keeps an edited copy from being taken for the paper.
func (c *edited) describe(edits []Premise) {
	var words []string
	for _, p := range edits {
		words = append(words, p.Name+" is $"+printer.Text(p.Expr)+"$")
	}
	c.Statement = fmt.Sprintf("%s In this copy the hypothesis %s.", c.Statement, strings.Join(words, ", and "))
	if c.Place != "" {
		c.OfPaper, c.Plot = false, ""
		c.Place, c.Scope = "", Sentences("This is an edited copy of "+c.Place, c.Scope)
	}
}

// searchUnder keeps of the claim's search what is sound under the edits.
func (c *edited) searchUnder(edits []Premise, original lemma.Claim) {
	s := &c.Search
	for _, p := range edits {
		if p.isBuiltIn() {
			continue
		}
		r := p.Reads
		s.Hints = slices.Concat(s.Hints, formula{conjuncts: []*tree.Expr{p.Expr}}.hints())
		s.Stepwise = s.Stepwise && !r.Any(tree.ReadsAllOfF)
		s.Large = s.Large && !r.Any(tree.ReadsAllOfF|tree.ReadsWholeWalk)
		if r.Any(tree.ReadsN | tree.ReadsWholeWalk | tree.ReadsOrdering) {
			s.Horizon = nil
		}
	}
	if listed := s.Listed; listed != nil {
		// The listed cases suit the hypotheses as they were, so they are made without those.
		s.Listed = func(c lemma.Claim, given []graph.Function) []lemma.Case {
			c.Hypotheses = slices.DeleteFunc(slices.Clone(c.Hypotheses), func(h lemma.Hypothesis) bool {
				return slices.ContainsFunc(edits, func(p Premise) bool { return p.Name == h.Name })
			})
			return listed(c, given)
		}
	}
	c.Revision++
	if original.Vouched() && !s.Stepwise {
		c.Claim = c.Vouch() // no formula depends on the names of vertices
	}
}
