package graph

import (
	"math/bits"
	"slices"
)

// Node numbers the vertices of an [Explored] graph in order of first appearance.
type Node int32

// None stands for a vertex not seen or an edge not known.
const None Node = -1

// Explored is the known part of a functional graph: the memory M of all-scales,
// or what a competitor has seen. The zero value is empty.
//
// Edges join nodes, so that following a known edge costs no hashing.
type Explored struct {
	slots []uint32 // open addressing: node+1 in the low bits, and hash bits above
	shift uint
	count int
	// Nodes past the first page go in further pages, which are never copied.
	first   []node
	pages   []*[pageSize]node
	sources []Node // of the edges, in order of discovery
	witness [2]Node
	collide bool
	warmed  uint32 // keeps the reads of Expect from being optimized away
}

type node struct {
	vertex     Vertex
	next, prev Node
}

const minSlots, minNodes, pageSize = 128, 16, 1 << 11

func (e *Explored) at(x Node) *node {
	if uint(x) < uint(len(e.first)) {
		return &e.first[x]
	}
	return &e.pages[uint(x)/pageSize-1][uint(x)%pageSize]
}

func hash(v Vertex) uint64 { return (v ^ v>>29) * 0x9e3779b97f4a7c15 }

// Reset empties e and keeps its storage.
func (e *Explored) Reset() {
	if len(e.slots) > 16*max(e.count, minSlots/2) {
		e.slots = nil // clearing would cost more than the next use
	}
	clear(e.slots)
	e.count, e.first, e.sources, e.collide = 0, e.first[:0], e.sources[:0], false
}

// probe returns the node of v. If there is none it returns None, the free slot
// where v belongs, and the hash bits to put there.
func (e *Explored) probe(v Vertex) (x Node, i, tag uint32) {
	h, mask := hash(v), uint32(len(e.slots)-1)
	tag = uint32(h>>8) &^ mask
	for i = uint32(h >> (e.shift & 63)); e.slots[i] != 0; i = (i + 1) & mask {
		if rest := e.slots[i] ^ tag; rest <= mask && e.at(Node(rest-1)).vertex == v {
			return Node(rest - 1), i, tag
		}
	}
	return None, i, tag
}

// Find returns the node of v, or None.
func (e *Explored) Find(v Vertex) Node {
	if e.count == 0 {
		return None
	}
	x, _, _ := e.probe(v)
	return x
}

// Add returns the node of v, and makes one if v is new.
func (e *Explored) Add(v Vertex) Node {
	if 4*e.count >= 3*len(e.slots) {
		e.grow()
	}
	x, i, tag := e.probe(v)
	if x == None {
		x = Node(e.count)
		e.count++
		if x < pageSize {
			e.first = append(e.first, node{v, None, None})
		} else {
			if int(x/pageSize) > len(e.pages) {
				e.pages = append(e.pages, new([pageSize]node))
			}
			*e.at(x) = node{v, None, None}
		}
		e.slots[i] = tag | uint32(x+1)
	}
	return x
}

// grow enlarges the table. Moving the entries is the main cost of filling it, so
// it takes large steps for as long as the unused room is cheap.
func (e *Explored) grow() {
	factor := 8
	if len(e.slots) >= 1<<22 {
		factor = 2
	}
	e.slots = newSlots(max(minSlots, factor*len(e.slots)))
	e.first = slices.Grow(e.first, min(pageSize, max(minNodes, 2*e.count))-len(e.first))
	e.shift = uint(bits.LeadingZeros64(uint64(len(e.slots) - 1)))
	var batch [32]Vertex
	for start := 0; start < e.count; start += len(batch) {
		vertices := batch[:min(len(batch), e.count-start)]
		for k := range vertices {
			vertices[k] = e.at(Node(start + k)).vertex
		}
		e.Expect(vertices)
		for k, v := range vertices {
			_, i, tag := e.probe(v)
			e.slots[i] = tag | uint32(start+k+1)
		}
	}
}

// Expect hints that these vertices are about to be added. In a table larger than
// the cache, reading all their slots at once lets the misses overlap.
func (e *Explored) Expect(vertices []Vertex) {
	if len(e.slots) > 0 {
		for _, v := range vertices {
			e.warmed += e.slots[hash(v)>>(e.shift&63)]
		}
	}
}

// Link records the edge x → y. The edge out of x must not be known yet.
func (e *Explored) Link(x, y Node) {
	e.at(x).next = y
	if len(e.sources) == cap(e.sources) {
		e.sources = slices.Grow(e.sources, max(16, len(e.sources))) // append would copy more often
	}
	e.sources = append(e.sources, x)
	switch head := e.at(y); {
	case head.prev == None:
		head.prev = x
	case !e.collide:
		e.witness, e.collide = [2]Node{head.prev, x}, true
	}
}

// Vertex returns the vertex that x stands for.
func (e *Explored) Vertex(x Node) Vertex { return e.at(x).vertex }

// Next returns the head of the edge out of x, or None.
func (e *Explored) Next(x Node) Node { return e.at(x).next }

// Knows reports whether the edge out of v is known.
func (e *Explored) Knows(v Vertex) bool {
	x := e.Find(v)
	return x != None && e.at(x).next != None
}

// Entered reports whether an edge into v is known.
func (e *Explored) Entered(v Vertex) bool {
	x := e.Find(v)
	return x != None && e.at(x).prev != None
}

// Vertices returns the number of vertices seen.
func (e *Explored) Vertices() int { return e.count }

// Edges returns the number of edges known.
func (e *Explored) Edges() int { return len(e.sources) }

// Source returns the source of the i-th edge discovered, counting from 0.
func (e *Explored) Source(i int) Vertex { return e.at(e.sources[i]).vertex }

// Witness returns the first two vertices found to share a value, if any.
func (e *Explored) Witness() (pair [2]Vertex, ok bool) {
	if !e.collide {
		return pair, false
	}
	return [2]Vertex{e.Vertex(e.witness[0]), e.Vertex(e.witness[1])}, true
}

// Unseen returns the k-th smallest vertex not seen, counting from 0.
func (e *Explored) Unseen(k uint64) Vertex {
	if k > uint64(e.count) {
		return e.farUnseen(k)
	}
	for v := Vertex(0); ; v++ {
		if e.Find(v) == None {
			if k == 0 {
				return v
			}
			k--
		}
	}
}

// farUnseen finds the least v that is k more than the number of seen vertices up to v.
func (e *Explored) farUnseen(k uint64) Vertex {
	for v := k; ; {
		next := k
		for x := range Node(e.count) {
			if e.Vertex(x) <= v {
				next++
			}
		}
		if next == v {
			return v
		}
		v = next
	}
}
