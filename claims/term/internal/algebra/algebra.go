// Package algebra multiplies out an expression into a sum of products of atoms, so
// that equal terms cancel. Intervals alone cannot see that (n + 1) − n is 1.
//
// An atom is anything that is not taken apart, and is known by its number.
package algebra

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// Power is an atom raised to Halves/2.
type Power struct{ Atom, Halves int }

// Product is a coefficient times powers of distinct atoms, in increasing order.
type Product struct {
	Coefficient number.Number
	Powers      []Power
}

// Sum holds products with distinct powers, in a fixed order. The empty one is 0.
type Sum []Product

// Constant returns x as a sum.
func Constant(x number.Number) Sum { return collect(Sum{{Coefficient: x}}) }

// Atom returns one atom as a sum.
func Atom(atom int) Sum { return Sum{{number.Int(1), []Power{{atom, 2}}}} }

func comparePowers(a, b Product) int {
	return slices.CompareFunc(a.Powers, b.Powers, func(p, q Power) int {
		return cmp.Or(cmp.Compare(p.Atom, q.Atom), cmp.Compare(p.Halves, q.Halves))
	})
}

func collect(products Sum) (s Sum) {
	slices.SortStableFunc(products, comparePowers)
	for _, p := range products {
		if last := len(s) - 1; last >= 0 && comparePowers(s[last], p) == 0 {
			s[last].Coefficient = s[last].Coefficient.Add(p.Coefficient)
		} else {
			s = append(s, p)
		}
	}
	return slices.DeleteFunc(s, func(p Product) bool {
		least, greatest := p.Coefficient.Signs(number.Number{})
		return least == 0 && greatest == 0
	})
}

// Add returns s + other.
func (s Sum) Add(other Sum) Sum { return collect(slices.Concat(s, other)) }

// Sub returns s − other.
func (s Sum) Sub(other Sum) Sum { return s.Add(other.Scale(number.Int(-1))) }

// Scale returns x·s.
func (s Sum) Scale(x number.Number) Sum { return s.Mul(Constant(x)) }

// Mul returns s·other.
func (s Sum) Mul(other Sum) Sum {
	var products Sum
	for _, p := range s {
		for _, q := range other {
			products = append(products, p.Mul(q))
		}
	}
	return collect(products)
}

// Value returns s if it has no atom.
func (s Sum) Value() (x number.Number, ok bool) {
	if len(s) == 0 {
		return x, true
	}
	return s[0].Coefficient, len(s) == 1 && len(s[0].Powers) == 0
}

// Multiple returns the k for which s − k·other lacks the last product of other that
// s has too.
func (s Sum) Multiple(other Sum) (k number.Number, ok bool) {
	for _, p := range slices.Backward(other) {
		if i, found := slices.BinarySearchFunc(s, p, comparePowers); found && len(p.Powers) > 0 {
			return s[i].Coefficient.Div(p.Coefficient), true
		}
	}
	return k, false
}

// Mul returns p·q.
func (p Product) Mul(q Product) Product {
	all := slices.Concat(p.Powers, q.Powers)
	slices.SortFunc(all, func(a, b Power) int { return cmp.Compare(a.Atom, b.Atom) })
	var powers []Power
	for _, power := range all {
		if last := len(powers) - 1; last >= 0 && powers[last].Atom == power.Atom {
			powers[last].Halves += power.Halves
		} else {
			powers = append(powers, power)
		}
	}
	return Product{p.Coefficient.Mul(q.Coefficient), slices.DeleteFunc(powers, func(a Power) bool { return a.Halves == 0 })}
}

// maxHalves keeps the powers of nested exponents small.
const maxHalves = 1 << 8

// Raise returns p^(numerator/denominator), if each power is then a whole number of
// halves. Unless the exponent is whole, p and its atoms must be positive.
func (p Product) Raise(numerator, denominator int) (raised Product, ok bool) {
	for _, power := range p.Powers {
		halves := power.Halves * numerator
		if halves%denominator != 0 || max(halves, -halves) > maxHalves {
			return raised, false
		}
		if halves != 0 {
			raised.Powers = append(raised.Powers, Power{power.Atom, halves / denominator})
		}
	}
	raised.Coefficient = p.Coefficient.Pow(number.Frac(int64(numerator), int64(denominator)))
	return raised, true
}

// Common returns the powers that every product of s has, with the coefficient 1.
func (s Sum) Common() Product {
	common := Product{Coefficient: number.Int(1)}
	if len(s) < 2 {
		return common
	}
	for _, power := range s[0].Powers {
		lacks := func(p Product) bool { return !slices.Contains(p.Powers, power) }
		if !slices.ContainsFunc(s, lacks) {
			common.Powers = append(common.Powers, power)
		}
	}
	return common
}
