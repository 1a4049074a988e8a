//go:build integration

package runner_test

import (
	"fmt"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestIntegrationShardsAreBalanced(t *testing.T) {
	const shards = 64
	// A ladder is one unit, so the effort must give each shard one.
	for _, o := range []runner.Options{{Engine: runner.Exhaustive, MaxN: 15}, {Engine: runner.Random, Effort: 256, MaxT: 16}} {
		var total, most uint64
		for o.Shard, o.Shards = 0, shards; o.Shard < shards; o.Shard++ {
			r := claimtest.Check(t, o, claimtest.Claim(t, "domination"))
			cases := r.Exhaustive.Cases + r.Random.Cases
			total, most = total+cases, max(most, cases)
		}
		if most*shards > 2*total || total == 0 {
			t.Errorf("%s: the largest shard has %d of %d cases", o.Engine, most, total)
		}
	}
}

func TestIntegrationSteeringOnManySeeds(t *testing.T) {
	steers(t, "1", 100, 11)
	steers(t, "3/2", 20, 100)
	steers(t, "7/4", 2, 400)
	for seed := range uint64(10) {
		o := runner.Options{Engine: runner.Random, Seed: seed}
		if ce := claimtest.Check(t, o, claimtest.Claim(t, "domination factor=19/10")).Counterexample; ce == nil || ce.T > 1000 || ce.N > 4096 {
			t.Errorf("factor 19/10, seed %d: got %v", seed, ce)
		}
	}
}

func TestIntegrationLazySearchAgreesWithPlainEnumeration(t *testing.T) { lazyAgreesWithPlain(t, 6) }

func TestIntegrationWeakerProtectionOnManySeeds(t *testing.T) {
	for seed := range uint64(5) {
		o := runner.Options{Engine: runner.Random, Seed: seed, Unshrunk: true}
		if r := claimtest.Check(t, o, claimtest.Claim(t, "domination protect=1")); r.Verdict != lemma.Refuted {
			t.Errorf("seed %d: %s", seed, r.Verdict)
		}
	}
}

func TestIntegrationTransferShrinksOnEverySeed(t *testing.T) {
	const seeds, smallest = 100, 33
	claim := claimtest.Claim(t, "transfer factor=4/3")
	reached := 0
	for seed := range uint64(seeds) {
		ce := claimtest.Check(t, runner.Options{Engine: runner.Random, Seed: seed}, claim).Counterexample
		if ce == nil {
			t.Fatalf("seed %d: not refuted", seed)
		}
		if ce.N <= smallest {
			reached++
		}
	}
	if reached < 95 {
		t.Errorf("only %d seeds reached n ≤ %d", reached, smallest)
	}
}

func TestIntegrationClosingMarginIsReported(t *testing.T) {
	o := runner.Options{Engine: runner.Random, Seed: 1, Unshrunk: true}
	near := claimtest.Check(t, o, claimtest.Claim(t, "domination factor=1999/1000"))
	if !near.Closing || !strings.Contains(strings.Join(near.Notes, " "), "--effort") {
		t.Errorf("just below 2: %s, notes %q", near.Verdict, near.Notes)
	}
	if far := claimtest.Check(t, o, claimtest.Claim(t, "domination factor=3")); far.Closing {
		t.Errorf("at 3: notes %q", far.Notes)
	}
}

func TestIntegrationPropInAUsersProperties(t *testing.T) {
	properties := gopter.NewProperties(gopter.DefaultTestParametersWithSeed(1))
	for _, name := range []string{"boxes", "constants", "domination"} {
		properties.Property(name, runner.Prop(claimtest.Claim(t, name), runner.Options{MaxT: 16, Clip: true}))
	}
	properties.TestingRun(t, gopter.NewFormatedReporter(false, 75, new(strings.Builder)))
}

// Schedules past MaxQueries, walkers past the competitor's roots and earlier edges
// are left out only for a claim that is vouched for.
func TestIntegrationShortcutsOfADeadlineLoseNoCounterexample(t *testing.T) {
	for _, c := range []struct {
		claim string
		maxN  uint64
	}{
		{"domination factor=1", 11}, {"transfer factor=1", 11}, {"domination factor=7/6", 11}, {"domination factor=4/3 oldest-first", 9},
		{"domination factor=3/2 good-event", 7}, {"domination factor=5/3 good-event", 6}, {"transfer factor=5/4 good-event", 6},
	} {
		claim, o := claimtest.Claim(t, c.claim), runner.Options{Engine: runner.Exhaustive, MaxN: c.maxN, MaxT: 6}
		short, whole := claimtest.Check(t, o, claim), claimtest.Check(t, o, unvouched(claim))
		if short.Verdict != whole.Verdict || short.Exhaustive.MaxN != whole.Exhaustive.MaxN {
			t.Errorf("%s: %s after n = %d, but in full %s after n = %d", c.claim, short.Verdict, short.Exhaustive.MaxN, whole.Verdict, whole.Exhaustive.MaxN)
		}
	}
}

func TestIntegrationATieIsVerifiedOnTheRangeThatClosed(t *testing.T) {
	endsAlongATie(t, "floor(n/2) + ceil(n/2) = n", "verified")
	endsAlongATie(t, "min(n, t) = t", "verified")
}

// The margin 1/√t − 1/80 is gone at t = 6400, past the rungs that every ladder climbs.
func TestIntegrationLadderFollowsAMarginOnlyIfItMayClose(t *testing.T) {
	for offset, want := range map[int64]string{1: "refuted", -1: "supported to t = 2048"} {
		c := lemma.Claim{About: lemma.About{Name: "closing"}, Domain: generators.Runs, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			used := number.Frac(80+offset, 80).Sub(number.Int(1).Div(number.Int(tr.T).Sqrt().Ceil()))
			return lemma.AtMost("used", used, "1", number.Int(1))
		}}
		r := claimtest.Check(t, runner.Options{Engine: runner.Random, MaxT: 8192, Unshrunk: true}, c)
		if got := fmt.Sprint(r.Verdict, " to t = ", r.Random.MaxT); !strings.HasPrefix(got, want) {
			t.Errorf("with %d/80 it is %s, want %s", offset, got, want)
		}
	}
}

// The range that closes has no case for the second part.
func TestIntegrationSweepAlongATieEndsWhereItsWorkDoes(t *testing.T) {
	endsAlongATie(t, "floor(n/2) + ceil(n/2) = n and (n > 2^40 -> n > 5)", "supported supported supported")
}

func TestIntegrationStepsOfARefutedClaimAreCutShortWhateverTheWorkers(t *testing.T) {
	stepOf := func(formula string, workers int) runner.Result {
		step := term.Named{Name: "step", Definition: term.Definition{Formula: "components <= n", MaxN: 3}}
		claim := defined(t, term.Definition{Formula: formula, MaxN: 3, Steps: []term.Named{step}})
		return claimtest.Check(t, runner.Options{Steps: true, Workers: workers}, claim).Steps[0]
	}
	whole, short := stepOf("n > 1", 2), stepOf("max_rho < 100", 1)
	if whole.Thin != "" || !strings.Contains(short.Thin, "refuted") || 4*short.Random.Cases > whole.Random.Cases {
		t.Errorf("got %d cases (%q) and %d (%q)", whole.Random.Cases, whole.Thin, short.Random.Cases, short.Thin)
	}
	if diff := gocmp.Diff(resultText(t, []runner.Result{short}), resultText(t, []runner.Result{stepOf("max_rho < 100", 16)})); diff != "" {
		t.Error(diff)
	}
}

// This is what the catalogue's marks rest on.
func TestIntegrationCatalogueGivesTheSameWithoutReductions(t *testing.T) {
	for _, c := range claims.Catalogue() {
		o := runner.Options{Engine: runner.Exhaustive, MaxN: 4}
		if c.Search.Stepwise && c.AssumesGood() {
			o.MaxN = 8
		}
		if !c.Vouched() || unvouched(c).Vouched() {
			t.Errorf("%s: the mark is wrong", c.Name)
		}
		if marked, plain := claimtest.Check(t, o, c), claimtest.Check(t, o, unvouched(c)); marked.Verdict != plain.Verdict || marked.Exhaustive.MaxN != plain.Exhaustive.MaxN {
			t.Errorf("%s: %s with its mark, and %s without", c.Name, marked.Verdict, plain.Verdict)
		}
	}
}
