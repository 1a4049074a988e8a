// Package screen writes tables and paragraphs that fit a terminal, and shows that a command
// is at work while it has nothing to print.
package screen

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
	"golang.org/x/term"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

// Screen is where text goes.
type Screen struct {
	io.Writer
	// Width is the number of columns, or 0 for no limit.
	Width int
	// HasColour is set if ANSI colours may be used.
	HasColour bool
}

const narrowest = 40

// Like returns a screen that writes to w, and has the width and the colours of what that leads to.
func Like(device, w io.Writer) Screen {
	s := Screen{Writer: w}
	if fd, ok := terminalOf(device); ok {
		s.Width, _, _ = term.GetSize(fd) // it stays 0 if the terminal does not say
		s.HasColour = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	}
	if columns, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && s.Width == 0 {
		s.Width = columns
	}
	if s.Width != 0 {
		s.Width = max(s.Width, narrowest)
	}
	return s
}

func terminalOf(w io.Writer) (fd int, ok bool) {
	file, isFile := w.(*os.File)
	if !isFile {
		return 0, false
	}
	return int(file.Fd()), term.IsTerminal(int(file.Fd()))
}

// Colour is an ANSI code.
type Colour string

// The colours. The zero value is the terminal's own.
const (
	Red     Colour = "31"
	Green   Colour = "32"
	Yellow  Colour = "33"
	Magenta Colour = "35"
	Cyan    Colour = "36"
	Bold    Colour = "1"
)

// Cell is a piece of text that may be wrapped.
type Cell struct {
	Text   string
	Colour Colour
}

// Plain makes cells of texts.
func Plain(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Paragraph writes text, and leaves out one that is empty.
func (s Screen) Paragraph(indent, text string) { s.Coloured(indent, Cell{Text: text}) }

// Coloured is Paragraph in a colour.
func (s Screen) Coloured(indent string, c Cell) {
	if c.Text != "" {
		s.Cells(indent, [][]Cell{{c}})
	}
}

// Heading writes an empty line, and text in bold.
func (s Screen) Heading(text string) {
	fmt.Fprintln(s)
	s.Coloured("", Cell{text, Bold})
}

// Table writes rows of plain text.
func (s Screen) Table(indent string, rows [][]string) {
	cells := make([][]Cell, len(rows))
	for i, row := range rows {
		cells[i] = Plain(row...)
	}
	s.Cells(indent, cells)
}

// Unwrapped returns the screen for what must stay on its line, such as a command to copy.
func (s Screen) Unwrapped() Screen {
	s.Width = 0
	return s
}

const gap = "  "

// Cells writes aligned rows. Where they are too wide, the widest columns are wrapped.
func (s Screen) Cells(indent string, rows [][]Cell) {
	widths := s.columnWidths(indent, rows)
	for _, row := range rows {
		lines, height := make([][]string, len(row)), 1
		for i, c := range row {
			lines[i] = wrap(typeset.Printable(c.Text), widths[i])
			height = max(height, len(lines[i]))
		}
		for k := range height {
			line := indent
			for i, c := range row {
				var text string
				if k < len(lines[i]) {
					text = lines[i][k]
				}
				line += s.paint(text, c.Colour) + strings.Repeat(" ", max(0, widths[i]-width(text))) + gap
			}
			fmt.Fprintln(s, strings.TrimRight(line, " "))
		}
	}
}

// narrow has signs such as ≤ take one column, whatever the locale.
var narrow = &runewidth.Condition{}

func width(text string) int { return narrow.StringWidth(text) }

func (s Screen) paint(text string, c Colour) string {
	if !s.HasColour || c == "" || text == "" {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

func (s Screen) columnWidths(indent string, rows [][]Cell) (widths []int) {
	for _, row := range rows {
		for i, c := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], width(typeset.Printable(c.Text)))
		}
	}
	excess := len(indent) + len(gap)*(len(widths)-1) - s.Width
	for _, w := range widths {
		excess += w
	}
	const leastColumn = 4
	for ; s.Width > 0 && excess > 0 && slices.Max(widths) > leastColumn; excess-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	return widths
}

// wrap breaks text at spaces, and inside a word only if that is longer than a line.
func wrap(text string, limit int) (lines []string) {
	for {
		fitting := narrow.Truncate(text[:min(len(text), maxBytesPerColumn*(limit+1))], limit, "")
		if len(fitting) == len(text) || fitting == "" {
			return append(lines, text)
		}
		end := len(fitting)
		if space := lastBreak(text[:end+1], text[end+1:]); space > 0 {
			end = space
		} else if slash := strings.LastIndexByte(fitting, '/'); slash > 0 {
			end = slash + 1
		} else if mark := strings.LastIndexAny(fitting, ",-"); mark > 0 {
			end = mark + 1
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
		if text == "" {
			return lines
		}
	}
}

// lastBreak returns the last space of a line, or -1. It keeps n = 16 together if it can.
func lastBreak(line, rest string) int {
	last, text := strings.LastIndexByte(line, ' '), line+rest[:min(len(rest), utf8.UTFMax)]
	for space := last; space > 0; space = strings.LastIndexByte(line[:space], ' ') {
		before, _ := utf8.DecodeLastRuneInString(text[:space])
		after, _ := utf8.DecodeRuneInString(text[space+1:])
		if !strings.ContainsAny(string([]rune{before, after}), "=≤≥<>") {
			return space
		}
	}
	return last
}

// maxBytesPerColumn allows for a letter with its accents.
const maxBytesPerColumn = 16
