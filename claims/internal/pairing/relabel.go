package pairing

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Simulation is the algorithm A″ of Lemma 1, with the labels that it shows to A′.
type Simulation struct {
	competitor.Policy
	algorithm competitor.Algorithm
	// shown is what A′ has seen and asked for.
	shown *graph.Explored
}

// Simulate builds A″ by a construction such as [competitor.Relabel].
func Simulate(a competitor.Algorithm, relabel func(competitor.Algorithm) competitor.Policy) *Simulation {
	sim := &Simulation{algorithm: a}
	sim.Policy = relabel(func(seen *graph.Explored, n uint64) graph.Vertex {
		sim.shown = seen
		return a(seen, n)
	})
	return sim
}

// Labels returns π⁻¹ of each vertex that A′ has been shown in the last run, or has asked for.
// That leaves out at most the last answer.
func (sim *Simulation) Labels() []graph.Vertex { return verticesOf(sim.shown) }

// relabeling is the part of π that a run has drawn. A label and its vertex have one number.
type relabeling struct{ labels, vertices *graph.Explored }

func (pi relabeling) vertex(label graph.Vertex) graph.Vertex {
	return pi.vertices.Vertex(pi.labels.Find(label))
}

func (pi relabeling) label(v graph.Vertex) graph.Vertex { return pi.labels.Vertex(pi.vertices.Find(v)) }

// Relabeled checks Lemma 1 on the last run of the simulation. A′ itself, on f^π for a π with
// the values that the run has drawn, must make the same queries and give the same answer. And
// the run must be as likely as a uniform π is to have those values.
func (s Setting) Relabeled(sim *Simulation, run *Run) lemma.Outcome {
	const required = "on f relabeled as the simulation has drawn it, the algorithm itself makes the simulated run"
	labels := sim.Labels()
	pi := relabeling{new(graph.Explored), &run.Seen}
	for _, label := range labels {
		pi.labels.Add(label)
	}
	for pi.labels.Vertices() < run.Placeholders() {
		pi.labels.Add(pi.labels.Unseen(0))
	}
	seen, fault := s.runOnLabels(sim.algorithm, pi, run)
	switch {
	case fault != "":
	case run.f.queries != seen.Edges():
		fault = fmt.Sprintf("it makes %d queries, and the simulation %d", seen.Edges(), run.f.queries)
	case !sameAnswer(s.F, &run.Seen, seen, pi.vertex):
		fault = "its answer is not that of the simulation, or no true collision"
	case !isUniformDraw(run, labels):
		fault = "the simulated run is not as likely as that relabeling"
	default:
		return lemma.Require(true, required).VacuousIf(slices.Equal(labels, run.Embedding()[:len(labels)]), "some vertex gets another label")
	}
	direct := lemma.PairedRun{Name: "the algorithm, in its labels", Vertices: verticesOf(seen)}
	for i := range seen.Edges() {
		x := seen.Find(seen.Source(i))
		direct.Edges = append(direct.Edges, [2]graph.Node{x, seen.Next(x)})
	}
	return failure(required+"; instead "+fault, run.named("simulation"), direct)
}

func (s Setting) runOnLabels(a competitor.Algorithm, pi relabeling, run *Run) (seen *graph.Explored, fault string) {
	seen = new(graph.Explored)
	for i, step := range run.Steps {
		s.Spend(uint64(seen.Vertices()) / 2) // for the simulation's call of the algorithm too
		if _, halted := seen.Witness(); halted {
			return seen, fmt.Sprintf("it halts after %d queries", i)
		}
		label := a(seen, s.F.N())
		if pi.labels.Find(label) != step.From {
			return seen, fmt.Sprintf("its query %d is another", i+1)
		}
		seen.Link(seen.Add(label), seen.Add(pi.label(s.F.At(pi.vertex(label)))))
	}
	return seen, ""
}

// isUniformDraw reports whether the run has probability 1/(n(n − 1)…), with a factor for each
// label, and whether its coins can be read back from those. Other coins then give other labels.
func isUniformDraw(run *Run, labels []graph.Vertex) bool {
	var odds product
	var ranks []uint64
	for x := range labels {
		odds = append(odds, run.f.N()-uint64(x))
	}
	for _, step := range run.Steps {
		if step.New && int(step.To) < len(labels) {
			ranks = append(ranks, rankAmongUnused(labels[step.To], labels[:step.To]))
		}
	}
	return run.Odds().Cmp(odds.value()) == 0 && slices.Equal(ranks, run.Coins())
}

func rankAmongUnused(label graph.Vertex, used []graph.Vertex) uint64 {
	rank := label
	for _, other := range used {
		if other < label {
			rank--
		}
	}
	return rank
}
