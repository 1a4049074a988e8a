package generators

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

func variantsOfG() map[string]boxes.Variant {
	return map[string]boxes.Variant{
		"the paper's": {},
		"shallow":     {Protect: boxes.Ratio{Num: 3, Den: 4}},
		"deep":        {Protect: boxes.Ratio{Num: 9, Den: 1}, Capacity: boxes.Ratio{Num: 1, Den: 3}},
		"uneven": {
			DepthRule: ruletest.OfBoxes(func(i, _, t uint64) uint64 { return (7*i*i + t) % 23 }),
			RoomRule:  ruletest.OfBoxes(func(i, _, _ uint64) uint64 { return 5 * i % 7 }),
		},
	}
}

func TestProbingAGFindsWhatItsDefinitionsSay(t *testing.T) {
	for name, v := range variantsOfG() {
		for _, budget := range []uint64{2, 3, 8, 21, 64} {
			for scale := 1; scale < 9; scale++ {
				read, found := readFrom(v, 1, budget).stairs(scale, budget), probed(v.Good, budget).stairs(scale, budget)
				if !slices.Equal(read, found) {
					t.Errorf("%s at t = %d: the definitions give %v, and probes %v", name, budget, read, found)
				}
			}
		}
	}
}

func TestAStairIsExactlyWhereGChanges(t *testing.T) {
	const budget = 40
	for name, v := range variantsOfG() {
		s, stairs := Space{Domain: Roots, Good: true, NearMisses: true, Boxes: v, MaxN: MaxWritten, MaxT: budget}, 0
		b := boundary{Boundaries{T: budget}, s, anyN}
		good := func(st stair) bool {
			c := s.build(b.oneHost(st))
			return v.Good(c.F, c.R(), c.T)
		}
		for scale := 1; scale < 8; scale++ {
			for _, st := range readFrom(v, 1, budget).stairs(scale, budget) {
				nearer := st.guest > 1 && good(stair{scale, st.fillers, st.guest - 1})
				withRoom := st.fillers > 0 && good(stair{scale, st.fillers - 1, st.guest})
				if stairs++; !good(st) || nearer || withRoom {
					t.Errorf("%s at %+v: G is %v, one step nearer %v, with one filler less %v", name, st, good(st), nearer, withRoom)
				}
			}
		}
		if stairs < 4 {
			t.Errorf("%s has only %d stairs", name, stairs)
		}
	}
}

func TestCasesAtTheBoundariesAreInTheirSpace(t *testing.T) {
	thirds := allscales.Variant{CapRule: ruletest.Caps(func(i, _ uint64) uint64 { return 3*i + 2 })}
	for name, v := range variantsOfG() {
		for _, domain := range []Domain{Runs, Roots} {
			s, count := Space{Domain: domain, OldestFirst: true, Boxes: v, MaxN: 500, MaxT: 33}, 0
			for c := range s.At(Boundaries{T: 33, Walkers: thirds}) {
				var run competitor.Run
				run.Reset(c.F, c.R())
				if err := c.Validate(domain); err != nil || c.T > s.MaxT || c.F.N() > s.MaxN || run.Replay(c.Queries) != nil || run.OutOfTurn {
					t.Fatalf("%s gave %+v: %v", name, c, err)
				}
				count++
			}
			if count < 8 {
				t.Errorf("%s has only %d cases in domain %d", name, count, domain)
			}
		}
	}
}

func TestThePapersDefinitionsLeaveNoLikelyBoundary(t *testing.T) {
	const budget = 1 << 12
	for c := range (Space{Domain: Runs, MaxN: 32 * budget, MaxT: budget}).At(Boundaries{T: budget, Few: true}) {
		t.Errorf("a competitor gets to an unprotected root on %v", c.F)
	}
}

func TestABlendMovesWithItsShare(t *testing.T) {
	s, blends := Space{Domain: Budgets, MaxT: 9, Structures: &Structures{}}, 0
	for blend := range s.Blends(allscales.Variant{}, Parameters(1, 0)) {
		few, _ := blend(1.0 / 8)
		many, ok := blend(1)
		sparse, _ := StructureOf(few.F)
		dense, _ := StructureOf(many.F)
		if !ok || many.Validate(Budgets) != nil || many.T > s.MaxT || few.F.N() != many.F.N() {
			t.Fatalf("it gives %+v and %+v", few, many)
		}
		if dense.parts[0].count >= 8*sparse.parts[0].count && dense.parts[0].count > 1 {
			blends++
		}
	}
	if blends < 14 {
		t.Errorf("only %d blends grow with their share", blends)
	}
}
