package pairing_test

// A single large run means something only if its pairing is a bijection that keeps
// probabilities. These tests enumerate that on small functions.

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// smallFunctions are every shape with n ≤ 4, and the given ones.
func smallFunctions(more ...graph.Table) (list []graph.Table) {
	for n := 2; n <= 4; n++ {
		for shape := range exhaustive.Shapes(n) {
			list = append(list, slices.Clone(shape.F))
		}
	}
	return append(list, more...)
}

// On these, three paths can be equally long.
var threePaths = []graph.Table{{1, 2, 3, 4, 5, 0}, {1, 0, 3, 4, 5, 3}}

func setting(f graph.Function, r graph.Stream, coins graph.Coins) pairing.Setting {
	return pairing.Setting{F: f, R: r, T: f.N(), Coins: coins, Dice: graph.Seeded(1, 0), Spend: func(uint64) {}}
}

func keyOf(run *pairing.Run) string { return fmt.Sprint(run.Queries(), run.Coins()) }

// lawOf enumerates R and the coins. It gives each run's probability to what visit makes of it.
func lawOf(f graph.Function, visit func(pairing.Setting) string) exhaustive.Law[string] {
	law := exhaustive.Law[string]{}
	for branch := range exhaustive.Branches() {
		key := visit(setting(f, graph.NewShuffle(f.N(), branch), branch))
		law.Add(key, 1, branch.Odds())
	}
	return law
}

func simulation(k uint64) *pairing.Simulation {
	return pairing.Simulate(generators.LongAlgorithm(k), competitor.Relabel)
}

func TestOddsAreThoseOfEnumeration(t *testing.T) {
	for _, f := range smallFunctions() {
		stated := exhaustive.Law[string]{}
		law := lawOf(f, func(s pairing.Setting) string {
			run := s.Play(pairing.Oblivious(competitor.Uniform{}))
			stated[keyOf(run)] = new(big.Rat).SetFrac(big.NewInt(1), run.Odds())
			return keyOf(run)
		})
		if !exhaustive.SameLaw(law, stated) {
			t.Errorf("f = %v: got %v, want %v", f, stated, law)
		}
	}
}

// The simulation as the policy is the first half of Corollary 1.
func TestCarryingBackIsABijectionThatKeepsProbabilities(t *testing.T) {
	remapped := 0
	for _, f := range smallFunctions(threePaths...) {
		for _, policy := range []competitor.Policy{competitor.Uniform{}, generators.LongPolicy(1), generators.LongPolicy(5121), simulation(1)} {
			own := lawOf(f, func(s pairing.Setting) string { return keyOf(s.Play(pairing.Oblivious(policy))) })
			partnerOf, partnered := map[string]string{}, map[string]bool{}
			carried := lawOf(f, func(s pairing.Setting) string {
				actual, back, out := s.CarryBack(competitor.OldestFirst, policy)
				if out.Status == lemma.Fails {
					t.Fatalf("f = %v: %v", f, out)
				}
				if partner, known := partnerOf[keyOf(actual)]; known && partner != keyOf(back) || !known && partnered[keyOf(back)] {
					t.Fatalf("f = %v: %s and %s are not paired one to one", f, keyOf(actual), keyOf(back))
				}
				if keyOf(actual) != keyOf(back) {
					remapped++
				}
				partnerOf[keyOf(actual)], partnered[keyOf(back)] = keyOf(back), true
				return keyOf(back)
			})
			if !exhaustive.SameLaw(own, carried) {
				t.Errorf("f = %v, %T: the runs that are carried back have another law", f, policy)
			}
		}
	}
	if remapped < 1000 {
		t.Errorf("only %d runs differ from their partners", remapped)
	}
}

func TestEachRelabelingBelongsToOneRunOfTheSimulation(t *testing.T) {
	for _, f := range smallFunctions(threePaths[1]) {
		sim, relabelings := simulation(f.N()), exhaustive.Law[string]{}
		type drawn struct{ labels, vertices, queries []graph.Vertex }
		runs := map[string]drawn{}
		law := lawOf(f, func(s pairing.Setting) string {
			run := s.Play(pairing.Oblivious(sim))
			if out := s.Relabeled(sim, run); out.Status == lemma.Fails {
				t.Fatalf("f = %v: %v", f, out)
			}
			runs[keyOf(run)] = drawn{sim.Labels(), run.Embedding(), run.Queries()}
			return keyOf(run)
		})
		for pi := range exhaustive.Orderings(f.N(), f.N()) {
			owners := 0
			for key, run := range runs {
				if !slices.EqualFunc(run.labels, run.vertices[:len(run.labels)], func(x, v graph.Vertex) bool { return pi[x] == v }) {
					continue
				}
				owners++
				relabelings.Add(key, 1, 1)
				if cost := generators.LongAlgorithm(f.N()).Cost(graph.Relabel(f, pi)); cost != uint64(len(run.queries)) {
					t.Fatalf("f = %v, π = %v: the algorithm costs %d, and its simulation queries %v", f, pi, cost, run.queries)
				}
			}
			if owners != 1 {
				t.Fatalf("f = %v: π = %v belongs to %d runs", f, pi, owners)
			}
		}
		if !exhaustive.SameLaw(law, relabelings.Normalize()) {
			t.Errorf("f = %v: a run is not as likely as its relabelings", f)
		}
	}
}

// everyMove calls move with each swap and each shift of a placement.
func everyMove(n uint64, components int, try func(move func(*pairing.Placement))) {
	for i := range components {
		for j := range i {
			try(func(p *pairing.Placement) { p.Swap(i, j) })
		}
		for from := range n {
			for to := range from {
				try(func(p *pairing.Placement) { p.Shift(i, from, to) })
			}
		}
	}
}

func TestEachMovePermutesTheEmbeddingsAndKeepsTheirProbabilities(t *testing.T) {
	moved := 0
	for _, f := range smallFunctions(graph.Table{2, 2, 2, 5, 5, 5}) {
		transcripts, chance := map[string]*competitor.Transcript{}, exhaustive.Law[string]{}
		for run, odds := range exhaustive.Plays(f, competitor.Uniform{}) {
			var h competitor.Transcript
			var embedding []graph.Vertex
			for _, step := range run.Steps {
				h.Record(step.Op, step.To)
				for len(embedding) < h.Placeholders() {
					embedding = append(embedding, run.Seen.Vertex(graph.Node(len(embedding))))
				}
				transcripts[h.String()] = h.Clone()
				chance.Add(fmt.Sprint(&h, embedding), 1, odds)
			}
		}
		for _, h := range transcripts {
			var all [][]graph.Vertex
			for e := range exhaustive.Embeddings(f, h) {
				all = append(all, slices.Clone(e))
			}
			everyMove(f.N(), pairing.NewPlacement(f, h, all[0]).Components(), func(move func(*pairing.Placement)) {
				var images [][]graph.Vertex
				for _, e := range all {
					p := pairing.NewPlacement(f, h, e)
					move(p)
					images = append(images, p.Vertices)
					if image := chance[fmt.Sprint(h, p.Vertices)]; image == nil || image.Cmp(chance[fmt.Sprint(h, e)]) != 0 {
						t.Fatalf("f = %v, H = %s: %v is not as likely as %v", f, h, p.Vertices, e)
					}
					if !slices.Equal(e, p.Vertices) {
						moved++
					}
				}
				if slices.SortFunc(images, slices.Compare); !slices.EqualFunc(images, all, slices.Equal) {
					t.Fatalf("f = %v, H = %s: a move takes %v to %v", f, h, all, images)
				}
			})
		}
	}
	if moved < 1000 {
		t.Errorf("only %d embeddings were moved", moved)
	}
}

func TestTransposingPairsTheOrderingsOfTwoRoots(t *testing.T) {
	type scan struct {
		before string
		root   graph.Vertex
	}
	for _, f := range smallFunctions(graph.Table{1, 2, 3, 4, 0}) {
		orderings, unseen := map[scan]map[string]graph.Order{}, map[string][]graph.Vertex{}
		for r := range exhaustive.Orderings(f.N(), f.N()) {
			for run := range exhaustive.Schedules(f, r, f.N(), false) {
				queries, last := run.Queries(), run.Steps[len(run.Steps)-1]
				if last.Op != competitor.Fresh {
					continue
				}
				at := scan{fmt.Sprint(queries[:len(queries)-1]), queries[len(queries)-1]}
				if orderings[at] == nil {
					orderings[at] = map[string]graph.Order{}
				}
				orderings[at][fmt.Sprint(r)] = slices.Clone(r)
				unseen[at.before] = slices.DeleteFunc(slices.Clone(r), func(v graph.Vertex) bool {
					return run.Seen.Find(v) != graph.None && run.Seen.Find(v) < last.From
				})
			}
		}
		for at, some := range orderings {
			for _, w := range unseen[at.before] {
				images := map[string]bool{}
				for _, r := range some {
					image := fmt.Sprint(graph.Prefix(pairing.Transposed{Stream: r, U: at.root, W: w}, f.N()))
					if images[image] = true; orderings[scan{at.before, w}][image] == nil {
						t.Fatalf("f = %v: after %s, %s does not give the root %d", f, at.before, image, w)
					}
				}
				if len(images) != len(some) || len(images) != len(orderings[scan{at.before, w}]) {
					t.Fatalf("f = %v: after %s, the roots %d and %d are not paired one to one", f, at.before, at.root, w)
				}
			}
		}
	}
}
