package pairing

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Weight gives the inverse of a run's probability, or 0 if the competitor never makes it.
type Weight func(*Run) *big.Int

// LeastLabels is the weight under which each root is the least unseen vertex.
func LeastLabels(run *Run) *big.Int {
	var seen graph.Explored
	for _, step := range run.Steps {
		if step.Op == competitor.Fresh && run.Seen.Vertex(step.From) != seen.Unseen(0) {
			return new(big.Int)
		}
		seen.Add(run.Seen.Vertex(step.From))
		seen.Add(run.Seen.Vertex(step.To))
	}
	return run.Odds()
}

// Redraw checks Lemma 2. It makes a run, and then another with the same coins on the roots of
// another consistent embedding.
func (s Setting) Redraw(choose Choice, weight Weight) lemma.Outcome {
	const required = "with the same coins, and the roots of another consistent embedding, the competitor makes the same transcript with the same probability"
	run := s.Play(choose)
	other := NewPlacement(s.F, &run.Transcript, run.Embedding())
	other.redraw(s.Dice)
	s.Spend(8 * uint64(run.Placeholders()))
	moved, fault := s.replay(choose, &run.Transcript, other.Vertices, run.again())
	switch {
	case fault != "":
	case !slices.Equal(moved.Embedding(), other.Vertices):
		fault = "it has yet another embedding"
	case weight(moved).Cmp(weight(run)) != 0:
		fault = "the two runs are not equally likely"
	default:
		return lemma.Require(true, required).VacuousIf(slices.Equal(other.Vertices, run.Embedding()), "some component can be moved")
	}
	return failure(required+"; instead "+fault, run.named("first run"), moved.named("moved"))
}

// Exchange checks the swap in the proof of Lemma 3, on the unmerged start of a run. With the
// roots of two open paths swapped, the competitor must make the same transcript, and extending
// the one must give what extending the other gave.
func (s Setting) Exchange(choose Choice, chosen func(p, q competitor.Path) bool) lemma.Outcome {
	const required = "with the roots of two open paths swapped, the competitor makes the same transcript, and the two paths swap their answers"
	run := s.unmergedStart(choose)
	j, k, found := pairOfPaths(&run.Transcript, chosen, s.Dice)
	if !found {
		return lemma.Premise("two open paths have the same length")
	}
	p, q, embedding := run.Paths[j], run.Paths[k], run.Embedding()
	embedding[p.Root], embedding[q.Root] = embedding[q.Root], embedding[p.Root]
	swapped, fault := s.replay(choose, &run.Transcript, embedding, run.again())
	if fault == "" {
		mirror := mirrorImages(&run.Transcript, p, q)
		run.Do(j)
		swapped.Do(k)
		if got, want := lastAnswer(swapped), lastAnswer(run); got != mirror(want) {
			fault = fmt.Sprintf("the answer %s is not the mirror image of %s", competitor.Name(got), competitor.Name(want))
		}
	}
	if fault != "" {
		return failure(required+"; instead "+fault, run.named("first run"), swapped.named("swapped"))
	}
	return lemma.Require(true, required)
}

func lastAnswer(run *Run) graph.Node { return run.Steps[len(run.Steps)-1].To }

// unmergedStart stops before the query that would merge two paths or show a collision.
func (s Setting) unmergedStart(choose Choice) *Run {
	whole := s.Play(choose)
	var start competitor.Transcript
	s.T, s.Coins = 0, whole.again()
	for _, step := range whole.Steps {
		if start.Record(step.Op, step.To); start.Merged || start.Witness {
			break
		}
		s.T++
	}
	return s.Play(choose)
}

func pairOfPaths(h *competitor.Transcript, chosen func(p, q competitor.Path) bool, dice graph.Coins) (j, k competitor.Op, found bool) {
	var open []competitor.Op
	for _, place := range graph.Prefix(graph.NewShuffle(uint64(len(h.Paths)), dice), uint64(len(h.Paths))) {
		path := h.Paths[place]
		if path.State != competitor.Open {
			continue
		}
		if i := slices.IndexFunc(open, func(other competitor.Op) bool { return chosen(h.Paths[other], path) }); i >= 0 {
			return open[i], competitor.Op(place), true
		}
		open = append(open, competitor.Op(place))
	}
	return 0, 0, false
}

func mirrorImages(h *competitor.Transcript, p, q competitor.Path) func(graph.Node) graph.Node {
	images := map[graph.Node]graph.Node{}
	for x, y := p.Root, q.Root; x != graph.None && y != graph.None; x, y = h.Next(x), h.Next(y) {
		images[x], images[y] = y, x
	}
	return func(x graph.Node) graph.Node {
		if image, isMoved := images[x]; isMoved {
			return image
		}
		return x
	}
}
