package term

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// onQueries is the value of [Definition.Induction] that names no variable.
const onQueries = string(lemma.Queries)

// checkInduction refuses one that the solver could not be asked.
func (d Definition) checkInduction(c lemma.Claim) error {
	switch {
	case d.Induction == "":
		return nil
	case d.By == nil:
		return errors.New("it needs a by, which names what the base and the step follow from; write by = [] if the laws suffice")
	case c.Tree == nil:
		return errors.New("the claim is written in Go, and has no formula")
	case d.Induction == onQueries && slices.ContainsFunc(treesOf(c), (*tree.Expr).LooksBack):
		return errors.New("the line has before, which does not nest, so it cannot be assumed of the query before; cite that part as a step of its own")
	case d.Induction == onQueries:
		return nil
	}
	switch outermost := c.Tree.Conclusion.Tail(); {
	case outermost.Op != tree.Forall || outermost.Over().Op != tree.FromTo:
		return fmt.Errorf("%.40q is not %q, and the conclusion does not start with a forall over a range of numbers", d.Induction, onQueries)
	case outermost.Name != d.Induction:
		return fmt.Errorf("%.40q is neither %q nor %q, the variable of the outermost forall", d.Induction, onQueries, outermost.Name)
	}
	return nil
}
