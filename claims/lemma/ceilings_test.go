package lemma

import (
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func samplerOn(t *testing.T, spec string) *sampler {
	t.Helper()
	var j Judge
	j.Begin(t.Context(), &Claim{Domain: generators.Functions})
	j.Load(Case{F: generators.MustParse(spec), Seed: 1})
	return &j.tr.sampler
}

func TestCeilingsOfCostsFollowTheirArgument(t *testing.T) {
	// Epochs 1 to 4 end after 2, 6, 14 and 30 rounds, and there are 41 walkers.
	s := samplerOn(t, "constant:n=2^40")
	for runs, want := range map[runLengths]uint64{{6, 8}: 6 + 2*8, {7, 8}: 14 + 2*16, {6, 9}: 14 + 2*16, {7, 20}: 30 + 2*32, {1, math.MaxUint64}: 1<<41 - 2} {
		s.runs = runs
		if rounds, queries := s.roundsCeiling(nil, 0.1).Count(), s.queriesCeiling(nil, 0.1).Count(); rounds != want || queries != min(41*want, 1<<40) {
			t.Errorf("after %+v: got %d rounds and %d queries, want %d rounds", runs, rounds, queries, want)
		}
	}
	// Ten tries all ended, so the chance of that is at least (α/2)^(1/10), which is 1/2.
	if got := s.restarting(&series{count: 10, values: map[uint64]uint64{3: 9, 33: 1}}, 2.0/1024).Float(); math.Abs(got-64-128) > 1e-3 {
		t.Errorf("a competitor that restarts has the ceiling %v", got)
	}
}

// One root in 16 is a leaf, which ends the epoch in the round after.
func TestCostOfAnIsolatedEpochIsRarelyPastTheLongestSeen(t *testing.T) {
	s := samplerOn(t, "blocks:n=2^20,parts=2^16x1+1")
	s.runs.whole = 1
	s.roundsCeiling(nil, 1e-9)
	// The longest of 83 geometric waits.
	if longest := s.runs.isolated; longest < 40 || longest > 160 {
		t.Errorf("got %d rounds", longest)
	}
}

func TestConfirmedCostSpendsItsShareOfAlpha(t *testing.T) {
	s := samplerOn(t, "constant:n=2^40")
	s.confirming = true
	ceiling := func(*series, float64) number.Number { return number.Int(8) }
	v := s.expectation(named("eight"), func(graph.Function, graph.Coins) uint64 { return 8 }, ceiling).Value()
	// Looks and quantities, uses of a series, ceilings and their own error, ends, and stakes.
	alpha := DefaultAlpha / 16 / 4 / (64 * 2) / 2 / 16
	if want := 8 * math.Pow(alpha, 1/float64(v.Samples)); math.Abs(*v.Low-want) > 2e-5 || *v.High != 8 {
		t.Errorf("got %v from %d samples, want it from %v", *v.Low, v.Samples, want)
	}
}
