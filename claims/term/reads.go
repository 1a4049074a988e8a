package term

import "slices"

// reads is a set of things that a term reads of its case.
type reads uint

const (
	readsN reads = 1 << iota
	readsT
	readsF
	readsAllOfF    // more than walks from the roots
	readsRoots     // the first t positions of R
	readsOrdering  // all of R
	readsRun       // the competitor
	readsHistory   // the order of its queries
	readsBoxes     // as far as 2t steps of many walks
	readsWholeWalk // to its first repeat, or the epoch to its end
	readsWalkers   // their caps or their epochs
	readsChance
	readsLoop // it has a binder over a range

	ofRoots = readsF | readsT | readsRoots
	ofBoxes = ofRoots | readsBoxes
	ofRun   = readsF | readsT | readsRun
	ofAllF  = readsF | readsAllOfF
)

func (r reads) any(of reads) bool { return r&of != 0 }

func (e *expr) noteReads() {
	r := e.op.row().reads
	if e.scope.chances > 0 {
		r &^= readsRoots | readsOrdering // it reads the R of Pr or E
	}
	if e.isAtOtherBudget() {
		r &^= readsT
	}
	cut := e.cutOperand()
	for i, arg := range e.args {
		if i == cut {
			r |= arg.readsIfCut
		} else {
			r |= arg.reads
		}
	}
	e.reads, e.readsIfCut = r, r
	if e.op.row().stopsEarly {
		e.reads |= readsWholeWalk
	}
}

// cutOperand returns the operand of a comparison or of min that the others bound, or -1.
func (e *expr) cutOperand() int {
	if !e.op.isComparison() && e.op != opMin {
		return -1
	}
	return slices.IndexFunc(e.args, func(arg *expr) bool { return arg.op.row().stopsEarly })
}

// others returns the bound that the other operands put on operand i.
func (e *expr) others(i int) *expr {
	rest := slices.Delete(slices.Clone(e.args), i, i+1)
	if len(rest) == 1 {
		return rest[0]
	}
	return e.scope.apply(opMin, rest...)
}

// race is a comparison that gives an edge a deadline.
type race struct {
	edge, deadline *expr
	strict         bool
}

func (e *expr) race() (r race, ok bool) {
	i := e.cutOperand()
	if i < 0 || !e.op.isComparison() || e.args[i].op != opArrival {
		return r, false
	}
	if i == 1 {
		e = e.mirror()
	}
	return race{e.args[0].args[0], e.args[1], e.op == opLess}, e.op == opLessEq || e.op == opLess
}

// tail returns what a conclusion evaluates last, and then takes for its own outcome.
func (e *expr) tail() *expr {
	if e.op == opImplies || e.op == opLet {
		return e.args[1].tail()
	}
	return e
}
