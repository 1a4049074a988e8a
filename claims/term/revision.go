package term

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// The revisions of a formula. Saved progress of an earlier one is done again, so a formula
// has the last one that changed what it tests.
const (
	// withParts keeps counts by part.
	withParts = iota + 1
	// inBoxes visits no function, if the formula reads none.
	inBoxes
	// rigorous bounds each sampled mean, and keeps variables apart in samples and in horizons.
	rigorous
)

func (f formula) revision(c lemma.Claim) int {
	switch {
	case c.Over != "":
		return inBoxes
	case c.Search.Horizon != nil && f.has((*expr).isOpenDeadline), f.has((*expr).needsRigour):
		return rigorous
	case len(c.Parts) > 0:
		return withParts
	}
	return 0
}

// isOpenDeadline reports whether e is an arrival under two or more variables.
func (e *expr) isOpenDeadline() bool { return e.op == opArrival && len(e.scope.variables) > 1 }

func (e *expr) needsRigour() bool {
	spelledOut := e.op.isName() && !e.source.isAtom()
	return spelledOut || e.op == opE || e.op == opPr && len(e.scope.variables) > 1 || e.alwaysSaysNothing()
}

// alwaysSaysNothing reports whether e compares a probability with a number that any meets.
func (e *expr) alwaysSaysNothing() bool {
	if !e.op.isComparison() {
		return false
	}
	if e.args[1].isProbability {
		e = e.mirror()
	}
	bound := e.args[1].value
	return bound != nil && e.args[0].isProbability && e.op.holdsBetween(anyProbability, *bound)
}
