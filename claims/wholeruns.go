package claims

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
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

// DueEpoch returns the first epoch that has at least n rounds.
func (tr *Trial) DueEpoch() int { return max(1, graph.CeilLog(tr.N())) }

// DueRound returns the last round of [Trial.DueEpoch]. By Remark 2 no run is longer.
func (tr *Trial) DueRound() uint64 { return 2<<tr.DueEpoch() - 2 }

// WholeRuns returns the expected costs of all-scales, from running it to its end on
// every sequence of orderings, or else on a sample. [Trial.Value] is faster, but
// builds its exact costs from isolated epochs, as the proof of Proposition 1 does.
func (tr *Trial) WholeRuns() Costs {
	tr.need(tr.world == nil, wholeFunction)
	exact := tr.N() <= maxReplacedExactN || tr.N() <= exhaustive.MaxCostN && tr.Seed == 0
	if !exact {
		return Costs{tr.sampledCost(Queries), tr.sampledCost(Rounds)}
	}
	if tr.facts.wholeRuns == nil {
		tr.facts.wholeRuns = tr.enumerateRuns()
	}
	return *tr.facts.wholeRuns
}

// enumerateRuns gives only lower bounds if some run is cut off, or there are too many.
func (tr *Trial) enumerateRuns() *Costs {
	type sums struct{ queries, rounds uint64 }
	byOdds := map[uint64]sums{}
	whole, runs := true, 0
	for branch := range exhaustive.Branches() {
		if runs++; runs > maxWholeRuns {
			whole = false
			break
		}
		result, ended := tr.watchRun(tr.F, branch, tr.DueEpoch()+1)
		tr.Spend(queryWork * result.Queries)
		s := byOdds[branch.Odds()]
		byOdds[branch.Odds()] = sums{s.queries + result.Queries, s.rounds + result.Rounds}
		whole = whole && ended
	}
	var c Costs
	for odds, s := range byOdds {
		c.Queries = c.Queries.Add(number.Int(s.queries).Div(number.Int(odds)))
		c.Rounds = c.Rounds.Add(number.Int(s.rounds).Div(number.Int(odds)))
	}
	if !whole {
		return &Costs{number.Between(c.Queries, unbounded), number.Between(c.Rounds, unbounded)}
	}
	return &c
}

// watchRun runs the implementation until it ends, is long overdue, or has begun
// the given epoch.
func (tr *Trial) watchRun(f graph.Function, coins graph.Coins, lastEpoch int) (result allscales.Result, ended bool) {
	defer tr.cleanUp()
	epochs := 0
	run := tr.Execute(tr.claim.core.allScales(), f, 1, func() graph.Stream {
		epochs++
		return graph.NewShuffle(f.N(), coins)
	})
	for limit := tr.DueRound() + overdueRounds; !run.ended && run.rounds < limit && epochs < lastEpoch; {
		run.Step()
	}
	return allscales.Result{Answer: run.answer, Queries: run.Queries(), Rounds: run.rounds}, run.ended
}

func (tr *Trial) sampledCost(q Quantity) number.Number {
	isReal := tr.claim.core.AllScales == nil
	mean := tr.expectation(string(q), func(f graph.Function, coins graph.Coins) uint64 {
		var result allscales.Result
		ended := true
		if isReal {
			result = tr.walkers.Find(f, coins, nil)
		} else {
			result, ended = tr.watchRun(f, coins, math.MaxInt)
		}
		if !ended {
			tr.Undecided("the implementation does not end; see the claim termination")
		}
		if q == Queries {
			return result.Queries
		}
		return result.Rounds
	})
	if q == Queries && isReal {
		return mean.Min(number.Int(tr.N()))
	}
	return mean
}
