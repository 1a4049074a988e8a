package lemma

import (
	"math/big"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

// neverRejected keeps the first pick below a limit, so that the branches are finitely many.
type neverRejected struct {
	graph.Coins
	limit uint64
}

func (c *neverRejected) Pick(k uint64) uint64 {
	if c.limit > 0 {
		k, c.limit = c.limit, 0
	}
	return c.Coins.Pick(k)
}

// Over all its coins, each way of planting gives Pr[¬G] exactly.
func TestPlantedBreachesWeighUpToTheExactChance(t *testing.T) {
	falling := ruletest.OfBoxes(func(i, n, _ uint64) uint64 { return []uint64{1, n / 2, 0}[i] })
	rising := ruletest.OfBoxes(func(i, _, t uint64) uint64 { return min(i+1, t) })
	for _, variant := range []boxes.Variant{
		{}, {Protect: boxes.Ratio{Num: 1, Den: 1}, Capacity: boxes.Ratio{Num: 1, Den: 2}},
		{DepthRule: falling}, {DepthRule: falling, RoomRule: rising},
	} {
		for _, spec := range []string{"blocks:n=7,parts=1x0+2/1x3+1", "blocks:n=7,parts=1x1+2+1x2@0", "blocks:n=7,parts=1x0+7"} {
			f, _ := generators.StructureOf(generators.MustParse(spec))
			for _, budget := range []uint64{2, 3} {
				v := variant.At(7, budget)
				onto := ontoWalks(v, f, budget)
				pairs := onto.weight.Mul(number.Frac(7*6, int64(budget*(budget-1)))).Count()
				for limit, p := range map[uint64]planter{0: intoBoxes(v, 7, budget), pairs: onto} {
					hits, checker := sumByOdds{}, boxes.Checker{Variant: v}
					for branch := range exhaustive.Branches() {
						if p.hits(&checker, f, budget, &neverRejected{branch, limit}) {
							hits[branch.Odds()]++
						}
					}
					got, want := hits.mean().Mul(p.weight), number.Int(1).Sub(number.Rat(exhaustive.PrGoodUnder(v, f, budget)))
					if got.String() != want.String() {
						t.Errorf("%s at t = %d under %v, with %d pairs: got %v, want %v", spec, budget, v, limit, got, want)
					}
				}
			}
		}
	}
}

func TestPlantedPairsAreUniformPast64Bits(t *testing.T) {
	const draws = 3000
	third := new(big.Int).Lsh(big.NewInt(1), 70)
	limit, coins := new(big.Int).Mul(third, big.NewInt(3)), graph.Seeded(1, 2)
	var thirds, residues [4]int
	for range draws {
		x := pickBelow(coins, limit)
		residues[new(big.Int).Mod(x, big.NewInt(3)).Int64()]++
		thirds[x.Div(x, third).Int64()]++
	}
	for i := range 3 {
		if min(thirds[i], residues[i]) < 0.3*draws || thirds[3] > 0 {
			t.Fatalf("the thirds have %v, and the residues %v", thirds, residues)
		}
	}
}
