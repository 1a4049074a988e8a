package logic

import "slices"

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
