package number

import (
	"errors"
	"math"
	"math/big"
	"sort"

	"gonum.org/v1/gonum/mathext"
)

// Binomial returns the exact (Clopper–Pearson) interval for a probability, after
// the given hits in a number of samples that was fixed beforehand. It misses the
// true value with probability at most alpha. Past 2^20 samples it is a little
// wider than exact.
func Binomial(hits, samples uint64, alpha float64) Number {
	if hits > samples || !(alpha > 0 && alpha < 1) {
		return Undefined(errSample)
	}
	one := big.NewRat(1, 1)
	high := one.Sub(one, lowerBound(samples-hits, samples, alpha/2))
	interval := between(lowerBound(hits, samples, alpha/2), high, sampling{samples: samples})
	return interval.estimatedAs(new(big.Rat).SetFrac(new(big.Int).SetUint64(hits), new(big.Int).SetUint64(max(samples, 1))))
}

var errSample = errors.New("an interval needs hits ≤ samples and 0 < alpha < 1")

const (
	bisections = 60
	// roundingShare is the part of alpha that is given up to absorb rounding.
	roundingShare = 1e-6
	// maxBetaSamples is as far as gonum's incomplete beta function is trusted. With
	// 2^30 samples its continued fraction does not converge.
	maxBetaSamples = 1 << 20
	maxTailTerms   = 1 << 16
)

// lowerBound returns a p at which this many hits or more have probability at most
// alpha. It bisects on the tail, since quantile routines lose accuracy at an
// alpha of 1e-20.
func lowerBound(hits, samples uint64, alpha float64) *big.Rat {
	if hits == 0 {
		return new(big.Rat)
	}
	low, high := 0.0, float64(hits)/float64(samples)
	for range bisections {
		p := (low + high) / 2
		if upperTail(hits, samples, p) <= alpha*(1-roundingShare) {
			low = p
		} else {
			high = p
		}
	}
	return new(big.Rat).SetFloat64(low)
}

// upperTail returns Pr[at least hits], or a close bound above it, for a p that is
// at most hits/samples.
func upperTail(hits, samples uint64, p float64) float64 {
	k, misses, n := float64(hits), float64(samples-hits), float64(samples)
	switch {
	case samples <= maxBetaSamples:
		return mathext.RegIncBeta(k, misses+1, p)
	case misses == 0:
		return math.Exp(n * math.Log(p))
	}
	// Stirling's formula bounds the first term from above.
	term := math.Sqrt(n/(2*math.Pi*k*misses)) * math.Exp(-deviance(k, n*p)-deviance(misses, n*(1-p)))
	sum := 0.0
	for i := 0.0; ; i++ {
		// The ratio of neighbouring terms falls, so a geometric series bounds the rest.
		ratio := (misses - i) / (k + i + 1) * p / (1 - p)
		if !(ratio < 1) {
			return 1
		}
		rest := term / (1 - ratio)
		if i == maxTailTerms || rest <= sum*roundingShare {
			return sum + rest
		}
		sum += term
		term *= ratio
	}
}

// deviance returns x·ln(x/mean) + mean − x, without the cancellation near the mean.
func deviance(x, mean float64) float64 {
	excess := (x - mean) / mean
	if math.Abs(excess) < 1e-3 {
		return mean * excess * excess * (1.0/2 - excess/6 + excess*excess/12 - excess*excess*excess/20)
	}
	return x*math.Log(x/mean) + mean - x
}

// Mean gathers samples of a cost. The zero value is empty.
type Mean struct {
	count                  uint64
	mean, squares, largest float64
	negative               bool // some sample was
}

// Add adds a sample.
func (m *Mean) Add(cost uint64) { m.AddFloat(float64(cost)) }

// AddFloat adds a sample that need not be a count.
func (m *Mean) AddFloat(x float64) {
	m.count++
	delta := x - m.mean
	m.mean += delta / float64(m.count)
	m.squares += delta * (x - m.mean)
	m.largest = max(m.largest, math.Abs(x))
	m.negative = m.negative || x < 0
}

// Interval returns an approximate interval for the expected cost. It has the
// form of Bernstein's bound, with the sample's variance and largest value in
// place of the true ones, so a rare and very large cost can escape it. Samples that
// are all 0 give no scale, and so no interval.
func (m *Mean) Interval(alpha float64) Number {
	if m.count < 2 || m.largest == 0 {
		return Unknown()
	}
	n, exponent := float64(m.count), math.Log(2/alpha)
	radius := math.Sqrt(2*m.squares/(n-1)*exponent/n) + m.largest*exponent/(3*n)
	low, high := m.mean-radius, m.mean+radius
	if !m.negative {
		low = max(0, low)
	}
	if math.IsInf(low, 0) || math.IsInf(high, 0) || math.IsNaN(high) {
		return Unknown()
	}
	return between(new(big.Rat).SetFloat64(low), new(big.Rat).SetFloat64(high), sampling{m.count, true}).
		estimatedAs(new(big.Rat).SetFloat64(m.mean))
}

// Quantile returns an interval for the least cost that is met with probability at
// least p, from a sorted sample whose size was fixed beforehand. It misses with
// probability at most alpha. It is unknown if the sample is too small to bound.
func Quantile(sorted []uint64, p Number, alpha float64) Number {
	samples := uint64(len(sorted))
	// signsAt compares p with the probability of a cost up to the i-th smallest.
	signsAt := func(i int) (least, greatest int) { return Binomial(uint64(i)+1, samples, alpha).Signs(p) }
	mayReach := sort.Search(len(sorted), func(i int) bool {
		_, greatest := signsAt(i)
		return greatest >= 0
	})
	mustReach := sort.Search(len(sorted), func(i int) bool {
		least, _ := signsAt(i)
		return least >= 0
	})
	if mustReach == len(sorted) {
		return Unknown()
	}
	low := new(big.Rat)
	if mayReach > 0 {
		low.SetUint64(sorted[mayReach])
	}
	return between(low, new(big.Rat).SetUint64(sorted[mustReach]), sampling{samples: samples})
}
