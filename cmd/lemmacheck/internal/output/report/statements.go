package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper"
)

// Statements writes a paper's statements with their states. Own says whether the claims are
// those of a user's files.
func Statements(w screen.Screen, c *paper.Comparison, own bool) {
	rows := [][]string{{"Statement", "Label", "State", "Where", "Claims"}}
	for _, s := range c.Statements {
		where := "-"
		if s.State != paper.Missing {
			where = fmt.Sprintf("%s:%d", s.File, s.Line)
		}
		rows = append(rows, []string{cmp.Or(s.Kind, "-"), cmp.Or(s.Label, "(none)"), string(s.State), where, claimsOf(s)})
	}
	w.Table("", rows)
	var counts []string
	for _, state := range paper.States {
		if k := c.Count(state); k > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", k, state))
		}
	}
	fmt.Fprintf(w, "\nOf %s: %s.\n", plural(len(c.Statements), "statement"), cmp.Or(strings.Join(counts, ", "), "none"))
	changed := c.Count(paper.StatementChanged)+c.Count(paper.ProofChanged) > 0
	switch {
	case changed && own:
		w.Paragraph("", "Make each claim of a changed statement say what the paper now says, and then give --accept.")
	case changed:
		w.Paragraph("", "The built-in claims were written against the published text, so their verdicts may not hold for this one.")
	}
	if c.Count(paper.Missing) > 0 {
		w.Paragraph("", "No statement or equation has the label of a missing row. Correct the label, or remove its claims.")
	}
}

// claimsOf marks those that are up to date, where others are not.
func claimsOf(s paper.Row) string {
	names := slices.Clone(s.Claims)
	for i, name := range names {
		if len(s.Stale) > 0 && !slices.Contains(s.Stale, name) {
			names[i] += " (same)"
		}
	}
	return cmp.Or(strings.Join(names, ", "), "-")
}
