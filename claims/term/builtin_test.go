package term_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// exported returns the file of a claim of the catalogue, with the first match of one edit.
func exported(t *testing.T, name, old, edited string) term.Named {
	t.Helper()
	text, _ := claims.ProofFile(name)
	list, err := term.ParseFile([]byte(strings.Replace(text, old, edited, 1)))
	if err != nil || !strings.Contains(text, old) {
		t.Fatal(name, old, err)
	}
	return list[0]
}

func TestAnEditedHypothesisOfABuiltinTakesEffect(t *testing.T) {
	const smallT = "t <= sqrt(n/(divisor * log(n)))"
	sampled, enumerated := runner.Options{Unshrunk: true, MaxT: 64}, runner.Options{Engine: runner.Exhaustive, MaxN: 5}
	for _, c := range []struct {
		claim, old, edited string
		options            runner.Options
		want               lemma.Verdict
	}{
		{"good-event-sharp", smallT, "t <= n", sampled, lemma.Refuted},
		{"good-event-sharp", smallT, "t <= sqrt(n)/2", sampled, lemma.Refuted},
		{"good-event-sharp", "n >= 2^12", "n < 2", enumerated, lemma.Vacuous},
		{"epochs", "pr_epoch > 1/2", "pr_epoch > 0", enumerated, lemma.Refuted},
		{"exploration", `"G"`, `"G or t > 1"`, enumerated, lemma.Refuted},
		{"exploration", `"G"`, `"G and image_size < n"`, enumerated, lemma.Verified},
		{"exploration", `good-event = "G", `, "", enumerated, lemma.Refuted},
		{"transfer", `"G"`, `"G", never = "time > t"`, enumerated, lemma.Vacuous},
	} {
		d := exported(t, c.claim, c.old, c.edited)
		if c.edited == "" {
			d.Steps = nil // some name the hypothesis
		}
		claim, err := d.Claim(claims.Lookup)
		if err != nil || d.Vet(claims.Lookup) != nil {
			t.Fatal(err, d.Vet(claims.Lookup))
		}
		r := claimtest.Check(t, c.options, claim)
		if r.Verdict != c.want || r.Place != "" && r.IsZero() {
			t.Errorf("%s with %s is %s, as %q; want %s", c.claim, c.edited, r.Verdict, r.Place, c.want)
		}
	}
}

func TestAnUneditedCopyIsThePapersClaim(t *testing.T) {
	for _, original := range claims.Catalogue() {
		if _, hasProof := claims.ProofFile(original.Name); !hasProof {
			continue
		}
		d := exported(t, original.Name, "", "")
		c, err := d.Claim(claims.Lookup)
		if err != nil || d.Vet(claims.Lookup) != nil {
			t.Fatal(err, d.Vet(claims.Lookup))
		}
		for i, copied := range append(c.Steps, c) {
			own := append(original.Steps, original)[i]
			isEdited := strings.Contains(copied.Statement, "In this copy") || strings.Contains(copied.Scope, "serves only")
			if isEdited || !slices.Equal(copied.HypothesisNames(), own.HypothesisNames()) || !copied.Change().IsZero() || !copied.Vouched() {
				t.Errorf("%s has %v: %s", copied.Name, copied.HypothesisNames(), copied.Statement)
			}
		}
	}
}

func TestWhatCannotTakeEffectOnABuiltinIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		`builtin = "good-event-sharp"; hypotheses = { small-t = "G" }`:      "it reads more of R",
		`builtin = "boxes"; hypotheses = { early = "time < 3" }`:            "it reads the competitor",
		`builtin = "theorem-main"; hypotheses = { in-class = "t < 3" }`:     "it reads t",
		`builtin = "coupling"; hypotheses = { skip-seen = "n > 3" }`:        "built into the conclusion",
		`builtin = "constants"; hypotheses = { large-n = "n > 3" }`:         "decided in intervals",
		`builtin = "transfer"; hypotheses = { good-event = "G and" }`:       "ends too early",
		`builtin = "transfer"; hypotheses = {}`:                             "give --drop",
		`builtin = "transfer"; constants = { facter = 1 }`:                  "nearest: factor",
		`builtin = "transfer"; constants = { protect = 1 }`:                 "--set protect=1",
		`builtin = "transfer"; constants.k = 1; hypotheses.large = "n > k"`: "<nil>",
		// Such a hypothesis is for the steps, and the result says so.
		`builtin = "theorem-main"; hypotheses.h = "G"; [[claim.step]]; name = "s"; formula = "t > 0"`: "<nil>",
	} {
		list, err := term.ParseFile([]byte("[[claim]]\nname = 'mine'\n" + strings.ReplaceAll(text, "; ", "\n")))
		if err == nil {
			err = list[0].Vet(claims.Lookup)
			if c, lenient := list[0].Claim(claims.Lookup); lenient != nil || len(c.Steps) > 0 && !strings.Contains(c.Scope, "serves only steps") {
				t.Errorf("%s: a saved run would get %v, %q", text, lenient, c.Scope)
			}
		}
		if !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func TestWordsOfABuiltinReachItsResult(t *testing.T) {
	for want, d := range map[string]term.Definition{
		"":                  {Builtin: "transfer", Place: "Corollary 3"},
		"My draft":          {Builtin: "transfer", Place: "My draft"},
		"For a referee.":    {Builtin: "transfer", About: "For a referee."},
		"Page 2. As it is.": {Builtin: "transfer", Place: "Page 2", About: "As it is."},
	} {
		if c, err := (term.Named{Name: "mine", Definition: d}).Claim(claims.Lookup); err != nil || c.Scope != want {
			t.Errorf("got %q, %v; want %q", c.Scope, err, want)
		}
	}
}

func TestAStepInGoTakesOnlyTheHypothesesOfItsLemmaThatItHas(t *testing.T) {
	for builtin, isEdited := range map[string]bool{"exploration": true, "domination/walker-cost": false} {
		d := term.Definition{Builtin: builtin, Hypotheses: map[string]string{"good-event": "G or t > 1", "oldest-first": "oldest_first"}}
		c, err := term.Named{Name: "domination/mine", Definition: d}.Claim(claims.Lookup)
		if err != nil || c.AssumesGood() || strings.Contains(c.Statement, "G or t > 1") != isEdited {
			t.Errorf("%s: got %v, %v", builtin, c.Statement, err)
		}
	}
}

func TestNoConstantHidesANameFromABuiltinsFormulas(t *testing.T) {
	for builtin, hidden := range map[string][]string{
		"theorem-main":      {"queries", "opt", "n"},
		"epochs":            {"pr_epoch", "rounds", "t"},
		"domination":        {"time", "last", "G", "oldest_first"},
		"good-event-sharp":  {"G"},
		"master/keeps-pace": {"pr_success", "pr_bad"},
		"transfer":          {"found", "vertices"},
	} {
		plain := term.Named{Name: "mine", Definition: term.Definition{Builtin: builtin}}
		for _, name := range hidden {
			d := plain
			d.Constants = map[string]string{name: "0"}
			if err := d.Vet(claims.Lookup); err == nil || !strings.Contains(err.Error(), "the constant "+name+" would hide") {
				t.Errorf("%s with %s: %v", builtin, name, err)
			}
			// A saved run still opens, and the solver is told what the builtin tests.
			if got, want := solverText(t, d), solverText(t, plain); got != want {
				t.Errorf("%s with %s:\n%s", builtin, name, gocmp.Diff(want, got))
			}
		}
	}
}

func solverText(t *testing.T, d term.Named) string {
	t.Helper()
	c, err := d.Claim(claims.Lookup)
	if err != nil {
		t.Fatal(err)
	}
	s, err := d.Logic(c)
	if err != nil {
		t.Fatal(err)
	}
	return logic.NewProblem(s).SMTLIB(logic.Question{})
}

func TestAStepTakesThePremiseOfItsClaimAsATree(t *testing.T) {
	// Printed, this premise is past the limit on the length of a formula.
	long := "t<=" + strings.Repeat("1+", term.MaxLength/3) + "1"
	d := term.Named{Name: "mine", Definition: term.Definition{
		Formula: long + " -> t <= n",
		Steps:   []term.Named{{Name: "step", Definition: term.Definition{Formula: "t = 1"}}},
	}}
	step, err := d.Step(0)
	if err != nil {
		t.Fatal(err)
	}
	saved, _ := json.Marshal(step)
	var read term.Named
	if err := json.Unmarshal(saved, &read); err != nil {
		t.Fatal(err)
	}
	second := lemma.Case{F: graph.Table{0, 1}, T: 2}
	for text, want := range map[string]lemma.Status{read.Hypotheses["premise"]: lemma.Fails, "t < 2": lemma.Unmet} {
		read.Hypotheses["premise"] = text
		c, err := read.Claim(nil)
		if err != nil {
			t.Fatal(err)
		}
		if out, err := c.Try(second); err != nil || out.Status != want {
			t.Errorf("under %.20s the case is %v, %v", text, out.Status, err)
		}
	}
}

func TestAFileReachesTheRestOfItsBuiltin(t *testing.T) {
	for _, c := range []struct {
		what    string
		edit    term.Definition
		refuted bool
	}{
		{"as it is", term.Definition{}, true},
		{"a hypothesis", term.Definition{Hypotheses: map[string]string{"tiny": "n < least"}}, false},
		{"a hypothesis that lets it fail", term.Definition{Hypotheses: map[string]string{"tiny": "n <= least"}}, true},
		{"a hypothesis on t, which its rest lacks", term.Definition{Hypotheses: map[string]string{"long": "t >= least"}}, false},
		{"a range", term.Definition{MaxN: 2}, false},
	} {
		d := term.Named{Name: "copy", Definition: c.edit}
		d.Builtin, d.Constants = "quantile-budget", map[string]string{"markov": "1", "least": "3"}
		claim, err := d.Claim(claims.Lookup)
		if err != nil {
			t.Fatal(err)
		}
		r := claimtest.Quickly(t, runner.Options{Engine: runner.Exhaustive}, claim)
		if refuted := r.Verdict == lemma.Refuted; refuted != c.refuted {
			t.Errorf("with %s it is %s", c.what, r.Verdict)
		}
	}
}
