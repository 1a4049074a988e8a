//go:build integration

package cli_test

// The examples of the docs are run. In a block marked console, a line that starts with "$ " is
// a command, and the lines after it are what it prints; … stands for any text. A block marked
// with title="NAME" is saved as that file first. Each page has a folder of its own.

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var codeBlock = regexp.MustCompile("(?ms)^```(\\w+)(?: title=\"([\\w.]+)\")?\n(.*?)^```$")

func TestIntegrationTheExamplesOfTheDocs(t *testing.T) {
	root, err := filepath.Abs("../../../..")
	must(t, err)
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	must(t, err)
	commands := 0
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(page)
		must(t, err)
		dir := filepath.Join(t.TempDir(), "work")
		must(t, os.Mkdir(dir, 0o777))
		must(t, os.Symlink(root, filepath.Join(dir, "..", "lemmacheck")))
		for _, block := range codeBlock.FindAllStringSubmatch(string(text), -1) {
			if name := block[2]; name != "" {
				must(t, os.WriteFile(filepath.Join(dir, name), []byte(block[3]), 0o666))
			}
			if block[1] != "console" {
				continue
			}
			for _, example := range strings.Split("\n"+strings.TrimSpace(block[3]), "\n$ ")[1:] {
				command, want, _ := strings.Cut(example, "\n")
				cmd := exec.CommandContext(t.Context(), "bash", "-c", command)
				cmd.Dir, cmd.Env = dir, append(os.Environ(), "COLUMNS=")
				got, _ := cmd.CombinedOutput() // a refutation has the exit status 1
				if commands++; !printsLike(want).MatchString(strings.TrimSpace(string(got)) + "\n") {
					t.Errorf("%s: %s prints\n%s\nbut the page has\n%s", filepath.Base(page), command, got, want)
				}
			}
		}
	}
	if commands == 0 {
		t.Error("no example was found")
	}
}

func printsLike(shown string) *regexp.Regexp {
	pattern := `\A`
	for line := range strings.SplitSeq(strings.TrimSpace(shown), "\n") {
		if strings.TrimSpace(line) == "…" {
			pattern += `(?:.*\n)*`
		} else {
			pattern += strings.ReplaceAll(regexp.QuoteMeta(line), "…", ".*") + `\n`
		}
	}
	return regexp.MustCompile(pattern + `\z`)
}
