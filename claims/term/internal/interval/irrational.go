package interval

import (
	"math/big"
	"math/bits"
	"sync"
)

// increasing bounds an increasing function that is unbounded above.
func (x Interval) increasing(f func(*big.Float, big.RoundingMode) *big.Float) Interval {
	if x.high.IsInf() {
		return between(f(x.low, down), infinity)
	}
	return between(f(x.low, down), f(x.high, up))
}

// Sqrt bounds √x.
func (x Interval) Sqrt() Interval {
	if !x.Defined() || x.low.Sign() < 0 {
		return Interval{}
	}
	return x.increasing(sqrt)
}

// sqrt goes through whole numbers, as big.Float does not promise to round a root
// in the direction asked.
func sqrt(x *big.Float, mode big.RoundingMode) *big.Float {
	shift := (precision + 32 - x.MantExp(nil)) / 2
	square, _ := new(big.Float).SetMantExp(x, 2*shift).Int(nil)
	root := new(big.Int).Sqrt(square)
	if mode == up && new(big.Int).Mul(root, root).Cmp(square) < 0 {
		root.Add(root, big.NewInt(1))
	}
	result := new(big.Float).SetInt(root)
	return result.SetMantExp(result, -shift)
}

// Log bounds the base-2 logarithm of x.
func (x Interval) Log() Interval {
	if !x.Positive() {
		return Interval{}
	}
	return x.increasing(log)
}

// fractionBits is how many bits of a logarithm or an exponent are worked out.
const fractionBits = 56

func log(x *big.Float, mode big.RoundingMode) *big.Float {
	half := new(big.Float)
	whole := big.NewFloat(float64(x.MantExp(half) - 1))
	m := new(big.Float).SetMantExp(half, 1)
	if m.Cmp(one) == 0 {
		return whole
	}
	fraction := new(big.Float).SetUint64(logBits(m, mode))
	fraction.SetMantExp(fraction, -fractionBits)
	// m − 1 ≤ log m ≤ m/2 keeps the neighbours of a power of two apart from it.
	if mode == down {
		fraction = greater(fraction, rounding(down).Sub(m, one))
	} else {
		fraction = lesser(fraction, half)
	}
	return rounding(mode).Add(whole, fraction)
}

// logBits finds the bits of log m, for 1 < m < 2, by squaring in fixed point.
func logBits(m *big.Float, mode big.RoundingMode) (fraction uint64) {
	const point = 61
	var nudge uint64
	if mode == up {
		nudge = 1
	}
	y, _ := new(big.Float).SetMantExp(m, point).Uint64()
	y += nudge
	for range fractionBits {
		high, low := bits.Mul64(y, y)
		y = high<<(64-point) | low>>point + nudge
		fraction <<= 1
		if y >= 2<<point {
			y = min((y+nudge)/2, 2<<point)
			fraction++
		}
	}
	return fraction + nudge
}

// rootsOfTwo holds 2^(1/2), 2^(1/4) and so on.
var rootsOfTwo = sync.OnceValue(func() (roots [fractionBits]Interval) {
	root := Ints(2, 2)
	for i := range roots {
		root = root.Sqrt()
		roots[i] = root
	}
	return roots
})

// exp rounds 2^x by multiplying the roots of two that the bits of x select.
func exp(x *big.Float, mode big.RoundingMode) *big.Float {
	const limit = 2 * maxExponent // the caller clamps what is past half of this
	x = lesser(greater(x, big.NewFloat(-limit)), big.NewFloat(limit))
	whole, _ := floor(x).Int64()
	fraction := rounding(mode).Sub(x, floor(x))
	selected, accuracy := fraction.SetMantExp(fraction, fractionBits).Uint64()
	if mode == up && (accuracy != big.Exact || !fraction.IsInt()) {
		selected++
	}
	result := powerOfTwo(int(whole) + int(selected>>fractionBits))
	for i, root := range rootsOfTwo() {
		if selected>>(fractionBits-1-i)&1 == 0 {
			continue
		}
		factor := root.low
		if mode == up {
			factor = root.high
		}
		result = product(result, factor, mode)
	}
	return result
}

// maxWholePower is the largest exponent that is worked out by multiplying.
const maxWholePower = 1 << 10

// Pow bounds x^y. Unless y is whole, x must not be negative.
func (x Interval) Pow(y Interval) Interval {
	if !x.Defined() || !y.Defined() {
		return Interval{}
	}
	halves, last, whole := y.Add(y).Whole()
	simple := whole && halves == last && max(halves, -halves) <= 2*maxWholePower
	switch {
	case simple && halves%2 == 0:
		return x.wholePower(halves / 2)
	case simple:
		return x.Sqrt().wholePower(halves)
	case !x.Positive():
		return Interval{}
	}
	return x.Log().Mul(y).increasing(exp)
}

func (x Interval) wholePower(k int64) Interval {
	switch {
	case !x.Defined() || k == 1:
		return x
	case k == 0:
		return Ints(1, 1)
	case k < 0:
		return Ints(1, 1).Div(x.wholePower(-k))
	case k%2 == 1:
		return x.wholePower(k - 1).Mul(x)
	}
	size := x.Abs()
	return size.Mul(size).wholePower(k / 2)
}
