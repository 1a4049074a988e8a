package eval_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestSampledChanceCoversTheTruth(t *testing.T) { sampledChances(t, lemma.Holds, lemma.Fails) }

// sampledChances tries the cases with those outcomes. One that stays undecided takes every look.
func sampledChances(t *testing.T, wanted ...lemma.Status) {
	t.Helper()
	const (
		// One vertex in four is a fixed point, and the others are its leaves.
		stars = "blocks:n=2^40,parts=2^38x0+1+3x1@0"
		// All vertices but two are fixed points.
		oneLeaf = "blocks:n=2^40,parts=1x1+1"
		// OPT is 4 or so, and only known to be below n.
		crown = "blocks:n=2^40,parts=1x0+2^39+1x1@each"
	)
	for _, c := range []struct {
		spec, formula string
		want          lemma.Status
	}{
		{stars, "Pr[f(r(1)) = r(1)] < 0.4 and Pr[f(r(1)) = r(1)] > 0.1", lemma.Holds},
		{stars, "Pr[f(r(1)) = r(1)] > 0.4", lemma.Fails},
		{stars, "Pr[f(r(1)) = r(1)] = 1/4", lemma.Undecided},
		{stars, "Pr[sigma(r(1)) = 0 or sigma(r(2)) = 0 | rho(r(2)) = 1] < 0.9", lemma.Fails},
		{stars, "Pr[G | r(1) = r(2)] < 1/2", lemma.Undecided},
		{stars, "E[1 - 2 * rho(r(1))] < -2 and E[1 - 2 * rho(r(1))] > -3", lemma.Holds},
		{stars, "E[rho(r(1))] > 2", lemma.Fails},
		{stars, "E[rho(r(1)) / image_size] * n > 6", lemma.Holds},

		// A rare event that no sample shows.
		{oneLeaf, "E[count(j in 2..t: f(r(1)) = r(j))] > 0", lemma.Undecided},
		{oneLeaf, "E[sigma(r(1))] = 0", lemma.Undecided},
		{oneLeaf, "E[1 + n^2 * sigma(r(1))] > 2", lemma.Undecided},
		{oneLeaf, "E[1 + n^2 * sigma(r(1))] < 2", lemma.Undecided},
		{oneLeaf, "E[1/(rho(r(1)) - 1.99999)] < 0", lemma.Undecided},
		{oneLeaf, "E[sigma(r(1))] < 1/10", lemma.Holds},

		// An interval is not its middle.
		{crown, "E[opt + sigma(r(1))] <= 10^9", lemma.Undecided},
		{crown, "E[opt + sigma(r(1))] >= 10^9", lemma.Undecided},

		// The same text, under variables that are bound in another order.
		{stars, "(let a = 1: let b = 2: Pr[rho(r(1)) = a and b > 0]) < (let b = 1: let a = 2: Pr[rho(r(1)) = a and b > 0])", lemma.Holds},
		{stars, "forall k in 1..2: Pr[rho(r(1)) = k] < 1/2", lemma.Fails},
	} {
		if !slices.Contains(wanted, c.want) {
			continue
		}
		_, claim := termtest.Compile(t, c.formula)
		out, err := claim.Try(lemma.Case{F: generators.MustParse(c.spec), T: 2, Seed: 5})
		if err != nil || out.Status != c.want {
			t.Errorf("%s: got %s (%v, %v), want %s", c.formula, out.Status, out, err, c.want)
		}
	}
}

// An observation outside its range would leave the mean unknown.
func TestEachObservationLiesInItsSureRange(t *testing.T) {
	var bounded int
	for seed := range uint64(60) {
		g := termtest.Arithmetic(seed).WithWalks().Add([2][]string{{"max_rho"}, {"count(W in vertices: V = V)", "max(W in vertices: rho(V))"}}, [2][]string{}, [2][]string{})
		source := g.Fill("E[N + rho(r(1)) * type(r(2)) - sigma(r(3)) + top_box(t)] > -10^99", 1)
		_, claim := termtest.Compile(t, source)
		out, err := claim.Try(lemma.Case{F: generators.MustParse("rho:n=30,tail=9,cycle=1"), T: 4, Seed: seed + 1})
		switch {
		case err == nil && out.Status == lemma.Holds && out.Left.Value().Samples > 0:
			bounded++
		case err != nil || !strings.Contains(out.Why, "no bound is known"):
			t.Errorf("%s\nis %s (%v, %v)", source, out.Status, out, err)
		}
	}
	if bounded < 55 {
		t.Errorf("only %d of 60 have a range", bounded)
	}
}

// Each of these reaches an end of its range, on every ordering or on most.
func TestSureRangeOfEachWord(t *testing.T) {
	for observed, want := range map[string][2]float64{
		"count(v in vertices: v != r(t))":           {0, 30},
		"sum(v in vertices: min(rho(r(t)), 1))":     {30, 30},
		"min(v in vertices: min(rho(r(t)), 1))":     {1, 1},
		"max(v in vertices: 2 * min(rho(r(t)), 1))": {2, 2},
		"count(j in 1..t: rho(r(j)) > 5)":           {0, 4},
		"rho(r(t))":                                 {1, 10},
		"sigma(r(t))":                               {0, 9},
		"type(r(t))":                                {0, 3},
		"top_box(t)":                                {-1, 2},
		"surrogate_size(1)":                         {0, 30},
		"arrival(r(t)) + 0 * rho(r(t))":             {1, 30},
	} {
		_, claim := termtest.Compile(t, "E["+observed+"] > -2")
		out, err := claim.Try(lemma.Case{F: generators.MustParse("rho:n=30,tail=9,cycle=1"), T: 4, Seed: 1})
		v := out.Left.Value()
		low, high := v.Ends()
		if err != nil || out.Status != lemma.Holds || v.Samples == 0 || low < want[0] || high > want[1] || high-low > (want[1]-want[0])/8 {
			t.Errorf("%s: got %v (%v), want it within %v", observed, out, err, want)
		}
	}
}

func TestBothSpellingsOfAQuantityAgree(t *testing.T) {
	for formula, want := range map[string]lemma.Verdict{
		"BAD <= 5":                       lemma.Vacuous,
		"0 <= GOOD":                      lemma.Vacuous,
		"BAD != 2":                       lemma.Vacuous,
		"let p = BAD: p <= t":            lemma.Vacuous,
		"2 * (1 - GOOD) < 3":             lemma.Vacuous,
		"pr_epoch <= 1 + 0 * BAD":        lemma.Vacuous,
		"BAD <= t^2/n":                   lemma.Verified,
		"GOOD + BAD = 1":                 lemma.Verified,
		"BAD = Pr[not G or n < 0]":       lemma.Verified,
		"GOOD = Pr[G and n > 0]":         lemma.Verified,
		"pr_epoch >= GOOD - 1/2 - 1/n^9": lemma.Refuted,
		"BAD <= 1/2":                     lemma.Refuted,
	} {
		var answers [2]string
		for i, spelling := range []*strings.Replacer{
			strings.NewReplacer("BAD", "pr_bad", "GOOD", "pr_good"), strings.NewReplacer("BAD", "Pr[not G]", "GOOD", "Pr[G]"),
		} {
			_, claim := termtest.Compile(t, spelling.Replace(formula))
			r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 4}, claim)
			answers[i] = claimtest.Answer(r) + " by default to " + generators.FormatCount(claim.Search.MaxN)
			if r.Verdict != want {
				t.Errorf("%s is %s, want %s", spelling.Replace(formula), r.Verdict, want)
			}
		}
		if answers[0] != answers[1] {
			t.Errorf("%s: %q", formula, answers)
		}
	}
}

// The failure rests on the bounds on OPT, which a table does not have.
func TestASmallStructureIsReplayedAsOne(t *testing.T) {
	_, claim := termtest.Compile(t, "opt > n/2")
	o := claimtest.On("blocks:n=448,parts=28x0+8+1x1@each")
	if r := claimtest.Check(t, o, claim); r.Verdict != lemma.Refuted || len(r.Counterexample.F) == 0 {
		t.Errorf("got %s %v", r.Verdict, r.Notes)
	}
}
