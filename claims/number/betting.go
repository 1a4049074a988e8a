package number

import (
	"maps"
	"math"
	"math/big"
	"slices"
)

// A sample says little of a mean unless rare values are bounded, so a Sample is given a
// range. Let Y ≥ 0 be the distance of an observation from one end of it. A gambler who
// stakes a share s of all he has on each Y, at the odds of a mean m, ends with the
// product of 1 − s + s·Y/m. If the true mean is at most m, he expects at most 1, and by
// Markov's inequality ends with 1/α or more with probability at most α. The greatest m
// at which he does is thus a lower bound on the mean of Y. (This is the method of
// Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting".)

// Sample gathers independent observations of a number whose range is known beforehand.
type Sample struct {
	least, greatest float64
	// The distances from each end, rounded down, and how often each came up.
	aboveLeast, belowGreatest distances
	count                     uint64
	sum                       float64
	sampling                  // of the range and of the observations
	outOfRange                bool
}

// NewSample returns an empty sample of a number that is sure to lie in the given range.
func NewSample(within Number) *Sample {
	s := &Sample{aboveLeast: distances{}, belowGreatest: distances{}, sampling: within.widen().sampling}
	s.least, s.greatest = within.floatEnds()
	return s
}

// floatEnds rounds outwards, and gives NaN if nothing is known.
func (x Number) floatEnds() (low, high float64) {
	if x.wide == nil && x.gap == 0 {
		return float64(x.num), float64(x.num)
	}
	w := x.widen()
	if w.low == nil {
		return math.NaN(), math.NaN()
	}
	return *rounded(w.low, -1), *rounded(w.high, 1)
}

// Add adds an observation that came up so many times. It may be an interval, or unknown.
func (s *Sample) Add(x Number, times uint64) {
	low, high := x.floatEnds()
	if math.IsNaN(low) {
		low, high = s.least, s.greatest
	}
	if x.wide != nil {
		s.sampling = s.join(x.wide.sampling)
	}
	if !(high >= s.least && low <= s.greatest) {
		s.outOfRange = true
		return
	}
	s.aboveLeast.add(low-s.least, times)
	s.belowGreatest.add(s.greatest-high, times)
	s.count += times
	s.sum += (low/2 + high/2) * float64(times)
}

// Mean returns an interval that misses the true mean with probability at most alpha. It
// is unknown if the range is, or if an observation lay outside it.
func (s *Sample) Mean(alpha float64) Number {
	if s.count == 0 || s.outOfRange || math.IsInf(s.greatest-s.least, 0) || math.IsInf(s.sum, 0) {
		return Unknown()
	}
	exactly := func(x float64) *big.Rat { return new(big.Rat).SetFloat64(x) }
	low, high := exactly(s.least), exactly(s.greatest)
	low.Add(low, exactly(s.aboveLeast.meanAtLeast(alpha/2)))
	high.Sub(high, exactly(s.belowGreatest.meanAtLeast(alpha/2)))
	return between(low, high, s.join(sampling{samples: s.count})).estimatedAs(exactly(s.sum / float64(s.count)))
}

type distances map[float64]uint64

// add keeps only the leading bits, so that there are few different distances.
func (d distances) add(distance float64, times uint64) {
	const kept = 1 << 14
	mantissa, exponent := math.Frexp(max(distance, 0))
	d[math.Ldexp(math.Floor(mantissa*kept)/kept, exponent)] += times
}

// The stakes are 1, 1/2, 1/4 and so on, and they share the chance of error.
const stakes, stakeBisections = 16, 24

func (d distances) meanAtLeast(alpha float64) (bound float64) {
	sorted := slices.Sorted(maps.Keys(d)) // a sum of floats depends on its order
	times := make([]float64, len(sorted))
	var total, count float64
	for i, y := range sorted {
		times[i] = float64(d[y])
		total += y * times[i]
		count += times[i]
	}
	wins := func(stake, mean float64) bool {
		logWealth := 0.0
		for i, y := range sorted {
			logWealth += times[i] * math.Log1p(stake*(y/mean-1))
		}
		return logWealth >= math.Log(stakes/alpha)
	}
	for k := range stakes {
		stake := math.Ldexp(1, -k)
		if bound > 0 && !wins(stake, bound) {
			continue
		}
		low, high := bound, total/count
		for range stakeBisections {
			if middle := low/2 + high/2; wins(stake, middle) {
				low = middle
			} else {
				high = middle
			}
		}
		bound = low
	}
	return bound * (1 - roundingShare)
}
