package exhaustive

// A functional graph is a multiset of components, and a component is a necklace
// of rooted trees. A tree is written as its level sequence: the depths of its
// vertices in preorder, with siblings sorted to make the sequence greatest.
// Trees are ordered by size and then by that sequence, and Beyer and
// Hedetniemi's successor steps down through those of one size.
//
// A component is written from the rotation that is greatest, which the
// Fredricksen–Kessler–Maiorana recursion generates: each tree is at most the
// one a period earlier. Components come in non-increasing order. Every shape
// thus has one spelling, and only the current one is kept in memory.

import (
	"bytes"
	"fmt"
	"iter"
	"math/big"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// MaxShapeN is the largest n for [Shapes]. Beyond it n! overflows 64 bits.
const MaxShapeN = 20

// Shape is one function of an isomorphism class.
type Shape struct {
	F             graph.Table
	Automorphisms uint64
}

// Labelled returns the number of functions in the class, n!/|Aut|.
func (s Shape) Labelled() uint64 { return factorial[len(s.F)] / s.Automorphisms }

var factorial = func() (table [MaxShapeN + 1]uint64) {
	table[0] = 1
	for k := 1; k < len(table); k++ {
		table[k] = table[k-1] * uint64(k)
	}
	return table
}()

// Shapes yields every shape on n vertices, for n in 1..[MaxShapeN]. The table is
// overwritten at each step, so copy it to keep it.
func Shapes(n int) iter.Seq[Shape] {
	if n < 1 || n > MaxShapeN {
		panic(fmt.Sprintf("exhaustive: shapes need n in 1..%d, not %d", MaxShapeN, n))
	}
	return func(yield func(Shape) bool) {
		s := speller{f: make(graph.Table, n), yield: yield}
		s.components(0, 0, 0, 1)
	}
}

// CountShapes visits every shape on n vertices, and returns their number and the
// sum of their weights.
func CountShapes(n int) (shapes uint64, labelled *big.Int) {
	labelled = new(big.Int)
	var weight big.Int
	for s := range Shapes(n) {
		shapes++
		labelled.Add(labelled, weight.SetUint64(s.Labelled()))
	}
	return shapes, labelled
}

type speller struct {
	f     graph.Table
	level [MaxShapeN]byte
	size  [MaxShapeN]int // of the tree whose root is here
	yield func(Shape) bool
}

// necklace is a component being spelled, in f[start:end].
type necklace struct {
	start, end int
	trees      int
	period     int    // in vertices
	copies     uint64 // of the previous component, while this one equals it so far
	aut        uint64
}

// components fills f[at:] with components of at most the previous one's size.
func (s *speller) components(at, previous int, copies, aut uint64) bool {
	n := len(s.f)
	if at == n {
		return s.yield(Shape{s.f, aut})
	}
	largest := n - at
	if at > 0 {
		largest = min(largest, previous)
	}
	for size := largest; size > 0; size-- {
		c := necklace{start: at, end: at + size, aut: aut}
		if size == previous {
			c.copies = copies
		}
		if !s.trees(at, c) {
			return false
		}
	}
	return true
}

func (s *speller) tree(root int) []byte { return s.level[root : root+s.size[root]] }

func compareTrees(a, b []byte) int {
	if len(a) != len(b) {
		return len(a) - len(b)
	}
	return bytes.Compare(a, b)
}

// trees fills f[at:c.end] with the remaining trees of c.
func (s *speller) trees(at int, c necklace) bool {
	size := c.end - c.start
	if at == c.end {
		if size%c.period != 0 {
			return true // some rotation is greater
		}
		return s.components(at, size, c.copies+1, c.aut*uint64(size/c.period)*(c.copies+1))
	}
	var byPeriod, byPrevious []byte
	if c.trees > 0 {
		byPeriod = s.tree(at - c.period)
	}
	if c.copies > 0 {
		byPrevious = s.tree(at - size)
	}
	bound := byPeriod
	if bound == nil || byPrevious != nil && compareTrees(byPrevious, bound) < 0 {
		bound = byPrevious
	}
	largest := c.end - at
	if bound != nil {
		largest = min(largest, len(bound))
	}
	for k := largest; k > 0; k-- {
		tree := s.level[at : at+k]
		if k == len(bound) {
			copy(tree, bound)
		} else {
			for i := range tree {
				tree[i] = byte(i) // the path is the greatest tree of its size
			}
		}
		for more := true; more; more = nextTree(tree) {
			next := c
			next.trees++
			if !bytes.Equal(tree, byPeriod) {
				next.period = at + k - c.start
			}
			if !bytes.Equal(tree, byPrevious) {
				next.copies = 0
			}
			next.aut *= s.plant(at, k)
			s.f[at] = graph.Vertex(at + k)
			if at+k == c.end {
				s.f[at] = graph.Vertex(c.start)
			}
			if !s.trees(at+k, next) {
				return false
			}
		}
	}
	return true
}

// nextTree steps to the next smaller level sequence, if there is one.
func nextTree(level []byte) bool {
	p := len(level) - 1
	for p > 0 && level[p] == 1 {
		p--
	}
	if p == 0 {
		return false
	}
	parent := p - 1
	for level[parent] != level[p]-1 {
		parent--
	}
	for i := p; i < len(level); i++ {
		level[i] = level[i-(p-parent)]
	}
	return true
}

// plant writes the edges of the tree at root and returns its number of
// automorphisms. Equal siblings are adjacent, and m of them contribute m!.
func (s *speller) plant(root, size int) uint64 {
	s.size[root] = size
	var latest [MaxShapeN + 1]int8 // vertex at each depth
	var copies [MaxShapeN + 1]uint8
	level, aut := s.level[root:root+size], uint64(1)
	for v := 1; v < size; v++ {
		depth := level[v]
		sibling, parent := int(latest[depth]), int(latest[depth-1])
		// Siblings never increase, so one that starts as its elder does equals it.
		if end := 2*v - sibling; sibling > parent && end <= size && bytes.Equal(level[sibling:v], level[v:end]) {
			copies[depth]++
			aut *= uint64(copies[depth])
		} else {
			copies[depth] = 1
		}
		latest[depth] = int8(v)
		s.f[root+v] = graph.Vertex(root + parent)
	}
	return aut
}
