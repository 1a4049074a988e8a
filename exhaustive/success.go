package exhaustive

import (
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// countVertices counts those that lie on no cycle, and the fixed points. A collision needs a
// root of the first kind.
func countVertices(f graph.Function) (offCycle, fixed uint64) {
	if structure, known := generators.StructureOf(f); known {
		for _, c := range structure.Classes() {
			switch {
			case c.FirstSigma > 0:
				offCycle += c.Size()
			case c.Cycle == 1:
				fixed += c.Size()
			}
		}
		return offCycle, fixed
	}
	table := graph.Tabulate(f)
	rho, _ := table.Survey()
	for v, w := range table {
		offCycle += rho[v] - rho[w]
		if graph.Vertex(v) == w {
			fixed++
		}
	}
	return offCycle, fixed
}

// LeastOpt returns a lower bound on OPT(f) that may pass √n. It is at least (n + 2)/(k + 2),
// where k vertices lie on no cycle, and more if most others are fixed points. It tabulates a
// function of no known structure. The argument is in docs/reductions.md.
func LeastOpt(f graph.Function) *big.Rat {
	const witnessEdges = 2
	n := f.N()
	k, fixed := countVertices(f)
	if k == 0 {
		return ratio(n, 1)
	}
	seenUnqueried := (n - k - fixed) / 2
	least := larger(ratio(n+2, k+2), ratio(n-seenUnqueried+1, k+1))
	return larger(ratio(witnessEdges, 1), least)
}

// SuccessBounds returns numbers between which [Game.Success] is sure to lie, at any n. It
// tabulates a function of no known structure, and has no lower bound for it but at t ≥ n.
// The argument is in docs/reductions.md.
func SuccessBounds(f graph.Function, t uint64) (low, high *big.Rat) {
	n := f.N()
	k, _ := countVertices(f)
	low, high = ratio(0, 1), ratio(1, 1)
	switch {
	case k == 0 || t < 2:
		return low, low
	case t >= n:
		return high, high
	case 2*(t-1) < n:
		offRoot := new(big.Rat).Mul(ratio(t, 1), ratio(k, n-2*(t-1)))
		high = smaller(high, offRoot)
	}
	structure, known := generators.StructureOf(f)
	if !known {
		return low, high
	}
	restart, _ := structure.Restart()
	for _, c := range structure.Classes() {
		for _, cutoff := range []uint64{c.Cycle + c.FirstSigma, c.Cycle + c.LastSigma, restart.Cutoff} {
			low = larger(low, restartsSucceed(structure, min(cutoff, t), t))
		}
	}
	// A restarted walker that has not found one by then costs more than t.
	byMarkov := new(big.Rat).Quo(restart.Cost, ratio(t+1, 1))
	low = larger(low, byMarkov.Sub(ratio(1, 1), byMarkov))

	onCopies := smaller(new(big.Rat).Quo(ratio(t, 1), restart.Cost), new(big.Rat).Mul(ratio(t-1, 1), shownWithin(structure, t)))
	meet := new(big.Rat).Mul(choose(t, 2), meeting(structure, t))
	return low, smaller(high, meet.Add(meet, onCopies))
}

// shownWithin is the chance that the walk from a uniform root shows a collision by itself,
// within so many steps.
func shownWithin(f *generators.Structure, steps uint64) *big.Rat {
	var roots uint64
	for _, c := range f.Classes() {
		if c.FirstSigma > 0 && steps >= c.Cycle+c.FirstSigma {
			roots += c.Count * (min(steps-c.Cycle, c.LastSigma) - c.FirstSigma + 1)
		}
	}
	return ratio(roots, f.N())
}

// restartsSucceed bounds from below the chance that walks of the given length from
// independent roots show a collision within t queries.
func restartsSucceed(f *generators.Structure, cutoff, t uint64) *big.Rat {
	// Each product is rounded up, and kept from getting too small to write as a fraction.
	const precision = 256
	up := func() *big.Float { return new(big.Float).SetPrec(precision).SetMode(big.ToPositiveInf) }
	least := new(big.Float).SetMantExp(big.NewFloat(1), -precision)
	times := func(x, y *big.Float) *big.Float {
		if product := up().Mul(x, y); product.Cmp(least) > 0 {
			return product
		}
		return least
	}
	misses := func(steps uint64) *big.Float {
		return up().SetRat(new(big.Rat).Sub(ratio(1, 1), shownWithin(f, steps)))
	}
	allMiss, power := misses(t%cutoff), misses(cutoff)
	for walks := t / cutoff; walks > 0; walks /= 2 {
		if walks%2 == 1 {
			allMiss = times(allMiss, power)
		}
		power = times(power, power)
	}
	chance, _ := allMiss.Rat(nil)
	return chance.Sub(ratio(1, 1), chance)
}

func choose(n uint64, k int64) *big.Rat {
	return new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), k))
}

func larger(x, y *big.Rat) *big.Rat  { return slices.MaxFunc([]*big.Rat{x, y}, (*big.Rat).Cmp) }
func smaller(x, y *big.Rat) *big.Rat { return slices.MinFunc([]*big.Rat{x, y}, (*big.Rat).Cmp) }
