package claims

import (
	"fmt"
	"slices"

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
)

func surrogateBoxes() Claim {
	return Claim{
		About: About{
			Name: "surrogate-boxes", Place: "Step of Lemma 7", RestsOn: []string{"boxes"},
			Statement: "Without position $j$, each box lies in its surrogate box, which does not depend on $r_j$. " +
				"So $Pr[¬G] ≤ Σ_j Pr[r_j ∈ S_j]$, where $S_j$ is what those surrogate boxes protect.",
		},
		Domain:     generators.Budgets,
		Constants:  []Constant{positive("capacity", "1", "a surrogate box holds ⌈capacity·t/2^i⌉ positions")},
		Hypotheses: []Hypothesis{{Name: "skip-target", About: "the surrogate boxes leave out position j"}},
		Search:     Search{MaxN: 6, Limit: maxSurrogateN, RandomN: 40, Samples: 8, Large: true},
		Weakenings: []Change{set("capacity", "1/2"), drop("skip-target")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.T == 1 {
				return Premise("there is a second root")
			} else if tr.T > maxSurrogateT {
				return beyond("t", maxSurrogateT)
			}
			var count surrogateCount
			where := ""
			if tr.N() <= maxSurrogateN && (tr.Seed == 0 || tr.N() <= 6) {
				for r := range exhaustive.Orderings(tr.N(), tr.T) {
					if out := count.add(tr, r, r[tr.T:]); out.Status == Fails {
						return out
					}
				}
			} else {
				// The inequality holds ordering by ordering, so any sample must keep it.
				where = " in a sample"
				for coins := tr.coins("orderings"); count.orderings < surrogateDraws; {
					r := graph.Prefix(graph.NewShuffle(tr.N(), coins), min(tr.N(), tr.T+2))
					if out := count.add(tr, r, r[tr.T:]); out.Status == Fails {
						return out
					}
				}
			}
			return AtMost("Pr[¬G]"+where, number.Frac(count.bad, count.orderings), "Σ_j Pr[r_j ∈ S_j]"+where, number.Frac(count.hits, count.orderings))
		},
	}
}

type surrogateCount struct{ orderings, bad, hits int64 }

// add tests one ordering, trying each of the others in place of each r_j.
func (count *surrogateCount) add(tr *Trial, roots graph.Order, others []graph.Vertex) Outcome {
	tr.poll()
	t, r := tr.T, slices.Clone(roots)
	tr.work += 64 * t * t
	budget := tr.Const("capacity").Mul(number.Int(t)).Ceil().Count()
	original := tr.claim.core.boxes(tr.F, r, t)
	fails := func(j uint64, why string) Outcome {
		return Require(false, fmt.Sprintf("%s; it fails for the roots %v at position number %d", why, roots[:t], j+1))
	}
	for j := range t {
		skip := j
		if !tr.Assumes("skip-target") {
			skip = t
		}
		surrogate := boxes.Surrogate(tr.F, r, t, skip, budget)
		for i, box := range original {
			if slices.ContainsFunc(box, func(k uint64) bool { return k != j && (i >= len(surrogate) || !slices.Contains(surrogate[i], k)) }) {
				return fails(j, "B_i without j lies in the surrogate box")
			}
		}
		for _, r[j] = range others {
			if !sameBoxes(surrogate, boxes.Surrogate(tr.F, r, t, skip, budget)) {
				return fails(j, "the surrogate boxes do not depend on r_j")
			}
		}
		if r[j] = roots[j]; surrogate.Protected(tr.F, r).Find(r[j]) != graph.None {
			count.hits++
		}
	}
	if count.orderings++; !tr.good(tr.F, r) {
		count.bad++
	}
	return Require(true, "")
}
