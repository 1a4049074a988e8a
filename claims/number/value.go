package number

import (
	"math"
	"math/big"
	"strconv"
)

// Value is a Number as it is shown and saved: Exact, or else Low and High, or
// else nothing at all.
type Value struct {
	Exact string   `json:"exact,omitempty"`
	Low   *float64 `json:"low,omitempty"`
	High  *float64 `json:"high,omitempty"`
	// Estimate is the likeliest value of a sampled number.
	Estimate *float64 `json:"estimate,omitempty"`
	// Samples is 0 for the enclosure of an irrational.
	Samples uint64 `json:"samples,omitempty"`
	// Approximate marks an interval that is outside the error budget.
	Approximate bool `json:"approximate,omitempty"`
}

// Value returns x for display, with its ends rounded outwards.
func (x Number) Value() Value {
	if x.wide == nil && x.den() == 1 {
		return Value{Exact: strconv.Itoa(int(x.num))}
	}
	w := x.widen()
	switch w.low {
	case nil:
		return Value{}
	case w.high:
		return Value{Exact: w.low.RatString()}
	}
	v := Value{Low: rounded(w.low, -1), High: rounded(w.high, 1), Samples: w.samples, Approximate: w.approximate}
	if w.estimate != nil {
		v.Estimate = new(finite(w.estimate))
	}
	return v
}

func rounded(x *big.Rat, direction int) *float64 {
	f := finite(x)
	if x.Cmp(new(big.Rat).SetFloat64(f)) == direction {
		f = math.Nextafter(f, float64(direction)*math.MaxFloat64)
	}
	return &f
}

// Ends returns the ends of v as floats, which are NaN if nothing is known.
func (v Value) Ends() (low, high float64) {
	if v.Low != nil && v.High != nil {
		return *v.Low, *v.High
	}
	if x, ok := new(big.Rat).SetString(v.Exact); ok {
		return finite(x), finite(x)
	}
	return math.NaN(), math.NaN()
}

// noBound is past any end that the interval of a mean really has. A mean that is bounded from one
// side only has 1e300 for the other, or what arithmetic has made of that.
const noBound = 1e150

// String writes 77/18 for a rational, ≈1.585 for an irrational and [0.99, 0.995]
// for a sampled value, with a ~ in front if that interval is approximate. One that
// is bounded from one side only is "at least" or "at most" its end.
func (v Value) String() string {
	low, high := v.Ends()
	switch {
	case v.Exact != "":
		return v.Exact
	case math.IsNaN(low):
		return "unknown"
	case v.Samples == 0 && digits(low, math.Round) == digits(high, math.Round):
		return "≈" + digits(low, math.Round)
	case high > noBound && math.Abs(low) < noBound:
		return "at least " + digits(low, math.Floor)
	case low < -noBound && math.Abs(high) < noBound:
		return "at most " + digits(high, math.Ceil)
	case v.Approximate:
		return "~[" + digits(low, math.Floor) + ", " + digits(high, math.Ceil) + "]"
	}
	return "[" + digits(low, math.Floor) + ", " + digits(high, math.Ceil) + "]"
}

// Brief is String, but a long fraction is shown as a decimal.
func (v Value) Brief() string {
	if low, _ := v.Ends(); len(v.Exact) > 11 {
		return "≈" + digits(low, math.Round)
	}
	return v.String()
}

// digits keeps four significant digits, rounded as asked.
func digits(x float64, round func(float64) float64) string {
	if size := math.Abs(x); size > 1e-300 && size < 1e300 {
		unit := math.Pow(10, math.Floor(math.Log10(size))-3)
		x = round(x/unit) * unit
	}
	return strconv.FormatFloat(x, 'g', 7, 64)
}
