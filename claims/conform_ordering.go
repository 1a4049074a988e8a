package claims

import (
	"cmp"
	"fmt"
	"slices"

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
			Scope:     fmt.Sprintf("only n matters; past n = %d, the laws of a few positions", maxOrderingN),
		},
		Domain:    generators.Functions,
		Constants: []lemma.Constant{positive("tolerance", "1/8", "the relative error allowed to a sampled shuffle")},
		Search: lemma.Search{MaxN: maxOrderingN, Limit: maxOrderingN, Samples: -1, Listed: func(lemma.Claim, []graph.Function) []lemma.Case {
			var cases []lemma.Case
			for _, n := range []uint64{2, 3, 48, 1536} {
				cases = append(cases, lemma.Case{F: graph.Table(graph.Prefix(graph.Ascending{}, n))})
			}
			return cases
		}},
		Computable: lemma.Size{N: generators.MaxWritten},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if tr.N() > maxOrderingN {
				return samplePositions(tr)
			}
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
	for _, r := range all {
		p := number.Binomial(hits[r], samples, cmp.Or(tr.Alpha, lemma.DefaultAlpha)/float64(len(all)))
		out = lemma.All(out, isAbout(tr, "Pr["+r+"]", p, "1/n!", share))
	}
	return out
}

// isAbout holds if a sampled probability is within the tolerance of what it should be.
func isAbout(tr *lemma.Trial, name string, p number.Number, shareName string, share number.Number) lemma.Outcome {
	if biased := lemma.Compare(name, p, lemma.Equal, shareName, share); biased.Status == lemma.Fails {
		return biased
	}
	slack := share.Mul(tr.Const("tolerance"))
	return lemma.All(
		lemma.AtMost(name, p, "(1 + tolerance)·"+shareName, share.Add(slack)),
		lemma.AtMost("(1 − tolerance)·"+shareName, share.Sub(slack), name, p))
}

// event is one that a uniform ordering has with a known probability.
type event struct {
	name    string
	share   number.Number
	happens func(graph.Order) bool
}

// eventsOf looks at the first position, the last, and three between them.
func eventsOf(n uint64) (events []event) {
	share := func(vertices uint64) number.Number { return number.Int(vertices).Div(number.Int(n)) }
	for _, j := range slices.Compact([]uint64{0, n / 4, n / 2, n - 2, n - 1}) {
		next := (j + 1) % n
		events = append(events,
			event{fmt.Sprintf("Pr[r_%d is in the lower half]", j+1), share(n / 2), func(r graph.Order) bool { return r[j] < n/2 }},
			event{fmt.Sprintf("Pr[r_%d is at an odd place among the vertices]", j+1), share((n + 1) / 2), func(r graph.Order) bool { return r[j]%2 == 0 }},
			event{fmt.Sprintf("Pr[r_%d < r_%d]", j+1, next+1), number.Frac(1, 2), func(r graph.Order) bool { return r[j] < r[next] }})
	}
	return events
}

// samplePositions is for an n with too many orderings to count.
func samplePositions(tr *lemma.Trial) lemma.Outcome {
	const samples = 1 << 14
	n, coins := tr.N(), tr.Coins("orderings")
	events := eventsOf(n)
	hits, lastSeen := make([]uint64, len(events)), make([]int, n)
	for sample := 1; sample <= samples; sample++ {
		tr.Spend(n / 16)
		r := graph.Prefix(tr.Core().AllScales.Ordering(n, coins), n)
		for _, v := range r {
			if v >= n || lastSeen[v] == sample {
				return lemma.Require(false, "an ordering has each vertex once")
			}
			lastSeen[v] = sample
		}
		for i, e := range events {
			if e.happens(r) {
				hits[i]++
			}
		}
	}
	out := lemma.Premise("there is an ordering")
	for i, e := range events {
		p := number.Binomial(hits[i], samples, cmp.Or(tr.Alpha, lemma.DefaultAlpha)/float64(len(events)))
		out = lemma.All(out, isAbout(tr, e.name, p, "its value if uniform", e.share))
	}
	return out
}
