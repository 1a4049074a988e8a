package generators

import "github.com/lemmacheck/lemmacheck/core/graph"

// extreme draws one of the plainest functions on at most n vertices: a path, a star, a
// cycle, fixed points, a ρ, a star of tails, or a cycle with tails on each vertex. It may
// come in copies, alone or beside fixed points or one long cycle.
func (d dice) extreme(n uint64) *Structure {
	const usualSize = 1 << 10
	size := []uint64{n, n, d.length(n), d.length(min(n, usualSize))}[d.Pick(4)]
	b := d.component(size)
	fit := n / b.size()
	b.count = []uint64{1, fit, max(1, fit/d.length(16))}[d.Pick(3)]
	used := b.count * b.size()
	switch rest := d.Pick(3); {
	case rest == 0 || used == n:
		return newStructure(max(used, 2), []block{b})
	case rest == 1:
		return newStructure(n, []block{b})
	}
	return newStructure(n, []block{b, {count: 1, cycle: n - used}})
}

// component draws one such shape on at most the given number of vertices.
func (d dice) component(size uint64) block {
	const few = 8
	short := d.length(min(size, few))
	b := block{cycle: 1}
	switch d.Pick(8) {
	case 0: // a path
		b.tail = size - 1
	case 1: // a star
		b.forks, b.fork = size-1, 1
	case 2:
		b.cycle = size
	case 3: // a fixed point
	case 4: // a ρ, of which one part may be short
		b.cycle = []uint64{d.length(size), size + 1 - d.length(size)}[d.Pick(2)]
		b.tail = size - b.cycle
	case 5: // a few long tails
		b.forks, b.fork = short, (size-1)/short
	case 6: // a short cycle with many leaves
		b.cycle, b.forks, b.fork, b.each = short, size/short-1, 1, true
	default: // a long cycle with a few tails on each vertex
		b.forks, b.fork, b.each = short, d.length(d.length(few)), true
		b.cycle = size / (1 + b.forks*b.fork)
	}
	if b.cycle == 0 || b.forks*b.fork == 0 {
		return block{tail: b.tail, cycle: max(b.cycle, 1)}
	}
	return b
}

// tree draws a tree whose root is a fixed point: a full one, or one in which each vertex
// hangs from a random one of those shortly before it.
func (d dice) tree(n uint64) graph.Table {
	f, width, full := make(graph.Table, n), 1+d.length(n), d.oneIn(2)
	for v := uint64(1); v < n; v++ {
		if full {
			f[v] = (v - 1) / width
		} else {
			f[v] = v - 1 - d.Pick(min(v, width))
		}
	}
	return f
}
