package number

import (
	"math/big"
	"sync"
)

// precision is the number of bits to which a logarithm or a root is enclosed.
const precision = 128

// increasing encloses an increasing function whose domain starts at 0.
func (x Number) increasing(zeroAllowed bool, enclose func(*big.Rat) (low, high *big.Rat), exact func(*big.Rat) form) Number {
	return x.apply(func(w *wide) Number {
		outside := func(end *big.Rat) bool { return end.Sign() < 0 || end.Sign() == 0 && !zeroAllowed }
		if outside(w.high) && w.samples == 0 {
			return Undefined(ErrDomain)
		}
		if outside(w.low) {
			return Unknown()
		}
		low, high := enclose(w.low)
		if w.low == w.high {
			return between(low, high, w.sampling).named(exact(w.low))
		}
		_, high = enclose(w.high)
		return between(low, high, w.sampling)
	})
}

// Sqrt returns √x.
func (x Number) Sqrt() Number { return x.increasing(true, encloseSqrt, sqrtForm) }

// √(p/q) = √(p·q·4^k)/(q·2^k).
func encloseSqrt(x *big.Rat) (low, high *big.Rat) {
	square := new(big.Int).Mul(x.Num(), x.Denom())
	square.Lsh(square, 2*precision)
	root, unit := new(big.Int).Sqrt(square), new(big.Int).Lsh(x.Denom(), precision)
	low = new(big.Rat).SetFrac(root, unit)
	if new(big.Int).Mul(root, root).Cmp(square) == 0 {
		return low, low
	}
	return low, new(big.Rat).SetFrac(root.Add(root, big.NewInt(1)), unit)
}

// Log returns the base-2 logarithm of x.
func (x Number) Log() Number {
	// Enumerations ask for log n and log t millions of times.
	if x.wide == nil && x.gap == 0 && x.num >= 0 && int(x.num) < len(smallLogs) {
		entry := &smallLogs[x.num]
		entry.once.Do(func() { entry.log = x.increasing(false, encloseLog, logForm) })
		return entry.log
	}
	return x.increasing(false, encloseLog, logForm)
}

// Ln returns the natural logarithm of x.
func (x Number) Ln() Number { return x.Log().Mul(ln2()) }

// ln2 sums 1/(k·2^k). The terms after the last come to less than 1/2^k.
var ln2 = sync.OnceValue(func() Number {
	low, power := new(big.Rat), big.NewRat(1, 1)
	for k := int64(1); k <= precision; k++ {
		power.Quo(power, big.NewRat(2, 1))
		low.Add(low, new(big.Rat).Quo(power, big.NewRat(k, 1)))
	}
	return between(low, new(big.Rat).Add(low, power), sampling{}).named(ln2Form())
})

var smallLogs [256]struct {
	once sync.Once
	log  Number
}

func encloseLog(x *big.Rat) (low, high *big.Rat) {
	return new(big.Rat).Sub(logBound(x.Num(), 0), logBound(x.Denom(), 1)),
		new(big.Rat).Sub(logBound(x.Num(), 1), logBound(x.Denom(), 0))
}

// logBound finds the bits of log x by squaring its mantissa. Rounding every step
// down (up = 0) gives a lower bound, and rounding up (up = 1) an upper one.
func logBound(x *big.Int, up int64) *big.Rat {
	whole := x.BitLen() - 1
	log := big.NewInt(int64(whole))
	if x.TrailingZeroBits() == uint(whole) {
		return new(big.Rat).SetInt(log)
	}
	const point = precision + 16
	nudge := big.NewInt(up)
	y := new(big.Int).Lsh(x, point)
	y.Rsh(y, uint(whole)).Add(y, nudge)
	for range precision {
		y.Mul(y, y).Rsh(y, point).Add(y, nudge)
		if log.Lsh(log, 1); y.BitLen() > point+1 {
			y.Rsh(y, 1).Add(y, nudge)
			log.Add(log, big.NewInt(1))
		}
	}
	return new(big.Rat).SetFrac(log.Add(log, nudge).Add(log, nudge), new(big.Int).Lsh(big.NewInt(1), precision))
}

// exp returns 2^x.
func (x Number) exp() Number {
	return x.apply(func(w *wide) Number {
		if power, ok := w.asForm().exp(); ok {
			return power
		}
		return encloseExp(w.low).combine(encloseExp(w.high), func(a, b *wide) Number {
			return between(a.low, b.high, w.sampling)
		})
	})
}

// encloseExp multiplies the repeated square roots of 2 that the bits of x select.
func encloseExp(x *big.Rat) Number {
	whole := floor(x)
	result := Int(2).wholePower(whole)
	fraction := new(big.Rat).Sub(x, new(big.Rat).SetInt(whole))
	bits := floor(fraction.Mul(fraction, new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), expBits))))
	roots := rootsOfTwo()
	for i, root := range roots {
		if bits.Bit(expBits-1-i) == 1 {
			result = result.Mul(root)
		}
	}
	return result.combine(result.Mul(roots[expBits-1]), func(a, b *wide) Number { return between(a.low, b.high, sampling{}) })
}

const expBits = 64

var rootsOfTwo = sync.OnceValue(func() (roots [expBits]Number) {
	root := Int(2)
	for i := range roots {
		root = root.Sqrt()
		roots[i] = root
	}
	return roots
})
