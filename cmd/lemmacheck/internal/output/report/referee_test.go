package report

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// sound is a lemma on which all went well.
func sound() runfolder.Result {
	step := runner.Result{About: lemma.About{Name: "five/sum", Place: "Lemma 5, first display"}, Verdict: lemma.Verified, Complete: true}
	r := runfolder.ResultOf(runner.Result{
		About: lemma.About{Name: "five", Place: "Lemma 5", OfPaper: true}, Verdict: lemma.Verified, Complete: true,
		Exhaustive: runner.Range{MaxN: 9, MaxT: 9, Nonvacuous: 1}, Random: runner.Range{MaxN: 1<<40 + 1}, Steps: []runner.Result{step},
	})
	r.Inference = &inference.Inference{Status: inference.Follows}
	r.Proof = &inference.Proof{Status: inference.Follows, Facts: []inference.Fact{{Name: step.Name, Place: step.Place}}}
	return r
}

func pageOf(t *testing.T, results ...runfolder.Result) string {
	t.Helper()
	run := &runfolder.Run{Results: results}
	run.Arguments.Claims = make([]claimfile.Spec, len(results))
	text, err := (&Report{Run: run}).refereePage()
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestThePageSaysNoMoreThanTheRunShows(t *testing.T) {
	const tested, follows = "Every case with n ≤ 9, samples to n = 2^40: Lemma 5.", "only tested: Lemma 5."
	failure := &lemma.Counterexample{N: 7, Finding: lemma.Finding{Why: "the walks are disjoint"}}
	whole := pageOf(t, sound())
	if !strings.Contains(whole, tested) || !strings.Contains(whole, follows) || strings.Contains(whole, "Weaker") {
		t.Fatal(whole)
	}
	for _, c := range []struct {
		spoil      func(*runfolder.Result)
		gone, want string
	}{
		{func(r *runfolder.Result) { r.Verdict = lemma.Supported }, tested, "- Samples to n = 2^40: Lemma 5."},
		{func(r *runfolder.Result) { r.Parts = []runner.PartResult{{Verdict: lemma.Supported}} }, tested, "- Samples to"},
		{func(r *runfolder.Result) { r.Exhaustive.MaxT = 3 }, tested, "n ≤ 9, t ≤ 3, samples"},
		{func(r *runfolder.Result) { r.Exhaustive.AllN = true }, tested, "t ≤ 9, at every n"},
		{func(r *runfolder.Result) { r.Exhaustive.Functions = 2 }, tested, "on 2 given f"},
		{func(r *runfolder.Result) { r.Verdict = lemma.Vacuous }, tested, "No case met the hypotheses of Lemma 5."},
		{func(r *runfolder.Result) { r.Verdict = lemma.Inconclusive }, tested, "no answer on Lemma 5."},
		{func(r *runfolder.Result) { r.Verdict = lemma.Errored }, tested, "an error on Lemma 5."},
		{func(r *runfolder.Result) { r.Verdict, r.Counterexample = lemma.Refuted, failure }, follows, "Lemma 5 fails at n = 7: it needs that the walks"},
		{func(r *runfolder.Result) { r.OfPaper = false }, tested, "“five” (for Lemma 5)"},
		{func(r *runfolder.Result) { r.Drop = []string{"G"} }, tested, "no hypothesis “G”"},
		{func(r *runfolder.Result) { r.Proof.Changed = true }, follows, "only tested: Lemma 5 as changed."},
		{func(r *runfolder.Result) { r.Proof.Status = inference.Unknown }, follows, "lines of the proof, for Lemma 5."},
		{func(r *runfolder.Result) { r.Proof.Status = inference.Unchecked }, follows, "lines of the proof, for Lemma 5."},
		{func(r *runfolder.Result) { r.Proof.Facts[0].CutShort = true }, follows, "lines of the proof, for Lemma 5."},
		{func(r *runfolder.Result) { r.Inference.Status = inference.Gap }, follows, "has a gap: its conclusion"},
		{func(r *runfolder.Result) { r.Proof.Status, r.Proof.At = inference.Gap, []string{"other"} }, follows, "rests on a gap at “other”"},
		{func(r *runfolder.Result) { r.Proof.Status, r.Proof.At = inference.Broken, []string{"five/sum"} }, follows, "what is false: Lemma 5 (first display)"},
		{func(r *runfolder.Result) {
			r.Result.Steps[0].Verdict, r.Result.Steps[0].Counterexample = lemma.Refuted, failure
		}, follows, "has a false line: Lemma 5 (first display) fails at n = 7"},
		{func(r *runfolder.Result) { r.Result.Steps[0].Verdict = lemma.Vacuous }, "1 held", "Some lines of the proof of Lemma 5."},
		{func(r *runfolder.Result) { r.Complete = false }, "", "The run was stopped"},
		{func(r *runfolder.Result) { r.Thin = "no large case" }, "", "small cases tested some or all of Lemma 5."},
		{func(r *runfolder.Result) { r.Result.Steps[0].Thin = "no large case" }, "", "small cases tested 1 line"},
		{func(r *runfolder.Result) { r.Proof.Facts[0].Thin = "no large case" }, "", "weakly tested lines for Lemma 5."},
		{func(r *runfolder.Result) { r.Plan = []runner.Stage{{Of: "five/rest"}} }, "", "only part of Lemma 5."},
		{func(r *runfolder.Result) { r.Approximate = true }, "", "no guarantee for Lemma 5."},
		{func(r *runfolder.Result) { r.Scope = "6 algorithms" }, "", "further limits"},
		{func(r *runfolder.Result) { r.Inference.Note = "contradiction" }, "", "may contradict each other in Lemma 5."},
	} {
		r := sound()
		c.spoil(&r)
		if page := pageOf(t, r); c.gone != "" && strings.Contains(page, c.gone) || !strings.Contains(page, c.want) || strings.Contains(whole, c.want) {
			t.Errorf("want %q and not %q in\n%s", c.want, c.gone, page)
		}
	}
}

func TestStatementsThatShareALineGetTheLeastOfTheirRanges(t *testing.T) {
	other := sound()
	other.Place, other.Random.MaxN = "Lemma 4", 1<<30+1<<29
	if page := pageOf(t, sound(), other); !strings.Contains(page, "samples to n = 2^30: Lemmas 4, 5.") {
		t.Error(page)
	}
}

func TestStatementsOfOneKindAreListedByNumber(t *testing.T) {
	got := together([]string{"Corollary 10", "Lemma 5", "Corollary 9"})
	if strings.Join(got, "; ") != "Corollaries 9, 10; Lemma 5" {
		t.Error(got)
	}
}

func TestALargeRunStillGetsOnePage(t *testing.T) {
	var results []runfolder.Result
	verdicts := []lemma.Verdict{lemma.Verified, lemma.Refuted, lemma.Vacuous, lemma.Inconclusive, lemma.Errored}
	for i := range 500 {
		r := sound()
		r.Name, r.Place, r.OfPaper = fmt.Sprint(i, strings.Repeat(" long", 200)), "", false
		r.Verdict, r.Exhaustive.MaxN, r.Thin, r.Approximate = verdicts[i%len(verdicts)], uint64(i+2), "no large case", true
		r.Counterexample = &lemma.Counterexample{N: 7, Finding: lemma.Finding{Why: r.Name}}
		results = append(results, r)
	}
	page := pageOf(t, results...)
	if utf8.RuneCountInString(page) > pageLetters || !strings.Contains(page, "A counterexample was found") || !strings.Contains(page, "The full report has 99 more.") {
		t.Error(page)
	}
}
