package runner_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func planOf(t *testing.T, o runner.Options, c lemma.Claim) runner.Result {
	t.Helper()
	r, err := runner.NewRunner(o, c)
	if err != nil {
		t.Fatal(err)
	}
	return r.Results()[0]
}

func formulaClaim(t *testing.T, text string) lemma.Claim {
	t.Helper()
	c, err := term.Named{Name: "formula", Definition: term.Definition{Formula: text}}.Claim(nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// outline names each stage, with its n and whether its work is bounded.
func outline(plan []runner.Stage) string {
	var stages []string
	for _, s := range plan {
		text := fmt.Sprintf("%s %d..%s", s.Method, s.MinN, generators.FormatCount(s.MaxN))
		if s.Work > 0 {
			text += " bounded"
		}
		stages = append(stages, text)
	}
	return strings.Join(stages, "; ")
}

func TestThePlanFollowsFromTheClaimAndTheOptions(t *testing.T) {
	t.Parallel()
	small, large := graph.Table{1, 2, 0, 0}, generators.MustParse("cycle:n=2^24")
	domination, facts := claimtest.Claim(t, "domination"), formulaClaim(t, "image_size <= n")
	for name, c := range map[string]struct {
		claim   lemma.Claim
		options runner.Options
		want    string
	}{
		"the catalogue's": {domination, runner.Options{},
			"lazy search 0..16; generated cases 0..2^62 bounded; near misses of G 0..2^62 bounded"},
		"changed": {claimtest.Claim(t, "domination factor=3"), runner.Options{Engine: runner.Exhaustive},
			"lazy search 0..13; lazy search 14.." + generators.FormatCount(domination.MaxN()) + " bounded"},
		"every n":        {domination, runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 4}, "lazy search for every n 0..0"},
		"a range":        {facts, runner.Options{MaxN: 5}, "every shape of f 0..5; generated cases 0..2^62 bounded"},
		"only samples":   {facts, runner.Options{Engine: runner.Random}, "generated cases 0..2^62 bounded"},
		"arithmetic":     {formulaClaim(t, "t <= n"), runner.Options{}, "bounds over ranges 0..2^62 bounded"},
		"past its range": {formulaClaim(t, "t <= n"), runner.Options{MaxN: 9}, "bounds over ranges 0..9 bounded; probes 0..2^62 bounded"},
		"given": {formulaClaim(t, "G implies t <= n"), runner.Options{Functions: []graph.Function{small, large}},
			"the given functions 0..4; generated cases 0..2^24 bounded; near misses of G 0..2^24 bounded"},
	} {
		if got := outline(planOf(t, c.options, c.claim).Plan); got != c.want {
			t.Errorf("%s: the plan is\n%s, not\n%s", name, got, c.want)
		}
	}
}

func TestAStepHasMoreWorkForItsOwnRange(t *testing.T) {
	t.Parallel()
	c := claimtest.Claim(t, "domination")
	i := slices.IndexFunc(c.Steps, func(step lemma.Claim) bool { return step.Name == "domination/closed-is-paid" })
	plan := planOf(t, runner.Options{Engine: runner.Exhaustive, MaxN: 9, Steps: true}, c).Steps[i].Plan
	if outline(plan) != "lazy search 0..7 bounded; lazy search 8..9 bounded" || plan[0].Work <= plan[1].Work {
		t.Errorf("the plan is %+v", plan)
	}
}

func TestARunKeepsToItsPlan(t *testing.T) {
	t.Parallel()
	results, err := runner.Check(t.Context(), quick, mixed(t)...)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		promised, planned := uint64(0), map[runner.Engine]uint64{}
		for _, s := range r.Plan {
			planned[s.Engine] = max(planned[s.Engine], s.MaxN)
			if s.Engine == runner.Exhaustive && s.Work == 0 {
				promised = s.MaxN
			}
		}
		short := r.Counterexample == nil && r.Exhaustive.MaxN < promised
		if short || r.Exhaustive.MaxN > planned[runner.Exhaustive] || r.Random.MaxN > planned[runner.Random] {
			t.Errorf("%s: it enumerated to %d and sampled to %d, by the plan %s", r.Name, r.Exhaustive.MaxN, r.Random.MaxN, outline(r.Plan))
		}
	}
}
