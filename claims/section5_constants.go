package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func constants() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "constants", Place: "Sections 4–5", RestsOn: []string{"protected-size"},
			Statement: "The arithmetic of the proofs works out: $15$ and $60$ bring each bound on $Pr[¬G]$ down to $1/10$, " +
				"$1/300$ and $1/160$ put the classes under the thresholds, and the losses multiply to $400$.",
			Scope: "only n and t matter",
		},
		Domain: generators.Budgets,
		Constants: []lemma.Constant{
			positive("warm", "15", "the divisor of Lemma 6"), positive("sharp", "60", "the divisor of Lemma 7"),
			positive("c0", "1/300", "the constant of Theorem 2's class"), positive("c", "1/160", "the constant of Theorem 1's class"),
			positive("factor", "400", "the constant of Proposition 2"),
		},
		Hypotheses: []lemma.Hypothesis{largeN(12)},
		Search: lemma.Search{MaxN: 5, Samples: -1, Listed: func(c lemma.Claim, given []graph.Function) []lemma.Case {
			var specs []string
			for n := uint64(1 << 12); n <= graph.MaxN; n *= 2 {
				for _, near := range slices.Compact([]uint64{n, min(n+1, graph.MaxN), min(n+n/2, graph.MaxN)}) {
					specs = append(specs, "constant:n="+generators.FormatCount(near))
				}
			}
			return atBudgets(families(given, specs...), func(n uint64) []uint64 {
				return []uint64{1, warmBudget(n, c.Const("warm")).Count(), sharpBudget(n, c.Const("sharp")).Count()}
			})
		}},
		Weakenings: []lemma.Change{set("warm", "13"), set("sharp", "59"), set("c0", "1/299"), set("c", "1/154"), set("factor", "399")},
		Parts: []lemma.Part{
			{Name: "products", About: "the arithmetic that involves neither n nor t"},
			{Name: "warm", About: "the end of the proof of Lemma 6", Needs: "it needs n ≥ 2^24 and t within its threshold"},
			{Name: "sharp", About: "the end of the proof of Lemma 7", Needs: "it needs t within its threshold"},
		},
		Revision: 1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.All(
				tr.Part("products", constantProducts(tr)),
				tr.Part("warm", endOfLemma6(tr)),
				tr.Part("sharp", endOfLemma7(tr)))
		},
	}
}

var tenth = number.Frac(1, 10)

func constantProducts(tr *lemma.Trial) lemma.Outcome {
	k := number.MustParse
	warm, sharp := tr.Const("warm"), tr.Const("sharp")
	success := k("9/10").Sub(k("1/5"))
	roundsPerBudget := k("8").Div(k("2").Mul(success).Sub(k("1")))
	return lemma.All(
		lemma.AtMost("20·8/(2·7/10 − 1)", k("20").Mul(roundsPerBudget), "factor", tr.Const("factor")),
		lemma.AtMost("20·c0", k("20").Mul(tr.Const("c0")), "1/warm", k("1").Div(warm)),
		lemma.AtMost("(20·c)²", k("20").Mul(tr.Const("c")).Pow(k("2")), "1/sharp", k("1").Div(sharp)),
		lemma.AtMost("20·(25/24)·(5/6)/warm²", k("20").Mul(k("25/24")).Mul(k("5/6")).Div(warm.Mul(warm)), "1/10", tenth),
		lemma.AtMost("6/sharp", k("6").Div(sharp), "1/10", tenth))
}

func endOfLemma6(tr *lemma.Trial) lemma.Outcome {
	t := number.Int(tr.T)
	if tr.N() < 1<<24 || !tr.Sure(lemma.AtMost("t", t, "threshold", warmBudget(tr.N(), tr.Const("warm")))) {
		return lemma.Premise("n and t are within Lemma 6")
	}
	logN, log2N := logOf(tr.N()), logOf(tr.N()).Add(number.Int(1))
	logT8 := logOf(tr.T).Add(number.Int(8))
	bound := number.Int(20).Mul(t).Mul(t).Mul(log2N).Mul(logT8).Div(number.Int(tr.N()))
	return lemma.All(
		lemma.AtMost("log t + 8", logT8, "(5/6)·log n", number.Frac(5, 6).Mul(logN)),
		lemma.AtMost("log 2n", log2N, "(25/24)·log n", number.Frac(25, 24).Mul(logN)),
		lemma.AtMost("20t²·log(2n)(log t + 8)/n", bound, "1/10", tenth))
}

func endOfLemma7(tr *lemma.Trial) lemma.Outcome {
	t := number.Int(tr.T)
	if !tr.Sure(lemma.AtMost("t", t, "threshold", sharpBudget(tr.N(), tr.Const("sharp")))) {
		return lemma.Premise("t is within Lemma 7")
	}
	return lemma.All(
		lemma.AtMost("t", t, "n/2", number.Int(tr.N()).Div(number.Int(2))),
		lemma.AtMost("log t + 8", logOf(tr.T).Add(number.Int(8)), "(3/2)·log n", number.Frac(3, 2).Mul(logOf(tr.N()))),
		lemma.AtMost("2t²(log t + 8)/(n − t + 1)", unionBound(tr.N(), tr.T, number.Int(2)), "1/10", tenth))
}
