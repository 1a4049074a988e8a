package generators

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// EnumeratedPolicies is the number of policies or algorithms, from number 0 on, that
// enumeration runs on each function.
const EnumeratedPolicies = 6

// Policy returns the k-th policy: [competitor.Uniform] for 0, and otherwise
// [competitor.Hashed].
func Policy(k uint64) competitor.Policy {
	if k == 0 {
		return competitor.Uniform{}
	}
	return competitor.Hashed(k)
}

// Algorithm returns the k-th label-dependent algorithm. Number 0 queries the
// labels in increasing order, 1 follows each walk from the least unqueried
// label, and the others choose by a hash of k and of all labels seen.
func Algorithm(k uint64) competitor.Algorithm {
	return func(seen *graph.Explored, n uint64) graph.Vertex {
		var v graph.Vertex
		switch {
		case k == 1 && seen.Edges() > 0:
			if head := seen.Vertex(seen.Next(seen.Find(seen.Source(seen.Edges() - 1)))); !seen.Knows(head) {
				return head
			}
		case k > 1:
			state := graph.Mix(k)
			for x := range graph.Node(seen.Vertices()) {
				state = graph.Mix(state ^ seen.Vertex(x)<<8 ^ uint64(seen.Next(x)))
			}
			v = state % n
		}
		for seen.Knows(v) {
			v = (v + 1) % n
		}
		return v
	}
}
