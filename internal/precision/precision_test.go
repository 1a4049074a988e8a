package precision_test

import (
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// value stands for a mean whose samples each take some work, and whose width is spread/√samples.
type value struct {
	spread, bounded float64
	work            uint64
}

func (v value) at(g precision.Goal, samples uint64) precision.Look {
	sampled := v.spread / math.Sqrt(float64(samples))
	return precision.Look{Width: sampled + v.bounded, Sampled: sampled, Bounded: v.bounded, Affordable: max(8, g.UsualWork()/v.work), Work: samples * v.work}
}

func TestEachLimitEndsTheLooks(t *testing.T) {
	const costly, many = 100_000, 1 << 30
	for name, c := range map[string]struct {
		goal        precision.Goal
		value       value
		end         precision.End
		least, most uint64
	}{
		"narrow enough":             {precision.Goal{Precision: 0.05, Most: many}, value{5, 0, costly}, precision.Enough, 10_000, 12_000},
		"a finer precision":         {precision.Goal{Precision: 0.025, Most: many}, value{5, 0, costly}, precision.Enough, 40_000, 48_000},
		"cheap samples are taken":   {precision.Goal{Precision: 0.05, Most: many}, value{0.1, 0, 10}, precision.Enough, 4096, 16_384},
		"costly ones are not":       {precision.Goal{Precision: 0.05, Most: many}, value{0.1, 0, 100 * costly}, precision.Enough, 8, 8},
		"wide bounds":               {precision.Goal{Precision: 0.05, Most: many}, value{5, 0.3, costly}, precision.Enough, 10_000, 12_000},
		"narrow bounds leave room":  {precision.Goal{Precision: 0.05, Most: many}, value{5, 0.01, costly}, precision.Enough, 15_625, 19_000},
		"the samples run out":       {precision.Goal{Precision: 0.05, Most: 1000}, value{5, 0, costly}, precision.OutOfSamples, 1000, 1000},
		"the work runs out":         {precision.Goal{Precision: 0.01, Most: many}, value{5, 0, costly}, precision.OutOfWork, 40_000, 48_000},
		"more effort":               {precision.Goal{Precision: 0.01, Most: many, Effort: 8}, value{5, 0, costly}, precision.Enough, 250_000, 300_000},
		"the usual samples":         {precision.Goal{Precision: 0.05, Usual: 777, Most: many}, value{0.1, 0, costly}, precision.Enough, 777, 777},
		"as many as are affordable": {precision.Goal{Usual: 100_000, Most: 100_000}, value{5, 0, costly}, precision.Enough, 6000, 6000},
		"and more while it is wide": {precision.Goal{Precision: 0.05, Usual: 100_000, Most: many}, value{5, 0, costly}, precision.Enough, 10_000, 12_000},
	} {
		p, end := c.goal.Begin(), precision.NotYet
		for end == precision.NotYet {
			end = p.After(c.value.at(c.goal, p.Samples))
		}
		if end != c.end || p.Samples < c.least || p.Samples > c.most {
			t.Errorf("%s: the end is %d, after %d samples", name, end, p.Samples)
		}
	}
}

// A value that stays just too wide is looked at with every size.
func TestTheSharesOfAllSizesAddUpToOne(t *testing.T) {
	for _, most := range []uint64{16, 5000, 1 << 30} {
		p, sum := precision.Goal{Precision: 0.05, Most: most}.Begin(), precision.UsualShare
		for end := precision.NotYet; end == precision.NotYet; {
			sum += p.Share()
			end = p.After(precision.Look{Width: 0.0501, Sampled: 0.0501, Affordable: 1 << 40, Work: 1 << 23})
		}
		if math.Abs(sum-1) > 1e-9 {
			t.Errorf("up to %d samples, the shares come to %g", most, sum)
		}
	}
}

func TestWidth(t *testing.T) {
	for _, c := range [][3]float64{{95, 105, 0.05}, {-105, -95, 0.05}, {0, 7, 1}, {0, 0, 0}, {-1, 1, math.Inf(1)}, {math.NaN(), math.NaN(), math.Inf(1)}} {
		if got := precision.Width(c[0], c[1]); got != c[2] {
			t.Errorf("[%g, %g]: got %g", c[0], c[1], got)
		}
	}
}
