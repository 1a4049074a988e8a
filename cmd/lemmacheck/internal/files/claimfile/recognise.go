package claimfile

import (
	"sync"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// recognised marks each formula of a claim file that is exactly one of the catalogue's, so
// that in an edited copy of a proof only the edited steps get the full search.
func recognised(c lemma.Claim) lemma.Claim {
	for i, step := range c.Steps {
		c.Steps[i] = recognised(step)
	}
	if original, known := searchedFormulas()[c.Digest()]; known {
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
				known[step.Digest()] = step.Search
			}
		}
	}
	return known
})
