package claims

import (
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
)

const maxOverpopulationT = 256

func overpopulation() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "overpopulation", Place: "Equation (2)",
			Passage:   published("eq:overpopulation"),
			Statement: "With probability at most $1/10$, some type has more than $10·log(2n)$ times its expected share of the first $t$ roots.",
		},
		Domain:     generators.Budgets,
		Constants:  []lemma.Constant{stated("threshold", "a type is overpopulated above threshold·log(2n) times its share")},
		Search:     lemma.Search{MaxN: 5, Limit: maxOverpopulationT, RandomN: generators.MaxWritten, Samples: 48, Structures: &generators.Structures{MaxT: 48}},
		Revision:   1,
		Weakenings: []lemma.Change{set("threshold", "1/10")},
		Computable: lemma.Size{T: maxOverpopulationT},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			survey, n, t := tr.Survey(), int64(tr.N()), int64(tr.T)
			if survey == nil {
				return tr.Undecided("the types of f are counted for n ≤ %d", lemma.MaxSurveyN)
			}
			// ways[k] counts the sets of k roots in which no type so far is overpopulated.
			ways, possible := []*big.Int{big.NewInt(1)}, false
			for _, size := range survey.Types {
				limit := tr.Const("threshold").Mul(logOf(2 * tr.N())).Mul(number.Int(t)).Mul(number.Int(size)).Div(number.Int(n)).Floor()
				if _, exact := limit.Exact(); !exact {
					return lemma.Compare("threshold", limit, lemma.Equal, "a whole number", limit)
				}
				possible = possible || limit.Count() < min(size, tr.T)
				ways = withType(ways, size, min(limit.Count(), size), tr.T)
			}
			if !possible {
				return lemma.Premise("some type is rare enough to be overpopulated, which needs n > 71")
			}
			tr.Spend(uint64(t * t * 256))
			calm := new(big.Rat)
			if t < int64(len(ways)) {
				calm.SetFrac(ways[t], new(big.Int).Binomial(n, t))
			}
			return lemma.AtMost("Pr[some type is overpopulated]", number.Int(1).Sub(number.Rat(calm)), "1/10", number.Frac(1, 10))
		},
	}
}

// withType adds a class of the given size, of which at most limit may be roots.
func withType(ways []*big.Int, size, limit, t uint64) []*big.Int {
	next := make([]*big.Int, min(uint64(len(ways))+limit, t+1))
	for k := range next {
		next[k] = new(big.Int)
	}
	choose, product := big.NewInt(1), new(big.Int)
	for m := range int64(min(limit, t)) + 1 {
		for k, w := range ways[:min(len(ways), len(next)-int(m))] {
			next[k+int(m)].Add(next[k+int(m)], product.Mul(w, choose))
		}
		choose.Mul(choose, big.NewInt(int64(size)-m)).Div(choose, big.NewInt(m+1))
	}
	return next
}
