// Package oldcase migrates the cases of steps that were plain arithmetic when they were saved.
package oldcase

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Widened gives such a case what its step has come to read: t = 1, and one query. It leaves
// any other case as it is. Arithmetic is saved on a constant function, with nothing but t.
func Widened(c generators.Case, d generators.Domain) generators.Case {
	if !isConstant(c.F) || len(c.Stream)+len(c.Queries) > 0 || c.Seed != 0 {
		return c
	}
	if d.HasBudget() && c.T == 0 {
		c.T = 1
	}
	if d == generators.Runs {
		c.Queries = []graph.Vertex{c.R().Root(0)}
	}
	return c
}

func isConstant(f graph.Function) bool {
	switch f := f.(type) {
	case generators.Family:
		return f.Name() == "constant"
	case graph.Table:
		return len(f) > 0 && slices.Max(f) == 0
	}
	return false
}
