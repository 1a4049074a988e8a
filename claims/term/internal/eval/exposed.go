package eval

// A condition such as r(m) = given(r(m)) exposes roots. Few orderings meet it, and those are the
// orderings of the other vertices over the other positions. So only those are drawn. Unless
// that is all that the condition says, it is still evaluated on each.

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// exposed is an ordering with some of its positions fixed.
type exposed struct {
	// positions ascend, and roots has the vertex at each. taken has those vertices in ascending order.
	positions    []uint64
	roots, taken []graph.Vertex
	// others orders the remaining vertices, each by its rank among them.
	others graph.Stream
	// isInDoubt is set if the condition may have asked for something that is not fixed.
	isInDoubt bool
}

func (r *exposed) count() uint64 { return uint64(len(r.positions)) }

func (r *exposed) fix(position uint64, v graph.Vertex) {
	i, isFixed := slices.BinarySearch(r.positions, position)
	k, isTaken := slices.BinarySearch(r.taken, v)
	if isFixed || isTaken {
		r.isInDoubt = true
		return
	}
	r.positions, r.roots, r.taken = slices.Insert(r.positions, i, position), slices.Insert(r.roots, i, v), slices.Insert(r.taken, k, v)
}

func (r *exposed) with(others graph.Stream) graph.Stream {
	if r.count() == 0 {
		return others
	}
	r.others = others
	return r
}

// Root returns the vertex at a position.
func (r *exposed) Root(j uint64) graph.Vertex {
	fixedBefore, isFixed := slices.BinarySearch(r.positions, j)
	if isFixed {
		return r.roots[fixedBefore]
	}
	v := r.others.Root(j - uint64(fixedBefore))
	for _, taken := range r.taken {
		if taken > v {
			break
		}
		v++
	}
	return v
}

// exposure fixes the positions that a condition does.
type exposure func(*State, *exposed)

func exposesNothing(*State, *exposed) {}

// exposureOf compiles one, and reports whether the condition says no more than that. What follows
// a part that says more is left alone, as that part may guard it.
func exposureOf(e *tree.Expr) (_ exposure, isAll bool) {
	switch {
	case e.Op == tree.And:
		first, isAll := exposureOf(e.Args[0])
		if !isAll {
			return first, false
		}
		second, isAll := exposureOf(e.Args[1])
		return func(s *State, r *exposed) { first(s, r); second(s, r) }, isAll
	case e.Op == tree.Forall && isPlain(e.Over()):
		if each, isAll := exposureOf(e.Body()); isAll {
			return atEachValue(loopOf(e), each), true
		}
	case (e.Op == tree.Or || e.Op == tree.Implies) && isPlain(e.Args[0]):
		if guarded, isAll := exposureOf(e.Args[1]); isAll {
			return behindGuard(e, guarded), true
		}
	case e.Op == tree.Equal && isRootAt(e.Args[0], e.Args[1]):
		return rootAt(e.Args[0], e.Args[1]), true
	case e.Op == tree.Equal && isRootAt(e.Args[1], e.Args[0]):
		return rootAt(e.Args[1], e.Args[0]), true
	}
	return exposesNothing, false
}

// isPlain reports whether e is the same for every ordering, as it reads nothing of f.
func isPlain(e *tree.Expr) bool { return !e.Reads.Any(tree.ReadsF) }

// isRootAt reports whether the first is a root of the drawn R, and the second a vertex from outside.
func isRootAt(root, v *tree.Expr) bool {
	return MeaningOf(root.Word).IsRoot && isPlain(root.Args[0]) && (v.Op == tree.Given || v.Op == tree.Variable)
}

func rootAt(root, v *tree.Expr) exposure {
	at, vertex := position(root, 0), vertexOf(v)
	return func(s *State, r *exposed) {
		s.Spend(rootWork + r.count()/rootWork) // to keep the lists in order
		r.fix(at(s), vertex(s))
	}
}

func atEachValue(l *loop, each exposure) exposure {
	return func(s *State, r *exposed) {
		first, last := l.ends(s)
		l.each(s, first, last, func() bool {
			each(s, r)
			return true
		})
	}
}

// behindGuard exposes roots only where the left side of "or" surely fails, or that of "->" surely holds.
func behindGuard(e *tree.Expr, guarded exposure) exposure {
	guard, opensAt := conditionOf(e.Args[0], anywhere), lemma.Holds
	if e.Op == tree.Or {
		opensAt = lemma.Fails
	}
	return func(s *State, r *exposed) {
		switch guard(s).Status {
		case opensAt:
			guarded(s, r)
		case lemma.Unmet, lemma.Undecided:
			r.isInDoubt = true
		}
	}
}
