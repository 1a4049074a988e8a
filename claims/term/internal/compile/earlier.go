package compile

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Before there were digests, a run saved one of these numbers for a formula. Its progress counts
// only if the formula still gets the same one, so nothing here may change.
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
	case c.Search.Horizon != nil && f.has(isOpenDeadline), f.has(needsRigour):
		return rigorous
	case len(c.Parts) > 0:
		return withParts
	}
	return 0
}

// isOpenDeadline reports whether e is an arrival under two or more variables.
func isOpenDeadline(e *tree.Expr) bool { return e.IsArrival() && len(e.Scope.Variables) > 1 }

func needsRigour(e *tree.Expr) bool {
	spelledOut := e.Word.IsName() && len(e.AsWritten().Args) > 0
	return spelledOut || e.Op == tree.Mean || e.Op == tree.Pr && len(e.Scope.Variables) > 1 || eval.SaysNothing(e)
}
