package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func walkShape() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "walk-shape", Place: "Section 2",
			Statement: "The walk from $u$ meets $ρ(u) ≤ n$ distinct vertices and then returns to step $σ(u)$. " +
				"Its type is $⌊log ρ(u)⌋$, and its edges hold a collision exactly when $σ(u) ≥ 1$.",
		},
		Domain:     generators.Functions,
		Constants:  []lemma.Constant{{Name: "tail", Value: number.Int(1), About: "the least σ at which a walk holds a collision"}},
		Search:     lemma.Search{MaxN: 9, Limit: generators.MaxWritten, RandomN: 300, Samples: 32},
		Weakenings: []lemma.Change{set("tail", "2")},
		Computable: lemma.Size{N: generators.MaxWritten},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			out := lemma.Premise("f has a vertex")
			var walk graph.Explored
			for u := range tr.N() {
				rho, sigma := graph.Walk(tr.F, u)
				walk.Reset()
				v := u
				for ; !walk.Knows(v); v = tr.F.At(v) {
					walk.Link(walk.Add(v), walk.Add(tr.F.At(v)))
				}
				_, witness := walk.Witness()
				longTail := tr.Sure(lemma.AtMost("", tr.Const("tail"), "", number.Int(sigma)))
				out = lemma.All(out,
					lemma.Require(uint64(walk.Vertices()) == rho && uint64(walk.Find(v)) == sigma, "the walk first repeats at step ρ, returning to step σ"),
					lemma.Require(rho>>graph.Type(tr.F, u) == 1, "2^type ≤ ρ < 2^(type+1)"),
					lemma.Require(witness == longTail, "the walk holds a collision exactly when σ ≥ tail"),
					lemma.AtMost("ρ", number.Int(rho), "n", number.Int(tr.N())))
				if out.Status == lemma.Fails {
					return out.At(u)
				}
			}
			return out
		},
	}
}
