package regressions

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// CI also generates the tests again, and compares them.
func TestEveryFalseFormHasItsTest(t *testing.T) {
	files, _ := filepath.Glob("*_test.go")
	var comments string
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		comments += strings.ReplaceAll(string(source), "\n// ", " ")
	}
	for _, c := range claims.Catalogue() {
		var subjects []string
		if c.Expect == lemma.Refuted {
			subjects = append(subjects, c.Name)
		}
		for _, change := range c.Weakenings {
			weakened, err := c.With(change)
			if err != nil {
				t.Fatal(err)
			}
			subjects = append(subjects, c.Name+" ("+weakened.Change().Words()+")")
		}
		for _, subject := range subjects {
			if !strings.Contains(comments, "pins a counterexample to "+subject+".") {
				t.Errorf("%s has no test; run go generate ./...", subject)
			}
		}
	}
}
