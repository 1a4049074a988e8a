package eval_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestEvaluatorAgreesWithANaiveOne(t *testing.T) {
	statuses := map[lemma.Status]int{}
	for seed := range uint64(2300) {
		g, maxN := termtest.Arithmetic(seed).WithWalks().WithCompetitor(), uint64(12)
		switch {
		case seed%3 == 0:
			g, maxN = termtest.Arithmetic(seed).WithWalks().WithChance(), 4
		case seed >= 2000:
			g, maxN = termtest.Arithmetic(seed).WithWalks().WithChance().WithBest(), 4
		case seed >= 1500:
			g = g.WithBefore()
		}
		source := g.Formula(3)
		formula, claim := termtest.Compile(t, source)
		cases, p := generators.Space{Domain: generators.Runs, MaxN: maxN, MaxT: maxN}.Gen(), generators.Parameters(seed, 0)
		for range 6 {
			c := cases(p).Result.(lemma.Case)
			if c.F.N() > maxN {
				continue
			}
			want, defined := termtest.NaiveTruth(formula, c)
			out, err := claim.Try(c)
			statuses[out.Status]++
			if err != nil || defined && (out.Status == lemma.Undecided || (out.Status != lemma.Fails) != want) {
				t.Fatalf("%s\non %+v\nis %s (%v, %v), but naively %v", source, c, out.Status, out, err, want)
			}
		}
	}
	if statuses[lemma.Holds] < 1000 || statuses[lemma.Fails] < 1000 || statuses[lemma.Unmet] < 200 {
		t.Errorf("the outcomes are lopsided: %v", statuses)
	}
}

// Merged walks and very long steps are rare among generated formulas.
func TestEvaluatorAgreesOnMergedWalksAndLongSteps(t *testing.T) {
	formula, claim := termtest.Compile(t, "sum(j in 1..t: j^2 * reach(j)) + count(v in vertices: step(v, 1031) = f(v)) / 100 = 0")
	cases, p := generators.Space{Domain: generators.Runs, MaxN: 8, MaxT: 8}.Gen(), generators.Parameters(1, 0)
	for range 1500 {
		c := cases(p).Result.(lemma.Case)
		want := termtest.NaiveValue(formula.Args[0], c)
		if out, err := claim.Try(c); err != nil || out.Left.String() != want.RatString() {
			t.Fatalf("on %+v it is %v (%v), but naively %v", c, out.Left, err, want)
		}
	}
}

func TestLongRangesAgreeWithEveryValue(t *testing.T) {
	statuses := map[lemma.Status]int{}
	for seed := range uint64(400) {
		g := termtest.Arithmetic(seed)
		g.Bound = []string{"y", "y", "(y - 150)", "(y/100)"}
		source := []string{"forall", "exists", "not forall"}[seed%3] + " y in 0-20..300: " + g.Formula(2)
		formula, claim := termtest.Compile(t, source)
		c := lemma.Case{F: make(graph.Table, 9), T: 5}
		want, _ := termtest.NaiveTruth(formula, c)
		out, err := claim.Try(c)
		statuses[out.Status]++
		if err != nil || out.Status == lemma.Undecided || (out.Status != lemma.Fails) != want {
			t.Errorf("%s\nis %s (%v, %v), but naively %v", source, out.Status, out, err, want)
		}
	}
	if statuses[lemma.Holds] < 80 || statuses[lemma.Fails] < 80 {
		t.Errorf("the outcomes are lopsided: %v", statuses)
	}
}

func TestExposedRootsAgreeWithEveryOrdering(t *testing.T) {
	conditions := []string{
		"forall m in 1..t: m = J or r(m) = given(r(m))", "forall m in 1..t: m != J -> given(r(m)) = r(m)", "r(J) = given(V) and r(J) = given(V)",
		"r(J) = given(r(J)) and C", "C and r(J) = given(r(J))", "forall m in 1..t: r(m) = given(r(t + 1 - m))", "r(J) = given(V) or r(J) = given(V)",
		"(t > 9 -> n > 9) -> r(J) = given(r(1))", "t > 2 -> r(3) = given(f(r(1)))", "exists m in 1..t: r(m) = given(r(m))", "r(J) != given(r(J))", "r(min(t, rho(r(1)))) = given(r(1))",
	}
	compared := 0
	for seed := range uint64(330) {
		g := termtest.Arithmetic(seed).WithWalks()
		source := g.Fill("E[rho(r(1)) + 5 * sigma(r(t)) + arrival(V) | "+conditions[int(seed)%len(conditions)]+"] = 0", 1)
		formula, claim := termtest.Compile(t, source)
		c := generators.Space{Domain: generators.Runs, MaxN: 5, MaxT: 5}.Gen()(generators.Parameters(seed, 0)).Result.(lemma.Case)
		if c.F.N() > 5 {
			continue
		}
		out, err := claim.Try(c)
		if _, defined := termtest.NaiveTruth(formula, c); !defined {
			if err != nil || out.Status != lemma.Unmet {
				t.Errorf("%s\non %+v\nis %s (%v), though its condition cannot happen", source, c, out.Status, err)
			}
		} else if compared++; err != nil || out.Left.String() != termtest.NaiveValue(formula.Args[0], c).RatString() {
			t.Errorf("%s\non %+v\nis %v (%v)", source, c, out.Left, err)
		}
	}
	if compared < 150 {
		t.Errorf("only %d were compared", compared)
	}
}

func TestAChanceGivenTheOtherRootsIsExactAtLargeN(t *testing.T) {
	_, claim := termtest.Compile(t, "Pr[f(r(1)) = r(5) | forall m in 1..t: m = 5 or r(m) = given(r(m))] = 0")
	out, err := claim.Try(lemma.Case{F: generators.MustParse("cycle:n=1000"), T: 12, Seed: 1})
	if err != nil || out.Left.String() != "1/989" {
		t.Errorf("got %v, %v", out.Left, err)
	}
}
