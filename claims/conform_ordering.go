package claims

import (
	"cmp"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	maxOrderingN = 4
	// A shuffle is enumerated exactly if it makes few picks from small ranges.
	maxShufflePicks, maxShuffleRange = 8, 4
)

func conformOrdering() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "conform-ordering", Place: "Algorithm 1", OfPaper: true,
			Statement: "The implementation's orderings are uniform: exactly if its coins can be enumerated, and otherwise to within the tolerance.",
			Scope:     "only n matters",
		},
		Domain:    generators.Functions,
		Constants: []lemma.Constant{positive("tolerance", "1/8", "the relative error allowed to a sampled shuffle")},
		Search: lemma.Search{MaxN: maxOrderingN, Limit: maxOrderingN, Samples: -1, Listed: func(lemma.Claim, []graph.Function) []lemma.Case {
			return []lemma.Case{{F: graph.Table{0, 1}}, {F: graph.Table{0, 1, 2}}}
		}},
		Computable: lemma.Size{N: maxOrderingN},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			var all []string
			for r := range exhaustive.Orderings(tr.N(), tr.N()) {
				all = append(all, fmt.Sprint(r))
			}
			draw := func(coins graph.Coins) string {
				return fmt.Sprint(graph.Prefix(tr.Core().AllScales.Ordering(tr.N(), coins), tr.N()))
			}
			law, exact := enumerateShuffle(draw)
			switch {
			case exact:
				return lemma.Laws{Of: "the ordering", Left: "drawn", Right: "if uniform"}.Compare(law, exhaustive.Uniform(all), nil)
			case tr.Seed == 0:
				return lemma.Premise("the shuffle's coins can be enumerated")
			}
			return sampleShuffle(tr, all, draw)
		},
	}
}

type tooManyCoins struct{}

type fewCoins struct {
	*exhaustive.Branch
	picks int
}

func (c *fewCoins) Pick(k uint64) uint64 {
	c.picks++
	if c.picks > maxShufflePicks || k > maxShuffleRange {
		panic(tooManyCoins{})
	}
	return c.Branch.Pick(k)
}

func enumerateShuffle(draw func(graph.Coins) string) (law exhaustive.Law[string], exact bool) {
	defer func() {
		if r := recover(); r != nil && r != (tooManyCoins{}) {
			panic(r)
		}
	}()
	law = exhaustive.Law[string]{}
	for branch := range exhaustive.Branches() {
		outcome := draw(&fewCoins{Branch: branch})
		law.Add(outcome, 1, branch.Odds())
	}
	return law, true
}

func sampleShuffle(tr *lemma.Trial, all []string, draw func(graph.Coins) string) lemma.Outcome {
	const samples = 1 << 18
	hits, coins := map[string]uint64{}, tr.Coins("orderings")
	for range samples {
		tr.Spend(0)
		hits[draw(coins)]++
	}
	out, share := lemma.Premise("there is an ordering"), number.Frac(1, int64(len(all)))
	slack := share.Mul(tr.Const("tolerance"))
	for _, r := range all {
		p := number.Binomial(hits[r], samples, cmp.Or(tr.Alpha, lemma.DefaultAlpha)/float64(len(all)))
		if biased := lemma.Compare("Pr["+r+"]", p, lemma.Equal, "1/n!", share); biased.Status == lemma.Fails {
			return biased
		}
		out = lemma.All(out, lemma.AtMost("Pr["+r+"]", p, "(1 + tolerance)/n!", share.Add(slack)), lemma.AtMost("(1 − tolerance)/n!", share.Sub(slack), "Pr["+r+"]", p))
	}
	return out
}
