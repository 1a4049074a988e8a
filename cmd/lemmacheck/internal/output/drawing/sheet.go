package drawing

// A drawing that stands alone: the function, and below it the boxes and the timeline.

import (
	_ "embed"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

// Style colours the classes of [Component.SVG], by variables that its page sets.
//
//go:embed graph.css
var Style string

const sheetRounds = 40

// captions are the lines between the function and the timeline.
func captions(s *story.Story, fig Figure) (lines []string) {
	lines = []string{"An arrow runs from v to f(v)."}
	if len(s.Roots) > 0 {
		lines[0] += " Roots have a thick ring, and the vertices that they protect are shaded."
	}
	if fig.Caption != "" {
		lines = append(lines, fig.Caption)
	}
	if len(s.Roots) == 0 {
		return lines
	}
	lines = append(lines, fmt.Sprintf("t = %d, and the roots are %s.", len(s.Roots), s.List(s.Roots)))
	for _, fact := range s.BoxFacts() {
		lines = append(lines, map[string]string{"G": "G ", "boxes": "The boxes are "}[fact.Label]+fact.Text+".")
	}
	return append(lines, "Row k is round k of an isolated epoch. A step in parentheses is a lookup in the memory.", s.Ending())
}

func timeline(s *story.Story) (rows [][]string) {
	if tl := s.Timeline(sheetRounds); tl != nil {
		for _, row := range tl.Text() {
			rows = append(rows, row[:len(row)-1]) // it has no deadline
		}
	}
	return rows
}

// Sizes in pixels.
const sheetWidth, sheetMargin, lineHeight, letterWidth = 900.0, 12.0, 19.0, 7.6

// SheetSVG returns a whole SVG file.
func SheetSVG(s *story.Story) string {
	var body strings.Builder
	fig := Counterexample(s)
	x, y, rowHeight, right := sheetMargin, sheetMargin, 0.0, 0.0
	for _, c := range fig.Components {
		if x > sheetMargin && x+real(c.size) > sheetWidth {
			x, y, rowHeight = sheetMargin, y+rowHeight, 0
		}
		fmt.Fprintf(&body, "<g class=\"graph\" transform=\"translate(%.0f,%.0f)\">%s</g>\n", x, y, c.shapes())
		x, rowHeight = x+real(c.size), max(rowHeight, imag(c.size))
		right = max(right, x)
	}
	y += rowHeight
	write := func(x float64, class, text string) {
		fmt.Fprintf(&body, "<text class=%q x=\"%.0f\" y=\"%.0f\">%s</text>\n", class, x, y, svgScripts(text))
		right = max(right, x+textWidth(text))
	}
	for _, caption := range captions(s, fig) {
		for _, line := range broken(caption, sheetWidth) {
			y += lineHeight
			write(sheetMargin, "caption", line)
		}
	}
	rows := timeline(s)
	y += lineHeight / 2
	lefts := columnLefts(rows)
	for i, row := range rows {
		y += lineHeight
		for k, cell := range row {
			write(lefts[k], map[bool]string{true: "head", false: "move"}[i == 0 || k == 0], cell)
		}
	}
	return fmt.Sprintf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0[1]f %.0[2]f\">\n"+
		"<style>%s</style>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%s</svg>\n", right+sheetMargin, y+sheetMargin, resolved(Style), &body)
}

// resolved puts in the colours, since few programs besides browsers know CSS variables.
func resolved(style string) string {
	return strings.NewReplacer("var(--ink)", "#1b1f24", "var(--paper)", "#fff", "var(--quiet)", "#5b6470", "var(--link)", "#0b5cad",
		"var(--bad)", "#b3151b", "var(--protected)", "#fff0b8").Replace(style) + "text { font-family: sans-serif; font-size: 13px; }\n.head { font-weight: bold; }\n"
}

func textWidth(text string) float64 { return letterWidth * float64(utf8.RuneCountInString(text)) }

func broken(text string, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && textWidth(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

func columnLefts(rows [][]string) (lefts []float64) {
	const gap = 18
	for k, x := 0, sheetMargin; len(rows) > 0 && k < len(rows[0]); k++ {
		lefts = append(lefts, x)
		for _, row := range rows {
			x = max(x, lefts[k]+textWidth(row[k])+gap)
		}
	}
	return lefts
}

func svgScripts(text string) string {
	return strings.NewReplacer("<sub>", `<tspan baseline-shift="sub" font-size="9">`, "</sub>", "</tspan>").Replace(string(typeset.Scripts(text)))
}

// Inside a document LaTeX has made \@nodocument mean \relax.
const tikzOpening = `% Written by lemmacheck. Compile it alone, or \input it in a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\lemmacheckend{}
\else
  \documentclass{article}\usepackage[margin=1cm]{geometry}\usepackage{tikz}\pagestyle{empty}
  \def\lemmacheckend{\end{document}}\begin{document}
\fi
`

// SheetTikZ returns a LaTeX file.
func SheetTikZ(s *story.Story) string {
	var b strings.Builder
	fig := Counterexample(s)
	b.WriteString(tikzOpening + fig.TikZ())
	fmt.Fprintf(&b, "\\noindent %s\n\n", typeset.LaTeXScripts(strings.Join(captions(s, fig), " ")))
	if rows := timeline(s); rows != nil {
		b.WriteString("\\begin{center}\\scriptsize\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n")
		fmt.Fprintf(&b, "\\begin{tabular}{%s}\n", strings.Repeat("r", len(rows[0])))
		for i, row := range rows {
			for k, cell := range row {
				row[k] = typeset.LaTeXScripts(cell)
			}
			if b.WriteString(strings.Join(row, " & ") + " \\\\\n"); i == 0 {
				b.WriteString("\\hline\n")
			}
		}
		b.WriteString("\\end{tabular}}\n\\end{center}\n")
	}
	return b.String() + "\\lemmacheckend\n"
}
