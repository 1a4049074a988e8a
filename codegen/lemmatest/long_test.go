//go:build integration

package lemmatest_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

func TestIntegrationEveryFaultOfAllScalesIsCaught(t *testing.T) {
	for fault, want := range allScalesFaults {
		catches(t, fault, lemma.Core{AllScales: fault}, want)
	}
}
