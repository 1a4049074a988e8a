package allscales

import (
	"cmp"
	"math"
	"math/bits"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// Variant holds the constants of Algorithm 1. A zero field stands for the paper's
// value, which is 2 for both, and any other must be at least 2. A Variant is also
// an [Implementation].
type Variant struct {
	// CapBase has W_i stop after CapBase^i steps, for i up to ⌈log_CapBase n⌉.
	CapBase uint64
	// EpochGrowth has epoch e last EpochGrowth^e rounds.
	EpochGrowth uint64
	// CapRule and EpochRule, if set, take the place of those. They are the definitions of
	// walker_cap(i) and epoch_length(e), as package term has read them.
	CapRule, EpochRule *rule.Rule

	n uint64
}

// At returns v for a function on n vertices. A definition may read n, so call this before asking
// for a cap, a scale or an epoch. [Walkers] do so themselves.
func (v Variant) At(n uint64) Variant {
	if v.CapRule.ReadsN() || v.EpochRule.ReadsN() {
		v.n = n
	}
	return v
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
func (v Variant) Cap(scale int) uint64 {
	if v.CapRule != nil {
		return v.CapRule.Get(uint64(max(scale, 0)), v.n, 0)
	}
	return power(v.capBase(), scale)
}

// TopScale returns L, the first scale whose cap is at least n.
// If the caps stop short of that, as they may past the size of f, it returns the last scale.
func (v Variant) TopScale(n uint64) int {
	if v.CapRule != nil {
		scale, _ := v.CapRule.First(n, v.n)
		return int(scale)
	}
	return ceilLog(v.capBase(), n)
}

// EpochLength returns the rounds of an epoch, counting epochs from 1.
func (v Variant) EpochLength(epoch int) uint64 {
	if v.EpochRule != nil {
		return v.EpochRule.Get(uint64(max(epoch, 1)), v.n, 0)
	}
	return power(v.epochGrowth(), epoch)
}

// DueEpoch returns the first epoch that has at least n rounds.
func (v Variant) DueEpoch(n uint64) int {
	if v.EpochRule == nil {
		return max(1, ceilLog(v.epochGrowth(), n))
	}
	epoch, reaches := v.EpochRule.First(min(n, graph.MaxN), v.n)
	if !reaches {
		v.EpochRule.Fail(epoch, v.n, 0, "is still below the %d rounds in which an epoch is sure to end the run", min(n, graph.MaxN))
	}
	return int(epoch)
}

// FullRound returns the round of an epoch by which W_0 knows every edge of a function on n
// vertices. By Remark 2 that is n, unless W_0 takes more than one step from a root.
func (v Variant) FullRound(n uint64) uint64 { return min(times(n, min(v.At(n).Cap(0), n)), rule.Most) }

// LastEpoch returns the epoch that no run on n vertices outlasts.
func (v Variant) LastEpoch(n uint64) int { return v.At(n).DueEpoch(v.FullRound(n)) }

// RoundsThrough returns the rounds of all epochs up to the given one, or 2^63 if
// that is less.
func (v Variant) RoundsThrough(epoch int) (rounds uint64) {
	const limit = 1 << 63
	for e := 1; e <= epoch; e++ {
		rounds += min(v.EpochLength(e), limit-rounds)
	}
	return rounds
}

// MostRounds returns rounds that no run on n vertices exceeds, or 2^63 if they are too many to count.
func (v Variant) MostRounds(n uint64) uint64 {
	last, full := v.LastEpoch(n), v.FullRound(n)
	if last > rule.Listed {
		return rule.Most
	}
	return min(v.At(n).RoundsThrough(last-1), rule.Most-full) + full
}

// Ordering returns that of [Reference].
func (Variant) Ordering(n uint64, coins graph.Coins) graph.Stream {
	return Reference{}.Ordering(n, coins)
}

// Run runs Algorithm 1 with these constants.
func (v Variant) Run(f graph.Function, d Driver) Answer { return (&Walkers{Variant: v}).Run(f, d) }
