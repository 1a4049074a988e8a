package number

import (
	"math/big"
	"slices"
)

// apply runs op on x unless x is undefined or unknown.
func (x Number) apply(op func(*wide) Number) Number {
	if w := x.widen(); w.low != nil {
		return op(w)
	}
	return x
}

func (x Number) combine(y Number, op func(a, b *wide) Number) Number {
	if y.Err() != nil && x.Err() == nil {
		return y
	}
	return x.apply(func(a *wide) Number {
		return y.apply(func(b *wide) Number { return op(a, b) })
	})
}

// corners evaluates an operation that is monotone in each argument.
func corners(a, b *wide, op func(z, x, y *big.Rat) *big.Rat) Number {
	if a.low == a.high && b.low == b.high {
		return Rat(op(new(big.Rat), a.low, b.low))
	}
	var values []*big.Rat
	for _, x := range slices.Compact([]*big.Rat{a.low, a.high}) {
		for _, y := range slices.Compact([]*big.Rat{b.low, b.high}) {
			values = append(values, op(new(big.Rat), x, y))
		}
	}
	result := between(slices.MinFunc(values, (*big.Rat).Cmp), slices.MaxFunc(values, (*big.Rat).Cmp), a.join(b.sampling))
	if a.estimate == nil && b.estimate == nil {
		return result
	}
	return result.estimatedAs(shorten(op(new(big.Rat), a.likeliest(), b.likeliest()), 1))
}

// Add returns x + y.
func (x Number) Add(y Number) Number {
	if x.wide == nil && y.wide == nil {
		return Frac(int64(x.num)*y.den()+int64(y.num)*x.den(), x.den()*y.den())
	}
	return x.combine(y, func(a, b *wide) Number { return corners(a, b, (*big.Rat).Add).withForm(a, b, form.add) })
}

// Sub returns x - y.
func (x Number) Sub(y Number) Number { return x.Add(y.Mul(Int(-1))) }

// Mul returns x·y.
func (x Number) Mul(y Number) Number {
	if x.wide == nil && y.wide == nil {
		return Frac(int64(x.num)*int64(y.num), x.den()*y.den())
	}
	return x.combine(y, func(a, b *wide) Number { return corners(a, b, (*big.Rat).Mul).withForm(a, b, form.mul) })
}

// Div returns x/y.
func (x Number) Div(y Number) Number {
	if x.wide == nil && y.wide == nil && y.num > 0 {
		return Frac(int64(x.num)*y.den(), x.den()*int64(y.num))
	}
	return x.combine(y, func(a, b *wide) Number {
		switch {
		case b.low == b.high && b.low.Sign() == 0:
			return Undefined(ErrDivision)
		case b.low.Sign()*b.high.Sign() <= 0:
			return Unknown()
		}
		return corners(a, b, (*big.Rat).Quo).withForm(a, b, form.div)
	})
}

// Min returns the smaller of x and y.
func (x Number) Min(y Number) Number {
	if x.wide == nil && y.wide == nil {
		if sign, _ := x.Signs(y); sign <= 0 {
			return x
		}
		return y
	}
	return x.combine(y, func(a, b *wide) Number {
		switch least, greatest := x.Signs(y); {
		case a.samples+b.samples == 0 && greatest <= 0:
			return x
		case a.samples+b.samples == 0 && least >= 0:
			return y
		}
		return corners(a, b, func(_, x, y *big.Rat) *big.Rat { return slices.MinFunc([]*big.Rat{x, y}, (*big.Rat).Cmp) })
	})
}

// Max returns the larger of x and y.
func (x Number) Max(y Number) Number { return x.neg().Min(y.neg()).neg() }

func (x Number) neg() Number { return x.Mul(Int(-1)) }

// Floor returns ⌊x⌋.
func (x Number) Floor() Number {
	if x.wide == nil {
		quotient, rest := int64(x.num)/x.den(), int64(x.num)%x.den()
		if rest < 0 {
			quotient--
		}
		return Int(quotient)
	}
	return x.apply(func(w *wide) Number {
		return between(new(big.Rat).SetInt(floor(w.low)), new(big.Rat).SetInt(floor(w.high)), w.sampling)
	})
}

// Ceil returns ⌈x⌉.
func (x Number) Ceil() Number { return x.neg().Floor().neg() }

// Pow returns x^y. Unless y is whole, x must not be negative.
func (x Number) Pow(y Number) Number {
	if x.wide == nil && y.wide == nil && y.gap == 0 {
		return x.smallPower(int64(y.num))
	}
	return x.combine(y, func(a, b *wide) Number {
		exponent, rational := y.Exact()
		switch {
		case rational && exponent.IsInt():
			return x.wholePower(exponent.Num())
		case rational && exponent.Denom().Cmp(big.NewInt(2)) == 0:
			return x.Sqrt().wholePower(exponent.Num())
		case a.low == a.high && a.low.Sign() == 0 && b.low.Sign() > 0:
			return x
		}
		return x.Log().Mul(y).exp()
	})
}

func (x Number) wholePower(k *big.Int) Number {
	if k.BitLen() > 31 {
		return Undefined(ErrTooLarge)
	}
	return x.smallPower(k.Int64())
}

func (x Number) smallPower(k int64) Number {
	result := Int(1)
	for e := max(k, -k); e > 0; e >>= 1 {
		if e&1 == 1 {
			result = result.Mul(x)
		}
		if e > 1 {
			x = x.Mul(x)
		}
	}
	if k < 0 {
		return Int(1).Div(result)
	}
	return result
}
