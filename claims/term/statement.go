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
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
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
}

// Claim returns s as a claim. It ranges over every t if t, pr_good or pr_epoch
// occurs in it.
func (s Statement) Claim() (lemma.Claim, error) {
	c := lemma.Claim{About: lemma.About{Name: s.Name, Scope: s.About, Expect: s.Expect}}
	for _, name := range slices.Sorted(maps.Keys(s.Constants)) {
		value, err := number.Parse(s.Constants[name])
		if _, isOperator := operators[name]; isOperator || slices.Contains(Names(), name) {
			err = errors.New("that name is taken")
		}
		if err != nil {
			return c, fmt.Errorf("constant %s: %w", name, err)
		}
		c.Constants = append(c.Constants, lemma.Constant{Name: name, Value: value})
	}
	used := map[string]bool{}
	for _, t := range append(slices.Collect(maps.Values(s.Hypotheses)), s.Conclusion) {
		if err := s.check(t, used); err != nil {
			return c, err
		}
		if !t.IsCondition() {
			return c, fmt.Errorf("%s is a number, not a condition; compare it with something", t)
		}
	}
	var premises []string
	assume := func(name string, t Term) {
		premises = append(premises, "$"+t.String()+"$")
		c.Hypotheses = append(c.Hypotheses, lemma.Hypothesis{Name: name, About: t.String(), Holds: func(tr *lemma.Trial) bool {
			out := judge(tr, t)
			return out.Status == lemma.Unmet || tr.Sure(out)
		}})
	}
	for _, name := range slices.Sorted(maps.Keys(s.Hypotheses)) {
		assume(name, s.Hypotheses[name])
	}
	conclusion := s.Conclusion
	for k := 1; conclusion.Op == "⇒"; k++ {
		name := "premise"
		if k > 1 {
			name += "-" + strconv.Itoa(k)
		}
		if _, taken := s.Hypotheses[name]; !taken {
			assume(name, conclusion.Args[0])
			conclusion = conclusion.Args[1]
		}
	}
	c.Statement = "$" + conclusion.String() + "$"
	if len(premises) > 0 {
		c.Statement = "If " + strings.Join(premises, " and ") + ", then " + c.Statement + "."
	}
	c.Parts, c.Conclusion = conclude(conclusion)
	c.Domain, c.Search = search(used)
	if len(c.Parts) > 0 {
		c.Revision = 1 // the first release kept no counts by part
	}
	return c.Vouch(), nil // a formula cannot name a vertex
}

// conclude makes each conjunct a part, so that one that is always vacuous does
// not hide behind the others.
func conclude(conclusion Term) ([]lemma.Part, func(*lemma.Trial) lemma.Outcome) {
	var terms []Term
	var parts []lemma.Part
	for _, t := range conjuncts(conclusion) {
		if part := (lemma.Part{Name: t.String()}); !slices.Contains(parts, part) {
			terms, parts = append(terms, t), append(parts, part)
		}
	}
	if len(terms) == 1 {
		return nil, func(tr *lemma.Trial) lemma.Outcome { return judge(tr, terms[0]) }
	}
	return parts, func(tr *lemma.Trial) lemma.Outcome {
		s := newScope(tr)
		out := tr.Part(parts[0].Name, s.judge(terms[0]))
		for i := 1; i < len(terms) && out.Status != lemma.Fails; i++ {
			out = lemma.All(out, tr.Part(parts[i].Name, s.judge(terms[i])))
		}
		return out
	}
}

func conjuncts(t Term) []Term {
	if t.Op == "and" {
		return append(conjuncts(t.Args[0]), conjuncts(t.Args[1])...)
	}
	return []Term{t}
}

func (s Statement) check(t Term, used map[string]bool) error {
	switch _, isConstant := s.Constants[t.Op]; {
	case t.isNumeral():
		_, err := number.Parse(t.Op)
		return err
	case len(t.Args) == 0 && !isConstant && !slices.Contains(Names(), t.Op):
		return lemma.Unknown("name", t.Op, slices.AppendSeq(Names(), maps.Keys(s.Constants)))
	case len(t.Args) == 0:
		used[t.Op] = true
		return nil
	}
	for _, arg := range t.Args {
		if err := s.check(arg, used); err != nil {
			return err
		}
	}
	return t.Check()
}

// search sets the ranges by the costliest quantity used.
func search(used map[string]bool) (generators.Domain, lemma.Search) {
	domain, s := generators.Functions, lemma.Search{MaxN: 10, Limit: graph.MaxN, RandomN: 256, Samples: 32}
	if used["t"] {
		domain = generators.Budgets
	}
	for _, q := range lemma.Quantities() {
		if !used[string(q)] {
			continue
		}
		if q.NeedsBudget() {
			domain = generators.Budgets
		}
		s.Limit, s.RandomN, s.Samples = min(s.Limit, q.ExactN()), min(s.RandomN, 48), 12
		switch q {
		case lemma.Opt:
			s.RandomN = 14
		case lemma.PrEpoch, lemma.Queries, lemma.Rounds:
			s.MaxN = 8
		}
	}
	return domain, s
}
