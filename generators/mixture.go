package generators

import (
	"math"
	"math/bits"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// mixture describes a structure by the share of the vertices that each kind of
// component takes, so that it can be built at any n.
type mixture []portion

type portion struct {
	block
	share float64
	// giant is set for one component whose cycle grows with n.
	giant bool
}

const (
	maxPortions = 6
	// A lone component counts as giant from this share on.
	giantShare = 1.0 / 1024
)

func mixtureOf(f *Structure) (m mixture) {
	for _, b := range f.parts {
		share := float64(b.count*b.size()) / float64(f.n)
		if b.count > 0 {
			m = append(m, portion{b, share, b.count == 1 && share >= giantShare && b.cycle > 1})
		}
	}
	return m
}

// fitted returns the block that fills at most the given number of vertices. Its count
// is 0 if not even one copy fits.
func (p portion) fitted(vertices uint64) block {
	b := p.block
	b.cycle, b.fork, b.count = max(b.cycle, 1), max(b.fork, 1), 0
	if b.tail >= vertices || b.forks > (vertices-b.tail-1)/b.fork {
		return b
	}
	longest := vertices - b.tail - b.forks*b.fork
	if b.each {
		longest = (vertices - b.tail) / (1 + b.forks*b.fork)
	}
	if p.giant {
		b.cycle = longest
	}
	if b.cycle <= longest {
		b.count, b.join = vertices/b.size(), min(b.join, b.rho()-1)
	}
	if p.giant {
		b.count = min(b.count, 1)
	}
	return b
}

// at builds the mixture on n vertices. Shares that add up to over 1 are scaled down.
func (m mixture) at(n uint64) *Structure {
	total := 0.0
	for _, p := range m {
		total += p.share
	}
	var parts []block
	left := n
	for _, p := range m {
		vertices := min(left, uint64(p.share/max(total, 1)*float64(n)))
		if b := p.fitted(vertices); b.count > 0 {
			parts, left = append(parts, b), left-b.count*b.size()
		}
	}
	if len(parts) == 0 {
		parts = []block{{count: n, cycle: 1}}
	}
	return newStructure(n, parts)
}

// structureRecipes tries fewer vertices, with t as it is and scaled as √n. Then it tries
// each number lower, with n to follow, and then fewer and shorter components on the same n.
func (s Space) structureRecipes(c Case, f *Structure) (list []func() Case) {
	add := func(t uint64, build func() *Structure) {
		list = append(list, func() Case {
			if smaller := build(); smaller != nil {
				return s.onto(smaller.family(), t, c)
			}
			return c
		})
	}
	for _, halvings := range below(uint64(graph.FloorLog(f.n)), 0) {
		n := max(2, f.n>>(uint64(graph.FloorLog(f.n))-halvings))
		add(c.T, func() *Structure { return mixtureOf(f).at(n) })
		if scaled := uint64(float64(c.T) * math.Sqrt(float64(n)/float64(f.n))); scaled > 0 {
			add(scaled, func() *Structure { return mixtureOf(f).at(n) })
		}
	}
	const nearby = 8
	for _, n := range below(f.n, f.n-f.n/2)[:min(nearby, graph.FloorLog(f.n))] {
		add(c.T, func() *Structure { return mixtureOf(f).at(n) })
	}
	for k, x := range f.numbers() {
		for _, value := range below(x, 0) {
			add(c.T, func() *Structure { return f.with(k, value) })
		}
	}
	for i, p := range mixtureOf(f) {
		add(c.T, func() *Structure { return slices.Delete(mixtureOf(f), i, i+1).at(f.n) })
		for k, x := range p.lengths() {
			for _, value := range below(*x, 0)[:min(3, bits.Len64(*x))] {
				add(c.T, func() *Structure {
					m := mixtureOf(f)
					*m[i].lengths()[k], m[i].giant = value, m[i].giant && k > 0
					return m.at(f.n)
				})
			}
		}
	}
	return list
}

func (b *block) lengths() []*uint64 { return []*uint64{&b.cycle, &b.tail, &b.forks, &b.fork} }

func numbersOf(parts []block) (numbers []*uint64) {
	for i := range parts {
		numbers = append(append(numbers, &parts[i].count), parts[i].lengths()...)
	}
	return numbers
}

// numbers lists the count and the lengths of each kind of component.
func (f *Structure) numbers() (numbers []uint64) {
	for _, x := range numbersOf(f.blocks()) {
		numbers = append(numbers, *x)
	}
	return numbers
}

// with returns f with another value for one of its numbers, on as many vertices as that
// needs. It returns nil if those are too few or too many.
func (f *Structure) with(k int, value uint64) *Structure {
	parts, n := f.blocks(), uint64(0)
	*numbersOf(parts)[k] = value
	parts = slices.DeleteFunc(parts, func(b block) bool { return b.count == 0 })
	for i, b := range parts {
		room := portion{block: b}.fitted(graph.MaxN - n)
		if room.count < b.count {
			return nil
		}
		room.count = b.count
		parts[i], n = room, n+room.count*room.size()
	}
	if n < 2 {
		return nil
	}
	return newStructure(n, parts)
}

// complexity orders the structures on one n for shrinking.
func (f *Structure) complexity() (kinds, size uint64) {
	for _, b := range f.parts {
		size += b.size()
	}
	return uint64(len(f.parts)), size
}
