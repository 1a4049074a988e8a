package logic

import (
	"math/big"
	"slices"
)

func powerOfTwo(k int) *Term {
	return Number(new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(k))))
}

func quotients(x *Term, _ context) []*Term {
	if !x.isQuotient() {
		return nil
	}
	return []*Term{implies(Apply(NotEqual, x.Args[1], Int(0)), equal(times(x, x.Args[1]), x.Args[0]))}
}

func rounding(x *Term, _ context) []*Term {
	switch x.Op {
	case Floor:
		return []*Term{All(atMost(x, x.Args[0]), below(x.Args[0], plus(x, Int(1))))}
	case Ceil:
		return []*Term{All(atMost(x.Args[0], x), below(x, plus(x.Args[0], Int(1))))}
	}
	return nil
}

func roots(x *Term, _ context) []*Term {
	if x.Op != Sqrt {
		return nil
	}
	return []*Term{implies(atMost(Int(0), x.Args[0]), All(atMost(Int(0), x), equal(times(x, x), x.Args[0])))}
}

// onCurve returns a point on the graph of 2^x, if x is a logarithm or such a power.
func onCurve(x *Term) (exponent, power *Term) {
	switch {
	case x.Op == Log:
		return x, x.Args[0]
	case x.Op == Pow && x.Args[0].is(2):
		return x.Args[1], x
	}
	return nil, nil
}

// inOrder says that two points of that graph are in the same order by either coordinate.
func inOrder(exponent, power, otherExponent, otherPower *Term) *Term {
	return All(
		sameValue(below(exponent, otherExponent), below(power, otherPower)),
		sameValue(below(otherExponent, exponent), below(otherPower, power)))
}

// growth has log and 2^x increase, and 2^x double with each step.
func growth(x *Term, in context) (instances []*Term) {
	exponent, power := onCurve(x)
	if power == nil {
		return nil
	}
	if x.Op == Pow {
		instances = append(instances, below(Int(0), x))
	}
	for _, y := range in.terms[:slices.Index(in.terms, x)] {
		otherExponent, otherPower := onCurve(y)
		if otherPower == nil {
			continue
		}
		known := inOrder(exponent, power, otherExponent, otherPower)
		if x.Op == Pow && y.Op == Pow {
			known = All(known,
				implies(equal(exponent, plus(otherExponent, Int(1))), equal(power, times(Int(2), otherPower))),
				implies(equal(otherExponent, plus(exponent, Int(1))), equal(otherPower, times(Int(2), power))))
		}
		instances = append(instances, implies(All(below(Int(0), power), below(Int(0), otherPower)), known))
	}
	return instances
}

// powersOfTwo places log and 2^x among their exact values, at those powers of two that the
// numerals suggest.
func powersOfTwo(x *Term, in context) (instances []*Term) {
	exponent, power := onCurve(x)
	if power == nil {
		return nil
	}
	exponents := []int{0, 1}
	for _, y := range in.written {
		if y.Op != Numeral || y.Value.Sign() <= 0 {
			continue
		}
		whole := new(big.Int).Quo(y.Value.Num(), y.Value.Denom())
		exponents = append(exponents, whole.BitLen()-1, new(big.Int).Sub(whole, big.NewInt(1)).BitLen())
		if whole.IsInt64() && whole.Int64() <= maxLogN {
			exponents = append(exponents, int(whole.Int64()))
		}
	}
	slices.Sort(exponents)
	for _, k := range slices.Compact(exponents) {
		if k >= 0 {
			instances = append(instances, implies(below(Int(0), power), inOrder(exponent, power, Int(int64(k)), powerOfTwo(k))))
		}
	}
	return instances
}

// isWhole says that x is a whole number.
func isWhole(x *Term) *Term {
	if x.Sort == Whole {
		return True
	}
	return equal(Apply(Floor, x), x)
}

func isNatural(x *Term) *Term { return All(isWhole(x), atMost(Int(0), x)) }

// wholeExponents gives x^k its meaning for k = 0, 1, 2, … Other laws have 2^k, and a small
// numeral k makes a product.
func wholeExponents(x *Term, in context) (instances []*Term) {
	if x.Op != Pow || x.Args[0].is(2) {
		return nil
	}
	base, k, zero, one := x.Args[0], x.Args[1], Int(0), Int(1)
	if !x.isProduct() {
		instances = append(instances, implies(isNatural(k), All(
			implies(equal(k, zero), equal(x, one)),
			implies(equal(k, one), equal(x, base)),
			implies(below(zero, base), below(zero, x)),
			implies(between(zero, base, one), between(zero, x, one)),
			implies(atMost(one, base), atMost(one, x)))))
	}
	for _, y := range in.terms {
		if y.Op == Pow && y != x && y.Args[0].Same(base) && (!x.isProduct() || !y.isProduct()) {
			isNext := All(isNatural(y.Args[1]), equal(k, plus(y.Args[1], one)))
			instances = append(instances, implies(isNext, equal(x, times(base, y))))
		}
	}
	return instances
}

// wholePowers says that two sides which are whole but for such powers differ by 1 or more, if at all.
// The solver makes little of it if it is only told that a power is whole.
func wholePowers(x *Term, in context) (instances []*Term) {
	if !x.isPowerOfWhole() {
		return nil
	}
	for _, c := range in.comparisons {
		left, right := c.Args[0], c.Args[1]
		powers, isWhole := minus(left, right).wholeBy()
		if !isWhole || len(powers) == 0 || !powers[0].Same(x) {
			continue
		}
		natural := True
		for _, power := range powers {
			natural = All(natural, isNatural(power.Args[1]))
		}
		areApart := Apply(Or, atMost(plus(left, Int(1)), right), atMost(plus(right, Int(1)), left))
		instances = append(instances, implies(natural, Apply(Or, equal(left, right), areApart)))
	}
	return instances
}

func (t *Term) isPowerOfWhole() bool { return t.Op == Pow && t.Args[0].Sort == Whole }

// wholeBy reports whether t is whole once some powers are, and returns those.
func (t *Term) wholeBy() (powers []*Term, isWhole bool) {
	switch {
	case t.Sort == Whole:
		return nil, true
	case t.isPowerOfWhole():
		return []*Term{t}, true
	case t.Op != Add && t.Op != Sub && t.Op != Mul && t.Op != Min && t.Op != Max:
		return nil, false
	}
	left, isLeftWhole := t.Args[0].wholeBy()
	right, isRightWhole := t.Args[1].wholeBy()
	return slices.Concat(left, right), isLeftWhole && isRightWhole
}

// logarithms takes that of a product, a quotient, a power or a root apart.
func logarithms(x *Term, in context) []*Term {
	if x.Op != Log {
		return nil
	}
	var instances []*Term
	positive := True
	logOf := func(part *Term) *Term {
		log := Apply(Log, part)
		positive, instances = All(positive, below(Int(0), part)), append(instances, logarithms(log, in)...)
		return log
	}
	var apart *Term
	switch y := x.Args[0]; y.Op {
	case Mul:
		apart = plus(logOf(y.Args[0]), logOf(y.Args[1]))
	case Div:
		apart = minus(logOf(y.Args[0]), logOf(y.Args[1]))
	case Pow:
		apart = times(y.Args[1], logOf(y.Args[0]))
	case Sqrt:
		apart = Apply(Div, logOf(y.Args[0]), Int(2))
	default:
		return nil
	}
	return append(instances, implies(positive, equal(x, apart)))
}
