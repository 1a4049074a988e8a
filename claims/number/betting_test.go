package number_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

func sampleWithin(low, high int) *number.Sample {
	return number.NewSample(number.Between(number.Int(low), number.Int(high)))
}

// With k equal samples y, staking all wins (y/m)^k, and each end has a 32nd of alpha.
func TestEqualSamplesLeaveRoomForARareValue(t *testing.T) {
	const samples, alpha = 1000, 1e-6
	kept := math.Pow(alpha/32, 1.0/samples)
	for y, want := range map[int][2]float64{-8: {-8, 120 - 128*kept}, 24: {-8 + 32*kept, 120 - 96*kept}, 120: {-8 + 128*kept, 120}} {
		s := sampleWithin(-8, 120)
		s.Add(number.Int(y), samples)
		v := s.Mean(alpha).Value()
		low, high := v.Ends()
		if low > want[0] || low < want[0]-1e-3 || high < want[1] || high > want[1]+1e-3 || v.Samples != samples || v.Approximate || *v.Estimate != float64(y) {
			t.Errorf("%d each time: got %v, want %v", y, v, want)
		}
	}
}

func TestSampledMeanMissesNoMoreOftenThanAlpha(t *testing.T) {
	const alpha, trials, samples = 0.2, 400, 200
	random := rand.New(rand.NewPCG(1, 2))
	for _, oneIn := range []int{2, 20, 300} {
		truth, misses, width := 1+999/float64(oneIn), 0, 0.0
		for range trials {
			s := sampleWithin(0, 1000)
			for range samples {
				x := 1
				if random.IntN(oneIn) == 0 {
					x = 1000
				}
				s.Add(number.Int(x), 1)
			}
			low, high := s.Mean(alpha).Value().Ends()
			if truth < low || truth > high {
				misses++
			}
			width += (high - low) / trials
		}
		if deviation := 1000 / math.Sqrt(float64(oneIn*samples)); misses > alpha*trials || width > 7*deviation+30 {
			t.Errorf("1000 one time in %d: %d misses, and a width of %.0f", oneIn, misses, width)
		}
	}
}

func TestSampleTakesTheEndsOfAnInterval(t *testing.T) {
	for _, c := range []struct {
		x         number.Number
		low, high float64
	}{
		{number.Between(number.Int(10), number.Int(90)), 10, 90},
		{number.Frac(1, 3), 1.0 / 3, 1.0 / 3},
		{number.Unknown(), 0, 100},
	} {
		s := sampleWithin(0, 100)
		s.Add(c.x, 100_000)
		if low, high := s.Mean(0.01).Value().Ends(); low > c.low || low < c.low-0.1 || high < c.high || high > c.high+0.1 {
			t.Errorf("%v each time: got [%v, %v]", c.x, low, high)
		}
	}
}

func TestSampleWithoutASureRangeSaysNothing(t *testing.T) {
	for name, s := range map[string]*number.Sample{"below": sampleWithin(6, 9), "above": sampleWithin(0, 4), "unknown": number.NewSample(number.Unknown())} {
		s.Add(number.Int(5), 1000)
		if _, _, known := s.Mean(0.01).Ends(); known {
			t.Errorf("%s: got %v", name, s.Mean(0.01))
		}
	}
	var zeros number.Mean
	for range 1000 {
		zeros.Add(0)
	}
	if _, _, known := zeros.Interval(0.01).Ends(); known {
		t.Errorf("zeros alone give %v", zeros.Interval(0.01))
	}
}
