//go:build integration

package claims_test

import "testing"

func TestIntegrationWhereChangedProofsBreak(t *testing.T) {
	for claim, want := range map[string]string{
		"domination factor=1.999": "cap-is-close", "domination cap-base=3": "cap-is-close", "domination cap-base=3 factor=3": "",
		"good-event-sharp divisor=13": "one-tenth", "good-event-sharp divisor=100": "", "exploration protect=1": "next-root-unseen",
		"epochs factor=7": "first-long-epoch",
	} {
		breaksAt(t, claim, want)
	}
}
