package logic

import (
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
	// comparisons are those of numbers that the formulas and their instances make.
	comparisons []*Term
	// thorough is set once the likelier instances have been tried.
	thorough bool
}

func (in context) isWritten(x *Term) bool { return slices.Contains(in.written, x) }

// Laws are all that an inference may use besides what it cites. docs/proofs.md lists them.
var Laws = []Law{
	{Name: "ranges", instances: ranges},
	{Name: "equal arguments", instances: equalArguments},
	{Name: quotientsLaw, instances: quotients},
	{Name: "rounding", instances: rounding},
	{Name: "roots", instances: roots},
	{Name: "growth", instances: growth},
	{Name: powersLaw, instances: powersOfTwo},
	{Name: "whole exponents", instances: wholeExponents},
	{Name: "whole powers", depth: 2, instances: wholePowers},
	{Name: "logarithms", depth: 3, splits: true, instances: logarithms},
	{Name: "linearity", splits: true, instances: linearity},
	{Name: "term by term", depth: 2, nests: true, instances: termByTerm},
	{Name: "some term", depth: 2, nests: true, instances: someTerm},
	{Name: "counts", depth: maxDepth, instances: countedTerm},
	{Name: "longer sums", depth: 2, instances: longerSums},
	{Name: "last term", instances: lastTerm},
	{Name: "order of sums", depth: 3, splits: true, instances: orderOfSums},
	{Name: "complements", instances: complements},
	{Name: "two events", depth: 3, splits: true, instances: twoEvents},
	{Name: "union bound", instances: unionBound},
	{Name: "implication", depth: 2, instances: implication},
	{Name: "overlap", depth: maxDepth, instances: overlap},
	{Name: "regions", depth: 4, splits: true, instances: regions},
	{Name: "conditioning", depth: 3, instances: conditioning},
	{Name: "total probability", depth: 2, instances: totalProbability},
	{Name: "Markov", depth: 2, instances: markov},
}

const powersLaw, quotientsLaw = "powers of two", "quotients"

// Instances returns what the law says of the closed terms in a condition.
func (l Law) Instances(condition *Term) (instances []*Term) {
	var terms pool
	terms.add(condition)
	for _, x := range terms.list {
		instances = append(instances, l.instances(x, context{terms.list, terms.list, terms.comparisons, true})...)
	}
	return instances
}

const maxLogN = 62

func ranges(x *Term, _ context) []*Term {
	zero, one := Int(0), Int(1)
	if x.Op == Pr {
		return []*Term{implies(x.Inhabited(), between(zero, x, one))}
	}
	if x.isCount() {
		return []*Term{implies(x.Inhabited(), between(zero, x, x.length()))}
	}
	if x.Same(N) {
		return []*Term{between(Int(2), x, powerOfTwo(maxLogN))}
	}
	if x.word == nil {
		return nil
	}
	known := declared(x)
	if known == True {
		return nil
	}
	if x.Budget != nil {
		known = implies(between(one, x.Budget, N), known)
	}
	return []*Term{known}
}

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

func (t *Term) ifInhabited(instances []*Term) []*Term {
	for i, instance := range instances {
		instances[i] = implies(t.Inhabited(), instance)
	}
	return instances
}
