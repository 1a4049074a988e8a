package logic

import "slices"

func complements(x *Term, in context) (instances []*Term) {
	if x.Op != Pr {
		return nil
	}
	complement := x.withBody(not(x.Body()))
	if slices.ContainsFunc(in.terms, complement.Same) {
		instances = append(instances, implies(x.Inhabited(), equal(plus(x, complement), Int(1))))
	}
	return instances
}

// twoEvents relates "P and Q" and "P or Q" to P and to Q, and so on down.
func twoEvents(x *Term, in context) []*Term {
	if x.Op != Pr {
		return nil
	}
	var p, q *Term
	switch event := x.Body(); event.Op {
	case Not:
		opposite := x.withBody(event.Args[0])
		if opposite.Body().Op.isConnective() {
			return append(twoEvents(opposite, in), implies(x.Inhabited(), equal(plus(x, opposite), Int(1))))
		}
		return nil
	case And, Or:
		p, q = event.Args[0], event.Args[1]
	case Implies:
		p, q = not(event.Args[0]), event.Args[1]
	default:
		return nil
	}
	first, second, both, either := x.withBody(p), x.withBody(q), x.withBody(All(p, q)), x
	if x.Body().Op == And {
		either = x.withBody(Apply(Or, p, q))
	}
	known := All(equal(plus(both, either), plus(first, second)), atMost(both, first), atMost(both, second))
	return slices.Concat([]*Term{implies(x.Inhabited(), known)}, twoEvents(first, in), twoEvents(second, in))
}

func (o Op) isConnective() bool { return o == And || o == Or || o == Implies }

func unionBound(x *Term, in context) []*Term {
	if x.Op != Pr || x.Body().Op != Exists {
		return nil
	}
	event := x.Body()
	if !event.hasFixedRange() {
		return nil
	}
	sum := Bind(Sum, event.Var, x.withBody(event.Body()), event.Over()...)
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
		instances = append(instances, x.happensIfLikely())
	}
	for _, y := range alongside(x, in.terms) {
		instances = append(instances, implies(below(y, x), x.some(func(r *Term) *Term { return All(x.at(r), not(y.at(r))) })))
	}
	return x.ifInhabited(instances)
}

func (t *Term) happensIfLikely() *Term { return implies(below(Int(0), t), t.some(t.at)) }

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

// The events that divide the orderings into regions. Implication and overlap deal with fewer.
const leastEvents, mostEvents = 3, 4

// regions divides the orderings by which of some events happen. Each event is as likely as its
// regions together, and a region with no ordering in it has the probability 0.
func regions(x *Term, in context) (instances []*Term) {
	if x.Op != Pr {
		return nil
	}
	events := eventsFrom(x, in.terms)
	if len(events) < leastEvents {
		return nil
	}
	all, within := Int(0), slices.Repeat([]*Term{Int(0)}, len(events))
	for happening := range 1 << len(events) {
		region := func(r *Term) *Term {
			condition := True
			for i, event := range events {
				if happens := event.at(r); happening>>i&1 == 1 {
					condition = All(condition, happens)
				} else {
					condition = All(condition, not(happens))
				}
			}
			return condition
		}
		r := NewVariable(x.Var.Name, Ordering)
		chance := Bind(Pr, r, region(r), x.allows(r))
		instances, all = append(instances, implies(below(Int(0), chance), x.some(region))), plus(all, chance)
		for i := range events {
			if happening>>i&1 == 1 {
				within[i] = plus(within[i], chance)
			}
		}
	}
	for i, event := range events {
		instances = append(instances, equal(event, within[i]))
	}
	return x.ifInhabited(append(instances, equal(all, Int(1))))
}

// eventsFrom returns the first few probabilities under one condition, if x is the first of them.
// It leaves out the complement of an earlier one.
func eventsFrom(x *Term, terms []*Term) (events []*Term) {
	others := alongside(x, terms)
	if len(others) == 0 || slices.Index(terms, others[0]) < slices.Index(terms, x) {
		return nil
	}
	events = []*Term{x}
	for _, y := range others {
		if len(events) < mostEvents && y.scene == nil && !slices.ContainsFunc(events, y.withBody(not(y.Body())).Same) {
			events = append(events, y)
		}
	}
	return events
}

// conditioning is the definition of Pr[P | Q], by which that is 0 unless P and Q happen together.
// The product is brought in only if Q is also part of an event with no condition.
func conditioning(x *Term, in context) (instances []*Term) {
	if x.Op != Pr || x.Args[0] == True {
		return nil
	}
	if in.isWritten(x) {
		instances = append(instances, x.happensIfLikely())
	}
	condition, both := Bind(Pr, x.Var, x.Args[0], True), Bind(Pr, x.Var, All(x.Body(), x.Args[0]), True)
	hasCondition := func(y *Term) bool {
		return y.Op == Pr && y.Args[0] == True && y.Body().Has(func(part *Term) bool {
			return part.Sort == Truth && (y.withBody(part).Same(condition) || y.withBody(not(part)).Same(condition))
		})
	}
	if slices.ContainsFunc(in.terms, hasCondition) {
		instances = append(instances, All(below(Int(0), condition), equal(both, times(x, condition))))
	}
	return x.ifInhabited(instances)
}

// markov says that a·Pr[X ≥ a] ≤ E[X] if X is never negative.
func markov(x *Term, in context) []*Term {
	if x.Op != Pr {
		return nil
	}
	var quantity, bound *Term
	switch event := x.Body(); event.Op {
	case GreaterEq, Greater:
		quantity, bound = event.Args[0], event.Args[1]
	case LessEq, Less:
		quantity, bound = event.Args[1], event.Args[0]
	default:
		return nil
	}
	mean := Bind(Mean, x.Var, quantity, x.Over()...)
	if !bound.isClosed() || !slices.ContainsFunc(in.terms, mean.Same) {
		return nil
	}
	mayBeNegative := mean.some(func(r *Term) *Term { return below(mean.at(r), Int(0)) })
	return x.ifInhabited([]*Term{Apply(Or, mayBeNegative, atMost(times(bound, x), mean))})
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
