package number

import (
	"math"
	"math/big"

	"gonum.org/v1/gonum/mathext"
)

// Binomial returns the exact (Clopper–Pearson) interval for a probability, after
// the given hits in a number of samples that was fixed beforehand. It misses the
// true value with probability at most alpha.
func Binomial(hits, samples uint64, alpha float64) Number {
	one := big.NewRat(1, 1)
	high := one.Sub(one, lowerBound(samples-hits, samples, alpha/2))
	return between(lowerBound(hits, samples, alpha/2), high, sampling{samples: samples})
}

// lowerBound returns a p at which this many hits or more have probability at most
// alpha. It bisects on the tail, since quantile routines lose accuracy at an
// alpha of 1e-20, and gives up a millionth of alpha to absorb rounding.
func lowerBound(hits, samples uint64, alpha float64) *big.Rat {
	low, high := 0.0, 1.0
	for i := 0; hits > 0 && i < 60; i++ {
		p := (low + high) / 2
		if mathext.RegIncBeta(float64(hits), float64(samples-hits+1), p) <= alpha*(1-1e-6) {
			low = p
		} else {
			high = p
		}
	}
	return new(big.Rat).SetFloat64(low)
}

// Mean gathers samples of a cost. The zero value is empty.
type Mean struct {
	count                  uint64
	mean, squares, largest float64
}

// Add adds a sample.
func (m *Mean) Add(cost uint64) {
	x := float64(cost)
	m.count++
	delta := x - m.mean
	m.mean += delta / float64(m.count)
	m.squares += delta * (x - m.mean)
	m.largest = max(m.largest, x)
}

// Interval returns an approximate interval for the expected cost. It has the
// form of Bernstein's bound, with the sample's variance and largest value in
// place of the true ones, so a rare and very large cost can escape it.
func (m *Mean) Interval(alpha float64) Number {
	if m.count < 2 {
		return Unknown()
	}
	n, exponent := float64(m.count), math.Log(2/alpha)
	radius := math.Sqrt(2*m.squares/(n-1)*exponent/n) + m.largest*exponent/(3*n)
	return between(new(big.Rat).SetFloat64(max(0, m.mean-radius)), new(big.Rat).SetFloat64(m.mean+radius), sampling{m.count, true})
}
