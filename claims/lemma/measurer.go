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
	if err := j.Guard(func() { x = tr.Value(q) }); err != nil {
		return x, err
	}
	m.known = tr.quantities.facts
	if tr.doubt != "" {
		return x, errors.New(tr.doubt)
	}
	return x, nil
}
