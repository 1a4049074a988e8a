package exhaustive

import "slices"

// Decision is what the best competitor does in one state.
type Decision struct {
	// Paths and Cycles are the lengths, in edges, of its open paths and closed cycles.
	Paths  []int `json:"paths"`
	Cycles []int `json:"cycles"`
	// Extend is the length of the path that it extends, or 0 if it starts a root.
	Extend int `json:"extend"`
}

// Strategy lists the decisions of [Game.Policy] in the states that it can reach, the
// earliest first.
func (g *Game) Strategy() (decisions []Decision) {
	_, best := g.solveCost()
	queue := []int{g.index[state{}]}
	seen := map[int]bool{}
	for ; len(queue) > 0; queue = queue[1:] {
		i := queue[0]
		node := &g.nodes[i]
		if seen[i] || node.edges == g.n {
			continue
		}
		seen[i] = true
		d := Decision{Paths: []int{}, Cycles: []int{}, Extend: best[i] - 1}
		for k := node.vertices; k >= 1; k-- {
			d.Paths = append(d.Paths, slices.Repeat([]int{k - 1}, digit(node.paths, k))...)
			d.Cycles = append(d.Cycles, slices.Repeat([]int{k}, digit(node.cycles, k))...)
		}
		decisions = append(decisions, d)
		chosen := slices.IndexFunc(node.moves, func(m gameMove) bool { return m.vertices == best[i] })
		for _, next := range node.moves[chosen].outcomes {
			queue = append(queue, next.to)
		}
	}
	return decisions
}
