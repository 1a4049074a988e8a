package logic

import (
	"maps"
	"math/big"
	"slices"
	"strings"
)

// monomial is a product of unknowns. Each rune is the number of one, in ascending order and
// with repeats. The empty monomial is 1.
type monomial string

func (m monomial) degree() int { return len([]rune(m)) }

func (m monomial) times(other monomial) monomial {
	return monomial(slices.Sorted(slices.Values([]rune(m + other))))
}

// over returns m divided by a factor, and whether that is one.
func (m monomial) over(factor monomial) (rest monomial, divides bool) {
	left := []rune(m)
	for _, x := range factor {
		i := slices.Index(left, x)
		if i < 0 {
			return "", false
		}
		left = slices.Delete(left, i, i+1)
	}
	return monomial(left), true
}

// polynomial has the coefficient of each monomial, unless that is 0. It is never changed.
type polynomial map[monomial]*big.Rat

func constant(x *big.Rat) polynomial { return single("").scaled(x) }

func single(m monomial) polynomial { return polynomial{m: big.NewRat(1, 1)} }

func (p polynomial) monomials() []monomial { return slices.Sorted(maps.Keys(p)) }

func (p polynomial) degree() (degree int) {
	for m := range p {
		degree = max(degree, m.degree())
	}
	return degree
}

// addTerm is for a polynomial that is still being built.
func (p polynomial) addTerm(m monomial, coefficient *big.Rat) {
	sum := new(big.Rat).Set(coefficient)
	if p[m] != nil {
		sum.Add(sum, p[m])
	}
	if p[m] = sum; sum.Sign() == 0 {
		delete(p, m)
	}
}

func (p polynomial) plus(q polynomial) polynomial {
	sum := maps.Collect(maps.All(p))
	for m, coefficient := range q {
		polynomial(sum).addTerm(m, coefficient)
	}
	return sum
}

func (p polynomial) minus(q polynomial) polynomial { return p.plus(q.scaled(big.NewRat(-1, 1))) }

func (p polynomial) scaled(factor *big.Rat) polynomial { return p.times(polynomial{"": factor}) }

func (p polynomial) times(q polynomial) polynomial {
	product := polynomial{}
	for m, a := range p {
		for other, b := range q {
			product.addTerm(m.times(other), new(big.Rat).Mul(a, b))
		}
	}
	return product
}

func (p polynomial) derivative(x rune) polynomial {
	derivative := polynomial{}
	for m, coefficient := range p {
		if rest, divides := m.over(monomial(x)); divides {
			power := big.NewRat(int64(strings.Count(string(m), string(x))), 1)
			derivative.addTerm(rest, power.Mul(power, coefficient))
		}
	}
	return derivative
}

// primitive returns the positive multiple of p whose coefficients are whole and coprime.
func (p polynomial) primitive() polynomial {
	if len(p) == 0 {
		return p
	}
	divisor, multiple := new(big.Int), big.NewInt(1)
	for _, c := range p {
		divisor.GCD(nil, nil, divisor, c.Num())
		shared := new(big.Int).GCD(nil, nil, multiple, c.Denom())
		multiple.Mul(multiple, shared.Quo(c.Denom(), shared))
	}
	return p.scaled(new(big.Rat).SetFrac(multiple, divisor))
}

// key is the same for two polynomials just if each is a multiple of the other.
func (p polynomial) key() string {
	var b strings.Builder
	monomials := p.monomials()
	for _, m := range monomials {
		b.WriteString(string(m) + " " + new(big.Rat).Quo(p[m], p[monomials[0]]).RatString() + " ")
	}
	return b.String()
}
