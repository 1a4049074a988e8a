package logic

import (
	"fmt"
	"slices"
)

// All that a linear form is told of products: the sign of p·q is the product of the signs of p
// and q, and a factor that is not 0 cancels against its inverse. That holds for any two
// polynomials, so the choice of them in products.go can leave a line unknown, but cannot make
// one follow.

// lawOfSigns has the weak forms too, which spare Z3 a split at each tie.
const lawOfSigns = `(define-fun signs ((p Real) (q Real) (pq Real)) Bool (and
  (=> (or (and (>= p 0.0) (>= q 0.0)) (and (<= p 0.0) (<= q 0.0))) (>= pq 0.0))
  (=> (or (and (>= p 0.0) (<= q 0.0)) (and (<= p 0.0) (>= q 0.0))) (<= pq 0.0))
  (=> (or (and (> p 0.0) (> q 0.0)) (and (< p 0.0) (< q 0.0))) (> pq 0.0))
  (=> (or (and (> p 0.0) (< q 0.0)) (and (< p 0.0) (> q 0.0))) (< pq 0.0))))
`

// aboutProducts returns the instances of those two laws.
func (l *linearForm) aboutProducts(breadth Breadth) (instances []string) {
	l.declarations.WriteString(lawOfSigns)
	for _, product := range slices.Clone(l.products) {
		if rest, divisors := l.cancelled(single(product)); divisors != nil {
			instances = append(instances, l.unlessZero(divisors, fmt.Sprintf("(= %s %s)", l.real(single(product)), l.real(rest))))
		}
	}
	for i, f := range l.factors {
		if x := firstFactor + rune(i); f.inverse > x {
			instances = append(instances, l.signs(single(monomial(x)), single(monomial(f.inverse))))
		}
	}
	for _, c := range l.choose(breadth) {
		instances = append(instances, l.signs(c.left, c.right))
	}
	for i := 0; i < len(l.products); i++ { // the list grows
		factors := []rune(l.products[i])
		instances = append(instances, l.signs(single(monomial(factors[:1])), single(monomial(factors[1:]))))
	}
	return instances
}

func (l *linearForm) real(p polynomial) string { return l.sum(p, Real) }

func (l *linearForm) signs(p, q polynomial) string {
	product, divisors := l.cancelled(p.times(q))
	return l.unlessZero(divisors, fmt.Sprintf("(signs %s %s %s)", l.real(p), l.real(q), l.real(product)))
}

// cancelled returns what p equals unless one of the divisors is 0.
func (l *linearForm) cancelled(p polynomial) (rest polynomial, divisors []rune) {
	rest = polynomial{}
	for product, coefficient := range p {
		left := product
		for _, x := range product {
			inverse := l.factor(x).inverse
			if inverse < x {
				continue // each pair is met at its first
			}
			if shorter, divides := left.over(monomial([]rune{x, inverse})); divides {
				left, divisors = shorter, append(divisors, x)
			}
		}
		rest.addTerm(left, coefficient)
	}
	slices.Sort(divisors)
	return rest, slices.Compact(divisors)
}

func (l *linearForm) unlessZero(divisors []rune, instance string) string {
	for _, x := range divisors {
		instance = fmt.Sprintf("(or (= %s 0.0) %s)", l.real(single(monomial(x))), instance)
	}
	return instance
}
