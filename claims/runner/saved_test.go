package runner_test

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestProgressCountsOnlyForTheSameMeaning(t *testing.T) {
	t.Parallel()
	o := runner.Options{Engine: runner.Exhaustive, MaxN: 4}
	begin := func(c lemma.Claim) *runner.Runner {
		r, err := runner.NewRunner(o, c)
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	formula, inGo := formulaClaim(t, "image_size <= n"), claimtest.Claim(t, "boxes")
	step, underProtect := claimtest.Claim(t, "good-event-sharp/set-size"), claimtest.Claim(t, "good-event-sharp/set-size protect=3")
	revised, revisedFormula := inGo, formula
	revised.Revision++
	revisedFormula.Revision++
	withoutDigest := func(saved []byte) []byte {
		return regexp.MustCompile(`"digest":"\w+",`).ReplaceAll(saved, nil)
	}
	for name, c := range map[string]struct {
		then, now lemma.Claim
		edit      func([]byte) []byte
		redone    bool
	}{
		"respelled":                   {formula, formulaClaim(t, "image_size ≤ (n)"), bytes.Clone, false},
		"another formula":             {formula, formulaClaim(t, "image_size < n"), bytes.Clone, true},
		"a revised formula":           {formula, revisedFormula, bytes.Clone, true},
		"the same Go":                 {inGo, inGo, bytes.Clone, false},
		"revised Go":                  {inGo, revised, bytes.Clone, true},
		"another core":                {inGo, claimtest.Claim(t, "boxes protect=3"), bytes.Clone, true},
		"an earlier release":          {inGo, inGo, withoutDigest, false},
		"an earlier release, revised": {inGo, revised, withoutDigest, true},
		"another definition":          {claimtest.Defining(t, inGo, "protected(i) = i"), claimtest.Defining(t, inGo, "protected(i) = 2 * i"), bytes.Clone, true},
		"an earlier step":             {step, step, withoutDigest, false},
		"an earlier step that now follows the core": {underProtect, underProtect, withoutDigest, true},
	} {
		r := begin(c.now)
		if err := r.Restore(c.edit(finish(t, begin(c.then)))); err != nil {
			t.Fatal(name, err)
		}
		if redone := len(r.Redone()) > 0; redone != c.redone || r.Results()[0].Complete == redone {
			t.Errorf("%s: redone is %v, and complete is %v", name, redone, r.Results()[0].Complete)
		}
	}
}
