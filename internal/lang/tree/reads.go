package tree

import "slices"

// Reads is a set of things that a formula reads of its case.
type Reads uint

// What can be read.
const (
	ReadsN Reads = 1 << iota
	ReadsT
	ReadsF
	ReadsAllOfF    // more than walks from the roots
	ReadsStructure // what only a survey of f or its structure can tell, and no sample
	ReadsRoots     // the first t positions of R
	ReadsOrdering  // all of R
	ReadsRun       // the competitor
	ReadsHistory   // the order of its queries
	ReadsLatest    // which of them was the latest
	ReadsBoxes     // as far as 2t steps of many walks
	ReadsWholeWalk // to its first repeat, or the epoch to its end
	ReadsWalkers   // their caps or their epochs
	ReadsEpoch     // when an edge arrives in the isolated epoch
	ReadsRestarts  // all-scales through its epochs, until it answers
	ReadsChance
	ReadsLoop // it has a binder over a range
	// ReadsCore marks a word that a user may define anew. What it stands for is then only the paper's.
	ReadsCore
)

// Any reports whether r has some of the others.
func (r Reads) Any(of Reads) bool { return r&of != 0 }

func (e *Expr) noteReads() {
	r := e.Word.Reads
	if slices.ContainsFunc(e.Word.Takes, func(p Parameter) bool { return p.Type == Position }) {
		r |= ReadsT // which bounds a position
	}
	if r.Any(ReadsRun) {
		r = r.atMoment(e.Scope.Moment)
	}
	if e.Scope.Chances > 0 {
		r &^= ReadsRoots | ReadsOrdering // it reads the R of Pr or E
	}
	if e.IsAtOtherBudget() {
		r &^= ReadsT
	}
	cut := e.CutOperand()
	for i, arg := range e.Args {
		if i == cut {
			r |= arg.readsIfCut
		} else {
			r |= arg.Reads
		}
	}
	e.Reads, e.readsIfCut = r, r
	if e.Word.StopsEarly {
		e.Reads |= ReadsWholeWalk
	}
}

// CutOperand returns the operand of a comparison or of min that the others bound, or -1.
func (e *Expr) CutOperand() int {
	if !e.Op.IsComparison() && e.Op != Min {
		return -1
	}
	return slices.IndexFunc(e.Args, func(arg *Expr) bool { return arg.Word.StopsEarly })
}

// Others returns the bound that the other operands put on operand i.
func (e *Expr) Others(i int) *Expr {
	rest := slices.Delete(slices.Clone(e.Args), i, i+1)
	if len(rest) == 1 {
		return rest[0]
	}
	return e.Scope.Apply(Min, rest...)
}

// IsArrival reports whether e is the round in which an edge arrives.
func (e *Expr) IsArrival() bool { return e.Word.Reads.Any(ReadsEpoch) }

// HasDeadline reports whether e cuts off the epoch at a bound.
func (e *Expr) HasDeadline() bool {
	i := e.CutOperand()
	return i >= 0 && e.Args[i].IsArrival()
}

// Race is a comparison that gives an edge a deadline.
type Race struct {
	Edge, Deadline *Expr
	IsStrict       bool
}

// Race returns e as one, if it is.
func (e *Expr) Race() (r Race, ok bool) {
	if !e.Op.IsComparison() || !e.HasDeadline() {
		return r, false
	}
	if e.CutOperand() == 1 {
		e = e.Mirror()
	}
	return Race{e.Args[0].Args[0], e.Args[1], e.Op == Less}, e.Op == LessEq || e.Op == Less
}
