package report

// A failing line is quoted as a formula, whose words the reader of a review does not have.

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// notation explains those of each failure that the page quotes.
func (p *review) notation() (sentences []string) {
	for _, r := range p.where(isRefuted) {
		sentences = append(sentences, p.notationOf(&r.Result)...)
	}
	for _, r := range p.where(hasFalseLine) {
		sentences = append(sentences, p.notationOf(&r.BrokenSteps()[0])...)
	}
	return p.entries(distinct.Of(sentences))
}

var wordOfFormula = regexp.MustCompile(`\w+`)

func (p *review) notationOf(line *runner.Result) (sentences []string) {
	formula := p.formulas[line.Name]
	if formula == nil {
		return nil
	}
	shown := wordOfFormula.FindAllString(needed(line.Counterexample), -1)
	for part := range formula.All() {
		if w := part.Word; len(w.DefinedAt) > 0 && slices.Contains(shown, w.Name) {
			sentences = append(sentences, withParameters(w)+": "+w.Help+".")
		}
	}
	return sentences
}

func withParameters(w *tree.Word) string {
	var names []string
	for _, parameter := range w.Takes {
		names = append(names, parameter.Name)
	}
	if names == nil {
		return w.Name
	}
	return w.Name + "(" + strings.Join(names, ", ") + ")"
}
