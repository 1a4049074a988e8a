package claims_test

import (
	"context"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func narrow(s *lemma.Search) {
	if s.Stepwise {
		s.MaxN = min(s.MaxN, 9)
	} else {
		s.MaxN = min(s.MaxN, 5)
	}
	if s.Samples == 0 {
		s.Samples = 8
	}
	s.Structures = nil // the default run of the integration tests has them
}

// The default run does the same at its full ranges, in .ci/run.
func TestEveryClaimComesOutAsExpected(t *testing.T) {
	list := claims.Catalogue()
	for i := range list {
		narrow(&list[i].Search)
		if rest := list[i].Rest; rest != nil {
			narrow(&rest.Search)
		}
	}
	results, err := runner.Check(t.Context(), runner.Options{Seed: 7, MaxT: 128}, list...)
	if err != nil {
		t.Fatal(err)
	}
	for i, r := range results {
		if !r.AsExpected() || !r.Complete || r.Exhaustive.Undecided+r.Random.Undecided > 0 || r.Exhaustive.Nonvacuous+r.Random.Nonvacuous == 0 {
			t.Errorf("%s: %s %v", r.Name, r.Verdict, r.Notes)
		}
		if len(list[i].Weakenings) == 0 && r.Expect != lemma.Refuted {
			t.Errorf("%s has no weakened form", r.Name)
		}
		for _, name := range r.RestsOn {
			claimtest.Claim(t, name)
		}
	}
}

func TestSmallestCounterexamples(t *testing.T) {
	for _, c := range []struct {
		claim string
		n, t  uint64
	}{
		{"domination factor=1", 11, 6}, {"transfer factor=1", 11, 6}, {"domination factor=1 oldest-first", 5, 3},
		{"domination factor=1 good-event", 3, 2}, {"domination oldest-first", 13, 5}, {"uniform-embedding uniform-label", 2, 0},
		{"literal-disjoint", 3, 2}, {"literal-any-algorithm", 7, 4}, {"literal-type-reach", 4, 2},
	} {
		wantSmallest(t, c.claim, c.n, c.t)
	}
}

func wantSmallest(t *testing.T, claim string, n, budget uint64) {
	t.Helper()
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive}, claimtest.Claim(t, claim))
	if ce := r.Counterexample; ce == nil || ce.N != n || ce.T != budget || ce.Minimality != lemma.Smallest || n > 2 && r.Exhaustive.MaxN != n-1 {
		t.Errorf("%s: got %+v after n = %d, want n = %d, t = %d", claim, ce, r.Exhaustive.MaxN, n, budget)
	}
}

func TestKnownCases(t *testing.T) {
	var walks []graph.Vertex
	for _, root := range []graph.Vertex{0, 16, 32} {
		walks = append(walks, graph.Prefix(graph.Ascending{}, root+9)[root:]...)
	}
	sixtyFive := lemma.Case{
		F: generators.MustParse("blocks:n=65,parts=2x0+16/1x0+9"), T: 27, Queries: walks,
		Stream: append([]graph.Vertex{0, 16, 32}, graph.Prefix(graph.Ascending{}, 65)[41:]...),
	}
	eleven := lemma.Case{F: graph.Table{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}, T: 6, Queries: []graph.Vertex{0, 6, 8, 1, 7, 10}}
	withoutG := lemma.Case{F: graph.Table{1, 9, 3, 4, 2, 10, 7, 8, 6, 0, 10}, T: 5, Stream: []graph.Vertex{0, 1, 2, 3, 4, 5, 7, 8, 9, 6, 10}, Queries: []graph.Vertex{0, 2, 4, 5, 10}}
	withoutMerge := lemma.Case{F: graph.Table{1, 2, 11, 7, 9, 10, 4, 12, 5, 6, 8, 0, 12}, T: 6, Queries: []graph.Vertex{0, 1, 2, 3, 7, 12}}
	for _, c := range []struct {
		claim string
		x     lemma.Case
		want  lemma.Status
	}{
		{"domination factor=1", eleven, lemma.Fails}, {"domination factor=7/6", eleven, lemma.Holds},
		{"domination factor=3/2", sixtyFive, lemma.Fails}, {"domination", sixtyFive, lemma.Holds},
		{"domination good-event", withoutG, lemma.Fails}, {"domination", withoutG, lemma.Unmet},
		{"domination good-event", withoutMerge, lemma.Fails}, {"domination", withoutMerge, lemma.Unmet},
		{"literal-disjoint", lemma.Case{F: graph.Table{0, 0, 0}, T: 2, Stream: []graph.Vertex{1, 2, 0}, Queries: []graph.Vertex{1, 2}}, lemma.Fails},
		{"literal-any-algorithm", lemma.Case{F: graph.Table{4, 5, 6, 3, 4, 5, 6}, T: 4, Queries: []graph.Vertex{0, 1, 2, 6}}, lemma.Fails},
		{"literal-type-reach", lemma.Case{F: graph.Table{1, 0, 0, 2}, T: 2, Stream: []graph.Vertex{1, 3, 0, 2}}, lemma.Fails},
		{"good-event-union", lemma.Case{F: generators.MustParse("cycle:n=73"), T: 2}, lemma.Unmet},
		{"good-event-union", lemma.Case{F: generators.MustParse("cycle:n=74"), T: 2}, lemma.Holds},
		{"good-event-sharp", lemma.Case{F: generators.MustParse("cycle:n=2^24"), T: 108}, lemma.Unmet},
		{"theorem-main", lemma.Case{F: generators.MustParse("constant:n=2154377")}, lemma.Unmet},
		{"theorem-warmup", lemma.Case{F: generators.MustParse("constant:n=283868160")}, lemma.Unmet},
		{"theorem-warmup", lemma.Case{F: generators.MustParse("cycle:n=2^40")}, lemma.Unmet},
		{"theorem-warmup", lemma.Case{F: generators.MustParse("random:n=2^40,seed=1")}, lemma.Undecided},
		{"good-event-sharp", lemma.Case{F: generators.MustParse("cycle:n=2^24"), T: 107}, lemma.Holds},
		{"good-event-warm", lemma.Case{F: generators.MustParse("cycle:n=2^24"), T: 11}, lemma.Holds},
		{"good-event-warm", lemma.Case{F: generators.MustParse("cycle:n=2^24"), T: 12}, lemma.Unmet},
		{"good-event-warm", lemma.Case{F: generators.MustParse("cycle:n=16777215"), T: 2}, lemma.Unmet},
	} {
		if out, err := claimtest.Claim(t, c.claim).Try(c.x); err != nil || out.Status != c.want {
			t.Errorf("%s on n = %d: %v (%v), %v; want %v", c.claim, c.x.F.N(), out.Status, out, err, c.want)
		}
	}
}

func TestVacuousSaysWhy(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 6}, claimtest.Claim(t, "good-event-sharp"))
	if r.Verdict != lemma.Vacuous || r.AsExpected() || !strings.Contains(r.Notes[0], "large-n") || !strings.Contains(r.Notes[0], "4096") {
		t.Errorf("%s: %v", r.Verdict, r.Notes)
	}
}

func TestOverpopulationAgreesWithCounting(t *testing.T) {
	c := claimtest.Claim(t, "overpopulation threshold=1/2")
	for shape := range exhaustive.Shapes(4) { // log 2n = 3, so the limits are rational
		for budget := uint64(1); budget <= 4; budget++ {
			var size [3]uint64
			for v := range shape.F.N() {
				size[graph.Type(shape.F, v)]++
			}
			var bad, all int64
			for r := range exhaustive.Orderings(4, budget) {
				var roots [3]uint64
				over := false
				for _, v := range r[:budget] {
					i := graph.Type(shape.F, v)
					roots[i]++
					over = over || 8*roots[i] > 3*budget*size[i]
				}
				if all++; over {
					bad++
				}
			}
			out, err := c.Try(lemma.Case{F: shape.F, T: budget})
			if want := big.NewRat(bad, all).RatString(); err != nil || out.Left.String() != want {
				t.Errorf("f = %v, t = %d: got %v, %v; want %s", shape.F, budget, out, err, want)
			}
		}
	}
}

func ExampleCheck() {
	domination, _ := claims.Lookup("domination")
	weakened, _ := domination.With(lemma.Change{Set: map[string]string{"factor": "1"}, Drop: []string{"oldest-first"}})
	results, _ := runner.Check(context.Background(), runner.Options{}, weakened)
	ce := results[0].Counterexample
	fmt.Println(results[0].Verdict, "at n =", ce.N, "by", ce.Finding)
	// Output: refuted at n = 5 by round of arrival (4) ≤ deadline (3)
}

func ExampleClaim() {
	claim := lemma.Claim{
		About:  lemma.About{Name: "rounds-within-twice-opt"},
		Domain: generators.Functions,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.AtMost("rounds", tr.Value(lemma.Rounds), "2·opt", tr.Value(lemma.Opt).Mul(number.Int(2)))
		},
	}
	results, _ := runner.Check(context.Background(), runner.Options{Engine: runner.Exhaustive, MaxN: 5}, claim)
	fmt.Println(results[0].Verdict, "for n ≤", results[0].Exhaustive.MaxN)
	// Output: verified for n ≤ 5
}

func TestEachStatementHasItsPassage(t *testing.T) {
	for _, c := range claims.Catalogue() {
		isNumbered := !strings.HasPrefix(c.Place, "Section")
		hasProof := len(c.Steps) > 0 && !strings.HasPrefix(c.Place, "Equation")
		if p := c.Passage; lemma.CheckPassage(p) != nil || (p.StatementDigest != "") != isNumbered || hasProof && p.ProofDigest == "" {
			t.Errorf("%s, %s, has %+v", c.Name, c.Place, p)
		}
	}
}
