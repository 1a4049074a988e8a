package report

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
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
