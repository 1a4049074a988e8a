package exhaustive

import (
	"iter"
	"math/big"
	"math/bits"

	"github.com/google/go-cmp/cmp"
)

// Branch is one sequence of choices made by a deterministic computation. It
// serves as [graph.Coins].
type Branch struct {
	path  []choice
	depth int
	odds  uint64
}

type choice struct{ taken, of uint64 }

// Branches runs the loop body once for each sequence of choices that the body
// can make, depth first. A choice that is never asked for is never enumerated.
func Branches() iter.Seq[*Branch] {
	return func(yield func(*Branch) bool) {
		b := &Branch{odds: 1}
		for more := true; more && yield(b); {
			more = b.advance()
		}
	}
}

func (b *Branch) advance() bool {
	if b.depth < len(b.path) {
		panic("exhaustive: the computation is not deterministic")
	}
	b.depth, b.odds = 0, 1
	for ; len(b.path) > 0; b.path = b.path[:len(b.path)-1] {
		if last := &b.path[len(b.path)-1]; last.taken+1 < last.of {
			last.taken++
			return true
		}
	}
	return false
}

// Choose returns each of 0..k-1 in turn, and leaves the probability as it is.
func (b *Branch) Choose(k uint64) uint64 {
	if b.depth == len(b.path) {
		b.path = append(b.path, choice{0, k})
	}
	c := b.path[b.depth]
	if c.of != k || k == 0 {
		panic("exhaustive: the computation is not deterministic, or chooses from nothing")
	}
	b.depth++
	return c.taken
}

// Pick returns each of 0..k-1 in turn, with probability 1/k.
func (b *Branch) Pick(k uint64) uint64 {
	overflow, odds := bits.Mul64(b.odds, k)
	if overflow != 0 {
		panic("exhaustive: a branch has probability below 2^-64")
	}
	b.odds = odds
	return b.Choose(k)
}

// Odds returns the inverse of the probability of the picks so far.
func (b *Branch) Odds() uint64 { return b.odds }

// First reports whether this is the first branch to make the choices so far. It
// lets a body count each node of the tree once.
func (b *Branch) First() bool {
	for _, c := range b.path[b.depth:] {
		if c.taken != 0 {
			return false
		}
	}
	return true
}

// Law is an exact probability distribution, or part of one.
type Law[K comparable] map[K]*big.Rat

// Uniform returns the uniform law on distinct outcomes.
func Uniform[K comparable](outcomes []K) Law[K] {
	l := make(Law[K], len(outcomes))
	for _, outcome := range outcomes {
		l.Add(outcome, 1, uint64(len(outcomes)))
	}
	return l
}

// Add adds the probability count/odds to an outcome.
func (l Law[K]) Add(outcome K, count, odds uint64) {
	p := ratio(count, odds)
	if l[outcome] != nil {
		p.Add(p, l[outcome])
	}
	l[outcome] = p
}

// Normalize scales l to total 1, which conditions on the part that l covers.
func (l Law[K]) Normalize() Law[K] {
	total := new(big.Rat)
	for _, p := range l {
		total.Add(total, p)
	}
	for _, p := range l {
		p.Quo(p, total)
	}
	return l
}

// go-cmp cannot see inside a big.Rat: it panics, or with IgnoreUnexported takes
// 1/2 for 1/3. Both are in lowest terms, so their parts can be compared.
var sameRat = cmp.Comparer(func(a, b *big.Rat) bool {
	return a.Num().Cmp(b.Num()) == 0 && a.Denom().Cmp(b.Denom()) == 0
})

// SameLaw reports whether a and b give each outcome the same probability.
func SameLaw[K comparable](a, b Law[K]) bool {
	return len(a) == len(b) && (len(a) == 0 || cmp.Equal(a, b, sameRat))
}
