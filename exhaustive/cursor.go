package exhaustive

import (
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// NumShapes returns the number of shapes on n vertices, for n up to [MaxShapeN],
// without visiting them. With T(x) counting rooted trees, it is the coefficient of
// x^n in the product of 1/(1 − T(x^k)) over all k ≥ 1.
func NumShapes(n int) uint64 {
	mustFit("shapes", uint64(n), MaxShapeN)
	trees := rootedTrees(n)
	shapes := make([]uint64, n+1)
	shapes[0] = 1
	for k := 1; k <= n; k++ {
		for total := k; total <= n; total++ {
			for size := 1; k*size <= total; size++ {
				shapes[total] += trees[size] * shapes[total-k*size]
			}
		}
	}
	return shapes[n]
}

// rootedTrees counts those of each size up to n. A tree is a root and a forest.
func rootedTrees(n int) []uint64 {
	trees := make([]uint64, n+1)
	trees[1] = 1
	for forest := 1; forest < n; forest++ {
		var sum uint64
		for size := 1; size <= forest; size++ {
			for used := size; used <= forest; used += size {
				sum += uint64(size) * trees[size] * trees[forest-used+1]
			}
		}
		trees[forest+1] = sum / uint64(forest)
	}
	return trees
}

// ShapeCursor finds shapes by their number in the order of [Shapes], and keeps only
// the current one. It is quick if the numbers do not fall. The zero value is ready;
// call [ShapeCursor.Close] after the last use.
//
// Deprecated: Only the engines need it.
type ShapeCursor struct {
	n       int
	wanted  uint64
	current graph.Table
	next    func() (graph.Table, bool)
	stop    func()
}

// At returns a copy of the shape on n vertices with the given number, from 0.
func (c *ShapeCursor) At(n int, index uint64) graph.Table {
	if n != c.n || index < c.wanted {
		c.restart(n)
	}
	if c.current == nil || index > c.wanted {
		c.wanted = index
		c.current, _ = c.next() // nil past the last
	}
	return slices.Clone(c.current)
}

func (c *ShapeCursor) restart(n int) {
	c.Close()
	c.n = n
	c.next, c.stop = iter.Pull(func(yield func(graph.Table) bool) {
		var index uint64
		for shape := range Shapes(n) {
			if index == c.wanted && !yield(shape.F) {
				return
			}
			index++
		}
	})
}

// Close releases the cursor, which may be used again.
func (c *ShapeCursor) Close() {
	if c.stop != nil {
		c.stop()
	}
	*c = ShapeCursor{}
}
