package graph_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/commands"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/core/internal/modeltest"
)

// The model of the memory is the list of its edges.
type edges [][2]graph.Vertex

func (list edges) view(v graph.Vertex) string {
	var into, vertices = map[graph.Vertex]int{}, map[graph.Vertex]bool{}
	knows, collides := false, false
	for _, e := range list {
		into[e[1]]++
		vertices[e[0]], vertices[e[1]] = true, true
		knows, collides = knows || e[0] == v, collides || into[e[1]] > 1
	}
	return fmt.Sprint(len(list), len(vertices), vertices[v], knows, into[v] > 0, collides)
}

func viewOf(m *graph.Explored, v graph.Vertex) string {
	pair, collides := m.Witness()
	collides = collides && pair[0] != pair[1] && m.Next(m.Find(pair[0])) == m.Next(m.Find(pair[1]))
	return fmt.Sprint(m.Edges(), m.Vertices(), m.Find(v) != graph.None, m.Knows(v), m.Entered(v), collides)
}

func memoryCommands(forgetsOnReset bool) commands.Commands {
	// Far-apart vertices share slots of the hash table.
	vertex := gen.UInt64Range(0, 40).Map(func(v uint64) graph.Vertex { return v << (v % 4 * 17) })
	link := gopter.CombineGens(vertex, vertex, vertex).Map(func(v []any) commands.Command {
		from, to, asked := v[0].(graph.Vertex), v[1].(graph.Vertex), v[2].(graph.Vertex)
		return modeltest.Command(fmt.Sprint("link ", from, to), func(list edges) edges {
			if slices.ContainsFunc(list, func(e [2]graph.Vertex) bool { return e[0] == from }) {
				return list
			}
			return append(slices.Clip(list), [2]graph.Vertex{from, to})
		}, func(list edges) string { return list.view(asked) }, func(m *graph.Explored) string {
			if !m.Knows(from) {
				m.Link(m.Add(from), m.Add(to))
			}
			return viewOf(m, asked)
		})
	})
	reset := modeltest.Command("reset", func(list edges) edges {
		if forgetsOnReset {
			return nil
		}
		return list
	}, func(list edges) string { return list.view(0) }, func(m *graph.Explored) string {
		m.Reset()
		return viewOf(m, 0)
	})
	return modeltest.Machine(edges(nil), func() *graph.Explored { return new(graph.Explored) }, link, reset)
}

func TestMemoryAgainstAModel(t *testing.T) {
	modeltest.Agree(t, memoryCommands(true), memoryCommands(false))
}

// The model of a lazy ordering is a whole deck, shuffled by the same coins.
type deck struct {
	n, draws uint64
	drawn    []graph.Vertex
}

// counting is coins that depend on how many have been thrown.
type counting struct{ thrown uint64 }

func (c *counting) Pick(k uint64) uint64 {
	c.thrown++
	return graph.Mix(c.thrown) % k
}

// upTo deals again from the start, to position j.
func (d deck) upTo(j uint64) deck {
	count := max(j+1, uint64(len(d.drawn)))
	coins, cards := &counting{d.draws - uint64(len(d.drawn))}, graph.Prefix(graph.Ascending{}, d.n)
	for i := range count {
		k := i + coins.Pick(d.n-i)
		cards[i], cards[k] = cards[k], cards[i]
	}
	return deck{d.n, coins.thrown, cards[:count]}
}

func orderingCommands(n uint64, redraws bool) commands.Commands {
	root := gen.UInt64Range(0, n-1).Map(func(j uint64) commands.Command {
		return modeltest.Command(fmt.Sprint("root ", j), func(d deck) deck { return d.upTo(j) },
			func(d deck) string { return fmt.Sprint(d.drawn[j]) },
			func(s *graph.Shuffle) string { return fmt.Sprint(s.Root(j)) })
	})
	redraw := modeltest.Command("redraw", func(d deck) deck {
		if redraws {
			d.drawn = nil
		}
		return d
	}, func(deck) string { return "" }, func(s *graph.Shuffle) string {
		s.Redraw()
		return ""
	})
	return modeltest.Machine(deck{n: n}, func() *graph.Shuffle { return graph.NewShuffle(n, new(counting)) }, root, redraw)
}

func TestLazyOrderingAgainstAModel(t *testing.T) {
	for _, n := range []uint64{5, 32, 33, 100} { // it keeps its deck in another way above 32
		modeltest.Agree(t, orderingCommands(n, true), orderingCommands(n, false))
	}
}
