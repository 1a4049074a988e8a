package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func exploration() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "exploration", Place: "Lemma 4", RestsOn: []string{"oldest-first", "coupling", "boxes"},
			Passage: published("lem:exploration"),
			Statement: "On $G$, within $t$ queries: (a) the $j$-th root is $r_j$, no edge enters another root, and the walks are disjoint " +
				"up to the halting query; (b) older open paths are no shorter; (c) $λ_j ≤ 2^(i_j + 1)$.",
		},
		Domain:    generators.Runs,
		Constants: []lemma.Constant{stated("reach", "a walk's reach is at most reach·2^(i_j)")},
		Parts: []lemma.Part{
			{Name: "a", About: "no skip, no edge into another root, and disjoint walks", Needs: "it needs t ≥ 2"},
			{Name: "b", About: "older open paths are no shorter", Needs: "it needs two open paths, so n ≥ 4"},
			{Name: "c", About: "the bound on each reach", Needs: "it needs t ≥ 3"},
		},
		Search:     lemma.Search{MaxN: 16, Stepwise: true, Large: true, Horizon: noWalkers},
		Weakenings: []lemma.Change{set("reach", "1"), drop("good-event"), drop("oldest-first")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			// (b) and (c) speak of the separate walks that (a) gives.
			a := tr.Part("a", separateWalks(tr))
			if a.Status == lemma.Fails {
				return a
			}
			b := tr.Part("b", olderPathsNoShorter(tr.Competitor()))
			if b.Status == lemma.Fails {
				return b
			}
			c := tr.Part("c", tr.WithinReach("reach λ_j", reaches(tr.Competitor()), tr.Const("reach")))
			return lemma.All(a, b, c)
		},
	}
}

func separateWalks(tr *lemma.Trial) lemma.Outcome {
	run := tr.Competitor()
	position := firstRootsOf(tr)
	for time, step := range run.Steps {
		j, from := step.Path, run.Seen.Vertex(step.From)
		entered := position(run.Seen.Vertex(step.To))
		closes := int(entered) == j
		halts := run.Witness && time == len(run.Steps)-1
		switch {
		case step.Op == competitor.Fresh && int(position(from)) != j:
			return lemma.Require(false, "the scan of R makes no skip").At(from)
		case entered != graph.None && !closes:
			return lemma.Require(false, "no edge enters another root").At(from)
		case !step.New && !closes && !halts:
			return lemma.Require(false, "the walks are disjoint up to the halting query").At(from)
		}
	}
	return lemma.Require(true, "the walks are separate").VacuousIf(tr.T == 1, "there is a second root")
}

// firstRootsOf returns the position of a vertex among r_1..r_t, or None.
func firstRootsOf(tr *lemma.Trial) func(graph.Vertex) graph.Node {
	const fewRoots = 32 // to search those is quicker than to hash them
	list := graph.Prefix(tr.R(), tr.T)
	if tr.T <= fewRoots {
		return func(v graph.Vertex) graph.Node { return graph.Node(slices.Index(list, v)) }
	}
	roots := new(graph.Explored)
	for _, v := range list {
		roots.Add(v)
	}
	return roots.Find
}

// olderPathsNoShorter compares, after each query, its path with the older open ones.
func olderPathsNoShorter(run *competitor.Run) lemma.Outcome {
	const condition = "an older open path is no shorter than a younger one"
	type walk struct {
		reach int
		open  bool
	}
	walks := make([]walk, len(run.Paths))
	compared := false
	for _, step := range run.Steps {
		extended := &walks[step.Path]
		extended.reach++
		extended.open = step.New
		for _, older := range walks[:step.Path] {
			if !older.open || !extended.open {
				continue
			}
			if older.reach < extended.reach {
				return lemma.Require(false, condition).At(run.Seen.Vertex(step.From))
			}
			compared = true
		}
	}
	return lemma.Require(true, condition).VacuousIf(!compared, "two paths are open at once")
}

// reaches returns λ_j for each root started.
func reaches(run *competitor.Run) []uint64 {
	lambda := make([]uint64, len(run.Paths))
	for j, p := range run.Paths {
		lambda[j] = uint64(p.Length)
	}
	return lambda
}
