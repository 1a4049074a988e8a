// Package number is the arithmetic of verdicts. A [Number] is an exact rational
// or an interval with rational ends, rounded outwards, around an irrational or a
// sampled value. Floats only display a number or bound a sampled one.
//
// An undefined result, such as 1/0, is a Number that carries its error through
// all later operations.
package number

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
)

// Number is a real number, known exactly or within bounds. The zero value is 0.
// Numbers are immutable.
type Number struct {
	// A small rational num/(gap+1), not always in lowest terms, unless wide is set.
	num, gap int32
	wide     *wide
}

type wide struct {
	low, high *big.Rat // nil if nothing is known; one pointer if exact
	form      form     // the exact value of an irrational, if it has one
	// estimate is the likeliest value of a sampled number, if that is known.
	estimate *big.Rat
	sampling
	err error
}

type sampling struct {
	samples     uint64
	approximate bool
}

func (s sampling) join(t sampling) sampling {
	return sampling{max(s.samples, t.samples), s.approximate || t.approximate}
}

// MaxBits bounds the numerator and denominator of any result.
const MaxBits = 1 << 16

// Errors of undefined or refused operations.
var (
	ErrDivision = errors.New("division by zero")
	ErrDomain   = errors.New("logarithm or root of a number out of range")
	ErrTooLarge = fmt.Errorf("a number needs more than %d bits", MaxBits)
)

// Int returns the whole number x.
func Int[T ~int | ~int64 | ~uint64](x T) Number {
	if x < 0 {
		return Frac(int64(x), 1)
	}
	if uint64(x) <= math.MaxInt32 {
		return Number{num: int32(x)}
	}
	return Rat(new(big.Rat).SetUint64(uint64(x)))
}

// Frac returns a/b.
func Frac(a, b int64) Number {
	switch {
	case b == 0:
		return Undefined(ErrDivision)
	case b > 0 && b <= math.MaxInt32 && a == int64(int32(a)):
		return Number{num: int32(a), gap: int32(b - 1)}
	}
	return Rat(big.NewRat(a, b))
}

// Rat returns x, which must not change afterwards.
func Rat(x *big.Rat) Number {
	num, den := x.Num(), x.Denom()
	switch {
	case num.BitLen() < 32 && den.BitLen() < 32:
		return Frac(num.Int64(), den.Int64())
	case num.BitLen() > MaxBits || den.BitLen() > MaxBits:
		return Undefined(ErrTooLarge)
	}
	return Number{wide: &wide{low: x, high: x}}
}

// Unknown returns a number about which nothing is known.
func Unknown() Number { return Number{wide: &wide{}} }

// Between returns a number that is known only to lie from low to high.
func Between(low, high Number) Number {
	return low.combine(high, func(a, b *wide) Number {
		if a.low.Cmp(b.high) > 0 {
			return Unknown()
		}
		return between(a.low, b.high, a.join(b.sampling))
	})
}

// Undefined returns a number that carries err through all later operations.
func Undefined(err error) Number { return Number{wide: &wide{err: err}} }

func between(low, high *big.Rat, s sampling) Number {
	if s.samples == 0 && low.Cmp(high) == 0 {
		return Rat(low)
	}
	if max(magnitude(low), magnitude(high), -max(magnitude(low), magnitude(high))) > MaxBits {
		return Undefined(ErrTooLarge)
	}
	return Number{wide: &wide{low: shorten(low, -1), high: new(big.Rat).Set(shorten(high, 1)), sampling: s}}
}

// magnitude is log |x| to within 1.
func magnitude(x *big.Rat) int { return x.Num().BitLen() - x.Denom().BitLen() }

// shorten rounds x in the given direction if its digits have piled up.
func shorten(x *big.Rat, direction int) *big.Rat {
	if x.Denom().BitLen() <= 4*precision {
		return x
	}
	unit := new(big.Int).Lsh(big.NewInt(1), uint(2*precision+max(0, -magnitude(x))))
	scaled := floor(new(big.Rat).Mul(x, new(big.Rat).SetInt(unit)))
	if direction > 0 {
		scaled.Add(scaled, big.NewInt(1))
	}
	return new(big.Rat).SetFrac(scaled, unit)
}

func floor(x *big.Rat) *big.Int { return new(big.Int).Div(x.Num(), x.Denom()) }

var literal = regexp.MustCompile(`^(-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,4})?)(?:([/^])(-?\d+))?$`)

// Parse reads an exact number such as 2, -3/2, 0.1, 1e-9 or 2^24.
func Parse(text string) (Number, error) {
	m := literal.FindStringSubmatch(text)
	if m == nil || len(text) > 4096 {
		return Number{}, fmt.Errorf("%q is not a number such as 2, 3/2 or 0.1", text)
	}
	first, _ := new(big.Rat).SetString(m[1])
	x := Rat(first)
	if second, ok := new(big.Rat).SetString(m[3]); ok && m[2] == "/" {
		x = x.Div(Rat(second))
	} else if ok {
		x = x.Pow(Rat(second))
	}
	if x.Err() != nil {
		return Number{}, fmt.Errorf("%q: %w", text, x.Err())
	}
	return x, nil
}

// MustParse is [Parse] on a text that is known to be valid.
func MustParse(text string) Number {
	x, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return x
}

// Err returns the reason why x is undefined, if it is.
func (x Number) Err() error {
	if x.wide == nil {
		return nil
	}
	return x.wide.err
}

// Exact returns x if it is known to be rational. Do not change the result.
func (x Number) Exact() (*big.Rat, bool) {
	w := x.widen()
	return w.low, w.low != nil && w.low == w.high
}

// Ends returns the ends of x, if anything is known of it. Do not change them.
func (x Number) Ends() (low, high *big.Rat, ok bool) {
	w := x.widen()
	return w.low, w.high, w.low != nil
}

// Whole returns x if it is known to be a whole number that fits.
func (x Number) Whole() (whole int64, ok bool) {
	if x.wide == nil {
		return int64(x.num) / x.den(), int64(x.num)%x.den() == 0
	}
	if exact, ok := x.Exact(); ok && exact.IsInt() && exact.Num().IsInt64() {
		return exact.Num().Int64(), true
	}
	return 0, false
}

// Words returns about how many machine words x takes beyond a small fraction. It
// tells how costly arithmetic on x is.
func (x Number) Words() uint64 {
	if x.wide == nil || x.wide.low == nil {
		return 0
	}
	return uint64(len(x.wide.high.Num().Bits()) + len(x.wide.high.Denom().Bits()) + 4*len(x.wide.form))
}

func (x Number) den() int64 { return int64(x.gap) + 1 }

func (x Number) widen() *wide {
	if x.wide != nil {
		return x.wide
	}
	r := big.NewRat(int64(x.num), x.den())
	return &wide{low: r, high: r}
}

// Low returns the lower end of x, as sure as x is.
func (x Number) Low() Number { return x.end(func(w *wide) *big.Rat { return w.low }) }

// High returns the upper end of x, as sure as x is.
func (x Number) High() Number { return x.end(func(w *wide) *big.Rat { return w.high }) }

func (x Number) end(pick func(*wide) *big.Rat) Number {
	if x.wide == nil {
		return x
	}
	return x.apply(func(w *wide) Number { return between(pick(w), pick(w), w.sampling) })
}

// Signs returns the least and the greatest sign that x - y can have. They are
// equal when the comparison is decided, and both 0 for a tie.
func (x Number) Signs(y Number) (least, greatest int) {
	if x.wide == nil && y.wide == nil {
		sign := cmp.Compare(int64(x.num)*y.den(), int64(y.num)*x.den())
		return sign, sign
	}
	d := x.Sub(y).widen()
	if d.low == nil {
		return -1, 1
	}
	return d.low.Sign(), d.high.Sign()
}

// Count returns ⌊x⌋ clamped to 0..2^62, from the lower end of x.
func (x Number) Count() uint64 {
	if x.wide == nil {
		return uint64(max(0, x.num)) / uint64(x.den())
	}
	if x.wide.low == nil || x.wide.low.Sign() < 0 {
		return 0
	}
	if whole := floor(x.wide.low); whole.BitLen() <= 62 {
		return whole.Uint64()
	}
	return 1 << 62
}

// likeliest returns the estimate, or else the middle.
func (w *wide) likeliest() *big.Rat {
	if w.estimate != nil {
		return w.estimate
	}
	middle := new(big.Rat).Add(w.low, w.high)
	return middle.Quo(middle, big.NewRat(2, 1))
}

// estimatedAs gives x, which nobody else holds yet, an estimate.
func (x Number) estimatedAs(estimate *big.Rat) Number {
	if x.wide != nil && x.wide.samples > 0 && x.wide.low != nil {
		x.wide.estimate = estimate
	}
	return x
}

// Float returns the estimate of a sampled x, or else its middle, for display and for steering. It is NaN if
// nothing is known.
func (x Number) Float() float64 {
	if x.wide == nil {
		return float64(x.num) / float64(x.den())
	}
	if x.wide.low == nil {
		return math.NaN()
	}
	if x.wide.estimate != nil {
		return finite(x.wide.estimate)
	}
	return finite(x.wide.low)/2 + finite(x.wide.high)/2
}

func finite(x *big.Rat) float64 {
	f, _ := x.Float64()
	return max(-math.MaxFloat64, min(f, math.MaxFloat64))
}

// String returns the text of [Number.Value].
func (x Number) String() string { return x.Value().String() }
