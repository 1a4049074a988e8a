//go:build integration

package term_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestIntegrationLazySearchOfFormulasAgreesWithPlainEnumeration(t *testing.T) {
	lazyAgreesWithPlain(t, 400, 5)
}

func TestIntegrationBoxesAgreeWithEveryCase(t *testing.T) { boxesAgreeWithEveryCase(t, 2000, 24) }

func TestIntegrationLongRangesThatStayOpen(t *testing.T) {
	wantVerdicts(t, map[string]string{
		"floor(n/2) + ceil(n/2) = n and n != 2^50 + 1":                 "refuted",
		"forall x in 1..2^40: floor(x/2) + ceil(x/2) = x":              "supported: ranges of n and t open",
		"(forall x in 1..2^40: floor(x/2) + ceil(x/2) = x) -> n < 0":   "inconclusive",
		"forall x in 1..2^40: forall y in 1..2^40: x + y > components": "inconclusive: takes over",
	})
}

func TestIntegrationEveryNAtOnceAgreesWithEachN(t *testing.T) { everyNAgreesWithEachN(t, 400) }

// The first holds only by a rare event, and the second fails only on a structure.
func TestIntegrationSampledMeansInAWholeSearch(t *testing.T) {
	for formula, want := range map[string]lemma.Verdict{
		"t >= 2 and components < n -> E[count(j in 2..t: f(r(1)) = r(j))] > 0": lemma.Verified,
		"has_collision -> queries <= 2 * opt":                                  lemma.Refuted,
	} {
		_, claim := compile(t, formula)
		if r := claimtest.Check(t, runner.Options{Seed: 1}, claim); r.Verdict != want { // the seed of the command
			t.Errorf("%s: got %s %v, want %s", formula, r.Verdict, r.Notes, want)
		}
	}
}

func TestIntegrationWhatSamplesCannotShowStaysUndecided(t *testing.T) {
	sampledChances(t, lemma.Undecided)
}
