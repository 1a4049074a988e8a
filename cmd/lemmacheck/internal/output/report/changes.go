package report

import (
	"cmp"
	"fmt"
	"io"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/rundiff"
)

// The differences between two runs.

func changeSummary(changes []rundiff.Change) string {
	switch worse := rundiff.CountWorse(changes); {
	case len(changes) == 0:
		return "The two runs agree on each verdict and range, and on which lines follow."
	case worse == 0:
		return fmt.Sprintf("Nothing got worse, of %s.", plural(len(changes), "difference"))
	default:
		return fmt.Sprintf("Of %s, %d for the worse.", plural(len(changes), "difference"), worse)
	}
}

// changeTables has what got worse and then the rest, each under its heading.
func changeTables(changes []rundiff.Change, table func(heading string, rows [][]string)) {
	worse := rundiff.CountWorse(changes)
	for i, part := range [][]rundiff.Change{changes[:worse], changes[worse:]} {
		rows := [][]string{{"Claim", "What", "Old", "New"}}
		for _, c := range part {
			what := string(c.Kind)
			if c.Kind == rundiff.Inference {
				what = "whether it follows"
			}
			rows = append(rows, []string{c.Claim, what, cmp.Or(c.Old, "-"), cmp.Or(c.New, "-")})
		}
		if len(part) > 0 {
			table([]string{"Worse", "Not worse"}[i], rows)
		}
	}
}

// ChangesText writes the differences for a terminal.
func ChangesText(w screen.Screen, changes []rundiff.Change) {
	changeTables(changes, func(heading string, rows [][]string) {
		fmt.Fprintln(w, heading)
		w.Table("  ", rows)
		fmt.Fprintln(w)
	})
	w.Paragraph("", changeSummary(changes))
}

// ChangesMarkdown writes them for a pull request.
func ChangesMarkdown(w io.Writer, changes []rundiff.Change) {
	var m markdown
	m.heading(2, "lemmacheck diff")
	m.paragraph(changeSummary(changes))
	changeTables(changes, func(heading string, rows [][]string) {
		m.heading(3, heading)
		m.table(rows)
	})
	fmt.Fprintf(w, "%s", m.text())
}
