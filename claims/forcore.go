package claims

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Your code may keep tables of size n, and is enumerated plainly.
const (
	replacedMaxN    = 4
	replacedRandomN = 64
	replacedSamples = 16
	// A fault shows only in a few runs of a competitor, so those get more.
	replacedRunsN, replacedRuns = 256, 64
	// A weaker G may show only where a box is full, which takes hundreds of queries.
	probedRunsN = 4096
	// comparedT bounds the budget at which boxes are compared, as plain code takes t² steps.
	comparedT = 1024
)

// ForCore returns the claims that exercise the replaced parts, each running on
// core: first the paper's, then the conformance checks, which catch what no
// lemma notices.
func ForCore(core lemma.Core) []lemma.Claim {
	if core.IsReal() {
		return nil
	}
	newAllScales, newBoxes, newGood := core.AllScales != nil, core.Boxes != nil, core.Good != nil
	var list []lemma.Claim
	addAt := func(sizes func(lemma.Claim) lemma.Claim, wanted bool, claims ...lemma.Claim) {
		for _, c := range claims {
			if c = sizes(c); newGood && c.Domain == generators.Runs {
				c.Search.RandomN = probedRunsN
			}
			if wanted {
				list = append(list, c.Using(core))
			}
		}
	}
	add := func(wanted bool, claims ...lemma.Claim) { addAt(atSmallSizes, wanted, claims...) }
	addAt(onLargeTables, newAllScales, vouched(whereItConforms(termination()), whereItConforms(accounting()))...)
	add(newAllScales || newGood, vouched(withProofs(domination(), transfer())...)...)
	add(newAllScales, vouched(epochsOnTables(), masterEpoch())...)
	add(newBoxes, vouched(boxesClaim(), protectedSizeOnTables(), surrogateBoxes())...)
	add(newBoxes || newGood, vouched(withProofs(exploration(), coverage())...)...)
	add(core.OldestFirst != nil, vouched(oldestFirst(), withProofs(normalForm())[0])...)
	// The code may depend on names, so two of these run on every labelled case too.
	addAt(onLargeTables, newAllScales, conformRounds())
	add(newAllScales, conformOrdering().Vouch())
	addAt(onLargeTables, newBoxes || newGood, conformBoxes())
	return list
}

func atSmallSizes(c lemma.Claim) lemma.Claim {
	c.Steps = nil
	s := &c.Search
	s.MaxN, s.Large, s.Structures = replacedMaxN, false, nil
	s.RandomN = min(cmp.Or(s.RandomN, replacedRandomN), replacedRandomN)
	if s.Samples >= 0 {
		s.Samples = min(cmp.Or(s.Samples, replacedSamples), replacedSamples)
	}
	if c.Domain == generators.Runs {
		s.RandomN, s.Samples = replacedRunsN, replacedRuns
	}
	return c
}

// onLargeTables is for the checks that need only one run of your code, and so can meet a
// fault that shows late in it.
func onLargeTables(c lemma.Claim) lemma.Claim {
	c = atSmallSizes(c)
	c.Search.RandomN = generators.MaxWritten
	if c.Domain == generators.Roots {
		c.Search.Samples, c.Computable.T = replacedRuns, comparedT
	}
	return c
}

// whereItConforms leaves a large case to conform-rounds if that refutes it. Code that is wrong
// from its first rounds can take very long to finish one.
func whereItConforms(c lemma.Claim) lemma.Claim {
	conclusion := c.Conclusion
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		if tr.N() > replacedRandomN && followsAlgorithm1(tr).Status == lemma.Fails {
			return lemma.Premise("a large run has the rounds of Algorithm 1")
		}
		return conclusion(tr)
	}
	return c
}

func epochsOnTables() lemma.Claim {
	c := withProofs(epochs())[0]
	c.Search.Samples = -1
	c.Search.Listed = func(lemma.Claim, []graph.Function) []lemma.Case { return smallEpochsCases() }
	return c
}

func protectedSizeOnTables() lemma.Claim {
	c := protectedSize()
	c.Search.Listed = nil
	return c
}
