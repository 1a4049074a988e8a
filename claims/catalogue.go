package claims

import (
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Catalogue returns the paper's claims in the paper's order, and then the literal
// readings, which are expected to be refuted.
func Catalogue() []lemma.Claim { return marked(withProofs(withoutProofs()...)...) }

func withoutProofs() (list []lemma.Claim) {
	for _, define := range inPapersOrder() {
		list = append(list, define())
	}
	return list
}

// definition makes a claim afresh, since its callers may change it.
type definition func() lemma.Claim

func inPapersOrder() []definition {
	return []definition{
		walkShape, collisionWitness, noCollisionWitness, termination, accounting,
		relabel, normalOps, uniformEmbedding, oldestFirst, normalForm,
		quantileBudget, coupling, boxesClaim, exploration, coverage, domination, transfer,
		epochs, master, overpopulation, protectedSize, surrogateBoxes,
		goodEventUnion, goodEventWarm, goodEventSharp, constants, theoremWarmup, theoremMain,
		literalDisjoint, literalAnyAlgorithm, literalTypeReach, literalSameProbability,
	}
}

// definitions lets a lookup make only the claim that it is asked for.
var definitions = sync.OnceValue(func() map[string]definition {
	byName := map[string]definition{}
	for _, define := range append(inPapersOrder(), masterEpoch) {
		byName[define().Name] = define
	}
	return byName
})

// vouched marks claims of the catalogue. The tests run each without reductions too.
func vouched(list ...lemma.Claim) []lemma.Claim {
	for i := range list {
		list[i] = list[i].Vouch()
	}
	return list
}

// marked is vouched for claims that the tests also give the full search, and that account
// for their work.
func marked(list ...lemma.Claim) []lemma.Claim {
	for i := range vouched(list...) {
		list[i].OfPaper, list[i].Search.GoesOn = true, true
		if rest := list[i].Rest; rest != nil {
			rest.Search.GoesOn = true
		}
		list[i] = list[i].Searched()
	}
	return list
}

// Lookup returns the claim of the catalogue, the step or the conformance check of that name. A
// claim may also be named by its place in the paper, such as "Lemma 5", or by its label.
func Lookup(name string) (lemma.Claim, error) {
	c, err := lookup(name)
	if err == nil {
		return c, nil
	}
	claim, _, _ := strings.Cut(name, "/")
	return lookup(nameOf(claim) + name[len(claim):])
}

func lookup(name string) (lemma.Claim, error) {
	claim, _, isStep := strings.Cut(name, "/")
	define, known := definitions()[claim]
	switch {
	case known && isStep:
		return find(withProofs(define())[0].Steps, name)
	case known:
		return marked(withProofs(define())...)[0], nil
	}
	return find(append(withoutProofs(), masterEpoch(), conformRounds(), conformOrdering(), conformBoxes()), name)
}

func find(list []lemma.Claim, name string) (lemma.Claim, error) {
	var names []string
	for _, c := range list {
		if c.Name == name {
			return c, nil
		}
		names = append(names, c.Name)
	}
	return lemma.Claim{}, lemma.Unknown("claim", name, names)
}
