package lemma

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// Costs are the expected costs of all-scales on one function.
type Costs struct{ Queries, Rounds number.Number }

func (c Costs) of(q Quantity) number.Number {
	if q == Queries {
		return c.Queries
	}
	return c.Rounds
}

const (
	// maxReplacedExactN is the n up to which whole runs are always enumerated.
	maxReplacedExactN = 4
	maxWholeRuns      = 1 << 18
	// overdueRounds is how long a run is followed after it should have ended.
	overdueRounds = 1 << 12
)

var unbounded = number.MustParse("1e300")

// WholeRuns returns the expected costs of all-scales, from running it to its end on
// every sequence of orderings, or else on a sample. [Trial.Value] is faster, but
// builds its exact costs from isolated epochs, as the proof of Proposition 1 does.
func (tr *Trial) WholeRuns() Costs {
	tr.need(tr.world == nil, wholeFunction)
	exact := tr.N() <= maxReplacedExactN || tr.N() <= exhaustive.MaxCostN && tr.Seed == 0
	q := &tr.quantities
	if !exact {
		return Costs{q.sampledCost(Queries), q.sampledCost(Rounds)}
	}
	if q.fromRuns == nil {
		q.fromRuns = q.enumerateRuns()
	}
	return *q.fromRuns
}

// enumerateRuns gives only lower bounds if some run is cut off, or there are too many.
func (q *quantities) enumerateRuns() *Costs {
	tr := q.tr
	queries, rounds := sumByOdds{}, sumByOdds{}
	whole, runs := true, 0
	for branch := range exhaustive.Branches() {
		runs++
		if runs > maxWholeRuns {
			whole = false
			break
		}
		run := q.watchRun(tr.F, branch, tr.Variant().AllScales.LastEpoch(tr.N())+1)
		tr.Spend(queryWork * run.Queries())
		queries[branch.Odds()] += run.Queries()
		rounds[branch.Odds()] += run.rounds
		whole = whole && run.ended
	}
	if !whole {
		return &Costs{number.Between(queries.mean(), unbounded), number.Between(rounds.mean(), unbounded)}
	}
	return &Costs{queries.mean(), rounds.mean()}
}

// watchRun runs the implementation until it ends, is long overdue, or has begun
// the given epoch.
func (q *quantities) watchRun(f graph.Function, coins graph.Coins, lastEpoch int) Execution {
	tr := q.tr
	defer tr.storage.cleanUp()
	epochs := 0
	run := tr.Execute(tr.core.AllScales, f, 1, func() graph.Stream {
		epochs++
		return graph.NewShuffle(f.N(), coins)
	})
	limit := tr.Variant().AllScales.MostRounds(f.N()) + overdueRounds
	for !run.ended && run.rounds < limit && epochs < lastEpoch {
		run.Step()
	}
	return *run
}

// PrBegins returns the probability that all-scales begins the given epoch, as it has no
// answer before.
func (tr *Trial) PrBegins(epoch uint64) number.Number {
	tr.need(tr.world == nil, wholeFunction)
	q, e := &tr.quantities, int(min(epoch, math.MaxInt32))
	if epochs := q.exactEpochs(); epochs != nil {
		return number.Rat(epochs.PrBegins(e))
	}
	if v := tr.Variant().AllScales; tr.claim.core.AllScales == nil && v.FullRound(tr.N()) <= graph.MaxN && epoch > uint64(v.LastEpoch(tr.N())) {
		return number.Number{} // Remark 2, which no sample could show
	}
	if p, known := tr.sampler.prBeginsByRounds(e); known {
		return p
	}
	return tr.sampler.probability(indexed("pr_begins", epoch), queryWork, func(f graph.Function, coins graph.Coins) bool {
		return !q.watchRun(f, coins, e).ended
	})
}

// prBeginsByRounds reads it off the runs that were sampled for the expected rounds, if any were. A sum
// over the epochs then needs no runs of its own. Together they count as one indexed series.
func (s *sampler) prBeginsByRounds(epoch int) (p number.Number, known bool) {
	runs := s.series[named(string(Rounds))]
	isUpToDate := runs != nil && runs.affordable > 0 && runs.count >= s.size(runs, minSamples)
	if !isUpToDate || s.tr.claim.core.AllScales != nil || epoch < 1 || epoch > rule.Listed {
		return p, false
	}
	if s.epochsShare == 0 {
		s.epochsShare = s.nextShare()
		s.checkQuantities()
	}
	before, later := s.tr.Variant().AllScales.RoundsThrough(epoch-1), uint64(0)
	for rounds, count := range runs.values {
		if rounds > before {
			later += count
		}
	}
	s.tr.Spend(uint64(len(runs.values)))
	return number.Binomial(later, runs.count, s.alpha()*s.epochsShare/float64(epoch*(epoch+1))), true
}

func (q *quantities) sampledCost(which Quantity) number.Number {
	tr := q.tr
	s := &tr.sampler
	ceiling := s.roundsCeiling
	if which == Queries {
		ceiling = s.queriesCeiling
	}
	cost := func(f graph.Function, coins graph.Coins) uint64 {
		queries, rounds := q.oneRun(f, coins)
		s.runs.whole = max(s.runs.whole, rounds)
		if which == Queries {
			return queries
		}
		return rounds
	}
	mean := s.expectation(named(string(which)), cost, ceiling)
	if which == Queries && tr.claim.core.AllScales == nil {
		return mean.Min(number.Int(tr.N()))
	}
	return mean
}

func (q *quantities) oneRun(f graph.Function, coins graph.Coins) (queries, rounds uint64) {
	if q.tr.claim.core.AllScales == nil {
		result := q.tr.storage.walkers.Find(f, coins, nil)
		return result.Queries, result.Rounds
	}
	run := q.watchRun(f, coins, math.MaxInt)
	if !run.ended {
		q.tr.Undecided("the implementation does not end; see the claim termination")
	}
	return run.Queries(), run.rounds
}
