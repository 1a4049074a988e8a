// Package interval bounds a real function over a whole box of arguments. Every end
// is rounded outwards, so the true values always lie inside.
//
// Package number does the same with rationals, and can show ties. This one trades
// that for speed, as a box is split thousands of times.
package interval

import (
	"math/big"
)

// Interval is a closed interval, whose ends may be infinite. The zero value stands
// for a result that may be undefined, and every operation passes that on.
type Interval struct{ low, high *big.Float }

const (
	precision = 128
	// maxExponent keeps sums quick. An end past it is rounded outwards to infinity,
	// to zero or to that power of two.
	maxExponent = 1 << 13

	down, up = big.ToNegativeInf, big.ToPositiveInf
)

var (
	zero, one = big.NewFloat(0), big.NewFloat(1)
	infinity  = new(big.Float).SetInf(false)
)

func rounding(mode big.RoundingMode) *big.Float {
	return new(big.Float).SetPrec(precision).SetMode(mode)
}

func powerOfTwo(exponent int) *big.Float { return rounding(down).SetMantExp(one, exponent) }

func between(low, high *big.Float) Interval { return Interval{clamp(low, down), clamp(high, up)} }

func clamp(x *big.Float, mode big.RoundingMode) *big.Float {
	exponent := x.MantExp(nil)
	if -maxExponent <= exponent && exponent <= maxExponent {
		return x
	}
	var size *big.Float
	switch huge, outwards := exponent > 0, (x.Sign() > 0) == (mode == up); {
	case huge && outwards:
		size = infinity
	case huge:
		size = powerOfTwo(maxExponent - 1)
	case outwards:
		size = powerOfTwo(-maxExponent)
	default:
		return zero
	}
	if x.Sign() < 0 {
		return new(big.Float).Neg(size)
	}
	return size
}

// Ints returns [low, high].
func Ints(low, high int64) Interval {
	return Interval{new(big.Float).SetInt64(low), new(big.Float).SetInt64(high)}
}

// Rats returns an interval around [low, high].
func Rats(low, high *big.Rat) Interval {
	return between(rounding(down).SetRat(low), rounding(up).SetRat(high))
}

// AtLeast returns [low, ∞].
func AtLeast(low int64) Interval { return Interval{new(big.Float).SetInt64(low), infinity} }

// Defined reports whether x is sure to be a number.
func (x Interval) Defined() bool { return x.low != nil }

// Signs returns the least and the greatest sign in x, which must be defined.
func (x Interval) Signs() (least, greatest int) { return x.low.Sign(), x.high.Sign() }

// Positive reports whether all of x is above 0.
func (x Interval) Positive() bool { return x.Defined() && x.low.Sign() > 0 }

// Whole returns the ends of x, if both are whole numbers that fit.
func (x Interval) Whole() (low, high int64, ok bool) {
	if !x.Defined() {
		return 0, 0, false
	}
	low, lowAccuracy := x.low.Int64()
	high, highAccuracy := x.high.Int64()
	return low, high, lowAccuracy == big.Exact && highAccuracy == big.Exact
}

// Ends returns the ends of x, if it is defined and both are finite.
func (x Interval) Ends() (low, high *big.Rat, ok bool) {
	if !x.Defined() || x.low.IsInf() || x.high.IsInf() {
		return nil, nil, false
	}
	low, _ = x.low.Rat(nil)
	high, _ = x.high.Rat(nil)
	return low, high, true
}

// Middle is for display and for steering.
func (x Interval) Middle() float64 {
	low, _ := x.low.Float64()
	high, _ := x.high.Float64()
	return low/2 + high/2
}

func lesser(a, b *big.Float) *big.Float {
	if a.Cmp(b) <= 0 {
		return a
	}
	return b
}

func greater(a, b *big.Float) *big.Float {
	if a.Cmp(b) >= 0 {
		return a
	}
	return b
}

func (x Interval) endwise(y Interval, low, high func(a, b *big.Float) *big.Float) Interval {
	if !x.Defined() || !y.Defined() {
		return Interval{}
	}
	return between(low(x.low, y.low), high(x.high, y.high))
}

// Min bounds the smaller of two numbers.
func (x Interval) Min(y Interval) Interval { return x.endwise(y, lesser, lesser) }

// Max bounds the larger of two numbers.
func (x Interval) Max(y Interval) Interval { return x.endwise(y, greater, greater) }

// Hull bounds a number that is in x or in y.
func (x Interval) Hull(y Interval) Interval { return x.endwise(y, lesser, greater) }

// Narrow returns what is left of x by another bound y on the same number. If y is
// undefined or misses x, it returns x.
func (x Interval) Narrow(y Interval) Interval {
	if both := x.endwise(y, greater, lesser); both.Defined() && both.low.Cmp(both.high) <= 0 {
		return both
	}
	return x
}

// Add bounds x + y.
func (x Interval) Add(y Interval) Interval { return x.endwise(y, rounding(down).Add, rounding(up).Add) }

// Neg bounds −x.
func (x Interval) Neg() Interval {
	if !x.Defined() {
		return x
	}
	return Interval{new(big.Float).Neg(x.high), new(big.Float).Neg(x.low)}
}

// Abs bounds |x|.
func (x Interval) Abs() Interval { return x.Max(x.Neg()).Max(Ints(0, 0)) }

// Sub bounds x − y.
func (x Interval) Sub(y Interval) Interval { return x.Add(y.Neg()) }

// product takes 0·∞ as 0, since an infinite end stands for finite values.
func product(a, b *big.Float, mode big.RoundingMode) *big.Float {
	if a.Sign() == 0 || b.Sign() == 0 {
		return zero
	}
	return rounding(mode).Mul(a, b)
}

func quotient(a, b *big.Float, mode big.RoundingMode) *big.Float {
	if a.Sign() == 0 || b.IsInf() {
		return zero
	}
	return rounding(mode).Quo(a, b)
}

// Mul bounds x·y.
func (x Interval) Mul(y Interval) Interval {
	if !x.Defined() || !y.Defined() {
		return Interval{}
	}
	low, high := product(x.low, y.low, down), product(x.high, y.high, up)
	if x.low.Sign() < 0 || y.low.Sign() < 0 {
		for _, a := range []*big.Float{x.low, x.high} {
			for _, b := range []*big.Float{y.low, y.high} {
				low, high = lesser(low, product(a, b, down)), greater(high, product(a, b, up))
			}
		}
	}
	return between(low, high)
}

// Div bounds x/y.
func (x Interval) Div(y Interval) Interval {
	switch {
	case !x.Defined() || !y.Defined():
		return Interval{}
	case y.high.Sign() < 0:
		return x.Neg().Div(y.Neg())
	case y.low.Sign() <= 0:
		return Interval{}
	}
	forLow, forHigh := y.high, y.low
	if x.low.Sign() < 0 {
		forLow = y.low
	}
	if x.high.Sign() < 0 {
		forHigh = y.high
	}
	return between(quotient(x.low, forLow, down), quotient(x.high, forHigh, up))
}

func floor(x *big.Float) *big.Float {
	if x.IsInf() || x.IsInt() {
		return x
	}
	whole, accuracy := x.Int(nil)
	if accuracy == big.Above {
		whole.Sub(whole, big.NewInt(1))
	}
	return new(big.Float).SetInt(whole)
}

// Floor bounds ⌊x⌋.
func (x Interval) Floor() Interval {
	if !x.Defined() {
		return x
	}
	return Interval{floor(x.low), floor(x.high)}
}

// Ceil bounds ⌈x⌉.
func (x Interval) Ceil() Interval { return x.Neg().Floor().Neg() }
