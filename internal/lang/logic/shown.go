package logic

import "slices"

// maxShown is the most values that a gap gives.
const maxShown = 32

// Shown returns the terms whose values show a gap: n, t, the variables of the goal, and then
// the sides of each comparison in the goal and in what is given, and what those are built from.
func (p *Problem) Shown() []*Term {
	isForeign := func(t *Term) bool {
		return t.Op == Witness && t != T && t != R && !slices.ContainsFunc(p.goalWitnesses, t.Same)
	}
	var shown []*Term
	show := func(t *Term) {
		isValue := t.Sort.isNumber() || t.Sort == Truth
		if isValue && t.isClosed() && t.Op != Numeral && !t.Has(isForeign) && !slices.ContainsFunc(shown, t.Same) {
			shown = append(shown, t)
		}
	}
	var showParts func(t *Term)
	showParts = func(t *Term) {
		switch {
		case t.Op.isQuantifier():
			p.eachInstance(t, func(instance *Term) { showParts(instance) })
			return
		case t.Op.IsComparison() && t.Args[0].Sort == Vertex:
			show(t)
			return
		case t.Op.IsComparison():
			show(t.Args[0])
			show(t.Args[1])
		case t.Op == Witness, t.isCall() && t.Op != Min && t.Op != Max && !t.isProduct():
			show(t)
		}
		if t.Var == nil {
			for _, arg := range t.Args {
				showParts(arg)
			}
		}
	}
	for _, w := range p.goalWitnesses {
		show(w)
	}
	showParts(p.Goal)
	for _, given := range p.Given[1:] {
		showParts(given)
	}
	usesT := slices.ContainsFunc(shown, func(t *Term) bool { return t.Has(T.Same) })
	shown = slices.DeleteFunc(shown, func(t *Term) bool { return t == T || t.Same(N) })
	if usesT {
		shown = slices.Insert(shown, 0, T)
	}
	shown = slices.Insert(shown, 0, N)
	return shown[:min(len(shown), maxShown)]
}

// eachInstance visits what has been made of the body of a quantifier.
func (p *Problem) eachInstance(q *Term, visit func(*Term)) {
	for _, instance := range p.instances[:p.firstInstances] {
		if instance.Op == Implies && (instance.Args[0].Same(q) || instance.Args[0].Same(not(q))) {
			visit(instance.Args[1])
		}
	}
}
