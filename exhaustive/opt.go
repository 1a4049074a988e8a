package exhaustive

// OPT(f) is a finite optimization. After relabeling, all that a competitor knows
// is a state: the lengths of its open paths and of its closed cycles. Give each
// state the weight of the orderings of f's vertices that begin with an embedding
// of it, which is (embeddings)·(unseen vertices)!. A transition probability is a
// ratio of such weights, so the recursion for weight × cost stays in integers.
//
// The embeddings of all states are counted at once, by going through the sets
// of f's edges that hold no collision.

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// MaxOptN is the largest n for [NewGame]. Beyond it n·n! overflows 64 bits.
const MaxOptN = 19

// state counts the open paths and the cycles of each length, in mixed radix: at
// most MaxOptN/k of them have k vertices.
type state struct{ paths, cycles uint32 }

var place = func() (table [MaxOptN + 2]uint32) {
	table[1] = 1
	for k := 1; k <= MaxOptN; k++ {
		table[k+1] = table[k] * uint32(MaxOptN/k+1)
	}
	return table
}()

func digit(counts uint32, k int) int { return int(counts / place[k] % uint32(MaxOptN/k+1)) }

// Game is the search for a collision in one function, as a competitor who knows
// its shape plays it.
type Game struct {
	n     int
	index map[state]int
	nodes []gameNode
}

type gameNode struct {
	state
	weight          uint64
	vertices, edges int
	moves           []gameMove
}

// gameMove extends a path of the given number of vertices; 1 starts a root.
type gameMove struct {
	vertices int
	outcomes []transition // those without a collision
}

type transition struct {
	to    int
	times uint64
}

// NewGame analyses f, which has at most [MaxOptN] vertices.
func NewGame(f graph.Function) *Game {
	mustFit("OPT", f.N(), MaxOptN)
	g := &Game{n: int(f.N()), index: map[state]int{}}
	g.countEdgeSets(graph.Tabulate(f), 0, 0, 0)
	for i := range g.nodes {
		g.weigh(&g.nodes[i])
	}
	for i := range g.nodes {
		g.listMoves(&g.nodes[i])
	}
	return g
}

func (g *Game) countEdgeSets(f graph.Table, v int, sources, heads uint32) {
	if v < g.n {
		g.countEdgeSets(f, v+1, sources, heads)
		if heads>>f[v]&1 == 0 {
			g.countEdgeSets(f, v+1, sources|1<<v, heads|1<<f[v])
		}
		return
	}
	var s state
	for left := sources; left != 0; {
		starts, counts, vertices := left&^heads, &s.paths, 1
		if starts == 0 {
			starts, counts, vertices = left, &s.cycles, 0
		}
		for u := graph.Vertex(bits.TrailingZeros32(starts)); left>>u&1 != 0; u = f[u] {
			left &^= 1 << u
			vertices++
		}
		*counts += place[vertices]
	}
	i, known := g.index[s]
	if !known {
		i = len(g.nodes)
		g.index[s] = i
		g.nodes = append(g.nodes, gameNode{state: s, vertices: bits.OnesCount32(sources | heads), edges: bits.OnesCount32(sources)})
	}
	g.nodes[i].weight++
}

// weigh turns a count of edge sets into a weight. Components of one length may
// be permuted, and a cycle may be rotated.
func (g *Game) weigh(node *gameNode) {
	node.weight *= factorial[g.n-node.vertices]
	for k := 1; k <= node.vertices; k++ {
		node.weight *= factorial[digit(node.paths, k)]
		for m := range digit(node.cycles, k) {
			node.weight *= uint64(k * (m + 1))
		}
	}
}

func (g *Game) listMoves(node *gameNode) {
	var paths [MaxOptN + 1]int
	for k := 2; k <= node.vertices; k++ {
		paths[k] = digit(node.paths, k)
	}
	for k := 1; k <= max(node.vertices, 1); k++ {
		rest, unseen := node.state, g.n-node.vertices
		switch {
		case k == 1 && unseen > 0:
			unseen-- // the root: a path of one vertex, with the same weight
		case k > 1 && paths[k] > 0:
			rest.paths -= place[k]
		default:
			continue
		}
		move := gameMove{vertices: k}
		add := func(s state, times int) {
			if to, possible := g.index[s]; possible && times > 0 {
				move.outcomes = append(move.outcomes, transition{to, uint64(times)})
			}
		}
		add(state{rest.paths + place[k+1], rest.cycles}, unseen)
		add(state{rest.paths, rest.cycles + place[k]}, 1)
		paths[k]--
		for other := 2; other <= node.vertices; other++ {
			if paths[other] > 0 {
				add(state{rest.paths - place[other] + place[k+other], rest.cycles}, paths[other])
			}
		}
		paths[k]++
		node.moves = append(node.moves, move)
	}
}

// solve minimizes the expected sum of charge over the states met. It returns the
// minimum times n!, and the best move in each state. Play stops at depth edges.
func (g *Game) solve(depth int, charge func(*gameNode) uint64) (total uint64, best []int) {
	value, best := make([]uint64, len(g.nodes)), make([]int, len(g.nodes))
	var visit func(i int) uint64
	visit = func(i int) uint64 {
		node := &g.nodes[i]
		if node.edges == depth {
			return charge(node)
		}
		if best[i] == 0 {
			least := uint64(math.MaxUint64)
			for _, move := range node.moves {
				var sum uint64
				for _, next := range move.outcomes {
					sum += next.times * visit(next.to)
				}
				if sum < least {
					least, best[i] = sum, move.vertices
				}
			}
			value[i] = charge(node) + least
		}
		return value[i]
	}
	return visit(g.index[state{}]), best
}

func (g *Game) solveCost() (uint64, []int) {
	return g.solve(g.n, func(node *gameNode) uint64 {
		if node.edges == g.n {
			return 0
		}
		return node.weight
	})
}

// Opt returns OPT(f).
func (g *Game) Opt() *big.Rat {
	total, _ := g.solveCost()
	return ratio(total, factorial[g.n])
}

// Success returns the greatest probability with which a competitor finds a
// collision within t queries.
func (g *Game) Success(t uint64) *big.Rat {
	failures, _ := g.solveChance(t)
	return ratio(factorial[g.n]-failures, factorial[g.n])
}

func (g *Game) solveChance(t uint64) (failures uint64, best []int) {
	depth := int(min(t, uint64(g.n)))
	return g.solve(depth, func(node *gameNode) uint64 {
		if node.edges == depth {
			return node.weight
		}
		return 0
	})
}

// PolicyWithin returns an oldest-first policy that has the chance [Game.Success] within t
// queries. After those it only starts roots, so stop it there.
func (g *Game) PolicyWithin(t uint64) competitor.Policy {
	_, best := g.solveChance(t)
	return bestPolicy{g, best}
}

// Policy returns an oldest-first policy whose expected cost on f is OPT(f).
func (g *Game) Policy() competitor.Policy {
	_, best := g.solveCost()
	return bestPolicy{g, best}
}

type bestPolicy struct {
	game *Game
	best []int
}

func (p bestPolicy) Next(h *competitor.Transcript, _ uint64, _ graph.Coins) competitor.Op {
	var s state
	for _, path := range h.Paths {
		switch path.State {
		case competitor.Open:
			s.paths += place[path.Length+1]
		case competitor.Cycle:
			s.cycles += place[path.Length]
		}
	}
	vertices := p.best[p.game.index[s]]
	for j, path := range h.Paths {
		if path.State == competitor.Open && path.Length+1 == vertices {
			return competitor.Op(j)
		}
	}
	return competitor.Fresh
}
