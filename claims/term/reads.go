package term

import "slices"

// stopsEarly reports whether t is a count that can be cut off at a bound, which
// spares the rest of a walk or of the epoch.
func stopsEarly(t Term) bool { return t.is("rho") || t.is("type") || t.is("arrival") }

// cutOperand returns the operand of a comparison or of min that the others bound,
// or -1.
func cutOperand(t Term) int {
	if !t.isComparison() && !t.is("min") {
		return -1
	}
	return slices.IndexFunc(t.Args, stopsEarly)
}

// others returns the bound that the other operands of t put on operand i.
func others(t Term, i int) Term {
	rest := slices.Delete(slices.Clone(t.Args), i, i+1)
	if len(rest) == 1 {
		return rest[0]
	}
	return Apply("min", rest...)
}

// reads returns all that t reads of its case.
func (s scope) reads(t Term) reads {
	r := s.readsIfCut(t)
	if stopsEarly(t) || t.is("sigma") {
		r |= readsWholeWalk
	}
	return r
}

func (s scope) readsIfCut(t Term) reads {
	if name, ok := s.quantity(t); ok {
		w, _ := nameWord(name)
		return w.reads
	}
	w, _ := s.word(t)
	r := w.reads
	if s.chances > 0 {
		r &^= readsRoots | readsOrdering // it reads the R of Pr or E
	}
	switch {
	case t.isChance():
		r |= ofAllF | readsChance
	case t.isBinder() && t.Op != "let":
		r |= readsLoop
	}
	i, cut := 0, cutOperand(t)
	for operand, inside := range s.operands(t) {
		if i == cut {
			r |= inside.readsIfCut(operand)
		} else {
			r |= inside.reads(operand)
		}
		i++
	}
	return r
}

// mentions reports whether a name of the vocabulary occurs in t.
func (s scope) mentions(t Term, name string) bool {
	if spelled, ok := s.quantity(t); ok {
		return spelled == name
	}
	return s.means(t, name) || slices.ContainsFunc(t.Args, func(arg Term) bool { return s.mentions(arg, name) })
}

// race is a comparison that gives an edge a deadline.
type race struct {
	edge, deadline Term
	strict         bool
}

func raceOf(t Term) (r race, ok bool) {
	i := cutOperand(t)
	if i < 0 || !t.isComparison() || !t.Args[i].is("arrival") {
		return r, false
	}
	relation := t.Op
	if i == 1 {
		relation = mirrored[relation]
	}
	return race{t.Args[i].Args[0], t.Args[1-i], relation == "<"}, relation == "≤" || relation == "<"
}

// tail returns what a conclusion evaluates last, and then takes for its own outcome.
func tail(t Term) Term {
	switch {
	case t.is("⇒"):
		return tail(t.Args[1])
	case t.is("let"):
		return tail(t.body())
	}
	return t
}
