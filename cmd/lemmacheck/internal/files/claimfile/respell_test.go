package claimfile

import "testing"

func TestASavedFormulaKeepsTheReadingThatItHad(t *testing.T) {
	for saved, want := range map[string]string{
		`\log{n}^2 <= n`:                       `\log(n)^2 <= n`,
		`\log_{3}{\frac{n}{2}}^2 < max(1,000)`: `\log_{3}(\frac{n}{2})^2 < max(1, 000)`,
		`\log{n} < max(1,2)`:                   `\log{n} < max(1,2)`,
	} {
		if got := (Spec{Name: "saved", Definition: &Definition{Formula: saved}}).named().Formula; got != want || !parses(got, nil) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
