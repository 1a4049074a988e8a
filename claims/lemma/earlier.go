package lemma

// Cases that a release saved, for claims that have since been restated.

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// ForSaved returns a case that any release may have saved as it is judged today, and the claim
// that judges it. That is the rest of c if only that takes such a case. [Claim.Try] and
// [Claim.Replay] do the same themselves.
func (c Claim) ForSaved(x Case) (Claim, Case) {
	if c.onlyRestTakes(x) {
		return *c.Rest, x
	}
	return c, widened(x, c.Domain)
}

func (c *Claim) onlyRestTakes(x Case) bool {
	return c.restTakes(x) && c.Domain.HasBudget() != c.Rest.Domain.HasBudget()
}

// restTakes reports whether x is of the kind and size that the rest of c is about.
func (c *Claim) restTakes(x Case) bool {
	if c.Rest == nil || c.Rest.Domain.HasBudget() != (x.T > 0) {
		return false
	}
	return x.T <= cmp.Or(c.Rest.Computable.T, x.T) && x.Validate(c.Rest.Domain) == nil
}

// widened gives a case of a step that was plain arithmetic what its step has come to read: t = 1,
// and one query. It leaves any other case as it is. Arithmetic is saved on a constant function,
// with nothing but t.
func widened(c Case, d generators.Domain) Case {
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
