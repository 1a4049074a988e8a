package logic

import "slices"

// The choice of the values at which a cited forall is applied.

// pool holds the closed terms of a problem, each once, in the order in which they came.
type pool struct {
	list []*Term
	// comparisons are those of numbers, which the list leaves out.
	comparisons []*Term
	has         map[string]bool
}

func (p *pool) add(t *Term) {
	if p.has == nil {
		p.has = map[string]bool{}
	}
	if t.isClosed() && p.has[t.id] {
		return
	}
	for _, part := range t.parts() {
		p.add(part)
	}
	if t.isClosed() {
		p.has[t.id] = true
		if t.Sort != Truth || t.isCall() {
			p.list = append(p.list, t)
		} else if t.Op.IsComparison() && t.Args[0].Sort.isNumber() {
			p.comparisons = append(p.comparisons, t)
		}
	}
}

func (p *pool) witnesses() []*Term {
	return slices.DeleteFunc(slices.Clone(p.list), func(t *Term) bool { return t.Op != Witness })
}

// index is a pool at one moment, arranged for matching.
type index struct {
	// calls has the arguments of each call, by its function.
	calls              map[string][][]*Term
	budgets, orderings []*Term
}

func (p *pool) index() index {
	known := index{calls: map[string][][]*Term{}, budgets: []*Term{T}, orderings: []*Term{R}}
	for _, t := range p.list {
		if t.Sort == Ordering {
			known.orderings = append(known.orderings, t)
		}
		if !t.isCall() {
			continue
		}
		t.each(func(part *Term) {
			if part == t || part.isCall() && !part.isClosed() && !t.Op.isQuantifier() {
				function, args := part.asCall()
				known.calls[function] = append(known.calls[function], args)
			}
			if b := part.Budget; b != nil && b.isClosed() && !slices.ContainsFunc(known.budgets, b.Same) {
				known.budgets = append(known.budgets, b)
			}
		})
	}
	return known
}

// universal is a quantifier that says something of every value.
type universal struct {
	*Term
	// patterns are the calls in its body that have its variable as an argument.
	patterns []pattern
}

type pattern struct {
	function string
	args     []*Term
}

func newUniversal(q *Term) *universal {
	u := &universal{Term: q}
	q.Body().each(func(part *Term) {
		if part.isCall() && part.uses(q.Var) {
			function, args := part.asCall()
			u.patterns = append(u.patterns, pattern{function, args})
		}
	})
	return u
}

// candidates returns the values at which to apply u.
func (p *Problem) candidates(u *universal, known index) (values []*Term) {
	v := u.Var
	switch {
	case v.Sort == Ordering:
		return known.orderings
	case v.Name == budgetName && u.Has((*Term).IsOfRun): // a number from one run is no budget for another
		return slices.DeleteFunc(slices.Concat(known.budgets, p.named), func(b *Term) bool { return b.Has((*Term).IsOfRun) })
	case v.Name == budgetName:
		return slices.Concat(known.budgets, p.named)
	}
	for _, pattern := range u.patterns {
		for _, args := range known.calls[pattern.function] {
			values = append(values, pattern.match(v, args)...)
		}
	}
	for _, w := range p.goalWitnesses {
		if w.Name == v.Name {
			values = append(values, w)
		}
	}
	if u.scene == nil && (len(u.patterns) == 0 || p.depth == maxDepth) {
		values = slices.Concat(values, p.goalWitnesses, p.named, u.Over())
	}
	for i, x := range values {
		if x.Sort == Real {
			values[i] = Apply(Floor, x)
		}
	}
	return slices.DeleteFunc(values, func(x *Term) bool { return x.Sort != v.Sort })
}

// match returns the values of v with which the pattern could become a call on args. Two vertices
// may be the same though they are written otherwise, as start(j) and r(j) are on G.
func (p pattern) match(v *Term, args []*Term) (values []*Term) {
	for i, arg := range p.args {
		if arg.isClosed() && !arg.Same(args[i]) && arg.Sort != Vertex {
			return nil
		}
		if x := solved(arg, v, args[i]); x != nil && x.isClosed() {
			values = append(values, x)
		}
	}
	return values
}

// solved returns the value of v at which a term is the target, if the term is v, or v and
// something added to it.
func solved(term, v, target *Term) *Term {
	switch {
	case term == v:
		return target
	case term.Op != Add && term.Op != Sub || term.Args[0] != v || !term.Args[1].isClosed():
		return nil
	case target.Op == term.Op && target.Args[1].Same(term.Args[1]):
		return target.Args[0]
	case term.Op == Add:
		return minus(target, term.Args[1])
	}
	return plus(target, term.Args[1])
}
