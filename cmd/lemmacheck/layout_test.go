package main

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

const module = "github.com/lemmacheck/lemmacheck/"

// layers is the table of docs/contributing.md, from the top.
var layers = []string{
	"cmd/lemmacheck", "cmd/lemmacheck/internal", "codegen", "claims", "claims/runner", "claims/term",
	"claims/lemma", "claims/number", "exhaustive", "generators", "core", "internal",
}

// layerOf returns the place of the deepest folder of the table that has the package, or -1.
func layerOf(path string) int {
	layer := -1
	for i, folder := range layers {
		isInside := strings.HasPrefix(path+"/", module+folder+"/")
		if isInside && (layer < 0 || len(folder) > len(layers[layer])) {
			layer = i
		}
	}
	return layer
}

var onlyForTheCommand = regexp.MustCompile(`spf13/(cobra|pflag)|gonum.org/v1/plot`)

func mayImport(from, to string) bool {
	if !strings.HasPrefix(to, module) {
		return strings.HasPrefix(from, module+"cmd/") || !onlyForTheCommand.MatchString(to)
	}
	return layerOf(from) >= 0 && layerOf(from) <= layerOf(to)
}

func TestImportsPointDown(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		if layerOf(paths[0]) < 0 {
			t.Errorf("%s has no place in the layout", paths[0])
		}
		for _, imported := range paths[1:] {
			if !mayImport(paths[0], imported) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}

func TestAnImportThatPointsUpIsNoticed(t *testing.T) {
	for from, to := range map[string]string{
		"internal/lang/tree":          module + "claims/number",
		"claims/term/internal/words":  module + "claims/runner",
		"claims/runner":               module + "claims/internal/pairing",
		"cmd/lemmacheck/internal/cli": module + "cmd/lemmacheck/command",
		"codegen":                     "github.com/spf13/cobra",
		"elsewhere":                   module + "core/graph",
	} {
		if mayImport(module+from, to) {
			t.Errorf("%s may import %s", from, to)
		}
	}
}
