// Package pairing checks the bijections in the proofs of Sections 3 and 4.1 on one run.
//
// Each proof pairs the runs of one algorithm with those of another, or with its own, so that
// paired runs agree and are equally likely. A check here makes one run, builds its partner as
// the proof does, and compares the two. docs/reductions.md says what that shows.
package pairing

import (
	"fmt"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Setting is what one run is made from.
type Setting struct {
	F graph.Function
	R graph.Stream
	// T is the most queries of the run.
	T uint64
	// Coins are those of the algorithm. Dice make every other choice.
	Coins, Dice graph.Coins
	// Spend is [lemma.Trial.Spend].
	Spend func(work uint64)
}

// Of returns the setting of a case. Its coins do not depend on f, so that the run stays the
// same while f shrinks.
func Of(tr *lemma.Trial) Setting {
	return Setting{F: tr.F, R: tr.Case.R(), T: tr.T, Coins: graph.Seeded(tr.Seed, 1), Dice: graph.Seeded(tr.Seed, 2), Spend: tr.Spend}
}

// Choice gives the next operation. Unlike a policy, it could look at labels.
type Choice func(run *competitor.Run, n uint64, coins graph.Coins) competitor.Op

// Oblivious is the choice of a policy.
func Oblivious(p competitor.Policy) Choice {
	return func(run *competitor.Run, n uint64, coins graph.Coins) competitor.Op {
		return p.Next(&run.Transcript, n, coins)
	}
}

// Run is a competitor's run, with the coins that it has used.
type Run struct {
	competitor.Run
	tape
	f counted
}

// counted is f with the number of its queries.
type counted struct {
	graph.Function
	queries int
}

func (f *counted) At(v graph.Vertex) graph.Vertex {
	f.queries++
	return f.Function.At(v)
}

// toss is one of so many outcomes.
type toss struct{ value, of uint64 }

// tape records coins as they are tossed.
type tape struct {
	source graph.Coins
	tosses []toss
}

func (t *tape) Pick(k uint64) uint64 {
	value := t.source.Pick(k)
	t.tosses = append(t.tosses, toss{value, k})
	return value
}

// again returns the same coins. Past their end, they come up 0.
func (t *tape) again() graph.Coins { return &rewound{t.tosses} }

type rewound struct{ left []toss }

func (r *rewound) Pick(k uint64) (value uint64) {
	if len(r.left) > 0 {
		value, r.left = r.left[0].value%k, r.left[1:]
	}
	return value
}

func (s Setting) begin(r graph.Stream, coins graph.Coins) *Run {
	run := &Run{tape: tape{source: coins}, f: counted{Function: s.F}}
	run.Reset(&run.f, r)
	return run
}

func (s Setting) isOver(run *Run) bool { return uint64(len(run.Steps)) == s.T || run.Halted(s.F.N()) }

// account charges a query, for which a policy goes through the transcript.
func (s Setting) account(h *competitor.Transcript) {
	const queryWork, stepsPerWork = 8, 8
	s.Spend(queryWork + uint64(len(h.Steps)+len(h.Paths))/stepsPerWork)
}

// Play makes the run of the setting.
func (s Setting) Play(choose Choice) *Run {
	run := s.begin(s.R, s.Coins)
	for !s.isOver(run) {
		s.account(&run.Transcript)
		run.Do(choose(&run.Run, s.F.N(), &run.tape))
	}
	return run
}

// replay starts the roots of h at their vertices in an embedding. It stops after the first
// query at which the run is not that of h, and says how it is not.
func (s Setting) replay(choose Choice, h *competitor.Transcript, embedding []graph.Vertex, coins graph.Coins) (run *Run, fault string) {
	run = s.begin(nil, coins)
	for i, want := range h.Steps {
		s.account(&run.Transcript)
		switch op := choose(&run.Run, s.F.N(), &run.tape); {
		case op != competitor.Fresh:
			run.Do(op)
		case want.Op != competitor.Fresh:
			return run, fmt.Sprintf("its query %d starts a root", i+1)
		case run.Seen.Find(embedding[want.From]) != graph.None:
			return run, fmt.Sprintf("it has seen the root of query %d before", i+1)
		default:
			run.Start(embedding[want.From])
		}
		if got := run.Steps[i]; got != want {
			return run, fmt.Sprintf("its query %d gives %s, not %s", i+1, edge(got), edge(want))
		}
	}
	return run, ""
}

func edge(step competitor.Step) string {
	return competitor.Name(step.From) + "→" + competitor.Name(step.To)
}

// Embedding returns the vertex of each placeholder.
func (run *Run) Embedding() []graph.Vertex { return verticesOf(&run.Seen) }

func verticesOf(seen *graph.Explored) []graph.Vertex {
	vertices := make([]graph.Vertex, seen.Vertices())
	for x := range vertices {
		vertices[x] = seen.Vertex(graph.Node(x))
	}
	return vertices
}

// Coins returns the value of each toss.
func (run *Run) Coins() (values []uint64) {
	for _, t := range run.tosses {
		values = append(values, t.value)
	}
	return values
}

// Odds returns the inverse of the probability of the run: that of its coins, and of its roots
// if each is uniform among the unseen vertices.
func (run *Run) Odds() *big.Int {
	var odds product
	for _, t := range run.tosses {
		odds = append(odds, t.of)
	}
	for _, path := range run.Paths {
		odds = append(odds, run.f.N()-uint64(path.Root))
	}
	return odds.value()
}

type product []uint64

func (p product) value() *big.Int {
	value, factor := big.NewInt(1), new(big.Int)
	for _, k := range p {
		value.Mul(value, factor.SetUint64(k))
	}
	return value
}

// shown returns a transcript as a counterexample has it.
func shown(name string, h *competitor.Transcript, vertices []graph.Vertex) lemma.PairedRun {
	run := lemma.PairedRun{Name: name, Vertices: vertices}
	for _, step := range h.Steps {
		run.Edges = append(run.Edges, [2]graph.Node{step.From, step.To})
	}
	return run
}

func (run *Run) named(name string) lemma.PairedRun {
	return shown(name, &run.Transcript, run.Embedding())
}

// failure marks the query of the first run at which the last one stops.
func failure(required string, runs ...lemma.PairedRun) lemma.Outcome {
	out, first := lemma.Require(false, required).Beside(runs...), runs[0]
	if time := min(len(first.Edges), len(runs[len(runs)-1].Edges)); time > 0 {
		out = out.At(first.Vertices[first.Edges[time-1][0]])
	}
	return out
}

// sameAnswer reports whether two runs give one true collision, or neither gives any.
func sameAnswer(f graph.Function, a, b *graph.Explored, vertexOfB func(graph.Vertex) graph.Vertex) bool {
	pair, found := a.Witness()
	other, otherFound := b.Witness()
	if !found || !otherFound {
		return found == otherFound
	}
	u, v := vertexOfB(other[0]), vertexOfB(other[1])
	return u != v && f.At(u) == f.At(v) && (pair == [2]graph.Vertex{u, v} || pair == [2]graph.Vertex{v, u})
}
