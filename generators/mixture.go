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
	minStructureLog = 12
	maxPortions     = 6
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
func (m mixture) at(n uint64) Family {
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
	return newStructure(n, parts).family()
}

// structureRecipes tries fewer vertices, with t as it is and scaled as √n, and then
// fewer and shorter components.
func structureRecipes(c Case, f *Structure) (list []func() Case) {
	add := func(n, t uint64, edit func(mixture) mixture) {
		list = append(list, func() Case {
			smaller := c
			smaller.F, smaller.T = edit(mixtureOf(f)).at(n), min(t, n)
			return smaller
		})
	}
	same := func(m mixture) mixture { return m }
	for _, halvings := range below(uint64(graph.FloorLog(f.n)), 0) {
		n := max(2, f.n>>(uint64(graph.FloorLog(f.n))-halvings))
		add(n, c.T, same)
		if scaled := uint64(float64(c.T) * math.Sqrt(float64(n)/float64(f.n))); scaled > 0 {
			add(n, scaled, same)
		}
	}
	const nearby = 8
	for _, n := range below(f.n, f.n-f.n/2)[:min(nearby, graph.FloorLog(f.n))] {
		add(n, c.T, same)
	}
	for i, p := range mixtureOf(f) {
		add(f.n, c.T, func(m mixture) mixture { return slices.Delete(m, i, i+1) })
		for k, x := range p.lengths() {
			for _, value := range below(*x, 0)[:min(3, bits.Len64(*x))] {
				add(f.n, c.T, func(m mixture) mixture {
					*m[i].lengths()[k], m[i].giant = value, m[i].giant && k > 0
					return m
				})
			}
		}
	}
	return list
}

func (p *portion) lengths() []*uint64 { return []*uint64{&p.cycle, &p.tail, &p.forks, &p.fork} }

// complexity orders the structures on one n for shrinking.
func (f *Structure) complexity() (kinds, size uint64) {
	for _, b := range f.parts {
		size += b.size()
	}
	return uint64(len(f.parts)), size
}
