package generators_test

import (
	"fmt"
	"math/big"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// smallStructures are generated, and of each family that has one.
func smallStructures() (list []graph.Function) {
	for _, spec := range []string{
		"cycle:n=7", "constant:n=5", "constant:n=1", "cycles:n=30,lengths=4/3", "rho:n=25,tail=3,cycle=2", "scales:n=64,top=3",
		"two-scale:n=40,long=3,short=2,count=2", "trunk:k=4,d=0", "blocks:n=40,parts=2x2+3+2x2@each/1x3+1+2x1@0",
	} {
		list = append(list, generators.MustParse(spec))
	}
	for seed := range uint64(300) {
		space, p := generators.Structures{N: 2 + seed}, generators.Parameters(seed, 0)
		c := space.Gen()(p).Result.(generators.Case)
		list = append(list, c.F, space.Move(space.Move(c, p), p).F)
	}
	return list
}

func TestShortcutsAgreeWithWalking(t *testing.T) {
	for _, f := range smallStructures() {
		if again := generators.MustParse(fmt.Sprint(f)); !slices.Equal(graph.Tabulate(again), graph.Tabulate(f)) {
			t.Fatalf("%s is read back as another function", f)
		}
		s, same := generators.ShortcutsOf(f)
		for v := uint64(0); same && v < f.N(); v++ {
			rho, sigma := graph.Walk(f, v)
			if r, s := s.Walk(v); r != rho || s != sigma {
				t.Fatalf("%s: the walk from %d has (%d, %d), not (%d, %d)", f, v, rho, sigma, r, s)
			}
			for _, steps := range []uint64{0, 1, 2, sigma, rho - 1, rho, 3*rho + 1} {
				if got, want := s.Step(v, steps), graph.Step(f, v, steps); got != want {
					t.Fatalf("%s: %d steps from %d lead to %d, not %d", f, steps, v, want, got)
				}
			}
		}
	}
}

func TestLawsAgreeWithWalking(t *testing.T) {
	for _, f := range smallStructures() {
		s, _ := generators.StructureOf(f)
		table, types := graph.Tabulate(f), make([]uint64, graph.FloorLog(f.N())+1)
		walked, listed := map[[2]uint64]uint64{}, map[[2]uint64]uint64{}
		for v := range f.N() {
			rho, sigma := graph.Walk(table, v)
			walked[[2]uint64{rho, sigma}]++
			types[graph.FloorLog(rho)]++
		}
		seen := map[graph.Vertex]bool{}
		for _, c := range s.Classes() {
			for sigma := c.FirstSigma; sigma <= c.LastSigma; sigma++ {
				listed[[2]uint64{c.Cycle + sigma, sigma}] += c.Count
			}
			for i := range c.Size() {
				if rho, sigma := graph.Walk(s, c.Vertex(i)); rho-sigma == c.Cycle && c.FirstSigma <= sigma && sigma <= c.LastSigma {
					seen[c.Vertex(i)] = true
				}
			}
		}
		var components, leaves uint64
		for _, c := range s.Components() {
			components, leaves = components+c.Count, leaves+c.Count*c.Leaves
			if sketch, _ := c.Sketch(); sketch.Validate() != nil || (sketch.ImageSize() < sketch.N()) != (c.Leaves > 0) {
				t.Errorf("%s is sketched as %v", c, sketch)
			}
		}
		_, wantComponents := table.Survey()
		got := fmt.Sprint(listed, s.Types(), len(seen), components, f.N()-leaves)
		if want := fmt.Sprint(walked, types, f.N(), wantComponents, table.ImageSize()); got != want {
			t.Fatalf("%s:\ngot  %s\nwant %s", f, got, want)
		}
		if restart, ok := s.Restart(); ok != (leaves > 0) || ok && restart.Cost.Cmp(bestOfEveryCutoff(walked, f.N())) != 0 {
			t.Fatalf("%s: the best restart is not %v", f, restart)
		}
	}
}

func bestOfEveryCutoff(walks map[[2]uint64]uint64, n uint64) (best *big.Rat) {
	for cutoff := uint64(1); cutoff <= n; cutoff++ {
		var steps, successes uint64
		for walk, count := range walks {
			steps += count * min(walk[0], cutoff)
			if walk[0] <= cutoff && walk[1] > 0 {
				successes += count
			}
		}
		if successes > 0 && (best == nil || big.NewRat(int64(steps), int64(successes)).Cmp(best) < 0) {
			best = big.NewRat(int64(steps), int64(successes))
		}
	}
	return best
}

func TestKnownRestarts(t *testing.T) {
	for spec, want := range map[string]string{
		"blocks:n=18,parts=9x1+1": "3", "blocks:n=2^62,parts=2^59x3+5": "46/3",
		"blocks:n=2^62,parts=2^50x2+2/2^52x300+100/2^50x0+1000": "742103/1202", "rho:n=20000,tail=10000,cycle=10000": "50001/2",
	} {
		s, _ := generators.StructureOf(generators.MustParse(spec))
		if restart, _ := s.Restart(); restart.Cost.RatString() != want {
			t.Errorf("%s: got %v, want %s", spec, restart.Cost, want)
		}
	}
}

func TestStructuresShrinkToValidSmallerOnes(t *testing.T) {
	space := generators.Structures{MaxT: 100}
	for seed := range uint64(40) {
		result := space.Gen()(generators.Parameters(seed, 1))
		c := result.Result.(generators.Case)
		candidates := result.Shrinker(c).All()
		for _, value := range candidates {
			if smaller := value.(generators.Case); !smaller.Less(c) || smaller.Validate(generators.Budgets) != nil {
				t.Fatalf("%v at t = %d shrinks to %v at t = %d", c.F, c.T, smaller.F, smaller.T)
			}
		}
		if len(candidates) == 0 {
			t.Errorf("%v does not shrink", c.F)
		}
	}
}
