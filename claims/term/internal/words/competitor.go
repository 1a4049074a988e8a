package words

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// competitorWords speak of the competitor after any of its first t queries.
func competitorWords() []*tree.Word {
	return []*tree.Word{
		{
			Name: "time", DefinedAt: inCompetitor, Help: "t′, the queries that it has made", Op: tree.Time, Usage: tree.AsName,
			Gives: tree.Whole, Reads: ofRun, Least: is("1"), Greatest: is("t"), Earlier: is("before(time) = time - 1"),
			Meaning: &eval.Meaning{Whole: eval.Of0(func(in eval.View) uint64 { return uint64(len(in.Run().Steps)) })},
		},
		{
			Name: "roots", DefinedAt: inCompetitor, Help: "How many walks it has started", Usage: tree.AsName,
			Gives: tree.Whole, Reads: ofRun, Least: is("1"), Greatest: is("time"), Earlier: atFirst("roots = 0"),
			Meaning: &eval.Meaning{Whole: eval.Of0(func(in eval.View) uint64 { return uint64(len(in.Run().Paths)) })},
		},
		{
			Name: "last", DefinedAt: inCompetitor, Help: "The number of the walk that its latest query is on", Usage: tree.AsName,
			Gives: tree.Whole, Reads: ofRun | tree.ReadsLatest, Least: is("1"), Greatest: is("roots"), Also: is("1 <= reach(last)"),
			Meaning: &eval.Meaning{Whole: eval.Of0(last)},
		},
		{
			Name: "merges", DefinedAt: inCompetitor, Help: "How often it has joined two walks", Usage: tree.AsName,
			Gives: tree.Whole, Reads: ofRun, Least: is("0"), Greatest: is("time"), Earlier: atFirst("merges = 0"),
			Meaning: &eval.Meaning{Whole: eval.Of0(merges)},
		},
		{
			Name: "found", DefinedAt: inCompetitor, Help: "It has a collision", Usage: tree.AsName,
			Gives: tree.Condition, Reads: ofRun, Earlier: atFirst("not found"),
			Meaning: &eval.Meaning{Truth: eval.Of0(func(in eval.View) bool { return in.Run().Witness })},
		},
		{
			Name: "oldest_first", DefinedAt: inNormalForm, Help: "It has kept the rule of Lemma 3", Usage: tree.AsName,
			Gives: tree.Condition, Reads: ofRun | tree.ReadsHistory, Earlier: is("time = 1 or oldest_first -> before(oldest_first)"),
			Meaning: &eval.Meaning{Truth: eval.Of0(func(in eval.View) bool { return !in.Run().OutOfTurn }), Hypothesis: lemma.OldestFirst},
		},
		{
			Name: "reach", DefinedAt: inCompetitor, Help: "λ_j, the edges that it knows of walk j", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Whole, Reads: ofRun, Least: is("0"), Greatest: is("time"), Earlier: atFirst("reach(j) = 0"),
			Meaning: &eval.Meaning{Whole: eval.Of1(reach)},
		},
		{
			Name: "open", DefinedAt: inCompetitor, Help: "Walk j is an open path", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Condition, Reads: ofRun, Earlier: atFirst("not open(j)"),
			Meaning: &eval.Meaning{Truth: eval.Of1(isOpen)},
		},
		{
			Name: "start", DefinedAt: inCompetitor, Help: "The root of walk j", Usage: tree.AsCall,
			Takes: takes(aPosition("j")), Gives: tree.Vertex, Reads: ofRun,
			Meaning: &eval.Meaning{Vertex: eval.Of1(start)},
		},
		{
			Name: "seen", DefinedAt: inCompetitor, Help: "It has asked for v, or had it for an answer", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Condition, Reads: ofRun, Earlier: atFirst("not seen(v)"),
			Meaning: &eval.Meaning{Truth: eval.Of1(func(in eval.View, v graph.Vertex) bool { return in.Run().Seen.Find(v) != graph.None })},
		},
		{
			Name: "queried", DefinedAt: inCompetitor, Help: "It knows f(v)", Usage: tree.AsCall,
			Takes: takes(vertexV), Gives: tree.Condition, Reads: ofRun, Earlier: atFirst("not queried(v)"),
			Meaning: &eval.Meaning{Truth: eval.Of1(func(in eval.View, v graph.Vertex) bool { return in.Run().Seen.Knows(v) })},
		},
	}
}

// atFirst says that a condition holds before the first query.
func atFirst(condition string) tree.Snippet { return is("time = 1 -> before(" + condition + ")") }

func last(in eval.View) uint64 {
	r := in.Run()
	if len(r.Steps) == 0 {
		in.Trial.Abort("last has no value before the first query; guard it with time > 1, or bind it with let outside before,")
	}
	return uint64(lastStep(r).Path + 1)
}

func lastStep(r *competitor.Run) competitor.Step { return r.Steps[len(r.Steps)-1] }

func merges(in eval.View) (count uint64) {
	for _, p := range in.Run().Paths {
		if p.State == competitor.Absorbed {
			count++
		}
	}
	return count
}

func isOpen(in eval.View, j uint64) bool {
	paths := in.Run().Paths
	return j < uint64(len(paths)) && paths[j].State == competitor.Open
}

func start(in eval.View, j uint64) graph.Vertex {
	r := in.Run()
	if j >= uint64(len(r.Paths)) {
		in.Refuse("a walk in 1..roots", int64(j+1))
	}
	return r.Seen.Vertex(r.Paths[j].Root)
}

// reach returns λ_j. After a merge that is all the known edges on the walk from the
// root, whichever walk found them, so that it does not depend on the order of the
// queries.
func reach(in eval.View, j uint64) (edges uint64) {
	r := in.Run()
	if j >= uint64(len(r.Paths)) {
		return 0
	}
	path := r.Paths[j]
	if path.State != competitor.Absorbed {
		return uint64(path.Length)
	}
	for x := path.Root; r.Next(x) != graph.None; x = r.Next(x) {
		in.Spend(1)
		edges++
		if r.Next(x) == path.Root || r.Witness && x == lastStep(r).From {
			break
		}
	}
	return edges
}
