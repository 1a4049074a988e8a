package claims_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestSectionThreeIsSampledAtEverySize(t *testing.T) {
	for _, name := range []string{"relabel", "uniform-embedding", "oldest-first", "normal-form", "coupling"} {
		r := claimtest.Check(t, runner.Options{Engine: runner.Random}, claimtest.Claim(t, name))
		if r.Verdict != lemma.Supported || r.Random.Nonvacuous < 100 || r.Random.MaxN < 1<<40 || r.Random.MaxT < 300 || r.Random.Undecided > 0 {
			t.Errorf("%s: %s, %+v", name, r.Verdict, r.Random)
		}
	}
}

var shortCycles = []graph.Function{generators.MustParse("cycles:n=2^50,lengths=3/7/40")}

func TestSingleRunsRefuteEachDroppedHypothesis(t *testing.T) {
	for _, words := range []string{
		"relabel uniform-relabeling", "uniform-embedding uniform-label", "uniform-embedding label-oblivious", "oldest-first equal-length", "coupling skip-seen",
	} {
		c := claimtest.Claim(t, words)
		ce := claimtest.Quickly(t, runner.Options{Functions: shortCycles}, c).Counterexample
		if ce == nil || ce.Runs == nil || ce.T > 8 {
			t.Fatalf("%s: got %+v", words, ce)
		}
		if out, err := claimtest.Claim(t, c.Name).Replay(t.Context(), ce); err != nil || out.Status == lemma.Fails {
			t.Errorf("%s: with its hypothesis, got %v, %v", words, out, err)
		}
	}
}

func TestSingleRunsDoNotSupportWhatTheyCannotTest(t *testing.T) {
	o := runner.Options{Functions: shortCycles, MaxT: 32}
	r := claimtest.Quickly(t, o, claimtest.Claim(t, "normal-form"))
	if r.Verdict != lemma.Vacuous || r.Parts[0].Verdict != lemma.Supported || r.Parts[1].Verdict != lemma.Vacuous {
		t.Errorf("the best policy: %s, %+v", r.Verdict, r.Parts)
	}
	if r := claimtest.Quickly(t, o, claimtest.Claim(t, "normal-form factor=9/10")); r.Random.Cases == 0 || r.Random.Nonvacuous > 0 {
		t.Errorf("a factor below 1: %+v", r.Random)
	}
}

func TestARunWithNothingToPairIsVacuous(t *testing.T) {
	for name, f := range map[string]graph.Table{"relabel": {0, 1}, "uniform-embedding": {0, 0}, "oldest-first": {1, 0}, "normal-form": {1, 0}, "coupling": {1, 0}} {
		vacuous := 0
		for k := range uint64(16) {
			out, err := claimtest.Claim(t, name).Try(lemma.Case{F: f, T: 1, Policy: k, Seed: k})
			if err != nil || out.Status == lemma.Fails {
				t.Fatalf("%s: got %v, %v", name, out, err)
			}
			if out.Status == lemma.Unmet {
				vacuous++
			}
		}
		if vacuous == 0 || name != "relabel" && vacuous < 16 {
			t.Errorf("%s: %d of 16 runs are vacuous", name, vacuous)
		}
	}
}

func TestAnotherConclusionGetsNoSingleRuns(t *testing.T) {
	c := claimtest.Claim(t, "oldest-first")
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.T == 0, "there is no budget") }
	if r := claimtest.Quickly(t, runner.Options{Engine: runner.Random}, c); r.Verdict != lemma.Supported {
		t.Errorf("got %s", r.Verdict)
	}
}
