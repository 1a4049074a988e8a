//go:build integration

package claims_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestIntegrationWhereChangedProofsBreak(t *testing.T) {
	breaksAt(t, "transfer good-event", "not-at-a-root")
	breaksAt(t, "theorem-main c=1/150", "class")
	for claim, want := range map[string]string{
		"domination factor=1.999": "cap-is-close", "domination cap-base=3": "cap-is-close", "domination cap-base=3 factor=3": "",
		"good-event-sharp divisor=13": "one-tenth", "good-event-sharp divisor=100": "", "exploration protect=1": "next-root-unseen",
		"epochs factor=7": "first-long-epoch",
	} {
		breaksAt(t, claim, want)
	}
}

// breaksAt wants the first refuted step of a claim to be the given one, or none.
func breaksAt(t *testing.T, claim, want string) {
	t.Helper()
	got := ""
	if broken := (&runner.Result{Steps: stepsOf(t, claim)}).BrokenSteps(); len(broken) > 0 {
		_, got, _ = strings.Cut(broken[0].Name, "/")
	}
	if got != want {
		t.Errorf("%s breaks at %q, want %q", claim, got, want)
	}
}
