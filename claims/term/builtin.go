package term

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// copied is a claim written in Go, as a claim file has it.
type copied struct {
	lemma.Claim
	// idle has a reason for each hypothesis of the file that cannot take effect on the claim.
	idle map[string]error
	// foreign are the constants of the file that the Go claim does not have.
	foreign []string
}

// fromBuiltin takes a constant that differs from the Go claim's for a change to it, and a
// hypothesis that differs for an edit.
func (d Named) fromBuiltin(builtin Lookup) (c copied, err error) {
	if c.Claim, err = builtin(d.Builtin); err != nil {
		return c, fmt.Errorf("%s: builtin: %w", d.Name, err)
	}
	if d.Formula != "" && oneLine(d.Formula) != c.Formula {
		return c, fmt.Errorf("%s has both a formula and a builtin that does not say the same; delete the builtin to check this formula", d.Name)
	}
	// The file's constants come after this, so that none can hide a word from the solver alone.
	if c.Claim, err = withTrees(c.Claim); err != nil {
		return c, fmt.Errorf("%s: builtin: %w", d.Name, err)
	}
	c.Name, c.Steps, c.Constants = d.Name, nil, slices.Clone(c.Constants)
	c.Expect = cmp.Or(d.Expect, c.Expect)
	if d.Place != "" && d.Place != c.Place || d.About != "" && d.About != c.Scope {
		c.Scope = sentences(d.Place, d.About, c.Scope)
	}
	whole := d.lemmaOf(builtin)
	change := lemma.Change{Set: map[string]string{}, Drop: d.leftOut(c.Claim)}
	for _, name := range slices.Sorted(maps.Keys(d.Constants)) {
		value, err := number.Parse(d.Constants[name])
		switch {
		case err != nil:
			return c, fmt.Errorf("%s: constant %s: %w", d.Name, name, err)
		case slices.Contains(c.ConstantNames(), name):
			change.Set[name] = d.Constants[name]
			continue
		case !slices.Contains(whole.ConstantNames(), name):
			c.foreign = append(c.foreign, name)
		}
		c.Constants = append(c.Constants, lemma.Constant{Name: name, Value: value})
	}
	c.assume(d.Definition, whole.HypothesisNames())
	c.Claim, err = c.With(change)
	return c, err
}

// withTrees reads the formulas that a claim in Go has only as its author wrote them.
func withTrees(c lemma.Claim) (_ lemma.Claim, err error) {
	sc := scope{constants: c.ConstantNames()}
	if c.Tree == nil && c.Formula != "" {
		if c.Tree, err = sc.parse(c.Formula, aCondition); err != nil {
			return c, err
		}
	}
	c.Hypotheses = slices.Clone(c.Hypotheses)
	for i, h := range c.Hypotheses {
		if h.Tree != nil || h.Formula == "" {
			continue
		}
		if c.Hypotheses[i].Tree, err = sc.parse(h.Formula, aCondition); err != nil {
			return c, fmt.Errorf("hypothesis %s: %w", h.Name, err)
		}
	}
	return c, nil
}

func sentences(texts ...string) string {
	texts = slices.DeleteFunc(texts, func(text string) bool { return text == "" })
	for i := range len(texts) - 1 {
		texts[i] = strings.TrimSuffix(texts[i], ".") + "."
	}
	return strings.Join(texts, " ")
}

// lemmaOf returns the claim of the catalogue that d is a step of, or else the zero claim.
func (d Named) lemmaOf(builtin Lookup) lemma.Claim {
	for _, full := range []string{d.Builtin, d.Name} {
		if name, _, isStep := strings.Cut(full, "/"); isStep {
			if c, err := builtin(name); err == nil {
				return c
			}
		}
	}
	return lemma.Claim{}
}

// leftOut returns the hypotheses that a file has deleted. One that names none of the
// claim's only adds its own.
func (d Named) leftOut(c lemma.Claim) (names []string) {
	restated := false
	for _, h := range c.Hypotheses {
		if _, named := d.Hypotheses[h.Name]; named {
			restated = true
		} else if h.Formula != "" {
			names = append(names, h.Name)
		}
	}
	if !restated {
		return nil
	}
	return names
}

// assume gives the claim the hypotheses of its file. A step that is written in Go holds
// without those of its lemma, unless it has one of the same name.
func (c *copied) assume(d Definition, ofLemma []string) {
	original, sc := c.Claim, scope{constants: c.ConstantNames()}
	c.Hypotheses, c.idle = slices.Clone(c.Hypotheses), map[string]error{}
	var edits []premise
	for _, name := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		i := slices.Index(c.HypothesisNames(), name)
		if i < 0 && slices.Contains(ofLemma, name) {
			continue
		}
		t, err := d.hypothesis(name, sc)
		if err == nil && i >= 0 && says(c.Hypotheses[i], t) {
			continue
		}
		if err == nil {
			err = c.refuses(i, t.reads)
		}
		if err != nil {
			c.idle[name] = err
			c.Scope = sentences(c.Scope, "The hypothesis "+name+" of its file cannot apply to it, and serves only steps")
			continue
		}
		edits = append(edits, premise{name, t})
		if h := (premise{name, t}).hypothesis(); i < 0 {
			c.Hypotheses = append(c.Hypotheses, h)
		} else {
			c.Hypotheses[i] = h
		}
	}
	if len(edits) > 0 {
		c.describe(edits)
		c.searchUnder(edits, original)
	}
}

// says reports whether t is the hypothesis as the claim has it.
func says(h lemma.Hypothesis, t *expr) bool {
	own, hasFormula := h.Tree.(*expr)
	return hasFormula && own.source.same(t.source)
}

// refuses says why a hypothesis cannot stand in place i, or be added if i is negative.
func (c *copied) refuses(i int, r reads) error {
	has := c.Domain
	switch {
	case c.Over != "":
		return errors.New("the builtin is decided in intervals, with its own hypotheses; write it as a formula")
	case i >= 0 && c.Hypotheses[i].Holds == nil:
		return errors.New("it is built into the conclusion, so it can be dropped but not edited")
	case r.any(readsRun) && has != generators.Runs:
		return errors.New("it reads the competitor, and the builtin has none")
	case r.any(readsT) && !has.HasBudget():
		return errors.New("it reads t, and the builtin has no budget")
	case r.any(readsRoots) && !has.HasStream(), r.any(readsOrdering) && (!has.HasStream() || has == generators.Roots):
		return errors.New("it reads more of R than the builtin has")
	}
	return nil
}

// describe keeps an edited copy from being taken for the paper.
func (c *copied) describe(edits []premise) {
	var words []string
	for _, p := range edits {
		words = append(words, p.name+" is $"+p.String()+"$")
	}
	c.Statement = fmt.Sprintf("%s In this copy the hypothesis %s.", c.Statement, strings.Join(words, ", and "))
	if c.Place != "" {
		c.OfPaper, c.Plot = false, ""
		c.Place, c.Scope = "", sentences("This is an edited copy of "+c.Place, c.Scope)
	}
}

// searchUnder keeps of the claim's search what is sound under the edits.
func (c *copied) searchUnder(edits []premise, original lemma.Claim) {
	s := &c.Search
	for _, p := range edits {
		if _, builtIn := p.builtIn(); builtIn {
			continue
		}
		r := p.reads
		s.Hints = slices.Concat(s.Hints, formula{conjuncts: []*expr{p.expr}}.hints())
		s.Stepwise = s.Stepwise && !r.any(readsAllOfF)
		s.Large = s.Large && !r.any(readsAllOfF|readsWholeWalk)
		if r.any(readsN | readsWholeWalk | readsOrdering) {
			s.Horizon = nil
		}
	}
	if listed := s.Listed; listed != nil {
		// The listed cases suit the hypotheses as they were, so they are made without those.
		s.Listed = func(c lemma.Claim, given []graph.Function) []lemma.Case {
			c.Hypotheses = slices.DeleteFunc(slices.Clone(c.Hypotheses), func(h lemma.Hypothesis) bool {
				return slices.ContainsFunc(edits, func(p premise) bool { return p.name == h.Name })
			})
			return listed(c, given)
		}
	}
	c.Revision++
	if original.Vouched() && !s.Stepwise {
		c.Claim = c.Vouch() // no formula depends on the names of vertices
	}
}
