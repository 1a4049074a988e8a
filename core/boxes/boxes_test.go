package boxes_test

import (
	"fmt"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

// variants are the paper's constants, and others on both sides of them.
var variants = []boxes.Variant{
	{}, {Protect: boxes.Ratio{Num: 1, Den: 1}}, {Protect: boxes.Ratio{Num: 2, Den: 3}, Capacity: boxes.Ratio{Num: 5, Den: 3}},
	{Capacity: boxes.Ratio{Num: 1, Den: 2}}, {Protect: boxes.Ratio{Num: 7, Den: 2}, Capacity: boxes.Ratio{Num: 2, Den: 7}},
	{DepthRule: ruletest.OfBoxes(unevenDepth), RoomRule: ruletest.OfBoxes(unevenRoom)},
}

// These fall and rise from box to box, and one box has no room.
func unevenDepth(i, n, t uint64) uint64 { return []uint64{1, 1 + t%3, 1, n / 2, 0, 2000}[i%6] }
func unevenRoom(i, n, t uint64) uint64  { return []uint64{t - 1, 1, n % 4, 0, t, t}[i%6] }

func fraction(r boxes.Ratio, paper uint64) (num, den uint64) {
	if r.Den == 0 {
		return paper, 1
	}
	return uint64(r.Num), uint64(r.Den)
}

// naiveBoxes follows the definition, comparing with the real number t/2^i.
func naiveBoxes(v boxes.Variant, f graph.Function, r graph.Order, t, skip uint64) boxes.Boxes {
	var b boxes.Boxes
	num, den := fraction(v.Capacity, 1)
	for i := 0; i == 0 || 1<<(i-1) < t; i++ {
		var box []uint64
		var long uint64
		for k := range t {
			if k != skip && graph.Type(f, r[k]) >= i {
				if v.RoomRule == nil && den*long<<i < num*t || v.RoomRule != nil && long < unevenRoom(uint64(i), f.N(), t) {
					box = append(box, k)
				}
				long++
			}
		}
		b = append(b, box)
	}
	return b
}

func naiveGood(v boxes.Variant, f graph.Function, r graph.Order, t uint64) bool {
	num, den := fraction(v.Protect, 2)
	for i, box := range naiveBoxes(v, f, r, t, t) {
		for _, k := range box {
			last := num << i / den
			if v.DepthRule != nil {
				last = min(unevenDepth(uint64(i), f.N(), t), f.N())
			}
			for steps := range last + 1 {
				if j := slices.Index(r[:t], graph.Step(f, r[k], steps)); j >= 0 && uint64(j) != k {
					return false
				}
			}
		}
	}
	return true
}

func agree(t *testing.T, f graph.Table, r graph.Order, budget uint64) (good bool) {
	t.Helper()
	for _, v := range variants[1:] {
		agreeUnder(t, v, f, r, budget)
	}
	good = agreeUnder(t, variants[0], f, r, budget)
	if boxes.Good(f, r, budget) != good || !gocmp.Equal(boxes.Of(f, r, budget), boxes.Surrogate(f, r, budget, budget, budget)) {
		t.Fatalf("f = %v, R = %v, t = %d: the paper's variant differs from the plain functions", f, r, budget)
	}
	return good
}

func agreeUnder(t *testing.T, v boxes.Variant, f graph.Table, r graph.Order, budget uint64) (good bool) {
	t.Helper()
	want := naiveBoxes(v, f, r, budget, budget)
	same := func(a, b boxes.Boxes) bool { return slices.EqualFunc(a, b, slices.Equal) }
	if !same(want, v.Of(f, r, budget)) || !same(naiveBoxes(v, f, r, budget, budget/2), v.Surrogate(f, r, budget, budget/2, budget)) {
		t.Fatalf("%v, f = %v, R = %v, t = %d: the boxes are not %v", v, f, r, budget, want)
	}
	for i, box := range want {
		for k := range budget {
			if v.Holds(f, r, budget, i, k) != slices.Contains(box, k) {
				t.Fatalf("f = %v, R = %v, t = %d: wrong about %d in B_%d", f, r, budget, k, i)
			}
		}
	}
	if good = naiveGood(v, f, r, budget); v.Good(f, r, budget) != good {
		t.Fatalf("f = %v, R = %v, t = %d: G is %t", f, r, budget, good)
	}
	return good
}

func TestAllSmallInputs(t *testing.T) {
	const n = 5
	for code := range uint64(3125) {
		f := make(graph.Table, n)
		for v := range f {
			f[v], code = code%n, code/n
		}
		for budget := uint64(1); budget <= n; budget++ {
			agree(t, f, graph.Order{0, 1, 2, 3, 4}, budget)
		}
	}
}

func TestLongWalks(t *testing.T) {
	coins, good := graph.Seeded(1, 0), 0
	const cases = 3000
	for range cases {
		n := 20 + coins.Pick(300)
		f := make(graph.Table, n)
		for v := range n {
			if f[v] = (v + 1) % n; coins.Pick(9) == 0 {
				f[v] = v - coins.Pick(min(v+1, 9))
			}
		}
		if agree(t, f, graph.Prefix(graph.NewShuffle(n, coins), 20), 1+coins.Pick(17)) {
			good++
		}
	}
	if good < cases/10 || good > 9*cases/10 {
		t.Errorf("G held in %d of %d cases, which tests only one side", good, cases)
	}
}

// line has one long path, and fixed points from 2^30 on.
type line struct{}

func (line) N() uint64 { return 1 << 31 }

func (line) At(v graph.Vertex) graph.Vertex {
	if v < 1<<30 {
		return v + 1
	}
	return v
}

func TestProtectionEndsExactlyAtEveryScale(t *testing.T) {
	for scale := 1; scale <= 14; scale++ {
		budget := uint64(1) << scale
		r := graph.Prefix(graph.Ascending{}, budget)
		for j := range r[1:] {
			r[j+1] += 1 << 30
		}
		for _, step := range []uint64{2 * budget, 2*budget + 1} {
			r[budget-1] = step
			if good := boxes.Good(line{}, r, budget); good != (step > 2*budget) {
				t.Errorf("t = %d: G is %t with a root %d steps after the first", budget, good, step)
			}
		}
	}
}

func TestScalesAndProtectedVertices(t *testing.T) {
	f, b := graph.Table{1, 2, 3, 4, 5, 0, 6}, boxes.Boxes{{0, 1}, {0}}
	if got := fmt.Sprint(b.Scales(3), b.Protected(f, graph.Order{0, 6}).Vertices()); got != "[1 0 -1] 6" {
		t.Error(got)
	}
	if boxes.Holds(f, graph.Order{0, 6, 3}, 2, 0, 2) || boxes.Holds(f, graph.Order{0, 6}, 2, 2, 0) {
		t.Error("a position past t, or a box past I, holds something")
	}
}

func ExampleOf() {
	f := graph.Table{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}
	fmt.Println(boxes.Of(f, graph.Ascending{}, 6), boxes.Good(f, graph.Ascending{}, 6), boxes.Good(f, graph.Ascending{}, 7))
	// Output: [[0 1 2 3 4 5] [0 1] [0] []] true false
}

func TestAHugeRegionEndsWithItsWalk(t *testing.T) {
	v := boxes.Variant{DepthRule: ruletest.OfBoxes(func(_, _, _ uint64) uint64 { return 1 << 60 })}
	f, r := graph.Table{1, 2, 1, 3}, graph.Order{0, 3, 1, 2}
	if !v.Good(f, r, 2) || v.Good(f, r, 3) || v.At(4, 2).Protected(v.Of(f, r, 2), f, r).Vertices() != 4 {
		t.Error("G is wrong")
	}
	if few, many := v.MostSteps(4, 2), v.MostSteps(1<<62, 8); few != 2*4+4 || many != graph.MaxN {
		t.Errorf("the steps are at most %d and %d", few, many)
	}
}
