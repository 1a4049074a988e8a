package generators

import (
	"encoding/binary"
	"math/rand"
	randv2 "math/rand/v2"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Parameters returns gopter parameters whose random stream is a function of all
// 128 bits given. gopter's own seeding keeps only 31.
func Parameters(seed, sequence uint64) *gopter.GenParameters {
	var key [32]byte
	binary.LittleEndian.PutUint64(key[:], seed)
	binary.LittleEndian.PutUint64(key[8:], sequence)
	return &gopter.GenParameters{MaxSize: 100, MaxShrinkCount: 1000, Rng: rand.New(chacha{randv2.NewChaCha8(key)})}
}

type chacha struct{ *randv2.ChaCha8 }

func (c chacha) Int63() int64 { return int64(c.Uint64() >> 1) }
func (chacha) Seed(int64)     { panic("generators: call Parameters for another seed") }

// dice draws the kinds of numbers that the generators need.
type dice struct {
	rng     *rand.Rand
	capBase uint64 // 0 if caps are powers of two
	hints   []uint64
}

func (d dice) Pick(k uint64) uint64 { return uint64(d.rng.Int63n(int64(k))) }

func (d dice) oneIn(k uint64) bool { return d.Pick(k) == 0 }

func (d dice) between(low, high uint64) uint64 { return low + d.Pick(high-low+1) }

const maxSeed = 1 << 32

func (d dice) seed() uint64 { return d.between(1, maxSeed) }

// length draws from 1..limit, evenly over the scales. Three times in four it is
// at or next to a power of two, where caps, types and boxes change. One time in four
// it is near a hint instead, if that fits.
func (d dice) length(limit uint64) uint64 {
	if len(d.hints) > 0 && d.oneIn(4) {
		hint := d.hints[d.Pick(uint64(len(d.hints)))]
		if x := []uint64{hint - 1, hint, hint + 1, hint + 2, 2 * hint, hint + d.Pick(hint)}[d.Pick(6)]; x <= limit {
			return x
		}
	}
	power := uint64(1) << d.Pick(uint64(graph.FloorLog(limit))+1)
	if d.capBase != 0 && d.oneIn(2) {
		caps := allscales.Variant{CapBase: d.capBase}
		power = caps.Cap(caps.TopScale(power+1) - 1) // the largest cap up to there
	}
	if d.oneIn(4) {
		return min(power+d.Pick(power), limit)
	}
	return max(1, min(power+d.Pick(3)-1, limit))
}

func (d dice) ordering(n uint64) graph.Order { return graph.Prefix(graph.NewShuffle(n, d), n) }

// genOf makes a gopter generator of a draw.
func genOf[T any](draw func(dice) T) gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(draw(dice{rng: p.Rng}), gopter.NoShrinker)
	}
}

// shrinkTo is the shrinker that lists some candidates. Give it to a generator last,
// since gopter's combinators drop shrinkers.
func shrinkTo[T any](smaller func(T) []T) gopter.Shrinker {
	return func(value any) gopter.Shrink {
		return each(smaller(value.(T)), func(x T) (T, bool) { return x, true })
	}
}

// shrinkFrom is gopter's shrinker of a number, down to low.
func shrinkFrom(low uint64) gopter.Shrinker {
	return func(value any) gopter.Shrink {
		next := gen.UInt64Shrinker(value.(uint64) - min(value.(uint64), low))
		return func() (any, bool) {
			x, more := next()
			if !more {
				return nil, false
			}
			return x.(uint64) + low, true
		}
	}
}

// each builds shrink candidates one at a time, leaving out those that fail.
func each[S, T any](recipes []S, build func(S) (T, bool)) gopter.Shrink {
	return func() (any, bool) {
		for len(recipes) > 0 {
			x, ok := build(recipes[0])
			if recipes = recipes[1:]; ok {
				return x, true
			}
		}
		return nil, false
	}
}

// below lists smaller values down to low, the boldest first.
func below(x, low uint64) []uint64 {
	var values []uint64
	for _, value := range shrinkFrom(low)(x).All() {
		values = append(values, value.(uint64))
	}
	return values
}

// Dictionary holds numbers at which something may happen, such as those written in a claim.
type Dictionary struct{ hints []uint64 }

// NewDictionary leaves out the numbers that are drawn often anyway, and those past 2^62.
func NewDictionary(numbers ...uint64) *Dictionary {
	const leastHint = 6
	hints := slices.Compact(slices.Sorted(slices.Values(numbers)))
	return &Dictionary{slices.DeleteFunc(hints, func(x uint64) bool { return x < leastHint || x > graph.MaxN })}
}
