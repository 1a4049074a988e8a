package generators

// Functions with one knob: the share of the vertices that one kind of component takes. A probability
// moves steadily with that, so a search can turn it until a hypothesis only just holds.

import (
	"iter"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/core/allscales"
)

// Blend returns a case for each share in (0, 1]. It is not ok if its space lacks that function.
type Blend func(share float64) (c Case, ok bool)

// Blends returns some for each scale of t, the smallest first. The space must have Structures.
func (s Space) Blends(walkers allscales.Variant, p *gopter.GenParameters) iter.Seq[Blend] {
	d := s.dice(p)
	return func(yield func(Blend) bool) {
		for _, t := range s.blendedBudgets(walkers) {
			// There are so many components that two walks seldom meet.
			const spread, leaves = 512, 7
			n := s.Structures.fitted(spread * 4 * t * t)
			kinds := []block{
				{cycle: 2*t - 1, forks: leaves, fork: 1, each: true}, // a collision takes all of 2t steps
				{tail: 1, cycle: 1}, // it takes two
				s.Structures.drawPortion(d).block,
			}
			for _, kind := range kinds {
				if !yield(s.blend(kind, n, t, d.seed())) {
					return
				}
			}
		}
	}
}

// blendedBudgets has the powers of two, and those at which an epoch is just too short for 2t rounds.
func (s Space) blendedBudgets(walkers allscales.Variant) (budgets []uint64) {
	const largest, epochs = 64, 8
	for t := uint64(1); t <= largest; t *= 2 {
		budgets = append(budgets, t)
	}
	for e := 1; e <= epochs; e++ {
		budgets = append(budgets, walkers.At(MaxWritten).EpochLength(e)/2+1)
	}
	slices.Sort(budgets)
	return slices.DeleteFunc(slices.Compact(budgets), func(t uint64) bool { return t > min(largest, s.MaxT) })
}

// blend fills the rest with one long cycle.
func (s Space) blend(kind block, n, t, seed uint64) Blend {
	return func(share float64) (Case, bool) {
		rest := decoy
		rest.share = 1 - share
		f := mixture{{block: kind, share: share}, rest}.at(n)
		return Case{F: f.family(), T: s.budget(min(t, n)), Seed: seed, kind: "tuned shares"}, s.Structures.has(f)
	}
}
