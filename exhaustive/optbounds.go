package exhaustive

import (
	"math/big"

	"github.com/lemmacheck/lemmacheck/generators"
)

// OptBounds returns numbers between which OPT(f) is sure to lie, at any n. The
// argument is in docs/reductions.md.
func OptBounds(f *generators.Structure) (low, high *big.Rat) {
	n := ratio(f.N(), 1)
	restart, hasCollision := f.Restart()
	if !hasCollision {
		return n, n
	}
	low = LeastOpt(f)
	for budget := uint64(2); budget < f.N(); budget += (budget + 7) / 8 {
		bound := boundWithin(f, restart.Cost, budget)
		if bound.Sign() < 0 {
			break // and so it is for every larger budget
		}
		low = larger(low, bound)
	}
	return low, smaller(restart.Cost, n)
}

// boundWithin bounds the expected cost of a competitor that is cut off after the
// budget T, by (L − q·(L·C(T, 2) + C(T, 3))) / (1 + L/T).
func boundWithin(f *generators.Structure, restartCost *big.Rat, budget uint64) *big.Rat {
	loss := new(big.Rat).Mul(restartCost, choose(budget, 2))
	loss.Add(loss, choose(budget, 3)).Mul(loss, meeting(f, budget))
	divisor := new(big.Rat).Quo(restartCost, ratio(budget, 1))
	divisor.Add(divisor, ratio(1, 1))
	return loss.Sub(restartCost, loss).Quo(loss, divisor)
}

// meeting bounds q, the chance that the walks from two uniform vertices meet within
// the given number of steps.
func meeting(f *generators.Structure, steps uint64) *big.Rat {
	pairs := new(big.Int)
	for _, c := range f.Components() {
		near := c.Size
		if c.Leaves == 0 {
			near = min(near, 2*steps+1)
		}
		pairs.Add(pairs, new(big.Int).Mul(new(big.Int).SetUint64(c.Count*c.Size), new(big.Int).SetUint64(near)))
	}
	n := new(big.Int).SetUint64(f.N())
	return new(big.Rat).SetFrac(pairs, n.Mul(n, n))
}
