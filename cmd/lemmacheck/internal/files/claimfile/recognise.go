package claimfile

import (
	"slices"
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
	if original, known := searchedFormulas()[meaning(c)]; known && c.Formula != "" {
		c.Search.Listed, c.Search.Inferred = original.Listed, original.Inferred
		return c.Searched()
	}
	return c
}

var searchedFormulas = sync.OnceValue(func() map[string]lemma.Search {
	known := map[string]lemma.Search{}
	for _, c := range claims.Catalogue() {
		for _, step := range c.Steps {
			if step.IsSearched() {
				known[meaning(step)] = step.Search
			}
		}
	}
	return known
})

// meaning is a formula with its hypotheses, and the value of each constant that it reads.
func meaning(c lemma.Claim) string {
	text := c.Statement
	for _, k := range c.Constants {
		if !slices.Contains(c.Search.Unaffected, k.Name) {
			text += "; " + k.Name + " = " + k.Value.String()
		}
	}
	return text
}
