package explore

import (
	"context"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	climbers = 4
	// One step in freshEvery draws a new function, and one in recheckEvery scores the best
	// again, so that a lucky sample does not stay on top.
	freshEvery, recheckEvery = 5, 16
)

// climb searches structures for the highest score, from the given cases and from fresh
// ones. Each climber has a score function of its own, which gives NaN for no score.
func (o Options) climb(ctx context.Context, space generators.Structures, starts []lemma.Case, steps int, newScore func() func(lemma.Case) float64) (winner lemma.Case, done bool) {
	var best [climbers]lemma.Case
	var scores [climbers]float64
	done = o.inParallel(ctx, climbers, func(i int) {
		score, params := newScore(), generators.Parameters(o.Seed, uint64(i))
		scores[i] = math.Inf(-1)
		try := func(c lemma.Case) {
			if s := score(c); s >= scores[i] {
				best[i], scores[i] = c, s
			}
		}
		for k := i; k < len(starts); k += climbers {
			try(starts[k])
		}
		for step := 1; step <= steps && ctx.Err() == nil; step++ {
			switch {
			case best[i].F == nil || step%freshEvery == 0:
				try(space.Gen()(params).Result.(lemma.Case))
			case step%recheckEvery == 0 || step == steps-1:
				best[i].Seed++
				scores[i] = (scores[i] + score(best[i])) / 2
				if math.IsNaN(scores[i]) {
					scores[i] = math.Inf(-1)
				}
			default:
				try(space.Move(best[i], params))
			}
		}
	})
	top := math.Inf(-1)
	for i, c := range best {
		if c.F != nil && scores[i] >= top {
			winner, top = c, scores[i]
		}
	}
	return winner, done && winner.F != nil
}
