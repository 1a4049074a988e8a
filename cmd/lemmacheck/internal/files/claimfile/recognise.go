package claimfile

import (
	"sync"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// recognised marks each formula of a claim file that is exactly one of the catalogue's, so
// that in an edited copy of a proof only the edited steps get the full search.
func recognised(c lemma.Claim) lemma.Claim {
	for i, step := range c.Steps {
		c.Steps[i] = recognised(step)
	}
	if original, known := searchedFormulas()[inPapersNumbers(c)]; known {
		c.Search.Listed, c.Search.Inferred = original.Listed, original.Inferred
		return c.Searched()
	}
	return c
}

// searchedFormulas has the search of each, by its digest.
var searchedFormulas = sync.OnceValue(func() map[string]lemma.Search {
	known := map[string]lemma.Search{}
	for _, c := range claims.Catalogue() {
		for _, step := range c.Steps {
			if step.IsSearched() && step.Tree != nil && step.Tree.Compiled {
				known[inPapersNumbers(step)] = step.Search
			}
		}
	}
	return known
})

// inPapersNumbers is the digest of c with 2^(i+1) for protected(i), and so on. The files that
// earlier releases printed have those.
func inPapersNumbers(c lemma.Claim) string {
	if c.Tree == nil || !c.Variant().Change().IsZero() {
		return c.Digest()
	}
	formula := *c.Tree
	formula.Conclusion = formula.Conclusion.Rewritten(func(part *tree.Expr) *tree.Expr {
		if part.Word.Reads.Any(tree.ReadsCore) {
			return part.Scope.Instantiate(part.Word.StandsFor.Tree, part.Args[0])
		}
		return part
	})
	c.Tree = &formula
	return c.Digest()
}
