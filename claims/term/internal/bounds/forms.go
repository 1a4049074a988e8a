package bounds

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/algebra"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// An interval forgets that two subterms move together, so it never shows a tie. The
// form of a node is the node multiplied out, in which equal terms have cancelled. It
// equals the node wherever the node is defined, and is used only there.

const maxProducts, maxExpandedPower = 48, 8

// Identical reports whether two formulas in n, t and one variable multiply out to the same form.
func Identical(a, b *tree.Expr) bool {
	const lastScale = 62
	e := newEncloser(a.Scope.Words, lemma.Claim{})
	e.variables = []*node{e.add(&node{depth: caseDepth, value: interval.Ints(0, lastScale)})}
	difference, isConstant := e.form(e.number(a)).Sub(e.form(e.number(b))).Value()
	whole, isWhole := difference.Whole()
	return isConstant && isWhole && whole == 0
}

func (e *encloser) form(x *node) algebra.Sum {
	if !x.hasForm {
		form, ok := e.expand(x)
		isBroken := func(p algebra.Product) bool { return !Around(p.Coefficient).Defined() }
		if !ok || len(form) > maxProducts || slices.ContainsFunc(form, isBroken) {
			form = algebra.Atom(x.id)
		}
		x.form, x.hasForm = form, true
	}
	return x.form
}

func (e *encloser) expand(x *node) (form algebra.Sum, ok bool) {
	if len(x.args) == 0 {
		return nil, false
	}
	first, last := e.form(x.args[0]), e.form(x.args[len(x.args)-1])
	switch x.op {
	case tree.Add:
		return first.Add(last), true
	case tree.Sub:
		return first.Sub(last), true
	case tree.Neg:
		return first.Scale(number.Int(-1)), true
	case tree.Mul:
		return first.Mul(last), true
	case tree.Div:
		inverse, ok := e.power(x.args[1], -2)
		return first.Mul(inverse), ok
	case tree.Sqrt:
		return e.power(x.args[0], 1)
	case tree.Pow:
		return e.expandPower(x.args[0], x.args[1])
	case tree.Log:
		return e.expandLog(x)
	case tree.Ln:
		return e.form(e.apply(tree.Log, x.args[0])).Scale(number.Int(2).Ln()), true
	case tree.Binom:
		return expandBinom(first, last)
	case tree.Ceil, tree.Floor:
		rounding := e.add(&node{value: interval.Ints(0, 1)})
		return first.Add(algebra.Atom(rounding.id).Scale(number.Int(map[tree.Op]int{tree.Ceil: 1, tree.Floor: -1}[x.op]))), true
	}
	return nil, false
}

func expandBinom(x, k algebra.Sum) (form algebra.Sum, ok bool) {
	value, constant := k.Value()
	factors, whole := value.Whole()
	if !constant || !whole || factors < 0 || factors > maxExpandedPower {
		return nil, false
	}
	form = algebra.Constant(number.Int(1))
	for i := int64(0); i < factors && len(form) <= maxProducts; i++ {
		form = form.Mul(x.Sub(algebra.Constant(number.Int(i)))).Scale(number.Frac(1, i+1))
	}
	return form, true
}

// positiveProduct returns the form if it is one product, of positive atoms.
func (e *encloser) positiveProduct(form algebra.Sum) (p algebra.Product, ok bool) {
	if len(form) != 1 || !Around(form[0].Coefficient).Positive() {
		return p, false
	}
	mayBeZero := func(power algebra.Power) bool { return !e.eval(e.nodes[power.Atom]).Positive() }
	return form[0], !slices.ContainsFunc(form[0].Powers, mayBeZero)
}

// power returns the form of x^(halves/2).
func (e *encloser) power(x *node, halves int) (form algebra.Sum, ok bool) {
	base := e.form(x)
	if halves%2 != 0 {
		if _, positive := e.positiveProduct(base); !positive {
			return nil, false
		}
	}
	if len(base) > 1 && halves > 0 && halves <= 2*maxExpandedPower {
		for form = base; halves > 2 && len(form) <= maxProducts; halves -= 2 {
			form = form.Mul(base)
		}
		return form, true
	}
	if len(base) != 1 {
		base = algebra.Atom(x.id)
	}
	raised, ok := base[0].Raise(halves, 2)
	return algebra.Sum{raised}, ok
}

func (e *encloser) expandPower(base, exponent *node) (form algebra.Sum, ok bool) {
	if k, constant := e.form(exponent).Value(); constant {
		halves, whole := k.Add(k).Whole()
		if !whole || max(halves, -halves) > 2*syntax.MaxExponent {
			return nil, false
		}
		return e.power(base, int(halves))
	}
	b, constant := e.form(base).Value()
	if !constant || !Around(b).Positive() {
		return nil, false
	}
	if two, _ := b.Whole(); two == 2 && exponent.op == tree.Log {
		return e.form(exponent.args[0]), true
	}
	// 2^(i + 1) is 2·2^i.
	if exponent.op != tree.Add && exponent.op != tree.Sub {
		return nil, false
	}
	shift, constant := e.form(exponent).Sub(e.form(exponent.args[0])).Value()
	return e.form(e.apply(tree.Pow, base, exponent.args[0])).Scale(b.Pow(shift)), constant
}

func (e *encloser) expandLog(x *node) (form algebra.Sum, ok bool) {
	p, ok := e.positiveProduct(e.form(x.args[0]))
	if !ok {
		return nil, false
	}
	form = algebra.Constant(p.Coefficient.Log())
	for _, power := range p.Powers {
		log := e.apply(tree.Log, e.nodes[power.Atom])
		form = form.Add(algebra.Atom(log.id).Scale(number.Frac(int64(power.Halves), 2)))
	}
	return form, true
}

// bounder compiles a form, with a common factor taken out so that it occurs once.
func (e *encloser) bounder(form algebra.Sum) func() interval.Interval {
	if common := form.Common(); len(common.Powers) > 0 {
		if inverse, ok := common.Raise(-1, 1); ok {
			factor, rest := e.bounder(algebra.Sum{common}), e.bounder(form.Mul(algebra.Sum{inverse}))
			return func() interval.Interval { return factor().Mul(rest()) }
		}
	}
	type factor struct {
		atom     *node
		exponent interval.Interval
	}
	coefficients, factors := make([]interval.Interval, len(form)), make([][]factor, len(form))
	for i, p := range form {
		coefficients[i] = Around(p.Coefficient)
		for _, power := range p.Powers {
			factors[i] = append(factors[i], factor{e.nodes[power.Atom], Around(number.Frac(int64(power.Halves), 2))})
		}
	}
	return func() interval.Interval {
		sum := interval.Ints(0, 0)
		for i, product := range coefficients {
			for _, f := range factors[i] {
				e.pay()
				product = product.Mul(e.eval(f.atom).Pow(f.exponent))
			}
			sum = sum.Add(product)
		}
		return sum
	}
}

// fact says that one node is at most another, wherever the answer matters.
type fact struct{ small, large *node }

// using bounds a form as a multiple of the gap of a fact, which is not negative, plus
// the rest. It returns nil if the two have nothing in common.
func (e *encloser) using(form algebra.Sum, f fact) func() interval.Interval {
	gap := e.form(f.large).Sub(e.form(f.small))
	k, ok := form.Multiple(gap)
	if !ok {
		return nil
	}
	multiple, boundGap, boundRest := Around(k), e.bounder(gap), e.bounder(form.Sub(gap.Scale(k)))
	return func() interval.Interval { return boundGap().Max(interval.Ints(0, 0)).Mul(multiple).Add(boundRest()) }
}

// sharpen lets a sum that seems to reach 0 use its form, and t ≤ n. Otherwise
// 1/(n − t + 1) would never be seen to be defined.
func (e *encloser) sharpen(x *node) {
	form := e.form(x)
	isItself := func(p algebra.Product) bool {
		return slices.ContainsFunc(p.Powers, func(power algebra.Power) bool { return power.Atom == x.id })
	}
	if slices.ContainsFunc(form, isItself) {
		return
	}
	plain, expanded, belowN := x.bound, e.bounder(form), e.using(form, fact{e.t, e.n})
	x.bound = func() interval.Interval {
		value := plain()
		if !value.Defined() || value.Positive() || value.Neg().Positive() {
			return value
		}
		if belowN != nil {
			value = value.Narrow(belowN())
		}
		return value.Narrow(expanded())
	}
}

// signsByRatio returns the signs that left − right can have by a fact, if all four are
// positive products and left/right is a constant times a power of small/large.
func (e *encloser) signsByRatio(left, right *node, f fact) (least, greatest int) {
	ratio := func(x, y *node) (algebra.Product, bool) {
		p, numeratorOK := e.positiveProduct(e.form(x))
		q, denominatorOK := e.positiveProduct(e.form(y))
		inverse, inverseOK := q.Raise(-1, 1)
		product := p.Mul(inverse)
		return product, numeratorOK && denominatorOK && inverseOK && len(product.Powers) > 0
	}
	asked, askedOK := ratio(left, right)
	known, knownOK := ratio(f.small, f.large)
	if !askedOK || !knownOK {
		return -1, 1
	}
	numerator, denominator := asked.Powers[0].Halves, known.Powers[0].Halves
	if denominator < 0 {
		numerator, denominator = -numerator, -denominator
	}
	raised, ok := known.Raise(numerator, denominator)
	if !ok || !slices.Equal(raised.Powers, asked.Powers) {
		return -1, 1
	}
	least, greatest = asked.Coefficient.Signs(raised.Coefficient)
	if numerator > 0 {
		return -1, greatest
	}
	return least, 1
}
