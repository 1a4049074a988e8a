package report

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/drawing"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

type markdown struct{ bytes.Buffer }

func (r *Report) markdown() ([]byte, error) {
	var m markdown
	err := r.write(&m)
	return m.text(), err
}

func (m *markdown) text() []byte { return append(bytes.TrimSpace(m.Bytes()), '\n') }

func (m *markdown) heading(level int, text string) {
	fmt.Fprintf(m, "%s %s\n\n", strings.Repeat("#", level), typeset.Markdown(text))
}

func (m *markdown) paragraph(text string) {
	fmt.Fprintf(m, "%s\n\n", typeset.Markdown(strings.TrimSpace(text)))
}

func (m *markdown) statement(label, source string) {
	fmt.Fprintf(m, "> **%s.** %s\n\n", typeset.Markdown(label), typeset.Markdown(typeset.Plain(source)))
}

func (m *markdown) table(rows [][]string) {
	for i, row := range rows {
		for _, cell := range row {
			fmt.Fprintf(m, "| %s ", typeset.Markdown(cell))
		}
		if m.WriteString("|\n"); i == 0 {
			m.WriteString(strings.Repeat("| --- ", len(row)) + "|\n")
		}
	}
	m.WriteString("\n")
}

func (m *markdown) facts(list []story.Fact) {
	for _, f := range list {
		fmt.Fprintf(m, "- %s: %s\n", typeset.Markdown(f.Label), typeset.Markdown(f.Text))
	}
	m.WriteString("\n")
}

// command is one line that starts with a word, so it cannot close the fence.
func (m *markdown) command(line string) {
	fmt.Fprintf(m, "```sh\n%s\n```\n\n", typeset.Printable(line))
}

// figure is left to the HTML and LaTeX reports; the facts list f.
func (*markdown) figure(drawing.Figure) {}
