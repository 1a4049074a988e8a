package lemma

import (
	"cmp"
	"context"
	"errors"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Measurer computes the quantities of one function, and shares work between them.
type Measurer struct {
	F    graph.Function
	Seed uint64
	// Alpha is the chance of error of each interval; 0 means [DefaultAlpha].
	Alpha float64
	// Samples is the most that are taken; 0 means 100,000. Costly ones are fewer.
	Samples uint64
	// Variant and Core say what runs. Set them before the first call.
	Variant Variant
	Core    Core
	// Algorithm is the one whose queries and rounds are measured: all-scales, which is the
	// default, independent, walker:I, birthday or rho.
	Algorithm string
	// MaxQueries, unless it is 0, ends a run in the round that reaches it. Costs are then
	// always sampled, on the real core.
	MaxQueries uint64

	known facts
}

const measuredSamples = 100_000

// WalkerCap returns the cap of the lone walker whose cost was sampled for OPT, or 0.
func (m *Measurer) WalkerCap() uint64 {
	if scale := m.known.walker; scale != nil && *scale != noScale {
		return m.Variant.AllScales.At(m.F.N()).Cap(*scale)
	}
	return 0
}

// Planted reports whether the latest value came from orderings that were made to fail G.
func (m *Measurer) Planted() bool { return m.known.planted }

// Measure returns q at budget t, exact where that is feasible and otherwise as a
// confidence interval. If neither is, the error says what would be.
func (m *Measurer) Measure(ctx context.Context, q Quantity, t uint64) (x number.Number, err error) {
	if !q.NeedsBudget() {
		t = 1
	}
	return m.onTrial(ctx, q, t, func(tr *Trial, a algorithm.Algorithm) number.Number {
		switch usual := a.IsAllScales() && m.MaxQueries == 0; {
		case q == PrBad:
			return narrowPrBad(tr)
		case q == PrEpoch && !a.IsAllScales():
			return tr.outOfReach("%s is about all-scales; %s has no epochs", q, m.Algorithm)
		case usual || q != Queries && q != Rounds:
			return tr.Value(q)
		case a.ReadsOneOrdering() && m.MaxQueries == 0 && tr.N() <= q.ExactN():
			return tr.exactMean(m.cost(tr, a, q))
		}
		return tr.sampler.expectation(named(m.Algorithm+" "+string(q)), m.cost(tr, a, q), nil)
	})
}

// Budget returns an interval for the fewest queries within which a run of the algorithm ends
// with probability at least p. It runs on the real core.
func (m *Measurer) Budget(ctx context.Context, p number.Number) (number.Number, error) {
	return m.onTrial(ctx, Queries, 1, func(tr *Trial, a algorithm.Algorithm) number.Number {
		return tr.sampler.quantile(m.Algorithm+" budget", m.cost(tr, a, Queries), p)
	})
}

func (m *Measurer) onTrial(ctx context.Context, q Quantity, t uint64, value func(*Trial, algorithm.Algorithm) number.Number) (x number.Number, err error) {
	c := Case{F: m.F, T: t, Alpha: m.Alpha}
	if err := c.Validate(generators.Budgets); err != nil {
		return x, err
	}
	a, err := algorithm.Parse(m.Algorithm, m.Variant.AllScales.At(m.F.N()).TopScale(m.F.N()))
	if err != nil {
		return x, err
	}
	var j Judge
	j.Begin(ctx, &Claim{About: About{Name: string(q)}, Domain: generators.Budgets, variant: m.Variant, core: m.Core})
	j.Load(c)
	tr, samples := &j.tr, cmp.Or(m.Samples, measuredSamples)
	tr.quantities.facts = m.known
	tr.quantities.planted = false
	limitedWork := queryWork * min(samples, measuredSamples) * min(m.MaxQueries, maxLimitedRun)
	tr.sampler.single = singleLook{samples: samples, work: max(2*tuning.CheckWork, limitedWork), seed: m.Seed}
	if err := j.Guard(func() { x = value(tr, a) }); err != nil {
		return x, err
	}
	m.known = tr.quantities.facts
	if tr.doubt != "" {
		return x, errors.New(tr.doubt)
	}
	return x, nil
}

// maxLimitedRun is the largest MaxQueries at which every sample is taken, whatever it costs.
const maxLimitedRun = 1 << 25

func (m *Measurer) cost(tr *Trial, a algorithm.Algorithm, q Quantity) draw {
	return tr.costOf(a, q, cmp.Or(m.MaxQueries, math.MaxUint64))
}

// Pr[¬G] takes up to this many looks, each twice the last, until it is known to within
// relativeError. They share the chance of error.
const badLooks, relativeError = 8, 0.08

func narrowPrBad(tr *Trial) (x number.Number) {
	most := tr.sampler.single.samples
	tr.Alpha = cmp.Or(tr.Alpha, DefaultAlpha) / badLooks
	for look := badLooks - 1; look >= 0; look-- {
		tr.sampler.single.samples = max(most>>look, min(most, tuning.FewestTrials))
		x = tr.Value(PrBad)
		if low, high := x.Value().Ends(); high-low <= 2*relativeError*x.Float() {
			break
		}
	}
	return x
}
