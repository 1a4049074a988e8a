//go:build integration

package lemmatest_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestIntegrationRightConstructionsPass(t *testing.T) {
	for _, fault := range rightConstructions {
		t.Run(string(fault), func(t *testing.T) {
			if _, failures := refutations(t, lemma.Core{OldestFirst: fault.lateOldestFirst}, runner.Options{}); len(failures) > 0 {
				t.Errorf("%.500q", failures)
			}
		})
	}
}

func TestIntegrationLateFaultsOfTheConstructionAreCaught(t *testing.T) {
	for _, fault := range lateConstructions {
		t.Run(string(fault), func(t *testing.T) {
			ce := lateFaultIsCaught(t, fault, runner.Options{})
			t.Logf("n = %d, t = %d, %s: %s", ce.N, ce.T, ce.Minimality, ce.Why)
		})
	}
}
