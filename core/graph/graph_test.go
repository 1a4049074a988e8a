package graph_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

func randomTable(coins graph.Coins, n uint64) graph.Table {
	f := make(graph.Table, n)
	for v := range f {
		if f[v] = coins.Pick(n); coins.Pick(4) > 0 {
			f[v] = uint64(v+1) % n // long walks are the interesting ones
		}
	}
	return f
}

func naiveWalk(f graph.Function, u graph.Vertex) (rho, sigma uint64) {
	var walk []graph.Vertex
	for ; !slices.Contains(walk, u); u = f.At(u) {
		walk = append(walk, u)
	}
	return uint64(len(walk)), uint64(slices.Index(walk, u))
}

// watched remembers which edges were read.
type watched struct {
	graph.Table
	read map[graph.Vertex]bool
}

func (f watched) At(v graph.Vertex) graph.Vertex {
	f.read[v] = true
	return f.Table[v]
}

func TestWalksAgreeWithNaive(t *testing.T) {
	coins := graph.Seeded(1, 0)
	for range 1500 {
		f := randomTable(coins, 1+coins.Pick(24))
		rhos, components := f.Survey()
		cycles := map[graph.Vertex]bool{}
		for u := range f.N() {
			rho, sigma := naiveWalk(f, u)
			if r, s := graph.Walk(f, u); r != rho || s != sigma || rhos[u] != rho || 1<<graph.Type(f, u) > rho || 2<<graph.Type(f, u) <= rho {
				t.Fatalf("f = %v, u = %d: got ρ %d and %d, σ %d; want %d, %d", f, u, r, rhos[u], s, rho, sigma)
			}
			least := graph.Step(f, u, sigma)
			for k := sigma; k < rho; k++ {
				least = min(least, graph.Step(f, u, k))
			}
			cycles[least] = true
			limit, w := 1+coins.Pick(f.N()+2), watched{f, map[graph.Vertex]bool{}}
			if got := graph.RhoUpTo(w, u, limit); got != min(rho, limit) || uint64(len(w.read)) >= limit {
				t.Fatalf("f = %v: RhoUpTo(%d, %d) = %d after reading %d edges; ρ is %d", f, u, limit, got, len(w.read), rho)
			}
		}
		if components != uint64(len(cycles)) {
			t.Fatalf("f = %v has %d components, not %d", f, len(cycles), components)
		}
	}
}

func TestShuffleIsFisherYates(t *testing.T) {
	for _, n := range []uint64{1, 5, 32, 33, 200} {
		deck, coins := graph.Prefix(graph.Ascending{}, n), graph.Seeded(n, 0)
		for i := range n {
			k := i + coins.Pick(n-i)
			deck[i], deck[k] = deck[k], deck[i]
		}
		s := graph.NewShuffle(n, graph.Seeded(n, 0))
		if got := graph.Prefix(s, n); !slices.Equal(got, deck) {
			t.Errorf("n = %d: got %v, want %v", n, got, deck)
		}
		s.Redraw()
		if again := graph.Prefix(s, n); !slices.Equal(slices.Sorted(slices.Values(again)), graph.Prefix(graph.Ascending{}, n)) || n > 5 && slices.Equal(again, deck) {
			t.Errorf("n = %d: after Redraw, %v is not a fresh ordering", n, again)
		}
	}
}

// stutter gives each number twice.
type stutter uint64

func (s *stutter) Pick(uint64) uint64 {
	*s++
	return uint64(*s / 2)
}

func TestHugeShuffleNeverRepeats(t *testing.T) {
	if got := graph.Prefix(graph.NewShuffle(1<<40, new(stutter)), 4); !slices.Equal(got, graph.Order{0, 1, 2, 3}) {
		t.Errorf("got %v", got)
	}
}

func TestContinue(t *testing.T) {
	got := graph.Prefix(graph.Continue([]graph.Vertex{3, 0}, graph.Order{4, 3, 2, 1, 0}), 5)
	if want := (graph.Order{3, 0, 4, 2, 1}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestExploredAgreesWithMaps(t *testing.T) {
	coins := graph.Seeded(2, 0)
	var e graph.Explored
	for _, size := range []uint64{5000, 3, 300, 40, 5000} {
		e.Reset()
		next, into, collided := map[graph.Vertex]graph.Vertex{}, map[graph.Vertex]bool{}, false
		for range size {
			u, v := coins.Pick(4*size)<<40, coins.Pick(4*size)<<40
			if _, known := next[u]; e.Knows(u) != known || e.Entered(v) != into[v] {
				t.Fatalf("size %d: wrong about %d or %d", size, u, v)
			} else if known {
				continue
			}
			e.Link(e.Add(u), e.Add(v))
			next[u], into[v], collided = v, true, collided || into[v]
			pair, found := e.Witness()
			if found != collided || found && (pair[0] == pair[1] || next[pair[0]] != next[pair[1]]) || e.Source(e.Edges()-1) != u {
				t.Fatalf("size %d: witness %v, %t; want %t", size, pair, found, collided)
			}
		}
		for u, v := range next {
			if got := e.Vertex(e.Next(e.Find(u))); got != v {
				t.Fatalf("f(%d) = %d, want %d", u, got, v)
			}
		}
	}
}

func ExampleWalk() {
	f := graph.Table{1, 2, 3, 1}
	rho, sigma := graph.Walk(f, 0)
	fmt.Println(rho, sigma, graph.Type(f, 0))
	// Output: 4 1 2
}

func TestUnseenCountsTheVerticesThatAreLeft(t *testing.T) {
	const n = 200
	coins := graph.Seeded(1, 0)
	for range 50 {
		var seen graph.Explored
		for start, length := coins.Pick(n), coins.Pick(20); length > 0; length-- {
			seen.Add(start + length)
			seen.Add(coins.Pick(n))
		}
		k := uint64(0)
		for v := range graph.Vertex(2 * n) {
			if seen.Find(v) != graph.None {
				continue
			}
			if got := seen.Unseen(k); got != v {
				t.Fatalf("unseen vertex %d is %d, not %d", k, v, got)
			}
			k++
		}
	}
	var seen graph.Explored
	seen.Add(7)
	if got := seen.Unseen(1 << 61); got != 1<<61+1 {
		t.Errorf("got %d", got)
	}
}
