package rundiff_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/rundiff"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// runOf reads lines such as "a verified by=follows", each after a comma. A name with a + before
// it is a step of the claim before.
func runOf(text string) *runfolder.Run {
	run := new(runfolder.Run)
	for line := range strings.SplitSeq(text, ",") {
		words := strings.Fields(line)
		var r runfolder.Result
		name, isStep := strings.CutPrefix(words[0], "+")
		r.Name, r.Verdict = name, lemma.Verdict(words[1])
		for _, word := range words[2:] {
			switch key, value, _ := strings.Cut(word, "="); key {
			case "by":
				r.Inference = &inference.Inference{Status: inference.Status(value)}
			case "proof":
				r.Proof = &inference.Proof{Status: inference.Status(value)}
			case "expect":
				r.Expect = lemma.Verdict(value)
			}
		}
		if isStep {
			claim := &run.Results[len(run.Results)-1]
			claim.Steps = append(claim.Steps, r)
		} else {
			run.Results, run.Arguments.Claims = append(run.Results, r), append(run.Arguments.Claims, claimfile.Spec{Name: name})
		}
	}
	return run
}

func TestWhatIsWorse(t *testing.T) {
	// A change for the worse is marked !.
	for _, c := range [][3]string{
		{"a verified", "a supported", "!a verdict"},
		{"a supported", "a verified", "a verdict"},
		{"a supported", "a vacuous", "!a verdict"},
		{"a supported", "a skipped", "!a verdict"},
		{"a vacuous", "a inconclusive", "a verdict"},
		{"a inconclusive", "a refuted", "!a verdict"},
		{"a refuted", "a supported", "a verdict"},
		{"a refuted", "a error", "!a verdict"},
		{"a refuted expect=refuted", "a verified expect=refuted", "!a verdict"},
		{"a verified expect=refuted", "a refuted expect=refuted", "a verdict"},
		{"a verified", "a refuted expect=refuted", "!a verdict"},

		{"a verified by=follows proof=follows", "a verified by=gap proof=gap", "!a inference"},
		{"a verified by=follows", "a verified by=unchecked", "!a inference"},
		{"a verified by=unchecked", "a verified by=unknown", "!a inference"},
		{"a verified by=unknown", "a verified by=gap", "!a inference"},
		{"a verified by=gap", "a verified", "!a inference"},
		{"a verified by=gap", "a verified by=follows", "a inference"},
		{"a verified", "a verified by=gap", "!a inference"},
		{"a verified", "a verified by=unchecked", "a inference"},
		{"a verified by=follows proof=follows", "a verified by=follows proof=broken", "!a proof"},
		{"a verified", "a verified proof=not-linked", "a proof"},

		{"a verified, +a/x verified", "a verified, +a/x refuted", "!a/x verdict"},
		{"a verified, +a/x verified", "a verified, +a/y verified", "!a/x gone, a/y added"},
		{"b verified, a verified, +a/x verified", "b verified", "!a gone"},
		{"b verified", "a verified, +a/x verified, +a/y refuted, b verified", "a added, a/y added"},
		{"a/x verified", "a verified, +a/x supported", "!a/x verdict, a added"},
		{"a/x verified, a verified, +a/x verified", "a/x verified, a verified, +a/x vacuous", "!a/x verdict"},
	} {
		var got []string
		for _, change := range rundiff.Compare(runOf(c[0]), runOf(c[1]), func(*runner.Result) string { return "" }) {
			got = append(got, fmt.Sprint(map[bool]string{true: "!"}[change.Worse], change.Claim, " ", change.Kind))
		}
		if strings.Join(got, ", ") != c[2] {
			t.Errorf("%s → %s: got %q, want %s", c[0], c[1], got, c[2])
		}
	}
}
