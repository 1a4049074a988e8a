package lemma

import (
	"cmp"
	"context"
	"errors"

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
	return m.once(ctx, q, t, func(tr *Trial) number.Number {
		if q == PrBad {
			return narrowPrBad(tr)
		}
		return m.valueOf(tr, q)
	})
}

func (m *Measurer) valueOf(tr *Trial, q Quantity) number.Number {
	if rival := tr.quantities.rival; q == PrEpoch && rival != nil && !rival.IsAllScales() {
		return tr.outOfReach("%s is about all-scales; %s has no epochs", q, m.Algorithm)
	}
	return tr.Value(q)
}

// Budget returns an interval for the fewest queries within which a run of the algorithm ends
// with probability at least p. It runs on the real core.
func (m *Measurer) Budget(ctx context.Context, p number.Number) (number.Number, error) {
	return m.once(ctx, Queries, 1, func(tr *Trial) number.Number {
		runs := cmp.Or(tr.quantities.rival, new(rival))
		return tr.sampler.quantile(m.Algorithm+" budget", runs.cost(tr, Queries), p)
	})
}

// once computes a value from one sample.
func (m *Measurer) once(ctx context.Context, q Quantity, t uint64, value func(*Trial) number.Number) (number.Number, error) {
	j, err := m.judge(ctx, m.claimOn(q), t)
	if err != nil {
		return number.Number{}, err
	}
	j.tr.sampler.single.samples = cmp.Or(m.Samples, measuredSamples)
	return m.compute(j, value)
}

// claimOn returns a claim that only gives a trial its name and its core.
func (m *Measurer) claimOn(q Quantity) *Claim {
	return &Claim{About: About{Name: string(q)}, Domain: generators.Budgets, variant: m.Variant, core: m.Core}
}

// judge returns one that has F as its case.
func (m *Measurer) judge(ctx context.Context, c *Claim, t uint64) (j *Judge, err error) {
	x := Case{F: m.F, T: t, Alpha: m.Alpha}
	if err := x.Validate(c.Domain); err != nil {
		return nil, err
	}
	j = new(Judge)
	j.Begin(ctx, c)
	j.Load(x)
	limitedWork := queryWork * min(cmp.Or(m.Samples, measuredSamples), measuredSamples) * min(m.MaxQueries, maxLimitedRun)
	j.tr.sampler.single = singleLook{work: max(tuning.MeasureWork, limitedWork), seed: m.Seed}
	// A user's definition of the caps may fail.
	failure := j.Guard(func() { j.tr.quantities.rival, err = m.rival() })
	return j, cmp.Or(failure, err)
}

// compute runs value with what is known of F, and keeps what it adds to that.
func (m *Measurer) compute(j *Judge, value func(*Trial) number.Number) (x number.Number, err error) {
	tr := &j.tr
	tr.quantities.facts = m.known
	tr.quantities.planted = false
	if err := j.Guard(func() { x = value(tr) }); err != nil {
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

// rival returns nil if what runs is all-scales, to its end.
func (m *Measurer) rival() (*rival, error) {
	a, err := algorithm.Parse(m.Algorithm, m.Variant.AllScales.At(m.F.N()).TopScale(m.F.N()))
	if err != nil || a.IsAllScales() && m.MaxQueries == 0 {
		return nil, err
	}
	return &rival{Algorithm: a, name: m.Algorithm, maxQueries: m.MaxQueries}, nil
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
