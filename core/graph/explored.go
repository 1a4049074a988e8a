package graph

import "math/bits"

// Node numbers the vertices of an [Explored] graph in order of first appearance.
type Node int32

// None stands for a vertex not seen or an edge not known.
const None Node = -1

// Explored is the known part of a functional graph: the memory M of all-scales,
// or what a competitor has seen. The zero value is empty.
//
// Edges join nodes, so that following a known edge costs no hashing.
type Explored struct {
	slots   []uint64 // open addressing: 32 bits of hash, then node+1
	shift   uint
	nodes   []node
	sources []Node // of the edges, in order of discovery
	witness [2]Node
	collide bool
}

type node struct {
	vertex     Vertex
	next, prev Node
}

const minSlots = 64

func hash(v Vertex) uint64 { return (v ^ v>>29) * 0x9e3779b97f4a7c15 }

// Reset empties e and keeps its storage.
func (e *Explored) Reset() {
	if len(e.slots) > 8*max(len(e.nodes), minSlots) {
		e.slots = nil // clearing would cost more than the next use
	}
	clear(e.slots)
	e.nodes, e.sources, e.collide = e.nodes[:0], e.sources[:0], false
}

// probe returns the node of v, or None and the free slot where v belongs.
func (e *Explored) probe(v Vertex) (Node, uint64) {
	h, mask := hash(v), uint64(len(e.slots)-1)
	for i := h >> (e.shift & 63); ; i = (i + 1) & mask {
		slot := e.slots[i]
		if slot == 0 {
			return None, i
		}
		if x := Node(uint32(slot) - 1); slot>>32 == h>>32 && e.nodes[x].vertex == v {
			return x, i
		}
	}
}

// Find returns the node of v, or None.
func (e *Explored) Find(v Vertex) Node {
	if len(e.nodes) == 0 {
		return None
	}
	x, _ := e.probe(v)
	return x
}

// Add returns the node of v, and makes one if v is new.
func (e *Explored) Add(v Vertex) Node {
	if 2*len(e.nodes) >= len(e.slots) {
		e.grow()
	}
	x, i := e.probe(v)
	if x == None {
		x = Node(len(e.nodes))
		e.nodes = append(e.nodes, node{v, None, None})
		e.slots[i] = hash(v)>>32<<32 | uint64(x+1)
	}
	return x
}

// grow doubles the table. A slot holds the top of its hash, so no node is read.
func (e *Explored) grow() {
	old := e.slots
	e.slots = make([]uint64, max(minSlots, 2*len(old)))
	mask := uint64(len(e.slots) - 1)
	e.shift = uint(bits.LeadingZeros64(mask))
	for _, slot := range old {
		if slot != 0 {
			i := slot >> e.shift
			for e.slots[i] != 0 {
				i = (i + 1) & mask
			}
			e.slots[i] = slot
		}
	}
	if room := len(e.slots) / 2; cap(e.nodes) < room {
		e.nodes = append(make([]node, 0, room), e.nodes...)
	}
}

// Link records the edge x → y. The edge out of x must not be known yet.
func (e *Explored) Link(x, y Node) {
	e.nodes[x].next = y
	e.sources = append(e.sources, x)
	switch head := &e.nodes[y]; {
	case head.prev == None:
		head.prev = x
	case !e.collide:
		e.witness, e.collide = [2]Node{head.prev, x}, true
	}
}

// Vertex returns the vertex that x stands for.
func (e *Explored) Vertex(x Node) Vertex { return e.nodes[x].vertex }

// Next returns the head of the edge out of x, or None.
func (e *Explored) Next(x Node) Node { return e.nodes[x].next }

// Knows reports whether the edge out of v is known.
func (e *Explored) Knows(v Vertex) bool {
	x := e.Find(v)
	return x != None && e.nodes[x].next != None
}

// Entered reports whether an edge into v is known.
func (e *Explored) Entered(v Vertex) bool {
	x := e.Find(v)
	return x != None && e.nodes[x].prev != None
}

// Vertices returns the number of vertices seen.
func (e *Explored) Vertices() int { return len(e.nodes) }

// Edges returns the number of edges known.
func (e *Explored) Edges() int { return len(e.sources) }

// Source returns the source of the i-th edge discovered, counting from 0.
func (e *Explored) Source(i int) Vertex { return e.nodes[e.sources[i]].vertex }

// Witness returns the first two vertices found to share a value, if any.
func (e *Explored) Witness() (pair [2]Vertex, ok bool) {
	if !e.collide {
		return pair, false
	}
	return [2]Vertex{e.Vertex(e.witness[0]), e.Vertex(e.witness[1])}, true
}

// Unseen returns the k-th smallest vertex not seen, counting from 0.
func (e *Explored) Unseen(k uint64) Vertex {
	for v := Vertex(0); ; v++ {
		if e.Find(v) == None {
			if k == 0 {
				return v
			}
			k--
		}
	}
}
