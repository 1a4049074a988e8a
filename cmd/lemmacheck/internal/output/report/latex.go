package report

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/drawing"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

type latex struct{ bytes.Buffer }

// The body uses no macro of its own, so that any part can be pasted elsewhere.
const latexPreamble = `% Written by lemmacheck. To paste a part, load tikz, array and longtable.
\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\sloppy
\begin{document}

`

func (r *Report) latex() ([]byte, error) {
	var l latex
	l.WriteString(latexPreamble)
	err := r.write(&l)
	l.WriteString("\\end{document}\n")
	return l.Bytes(), err
}

func (l *latex) heading(level int, text string) {
	fmt.Fprintf(l, "\\%ssection*{%s}\n\n", strings.Repeat("sub", level-1), typeset.LaTeXText(text))
}

func (l *latex) paragraph(text string) { fmt.Fprintf(l, "%s\n\n", typeset.LaTeXScripts(text)) }

func (l *latex) statement(label, source string) {
	fmt.Fprintf(l, "\\begin{quote}\n\\textbf{%s.} %s\n\\end{quote}\n\n", typeset.LaTeXText(label), typeset.LaTeX(source))
}

// A column up to narrowColumn characters wide keeps its width when the line is full.
const narrowColumn, wideColumn = 14, 40

// columnWidths gives each column its longest text, and past wideColumn less and less of it.
func columnWidths(rows [][]string) (widths []float64, narrow, wide float64) {
	widths = make([]float64, len(rows[0]))
	for i := range widths {
		for _, row := range rows {
			length := float64(utf8.RuneCountInString(row[i]) + 3)
			widths[i] = max(widths[i], min(length, wideColumn+3*math.Sqrt(max(0, length-wideColumn))))
		}
		narrow, wide = narrow+min(widths[i], narrowColumn), wide+max(0, widths[i]-narrowColumn)
	}
	return widths, narrow, wide
}

// table shares the line among the columns by their longest texts.
func (l *latex) table(rows [][]string) {
	widths, narrow, wide := columnWidths(rows)
	size, perLine := `\footnotesize`, 100.0
	if narrow+wide > 125 {
		size, perLine = `\scriptsize`, 125
	}
	if narrow+wide > perLine && wide > 0 {
		kept := max(0.1, (perLine-narrow)/wide)
		for i, width := range widths {
			widths[i] = min(width, narrowColumn) + kept*max(0, width-narrowColumn)
		}
		wide *= kept
	}
	total := narrow + wide
	l.WriteString("{" + size + "\\setlength{\\tabcolsep}{3pt}\n\\begin{longtable}{")
	for _, width := range widths {
		fmt.Fprintf(l, ">{\\raggedright\\arraybackslash}p{\\dimexpr %.3f\\linewidth-6pt\\relax}", 0.99*width/max(total, perLine))
	}
	l.WriteString("}\n\\hline\n")
	for i, row := range rows {
		texts := make([]string, len(row))
		for j, cell := range row {
			texts[j] = strings.ReplaceAll(typeset.LaTeXScripts(cell), `\ensuremath{\to}`, `\ensuremath{\to}\allowbreak{}`)
		}
		l.WriteString(strings.Join(texts, " & ") + " \\\\\n")
		if i == 0 {
			l.WriteString("\\hline\\endhead\n")
		} else if row[len(row)-1] == "deadline" || i == len(rows)-1 {
			l.WriteString("\\hline\n")
		}
	}
	l.WriteString("\\end{longtable}}\n\n")
}

func (l *latex) facts(list []story.Fact) {
	if len(list) == 0 {
		return // LaTeX refuses an empty list
	}
	l.WriteString("\\begin{description}\\setlength{\\itemsep}{0pt}\\setlength{\\parskip}{0pt}\n")
	for _, f := range list {
		fmt.Fprintf(l, "\\item[{%s:}] %s\n", typeset.LaTeXText(f.Label), typeset.LaTeXScripts(f.Text))
	}
	l.WriteString("\\end{description}\n\n")
}

func (l *latex) command(line string) {
	fmt.Fprintf(l, "{\\raggedright\\small\\texttt{%s}\\par}\n\n", strings.ReplaceAll(typeset.LaTeXText(line), "/", "/\\allowbreak{}"))
}

func (l *latex) figure(fig drawing.Figure) {
	if len(fig.Components) == 0 {
		return
	}
	l.WriteString(fig.TikZ())
	l.paragraph(figureKey + " " + fig.Caption)
}
