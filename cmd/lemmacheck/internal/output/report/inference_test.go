package report

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func TestABrokenProofDoesNotRestOnItsOwnClaim(t *testing.T) {
	for refuted, want := range map[string]string{
		"bound/first":       "The proof of bound rests on what is refuted: bound/first.",
		"bound/first bound": "The proof of bound rests on what is refuted: bound/first.",
		"other bound/first": "The proof of bound rests on what is refuted: other, bound/first.",
		"bound":             "bound is refuted, though no counterexample was found to a line that its proof rests on.",
	} {
		r := runfolder.Result{Proof: &inference.Proof{Status: inference.Broken, At: strings.Fields(refuted)}}
		r.Name = "bound"
		if got := proofSentence(&r); got != want {
			t.Errorf("with %s refuted: got %q, want %q", refuted, got, want)
		}
	}
}

func TestAProofWhoseFactsWereCutShortSaysSo(t *testing.T) {
	step := runner.Result{Verdict: lemma.Supported}
	r := runfolder.ResultOf(runner.Result{Verdict: lemma.Supported, Complete: true, Steps: []runner.Result{step, step}})
	r.Result.Steps[0].Complete = true
	if got := proofState(&r); got != "proof cut short: 1 step not tried in full" {
		t.Error(got)
	}
	if got := stepTotal([]runfolder.Result{r}); got != "Of 2 steps of the proofs, 1 held, and the run was stopped before 1 had been tried in full." {
		t.Error(got)
	}
	fact := &claimfile.Line{}
	claim := &claimfile.Line{Cites: []*claimfile.Line{fact}}
	claim.Definition.By = []string{"fact"}
	r.Inference = &inference.Inference{Status: inference.Follows}
	for cut, want := range map[bool]string{false: "proof follows", true: "proof cut short: 1 fact not tried in full"} {
		tried := map[*claimfile.Line]inference.Fact{fact: {Verdict: lemma.Supported, CutShort: cut}}
		r.Proof = inference.Decided{claim: r.Inference}.Proof(claim, tried)
		if got := proofState(&r); got != want || (r.Proof.Status == inference.Follows) == cut {
			t.Errorf("got %s, %s", got, r.Proof.Status)
		}
	}
}
