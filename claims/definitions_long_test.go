//go:build integration

package claims_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// changedDefinitions has what each breaks, by an argument that was made before it was run: Lemma 4,
// Lemma 5, and the bound on the protected vertices in Lemma 7.
var changedDefinitions = [][2]string{
	{"protected(i) = 2^(i+1) - 1", ""},                       // a walk of 2^(i+1) steps has the next type, and cannot find that box full
	{"protected(i) = 2^(i+1) - 2", "4"},                      // B_0 protects nothing
	{"protected(i) = 3 * 2^i/2", "4"},                        // the guest fits on a path of the same type
	{"protected(i) = 5 * 2^i/4", "45"},                       // below 4/3, skipped roots outweigh the fillers
	{"protected(i) = 2^(i+1) - 3 * floor(i/10)", "4"},        // a path of 2046 edges
	{"protected(i) = 2^(i+1) - 2 * min(1, floor(i/6))", "4"}, // a full B_7, at t = 127·128
	{"protected(i) = min(2^(i+1), 100)", "45"},               // past 100 steps, any root may be skipped
	{"protected(i) = min(2^(i+1), t)", ""},                   // no walk is longer than t
	{"protected(i) = min(2^(i+1), t/2)", "45"},               // one skipped root, then a walk just past a cap
	{"protected(i) = 2^(i+1) + i", ""},                       // the sum gains 2t, for which it has room
	{"protected(i) = 2^(i+2)", "7"},                          // the leading term doubles
	{"protected(i) = 2^(i+1) * (i + 1)", "7"},
	{"protected(i) = 2^(i+1) - 2^i * floor(log(n)/40)", "45"}, // it is the G of protect=1 from n = 2^40 on
	{"room(i) = t/2^(i+1)", "45"},                             // half of the positions are in no box
	{"room(i) = max(1, t/2^i - 3)", "45"},
	{"room(i) = 2 * t/2^i", "7"},                          // the leading term doubles
	{"room(i) = t/2^(i + min(1, floor(i/8)))", "45"},      // from scale 8 on, half the budget fills a box
	{"walker_cap(i) = 2^i + 3 * min(1, floor(i/5))", "5"}, // 35 is more than twice 17
	{"walker_cap(i) = ceil((3/2)^i) + i", ""},             // no cap is twice the one before
	{"walker_cap(i) = 2^i * (1 + floor(i/9))", "5"},       // 1024 follows 256
}

func TestIntegrationEachChangedDefinitionBreaksWhatItShould(t *testing.T) {
	for _, row := range changedDefinitions {
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			for number, name := range map[string]string{"4": "exploration", "5": "domination", "7": "protected-size"} {
				c := claimtest.Defining(t, claimtest.Claim(t, name), row[0])
				if number == "7" {
					c = claimtest.Quick(c) // its listed cases have every budget that matters
				}
				r := claimtest.Check(t, runner.Options{Engine: runner.Random, Seed: 1, Unshrunk: true}, c)
				if breaks := strings.Contains(row[1], number); breaks && r.Verdict != lemma.Refuted || !breaks && r.Verdict != lemma.Supported {
					t.Errorf("%s is %s", name, r.Verdict)
				}
			}
		})
	}
}
