package generators

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// What follows from a structure without walking. The tests walk each of these.

// StructureOf returns a structure with the shape of f, if f is known by one. Its
// vertices may have other names.
func StructureOf(f graph.Function) (*Structure, bool) {
	switch f := f.(type) {
	case Family:
		return StructureOf(f.Function)
	case *structured:
		return f.shape, true
	case *Structure:
		return f, true
	}
	return nil, false
}

// ShortcutsOf is [StructureOf], if the vertices keep their names too.
func ShortcutsOf(f graph.Function) (*Structure, bool) {
	if family, ok := f.(Family); ok {
		f = family.Function
	}
	if known, ok := f.(*structured); ok && !known.sameLabels {
		return nil, false
	}
	return StructureOf(f)
}

// Walk returns ρ(v) and σ(v).
func (f *Structure) Walk(v graph.Vertex) (rho, sigma uint64) {
	b, at := f.locate(v)
	if b == nil {
		return 1, 0
	}
	if at >= b.rho() {
		sigma, at = b.fork-(at-b.rho())%b.fork, b.joinOf(at)
	}
	sigma += b.tail - min(at, b.tail)
	return sigma + b.cycle, sigma
}

// Step returns the vertex that lies the given number of steps after v.
func (f *Structure) Step(v graph.Vertex, steps uint64) graph.Vertex {
	b, at := f.locate(v)
	if b == nil {
		return v
	}
	first := v - at
	if at >= b.rho() {
		left := b.fork - (at-b.rho())%b.fork
		if steps < left {
			return v + steps
		}
		steps, at = steps-left, b.joinOf(at)
	}
	if steps < b.rho()-at {
		return first + at + steps
	}
	return first + b.tail + (steps-(b.rho()-at))%b.cycle
}

// blocks returns the parts that have vertices, and then the fixed points left over.
func (f *Structure) blocks() (list []block) {
	left := f.n
	for _, b := range f.parts {
		if b.count > 0 {
			list, left = append(list, b), left-b.count*b.size()
		}
	}
	if left > 0 {
		list = append(list, block{count: left, cycle: 1})
	}
	return list
}

// Class is vertices whose walks end in cycles of one length. Each σ from FirstSigma to
// LastSigma occurs Count times. Together the classes give the law of a root's walk.
type Class struct {
	Count, Cycle          uint64
	FirstSigma, LastSigma uint64

	// Each component has length of them in a row, from first on and stride apart.
	first, length, stride uint64
}

// Size returns the number of vertices.
func (c Class) Size() uint64 { return c.Count * (c.LastSigma - c.FirstSigma + 1) }

// Vertex returns the i-th of them, for i below [Class.Size].
func (c Class) Vertex(i uint64) graph.Vertex { return c.first + i/c.length*c.stride + i%c.length }

// Classes returns classes that hold each vertex once.
func (f *Structure) Classes() (list []Class) {
	var first uint64
	for _, b := range f.blocks() {
		add := func(count, firstSigma, lastSigma, offset, length uint64) {
			if length > 0 {
				list = append(list, Class{count, b.cycle, firstSigma, lastSigma, first + offset, length, b.size()})
			}
		}
		var afterJoin uint64
		if !b.each {
			afterJoin = b.tail - min(b.join, b.tail)
		}
		add(b.count, 1, b.tail, 0, b.tail)
		add(b.count*b.cycle, 0, 0, b.tail, b.cycle)
		add(b.count*b.sideTails(), afterJoin+1, afterJoin+b.fork, b.rho(), b.sideTails()*b.fork)
		first += b.count * b.size()
	}
	return list
}

// within counts the vertices with ρ up to the cutoff.
func (c Class) within(cutoff uint64) uint64 {
	if cutoff < c.Cycle+c.FirstSigma {
		return 0
	}
	return c.Count * (min(cutoff-c.Cycle, c.LastSigma) - c.FirstSigma + 1)
}

// Types returns the number of vertices of each type.
func (f *Structure) Types() []uint64 {
	types := make([]uint64, graph.FloorLog(f.n)+1)
	for _, c := range f.Classes() {
		for i := range types {
			types[i] += c.within(2<<i-1) - c.within(1<<i-1)
		}
	}
	return types
}

// Component is one kind of component.
type Component struct {
	Count, Size uint64
	// Leaves counts the vertices of one copy that no edge enters. A cycle has none.
	Leaves uint64

	block block
}

// Components returns each kind of component.
func (f *Structure) Components() (list []Component) {
	for _, b := range f.blocks() {
		leaves := b.sideTails()
		if joinsFirstVertex := leaves > 0 && !b.each && b.join == 0; b.tail > 0 && !joinsFirstVertex {
			leaves++
		}
		list = append(list, Component{b.count, b.size(), leaves, b})
	}
	return list
}

// String describes the component, such as "2^20 × a cycle of 5 with a tail of 3".
func (c Component) String() string {
	b := c.block
	text := FormatCount(b.count) + " × a cycle of " + FormatCount(b.cycle)
	if b.size() == 1 {
		return FormatCount(b.count) + " × a fixed point"
	}
	if b.tail > 0 {
		text += ", with a tail of " + FormatCount(b.tail)
	}
	if b.forks == 0 {
		return text
	}
	text += fmt.Sprintf(", with %s side tail(s) of %s", FormatCount(b.forks), FormatCount(b.fork))
	if b.each {
		return text + " on each vertex of the cycle"
	}
	return text + " into step " + FormatCount(b.join)
}

// Sketch returns one copy of the component, with long parts cut short to be drawn.
func (c Component) Sketch() (f graph.Table, shortened bool) {
	const maxCycle, maxTail, maxForks = 8, 3, 2
	b := c.block
	small := block{count: 1, tail: min(b.tail, maxTail), cycle: min(b.cycle, maxCycle), forks: min(b.forks, maxForks), fork: min(b.fork, maxTail), each: b.each}
	small.join = min(b.join, max(small.tail, 1)-1)
	if b.join >= b.tail {
		small.join = small.tail + min(b.join-b.tail, small.cycle-1)
	}
	return graph.Tabulate(newStructure(small.size(), []block{small})), small.size() < b.size()
}

// Restart is the best way to walk from one uniform root after another.
type Restart struct {
	// Cutoff is the steps after which a walk is given up.
	Cutoff uint64
	// Cost is the expected steps until a walk shows a collision by itself:
	// E[min(ρ, Cutoff)] / Pr[ρ ≤ Cutoff and σ ≥ 1].
	Cost *big.Rat
}

// Restart returns the cutoff with the least cost, unless f has no collision.
//
// Between the ends of the classes the numerator of the cost is concave and its
// denominator linear. So the least cost is at one of those ends.
func (f *Structure) Restart() (best Restart, ok bool) {
	classes := f.Classes()
	var cutoffs []uint64
	for _, c := range classes {
		cutoffs = append(cutoffs, c.Cycle+c.FirstSigma-1, c.Cycle+c.FirstSigma, c.Cycle+c.LastSigma)
	}
	slices.Sort(cutoffs)
	for _, cutoff := range slices.Compact(cutoffs) {
		steps, successes := new(big.Int), uint64(0)
		for _, c := range classes {
			steps.Add(steps, c.steps(cutoff))
			if c.FirstSigma > 0 {
				successes += c.within(cutoff)
			}
		}
		if successes == 0 {
			continue
		}
		if cost := new(big.Rat).SetFrac(steps, whole(successes)); !ok || cost.Cmp(best.Cost) < 0 {
			best, ok = Restart{cutoff, cost}, true
		}
	}
	return best, ok
}

func whole(x uint64) *big.Int { return new(big.Int).SetUint64(x) }

// steps sums min(ρ, cutoff) over the class.
func (c Class) steps(cutoff uint64) *big.Int {
	short := c.within(cutoff)
	leastRho, mostRho := c.Cycle+c.FirstSigma, min(cutoff, c.Cycle+c.LastSigma)
	sum := new(big.Int).Mul(whole(short), whole(leastRho+mostRho))
	sum.Rsh(sum, 1)
	return sum.Add(sum, new(big.Int).Mul(whole(c.Size()-short), whole(cutoff)))
}
