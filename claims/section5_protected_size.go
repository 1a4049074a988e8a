package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func protectedSize() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "protected-size", Place: "Step of Lemma 7", RestsOn: []string{"boxes"},
			Passage:   published("lem:goodevent-sharp"),
			Statement: "The boxes, and the surrogate boxes without any position $j$, protect at most $Σ_i ⌈t/2^i⌉(2^(i + 1) + 1) ≤ 2t(log t + 8)$ vertices.",
		},
		Domain: generators.Roots,
		Constants: []lemma.Constant{
			{Name: "offset", Value: number.Int(8), About: "the sum is at most 2t(log t + offset)"},
			positive("share", "1", "the boxes protect at most share times the sum"),
			positive("surrogate-share", "1", "the surrogate boxes protect at most surrogate-share times the sum"),
		},
		Parts: []lemma.Part{
			{Name: "sum", About: "the sum is at most 2t(log t + 8)"},
			{Name: "boxes", About: "the boxes protect at most the sum", Needs: "the sum must be below n, which needs n ≥ 4"},
			{Name: "surrogate", About: "each surrogate set is at most the sum", Needs: "it needs t ≥ 2 and a sum below n, so n ≥ 12"},
		},
		Search: lemma.Search{MaxN: 5, Limit: 10, RandomN: 300, Samples: 32, Large: true, Listed: func(_ lemma.Claim, given []graph.Function) []lemma.Case {
			return atBudgets(families(given, "cycle:n=2^40"), func(uint64) (budgets []uint64) {
				for power := uint64(4); power <= 1<<12; power *= 2 {
					budgets = append(budgets, power-1, power, power+1)
				}
				return budgets
			})
		}},
		Weakenings: []lemma.Change{set("offset", "5"), set("share", "1/2"), set("surrogate-share", "1/2")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			sum := protectedSum(tr.Variant().Boxes, tr.T)
			fits := func(name string, b boxes.Boxes, share string) lemma.Outcome {
				size, bound := tr.Variant().Boxes.Protected(b, tr.F, tr.R()).Vertices(), tr.Const(share).Mul(sum)
				return lemma.AtMost(name, number.Int(size), share+" × the sum", bound).VacuousIf(bound.Count() >= tr.N(), "the sum is below n")
			}
			out := lemma.All(
				tr.Part("sum", lemma.AtMost("the sum", sum, "2t(log t + offset)", protectedBound(tr.T, tr.Const("offset")))),
				tr.Part("boxes", fits("protected vertices", tr.Boxes(), "share")))
			for _, j := range targets(tr) {
				surrogate := tr.Variant().Boxes.Surrogate(tr.F, tr.R(), tr.T, j, tr.T)
				out = lemma.All(out, tr.Part("surrogate", fits("the surrogate set", surrogate, "surrogate-share")))
			}
			return out
		},
	}
}

const maxTargets = 32

// targets returns the positions j whose surrogate sets are measured. At t = 1 that
// set is empty.
func targets(tr *lemma.Trial) []uint64 {
	switch t := tr.T; {
	case t == 1:
		return nil
	case t <= maxTargets:
		return graph.Prefix(graph.Ascending{}, t)
	default:
		tr.Partly("only the first, middle and last position were left out in turn")
		return []uint64{0, t / 2, t - 1}
	}
}

func protectedSum(v boxes.Variant, t uint64) (sum number.Number) {
	for i := range boxes.TopScale(t) + 1 {
		sum = sum.Add(number.Int(v.Room(t, i)).Mul(number.Int(v.Depth(i) + 1)))
	}
	return sum
}

func protectedBound(t uint64, offset number.Number) number.Number {
	return number.Int(2 * t).Mul(logOf(t).Add(offset))
}
