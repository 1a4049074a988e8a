package claims

import (
	"fmt"
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	maxSurrogateN  = 8  // up to which every ordering is counted
	maxSurrogateT  = 64 // above which a case takes too long
	surrogateDraws = 8  // orderings of a larger function
	// maxSurrogateSteps is reached only by a G that protects far more than the paper's.
	maxSurrogateSteps = 1 << 16
)

func surrogateBoxes() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "surrogate-boxes", Place: "Step of Lemma 7", RestsOn: []string{"boxes"},
			Passage: published("lem:goodevent-sharp"),
			Statement: "Without position $j$, each box lies in its surrogate box, which does not depend on $r_j$. " +
				"So $Pr[¬G] ≤ Σ_j Pr[r_j ∈ S_j]$, where $S_j$ is what those surrogate boxes protect.",
		},
		Domain:     generators.Budgets,
		Constants:  []lemma.Constant{positive("capacity", "1", "a surrogate box holds ⌈capacity·t/2^i⌉ positions")},
		Hypotheses: []lemma.Hypothesis{{Name: "skip-target", About: "the surrogate boxes leave out position j"}},
		Parts: []lemma.Part{
			{Name: "inclusion", About: "B_i without j lies in the surrogate box"},
			{Name: "independence", About: "the surrogate boxes do not depend on r_j", Needs: "it needs t < n"},
			{Name: "union", About: "the bound on Pr[¬G]", Needs: "the sum must be below 1"},
		},
		Computable: lemma.Size{T: maxSurrogateT},
		Search:     lemma.Search{MaxN: 6, Limit: maxSurrogateN, RandomN: 40, Samples: 8, Large: true},
		Weakenings: []lemma.Change{set("capacity", "1/2"), drop("skip-target")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if tr.T == 1 {
				return lemma.Premise("there is a second root")
			}
			if tr.Variant().Boxes.MostSteps(tr.N(), tr.T) > maxSurrogateSteps {
				return tr.Undecided("the boxes may protect over %d steps", maxSurrogateSteps)
			}
			out := lemma.Premise("there is an ordering")
			var orderings, bad, hits int64
			var protected graph.Explored
			for r := range surrogateOrderings(tr) {
				tr.Spend(64 * tr.T * tr.T)
				original := tr.Core().Boxes(tr.F, r, tr.T)
				for j := range tr.T {
					surrogate := surrogateOf(tr, r, j)
					out = lemma.All(out,
						tr.Part("inclusion", includes(surrogate, original, j)),
						tr.Part("independence", ignoresRoot(tr, surrogate, r, j)))
					if out.Status == lemma.Fails {
						return out.Because("%s; it fails for the roots %s at position number %d", out.Why, listed(r[:tr.T], 0), j+1)
					}
					if tr.Variant().Boxes.ProtectedIn(&protected, surrogate, tr.F, r).Find(r[j]) != graph.None {
						hits++
					}
				}
				if !tr.Core().Good(tr.F, r, tr.T) {
					bad++
				}
				orderings++
			}
			union := lemma.AtMost("Pr[¬G]", number.Frac(bad, orderings), "Σ_j Pr[r_j ∈ S_j]", number.Frac(hits, orderings))
			return lemma.All(out, tr.Part("union", union.VacuousIf(hits >= orderings, "the sum is below 1")))
		},
	}
}

// surrogateOrderings yields the roots, followed by vertices to try in place of
// each. The inequality holds ordering by ordering, so any sample must keep it.
func surrogateOrderings(tr *lemma.Trial) iter.Seq[graph.Order] {
	n := tr.N()
	if n <= quickLawN || n <= maxSurrogateN && tr.Seed == 0 {
		return exhaustive.Orderings(n, tr.T)
	}
	tr.Partly(fmt.Sprintf("the probabilities are those of %d orderings", surrogateDraws))
	return func(yield func(graph.Order) bool) {
		coins := tr.Coins("orderings")
		for range surrogateDraws {
			if !yield(graph.Prefix(graph.NewShuffle(n, coins), min(n, tr.T+2))) {
				return
			}
		}
	}
}

func surrogateOf(tr *lemma.Trial, r graph.Order, j uint64) boxes.Boxes {
	skip := j
	if !tr.Assumes("skip-target") {
		skip = tr.T
	}
	budget := tr.Const("capacity").Mul(number.Int(tr.T)).Ceil().Count()
	return tr.Variant().Boxes.Surrogate(tr.F, r, tr.T, skip, budget)
}

func includes(surrogate, original boxes.Boxes, j uint64) lemma.Outcome {
	const condition = "B_i without j lies in the surrogate box"
	for i, box := range original {
		for _, k := range box {
			if k != j && (i >= len(surrogate) || !slices.Contains(surrogate[i], k)) {
				return lemma.Require(false, condition)
			}
		}
	}
	return lemma.Require(true, condition)
}

func ignoresRoot(tr *lemma.Trial, surrogate boxes.Boxes, r graph.Order, j uint64) lemma.Outcome {
	const condition = "the surrogate boxes do not depend on r_j"
	changed, others := slices.Clone(r), r[tr.T:]
	for _, other := range others {
		changed[j] = other
		if !sameBoxes(surrogate, surrogateOf(tr, changed, j)) {
			return lemma.Require(false, condition)
		}
	}
	return lemma.Require(true, condition).VacuousIf(len(others) == 0, "another vertex can be r_j")
}
