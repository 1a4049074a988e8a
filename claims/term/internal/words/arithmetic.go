package words

import (
	"errors"
	"fmt"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func arithmetic() []*tree.Word {
	x, xy := takes(aNumber("x")), takes(aNumber("x"), aNumber("y"))
	return []*tree.Word{
		{
			Name: "+", Help: "The sum", Op: tree.Add, Strength: tree.SumStrength, Reserved: true,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: number.Number.Add, Bounds: bounds.Rule{Binary: interval.Interval.Add}},
		},
		{
			Name: "-", Help: "The difference", Op: tree.Sub, Strength: tree.SumStrength, Reserved: true,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: number.Number.Sub, Bounds: bounds.Rule{Binary: interval.Interval.Sub}},
		},
		{
			Name: "*", Help: "The product", Op: tree.Mul, Strength: tree.ProductStrength, Reserved: true,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: number.Number.Mul, Bounds: bounds.Rule{Binary: interval.Interval.Mul}},
		},
		{
			Name: "/", Help: "The quotient", Op: tree.Div, Strength: tree.ProductStrength, Reserved: true,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: number.Number.Div, Bounds: bounds.Rule{Binary: interval.Interval.Div}},
		},
		{
			Name: "^", Help: "The power", Op: tree.Pow, Strength: tree.PowerStrength, Reserved: true,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: number.Number.Pow, Bounds: bounds.Rule{Binary: interval.Interval.Pow}, Work: powerWork},
		},
		{
			Name: "neg", Help: "The negative", Op: tree.Neg, Strength: tree.ProductStrength, Reserved: true,
			Takes: x, StandsFor: is("0 - x"),
			Meaning: &eval.Meaning{Unary: number.Number{}.Sub, Bounds: bounds.Rule{Unary: interval.Interval.Neg}},
		},
		{
			Name: "log", Help: "The logarithm to base 2", Op: tree.Log, Usage: tree.AsCall, Reserved: true,
			Takes:   x,
			Meaning: &eval.Meaning{Unary: number.Number.Log, Bounds: bounds.Rule{Unary: interval.Interval.Log}, Work: irrationalWork},
		},
		{
			Name: "sqrt", Help: "The square root", Op: tree.Sqrt, Usage: tree.AsCall, Reserved: true,
			Takes:   x,
			Meaning: &eval.Meaning{Unary: number.Number.Sqrt, Bounds: bounds.Rule{Unary: interval.Interval.Sqrt}, Work: irrationalWork},
		},
		{
			Name: "floor", Help: "Rounded down", Op: tree.Floor, Usage: tree.AsCall, Reserved: true,
			Takes:   x,
			Meaning: &eval.Meaning{Unary: number.Number.Floor, Bounds: bounds.Rule{Unary: interval.Interval.Floor}},
		},
		{
			Name: "ceil", Help: "Rounded up", Op: tree.Ceil, Usage: tree.AsCall, Reserved: true,
			Takes:   x,
			Meaning: &eval.Meaning{Unary: number.Number.Ceil, Bounds: bounds.Rule{Unary: interval.Interval.Ceil}},
		},
		{
			Name: "min", Help: "The least of two or more", Op: tree.Min, Usage: tree.AsCall, Reserved: true,
			Takes: xy, TakesMore: true,
			Meaning: &eval.Meaning{Binary: number.Number.Min, Bounds: bounds.Rule{Binary: interval.Interval.Min}},
		},
		{
			Name: "max", Help: "The greatest of two or more", Op: tree.Max, Usage: tree.AsCall, Reserved: true,
			Takes: xy, TakesMore: true,
			Meaning: &eval.Meaning{Binary: number.Number.Max, Bounds: bounds.Rule{Binary: interval.Interval.Max}},
		},
		{
			Name: "abs", Help: "The absolute value", Op: tree.Abs, Usage: tree.AsCall,
			Takes: x, StandsFor: is("max(x, 0 - x)"),
			Meaning: &eval.Meaning{Unary: absolute, Bounds: bounds.Rule{Unary: interval.Interval.Abs}},
		},
		{
			Name: "mod", Help: "The remainder, with the sign of y", Op: tree.Mod, Usage: tree.AsCall,
			Takes: xy, StandsFor: is("x - y * floor(x / y)"),
			Meaning: &eval.Meaning{Binary: remainder, Bounds: bounds.Rule{Binary: interval.Interval.Mod}},
		},
		{
			Name: "ln", Help: "The natural logarithm", Op: tree.Ln, Usage: tree.AsCall,
			Takes: x, StandsFor: is("log(x) * ln(2)"), Also: is("693147/10^6 <= ln(2) <= 693148/10^6"),
			Meaning: &eval.Meaning{Unary: number.Number.Ln, Bounds: bounds.Rule{Unary: lnBound}, Work: irrationalWork},
		},
		{
			Name: "binom", Help: "The binomial coefficient, for a whole y", Op: tree.Binom, Usage: tree.AsCall,
			Takes:   xy,
			Meaning: &eval.Meaning{Binary: binomial, Bounds: bounds.Rule{Binary: interval.Interval.Binom}, Work: binomialWork},
		},
	}
}

func irrationalWork(_, _ number.Number) uint64 { return eval.IrrationalWork }

func powerWork(_, exponent number.Number) uint64 {
	if _, isWhole := exponent.Whole(); isWhole {
		return 0
	}
	return 16 * eval.IrrationalWork
}

func binomialWork(x, k number.Number) uint64 {
	return eval.WideWork * min(factorsOf(x, k).Count(), maxFactors)
}

func absolute(x number.Number) number.Number {
	return x.Max(x.Mul(number.Int(-1))).Max(number.Int(0))
}

// remainder has the sign of y.
func remainder(x, y number.Number) number.Number { return x.Sub(y.Mul(x.Div(y).Floor())) }

// maxFactors bounds the factors of a binomial coefficient.
const maxFactors = syntax.MaxExponent

var (
	errLowerIndex  = errors.New("binom(x, k) needs a whole number k")
	errManyFactors = tooLarge(fmt.Sprintf("binom(x, k) is worked out only if k or x − k is at most %d", maxFactors))
)

// tooLarge is an error that leaves its case undecided.
type tooLarge string

func (e tooLarge) Error() string { return string(e) }
func (tooLarge) Unwrap() error   { return number.ErrTooLarge }

// binomial is x(x − 1)⋯(x − k + 1)/k!, and 0 for a negative k.
func binomial(x, k number.Number) number.Number {
	exact, isExact := k.Exact()
	switch {
	case x.Err() != nil:
		return x
	case k.Err() != nil:
		return k
	case !isExact:
		return number.Unknown()
	case !exact.IsInt():
		return number.Undefined(errLowerIndex)
	}
	factors, fits := factorsOf(x, k).Whole()
	switch {
	case fits && factors < 0:
		return number.Int(0)
	case !fits || factors > maxFactors:
		return number.Undefined(errManyFactors)
	}
	product := number.Int(1)
	for i := range factors {
		product = product.Mul(x.Sub(number.Int(i))).Div(number.Int(i + 1))
	}
	return product
}

// factorsOf returns the lesser of k and x − k, where those give the same coefficient.
func factorsOf(x, k number.Number) number.Number {
	if exact, ok := x.Exact(); ok && exact.IsInt() && exact.Sign() >= 0 {
		return k.Min(x.Sub(k))
	}
	return k
}

var ln2Bound = sync.OnceValue(func() interval.Interval { return bounds.Around(number.Int(2).Ln()) })

func lnBound(x interval.Interval) interval.Interval { return x.Log().Mul(ln2Bound()) }
