package words

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func roots() []*tree.Word {
	return []*tree.Word{
		{
			Name: "r", DefinedAt: inCoupling, Help: "r_j, the vertex at position j of R", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Vertex, Reads: tree.ReadsF | tree.ReadsRoots,
			Meaning: &eval.Meaning{Vertex: eval.Of1(eval.View.Root), IsRoot: true},
		},
		{
			Name: "G", DefinedAt: inBoxes, Help: "The good event holds", Usage: tree.AsName,
			Gives: tree.Condition, Reads: ofBoxes,
			Meaning: &eval.Meaning{Truth: eval.Of0(eval.View.Good), Hypothesis: lemma.GoodEvent},
		},
		{
			Name: "in_box", DefinedAt: inBoxes, Help: "Position j is in B_i", Usage: tree.AsCall,
			Takes: takes(aPosition("j"), aNatural("i")), Gives: tree.Condition, Reads: ofBoxes,
			Meaning: &eval.Meaning{Truth: eval.Of2(eval.View.InBox)},
		},
		{
			Name: "top_box", DefinedAt: inBoxes, Help: "i_j, the greatest i with j in B_i, or −1 if there is none", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Whole, Reads: ofBoxes, Least: is("-1"), Greatest: is("ceil(log(t))"),
			Meaning: &eval.Meaning{Number: eval.Of1(topBox)},
		},
		{
			Name: "in_surrogate_box", DefinedAt: inSurrogates, Help: "Position k is in box i of Lemma 7, with the target j left out", Usage: tree.AsCall,
			Takes: takes(aPosition("k"), aNatural("i"), aPosition("j")), Gives: tree.Condition, Reads: ofBoxes,
			Meaning: &eval.Meaning{Truth: eval.Of3(inSurrogateBox)},
		},
		{
			Name: "in_surrogate_set", DefinedAt: inSurrogates, Help: "Those boxes protect v", Usage: tree.AsCall,
			Takes: takes(vertexV, aPosition("j")), Gives: tree.Condition, Reads: ofBoxes,
			Meaning: &eval.Meaning{Truth: eval.Of2(func(in eval.View, v graph.Vertex, j uint64) bool { return in.SurrogateSet(j).Find(v) != graph.None })},
		},
		{
			Name: "surrogate_size", DefinedAt: inSurrogates, Help: "The number of vertices that they protect", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Whole, Reads: ofBoxes, Least: is("0"), Greatest: is("n"),
			Meaning: &eval.Meaning{Whole: eval.Of1(func(in eval.View, j uint64) uint64 { return uint64(in.SurrogateSet(j).Vertices()) })},
		},
	}
}

func topBox(in eval.View, j uint64) number.Number {
	i := boxes.TopScale(in.Trial.T)
	for i >= 0 && !in.InBox(j, uint64(i)) {
		i--
	}
	return number.Int(i)
}

func inSurrogateBox(in eval.View, k, i, j uint64) bool {
	b := in.SurrogateBoxes(j)
	return i < uint64(len(b)) && slices.Contains(b[i], k)
}
