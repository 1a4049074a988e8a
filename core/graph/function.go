package graph

import (
	"fmt"
	"math/bits"
)

// Vertex is a vertex of a functional graph.
type Vertex = uint64

// MaxN is the largest number of vertices that a function may have.
const MaxN = 1 << 62

// Function is a map from 0..N()-1 to itself.
type Function interface {
	N() uint64
	At(v Vertex) Vertex
}

// Table is a function given by its values.
type Table []Vertex

// N returns the number of vertices.
func (f Table) N() uint64 { return uint64(len(f)) }

// At returns f(v).
func (f Table) At(v Vertex) Vertex { return f[v] }

// Validate reports the first value that is not a vertex.
func (f Table) Validate() error {
	for v, w := range f {
		if w >= f.N() {
			return fmt.Errorf("f(%d) = %d is outside 0..%d", v, w, len(f)-1)
		}
	}
	return nil
}

// Tabulate returns the values of f. A Table is returned as it is.
func Tabulate(f Function) Table {
	if table, ok := f.(Table); ok {
		return table
	}
	table := make(Table, f.N())
	for v := range table {
		table[v] = f.At(Vertex(v))
	}
	return table
}

// Relabel returns π⁻¹∘f∘π, the paper's f^π.
func Relabel(f Function, pi []Vertex) Table {
	inverse := make([]Vertex, len(pi))
	for x, v := range pi {
		inverse[v] = Vertex(x)
	}
	table := make(Table, len(pi))
	for x, v := range pi {
		table[x] = inverse[f.At(v)]
	}
	return table
}

// ImageSize returns the number of distinct values of f. It is below n exactly
// when f has a collision.
func (f Table) ImageSize() uint64 {
	hit := make([]bool, len(f))
	var size uint64
	for _, w := range f {
		if !hit[w] {
			hit[w] = true
			size++
		}
	}
	return size
}

// FloorLog returns ⌊log x⌋ for x ≥ 1.
func FloorLog(x uint64) int { return bits.Len64(x) - 1 }

// CeilLog returns ⌈log x⌉ for x ≥ 1.
func CeilLog(x uint64) int { return bits.Len64(x - 1) }
