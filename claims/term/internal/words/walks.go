package words

import (
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func walks() []*tree.Word {
	return []*tree.Word{
		{
			Name: "f", DefinedAt: inPreliminaries, Help: "The vertex after v", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Vertex, Reads: tree.ReadsF,
			Meaning: &eval.Meaning{Vertex: eval.Of1(eval.View.At)},
		},
		{
			Name: "step", DefinedAt: inPreliminaries, Help: "v +_f ℓ, the vertex l steps after v", Usage: tree.AsCall,
			Takes: takes(vertexV, aNatural("l")), Gives: tree.Vertex, Reads: tree.ReadsF,
			Meaning: &eval.Meaning{Vertex: eval.Of2(eval.View.Step)},
		},
		{
			Name: "rho", DefinedAt: inPreliminaries, Help: "ρ(v), the number of vertices on the walk from v", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Whole, Reads: tree.ReadsF, StopsEarly: true, Least: is("1"), Greatest: is("n"),
			Meaning: &eval.Meaning{
				Count: func(in eval.View, v graph.Vertex, limit uint64) uint64 {
					return min(limit, in.RhoUpTo(v, max(limit, 1)))
				},
				InCase: func(in eval.View) interval.Interval { return interval.Ints(1, int64(longestWalk(in))) },
			},
		},
		{
			Name: "sigma", DefinedAt: inPreliminaries, Help: "σ(v), the number of steps from v to its cycle", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Whole, Reads: tree.ReadsF | tree.ReadsWholeWalk, Least: is("0"), Greatest: is("n"),
			Meaning: &eval.Meaning{
				Whole:  eval.Of1(sigma),
				InCase: func(in eval.View) interval.Interval { return interval.Ints(0, int64(longestWalk(in)-1)) },
			},
		},
		{
			Name: "type", DefinedAt: inPreliminaries, Help: "⌊log ρ(v)⌋", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Whole, Reads: tree.ReadsF, StopsEarly: true, Least: is("0"), Greatest: is("n"),
			Meaning: &eval.Meaning{
				Count: typeUpTo, IsLogarithm: true,
				InCase: func(in eval.View) interval.Interval { return interval.Ints(0, int64(graph.FloorLog(longestWalk(in)))) },
			},
		},
	}
}

func sigma(in eval.View, v graph.Vertex) uint64 {
	_, steps := in.Walk(v)
	return steps
}

func typeUpTo(in eval.View, v graph.Vertex, limit uint64) uint64 {
	return uint64(graph.FloorLog(in.RhoUpTo(v, 1<<min(limit, 63))))
}

// maxQuickSurveyN is the largest table that is surveyed only to bound its walks.
const maxQuickSurveyN = 1 << 20

func longestWalk(in eval.View) uint64 {
	if _, known := generators.StructureOf(in.Trial.F); known || in.N() <= maxQuickSurveyN {
		return in.Trial.Survey().MaxRho
	}
	return in.N()
}
