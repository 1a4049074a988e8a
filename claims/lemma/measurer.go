package lemma

import (
	"cmp"
	"context"
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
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

	known facts
}

const measuredSamples = 100_000

// WalkerCap returns the cap of the lone walker whose cost was sampled for OPT, or 0.
func (m *Measurer) WalkerCap() uint64 {
	if scale := m.known.walker; scale != nil && *scale != noScale {
		return m.Variant.AllScales.Cap(*scale)
	}
	return 0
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
	var j Judge
	j.Begin(ctx, &Claim{About: About{Name: string(q)}, Domain: generators.Budgets, variant: m.Variant, core: m.Core})
	j.Load(c)
	tr := &j.tr
	tr.quantities.facts = m.known
	tr.sampler.single = singleLook{samples: cmp.Or(m.Samples, measuredSamples), work: 2 * checkWork, seed: m.Seed}
	if err := j.Guard(func() { x = m.look(tr, q) }); err != nil {
		return x, err
	}
	m.known = tr.quantities.facts
	if tr.doubt != "" {
		return x, errors.New(tr.doubt)
	}
	return x, nil
}

// Pr[¬G] takes up to this many looks, each twice the last, until it is known to within
// relativeError. They share the chance of error.
const badLooks, relativeError = 8, 0.08

func (m *Measurer) look(tr *Trial, q Quantity) (x number.Number) {
	if q != PrBad {
		return tr.Value(q)
	}
	most := tr.sampler.single.samples
	tr.Alpha = cmp.Or(tr.Alpha, DefaultAlpha) / badLooks
	for look := badLooks - 1; look >= 0; look-- {
		tr.sampler.single.samples = max(most>>look, min(most, fewestTrials))
		x = tr.Value(q)
		if low, high := x.Value().Ends(); high-low <= 2*relativeError*x.Float() {
			break
		}
	}
	return x
}
