package term

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// Statement is a claim written as terms.
type Statement struct {
	Name string
	// About is a description in plain text.
	About string
	// Conclusion is a condition. The left side of an implication at its top counts
	// as a hypothesis, named premise, premise-2 and so on.
	Conclusion Term
	Hypotheses map[string]Term
	// Constants holds exact numbers such as "4/3".
	Constants map[string]string
	Expect    lemma.Verdict
	// Parts, if set, names the conjuncts of the conclusion.
	Parts []string
}

// premise is a hypothesis of a statement.
type premise struct {
	name string
	*expr
}

// Claim returns s as a claim. Its domain and its search follow from what it reads.
func (s Statement) Claim() (c lemma.Claim, err error) {
	defer catchUnhandled(&err)
	c.About = lemma.About{Name: s.Name, Scope: s.About, Expect: s.Expect}
	if c.Constants, err = s.constants(); err != nil {
		return c, err
	}
	sc := scope{constants: c.ConstantNames()}
	for _, t := range append(slices.Collect(maps.Values(s.Hypotheses)), s.Conclusion) {
		if _, err := sc.condition(t); err != nil {
			return c, err
		}
	}
	premises, conclusion := s.hoist(sc)
	for _, p := range premises {
		c.Hypotheses = append(c.Hypotheses, p.hypothesis())
	}
	c.Statement, c.Tree = sentence(premises, conclusion), conclusion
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
func sentence(premises []premise, conclusion *expr) string {
	if len(premises) == 0 {
		return "$" + conclusion.String() + "$"
	}
	strength := orStrength
	if len(premises) > 1 {
		strength = andStrength
	}
	var assumed []string
	for _, p := range premises {
		assumed = append(assumed, "$"+p.source.within(strength)+"$")
	}
	return "If " + strings.Join(assumed, " and ") + ", then $" + conclusion.String() + "$."
}

func (s Statement) constants() (list []lemma.Constant, err error) {
	for _, name := range slices.Sorted(maps.Keys(s.Constants)) {
		value, err := number.Parse(s.Constants[name])
		if bySpelling[name].row().reserved {
			err = errors.New("that name is taken")
		}
		if err != nil {
			return nil, fmt.Errorf("constant %s: %w", name, err)
		}
		list = append(list, lemma.Constant{Name: name, Value: value})
	}
	return list, nil
}

// builtIn returns the hypothesis of the engines that e is, if it is one.
func (e *expr) builtIn() (h lemma.Hypothesis, ok bool) {
	if e.op == opOldestFirst {
		return lemma.OldestFirst(), true
	}
	return lemma.GoodEvent(), e.op == opGood
}

// hoist turns the left sides of the implications at the top into hypotheses, after
// the named ones.
func (s Statement) hoist(sc scope) (premises []premise, conclusion *expr) {
	for _, name := range slices.Sorted(maps.Keys(s.Hypotheses)) {
		premises = append(premises, premise{name, sc.resolve(s.Hypotheses[name])})
	}
	named := func(name string) int {
		return slices.IndexFunc(premises, func(p premise) bool { return p.name == name })
	}
	for conclusion = sc.resolve(s.Conclusion); conclusion.op == opImplies; conclusion = conclusion.args[1] {
		left, conjuncts := conclusion.args[0], conclusion.args[0].conjuncts()
		var rest []*expr
		for _, t := range conjuncts {
			h, isBuiltIn := t.builtIn()
			switch i := named(h.Name); {
			case isBuiltIn && i < 0:
				premises = append(premises, premise{h.Name, t})
			case !isBuiltIn || premises[i].op != t.op:
				rest = append(rest, t)
			}
		}
		if len(rest) == 0 {
			continue
		}
		if len(rest) < len(conjuncts) {
			left = conjoin(rest)
		}
		name := "premise"
		for k := 2; named(name) >= 0; k++ {
			name = "premise-" + strconv.Itoa(k)
		}
		premises = append(premises, premise{name, left})
	}
	return premises, conclusion
}

func conjoin(terms []*expr) *expr {
	t := terms[0]
	for _, next := range terms[1:] {
		t = t.scope.apply(opAnd, t, next)
	}
	return t
}

func (p premise) hypothesis() lemma.Hypothesis {
	if h, ok := p.builtIn(); ok {
		h.Name, h.Tree = p.name, p.expr
		return h
	}
	holds := p.condition(anywhere)
	return lemma.Hypothesis{Name: p.name, About: p.String(), Formula: p.String(), Tree: p.expr, First: true, Holds: func(tr *lemma.Trial) bool {
		out := evaluate(tr, holds)
		if out.Status == lemma.Unmet {
			return !isImpossible(&out)
		}
		return tr.Sure(out)
	}}
}

// formula is a statement taken apart.
type formula struct {
	premises  []premise
	conjuncts []*expr
}

func distinctConjuncts(conclusion *expr) (terms []*expr) {
	for _, t := range conclusion.conjuncts() {
		if !slices.ContainsFunc(terms, func(other *expr) bool { return other.source.same(t.source) }) {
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
		part := lemma.Part{Name: t.String()}
		if len(names) > 0 {
			part = lemma.Part{Name: names[i], About: t.String()}
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func (f formula) conclusion(parts []lemma.Part) func(*lemma.Trial) lemma.Outcome {
	if len(parts) == 0 {
		whole := f.conjuncts[0].condition(final)
		return func(tr *lemma.Trial) lemma.Outcome { return f.marked(tr, evaluate(tr, whole)) }
	}
	conjuncts := make([]condition, len(parts))
	for i, t := range f.conjuncts {
		conjuncts[i] = t.condition(asserted)
	}
	whole := func(s *state) lemma.Outcome {
		out := s.tr.Part(parts[0].Name, conjuncts[0](s))
		for i := 1; i < len(parts) && out.Status != lemma.Fails; i++ {
			out = lemma.All(out, s.tr.Part(parts[i].Name, conjuncts[i](s)))
		}
		return out
	}
	return func(tr *lemma.Trial) lemma.Outcome { return f.marked(tr, evaluate(tr, whole)) }
}

// marked has a failure about the competitor point at its latest query, unless it
// points at an edge already.
func (f formula) marked(tr *lemma.Trial, out lemma.Outcome) lemma.Outcome {
	if out.Status == lemma.Fails && f.reads().any(readsRun) && out.Finding().Edge == nil {
		return out.At(tr.Queries[len(tr.Queries)-1])
	}
	return out
}
