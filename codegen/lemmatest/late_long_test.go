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

// eachIsCaught wants the claim to refute the core with that fault, under the default options.
func eachIsCaught(t *testing.T, core func(faulty) lemma.Core, byFault map[faulty]string) {
	t.Helper()
	for fault, claim := range byFault {
		t.Run(string(fault), func(t *testing.T) {
			refuted, failures := refutations(t, core(fault), runner.Options{Unshrunk: true})
			if fault == "" && len(failures) > 0 || fault != "" && refuted[claim] == nil {
				t.Errorf("got %.300q", failures)
			}
		})
	}
}

func TestIntegrationLateFaultsOfAllScalesAreCaught(t *testing.T) {
	eachIsCaught(t, func(fault faulty) lemma.Core { return lemma.Core{AllScales: fault} }, map[faulty]string{
		"":                                   "",
		"cap one too high from scale 7 on":   "conform-rounds",
		"cap in a byte":                      "conform-rounds",
		"no scale above 8":                   "conform-rounds",
		"remembers 64 steps of a walk":       "conform-rounds",
		"skips the 500th root":               "conform-rounds",
		"epochs stop doubling at 512 rounds": "conform-rounds",
		"ordering reused from epoch 9 on":    "conform-rounds",
		"misses a collision past 300 edges":  "conform-rounds",
		"reports a vertex in a byte":         "termination",
		"queries again past 1000 edges":      "accounting",
		"shuffles only 256 positions":        "conform-ordering",
		"coins in a byte":                    "conform-ordering",
	})
}

func TestIntegrationLateFaultsOfBoxesAndGAreCaught(t *testing.T) {
	byFault := map[faulty]string{}
	for _, fault := range []faulty{
		"", "no box above scale 6", "at most 255 positions in a box", "ρ in a byte", "a tie of ρ is too short from scale 6 on",
		"only B_0 past position 200", "G follows at most 100 steps", "G leaves out the last step from scale 5 on",
		"G goes a step further from scale 5 on", "G protects only the first 128 roots", "G has only the first 64 hosts",
		"G has no scale above 7", "G looks only 200 positions back",
	} {
		byFault[fault] = "conform-boxes"
	}
	eachIsCaught(t, func(fault faulty) lemma.Core { return lemma.Core{Boxes: fault.boxes, Good: fault.good} }, byFault)
}
