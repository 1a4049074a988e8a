package runner_test

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func withSteps(t *testing.T, formulas ...string) lemma.Claim {
	t.Helper()
	d := term.Definition{Formula: "max_rho <= n", MaxN: 3}
	for i, formula := range formulas {
		d.Steps = append(d.Steps, term.Named{Name: fmt.Sprint(i), Definition: term.Definition{Formula: formula, MaxN: 5}})
	}
	return defined(t, d)
}

func TestOptionsReachTheSteps(t *testing.T) {
	c := withSteps(t, "max_rho != 4", "n = 5 -> components <= n", "n > 99 -> t <= n", "G -> roots <= time")
	cycle := []graph.Function{generators.MustParse("cycle:n=3")}
	for _, want := range []struct {
		options runner.Options
		steps   string
		counted int
	}{
		{runner.Options{}, "refuted 3 at 4, verified 5, verified 2^62, verified 5", 4},
		{runner.Options{Engine: runner.Exhaustive, MaxN: 3}, "verified 3, skipped 3, skipped 3, verified 3", 0},
		{runner.Options{Engine: runner.Exhaustive, MaxN: 6}, "refuted 3 at 4, verified 6, skipped 6, verified 6", 1},
		{runner.Options{Engine: runner.Random}, "refuted 0 at 4, supported 0, supported 0, supported 0", 1},
		{runner.Options{Functions: cycle}, "verified 3, skipped 3, skipped 3, verified 3", 0},
	} {
		want.options.Steps = true
		r := claimtest.Quickly(t, want.options, c)
		var steps []string
		for _, step := range r.Steps {
			steps = append(steps, brief(step))
		}
		if got := strings.Join(steps, ", "); got != want.steps || len(r.CountedSteps()) != want.counted {
			t.Errorf("under %+v: got %s, of which %d count; want %s", want.options, got, len(r.CountedSteps()), want.steps)
		}
	}
}

func TestAVacuousStepCountsIfNoOptionMadeItSo(t *testing.T) {
	r := claimtest.Quickly(t, runner.Options{Steps: true, MaxN: 6}, withSteps(t, "max_rho > n -> n < 0"))
	if counted := r.CountedSteps(); len(counted) != 1 || counted[0].Verdict != lemma.Vacuous {
		t.Errorf("got %s, and %d steps count", brief(r.Steps[0]), len(counted))
	}
}

// costly spends the given work on each function, and calls seen.
func costly(name string, work uint64, seen func()) lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: name}, Domain: generators.Functions, Search: lemma.Search{MaxN: 4, Samples: -1},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			tr.Spend(work)
			seen()
			return lemma.Require(true, "")
		},
	}.Vouch()
}

// The race detector sees if the worker of the refuted step reads what that of the other writes.
func TestAStepIsRefutedWhileOtherWorkersGoOn(t *testing.T) {
	begun := make(chan struct{})
	begin := sync.OnceFunc(func() { close(begun) })
	slow := costly("claim/slow", 0, func() { begin(); time.Sleep(time.Millisecond) })
	refuted := costly("claim/refuted", 0, func() {})
	refuted.Conclusion = func(*lemma.Trial) lemma.Outcome {
		<-begun
		return lemma.Require(false, "it holds")
	}
	c := costly("claim", 0, func() {})
	c.Steps = []lemma.Claim{slow, refuted}
	r := claimtest.Quickly(t, runner.Options{Steps: true, Engine: runner.Exhaustive, MaxN: 6, Workers: 2}, c)
	if brief(r.Steps[0]) != "verified 6" || r.Steps[1].Verdict != lemma.Refuted {
		t.Errorf("got %s and %s", brief(r.Steps[0]), brief(r.Steps[1]))
	}
}

func TestAStepEndsWithItsWorkWhateverTheWorkersAndShards(t *testing.T) {
	c := costly("claim", 0, func() {})
	c.Steps = []lemma.Claim{costly("claim/a", 1<<19-1<<17, func() {}), costly("claim/b", 1<<22, func() {}), costly("claim/c", 1<<28, func() {})}
	o := runner.Options{Steps: true, MaxN: 9, Workers: 1}
	whole := claimtest.Quickly(t, o, c)
	// There are 3, 7, 19, 47 and 130 shapes on 2 to 6 vertices.
	for i, want := range []string{"verified 5", "verified 4", "verified 2"} {
		if step := whole.Steps[i]; brief(step) != want || !step.Partial || !step.Complete || !strings.Contains(fmt.Sprint(step.Notes), "only a few seconds of work") {
			t.Errorf("step %d is %s %v, want %s", i, brief(step), step.Notes, want)
		}
	}
	if more := claimtest.Quickly(t, runner.Options{Steps: true, MaxN: 9, Effort: 2}, c); brief(more.Steps[0]) != "verified 6" {
		t.Errorf("with twice the effort it is %s", brief(more.Steps[0]))
	}
	var parts []json.RawMessage
	for shard := range 3 {
		r, err := runner.NewRunner(runner.Options{Steps: true, MaxN: 9, Workers: 3, Shard: shard, Shards: 3}, c)
		if err != nil {
			t.Fatal(err)
		}
		parts = append(parts, finish(t, r))
	}
	merged, err := runner.NewRunner(o, c)
	if err != nil || merged.Merge(parts) != nil {
		t.Fatal(err)
	}
	if diff := gocmp.Diff(whole, merged.Results()[0]); diff != "" {
		t.Error(diff)
	}
}

func TestEveryClaimGoesBeforeAnyStep(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	list := []lemma.Claim{costly("first", 0, func() {}), claimtest.Claim(t, "domination factor=1 good-event")}
	list[0].Steps = []lemma.Claim{costly("first/step", 0, stop)}
	r, err := runner.NewRunner(runner.Options{Steps: true, MaxN: 6, Workers: 1}, list...)
	if err != nil || r.OnlyStepsLeft() || r.Run(ctx) != nil || !r.OnlyStepsLeft() {
		t.Fatal(err, r.OnlyStepsLeft())
	}
	results := r.Results()
	begun := slices.ContainsFunc(results[1].Steps, func(step runner.Result) bool { return step.Complete })
	if brief(results[0]) != "verified 6" || brief(results[1]) != "refuted 2 at 3" || begun || len(results[0].CountedSteps()) > 0 {
		t.Errorf("got %s and %s", brief(results[0]), brief(results[1]))
	}
}
