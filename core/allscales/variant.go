package allscales

import (
	"cmp"
	"math"
	"math/bits"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Variant holds the constants of Algorithm 1. A zero field stands for the paper's
// value, which is 2 for both, and any other must be at least 2. A Variant is also
// an [Implementation].
type Variant struct {
	// CapBase has W_i stop after CapBase^i steps, for i up to ⌈log_CapBase n⌉.
	CapBase uint64
	// EpochGrowth has epoch e last EpochGrowth^e rounds.
	EpochGrowth uint64
}

const paperBase = 2

// times returns a·b, or the largest count if that overflows. No run gets that far.
func times(a, b uint64) uint64 {
	if high, low := bits.Mul64(a, b); high == 0 {
		return low
	}
	return math.MaxUint64
}

func power(base uint64, exponent int) uint64 {
	x := uint64(1)
	for ; exponent > 0 && x < math.MaxUint64; exponent-- {
		x = times(x, base)
	}
	return x
}

// ceilLog returns the least k with base^k ≥ n.
func ceilLog(base, n uint64) (k int) {
	if base == paperBase {
		return graph.CeilLog(n)
	}
	for x := uint64(1); x < n; x = times(x, base) {
		k++
	}
	return k
}

func (v Variant) capBase() uint64 { return cmp.Or(v.CapBase, paperBase) }

func (v Variant) epochGrowth() uint64 { return cmp.Or(v.EpochGrowth, paperBase) }

// Cap returns the number of steps after which the walker of a scale stops.
func (v Variant) Cap(scale int) uint64 { return power(v.capBase(), scale) }

// TopScale returns L, the first scale whose cap is at least n.
func (v Variant) TopScale(n uint64) int { return ceilLog(v.capBase(), n) }

// EpochLength returns the rounds of an epoch, counting epochs from 1.
func (v Variant) EpochLength(epoch int) uint64 { return power(v.epochGrowth(), epoch) }

// DueEpoch returns the first epoch that has at least n rounds.
func (v Variant) DueEpoch(n uint64) int { return max(1, ceilLog(v.epochGrowth(), n)) }

// RoundsThrough returns the rounds of all epochs up to the given one, or 2^63 if
// that is less.
func (v Variant) RoundsThrough(epoch int) (rounds uint64) {
	const limit = 1 << 63
	for e := 1; e <= epoch; e++ {
		rounds += min(v.EpochLength(e), limit-rounds)
	}
	return rounds
}

// MostRounds returns the rounds that no run exceeds. By Remark 2, W_0 knows every
// edge after n rounds of one epoch.
func (v Variant) MostRounds(n uint64) uint64 { return v.RoundsThrough(v.DueEpoch(n)-1) + n }

// Ordering returns that of [Reference].
func (Variant) Ordering(n uint64, coins graph.Coins) graph.Stream {
	return Reference{}.Ordering(n, coins)
}

// Run runs Algorithm 1 with these constants.
func (v Variant) Run(f graph.Function, d Driver) Answer { return (&Walkers{Variant: v}).Run(f, d) }
