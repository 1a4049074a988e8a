package measure

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Item is something to measure: a quantity, or else an expression.
type Item struct {
	Name       string
	Quantity   lemma.Quantity
	expression *lemma.Claim
}

// Of returns the item of a quantity.
func Of(q lemma.Quantity) Item { return Item{Name: string(q), Quantity: q} }

// NewItem reads the name of a quantity, or an expression.
func NewItem(text string, definitions term.Defined) (Item, error) {
	if q := lemma.Quantity(text); slices.Contains(lemma.Quantities(), q) {
		return Of(q), nil
	}
	e, err := parseFact(text, definitions)
	if err != nil {
		return Item{}, err
	}
	if q := lemma.Quantity(e.value.Word.Name); len(e.value.Args) == 0 && slices.Contains(lemma.Quantities(), q) {
		return Item{Name: e.Text, Quantity: q}, nil // such as Pr[G]
	}
	return Item{Name: e.Text, expression: &e.Claim}, nil
}

// NeedsBudget reports whether it depends on t.
func (it Item) NeedsBudget() bool {
	return it.Quantity.NeedsBudget() || it.expression != nil && it.expression.Domain.HasBudget()
}

// ReadsAlgorithm reports whether it has queries or rounds, which are those of the algorithm chosen.
func (it Item) ReadsAlgorithm() bool {
	return isCost(it.Quantity) || it.has(func(w *tree.Word) bool { return isCost(lemma.Quantity(w.Name)) })
}

// ReadsEpochs reports whether it is an expression on the epochs of all-scales, which no other
// algorithm has.
func (it Item) ReadsEpochs() bool {
	return it.has(func(w *tree.Word) bool {
		return w.Reads.Any(tree.ReadsWalkers) && (w.Reads.Any(tree.ReadsOrdering) || w.Gives == tree.Probability)
	})
}

// hasMeanCost reports whether it has the cost of any algorithm.
func (it Item) hasMeanCost() bool {
	return isCost(it.Quantity) || it.has(func(w *tree.Word) bool { return w.Reads.Any(tree.ReadsRestarts) && w.Gives != tree.Probability })
}

func isCost(q lemma.Quantity) bool { return q == lemma.Queries || q == lemma.Rounds }

func (it Item) has(test func(*tree.Word) bool) bool {
	return it.expression != nil && it.expression.Tree.Written.Has(func(e *tree.Expr) bool { return test(e.Word) })
}
