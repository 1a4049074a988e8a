package claims

import (
	"fmt"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func literalSameProbability() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "literal-same-probability", Place: "Section 1.3", Expect: lemma.Refuted,
			Statement: "The isolated epoch is as likely to succeed as the competitor. In particular, if a competitor is sure to find " +
				"a collision within $t$ queries, the epoch reports one within $2t$ rounds on every ordering.",
			Reading: "What holds is that the epoch loses at most the probability that G fails (master).",
			Scope:   "only the second sentence is tested",
		},
		Domain:     generators.Orderings,
		Search:     lemma.Search{MaxN: 5, Limit: 10, Samples: -1, Listed: spiders},
		Computable: lemma.Size{N: exhaustive.MaxOptN},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if tr.Survey().ImageSize == tr.N() {
				return lemma.Premise("f has a collision")
			}
			t := uint64(2)
			for tr.Game().Success(t).Cmp(big.NewRat(1, 1)) < 0 {
				t++
			}
			_, rounds := tr.Isolated(2 * tr.N())
			return lemma.AtMost("rounds on this ordering", number.Int(rounds), "2t", number.Int(2*t)).
				Because("some competitor is sure to find a collision within t = %d queries, and so should the epoch be within 2t rounds", t)
		},
	}
}

// spiders lists every cycle with equal tails into one vertex on which OPT can be
// computed, in order of n. R takes the cycle first and then the tails from the
// outside in, so that each root lies where an earlier walk has been.
func spiders(_ lemma.Claim, given []graph.Function) (list []lemma.Case) {
	for n := uint64(4); n <= exhaustive.MaxOptN && len(given) == 0; n++ {
		for length := uint64(2); 2*length < n; length++ {
			for tails := uint64(2); tails*length < n; tails++ {
				cycle := n - tails*length
				r := graph.Prefix(graph.Ascending{}, cycle)
				for k := range tails * length {
					r = append(r, cycle+k%tails*length+k/tails)
				}
				list = append(list, lemma.Case{F: generators.MustParse(fmt.Sprintf("blocks:n=%d,parts=1x0+%d+%dx%d@0", n, cycle, tails, length)), Stream: r})
			}
		}
	}
	for _, f := range given {
		list = append(list, lemma.Case{F: f})
	}
	return list
}
