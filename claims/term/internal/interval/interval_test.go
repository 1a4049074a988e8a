package interval

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// mayHold reports whether x has room for the exact value.
func (x Interval) mayHold(value number.Number) bool {
	sign := func(end *big.Float) (least, greatest int) {
		if end.IsInf() {
			return end.Sign(), end.Sign()
		}
		exact, _ := end.Rat(nil)
		return number.Rat(exact).Signs(value)
	}
	below, _ := sign(x.low)
	_, above := sign(x.high)
	return below <= 0 && above >= 0
}

func TestEveryOperationHoldsTheExactValue(t *testing.T) {
	type exact = number.Number
	operations := map[string]struct {
		bound func(x, y Interval) Interval
		value func(x, y exact) exact
	}{
		"+": {Interval.Add, exact.Add}, "-": {Interval.Sub, exact.Sub}, "*": {Interval.Mul, exact.Mul}, "/": {Interval.Div, exact.Div},
		"^": {Interval.Pow, exact.Pow}, "min": {Interval.Min, exact.Min}, "max": {Interval.Max, exact.Max},
		"log":   {func(x, _ Interval) Interval { return x.Log() }, func(x, _ exact) exact { return x.Log() }},
		"sqrt":  {func(x, _ Interval) Interval { return x.Sqrt() }, func(x, _ exact) exact { return x.Sqrt() }},
		"floor": {func(x, _ Interval) Interval { return x.Floor() }, func(x, _ exact) exact { return x.Floor() }},
		"ceil":  {func(x, _ Interval) Interval { return x.Ceil() }, func(x, _ exact) exact { return x.Ceil() }},
	}
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func(maxBits int) (Interval, exact) {
		numerator := int64(1)<<rng.IntN(maxBits) + rng.Int64N(5) - 2
		if rng.IntN(3) == 0 {
			numerator = rng.Int64N(2<<rng.IntN(maxBits)) * (1 - 2*rng.Int64N(2))
		}
		x := big.NewRat(numerator, []int64{1, 1, 2, 3, 1 << 40}[rng.IntN(5)])
		margin := func() *big.Rat { return big.NewRat(rng.Int64N(2)*rng.Int64N(9), 3) }
		return Rats(new(big.Rat).Sub(x, margin()), new(big.Rat).Add(x, margin())), number.Rat(x)
	}
	defined := map[string]int{}
	for range 600 {
		xs, x := draw(62)
		ys, y := draw(6)
		for name, op := range operations {
			bound := op.bound(xs, ys)
			if !bound.Defined() {
				continue
			}
			defined[name]++
			if value := op.value(x, y); value.Err() != nil || !bound.mayHold(value) {
				t.Errorf("%s of %s and %s is %s, outside [%s, %s]", name, x, y, value, bound.low, bound.high)
			}
		}
	}
	for name := range operations {
		if defined[name] < 200 {
			t.Errorf("%s was defined only %d times", name, defined[name])
		}
	}
}

func TestNeighboursOfAPowerOfTwoStayApartFromIt(t *testing.T) {
	for x, want := range map[int64][2]int64{1<<61 - 1: {60, 61}, 1 << 61: {61, 61}, 1<<61 + 1: {61, 62}} {
		log := Ints(x, x).Log()
		floor, _, _ := log.Floor().Whole()
		ceil, last, _ := log.Ceil().Whole()
		if _, highest, _ := log.Floor().Whole(); [2]int64{floor, ceil} != want || highest != floor || last != ceil {
			t.Errorf("log %d is in [%s, %s]", x, log.low, log.high)
		}
	}
}

func TestHugeValuesAreRoundedOutwards(t *testing.T) {
	huge := Ints(2, 2).Pow(Ints(1<<40, 1<<62))
	tiny := Ints(1, 1).Div(huge)
	if !huge.high.IsInf() || huge.low.IsInf() || tiny.low.Sign() != 0 || tiny.high.Sign() <= 0 {
		t.Errorf("got %v and %v", huge, tiny)
	}
	for _, x := range []Interval{huge.Sub(huge), huge.Div(huge), huge.Mul(tiny), huge.Neg().Mul(huge), Ints(2, 2).Pow(huge.Neg())} {
		if !x.Defined() || x.low.Cmp(x.high) >= 0 {
			t.Errorf("got %v", x)
		}
	}
}
