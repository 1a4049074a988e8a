package term

import (
	"slices"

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
	case c.Search.Horizon != nil && slices.ContainsFunc(f.terms(), f.hasOpenDeadline), slices.ContainsFunc(f.terms(), f.needsRigour):
		return rigorous
	case len(c.Parts) > 0:
		return withParts
	}
	return 0
}

// anywhereIn reports whether some part of t, in its scope, passes the test.
func (s scope) anywhereIn(t Term, test func(scope, Term) bool) bool {
	for operand, inside := range s.operands(t) {
		if inside.anywhereIn(operand, test) {
			return true
		}
	}
	return test(s, t)
}

// hasOpenDeadline reports whether an arrival stands under two or more variables.
func (s scope) hasOpenDeadline(t Term) bool {
	return s.anywhereIn(t, func(inside scope, t Term) bool { return t.is("arrival") && len(inside.variables) > 1 })
}

func (s scope) needsRigour(t Term) bool {
	return s.anywhereIn(t, func(inside scope, t Term) bool {
		_, spelledOut := inside.quantity(t)
		return spelledOut || t.is("E") || t.is("Pr") && len(inside.variables) > 1 || inside.alwaysSaysNothing(t)
	})
}

// alwaysSaysNothing reports whether t compares a probability with a number that any meets.
func (s scope) alwaysSaysNothing(t Term) bool {
	if !t.isComparison() {
		return false
	}
	if s.isProbability(t.Args[1]) {
		t = Apply(mirrored[t.Op], t.Args[1], t.Args[0])
	}
	bound, constant := t.Args[1].Constant()
	return constant && s.isProbability(t.Args[0]) && holdsBetween(anyProbability, t.Op, bound)
}
