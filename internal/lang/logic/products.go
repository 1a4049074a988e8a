package logic

import (
	"maps"
	"slices"
)

// The choice of the products whose signs a linear form is told. As on paper, a comparison is
// multiplied by what turns one of its terms into a term that occurs elsewhere.

// Breadth says how many products are chosen.
type Breadth int

// The breadths, from the quickest on.
const (
	// Narrow multiplies each comparison by what suits it.
	Narrow Breadth = iota
	// Broad multiplies every comparison by what suits any one of them.
	Broad
	// Distant also aims at parts of monomials, and at those that are one product away.
	Distant
)

// Breadths lists them all.
var Breadths = []Breadth{Narrow, Broad, Distant}

// Limits on the products that are considered, and on those that are chosen.
const maxConsidered, maxChosen = 40_000, 1500

// product is left times right, with inverses cancelled.
type product struct{ left, right, value polynomial }

type monomialSet map[monomial]bool

func (l *linearForm) choose(breadth Breadth) []product {
	l.deriveComparisons(breadth)
	known := l.known()
	var chosen []product
	switch breadth {
	case Narrow:
		chosen = l.aimedAt(known)
	case Broad:
		chosen = l.everyComparisonTimes(l.multipliers(known))
	case Distant:
		near := maps.Clone(known)
		for _, c := range withFewNew(l.aimedAt(known), known, 1) {
			near.add(c.value)
		}
		for m := range known {
			for i := range m { // what is left after each factor, as x³, x² and x of x⁴
				near[m[i:]] = true
			}
		}
		chosen = l.aimedAt(near)
	}
	chosen = linked(slices.Concat(l.squares(), withFewNew(l.pairs(), known, 0), chosen), known)
	slices.SortStableFunc(chosen, func(a, b product) int { return a.right.degree() - b.right.degree() })
	return chosen[:min(len(chosen), maxChosen)]
}

// deriveComparisons adds those that a proof may pass through, though no line has them.
func (l *linearForm) deriveComparisons(breadth Breadth) {
	for _, p := range slices.Clone(l.compared) {
		rest, _ := l.cancelled(p)
		l.noteCompared(rest)
		if breadth == Distant && l.isWhole(p) { // p > 0 is then p − 1 ≥ 0
			l.noteCompared(p.plus(single("")))
			l.noteCompared(p.minus(single("")))
		}
	}
	nonlinear := slices.DeleteFunc(slices.Clone(l.compared), func(p polynomial) bool { return p.degree() == 1 })
	for i, p := range nonlinear {
		l.noteRatios(p)
		for _, q := range nonlinear[:i] {
			for _, m := range p.monomials() {
				if m.degree() == 1 && q[m] != nil { // two bounds on one number
					l.noteRatios(p.scaled(q[m]).minus(q.scaled(p[m])))
				}
			}
		}
	}
}

func (l *linearForm) noteRatios(p polynomial) {
	terms := p.monomials()
	for i, a := range terms {
		for _, b := range terms[:i] {
			l.noteCompared(l.ratio(polynomial{a: p[a], b: p[b]}))
		}
	}
}

// ratio returns what decides the sign of a sum of two terms: x/a − 2x/b gives b − 2a. It is 0
// unless that is linear, and the terms have a factor in common.
func (l *linearForm) ratio(p polynomial) polynomial {
	terms := p.monomials()
	a, b := terms[0], terms[1]
	for _, x := range terms[0] {
		if rest, isShared := b.over(monomial(x)); isShared {
			a, _ = a.over(monomial(x))
			b = rest
		}
	}
	if a == terms[0] || p[terms[0]].Sign() == p[terms[1]].Sign() {
		return nil
	}
	reduced := polynomial{a: p[terms[0]], b: p[terms[1]]}
	for _, x := range a + b {
		if inverse := l.factor(x).inverse; inverse != 0 && inverse < x {
			reduced, _ = l.cancelled(reduced.times(single(monomial(inverse))))
		}
	}
	if reduced.degree() > 1 {
		return nil
	}
	return reduced.primitive()
}

func (s monomialSet) add(p polynomial) {
	for m := range p {
		s[m] = true
	}
}

// known returns 1, each factor, and the monomials that are compared.
func (l *linearForm) known() monomialSet {
	known := monomialSet{"": true}
	for i := range l.factors {
		known[monomial(firstFactor+rune(i))] = true
	}
	for _, p := range l.compared {
		known.add(p)
	}
	return known
}

// consider adds a product to a list that has room for it.
func (l *linearForm) consider(list []product, left, right polynomial) []product {
	if len(list) == maxConsidered {
		return list
	}
	value, _ := l.cancelled(left.times(right))
	return append(list, product{left, right, value})
}

// turning returns the monomials that turn one of the parts into one of the targets.
func (l *linearForm) turning(parts []monomial, targets monomialSet) []monomial {
	found := monomialSet{}
	for _, part := range parts {
		for target := range targets {
			if m, exists := l.quotient(target, part); exists && m != "" {
				found[m] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(found))
}

// quotient exists if each factor of the divisor is one of m, or has an inverse.
func (l *linearForm) quotient(m, divisor monomial) (_ monomial, exists bool) {
	for _, x := range divisor {
		if rest, divides := m.over(monomial(x)); divides {
			m = rest
		} else if inverse := l.factor(x).inverse; inverse != 0 {
			m = m.times(monomial(inverse))
		} else {
			return "", false
		}
	}
	return m, true
}

// aimedAt leaves out the constant of a comparison, which any monomial turns into itself.
func (l *linearForm) aimedAt(targets monomialSet) (list []product) {
	for _, p := range l.compared {
		parts := slices.DeleteFunc(p.monomials(), func(m monomial) bool { return m == "" })
		for _, m := range l.turning(parts, targets) {
			list = l.consider(list, p, single(m))
		}
	}
	return list
}

func (l *linearForm) multipliers(known monomialSet) []monomial {
	parts := monomialSet{}
	for _, p := range l.compared {
		parts.add(p)
	}
	return l.turning(slices.Collect(maps.Keys(parts)), known)
}

func (l *linearForm) everyComparisonTimes(multipliers []monomial) (list []product) {
	for _, m := range multipliers {
		for _, p := range l.compared {
			list = l.consider(list, p, single(m))
		}
	}
	return list
}

// pairs multiplies two linear comparisons, as in (t − 1)(n − t) ≥ 0 or (n − t)² ≥ 0.
func (l *linearForm) pairs() (list []product) {
	linear := slices.DeleteFunc(slices.Clone(l.compared), func(p polynomial) bool { return p.degree() > 1 })
	for i, p := range linear {
		for _, q := range linear[:i+1] {
			list = l.consider(list, p, q)
		}
	}
	return list
}

// squares completes the square in each factor that a comparison has squared.
func (l *linearForm) squares() (list []product) {
	for _, p := range l.compared {
		for i := range l.factors {
			if x := firstFactor + rune(i); p[monomial([]rune{x, x})] != nil {
				list = l.consider(list, p.derivative(x), p.derivative(x))
			}
		}
	}
	return list
}

func withFewNew(list []product, known monomialSet, most int) []product {
	return slices.DeleteFunc(list, func(c product) bool {
		unknown := slices.DeleteFunc(c.value.monomials(), func(m monomial) bool { return known[m] })
		return len(unknown) > most
	})
}

// linked drops each product with a monomial that nothing else has, as it would seldom matter.
// The multiplier is no such monomial, since its sign is known.
func linked(list []product, known monomialSet) []product {
	for before := -1; before != len(list); {
		before = len(list)
		uses := map[monomial]int{}
		for _, c := range list {
			for m := range c.value {
				uses[m]++
			}
		}
		list = slices.DeleteFunc(list, func(c product) bool {
			for m := range c.value {
				if uses[m] == 1 && !known[m] && c.right[m] == nil {
					return true
				}
			}
			return false
		})
	}
	return list
}
