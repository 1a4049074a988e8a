package claimfile

import (
	"slices"
	"strings"
	"testing"
)

func TestOnlyTheEditedStepsOfAProofGetTheFullSearch(t *testing.T) {
	var cat Catalogue
	var proof strings.Builder
	if err := cat.Write(&proof, []Spec{{Name: "epochs"}}); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		old, edit string
		want      string
	}{
		{"", "", ""},
		{"rounds <= share * 2 * ", "rounds <= share * 3 * ", "epochs/expected-rounds"},
		{"pr_epoch > 1/2", "pr_epoch > 1/3", "epochs epochs/expected-rounds"},
	} {
		specs, err := parse([]byte(strings.Replace(proof.String(), c.old, c.edit, 1)))
		if err != nil {
			t.Fatal(err)
		}
		claim, err := cat.Claim(specs[0])
		if err != nil {
			t.Fatal(err)
		}
		var full []string
		for _, each := range append(claim.Steps, claim) {
			if !each.IsSearched() {
				full = append(full, each.Name)
			}
		}
		missing := slices.ContainsFunc(strings.Fields(c.want), func(name string) bool { return !slices.Contains(full, name) })
		if missing || slices.Contains(full, "epochs/walkers") || c.old == "" && len(full) > 0 {
			t.Errorf("with %q the full search is for %v", c.edit, full)
		}
	}
}
