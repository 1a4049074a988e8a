package lemma

import (
	"fmt"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Quantity names a number that depends on f, and for some of them on t.
type Quantity string

// The quantities.
const (
	PrGood  Quantity = "pr_good"  // Pr[G] at budget t
	PrBad   Quantity = "pr_bad"   // Pr[¬G], to a small relative error
	PrEpoch Quantity = "pr_epoch" // p̄: an isolated epoch reports a collision within 2t rounds
	// PrSuccess is the best competitor's chance of a collision within t queries.
	PrSuccess Quantity = "pr_success"
	Opt       Quantity = "opt"     // OPT(f)
	Queries   Quantity = "queries" // expected, of all-scales
	Rounds    Quantity = "rounds"  // expected, of all-scales
)

// Quantities lists them all.
func Quantities() []Quantity {
	return []Quantity{PrGood, PrEpoch, Opt, Queries, Rounds, PrBad, PrSuccess}
}

// NeedsBudget reports whether q depends on t.
func (q Quantity) NeedsBudget() bool {
	return q == PrGood || q == PrBad || q == PrEpoch || q == PrSuccess
}

// ExactN returns the n up to which q is exact for every f and t.
func (q Quantity) ExactN() uint64 {
	switch q {
	case PrGood, PrBad:
		return exhaustive.MaxGoodN
	case Opt, PrSuccess:
		return exhaustive.MaxOptN
	}
	return exhaustive.MaxCostN
}

// MaxSampledT is the largest t at which Pr[G] is sampled.
const MaxSampledT = 1 << 20

const wholeFunction = "all of f, and being Stepwise it has only walks"

// quantities computes the values of a case.
type quantities struct {
	tr *Trial
	facts
	// rival, if set, has its costs taken in place of those of all-scales.
	rival *rival
	// bounded is set while a value is being narrowed.
	bounded *bounded
}

// facts caches what depends on f alone, across the budgets of one function.
type facts struct {
	game      *exhaustive.Game
	epochs    *exhaustive.Epochs
	opt       *big.Rat
	optBounds *number.Number // those that follow from a structure
	survey    *Survey
	// The costs as built from isolated epochs, and as summed over whole runs.
	fromEpochs, fromRuns *Costs
	ofWalkers            map[uint64]number.Number // the exact queries of each alone
	walker               *int                     // the scale of the best lone walker, or noScale
	planted              bool                     // Pr[¬G] was sampled by planting
}

// Value returns a quantity of the case: exact where that is feasible, and
// otherwise sampled. If it is out of reach, the case is undecided.
func (tr *Trial) Value(q Quantity) number.Number {
	if q.NeedsBudget() {
		return tr.ValueAt(q, tr.budget())
	}
	return tr.ValueAt(q, 0)
}

// ValueAt is [Trial.Value] with another budget in 1..n than that of the case.
func (tr *Trial) ValueAt(q Quantity, t uint64) number.Number {
	tr.need(tr.world == nil, wholeFunction)
	switch q {
	case PrGood:
		return tr.quantities.prGood(t)
	case PrBad:
		return tr.quantities.prBad(t)
	case PrEpoch:
		return tr.Epoch().prReport(tr.quantities.seriesAt(PrEpoch, t), 2*t)
	case PrSuccess:
		return tr.quantities.bounded.note(q, tr.quantities.prSuccess(t))
	case Opt:
		return tr.quantities.bounded.note(q, tr.quantities.optimum())
	case Queries, Rounds:
		if rival := tr.quantities.rival; rival != nil {
			return rival.mean(tr, q)
		}
		return tr.quantities.cost(q)
	}
	panic(trialError{fmt.Errorf("unknown quantity %q", string(q))})
}

// The work of exact values, for each set of vertices.
const gameWork, optWork, goodWork = 2, 6, 2

// Game returns the search for a collision in f as the best competitor plays it. It
// needs n ≤ [exhaustive.MaxOptN].
func (tr *Trial) Game() *exhaustive.Game {
	tr.need(tr.world == nil, wholeFunction)
	if tr.quantities.game == nil {
		tr.Spend(gameWork << tr.N())
		tr.quantities.game = exhaustive.NewGame(tr.F)
	}
	return tr.quantities.game
}

func (q *quantities) optimum() number.Number {
	tr := q.tr
	if tr.N() > exhaustive.MaxOptN {
		if _, known := generators.StructureOf(tr.F); !known && !tr.canSurvey() {
			return tr.noBounds(Opt)
		}
		return tr.OptBounds()
	}
	if q.opt == nil {
		tr.Spend(optWork << tr.N())
		q.opt = tr.Game().Opt()
	}
	return number.Rat(q.opt)
}

// quickEpochsN is the largest generated function whose epochs are enumerated.
const quickEpochsN = 8

func (q *quantities) maxPrefixes() uint64 {
	if q.tr.sampler.rough {
		return tuning.RoughPrefixes
	}
	if q.tr.Seed == 0 {
		return tuning.MaxPrefixes
	}
	return tuning.QuickPrefixes
}

// fewPrefixes reports whether the first k positions of R can be enumerated.
func (q *quantities) fewPrefixes(k uint64) bool {
	n, limit := q.tr.N(), q.maxPrefixes()
	count := uint64(1)
	for j := range min(k, n) {
		if n-j > limit/count {
			return false
		}
		count *= n - j
	}
	return true
}

// chance returns the probability of an event that reads k positions of R.
func (q *quantities) chance(name seriesName, k, weight uint64, event func(graph.Function, graph.Stream) bool) number.Number {
	tr, d := q.tr, new(deck)
	if !q.fewPrefixes(k) {
		return tr.sampler.probability(name, weight, func(f graph.Function, coins graph.Coins) bool {
			return event(f, d.shuffle(f.N(), coins))
		})
	}
	hits := sumByOdds{}
	for branch := range exhaustive.Branches() {
		tr.Spend(k * weight)
		if event(tr.F, d.shuffle(tr.N(), branch)) {
			hits[branch.Odds()]++
		}
	}
	return hits.mean()
}

// sumByOdds sums a value over the branches of each probability, by its inverse.
type sumByOdds map[uint64]uint64

func (s sumByOdds) mean() (mean number.Number) {
	for odds, sum := range s {
		mean = mean.Add(number.Int(sum).Div(number.Int(odds)))
	}
	return mean
}

// seriesAt names the samples of a quantity. Each budget has its own.
func (q *quantities) seriesAt(which Quantity, t uint64) seriesName {
	if t == q.tr.T {
		return named(string(which))
	}
	return indexed(string(which), t)
}

// rootWork is the work of drawing and storing one root.
const rootWork = 8

func (q *quantities) prGood(t uint64) number.Number {
	tr := q.tr
	isReal := tr.claim.core.Good == nil
	switch {
	case isReal && tr.N() <= exhaustive.MaxGoodN:
		tr.Spend(goodWork << tr.N())
		return number.Rat(exhaustive.PrGoodUnder(tr.Variant().Boxes, tr.F, t))
	case isReal && t == 1:
		return number.Int(1) // there is no other root to reach
	case t > MaxSampledT:
		return tr.outOfReach("pr_good is sampled for t ≤ %d", MaxSampledT)
	}
	return q.chance(q.seriesAt(PrGood, t), t, 1, func(f graph.Function, r graph.Stream) bool {
		tr.meter.Count(rootWork * t)
		return tr.core.Good(f, r, t)
	})
}

// exactEpochs returns nil if the isolated epoch is not worth enumerating.
func (q *quantities) exactEpochs() *exhaustive.Epochs {
	tr, n := q.tr, q.tr.N()
	feasible := n <= quickEpochsN || n <= exhaustive.MaxCostN && tr.Seed == 0
	if q.epochs != nil || !feasible || tr.claim.core.AllScales != nil {
		return q.epochs
	}
	epochs, err := epochsOf(tr.meter.Context(), tr.Variant().AllScales, tr.F)
	if err != nil {
		panic(trialError{err})
	}
	tr.meter.Count(4 << (2 * n)) // about as fast as it grows
	q.epochs = epochs
	return epochs
}

// PrReport returns the probability that an isolated epoch reports a collision
// within the given number of rounds.
func (e Epoch) PrReport(rounds uint64) number.Number {
	name := string(PrEpoch)
	if rounds != 2*e.tr.T {
		name = fmt.Sprint(name, " by round ", rounds) // each deadline has its own samples
	}
	return e.prReport(named(name), rounds)
}

func (e Epoch) prReport(name seriesName, rounds uint64) number.Number {
	tr := e.tr
	tr.need(tr.world == nil, wholeFunction)
	if epochs := tr.quantities.exactEpochs(); epochs != nil {
		return number.Rat(epochs.PrCollision(rounds))
	}
	return tr.quantities.chance(name, rounds, queryWork, func(f graph.Function, r graph.Stream) bool {
		defer tr.storage.cleanUp()
		return e.start(f, r).UpTo(rounds).reported()
	})
}

func (q *quantities) cost(which Quantity) number.Number {
	epochs := q.exactEpochs()
	switch {
	case epochs == nil && q.tr.N() <= maxReplacedExactN:
		return q.tr.WholeRuns().of(which)
	case epochs == nil:
		return q.sampledCost(which)
	case q.fromEpochs == nil:
		queries, rounds := epochs.Cost()
		q.fromEpochs = &Costs{number.Rat(queries), number.Rat(rounds)}
	}
	return q.fromEpochs.of(which)
}
