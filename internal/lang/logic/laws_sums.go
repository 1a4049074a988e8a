package logic

import "slices"

func (t *Term) isCount() bool { return t.Op == Sum && t.Body().Op == Indicator }

// isSum includes E, which is a sum with weights.
func (t *Term) isSum() bool { return t.Op == Sum || t.Op == Mean }

// withBody returns a binder like t, on another body.
func (t *Term) withBody(body *Term) *Term { return Bind(t.Op, t.Var, body, t.Over()...) }

// linearity splits a sum at each + and −, and takes out the factors that are the same in all
// its terms.
func linearity(x *Term, _ context) []*Term {
	if !x.isSum() {
		return nil
	}
	var split func(term *Term) *Term
	split = func(term *Term) *Term {
		switch {
		case term.isClosed():
			return times(term, x.length())
		case term.Op == Add, term.Op == Sub:
			return Apply(term.Op, split(term.Args[0]), split(term.Args[1]))
		case term.Op != Mul && term.Op != Div:
		case term.Args[1].isClosed():
			return Apply(term.Op, split(term.Args[0]), term.Args[1])
		case term.Args[0].isClosed() && term.Op == Mul:
			return times(term.Args[0], split(term.Args[1]))
		case term.Args[0].isClosed() && !term.Args[0].is(1):
			return times(term.Args[0], split(Apply(Div, Int(1), term.Args[1])))
		}
		return x.withBody(term)
	}
	instances := []*Term{implies(x.Inhabited(), equal(x, split(x.Body())))}
	if x.Op == Sum {
		instances = append(instances, implies(not(x.Inhabited()), equal(x, Int(0))))
	}
	return instances
}

// termByTerm says that if a sum is at least, or above, a multiple of another over the same
// range, then so is some term.
func termByTerm(x *Term, in context) (instances []*Term) {
	if !x.isSum() {
		return nil
	}
	for _, y := range alongside(x, in.terms) {
		for _, c := range in.multiples(x) {
			for _, d := range append(in.multiples(y), in.coefficients()...) {
				left, right := times(c, x), times(d, y)
				instances = append(instances, implies(x.Inhabited(), x.some(func(j *Term) *Term {
					leftTerm, rightTerm := times(c, x.at(j)), times(d, y.at(j))
					return All(
						implies(atMost(right, left), atMost(rightTerm, leftTerm)),
						implies(below(right, left), below(rightTerm, leftTerm)))
				})))
			}
		}
	}
	return instances
}

// multiples returns 1, and what x is multiplied by among the terms.
func (in context) multiples(x *Term) []*Term {
	factors := []*Term{Int(1)}
	for _, y := range in.terms {
		switch {
		case !x.scene.isWithin(y.scene): // it is from an instance that was made of x
		case y.Op == Mul && y.Args[1].Same(x):
			factors = append(factors, y.Args[0])
		case y.Op == Mul && y.Args[0].Same(x):
			factors = append(factors, y.Args[1])
		case y.Op == Div && y.Args[0].Same(x) && (y.Args[1].Value != nil || in.thorough):
			factors = append(factors, Apply(Div, Int(1), y.Args[1]))
		}
	}
	return factors
}

// coefficients returns the numerals by which the formulas multiply anything.
func (in context) coefficients() (numerals []*Term) {
	for _, t := range in.written {
		if in.thorough && t.Op == Mul && t.Args[0].Op == Numeral && !slices.ContainsFunc(numerals, t.Args[0].Same) {
			numerals = append(numerals, t.Args[0])
		}
	}
	return numerals
}

// someTerm says that some term is at least the mean, and some at most. It also gives the
// least and the greatest term their meaning.
func someTerm(x *Term, _ context) (instances []*Term) {
	compared := func(relation Op, scale *Term) func(*Term) *Term {
		return func(j *Term) *Term { return Apply(relation, times(scale, x.at(j)), x) }
	}
	switch one := Int(1); {
	case x.isCount(): // countedTerm has these
	case x.isSum():
		instances = []*Term{x.some(compared(GreaterEq, x.length())), x.some(compared(LessEq, x.length()))}
	case x.Op == Minimum:
		instances = []*Term{x.some(compared(Equal, one)), x.every(compared(GreaterEq, one))}
	case x.Op == Maximum:
		instances = []*Term{x.some(compared(Equal, one)), x.every(compared(LessEq, one))}
	}
	return x.ifInhabited(instances)
}

// countedTerm is someTerm for a count.
func countedTerm(x *Term, _ context) []*Term {
	if !x.isCount() {
		return nil
	}
	counted := func(j *Term) *Term { return x.at(j).Args[0] }
	return x.ifInhabited([]*Term{
		implies(below(Int(0), x), x.some(counted)),
		implies(below(x, x.length()), not(x.every(counted))),
	})
}

// longerSums says that a sum of terms that are not negative is at least a sum of its first
// terms, and the next one.
func longerSums(x *Term, in context) (instances []*Term) {
	for _, y := range withOtherEnds(x, in.terms) {
		first, last := x.Args[0], x.Args[1]
		next := plus(Apply(Floor, y.Args[1]), Int(1))
		noneNegative := x.every(func(j *Term) *Term { return atMost(Int(0), x.at(j)) })
		instances = append(instances, implies(All(noneNegative, atMost(y.Args[1], last)),
			All(atMost(y, x), implies(between(first, next, last), atMost(plus(y, x.at(next)), x)))))
	}
	return instances
}

func (t *Term) isSumOfNumbers() bool { return t.Op == Sum && t.Var.Sort == Whole }

// upTo returns the sum t with another upper end.
func (t *Term) upTo(last *Term) *Term { return Bind(Sum, t.Var, t.Body(), t.Args[0], last) }

// withOtherEnds returns the sums that differ from x only in their upper ends.
func withOtherEnds(x *Term, terms []*Term) (others []*Term) {
	for _, y := range terms {
		if y != x && x.isSumOfNumbers() && y.isSumOfNumbers() && y.Same(x.upTo(y.Args[1])) {
			others = append(others, y)
		}
	}
	return others
}

// lastTerm splits that off a sum. The sum of the other terms is one that occurs, or at last a new one.
func lastTerm(x *Term, in context) (instances []*Term) {
	if !x.isSumOfNumbers() {
		return nil
	}
	last, shorter := Apply(Floor, x.Args[1]), withOtherEnds(x, in.terms)
	if in.thorough && in.isWritten(x) {
		shorter = append(shorter, x.upTo(minus(last, Int(1))))
	}
	for _, y := range shorter {
		isOneShorter := equal(plus(Apply(Floor, y.Args[1]), Int(1)), last)
		instances = append(instances, implies(isOneShorter, equal(x, plus(y, x.at(last)))))
	}
	return x.ifInhabited(instances)
}

// orderOfSums has a sum or E change places with the sum inside it, if the range of that is fixed.
// The mean of a count is then a sum of probabilities.
func orderOfSums(x *Term, _ context) []*Term {
	if !x.isSum() || x.Body().Op != Sum {
		return nil
	}
	inner := x.Body()
	if !inner.hasFixedRange() {
		return nil
	}
	each := x.withBody(inner.Body())
	if x.Op == Mean && inner.isCount() {
		each = Bind(Pr, x.Var, inner.Body().Args[0], x.Over()...)
	}
	return x.ifInhabited([]*Term{equal(x, inner.withBody(each))})
}

func (t *Term) hasFixedRange() bool {
	return !slices.ContainsFunc(t.Over(), func(end *Term) bool { return !end.isClosed() })
}
