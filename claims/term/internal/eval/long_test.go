//go:build integration

package eval_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
)

// The first holds only by a rare event, and the second fails only on a structure.
func TestIntegrationSampledMeansInAWholeSearch(t *testing.T) {
	for formula, want := range map[string]lemma.Verdict{
		"t >= 2 and components < n -> E[count(j in 2..t: f(r(1)) = r(j))] > 0": lemma.Verified,
		"has_collision -> queries <= 2 * opt":                                  lemma.Refuted,
	} {
		_, claim := termtest.Compile(t, formula)
		if r := claimtest.Check(t, runner.Options{Seed: 1}, claim); r.Verdict != want { // the seed of the command
			t.Errorf("%s: got %s %v, want %s", formula, r.Verdict, r.Notes, want)
		}
	}
}

func TestIntegrationWhatSamplesCannotShowStaysUndecided(t *testing.T) {
	sampledChances(t, lemma.Undecided)
}
