package input

import (
	"bytes"
	"errors"
	"fmt"
)

// A reader reads every form that is made of numbers in plain text. It overwrites
// what is not a value with spaces, so that line numbers stay right.
type reader struct {
	Options
	text  []byte
	notes []string
	clues clues

	values  []uint64
	offsets []uint32 // of each value in text
	gaps    []gap    // before each value
	rowEnds []uint32
}

// clues are what the text around the values says of them.
type clues struct {
	size          uint64 // the number of values that is declared, or 0
	fromOne       bool   // it was written by a language that counts from 1
	oneList       bool   // it is a vector that was printed on several lines
	hexTitle      string // a title that could also be hexadecimal values
	numberedTitle string // the last title that has two or more numbers
	bracketed     bool   // the first value is inside brackets
	cycleLike     bool   // it begins with a parenthesis that nothing calls
	bareHex       bool   // some value has a letter and no prefix
}

const maxNotes = 8

func (r *reader) note(format string, args ...any) {
	if len(r.notes) < maxNotes {
		r.notes = append(r.notes, fmt.Sprintf(format, args...))
	}
}

func (r *reader) lineAt(offset int) int { return 1 + bytes.Count(r.text[:offset], []byte("\n")) }

func (r *reader) errorAt(offset int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", r.lineAt(offset), fmt.Errorf(format, args...))
}

// errorOf reports a problem with the i-th value.
func (r *reader) errorOf(i int, format string, args ...any) error {
	return r.errorAt(int(r.offsets[i]), format, args...)
}

func blank(text []byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = ' '
		}
	}
}

// lookahead bounds what is searched for titles and declarations, so that a long
// file passes through no regular expression.
const lookahead = 4096

func head(text []byte) []byte { return text[:min(len(text), lookahead)] }

func tail(text []byte) []byte { return text[max(0, len(text)-lookahead):] }

func firstLine(text []byte) []byte {
	line, _, _ := bytes.Cut(text, []byte("\n"))
	return line
}

func (r *reader) read() (reading, error) {
	got, err := r.readForm()
	got.notes = append(r.notes, got.notes...)
	return got, err
}

// readForm finds where the values begin, and hands them to the reader of their form.
func (r *reader) readForm() (reading, error) {
	if err := r.blankLabels(); err != nil {
		return reading{}, err
	}
	comment, err := r.blankComments()
	if err != nil {
		return reading{}, err
	}
	if r.text, err = recordsAsTable(r.text); err != nil {
		return reading{}, err
	}
	if err := r.blankPrinting(); err != nil {
		return reading{}, err
	}
	r.stripDecoration()
	start, header := r.blankTitles()
	if start == len(r.text) {
		if r.clues.numberedTitle != "" {
			return reading{}, fmt.Errorf("each line has words, so none is read as values; keep only the numbers of lines such as %.40q", r.clues.numberedTitle)
		}
		if header != "" {
			return reading{}, fmt.Errorf("%w, only words such as %.40q", errEmpty, header)
		}
		return reading{}, errEmpty
	}
	r.clues.cycleLike = bytes.HasPrefix(bytes.TrimSpace(head(r.text[start:])), []byte("("))
	if header == "" && namesX(cellsOf(comment)) {
		header = comment
	}
	if lines, ok := r.labelledLines(start); ok {
		return r.fromLabelledLines(lines)
	}
	switch open := r.listStart(start); {
	case equation.Match(head(r.text[start:])):
		err = r.equationsToArrows(start)
	case open >= 0:
		err = r.unwrap(start, open)
	default:
		r.blankLabel(start)
		if t, ok := r.tableAt(start, header); ok {
			return r.fromTable(t)
		}
	}
	if err != nil {
		return reading{}, err
	}
	if err := r.scan(); err != nil {
		return r.fromTableWithRemarks(start, err)
	}
	return r.fromValues(cellsOf(header))
}

func (r *reader) fromValues(header []string) (reading, error) {
	count := uint64(len(r.values))
	switch size := r.clues.size; {
	case count == 0:
		return reading{}, errEmpty
	case size > 0 && count != size && count != 2*size: // an entry may be a pair
		return reading{}, fmt.Errorf("%d values are declared, but %d are here", size, count)
	case r.hasGap(arrow):
		got, err := r.fromArrows()
		return got, errors.Join(err, r.refuseLayout("arrows"))
	}
	return r.fromRows(header)
}
