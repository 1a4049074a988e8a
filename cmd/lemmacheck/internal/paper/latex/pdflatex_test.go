//go:build integration

package latex_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestIntegrationPdflatexGivesTheSameNumbers(t *testing.T) {
	for _, text := range numbered {
		path := text.write(t, before)
		run := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-draftmode", "main.tex")
		run.Dir = filepath.Dir(path)
		if out, err := run.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		aux, err := os.ReadFile(filepath.Join(run.Dir, "main.aux"))
		must(t, err)
		withoutBraces := strings.NewReplacer("{{{", "{{").Replace(string(aux))
		for _, s := range text.read(t, before).Statements {
			if !strings.Contains(withoutBraces, `\newlabel{`+s.Label+`}{{`+s.Number+`}`) {
				t.Errorf("%s does not have the number %s in\n%s", s.Label, s.Number, aux)
			}
		}
	}
}
