package exhaustive

// Pr[G] counts ordered choices of t roots. Fix the set S of roots. A root u may
// then enter the boxes up to some scale, the highest at which its protected
// walk avoids the rest of S, and the scale that it does enter depends only on
// its type and on the types of the roots before it. So roots of S with equal
// type and equal highest scale are interchangeable, and the orders of S are
// counted by a recursion on how many of each such class have been placed.

import (
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// MaxGoodN is the largest n for [PrGood].
const MaxGoodN = 20

func mustFit(what string, n, limit uint64) {
	if n < 1 || n > limit {
		panic(fmt.Sprintf("exhaustive: %s needs n in 1..%d, not %d", what, limit, n))
	}
}

func ratio(a, b uint64) *big.Rat {
	return new(big.Rat).SetFrac(new(big.Int).SetUint64(a), new(big.Int).SetUint64(b))
}

// PrGood returns Pr[G] at budget t, for n up to [MaxGoodN].
func PrGood(f graph.Function, t uint64) *big.Rat { return PrGoodUnder(boxes.Variant{}, f, t) }

// PrGoodUnder is [PrGood] for a variant of the boxes.
func PrGoodUnder(variant boxes.Variant, f graph.Function, t uint64) *big.Rat {
	n := f.N()
	mustFit("Pr[G]", n, MaxGoodN)
	variant = variant.At(n, t)
	g := goodCounter{n: int(n), t: t, top: boxes.TopScale(t)}
	for i := range g.top + 1 {
		g.room[i] = variant.Room(t, i)
	}
	for u := range n {
		g.types[u] = min(graph.Type(f, u), g.top)
		for i := range g.types[u] + 1 {
			v := u
			for range min(variant.Depth(i), n) {
				v = f.At(v)
				g.protects[u][i] |= 1 << v
			}
			g.protects[u][i] &^= 1 << u
		}
	}
	return ratio(g.sets(0, 0, 0), factorial[n]/factorial[n-t])
}

// maxBoxes is ⌈log MaxGoodN⌉ + 1.
const maxBoxes = 6

type goodCounter struct {
	n, top   int
	t        uint64
	types    [MaxGoodN]int
	protects [MaxGoodN][maxBoxes]uint32
	room     [maxBoxes]uint64
	classes  []rootClass
	orders   []uint64
}

// rootClass is the roots that have one type, and may not be in the same boxes.
type rootClass struct {
	typ, size, placed, stride int
	barred                    uint // a bit for each box in which such a root would protect another
}

// sets adds up the good orders of every root set that extends chosen with
// vertices from u on. If every root is in B_0, that prunes most sets early.
func (g *goodCounter) sets(u int, chosen, forbidden uint32) (total uint64) {
	missing := int(g.t) - bits.OnesCount32(chosen)
	if missing == 0 {
		return g.goodOrders(chosen)
	}
	for ; u+missing <= g.n; u++ {
		var surelyProtected uint32
		if g.room[0] >= g.t {
			surelyProtected = g.protects[u][0]
		}
		if forbidden>>u&1 == 0 && surelyProtected&chosen == 0 {
			total += g.sets(u+1, chosen|1<<u, forbidden|surelyProtected)
		}
	}
	return total
}

func (g *goodCounter) goodOrders(roots uint32) uint64 {
	g.classes = g.classes[:0]
	for rest := roots; rest != 0; rest &= rest - 1 {
		u := bits.TrailingZeros32(rest)
		c := rootClass{typ: g.types[u]}
		for i := range c.typ + 1 {
			if g.protects[u][i]&roots != 0 {
				c.barred |= 1 << i
			}
		}
		k := slices.IndexFunc(g.classes, func(d rootClass) bool { return d.typ == c.typ && d.barred == c.barred })
		if k < 0 {
			k, g.classes = len(g.classes), append(g.classes, c)
		}
		g.classes[k].size++
	}
	states := 1
	for k := range g.classes {
		g.classes[k].stride = states
		states *= g.classes[k].size + 1
	}
	g.orders = append(g.orders[:0], make([]uint64, states)...)
	g.orders[0] = 1
	for state, ways := range g.orders {
		if ways > 0 {
			g.placeNext(state, ways)
		}
	}
	return g.orders[states-1]
}

func (g *goodCounter) placeNext(state int, ways uint64) {
	var long [maxBoxes]uint64 // roots placed so far of at least each type
	for k := range g.classes {
		c := &g.classes[k]
		c.placed = state / c.stride % (c.size + 1)
		for i := range c.typ + 1 {
			long[i] += uint64(c.placed)
		}
	}
	for _, c := range g.classes {
		safe := c.placed < c.size
		for rest := c.barred; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			safe = safe && long[i] >= g.room[i]
		}
		if safe {
			g.orders[state+c.stride] += ways * uint64(c.size-c.placed)
		}
	}
}
