package explore

import (
	"context"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
)

// Each rung of a ladder scores the best case of the one below again, with other samples, so
// that luck does not stay on top.
const ladders, casesEach = 4, 16

// highest searches a space for the highest score, from the given cases and from fresh ones.
// Each ladder has an objective of its own.
func (o Options) highest(ctx context.Context, space generators.Space, starts []lemma.Case, cases int, newObjective func() *objective) (winner lemma.Case) {
	const ladderWork = 1 << 27
	count := cases / casesEach
	rungs := slices.Repeat([]climb.Rung[lemma.Case]{{Space: space, Cases: casesEach, Work: ladderWork / uint64(count), Carries: true}}, count)
	var bests [ladders][]climb.Point[lemma.Case]
	o.inParallel(ctx, ladders, func(i int) {
		climber := climb.Climber[lemma.Case]{Objective: newObjective(), Params: generators.Parameters(o.Seed, uint64(i))}
		bests[i] = climber.Ladder(rungs, starts, nil)
	})
	top := climb.None
	for _, points := range bests {
		// Once time is up, rungs have no best case.
		points = slices.DeleteFunc(points, func(p climb.Point[lemma.Case]) bool { return p.Score == climb.None })
		if last := len(points) - 1; last >= 0 && points[last].Score > top {
			winner, top = points[last].Case, points[last].Score
		}
	}
	return winner
}

// objective gives each score samples of its own.
type objective struct {
	score  func(lemma.Case) float64
	work   func() uint64
	scored uint64
}

func (o *objective) Score(c lemma.Case) float64 {
	o.scored++
	c.Seed += o.scored
	return o.score(c)
}

func (o *objective) Rescore(best climb.Point[lemma.Case]) float64 {
	if again := o.Score(best.Case); again > climb.None {
		return (best.Score + again) / 2
	}
	return best.Score
}

func (o *objective) Work() uint64 { return o.work() }
