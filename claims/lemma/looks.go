package lemma

// A measured value that keeps its samples, so that it can be narrowed.

import (
	"cmp"
	"context"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// LooksAt is [Measurer.Measure] in steps. Each call of the result takes the next look, until
// one has an end or an error. An error that comes with an end leaves the look before it good.
// All looks together have the measurer's chance of error.
//
// Deprecated: Only the engines need it.
func (m *Measurer) LooksAt(ctx context.Context, q Quantity, t uint64, goal precision.Goal) func() (number.Number, precision.Look, error) {
	if !q.NeedsBudget() {
		t = 1
	}
	l := &looks{Measurer: m, plan: goal.Begin(), alpha: cmp.Or(m.Alpha, DefaultAlpha)}
	l.value = func(tr *Trial) number.Number { return m.valueOf(tr, q) }
	return l.begin(ctx, m.claimOn(q), t)
}

// LooksAtSide is [Measurer.LooksAt] for the left side of a claim's conclusion. The claim brings
// its own core.
//
// Deprecated: Only the engines need it.
func (m *Measurer) LooksAtSide(ctx context.Context, c *Claim, t uint64, goal precision.Goal) func() (number.Number, precision.Look, error) {
	l := &looks{Measurer: m, plan: goal.Begin(), alpha: cmp.Or(m.Alpha, DefaultAlpha) / maxQuantities}
	l.value = l.leftSide
	return l.begin(ctx, c, t)
}

// looks are those at one value.
type looks struct {
	*Measurer
	plan  *precision.Plan
	value func(*Trial) number.Number
	// alpha is that of each mean or probability under the value.
	alpha float64
	on    *Judge
}

func (l *looks) begin(ctx context.Context, c *Claim, t uint64) func() (number.Number, precision.Look, error) {
	var err error
	if l.on, err = l.judge(ctx, c, t); err != nil {
		return func() (number.Number, precision.Look, error) { return number.Unknown(), precision.Look{}, err }
	}
	single := &l.on.tr.sampler.single
	single.work, single.isPlanned = max(single.work, l.plan.UsualWork()), true
	return l.next
}

func (l *looks) next() (number.Number, precision.Look, error) {
	tr := &l.on.tr
	tr.resetRemarks()
	tr.Alpha, tr.sampler.single.samples = l.alpha*l.plan.Share(), l.plan.Samples
	tr.quantities.bounded = new(bounded)
	x, err := l.compute(l.on, l.value)
	look := tr.sampler.describe()
	look.Width, look.Work = widthOf(x), tr.meter.Done()
	look.Bounded, look.BoundsOn = tr.quantities.bounded.width, string(tr.quantities.bounded.of)
	switch {
	case err == nil:
		look.End = l.plan.After(look)
	case tr.gaveUp:
		look.End = precision.OutOfSteps
	case tr.sampler.hasGivenUp():
		look.End = precision.OutOfWork
	}
	if len(tr.sampler.observed) > 0 {
		// With the seed 0 a case is enumerated furthest, but a formula's limit is for all its samples together.
		tr.Seed = 1
	}
	return x, look, err
}

// leftSide is unknown, and leaves no doubt, if narrower intervals might give it.
func (l *looks) leftSide(tr *Trial) number.Number {
	out := l.on.hypotheses(everyHypothesis)
	if out.Status == Holds {
		out = l.on.conclude()
	}
	switch {
	case out.Status == Holds:
		return out.Left
	case out.Status == Undecided && out.Why == overlap:
		tr.doubt = ""
		return number.Unknown()
	}
	return tr.outOfReach("%s", cmp.Or(out.Why, "it is too large to show"))
}

func widthOf(x number.Number) float64 { return precision.Width(x.Value().Ends()) }

// describe says how the samples so far stand.
func (s *sampler) describe() (look precision.Look) {
	add := func(drawn *series, mean number.Number) {
		look.Sampled = max(look.Sampled, widthOf(mean))
		look.Affordable = min(cmp.Or(look.Affordable, drawn.affordable), drawn.affordable)
	}
	for _, drawn := range s.series {
		add(drawn, drawn.mean.Interval(s.alpha()*drawn.share))
	}
	for _, drawn := range s.observed {
		add(drawn.series, drawn.Mean(s.alpha()*drawn.share))
	}
	return look
}

// hasGivenUp reports whether some sample cost too much.
func (s *sampler) hasGivenUp() bool {
	for _, drawn := range s.series {
		if drawn.affordable == 0 {
			return true
		}
	}
	return false
}

// bounded is the widest of the values that are known only by bounds.
type bounded struct {
	of    Quantity
	width float64
}

// note returns x. It does nothing more if b is nil.
func (b *bounded) note(q Quantity, x number.Number) number.Number {
	if b != nil && widthOf(x) > b.width {
		*b = bounded{q, widthOf(x)}
	}
	return x
}
