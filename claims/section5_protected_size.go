package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func protectedSize() Claim {
	return Claim{
		About: About{
			Name: "protected-size", Place: "Step of Lemma 7", RestsOn: []string{"boxes"},
			Statement: "The boxes protect at most $Σ_i ⌈t/2^i⌉(2^(i + 1) + 1) ≤ 2t(log t + 8)$ vertices.",
		},
		Domain:    generators.Roots,
		Constants: []Constant{{Name: "offset", Value: number.Int(8), About: "the sum is at most 2t(log t + offset)"}},
		Search: Search{MaxN: 5, Limit: 10, RandomN: 300, Samples: 32, Large: true, Listed: func(_ Claim, given []graph.Function) []Case {
			return atBudgets(families(given, "cycle:n=2^40"), func(uint64) (budgets []uint64) {
				for power := uint64(4); power <= 1<<12; power *= 2 {
					budgets = append(budgets, power-1, power, power+1)
				}
				return budgets
			})
		}},
		Weakenings: []Change{set("offset", "5")},
		Conclusion: func(tr *Trial) Outcome {
			protected, sum := tr.Boxes().Protected(tr.F, tr.R()), protectedSum(tr.T)
			return All(
				AtMost("the sum", number.Int(sum), "2t(log t + offset)", protectedBound(tr.T, tr.Const("offset"))),
				AtMost("protected vertices", number.Int(protected.Vertices()), "the sum", number.Int(sum)))
		},
	}
}

func protectedSum(t uint64) (sum uint64) {
	for i := range boxes.TopScale(t) + 1 {
		sum += boxes.Capacity(t, i) * (boxes.Depth(i) + 1)
	}
	return sum
}

func protectedBound(t uint64, offset number.Number) number.Number {
	return number.Int(2 * t).Mul(logOf(t).Add(offset))
}
