package runner_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/boxes"
)

func TestBoundariesAloneRefuteAChangedDefinition(t *testing.T) {
	t.Parallel()
	lateByOne := claimtest.Defining(t, claimtest.Claim(t, "exploration"), "protected(i) = 2^(i+1) - 1 - min(1, floor(i/3))")
	probed := claimtest.Claim(t, "exploration").Using(lemma.Core{Good: lateByOne.Variant().Boxes.Good})
	for name, c := range map[string]struct {
		claim lemma.Claim
		want  string
	}{
		"a root past the last protected step": {claimtest.Claim(t, "exploration protect=1.9"), "n=121 t=61"},
		"a box just full":                     {lateByOne, "n=479 t=240"},
		"the same, by probes":                 {probed, "n=479 t=240"},
		"roots that are skipped":              {claimtest.Defining(t, claimtest.Claim(t, "domination"), "protected(i) = 2^i + 1"), "n=333 t=125"},
		"a walk after a skipped root":         {claimtest.Defining(t, claimtest.Claim(t, "domination/own-walk"), "room(i) = max(1, floor(t/2^i) - 1)"), "n=17 t=10"},
		"a hypothesis in place of G":          {formulaClaim(t, "t > 1 and (forall l in 1..37: step(r(1), l) != r(2)) and roots = 1 -> not seen(r(2))"), "t=38"},
		"a walk just past a cap":              {claimtest.Defining(t, claimtest.Claim(t, "domination"), "walker_cap(i) = 2^i + 3 * min(1, floor(i/5))"), "t=323"},
		"no competitor":                       {formulaClaim(t, "t > 16 and G and in_box(1, 5) -> step(r(1), 65) != r(2)"), "t=17"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got := runner.OnlyStage(t, c.claim, "boundaries of the definitions"); !strings.HasSuffix(got, c.want) {
				t.Errorf("got %q, want %s", got, c.want)
			}
		})
	}
}

func TestBoundariesDoNotRefuteThePapersG(t *testing.T) {
	t.Parallel()
	c := claimtest.Claim(t, "exploration").Using(lemma.Core{Good: boxes.Good})
	if got := runner.OnlyStage(t, c, "boundaries of the definitions"); got != "" {
		t.Error(got)
	}
}

func TestAProbeKeepsTheHypothesisThatGuardsAnother(t *testing.T) {
	t.Parallel()
	d := term.Definition{Formula: "rho(r(5)) > 1", Hypotheses: map[string]string{"a": "t >= 5", "b": "rho(r(5)) > 2"}}
	c, err := term.Named{Name: "guarded", Definition: d}.Claim(nil)
	if err != nil {
		t.Fatal(err)
	}
	if got := runner.OnlyStage(t, c, "boundaries of the definitions"); got != "" {
		t.Error(got)
	}
}

func TestSharesAreTunedUntilAHypothesisOnlyJustHolds(t *testing.T) {
	t.Parallel()
	for _, formula := range []string{"t = 2 and pr_epoch > 1/2 -> n > 0", "t = 2 and pr_epoch < 1/2 -> n > 0"} {
		c := formulaClaim(t, formula)
		var p float64
		c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
			p = tr.Value(lemma.PrEpoch).Float()
			return lemma.Require(true, "")
		}
		if runner.OnlyStage(t, c, "shares tuned to the hypotheses"); p < 0.4 || p > 0.6 {
			t.Errorf("%s was last tried where pr_epoch is %g", formula, p)
		}
	}
}

func TestOnlyTheFullSearchHasThoseStages(t *testing.T) {
	t.Parallel()
	for words, want := range map[string]string{
		"domination": "", "epochs": "", "domination protect=3": "boundaries", "epochs factor=9": "shares", "good-event-sharp divisor=70": "",
	} {
		got := ""
		for _, s := range planOf(t, runner.Options{}, claimtest.Claim(t, words)).Plan {
			if first, _, _ := strings.Cut(s.Method, " "); first == "boundaries" || first == "shares" {
				got = first
			}
		}
		if got != want {
			t.Errorf("%s has %q, want %q", words, got, want)
		}
	}
}

func TestEveryNIsTakenAwayOnlyIfADefinitionReadsN(t *testing.T) {
	t.Parallel()
	o := runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 3}
	for text, kept := range map[string]bool{
		"protected(i) = 2^(i+1) + t": true, "walker_cap(i) = 2^(i+1) - 1": true, "protected(i) = 2^(i+1) + n": false, "walker_cap(i) = min(n, 2^i)": false,
	} {
		r := claimtest.Check(t, o, claimtest.Defining(t, claimtest.Claim(t, "domination"), text))
		noted := slices.ContainsFunc(r.Notes, func(note string) bool { return strings.Contains(note, "--all-n is taken away") })
		if r.Verdict != lemma.Verified || r.Exhaustive.AllN != kept || noted == kept || !r.Exhaustive.Lazy {
			t.Errorf("%s: %s on %+v, with %q", text, r.Verdict, r.Exhaustive, r.Notes)
		}
	}
}

// Lazy search, its bound on the queries and its search for every n each have plain enumeration for a twin.
func TestReductionsFollowADefinition(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"protected(i) = i", "protected(i) = max(0, 2 - i)", "room(i) = i", "protected(i) = max(0, t - 2)", "walker_cap(i) = 3 * 2^i", "walker_cap(i) = 1 + 3 * i",
	} {
		for _, words := range []string{"exploration", "domination factor=1"} {
			lazy := claimtest.Defining(t, claimtest.Claim(t, words), text)
			plain := lazy
			plain.Search.Stepwise = false
			o := runner.Options{Engine: runner.Exhaustive, MaxN: 5, MaxT: 4}
			want, got := claimtest.Check(t, o, plain), claimtest.Check(t, o, lazy)
			o.MaxN, o.AllN, o.Unshrunk = 0, true, true
			everyN := claimtest.Check(t, o, lazy)
			if claimtest.Answer(got) != claimtest.Answer(want) || want.Counterexample != nil && everyN.Counterexample == nil {
				t.Errorf("%s under %s: plainly %s, lazily %s, for every n %s", words, text, claimtest.Answer(want), claimtest.Answer(got), everyN.Verdict)
			}
		}
	}
}
