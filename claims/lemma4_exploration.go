package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func exploration() Claim {
	return Claim{
		About: About{
			Name: "exploration", Place: "Lemma 4", RestsOn: []string{"oldest-first", "coupling", "boxes"},
			Statement: "On $G$, within $t$ queries: (a) the $j$-th root is $r_j$, no edge enters another root, and the walks are disjoint " +
				"up to the halting query; (b) older open paths are no shorter; (c) $λ_j ≤ 2^(i_j + 1)$.",
		},
		Domain:     generators.Runs,
		Constants:  []Constant{positive("reach", "2", "a walk's reach is at most reach·2^(i_j)")},
		Hypotheses: []Hypothesis{GoodEvent(), OldestFirst()},
		Search:     Search{MaxN: 16, Stepwise: true, Large: true, horizon: noWalkers},
		Weakenings: []Change{set("reach", "1"), drop("good-event"), drop("oldest-first")},
		Conclusion: func(tr *Trial) Outcome {
			if out := tr.separateWalks(); out.Status == Fails {
				return out
			}
			run := tr.Competitor()
			tr.settleReach(func(p competitor.Path) int { return p.Length })
			out := Premise("a root is started")
			for j, i := range tr.Boxes().Scales(tr.T)[:len(run.Paths)] {
				out = All(out, AtMost("reach λ_j", number.Int(run.Paths[j].Length), "reach·2^(i_j)", tr.reachAt(i)))
				if out.Status == Fails {
					return out.because("(c) fails at root number %d, whose highest box is B_%d", j+1, i).at(run.Seen.Vertex(run.Paths[j].Root))
				}
			}
			return out
		},
	}
}

// separateWalks tests (a) and (b) after each query.
func (tr *Trial) separateWalks() Outcome {
	run := tr.Competitor()
	var roots graph.Explored
	for j := range tr.T {
		roots.Add(tr.R().Root(j))
	}
	type walk struct {
		reach int
		open  bool
	}
	walks := make([]walk, len(run.Paths))
	for time, step := range run.Steps {
		j, from := step.Path, run.Seen.Vertex(step.From)
		fails := func(why string) Outcome { return Require(false, why).at(from) }
		entered := roots.Find(run.Seen.Vertex(step.To))
		closes, halts := int(entered) == j, run.Witness && time == len(run.Steps)-1
		switch {
		case step.Op == competitor.Fresh && int(roots.Find(from)) != j:
			return fails("(a) the scan of R makes no skip")
		case entered != graph.None && !closes:
			return fails("(a) no edge enters another root")
		case !step.New && !closes && !halts:
			return fails("(a) the walks are disjoint up to the halting query")
		}
		walks[j] = walk{walks[j].reach + 1, step.New}
		if step.New && slices.ContainsFunc(walks[:j], func(w walk) bool { return w.open && w.reach < walks[j].reach }) {
			return fails("(b) an older open path is no shorter than a younger one")
		}
	}
	return Require(true, "(a) and (b)")
}

// reachAt returns reach·2^i, or 0 for a position in no box.
func (tr *Trial) reachAt(i int) number.Number {
	if i < 0 {
		return number.Number{}
	}
	return tr.Const("reach").Mul(number.Int(1 << i))
}

// settleReach lets a lazy search stop once each walk is in some box high enough
// for its reach. Finding the highest box would mean reading far more of f.
func (tr *Trial) settleReach(reach func(competitor.Path) int) {
	run := tr.Competitor()
	if tr.world == nil || run.Merged || run.Scanned != uint64(len(run.Paths)) {
		return
	}
	for j, p := range run.Paths {
		i := 0
		for tr.reachAt(i).Count() < uint64(reach(p)) || !boxes.Holds(tr.F, tr.R(), tr.T, i, uint64(j)) {
			if i++; i > boxes.TopScale(tr.T) {
				return
			}
		}
	}
	tr.settle()
}
