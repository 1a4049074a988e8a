package cli

// What measure is asked for: its items and its budgets.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func quantityNames() (names []string) {
	for _, q := range lemma.Quantities() {
		names = append(names, string(q))
	}
	return names
}

// everyType stands for type_size(i) at each type i.
const everyType = "type_size"

var factNames = []string{"n", term.HasCollision, "image_size", "components", "max_rho", everyType}

// itemsOf reads what is to be measured on functions with up to n vertices.
func itemsOf(names []string, definitions term.Defined, n uint64) (list []measure.Item, err error) {
	for _, name := range names {
		texts := []string{name}
		if name == everyType {
			texts = nil
			for i := range graph.FloorLog(n) + 1 {
				texts = append(texts, fmt.Sprintf("%s(%d)", everyType, i))
			}
		}
		for _, text := range texts {
			it, err := measure.NewItem(text, definitions)
			isDefined := defines(definitions, lemma.Definition{Name: text})
			if err != nil && term.IsName(text) && !isDefined && !slices.Contains(slices.Concat(term.Names(), term.Functions()), text) {
				err = lemma.Unknown("quantity", text, slices.Concat(quantityNames(), factNames))
			}
			if err != nil {
				return nil, err
			}
			if !slices.ContainsFunc(list, func(other measure.Item) bool { return other.Name == it.Name }) {
				list = append(list, it)
			}
		}
	}
	return list, nil
}

const everyBudget, maxEveryT = "all", 64

// budgetsOf returns the values of t that the text of --t has, for a function on n vertices.
func budgetsOf(text string, n uint64, items []measure.Item) ([]uint64, error) {
	switch needed := slices.ContainsFunc(items, measure.Item.NeedsBudget); {
	case text == "" && needed:
		return nil, errors.New("pr_good, pr_bad, pr_epoch, pr_success and whatever else reads t need a budget: --t T, or --t all")
	case text == "", text == everyBudget && !needed:
		return []uint64{0}, nil
	case text == everyBudget && n > maxEveryT:
		return nil, fmt.Errorf("--t all is for n ≤ %d", maxEveryT)
	case text == everyBudget:
		return graph.Prefix(graph.Ascending{}, n+1)[1:], nil
	}
	var t uint64
	if err := (count{&t, 1, n}).Set(text); err != nil {
		return nil, fmt.Errorf("--t %s: %w", text, err)
	}
	return []uint64{t}, nil
}
