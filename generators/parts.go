package generators

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// The generators below are composed from those of gopter. They need no sieve, as each
// value is valid by construction, and get their shrinker after the last combinator.

// genLength generates 1..limit, evenly over the scales, and mostly at or next to a power
// of two.
func genLength(limit uint64) gopter.Gen {
	scale := gen.IntRange(0, graph.FloorLog(limit))
	nearPower := gopter.CombineGens(scale, gen.UInt64Range(0, 2)).Map(func(v []any) uint64 { return 1<<v[0].(int) + v[1].(uint64) - 1 })
	withinScale := scale.FlatMap(func(k any) gopter.Gen { return gen.UInt64Range(1<<k.(int), 2<<k.(int)-1) }, reflect.TypeFor[uint64]())
	return gen.Weighted([]gen.WeightedGen{{Weight: 3, Gen: nearPower}, {Weight: 1, Gen: withinScale}}).
		Map(func(x uint64) uint64 { return max(1, min(x, limit)) })
}

// GenFunction generates a [graph.Table] on 2..maxN vertices.
func GenFunction(maxN uint64) gopter.Gen {
	return genOf(func(d dice) graph.Table {
		f, _ := d.table(maxN)
		return f
	}).WithShrinker(shrinkTo(func(f graph.Table) (smaller []graph.Table) {
		for v := range f {
			if len(f) > 2 {
				smaller = append(smaller, Case{F: f}.without(graph.Vertex(v)).F.(graph.Table))
			}
		}
		return smaller
	}))
}

// GenOrdering generates a [graph.Order] of n vertices. It shrinks towards 0, 1, 2, ….
func GenOrdering(n uint64) gopter.Gen {
	return gen.UInt64().Map(func(seed uint64) graph.Order {
		return graph.Prefix(graph.NewShuffle(n, graph.Seeded(seed, 0)), n)
	}).WithShrinker(shrinkTo(func(r graph.Order) (smaller []graph.Order) {
		for j, v := range r {
			if v != graph.Vertex(j) {
				s := slices.Clone(r)
				s[j], s[v] = s[v], s[j]
				smaller = append(smaller, s)
			}
		}
		return smaller
	}))
}

// GenBudget generates a uint64 in 1..n.
func GenBudget(n uint64) gopter.Gen { return genLength(n).WithShrinker(shrinkFrom(1)) }

// GenSchedule generates the 1..t queries, a []graph.Vertex, of a competitor that
// scans r. It shrinks to their prefixes.
func GenSchedule(f graph.Function, r graph.Order, t uint64, oldestFirst bool) gopter.Gen {
	s := Space{Domain: Runs, OldestFirst: oldestFirst}
	return genOf(func(d dice) []graph.Vertex {
		return s.schedule(Case{F: f, T: t, Stream: r}, d.wishes(t))
	}).WithShrinker(shrinkTo(func(queries []graph.Vertex) (smaller [][]graph.Vertex) {
		for _, k := range below(uint64(len(queries)), 1) {
			smaller = append(smaller, queries[:k:k])
		}
		return smaller
	}))
}

// GenPolicy generates a [competitor.Hashed] policy.
func GenPolicy() gopter.Gen {
	return gen.UInt64Range(1, maxSeed).Map(func(k uint64) competitor.Hashed { return competitor.Hashed(k) }).
		WithShrinker(shrinkTo(func(p competitor.Hashed) (smaller []competitor.Hashed) {
			for _, k := range below(uint64(p), 1) {
				smaller = append(smaller, competitor.Hashed(k))
			}
			return smaller
		}))
}

// table draws a function and names its kind.
func (d dice) table(maxN uint64) (graph.Table, string) {
	n := d.between(2, maxN)
	if d.oneIn(2) {
		n = max(2, d.length(maxN))
	}
	f := make(graph.Table, n)
	switch d.Pick(8) {
	case 0:
		for v := range f {
			f[v] = d.Pick(n)
		}
		return f, "uniform"
	case 1:
		image := d.length(n)
		for v := range f {
			f[v] = d.Pick(image)
		}
		return graph.Relabel(f, d.ordering(n)), "small image"
	case 2:
		copy(f, d.ordering(n))
		for range d.Pick(3) {
			f[d.Pick(n)] = d.Pick(n)
		}
		return f, "near permutation"
	case 3:
		return d.tree(n), "tree"
	case 4:
		return graph.Tabulate(d.extreme(n)), "extreme"
	}
	// Paths of lengths near powers of two, each ending in a cycle, in a ρ, or in
	// an earlier path.
	kind, longest := "cycles and tails", d.length(n)
	for start := uint64(0); start < n; {
		end := min(n, start+d.length(longest))
		for v := start; v < end; v++ {
			f[v] = v + 1
		}
		f[end-1] = []uint64{start, start, d.between(start, end-1), d.Pick(end)}[d.Pick(4)]
		start = end
	}
	return graph.Relabel(f, d.ordering(n)), kind
}

// family draws a function on 2^20..2^62 vertices.
func (d dice) family() Family {
	exponent := d.between(20, 62)
	n := fmt.Sprintf("n=2^%d", exponent)
	return MustParse([]string{
		"cycle:" + n,
		"constant:" + n,
		fmt.Sprintf("random:%s,seed=%d", n, d.seed()),
		fmt.Sprintf("quadratic:%s,c=%d", n, d.length(8)),
		fmt.Sprintf("sha256:bits=%d", exponent),
		fmt.Sprintf("k-to-one:%s,k=2^%d", n, exponent-d.between(1, 16)),
		fmt.Sprintf("cycles:%s,lengths=%d/%d/%d", n, d.length(256), d.length(32), d.length(8)),
		fmt.Sprintf("rho:%s,tail=%d,cycle=%d", n, d.length(64), d.length(64)),
		fmt.Sprintf("scales:%s,top=8,planted=%d", n, d.between(1, 8)),
		fmt.Sprintf("two-scale:%s,long=%d,short=%d,count=2^%d", n, d.length(64), d.length(4), exponent-10),
	}[d.Pick(10)])
}
