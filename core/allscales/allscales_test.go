package allscales_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

// naive is Algorithm 1 line by line: every walker, each with its own walk. It
// returns the sorted queries of each round, and the outcome.
func naive(v allscales.Variant, f graph.Function, ordering func() graph.Stream) (rounds [][]graph.Vertex, outcome allscales.Outcome) {
	n, memory, heads := f.N(), map[graph.Vertex]graph.Vertex{}, map[graph.Vertex]bool{}
	var caps []int
	for i := uint64(0); i == 0 || uint64(caps[i-1]) < n; i++ {
		caps = append(caps, int(defined(v.CapRule, v.CapBase, i, n)))
	}
	for epoch := uint64(1); ; epoch++ {
		r, length := ordering(), defined(v.EpochRule, v.EpochGrowth, epoch, n)
		walks, position := make([][]graph.Vertex, len(caps)), make([]uint64, len(caps))
		for range length {
			var queried []graph.Vertex
			for i := range walks {
				if walks[i] == nil {
					if position[i] == n {
						continue
					}
					walks[i] = []graph.Vertex{r.Root(position[i])}
					position[i]++
				}
				u := walks[i][len(walks[i])-1]
				if _, known := memory[u]; !known {
					memory[u], queried = f.At(u), append(queried, u)
					heads[memory[u]] = true
				}
				if len(walks[i]) == caps[i] || slices.Contains(walks[i], memory[u]) {
					walks[i] = nil
				} else {
					walks[i] = append(walks[i], memory[u])
				}
			}
			rounds = append(rounds, slices.Sorted(slices.Values(queried)))
			if len(heads) < len(memory) {
				return rounds, allscales.Collision
			}
			if uint64(len(memory)) == n {
				return rounds, allscales.NoCollision
			}
		}
	}
}

// defined is the value of a rule, or else a power of the base.
func defined(r *rule.Rule, base, i, n uint64) uint64 {
	if r == nil {
		return uint64(math.Pow(float64(cmp.Or(base, 2)), float64(i)))
	}
	x, _ := r.Value(i, n, 0)
	return x.Uint64()
}

var variants = []allscales.Variant{
	{}, {}, {}, {CapBase: 3}, {EpochGrowth: 3}, {CapBase: 7, EpochGrowth: 4},
	{CapRule: ruletest.Caps(func(i, _ uint64) uint64 { return i + 1 })},
	{CapRule: ruletest.Caps(func(i, n uint64) uint64 { return min(3+i*i, n) }), EpochRule: ruletest.Epochs(func(e, n uint64) uint64 { return 1 + e/2*(1+n/9) })},
}

type counted struct {
	graph.Table
	count uint64
}

func (f *counted) At(v graph.Vertex) graph.Vertex {
	f.count++
	return f.Table[v]
}

func agree(t *testing.T, f graph.Table, seed uint64) {
	t.Helper()
	v := variants[seed%uint64(len(variants))]
	coins := graph.Seeded(seed, 0)
	want, outcome := naive(v, f, func() graph.Stream { return graph.NewShuffle(f.N(), coins) })
	for _, trace := range []func(allscales.Move){nil, func(allscales.Move) {}} {
		ws := allscales.Walkers{Variant: v, Trace: trace}
		var got [][]graph.Vertex
		known := 0
		endRound := func(_, rounds uint64) bool {
			var queried []graph.Vertex
			for ; known < ws.Memory.Edges(); known++ {
				queried = append(queried, ws.Memory.Source(known))
			}
			if rounds > 0 {
				got = append(got, slices.Sorted(slices.Values(queried)))
			}
			return true
		}
		calls := &counted{Table: f}
		result := ws.Find(calls, graph.Seeded(seed, 0), endRound)
		endRound(result.Queries, result.Rounds)
		if result.Rounds > v.MostRounds(f.N()) {
			t.Fatalf("%+v on f = %v takes %d rounds", v, f, result.Rounds)
		}
		u, v := result.Pair[0], result.Pair[1]
		if diff := gocmp.Diff(want, got); diff != "" || calls.count != result.Queries || result.Rounds != uint64(len(want)) || result.Outcome != outcome || outcome == allscales.Collision && (u == v || f[u] != f[v]) {
			t.Fatalf("f = %v, seed %d: %+v, want outcome %d\n%s", f, seed, result, outcome, diff)
		}
	}
}

func TestAgreesWithNaiveOnAllSmallFunctions(t *testing.T) {
	for n := uint64(1); n <= 4; n++ {
		for code := range uint64(math.Pow(float64(n), float64(n))) {
			f := make(graph.Table, n)
			for v := range f {
				f[v], code = code%n, code/n
			}
			for seed := range uint64(12) {
				agree(t, f, seed)
			}
		}
	}
}

func TestAgreesWithNaiveOnNearPermutations(t *testing.T) {
	coins := graph.Seeded(1, 0)
	for seed := range uint64(400) {
		n := 2 + coins.Pick(140)
		if seed < 4 {
			n = 9000 // large enough for queries to be made ahead
		}
		f := graph.Table(graph.Prefix(graph.NewShuffle(n, coins), n))
		for range seed % 3 {
			f[coins.Pick(n)] = coins.Pick(n)
		}
		agree(t, f, seed)
	}
}

// Only W_k can close a cycle of 2^k vertices in one walk, so it alone decides when
// the collision at the end of the first root's walk is found.
func TestEveryScaleHasItsWalker(t *testing.T) {
	var ws allscales.Walkers
	for scale := 1; scale <= 17; scale++ {
		rho := uint64(1) << scale
		answer, rounds := ws.Isolated(spread{rho}, spread{rho}, 2*rho)
		if answer.Outcome != allscales.Collision || rounds != rho {
			t.Errorf("ρ = 2^%d: %+v in round %d", scale, answer, rounds)
		}
	}
	scales := map[int]bool{}
	ws.Trace = func(m allscales.Move) { scales[m.Scale] = true }
	if ws.Isolated(spread{2}, spread{2}, 1); len(scales) != 41 {
		t.Errorf("n = 2^40 has %d walkers", len(scales))
	}
	clear(scales)
	if r := ws.Independent(spread{2}, graph.Seeded(1, 0), 1); len(scales) != 41 || r.Rounds != 1 {
		t.Errorf("the original variant has %d walkers, and gave %+v", len(scales), r)
	}
}

// spread has one walk of the given ρ from 0, and its other roots are fixed points.
type spread struct{ rho uint64 }

func (spread) N() uint64 { return 1 << 40 }

func (s spread) Root(j uint64) graph.Vertex { return j * s.rho }

func (s spread) At(v graph.Vertex) graph.Vertex {
	if v+1 < s.rho {
		return v + 1
	}
	return v
}

func TestEpochsOfAVariant(t *testing.T) {
	paper, three := allscales.Variant{}, allscales.Variant{EpochGrowth: 3}
	got := fmt.Sprint(paper.DueEpoch(2), paper.DueEpoch(5), paper.MostRounds(5), three.DueEpoch(9), three.DueEpoch(10), three.MostRounds(10), three.RoundsThrough(70))
	if want := "1 3 11 2 3 22 9223372036854775808"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAlternativesAnswerCorrectly(t *testing.T) {
	var ws allscales.Walkers
	for _, c := range []struct {
		f    graph.Table
		want allscales.Outcome
	}{{graph.Table{1, 2, 3, 4, 0, 6, 5}, allscales.NoCollision}, {graph.Table{1, 2, 3, 4, 0, 6, 6}, allscales.Collision}} {
		for seed := range uint64(50) {
			coins := graph.Seeded(seed, 0)
			for _, r := range []allscales.Result{ws.Independent(c.f, coins, 100), ws.Only(c.f, graph.NewShuffle(7, coins), 100, int(seed%4))} {
				if r.Outcome != c.want || r.Queries > 7 {
					t.Fatalf("f = %v: %+v", c.f, r)
				}
			}
		}
	}
	// W_1 takes two steps from 0, and then starts at 5.
	if r := ws.Only(graph.Table{1, 2, 3, 4, 0, 6, 6}, graph.Order{0, 5}, 3, 1); r.Outcome != allscales.Stopped || ws.Memory.Source(2) != 5 {
		t.Errorf("a lone walker gave %+v", r)
	}
}

func ExampleWalkers_Isolated() {
	f := graph.Table{1, 2, 3, 1}
	answer, rounds := new(allscales.Walkers).Isolated(f, graph.Ascending{}, 8)
	fmt.Println(answer.Outcome == allscales.Collision, answer.Pair, rounds)
	// Output: true [0 3] 4
}
