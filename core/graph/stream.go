package graph

import "math/rand/v2"

// Stream is an ordering R of the vertices.
type Stream interface {
	// Root returns the vertex at position j, for j below n.
	Root(j uint64) Vertex
}

// Order is a stream written out, whole or as far as it will be read.
type Order []Vertex

// Root returns the vertex at position j.
func (r Order) Root(j uint64) Vertex { return r[j] }

// Ascending is the stream 0, 1, 2, ….
type Ascending struct{}

// Root returns j.
func (Ascending) Root(j uint64) Vertex { return j }

// Prefix returns the first k positions of r.
func Prefix(r Stream, k uint64) Order {
	prefix := make(Order, k)
	for j := range prefix {
		prefix[j] = r.Root(uint64(j))
	}
	return prefix
}

// Coins is a source of uniform choices: pseudo-random ones in a sample, and
// each outcome in turn in an exact computation.
type Coins interface {
	// Pick returns one of 0..k-1.
	Pick(k uint64) uint64
}

type seeded struct{ *rand.Rand }

func (s seeded) Pick(k uint64) uint64 { return s.Uint64N(k) }

// Seeded returns pseudo-random coins. A seed has many sequences of them, which are separate.
func Seeded(seed, sequence uint64) Coins {
	return seeded{rand.New(rand.NewPCG(Mix(seed), Mix(sequence^Mix(^seed))))}
}

// Mix scrambles 64 bits, one to one, with the constants of SplitMix64.
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Shuffle is a uniformly random ordering, drawn only as far as it is read.
// Its memory is proportional to that length.
type Shuffle struct {
	n     uint64
	coins Coins
	drawn []Vertex
	small [smallDeck]uint8 // the deck, if n ≤ smallDeck
	// Otherwise taken has the places of the deck that changed, and moved their cards. If
	// n ≥ hugeDeck it has the vertices drawn instead.
	taken Explored
	moved []Vertex
}

// No memory can hold more than a small part of a huge deck, so drawing until a
// new vertex comes up is as good, and needs one lookup in place of three.
const smallDeck, hugeDeck = 32, 1 << 34

// NewShuffle returns a fresh ordering of n vertices.
func NewShuffle(n uint64, coins Coins) *Shuffle {
	s := &Shuffle{n: n, coins: coins}
	s.Redraw()
	return s
}

// Redraw forgets the ordering, so that the next reads draw a fresh one.
func (s *Shuffle) Redraw() {
	s.drawn, s.moved = s.drawn[:0], s.moved[:0]
	s.taken.Reset()
	for i := range min(s.n, smallDeck) {
		s.small[i] = uint8(i)
	}
}

// Root returns the vertex at position j.
func (s *Shuffle) Root(j uint64) Vertex {
	if s.n >= hugeDeck {
		for uint64(s.taken.Vertices()) <= j {
			s.taken.Add(s.coins.Pick(s.n))
		}
		return s.taken.Vertex(Node(j))
	}
	if s.drawn == nil {
		s.drawn = make([]Vertex, 0, min(s.n, minNodes))
	}
	for i := uint64(len(s.drawn)); i <= j; i++ {
		k := i + s.coins.Pick(s.n-i)
		if s.n <= smallDeck {
			s.drawn = append(s.drawn, Vertex(s.small[k]))
			s.small[k] = s.small[i]
		} else {
			s.drawn = append(s.drawn, s.replace(k, s.card(i)))
		}
	}
	return s.drawn[j]
}

func (s *Shuffle) card(place uint64) Vertex {
	if x := s.taken.Find(place); x != None {
		return s.moved[x]
	}
	return place
}

// replace puts a card at a place of the deck, and returns the one that was there.
func (s *Shuffle) replace(place uint64, card Vertex) Vertex {
	x := s.taken.Add(place)
	if int(x) == len(s.moved) {
		s.moved = append(s.moved, place)
	}
	card, s.moved[x] = s.moved[x], card
	return card
}

// Continue returns the ordering that starts with prefix and lists the other
// vertices in the order of rest.
func Continue(prefix []Vertex, rest Stream) Stream {
	return &continued{drawn: prefix[:len(prefix):len(prefix)], rest: rest}
}

type continued struct {
	drawn  []Vertex
	listed *Explored // the prefix, built at the first read past it
	rest   Stream
	read   uint64
}

func (c *continued) Root(j uint64) Vertex {
	if j >= uint64(len(c.drawn)) && c.listed == nil {
		c.listed = new(Explored)
		for _, v := range c.drawn {
			c.listed.Add(v)
		}
	}
	for ; j >= uint64(len(c.drawn)); c.read++ {
		if v := c.rest.Root(c.read); c.listed.Find(v) == None {
			c.drawn = append(c.drawn, v)
		}
	}
	return c.drawn[j]
}
