// Package precision says how many samples a measured value gets. It is looked at with more and
// more, until its interval is narrow enough or no further look would pay.
//
// The size of a look depends on what the earlier ones showed. So each size is taken from a list
// that is fixed beforehand, and each in that list has its own share of the chance of error. The
// interval then holds wherever the looking stops.
package precision

import (
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Goal says when a value has had enough samples.
type Goal struct {
	// Precision is the [Width] that will do. With 0, the usual samples do.
	Precision float64
	// Usual samples are taken whatever the width, as far as a pilot finds them affordable.
	Usual uint64
	// Most is the limit on the samples. It is at least Usual.
	Most uint64
	// Effort multiplies the work that a value may take.
	Effort uint64
}

// UsualWork is what the usual samples may take.
func (g Goal) UsualWork() uint64 { return tuning.MeasureWork * max(g.Effort, 1) }

// Width returns half the length of an interval, as a part of its middle. It is infinite if the
// ends are unknown.
func Width(low, high float64) float64 {
	switch {
	case math.IsNaN(low):
		return math.Inf(1)
	case low == high:
		return 0
	}
	return (high - low) / math.Abs(high+low)
}

// Look is what is known of a value at one size of sample.
type Look struct {
	// Width is that of the value. Sampled is that of the widest mean or probability under it, and
	// Bounded that of the widest pair of bounds, which no sample narrows.
	Width, Sampled, Bounded float64
	// BoundsOn names the quantity of those bounds.
	BoundsOn string
	// Affordable is how many samples a pilot expects of the usual work, or 0 if nothing is sampled.
	Affordable uint64
	// Work is that of all looks so far.
	Work uint64
	// End is what [Plan.After] makes of it.
	End End
}

// IsHeldByBounds reports whether more of the width comes from bounds than from sampling.
func (l Look) IsHeldByBounds() bool { return l.Bounded > 0 && l.Bounded >= l.Sampled }

// End is why a value gets no further look.
type End int

// The ends.
const (
	// NotYet is for a value that gets one.
	NotYet End = iota
	// Enough is for one that is narrow, or that is held by bounds while its samples are narrow.
	Enough
	OutOfSamples
	OutOfWork
	// Only the caller can tell that a formula has met its own limit, or that time has run out.
	OutOfSteps
	Stopped
)

// UsualShare is the part of the chance of error that the usual samples get.
const UsualShare = 0.5

const (
	firstSize = 8
	// sizesPerDoubling keeps a look from taking over a fifth more than it needs.
	sizesPerDoubling = 4
	// growth bounds a step, as a small sample foretells little, and a stop keeps only the last look.
	growth = 4
	// A value gets cheapSamples while that takes under cheapWork, since a probability near 1 is
	// soon narrow, and a few samples can miss a rare cost.
	cheapSamples, cheapWork = 4096, tuning.CheckWork / 64
	// A width falls at least with the root of the samples, and at first faster. This exponent
	// is a little under 2, so that a step seldom overshoots.
	foresight = 1.5
)

// Plan is the looks at one value.
type Plan struct {
	Goal
	// Samples is the size of the next look.
	Samples uint64

	sizes []uint64
	// usual is 0 until the first look has told what is affordable.
	usual uint64
}

// Begin returns a plan that is at its first look.
func (g Goal) Begin() *Plan {
	p := &Plan{Goal: g}
	for step := 0.0; ; step++ {
		size := min(uint64(firstSize*math.Exp2(step/sizesPerDoubling)), g.Most)
		if p.sizes = append(p.sizes, size); size == g.Most {
			p.Samples = p.sizes[0]
			return p
		}
	}
}

// Share returns the part of the chance of error that the next look gets.
func (p *Plan) Share() float64 {
	if p.Samples == p.usual {
		return UsualShare
	}
	return (1 - UsualShare) / float64(len(p.sizes))
}

// After takes what a look has shown, and moves on to the next unless it returns an end.
func (p *Plan) After(l Look) End {
	if l.Affordable == 0 {
		return Enough
	}
	if p.Usual > 0 && p.usual == 0 {
		// Even if that is the size of this look, it is taken again with its own share.
		p.usual = min(p.Usual, l.Affordable)
		p.Samples = min(p.usual, p.sizeFor(growth, l))
		return NotYet
	}
	isCheap := p.Precision > 0 && p.Samples < min(cheapSamples, p.Most) && l.Work < cheapWork
	switch {
	case p.Samples < p.usual && l.Work < p.allWork():
		p.Samples = min(p.usual, p.sizeFor(growth, l))
		return NotYet
	case isCheap:
		p.Samples = p.sizeFor(growth, l)
		return NotYet
	case p.Precision == 0, p.excess(l) <= 1:
		return Enough
	case p.Samples >= p.Most:
		return OutOfSamples
	}
	next := p.sizeFor(math.Pow(p.excess(l), foresight), l)
	if float64(l.Work)*float64(next)/float64(p.Samples) > float64(p.allWork()) {
		return OutOfWork
	}
	p.Samples = next
	return NotYet
}

func (p *Plan) allWork() uint64 { return tuning.NarrowingShare * p.UsualWork() }

// excess is how many times too wide the samples are. They will do once the value is narrow, or
// once they are narrow themselves and narrower than the bounds.
func (p *Plan) excess(l Look) float64 {
	if l.Bounded == 0 || math.IsInf(l.Width, 1) {
		return l.Width / p.Precision
	}
	return min(l.Width/p.Precision, l.Sampled/min(p.Precision, l.Bounded))
}

// sizeFor returns the largest size within so many times the present one, or else the next size.
// No look is to take more than the usual work.
func (p *Plan) sizeFor(times float64, l Look) uint64 {
	times = min(times, growth, 1+float64(p.UsualWork())/float64(l.Work))
	next, _ := slices.BinarySearch(p.sizes, p.Samples+1)
	beyond, _ := slices.BinarySearch(p.sizes, uint64(times*float64(p.Samples))+1)
	return p.sizes[min(max(next, beyond-1), len(p.sizes)-1)]
}
