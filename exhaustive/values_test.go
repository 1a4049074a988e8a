package exhaustive_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/big"
	"os"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

type values struct {
	F                    graph.Table
	Opt, Rounds, Queries string
	PrGood               []string `json:"pr_good"`
	PrEpoch              []string `json:"pr_epoch"`
}

func epochs(t *testing.T, f graph.Function) *exhaustive.Epochs {
	t.Helper()
	e, err := exhaustive.NewEpochs(t.Context(), f)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// The values come from two other programs, written separately.
func TestReferenceValuesUnderRelabeling(t *testing.T) {
	text, err := os.ReadFile("testdata/values.json")
	var reference []values
	if err := errors.Join(err, json.Unmarshal(text, &reference)); err != nil || len(reference) != 76 {
		t.Fatal(err, len(reference))
	}
	for _, want := range reference {
		for pi := range exhaustive.Orderings(want.F.N(), 2) {
			f := graph.Relabel(want.F, pi)
			e := epochs(t, f)
			queries, rounds := e.Cost()
			got := values{F: want.F, Opt: exhaustive.NewGame(f).Opt().RatString(), Rounds: rounds.RatString(), Queries: queries.RatString()}
			for budget := uint64(1); budget <= f.N(); budget++ {
				got.PrGood = append(got.PrGood, exhaustive.PrGood(f, budget).RatString())
				got.PrEpoch = append(got.PrEpoch, e.PrCollision(2*budget).RatString())
			}
			if diff := gocmp.Diff(want, got); diff != "" {
				t.Fatalf("f = %v:\n%s", f, diff)
			}
		}
	}
}

func share(n, k uint64, event func(graph.Order) bool) *big.Rat {
	var hits, all int64
	for r := range exhaustive.Orderings(n, k) {
		if all++; event(r) {
			hits++
		}
	}
	return big.NewRat(hits, all)
}

func TestPrGoodAgreesWithCounting(t *testing.T) {
	var checker boxes.Checker
	agree := func(f graph.Function, maxT uint64) {
		for budget := uint64(1); budget <= maxT; budget++ {
			want := share(f.N(), budget, func(r graph.Order) bool {
				_, breached := checker.Breach(f, r, budget)
				return !breached
			})
			if got := exhaustive.PrGood(f, budget); got.Cmp(want) != 0 {
				t.Fatalf("f = %v, t = %d: got %v, want %v", graph.Tabulate(f), budget, got, want)
			}
		}
	}
	for shape := range exhaustive.Shapes(7) {
		agree(shape.F, 5)
	}
	// Higher boxes matter only on long walks.
	for _, spec := range []string{"cycle:n=18", "rho:n=16,tail=7,cycle=1", "blocks:n=17,parts=1x0+9/1x2+2+1x2@1", "blocks:n=15,parts=1x6+4"} {
		agree(generators.MustParse(spec), 5)
	}
}

func wholeRuns(v allscales.Variant, f graph.Function) (queries, rounds *big.Rat) {
	ws := allscales.Walkers{Variant: v}
	costs := [2]map[uint64]uint64{{}, {}} // summed by odds
	for branch := range exhaustive.Branches() {
		result := ws.Find(f, branch, nil)
		costs[0][branch.Odds()] += result.Queries
		costs[1][branch.Odds()] += result.Rounds
	}
	means := exhaustive.Law[int]{}
	for i, sums := range costs {
		for odds, sum := range sums {
			means.Add(i, sum, odds)
		}
	}
	return means[0], means[1]
}

func TestEpochsAgreeWithWholeRuns(t *testing.T) {
	var ws allscales.Walkers
	for n := 2; n <= 5; n++ {
		for shape := range exhaustive.Shapes(n) {
			wantQueries, wantRounds := wholeRuns(allscales.Variant{}, shape.F)
			if queries, rounds := epochs(t, shape.F).Cost(); queries.Cmp(wantQueries) != 0 || rounds.Cmp(wantRounds) != 0 {
				t.Fatalf("f = %v: got %v and %v, want %v and %v", shape.F, queries, rounds, wantQueries, wantRounds)
			}
		}
	}
	for shape := range exhaustive.Shapes(6) {
		for rounds := range uint64(6) {
			want := share(6, 6, func(r graph.Order) bool {
				answer, _ := ws.Isolated(shape.F, r, rounds)
				return answer.Outcome == allscales.Collision
			})
			if got := epochs(t, shape.F).PrCollision(rounds); got.Cmp(want) != 0 {
				t.Fatalf("f = %v, %d rounds: got %v, want %v", shape.F, rounds, got, want)
			}
		}
	}
}

// bestTree minimizes over decision trees on concrete labels, with no lemma of the
// paper. It returns the total, over the candidates that fit the answers so far,
// of the queries still made, or if budget ≥ 0 the number that end without a
// collision within it.
func bestTree(candidates []graph.Table, queried, heads uint, budget int) (least int) {
	n := len(candidates[0])
	if budget == 0 || queried == 1<<n-1 {
		return len(candidates) * min(1, max(0, budget+1))
	}
	least = math.MaxInt
	for v := range n {
		if queried>>v&1 == 1 {
			continue
		}
		byAnswer, total := make([][]graph.Table, n), 0
		if budget < 0 {
			total = len(candidates)
		}
		for _, f := range candidates {
			byAnswer[f[v]] = append(byAnswer[f[v]], f)
		}
		for w, group := range byAnswer {
			if len(group) > 0 && heads>>w&1 == 0 {
				total += bestTree(group, queried|1<<v, heads|1<<w, budget-1)
			}
		}
		least = min(least, total)
	}
	return least
}

func TestGameAgreesWithDecisionTrees(t *testing.T) {
	for n := uint64(2); n <= 6; n++ {
		index := 0
		for shape := range exhaustive.Shapes(int(n)) {
			if index++; n == 6 && index%16 != 0 {
				continue
			}
			var all []graph.Table
			for pi := range exhaustive.Orderings(n, n) {
				all = append(all, graph.Relabel(shape.F, pi))
			}
			game, count := exhaustive.NewGame(shape.F), int64(len(all))
			if want := big.NewRat(int64(bestTree(all, 0, 0, -1)), count); game.Opt().Cmp(want) != 0 {
				t.Fatalf("f = %v: OPT is %v, want %v", shape.F, game.Opt(), want)
			}
			if got := exhaustive.OptOverLabels(shape.F); got.Cmp(game.Opt()) != 0 {
				t.Fatalf("f = %v: OPT over labels is %v, want %v", shape.F, got, game.Opt())
			}
			for budget := 1; budget <= int(n); budget++ {
				if want := big.NewRat(count-int64(bestTree(all, 0, 0, budget)), count); game.Success(uint64(budget)).Cmp(want) != 0 {
					t.Fatalf("f = %v, t = %d: success is %v, want %v", shape.F, budget, game.Success(uint64(budget)), want)
				}
			}
		}
	}
}

func TestGameAtItsLimitDoesNotOverflow(t *testing.T) {
	for spec, want := range map[string]string{"cycle:n=19": "19", "cycles:n=19,lengths=1": "19", "constant:n=19": "2"} {
		if got := exhaustive.NewGame(generators.MustParse(spec)).Opt().RatString(); got != want {
			t.Errorf("%s: OPT is %s, want %s", spec, got, want)
		}
	}
}

func TestEmbeddingsAreTheInjectiveMapsThatKeepEachEdge(t *testing.T) {
	for shape := range exhaustive.Shapes(4) {
		for other := range exhaustive.Shapes(4) {
			for run := range exhaustive.Schedules(other.F, graph.Order{2, 0, 3, 1}, 4, false) {
				var got, want []string
				for e := range exhaustive.Embeddings(shape.F, &run.Transcript) {
					got = append(got, fmt.Sprint(e))
				}
				for e := range exhaustive.Orderings(4, uint64(run.Placeholders())) {
					if !slices.ContainsFunc(run.Steps, func(s competitor.Step) bool { return shape.F[e[s.From]] != e[s.To] }) {
						want = append(want, fmt.Sprint(e[:run.Placeholders()]))
					}
				}
				if slices.Sort(want); !slices.Equal(got, want) {
					t.Fatalf("%s in %v: got %v, want %v", run, shape.F, got, want)
				}
			}
		}
	}
}
