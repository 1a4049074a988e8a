package logic

import (
	"math/big"
	"slices"
)

// Law is something that is known of the terms which the solver does not understand. A wrong
// law proves anything, so the tests give instances of each to the engines.
type Law struct {
	Name string
	// depth is the first at which it is applied. Those that bring in witnesses come late.
	depth int
	// nests is set if it is also applied to what has the witness of a law in it.
	nests bool
	// splits is set if the terms that it brings in need no laws with witnesses.
	splits bool
	// instances returns what it says of x.
	instances func(x *Term, in context) []*Term
}

// context is what a law may compare a term with.
type context struct {
	// terms are all that occur beside it, and written those of the formulas themselves.
	terms, written []*Term
	// thorough is set once the likelier instances have been tried.
	thorough bool
}

// Laws are all that an inference may use besides what it cites. docs/proofs.md lists them.
var Laws = []Law{
	{Name: "ranges", instances: ranges},
	{Name: "equal arguments", instances: equalArguments},
	{Name: "quotients", instances: quotients},
	{Name: "rounding", instances: rounding},
	{Name: "roots", instances: roots},
	{Name: "growth", instances: growth},
	{Name: powersLaw, instances: powersOfTwo},
	{Name: "linearity", splits: true, instances: linearity},
	{Name: "term by term", depth: 2, nests: true, instances: termByTerm},
	{Name: "some term", depth: 2, nests: true, instances: someTerm},
	{Name: "counts", depth: maxDepth, instances: countedTerm},
	{Name: "longer sums", depth: 2, instances: longerSums},
	{Name: "complements", instances: complements},
	{Name: "union bound", instances: unionBound},
	{Name: "implication", depth: 2, instances: implication},
	{Name: "overlap", depth: maxDepth, instances: overlap},
	{Name: "total probability", depth: 2, instances: totalProbability},
}

const powersLaw = "powers of two"

// Instances returns what the law says of the closed terms in a condition.
func (l Law) Instances(condition *Term) (instances []*Term) {
	var terms pool
	terms.add(condition)
	for _, x := range terms.list {
		instances = append(instances, l.instances(x, context{terms.list, terms.list, true})...)
	}
	return instances
}

const maxLogN = 62

func powerOfTwo(k int) *Term {
	return Number(new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(k))))
}

func ranges(x *Term, _ context) []*Term {
	zero, one := Int(0), Int(1)
	if x.Op == Pr {
		return []*Term{implies(x.Inhabited(), between(zero, x, one))}
	}
	if x.isCount() {
		return []*Term{implies(x.Inhabited(), between(zero, x, x.length()))}
	}
	if x.Op != Notion {
		return nil
	}
	ofRun := func(name string, args ...*Term) *Term { return NewNotion(name, Whole, x.Budget, x.R, args...) }
	var known *Term
	switch x.Name {
	case "n":
		known = between(Int(2), x, powerOfTwo(maxLogN))
	case "image_size", "components", "max_rho", "rho":
		known = between(one, x, N)
	case "sigma", "type", "surrogate_size":
		known = between(zero, x, N)
	case "type_size":
		known = between(zero, x, N)
		if h := x.Args[0]; h.Op == Notion && h.Name == "type" {
			known = between(one, x, N)
		}
	case "opt", "queries", "rounds":
		known = atMost(zero, x)
	case "pr_epoch", "pr_success", "pr_begins":
		known = between(zero, x, one)
	case "cap", "arrival":
		known = atMost(one, x)
	case "top_box":
		known = between(Int(-1), x, Apply(Ceil, Apply(Log, x.Budget)))
	case "time":
		known = between(one, x, x.Budget)
	case "roots":
		known = between(one, x, ofRun("time"))
	case "last":
		known = All(between(one, x, ofRun("roots")), atMost(one, ofRun("reach", x)))
	case "merges", "reach":
		known = between(zero, x, ofRun("time"))
	default:
		return nil
	}
	if x.Budget != nil {
		known = implies(between(one, x.Budget, N), known)
	}
	return []*Term{known}
}

func (t *Term) isCount() bool { return t.Op == Sum && t.Body().Op == Indicator }

// equalArguments says that the solver's unknowns stand for functions.
func equalArguments(x *Term, in context) (instances []*Term) {
	if !x.isCall() || x.Op.isQuantifier() || x.Op == Log || x.Op == Min || x.Op == Max || x.isProduct() {
		return nil // other laws, or the solver, know all of these
	}
	function, args := x.asCall()
	for _, y := range in.terms[:slices.Index(in.terms, x)] {
		if y.Op != x.Op || y.Name != x.Name {
			continue
		}
		if other, otherArgs := y.asCall(); other == function {
			if same := mayBeEqual(args, otherArgs); same != nil {
				instances = append(instances, implies(same, sameValue(x, y)))
			}
		}
	}
	return instances
}

// mayBeEqual says that two lists are equal, or is nil if nothing could show that.
func mayBeEqual(xs, ys []*Term) *Term {
	all := True
	for i, x := range xs {
		switch y := ys[i]; {
		case x.Same(y):
		case x.Sort == Ordering, x.Op == Numeral && y.Op == Numeral:
			return nil
		default:
			all = All(all, sameValue(x, y))
		}
	}
	return all
}

func sameValue(x, y *Term) *Term {
	if x.Sort == Truth {
		return All(implies(x, y), implies(y, x))
	}
	return equal(x, y)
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

// alongside returns the other binders of x's kind that have its range, or its condition.
func alongside(x *Term, terms []*Term) (others []*Term) {
	over := func(t *Term) *Term { return finish(&Term{Op: t.Op, Var: t.Var, Args: t.Over()}) }
	for _, y := range terms {
		if y.Op == x.Op && y != x && over(x).Same(over(y)) {
			others = append(others, y)
		}
	}
	return others
}

func complements(x *Term, in context) (instances []*Term) {
	if x.Op != Pr {
		return nil
	}
	complement := Bind(Pr, x.Var, not(x.Body()), x.Over()...)
	if slices.ContainsFunc(in.terms, complement.Same) {
		instances = append(instances, implies(x.Inhabited(), equal(plus(x, complement), Int(1))))
	}
	return instances
}

func unionBound(x *Term, in context) []*Term {
	if x.Op != Pr || x.Body().Op != Exists {
		return nil
	}
	event := x.Body()
	if slices.ContainsFunc(event.Over(), func(end *Term) bool { return !end.isClosed() }) {
		return nil
	}
	each := Bind(Pr, x.Var, event.Body(), x.Over()...)
	sum := Bind(Sum, event.Var, each, event.Over()...)
	if x.Args[0] != True && !slices.ContainsFunc(in.terms, sum.Same) {
		return nil // it would seldom help, and bring in many terms
	}
	return []*Term{implies(x.Inhabited(), atMost(x, sum))}
}

// linearity splits a sum at each + and −, and takes out the factors that are the same in all
// its terms.
func linearity(x *Term, _ context) []*Term {
	if x.Op != Sum {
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
		return Bind(Sum, x.Var, term, x.Over()...)
	}
	return []*Term{implies(x.Inhabited(), equal(x, split(x.Body()))), implies(not(x.Inhabited()), equal(x, Int(0)))}
}

// termByTerm says that if a sum is at least, or above, a multiple of another over the same
// range, then so is some term.
func termByTerm(x *Term, in context) (instances []*Term) {
	if x.Op != Sum {
		return nil
	}
	for _, y := range alongside(x, in.terms) {
		for _, c := range multiples(x, in.terms) {
			for _, d := range append(multiples(y, in.terms), in.coefficients()...) {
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
func multiples(x *Term, terms []*Term) []*Term {
	factors := []*Term{Int(1)}
	for _, y := range terms {
		switch {
		case y.Op == Mul && y.Args[1].Same(x):
			factors = append(factors, y.Args[0])
		case y.Op == Mul && y.Args[0].Same(x):
			factors = append(factors, y.Args[1])
		case y.Op == Div && y.Args[0].Same(x) && y.Args[1].Value != nil:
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
	case x.Op == Sum:
		instances = []*Term{x.some(compared(GreaterEq, x.length())), x.some(compared(LessEq, x.length()))}
	case x.Op == Mean:
		instances = []*Term{x.some(compared(GreaterEq, one)), x.some(compared(LessEq, one))}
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

func (t *Term) ifInhabited(instances []*Term) []*Term {
	for i, instance := range instances {
		instances[i] = implies(t.Inhabited(), instance)
	}
	return instances
}

// longerSums says that a sum of terms that are not negative is at least a sum of its first
// terms, and the next one.
func longerSums(x *Term, in context) (instances []*Term) {
	if x.Op != Sum || x.Var.Sort != Whole {
		return nil
	}
	first, last := x.Args[0], x.Args[1]
	for _, y := range in.terms {
		if y == x || y.Op != Sum || y.Var.Sort != Whole || !y.Same(Bind(Sum, x.Var, x.Body(), first, y.Args[1])) {
			continue
		}
		next := plus(Apply(Floor, y.Args[1]), Int(1))
		noneNegative := x.every(func(j *Term) *Term { return atMost(Int(0), x.at(j)) })
		instances = append(instances, implies(All(noneNegative, atMost(y.Args[1], last)),
			All(atMost(y, x), implies(between(first, next, last), atMost(plus(y, x.at(next)), x)))))
	}
	return instances
}

// implication says that an event which is likelier than another happens without it on some
// ordering. The other may be the event that never happens.
func implication(x *Term, in context) (instances []*Term) {
	if x.Op != Pr {
		return nil
	}
	if x.Args[0] == True {
		instances = append(instances, implies(below(Int(0), x), x.some(x.at)))
	}
	for _, y := range alongside(x, in.terms) {
		instances = append(instances, implies(below(y, x), x.some(func(r *Term) *Term { return All(x.at(r), not(y.at(r))) })))
	}
	return x.ifInhabited(instances)
}

// overlap is implication for complements. Two events happen together on some ordering if their
// probabilities add up to more than 1, and fail together if to less.
func overlap(x *Term, in context) []*Term {
	if x.Op != Pr {
		return nil
	}
	fails := func(r *Term) *Term { return not(x.at(r)) }
	instances := []*Term{implies(below(x, Int(1)), x.some(fails))}
	for _, y := range alongside(x, in.terms) {
		if x.id < y.id && y.scene == nil {
			instances = append(instances,
				implies(below(Int(1), plus(x, y)), x.some(func(r *Term) *Term { return All(x.at(r), y.at(r)) })),
				implies(below(plus(x, y), Int(1)), x.some(func(r *Term) *Term { return All(fails(r), not(y.at(r))) })))
		}
	}
	return x.ifInhabited(instances)
}

// totalProbability says that Pr[P] is an average of Pr[P | Q], if Q only fixes what R shows.
// So some R has that much, and some outside any event B has Pr[P] − Pr[B]. In the same way
// Pr[P | Q] is an average of Pr[P | Q′ and Q].
func totalProbability(x *Term, in context) []*Term {
	if x.Op != Pr {
		return nil
	}
	r := x.fixedBy()
	if r == nil || x.Body().Has(r.Same) {
		return nil
	}
	var instances []*Term
	average := func(condition *Term) (mean *Term, occurs bool) {
		mean = Bind(Pr, x.Var, x.Body(), condition)
		if !slices.ContainsFunc(in.terms, mean.Same) {
			return nil, false
		}
		instances = append(instances,
			mean.some(func(other *Term) *Term { return atMost(mean, x.replacing(r, other)) }),
			mean.some(func(other *Term) *Term { return atMost(x.replacing(r, other), mean) }))
		return mean, true
	}
	if condition := x.Args[0]; condition.Op == And {
		average(condition.Args[0])
		average(condition.Args[1])
	}
	whole, occurs := average(True)
	if !occurs {
		return instances
	}
	for _, bad := range alongside(whole, in.terms) {
		instances = append(instances, implies(below(bad, whole), whole.some(func(other *Term) *Term {
			return All(not(bad.at(other)), atMost(minus(whole, bad), x.replacing(r, other)))
		})))
	}
	return instances
}
