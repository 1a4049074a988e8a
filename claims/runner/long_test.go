//go:build integration

package runner_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestIntegrationShardsAreBalanced(t *testing.T) {
	const shards = 64
	for _, o := range []runner.Options{{Engine: runner.Exhaustive, MaxN: 15}, {Engine: runner.Random, Effort: 8, MaxT: 16}} {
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
	steers(t, "19/10", 2, 4000)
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
