// Package compile makes a claim of the trees of a statement. What they read decides its domain
// and its search.
package compile

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Statement is a claim whose formulas have been read.
type Statement struct {
	About      lemma.About
	Constants  []lemma.Constant
	Hypotheses map[string]*tree.Expr
	Formula    *tree.Expr
	// Parts, if set, names the conjuncts of the conclusion.
	Parts []string
}

// Premise is a hypothesis with its name.
type Premise struct {
	Name string
	*tree.Expr
}

// Claim returns s as a claim.
func (s Statement) Claim() (c lemma.Claim, err error) {
	defer tree.CatchUnhandled(&err)
	c.About, c.Constants = s.About, s.Constants
	premises, conclusion := s.Hoist()
	for _, p := range premises {
		c.Hypotheses = append(c.Hypotheses, p.hypothesis())
	}
	c.Statement, c.Tree = sentence(premises, conclusion), &tree.Formula{Written: s.Formula, Conclusion: conclusion, Compiled: true}
	f := formula{premises, distinctConjuncts(conclusion)}
	if c.Parts, err = f.parts(s.Parts); err != nil {
		return c, err
	}
	c.Conclusion = f.conclusion(c.Parts)
	f.chooseSearch(&c)
	c.Revision = f.revision(c)
	return c.Vouch(), nil
}

// sentence has brackets around a premise that would otherwise run on into what follows it.
func sentence(premises []Premise, conclusion *tree.Expr) string {
	if len(premises) == 0 {
		return "$" + printer.Text(conclusion) + "$"
	}
	strength := tree.OrStrength
	if len(premises) > 1 {
		strength = tree.AndStrength
	}
	var assumed []string
	for _, p := range premises {
		assumed = append(assumed, "$"+printer.Within(p.Expr, strength)+"$")
	}
	return "If " + strings.Join(assumed, " and ") + ", then $" + printer.Text(conclusion) + "$."
}

// builtIn returns the hypothesis of the engines that e is, if it is one.
func builtIn(e *tree.Expr) (h lemma.Hypothesis, ok bool) {
	if hypothesis := eval.MeaningOf(e.Word).Hypothesis; hypothesis != nil {
		return hypothesis(), true
	}
	return h, false
}

func (p Premise) isBuiltIn() bool { return eval.MeaningOf(p.Word).Hypothesis != nil }

// Hoist turns the left sides of the implications at the top into hypotheses, after
// the named ones.
func (s Statement) Hoist() (premises []Premise, conclusion *tree.Expr) {
	for _, name := range slices.Sorted(maps.Keys(s.Hypotheses)) {
		premises = append(premises, Premise{name, s.Hypotheses[name]})
	}
	named := func(name string) int {
		return slices.IndexFunc(premises, func(p Premise) bool { return p.Name == name })
	}
	for conclusion = s.Formula; conclusion.Op == tree.Implies; conclusion = conclusion.Args[1] {
		left, conjuncts := conclusion.Args[0], conclusion.Args[0].Conjuncts()
		var rest []*tree.Expr
		for _, t := range conjuncts {
			h, isBuiltIn := builtIn(t)
			switch i := named(h.Name); {
			case isBuiltIn && i < 0:
				premises = append(premises, Premise{h.Name, t})
			case !isBuiltIn || premises[i].Word != t.Word:
				rest = append(rest, t)
			}
		}
		if len(rest) == 0 {
			continue
		}
		if len(rest) < len(conjuncts) {
			left = tree.Conjunction(rest)
		}
		name := "premise"
		for k := 2; named(name) >= 0; k++ {
			name = "premise-" + strconv.Itoa(k)
		}
		premises = append(premises, Premise{name, left})
	}
	return premises, conclusion
}

func (p Premise) hypothesis() lemma.Hypothesis {
	if h, ok := builtIn(p.Expr); ok {
		h.Name, h.Tree = p.Name, p.Expr
		return h
	}
	text := printer.Text(p.Expr)
	return lemma.Hypothesis{Name: p.Name, About: text, Formula: text, Tree: p.Expr, First: true, Holds: eval.Hypothesis(p.Expr)}
}

// formula is a statement taken apart.
type formula struct {
	premises  []Premise
	conjuncts []*tree.Expr
}

func distinctConjuncts(conclusion *tree.Expr) (terms []*tree.Expr) {
	for _, t := range conclusion.Conjuncts() {
		if !slices.ContainsFunc(terms, t.Same) {
			terms = append(terms, t)
		}
	}
	return terms
}

// parts makes each conjunct a part, so that one that is always vacuous does not hide
// behind the others.
func (f formula) parts(names []string) (parts []lemma.Part, err error) {
	if len(names) > 0 && len(names) != len(f.conjuncts) {
		return nil, fmt.Errorf("%d parts are named, but the conclusion has %d conjuncts", len(names), len(f.conjuncts))
	}
	if len(f.conjuncts) == 1 {
		return nil, nil
	}
	for i, t := range f.conjuncts {
		part := lemma.Part{Name: printer.Text(t)}
		if len(names) > 0 {
			part = lemma.Part{Name: names[i], About: printer.Text(t)}
		}
		parts = append(parts, part)
	}
	return parts, nil
}

// conclusion has a failure about the competitor point at its latest query, unless it
// points at an edge already.
func (f formula) conclusion(parts []lemma.Part) func(*lemma.Trial) lemma.Outcome {
	judge := eval.Conclusion(f.conjuncts, parts)
	if !f.reads().Any(tree.ReadsRun) {
		return judge
	}
	return func(tr *lemma.Trial) lemma.Outcome {
		out := judge(tr)
		if out.Status == lemma.Fails && out.Finding().Edge == nil {
			return out.At(tr.Queries[len(tr.Queries)-1])
		}
		return out
	}
}
