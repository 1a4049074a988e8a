package pairing

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// paths is a known graph with no collision: disjoint paths and cycles.
type paths struct{ next, previous []graph.Node }

func (g *paths) add() {
	g.next, g.previous = append(g.next, graph.None), append(g.previous, graph.None)
}

// place is where a placeholder lies in its component.
type place struct {
	// nodes has the placeholder, those after it and then those before it.
	nodes   []graph.Node
	after   int
	onCycle bool
}

func (g *paths) placeOf(x graph.Node) (p place) {
	y := x
	for ; y != graph.None && (y != x || p.nodes == nil); y = g.next[y] {
		p.nodes = append(p.nodes, y)
	}
	p.after, p.onCycle = len(p.nodes)-1, y == x
	for y = g.previous[x]; y != graph.None && !p.onCycle; y = g.previous[y] {
		p.nodes = append(p.nodes, y)
	}
	return p
}

// first returns the first vertex of a path, or any of a cycle.
func (p place) first() graph.Node {
	if p.after == len(p.nodes)-1 {
		return p.nodes[0]
	}
	return p.nodes[len(p.nodes)-1]
}

// alike reports whether some symmetry of the graph takes one place to the other.
func (p place) alike(q place) bool {
	return len(p.nodes) == len(q.nodes) && p.after == q.after && p.onCycle == q.onCycle
}

// correspondence is an isomorphism from the virtual graph to the actual one. A construction
// does not tell its own, and may permute components of one shape as it likes. So this one
// changes by such a symmetry whenever the construction shows that it has.
type correspondence struct {
	paths
	// actual is indexed by virtual placeholders, and virtual by actual ones.
	actual, virtual []graph.Node
	// shown has the pairs that the construction has shown at this query.
	shown []pair
}

type pair struct{ virtual, actual graph.Node }

func (c *correspondence) add() {
	x := graph.Node(len(c.actual))
	c.paths.add()
	c.actual, c.virtual = append(c.actual, x), append(c.virtual, x)
}

// match reports whether some isomorphism has this pair and those shown before, and becomes it.
func (c *correspondence) match(virtual, actual graph.Node) bool {
	if virtual < 0 || int(virtual) >= len(c.actual) {
		return false
	}
	if c.actual[virtual] != actual {
		from, to := c.placeOf(c.actual[virtual]), c.placeOf(actual)
		if !from.alike(to) {
			return false
		}
		c.exchange(from.nodes, to.nodes)
	}
	c.shown = append(c.shown, pair{virtual, actual})
	return !slices.ContainsFunc(c.shown, func(p pair) bool { return c.actual[p.virtual] != p.actual })
}

// exchange swaps two components, or turns one cycle.
func (c *correspondence) exchange(from, to []graph.Node) {
	moves := make([]pair, 0, 2*len(from))
	isOneCycle := slices.Contains(from, to[0])
	for i := range from {
		moves = append(moves, pair{c.virtual[from[i]], to[i]})
		if !isOneCycle {
			moves = append(moves, pair{c.virtual[to[i]], from[i]})
		}
	}
	for _, p := range moves {
		c.actual[p.virtual], c.virtual[p.actual] = p.actual, p.virtual
	}
}

// matchQuery reports whether two queries correspond, and their answers too.
func (c *correspondence) matchQuery(virtual, actual competitor.Step) bool {
	c.shown = c.shown[:0]
	isFresh := actual.Op == competitor.Fresh
	if isFresh {
		c.add()
	}
	if isFresh != (virtual.Op == competitor.Fresh) || !c.match(virtual.From, actual.From) || virtual.New != actual.New {
		return false
	}
	return actual.New || c.match(virtual.To, actual.To)
}

// record adds the edge of a query that has been matched.
func (c *correspondence) record(actual competitor.Step) {
	if actual.New {
		c.add()
	}
	c.next[actual.From], c.previous[actual.To] = actual.To, actual.From
}
