package exhaustive_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

func TestShapeCountsAreThePublishedOnes(t *testing.T) {
	// OEIS A001372.
	for i, want := range []uint64{1, 3, 7, 19, 47, 130, 343, 951, 2615, 7318, 20491, 57903, 163898, 466199, 1328993, 3799624} {
		n := big.NewInt(int64(i + 1))
		if shapes, labelled := exhaustive.CountShapes(i + 1); shapes != want || labelled.Cmp(new(big.Int).Exp(n, n, nil)) != 0 {
			t.Errorf("n = %d: %d shapes of weight %d; want %d of weight n^n", n, shapes, labelled, want)
		}
	}
}

func TestShapesPartitionAllFunctions(t *testing.T) {
	for n := uint64(1); n <= 6; n++ {
		seen := map[string]bool{}
		for shape := range exhaustive.Shapes(int(n)) {
			before, automorphisms := len(seen), uint64(0)
			for pi := range exhaustive.Orderings(n, n) {
				g := graph.Relabel(shape.F, pi)
				if seen[fmt.Sprint(g)] = true; slices.Equal(g, shape.F) {
					automorphisms++
				}
			}
			if automorphisms != shape.Automorphisms || uint64(len(seen)-before) != shape.Labelled() {
				t.Fatalf("%+v has %d automorphisms and %d new relabelings", shape, automorphisms, len(seen)-before)
			}
		}
		if want := int(math.Pow(float64(n), float64(n))); len(seen) != want {
			t.Errorf("n = %d: the shapes cover %d of %d functions", n, len(seen), want)
		}
	}
}

func TestShapesAllocateNothingEach(t *testing.T) {
	if allocations := testing.AllocsPerRun(1, func() {
		for range exhaustive.Shapes(11) {
			continue
		}
	}); allocations > 8 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestLawsThatDifferAreNotTheSame(t *testing.T) {
	half, third := exhaustive.Law[int]{}, exhaustive.Law[int]{}
	half.Add(0, 1, 2)
	third.Add(0, 1, 3)
	if exhaustive.SameLaw(half, third) || exhaustive.SameLaw(half, nil) || !exhaustive.SameLaw(nil, exhaustive.Law[int]{}) {
		t.Error("SameLaw is wrong")
	}
	if third.Add(0, 1, 6); !exhaustive.SameLaw(half, third) {
		t.Error("1/3 + 1/6 is not 1/2")
	}
}

func ExampleShapes() {
	for shape := range exhaustive.Shapes(2) {
		fmt.Println(shape.F, shape.Labelled(), exhaustive.NewGame(shape.F).Opt().RatString())
	}
	// Output:
	// [0 0] 2 2
	// [1 0] 1 2
	// [0 1] 1 2
}
