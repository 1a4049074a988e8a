package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func boxesClaim() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "boxes", Place: "Section 4.2", RestsOn: []string{"walk-shape"},
			Statement: "$B_0$ holds all $t$ positions, $|B_i| ≤ ⌈t/2^i⌉$, and the boxes depend on nothing but the types of the roots.",
		},
		Domain:     generators.Roots,
		Constants:  []lemma.Constant{positive("size", "1", "B_i holds at most ⌈size·t/2^i⌉ positions")},
		Search:     lemma.Search{MaxN: 6, Limit: 10, RandomN: 300, Samples: 32, Large: true},
		Weakenings: []lemma.Change{set("size", "1/2")},
		Parts: []lemma.Part{
			{Name: "first", About: "B_0 holds every position"},
			{Name: "size", About: "the bound on |B_i|", Needs: "it needs t ≥ 2"},
			{Name: "types", About: "the boxes depend only on the types", Needs: "it needs t ≥ 2"},
		},
		Revision: 1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			b, t := tr.Boxes(), tr.T
			if len(b) != boxes.TopScale(t)+1 {
				return lemma.Require(false, "there is a box for each scale 0..⌈log t⌉")
			}
			first := lemma.Require(slices.Equal(b[0], graph.Prefix(graph.Ascending{}, t)), "B_0 holds every position")
			types := lemma.Require(sameBoxes(b, boxesOfTypes(tr)), "another function with the same types has the same boxes")
			out := lemma.All(tr.Part("first", first), tr.Part("types", types.VacuousIf(t == 1, "there is a box above B_0")))
			for i, box := range b {
				room := tr.Const("size").Mul(number.Frac(int64(t), 1<<i)).Ceil()
				size := lemma.AtMost("|B_i|", number.Int(len(box)), "⌈size·t/2^i⌉", room)
				out = lemma.All(out, tr.Part("size", size.VacuousIf(room.Count() >= t, "the bound is below t")))
			}
			return out
		},
	}
}

// boxesOfTypes returns the boxes of roots on disjoint cycles, each the shortest
// of its root's type. Types above I + 1 stand in for one another.
func boxesOfTypes(tr *lemma.Trial) boxes.Boxes {
	var f graph.Table
	var r graph.Order
	for k := range tr.T {
		rho := graph.RhoUpTo(tr.F, tr.R().Root(k), boxes.Depth(boxes.TopScale(tr.T)))
		root, length := f.N(), uint64(1)<<graph.FloorLog(rho)
		for step := range length {
			f = append(f, root+(step+1)%length)
		}
		r = append(r, root)
	}
	return tr.Core().Boxes(f, graph.Continue(r, graph.Ascending{}), tr.T)
}

// sameBoxes does not tell a nil box from an empty one.
func sameBoxes(a, b boxes.Boxes) bool { return slices.EqualFunc(a, b, slices.Equal) }
