package words_test

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

//go:generate go test . -run TestTheManualHasEachWord -update

var update = flag.Bool("update", false, "write the table of names into the manual")

const manualPath = "../../../../docs/formulas.md"

var tableOfNames = regexp.MustCompile(`(?m)^\| About \| Name \| Meaning \|\n(\|.*\n)*`)

func usage(w *tree.Word) string {
	if len(w.Takes) == 0 {
		return w.Name
	}
	var parameters []string
	for _, p := range w.Takes {
		parameters = append(parameters, p.Name)
	}
	return w.Name + "(" + strings.Join(parameters, ", ") + ")"
}

func row(group string, w *tree.Word) string {
	written := "`" + usage(w) + "`"
	if w.TakesBudget {
		written += ", `" + w.Name + "(s)`"
	}
	return strings.ReplaceAll(fmt.Sprintf("| %s | %s | %s |\n", group, written, w.Help), "|  |", "| |")
}

func TestTheManualHasEachWord(t *testing.T) {
	table, inTable := "| About | Name | Meaning |\n| --- | --- | --- |\n", map[string]bool{}
	for _, group := range words.Notions() {
		for _, w := range group.Words {
			table += row(group.Title, w)
			group.Title, inTable[w.Name] = "", true
		}
	}
	text, err := os.ReadFile(manualPath)
	if err == nil && *update {
		text = tableOfNames.ReplaceAllLiteral(text, []byte(table))
		err = os.WriteFile(manualPath, text, 0o666)
	}
	if err != nil {
		t.Fatal(err)
	}
	if got := tableOfNames.Find(text); string(got) != table {
		t.Errorf("the table of names is out of date, so run go generate:\n%s", cmp.Diff(string(got), table))
	}
	for _, name := range words.Vocabulary().Functions() {
		if !inTable[name] && !regexp.MustCompile("`"+name+"[`(]").Match(text) {
			t.Errorf("the manual lacks the operator %s", name)
		}
	}
}

func TestEachWordButTheSizesHasTheLabelThatDefinesIt(t *testing.T) {
	for _, group := range words.Notions() {
		for _, w := range group.Words {
			if isSize := w.Op == tree.N || w.Op == tree.T || w.Op == tree.Vertices; isSize != (w.DefinedAt == nil) {
				t.Errorf("%s is defined at %q", w.Name, w.DefinedAt)
			}
		}
	}
}
