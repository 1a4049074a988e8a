package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func walkerCost() lemma.Claim {
	c := inGo("domination/walker-cost", "Until a report, $W_m$ spends exactly $min(2^m, ρ(r_j))$ rounds on the root $r_j$.", generators.Orderings, 6)
	c.Constants = []lemma.Constant{{Name: "extra", About: "it spends this many rounds more"}}
	c.Computable, c.Search = lemma.Size{N: generators.MaxWritten}, lemma.Search{MaxN: 6}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		variant := tr.Variant().AllScales
		out, previous := lemma.Premise("some walker finishes a root"), make([]allscales.Move, variant.TopScale(tr.N())+1)
		walkers := allscales.Walkers{Variant: variant, Trace: func(m allscales.Move) {
			if before := previous[m.Scale]; m.Position != before.Position {
				rounds := number.Int(graph.RhoUpTo(tr.F, tr.R().Root(before.Position), variant.Cap(m.Scale))).Add(tr.Const("extra"))
				out = lemma.All(out, lemma.Compare("steps from the root", number.Int(before.Depth), lemma.Equal, "min(cap, ρ) + extra", rounds))
			}
			previous[m.Scale] = m
		}}
		walkers.Start(tr.F)
		walkers.Epoch(tr.R())
		for walkers.Round().Outcome == allscales.Stopped {
			tr.Spend(uint64(len(previous)))
		}
		return out
	}
	return c
}
