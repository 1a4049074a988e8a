package claims

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/bits"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Quantity names a number that depends on f, and for two of them on t.
type Quantity string

// The five quantities.
const (
	PrGood  Quantity = "pr_good"  // Pr[G] at budget t
	PrEpoch Quantity = "pr_epoch" // p̄: an isolated epoch reports a collision within 2t rounds
	Opt     Quantity = "opt"      // OPT(f)
	Queries Quantity = "queries"  // expected, of all-scales
	Rounds  Quantity = "rounds"   // expected, of all-scales
)

// Quantities lists the five quantities.
func Quantities() []Quantity { return []Quantity{PrGood, PrEpoch, Opt, Queries, Rounds} }

// NeedsBudget reports whether q depends on t.
func (q Quantity) NeedsBudget() bool { return q == PrGood || q == PrEpoch }

// ExactN returns the n up to which q is exact for every f and t.
func (q Quantity) ExactN() uint64 {
	switch q {
	case PrGood:
		return exhaustive.MaxGoodN
	case Opt:
		return exhaustive.MaxOptN
	}
	return exhaustive.MaxCostN
}

// MaxSampledT is the largest t at which Pr[G] is sampled.
const MaxSampledT = 1 << 20

const wholeFunction = "all of f, and being Stepwise it has only walks"

// facts caches what depends on f alone, across the budgets of one function.
type facts struct {
	game            *exhaustive.Game
	epochs          *exhaustive.Epochs
	opt             *big.Rat
	queries, rounds *big.Rat
	survey          *Survey
	wholeRuns       *Costs
	walker          *int // the scale of the best lone walker, or -1
}

// Value returns a quantity of the case: exact where that is feasible, and
// otherwise sampled. If it is out of reach, the case is undecided.
func (tr *Trial) Value(q Quantity) number.Number {
	tr.need(tr.world == nil, wholeFunction)
	switch q {
	case PrGood:
		return tr.prGood()
	case PrEpoch:
		return tr.Epoch().PrReport(2 * tr.budget())
	case Opt:
		if tr.N() > exhaustive.MaxOptN {
			return tr.outOfReach("opt is exact for n ≤ %d and cannot be sampled; here n = %d", exhaustive.MaxOptN, tr.N())
		}
		if tr.facts.opt == nil {
			tr.facts.opt = tr.Game().Opt()
		}
		return number.Rat(tr.facts.opt)
	case Queries, Rounds:
		return tr.cost(q)
	}
	panic(trialError{fmt.Errorf("unknown quantity %q", string(q))})
}

// Game returns the search for a collision in f as the best competitor plays it. It
// needs n ≤ [exhaustive.MaxOptN].
func (tr *Trial) Game() *exhaustive.Game {
	tr.need(tr.world == nil, wholeFunction)
	if tr.facts.game == nil {
		tr.work += 2 << tr.N()
		tr.facts.game = exhaustive.NewGame(tr.F)
	}
	return tr.facts.game
}

// fewPrefixes reports whether the first k positions of R can be enumerated.
func (tr *Trial) fewPrefixes(k uint64) bool {
	limit, count := uint64(1<<16), uint64(1)
	if tr.Seed == 0 {
		limit = 1 << 20
	}
	for j := range min(k, tr.N(), 64) {
		var overflow uint64
		if overflow, count = bits.Mul64(count, tr.N()-j); overflow != 0 || count > limit {
			return false
		}
	}
	return true
}

// chance returns the probability of an event that reads k positions of R.
func (tr *Trial) chance(name string, k, weight uint64, event func(graph.Function, graph.Stream) bool) number.Number {
	if !tr.fewPrefixes(k) {
		return tr.probability(name, weight, func(f graph.Function, coins graph.Coins) bool {
			return event(f, graph.NewShuffle(f.N(), coins))
		})
	}
	return tr.average(func(coins graph.Coins) uint64 {
		if tr.work += k * weight; event(tr.F, graph.NewShuffle(tr.N(), coins)) {
			return 1
		}
		return 0
	})
}

// average returns the exact mean of value over all outcomes of its coins.
func (tr *Trial) average(value func(graph.Coins) uint64) number.Number {
	sums := map[uint64]uint64{} // by odds
	for branch := range exhaustive.Branches() {
		tr.poll()
		x := value(branch)
		sums[branch.Odds()] += x
	}
	var mean number.Number
	for odds, sum := range sums {
		mean = mean.Add(number.Int(sum).Div(number.Int(odds)))
	}
	return mean
}

func (tr *Trial) prGood() number.Number {
	switch t, isReal := tr.budget(), tr.claim.core.Good == nil; {
	case isReal && tr.N() <= exhaustive.MaxGoodN:
		tr.work += 1 << tr.N()
		return number.Rat(exhaustive.PrGood(tr.F, t))
	case isReal && t == 1:
		return number.Int(1) // there is no other root to reach
	case t > MaxSampledT:
		return tr.outOfReach("pr_good is sampled for t ≤ %d", MaxSampledT)
	default:
		return tr.chance(string(PrGood), t, 1, func(f graph.Function, r graph.Stream) bool {
			tr.work += 8 * t
			return tr.good(f, r)
		})
	}
}

// exactEpochs returns nil if the isolated epoch is not worth enumerating.
func (tr *Trial) exactEpochs() *exhaustive.Epochs {
	n := tr.N()
	if tr.facts.epochs == nil && tr.claim.core.AllScales == nil && (n <= 8 || n <= exhaustive.MaxCostN && tr.Seed == 0) {
		epochs, err := exhaustive.NewEpochs(tr.ctx, tr.F)
		if err != nil {
			panic(trialError{err})
		}
		tr.work += 1 << (2*n + 2)
		tr.facts.epochs = epochs
	}
	return tr.facts.epochs
}

// PrReport returns the probability that an isolated epoch reports a collision
// within the given number of rounds.
func (e Epoch) PrReport(rounds uint64) number.Number {
	tr := e.tr
	tr.need(tr.world == nil, wholeFunction)
	if epochs := tr.exactEpochs(); epochs != nil {
		return number.Rat(epochs.PrCollision(rounds))
	}
	return tr.chance(epochSeries(rounds, tr.T), rounds, queryWork, func(f graph.Function, r graph.Stream) bool {
		defer tr.cleanUp()
		return tr.isolated(f, r).UpTo(rounds).reported()
	})
}

// epochSeries keeps the samples of different deadlines apart.
func epochSeries(rounds, t uint64) string {
	if rounds == 2*t {
		return string(PrEpoch)
	}
	return fmt.Sprint(PrEpoch, " by round ", rounds)
}

func (tr *Trial) cost(q Quantity) number.Number {
	if epochs := tr.exactEpochs(); epochs != nil {
		if tr.facts.queries == nil {
			tr.facts.queries, tr.facts.rounds = epochs.Cost()
		}
		return Costs{number.Rat(tr.facts.queries), number.Rat(tr.facts.rounds)}.of(q)
	}
	if tr.N() <= maxReplacedExactN {
		return tr.WholeRuns().of(q)
	}
	return tr.sampledCost(q)
}

// MaxSurveyN is the largest n of a family that [Trial.Survey] will tabulate.
const MaxSurveyN = 1 << 24

// Survey holds simple facts about a function.
type Survey struct {
	ImageSize, Components, MaxRho uint64
	// Types is the number of vertices of each type.
	Types []uint64
}

// Survey returns simple facts about f. If n is too large it returns nil, and the
// case is undecided.
func (tr *Trial) Survey() *Survey {
	tr.need(tr.world == nil, wholeFunction)
	if _, isTable := tr.F.(graph.Table); tr.facts.survey == nil && !isTable && tr.N() > MaxSurveyN {
		tr.Undecided("a family is surveyed for n ≤ %d", MaxSurveyN)
	} else if tr.facts.survey == nil {
		f := graph.Tabulate(tr.F)
		rhos, components := f.Survey()
		s := &Survey{ImageSize: f.ImageSize(), Components: components, Types: make([]uint64, graph.FloorLog(f.N())+1)}
		for _, rho := range rhos {
			s.MaxRho = max(s.MaxRho, rho)
			s.Types[graph.FloorLog(rho)]++
		}
		tr.facts.survey = s
	}
	return tr.facts.survey
}

// Measurer computes the quantities of one function, and shares work between them.
type Measurer struct {
	F    graph.Function
	Seed uint64
	// Alpha is the chance of error of each interval; 0 means [DefaultAlpha].
	Alpha float64
	// Samples is the most that are taken; 0 means 100,000. Costly ones are fewer.
	Samples uint64

	facts facts
}

// Measure returns q at budget t, exact where that is feasible and otherwise as a
// confidence interval. If neither is, the error says what would be.
func (m *Measurer) Measure(ctx context.Context, q Quantity, t uint64) (x number.Number, err error) {
	if !q.NeedsBudget() {
		t = 1
	}
	c := Case{F: m.F, T: t, Alpha: m.Alpha}
	if err := c.Validate(generators.Budgets); err != nil {
		return x, err
	}
	tr := newTrial(ctx, &Claim{About: About{Name: string(q)}, Domain: generators.Budgets})
	defer tr.recoverInto(&err)
	tr.load(c)
	tr.facts, tr.lane = m.facts, m.Seed
	tr.samples, tr.workLimit = m.Samples, 2*checkWork
	if m.Samples == 0 {
		tr.samples = 100_000
	}
	x = tr.Value(q)
	if m.facts = tr.facts; tr.doubt != "" {
		return x, errors.New(tr.doubt)
	}
	return x, nil
}
