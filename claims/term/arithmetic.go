package term

// The operators of arithmetic that are made of others.

import (
	"errors"
	"fmt"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
)

func absolute(x number.Number) number.Number {
	return x.Max(x.Mul(number.Int(-1))).Max(number.Int(0))
}

// remainder has the sign of y.
func remainder(x, y number.Number) number.Number { return x.Sub(y.Mul(x.Div(y).Floor())) }

// maxFactors bounds the factors of a binomial coefficient.
const maxFactors = MaxExponent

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

var ln2Bound = sync.OnceValue(func() interval.Interval { return around(number.Int(2).Ln()) })

func lnBound(x interval.Interval) interval.Interval { return x.Log().Mul(ln2Bound()) }
