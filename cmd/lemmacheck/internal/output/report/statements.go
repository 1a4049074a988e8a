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
		rows = append(rows, []string{cmp.Or(s.Name, "-"), cmp.Or(s.Label, "(none)"), string(s.State), where, claimsOf(s)})
	}
	w.Table("", rows)
	var counts []string
	for _, state := range paper.States {
		if k := c.Count(state); k > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", k, state))
		}
	}
	fmt.Fprintf(w, "\nOf %s: %s.\n", plural(len(c.Statements), "statement"), cmp.Or(strings.Join(counts, ", "), "none"))
	for _, s := range c.Statements {
		if s.State.IsStale() {
			w.Paragraph("", changeTo(s))
		}
	}
	changed := c.Count(paper.StatementChanged)+c.Count(paper.ProofChanged)+c.Count(paper.DefinitionChanged) > 0
	switch {
	case changed && own:
		w.Paragraph("", "Make each claim of a changed statement say what the paper now says, and then give --accept.")
	case changed:
		w.Paragraph("", "The built-in claims were written against the published text, so their verdicts may not hold for this one.")
	}
	if c.Count(paper.Missing) > 0 {
		w.Paragraph("", "Nothing in the paper has the label of a missing row. Correct the label, or remove its claims.")
	}
}

// changeTo says what has changed, and what rests on that.
func changeTo(s *paper.Row) string {
	subject := nameOf(s.Name, s.Label)
	switch s.State {
	case paper.Missing:
		subject = "The label " + s.Label + " is gone."
	case paper.ProofChanged:
		subject = "The proof of " + subject + " has changed."
	default:
		subject += " has changed."
	}
	if len(s.Words) > 0 {
		subject += " It defines " + strings.Join(s.Words, ", ") + "."
	}
	var dependents []string
	for _, d := range s.Affects {
		dependents = append(dependents, nameOf(d.Name, d.Label))
	}
	if dependents == nil {
		return subject + " Nothing else is known to rest on it."
	}
	return subject + " On it rest: " + strings.Join(dependents, ", ") + "."
}

// nameOf adds the label to a name that has no number.
func nameOf(name, label string) string {
	if label == "" || strings.Contains(name, " ") {
		return name
	}
	return name + " " + label
}

// claimsOf marks those that are up to date, where others are not.
func claimsOf(s *paper.Row) string {
	if s.IsOnlyUsed && !s.State.IsStale() {
		return "defines words of " + plural(len(s.Claims), "claim")
	}
	names := slices.Clone(s.Claims)
	for i, name := range names {
		if len(s.Stale) > 0 && !slices.Contains(s.Stale, name) {
			names[i] += " (same)"
		}
	}
	return cmp.Or(strings.Join(names, ", "), "-")
}
