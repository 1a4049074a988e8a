package logic

import (
	"errors"
	"slices"
)

// An induction turns a statement into two, its base and its step, which together imply it. Both
// keep its hypotheses, and have what tells them apart as a premise of their conclusion. So
// hypotheses that cannot hold at the first query are no contradiction.

// ByQueries returns the two parts of an induction on the competitor's queries. The step may assume
// the conclusion before the latest query only if the hypotheses held there too.
func (s Statement) ByQueries() (base, step Statement, err error) {
	if s.looksBack() {
		return base, step, errors.New("an induction on the queries cannot be about before")
	}
	base, step = s, s
	base.Conclusion = implies(equal(s.time(), Int(1)), s.Conclusion)
	step.Conclusion = implies(All(below(Int(1), s.time()), s.claimed().readAt(before)), s.Conclusion)
	return base, step, nil
}

// ByVariable returns the two parts of an induction on the variable of the forall that the
// conclusion ends in.
func (s Statement) ByVariable(name string) (base, step Statement, err error) {
	premises, q := True, s.Conclusion
	for q.Op == Implies {
		premises, q = All(premises, q.Args[0]), q.Args[1]
	}
	if q.Op != Forall || q.Var.Name != name || q.Var.Sort != Whole {
		return base, step, errors.New("its conclusion is no forall over a range of numbers")
	}
	first, last := Apply(Ceil, q.Args[0]), q.Args[1]
	m := NewVariable(name, Whole)
	base, step = s, s
	base.Conclusion = implies(All(premises, atMost(first, last)), q.at(first))
	step.Conclusion = implies(premises, Bind(Forall, m, implies(q.at(m), q.at(plus(m, Int(1)))), first, minus(last, Int(1))))
	base.Named = append(slices.Clip(s.Named), first)
	return base, step, nil
}
