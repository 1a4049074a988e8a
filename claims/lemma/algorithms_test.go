package lemma_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// naiveWalker walks from each vertex of r for up to so many steps, or until it has been
// round a cycle. It returns its queries when two edges meet, or when it has all.
func naiveWalker(f graph.Table, r []graph.Vertex, steps int) int64 {
	queried, entered := map[graph.Vertex]bool{}, map[graph.Vertex]bool{}
	for _, v := range r {
		for walked := []graph.Vertex{}; len(walked) < steps && !slices.Contains(walked, v); v = f[v] {
			walked = append(walked, v)
			if !queried[v] && entered[f[v]] {
				return int64(len(queried) + 1)
			}
			queried[v], entered[f[v]] = true, true
		}
	}
	return int64(len(queried))
}

func orderings(rest []graph.Vertex) (all [][]graph.Vertex) {
	for i, first := range rest {
		for _, tail := range orderings(slices.Delete(slices.Clone(rest), i, i+1)) {
			all = append(all, append(tail, first))
		}
	}
	if all == nil {
		return [][]graph.Vertex{nil}
	}
	return all
}

func TestExactCostOfAWalkerIsItsMeanOverAllOrderings(t *testing.T) {
	const n = 5
	all := orderings(graph.Prefix(graph.Ascending{}, n))
	for shape := range exhaustive.Shapes(n) {
		for name, steps := range map[string]int{"birthday": 1, "walker:0": 1, "walker:1": 2, "walker:2": 4, "rho": n + 1} {
			var sum int64
			for _, r := range all {
				sum += naiveWalker(shape.F, r, steps)
			}
			got, err := (&lemma.Measurer{F: shape.F, Algorithm: name}).Measure(t.Context(), lemma.Queries, 0)
			if want := number.Rat(big.NewRat(sum, int64(len(all)))); err != nil || got.String() != want.String() {
				t.Errorf("%s on %v: got %s, %v; want %s", name, shape.F, got, err, want)
			}
		}
	}
}

func TestAClaimGetsTheExactCostOfAWalker(t *testing.T) {
	all := orderings(graph.Prefix(graph.Ascending{}, 5))
	for shape := range exhaustive.Shapes(5) {
		for scale, steps := range map[uint64]int{0: 1, 1: 2, 2: 4, 3: 8, 99: 8} {
			var sum int64
			for _, r := range all {
				sum += naiveWalker(shape.F, r, steps)
			}
			c := lemma.Claim{About: lemma.About{Name: "walker"}, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
				return lemma.Compare("", tr.WalkerQueries(scale), lemma.Equal, "", number.Frac(sum, int64(len(all))))
			}}
			if out, err := c.Try(lemma.Case{F: shape.F}); err != nil || out.Status != lemma.Holds {
				t.Errorf("W_%d on %v: %v, %v", scale, shape.F, out, err)
			}
		}
	}
}

func TestSampledCostsTellTheAlgorithmsApart(t *testing.T) {
	// A walk meets itself in about 15 steps. Two of k uniform vertices collide with chance k²/20n.
	f := generators.MustParse("rho:n=2^20,tail=10,cycle=10")
	for name, want := range map[string][2]float64{"rho": {20, 40}, "birthday": {2000, 8000}, "independent": {40, 400}, "all-scales": {40, 400}} {
		v := measure(t, lemma.Measurer{F: f, Algorithm: name, Samples: 200, Seed: 1}, lemma.Queries, 0)
		if mean := *v.Estimate; mean < want[0] || mean > want[1] {
			t.Errorf("%s makes %g queries, want %v", name, mean, want)
		}
	}
}

func TestBudgetOfAnAlgorithmCoversItsQuantile(t *testing.T) {
	// On a constant function the second query always collides.
	m := lemma.Measurer{F: generators.MustParse("constant:n=1000"), Algorithm: "birthday", Samples: 400}
	budget, err := m.Budget(t.Context(), number.Frac(2, 3))
	if low, high := budget.Value().Ends(); err != nil || low != 2 || high != 2 {
		t.Errorf("got %s, %v", budget, err)
	}
}

func TestAnUnknownAlgorithmIsRefusedWithTheCause(t *testing.T) {
	for name, cause := range map[string]string{
		"brent": "there are all-scales", "walker:": "from 0 to 2", "walker:3": "from 0 to 2", "walker:-1": "from 0 to 2", "walker:1+1": "twice",
	} {
		_, err := (&lemma.Measurer{F: graph.Table{0, 0, 1, 2}, Algorithm: name}).Measure(t.Context(), lemma.Queries, 0)
		if err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
