package input

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A table is rows of cells, of which two hold the function.
type table struct {
	start     int // of the first row in the text
	delimiter rune
	header    []string
	firstRow  []string
}

func delimiterOf(line string) rune {
	for _, delimiter := range "\t|;," {
		if strings.ContainsRune(line, delimiter) {
			return delimiter
		}
	}
	return ' '
}

func cellReader(text io.Reader, delimiter rune) *csv.Reader {
	cells := csv.NewReader(text)
	cells.Comma, cells.FieldsPerRecord, cells.LazyQuotes = delimiter, -1, true
	cells.TrimLeadingSpace = delimiter != '\t'
	return cells
}

// trimmed drops spaces, and empty cells at the end.
func trimmed(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func split(line string, delimiter rune) []string {
	cells, _ := cellReader(strings.NewReader(line), delimiter).Read() // an empty line has none
	return trimmed(cells)
}

func cellsOf(line string) []string { return split(line, delimiterOf(line)) }

// tableAt reports whether a title is the header of a table with more in it than
// two columns of numbers.
func (r *reader) tableAt(start int, header string) (t table, ok bool) {
	row, below, _ := strings.Cut(string(head(r.text[start:])), "\n")
	if header == "" || r.Form != "" || !strings.ContainsAny(row, "0123456789") {
		return t, false
	}
	t = table{start: start, delimiter: delimiterOf(header), header: cellsOf(header)}
	if !strings.ContainsRune(row, t.delimiter) || t.delimiter == ' ' && len(strings.Fields(row)) < len(t.header) {
		t.delimiter = delimiterOf(row)
	}
	t.firstRow = split(row, t.delimiter)
	names, cells := len(t.header), len(t.firstRow)
	if names == 0 || cells < 2 || slices.ContainsFunc(t.firstRow[:2], arrows.MatchString) || strings.HasSuffix(t.firstRow[0], ":") {
		return t, false
	}
	secondRow := split(below, t.delimiter)
	if t.delimiter != ' ' && t.delimiter != '|' && len(strings.Split(header, string(t.delimiter))) >= cells {
		for ; names < cells; names++ {
			t.header = append(t.header, "") // the last columns have no names
		}
	}
	// R and pandas print an index with no name above it.
	if cells == names+1 && r.isNumber(t.firstRow[0]) && r.hasIndex(t, secondRow) {
		t.header = append([]string{""}, t.header...)
		names++
	}
	named, bothNamed := namedColumns(t.header)
	switch {
	case r.Columns != nil:
		return t, names == cells || bothNamed || !r.allNumbers(r.Columns)
	case cells == 2 && names <= 2 && r.allNumbers(t.firstRow):
		return t, false
	case bothNamed:
		isSentence := delimiterOf(header) == ' ' && max(named.x, named.fx) >= cells // "f of x"
		return t, !isSentence
	}
	isTitle := delimiterOf(header) != t.delimiter || slices.Contains(t.header, "=")
	return t, names == cells && len(secondRow) > 0 && !isTitle
}

func (r *reader) hasIndex(t table, secondRow []string) bool {
	if named, ok := namedColumns(t.header); ok {
		last := len(t.header) - 1
		endsInRemark := max(named.x, named.fx) < last
		return !endsInRemark || r.isNumber(t.firstRow[last])
	}
	if len(secondRow) != len(t.firstRow) {
		return false
	}
	counted := t.firstRow[0] + secondRow[0]
	return counted == "01" || counted == "12"
}

func (r *reader) fromTable(t table) (reading, error) {
	chosen, err := r.chooseColumns(t.header, t.firstRow)
	if errors.Is(err, errWhichColumns) {
		return reading{}, r.offerTableColumns(t)
	} else if err != nil {
		return reading{}, err
	}
	return r.fromCells(t, chosen)
}

func (r *reader) offerTableColumns(t table) error {
	const mostColumns, mostReadings = 6, 4
	choice := &choiceError{cause: fmt.Sprintf("%v (it has %.40q)", errWhichColumns, t.header[:min(len(t.header), mostColumns)])}
	for x := range min(len(t.header), mostColumns) {
		for fx := range min(len(t.header), mostColumns) {
			if x != fx && len(choice.readings) < mostReadings && len(r.text) <= maxReread {
				choice.offer(r.fromCells(t, columns{x, fx}))
			}
		}
	}
	return choice
}

// fromTableWithRemarks is for a text with no header in which the scanner failed.
func (r *reader) fromTableWithRemarks(start int, failure error) (reading, error) {
	row := string(firstLine(head(r.text[start:])))
	t := table{start: start, delimiter: delimiterOf(row), firstRow: cellsOf(row)}
	t.header = make([]string, len(t.firstRow))
	if r.clues.bracketed || len(t.firstRow) < 2 {
		return reading{}, failure
	}
	if r.Columns != nil {
		return r.fromTable(t)
	}
	if len(t.firstRow) > 2 && !r.isNumber(t.firstRow[2]) {
		asTable := reader{Options: r.Options, text: r.text}
		if got, err := asTable.fromCells(t, columns{0, 1}); err == nil && len(got.tables[0]) > 1 {
			return reading{}, &choiceError{failure.Error(), []reading{got}}
		}
	}
	return reading{}, failure
}

func (r *reader) fromCells(t table, chosen columns) (got reading, err error) {
	if chosen.x == noColumn {
		if err := r.takeCells(t, chosen.fx); err != nil {
			return reading{}, err
		}
		got, err = r.fromAll()
		got.form = "a table with f(x) in column " + t.nameOf(chosen.fx)
		return got, err
	}
	if err := r.takeCells(t, chosen.x, chosen.fx); err != nil {
		return reading{}, err
	}
	got, err = r.fromPairsAt(0)
	got.form = fmt.Sprintf("a table with x in column %s and f(x) in column %s", t.nameOf(chosen.x), t.nameOf(chosen.fx))
	got.flag = fmt.Sprintf("--columns %d,%d", chosen.x+1, chosen.fx+1)
	return got, err
}

func (t table) nameOf(column int) string {
	if t.header[column] == "" {
		return fmt.Sprint(column + 1)
	}
	return fmt.Sprintf("%d (%.40q)", column+1, t.header[column])
}

// takeCells collects the values of the given columns, row by row.
func (r *reader) takeCells(t table, chosen ...int) error {
	r.values, r.offsets = nil, nil
	rows := cellReader(bytes.NewReader(r.text[t.start:]), t.delimiter)
	rows.ReuseRecord = true
	// Only remarks at the end may be left out or run over, or values would shift.
	last := slices.Max(chosen)
	endsInRemark := last < len(t.header)-1
	for {
		record, err := rows.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		offset := t.start + int(rows.InputOffset()) - 1 // within the row's last line
		if err != nil {
			return r.errorAt(offset, "%w", err)
		}
		if cut := record[len(record)-1]; offset == len(r.text)-1 && strings.Contains(strings.TrimSpace(cut), "\n") {
			return r.errorAt(offset, "the last cell runs over several lines; a quote may never be closed")
		}
		cells := trimmed(record)
		if len(cells) == 0 {
			continue
		}
		if len(cells) <= last || len(cells) != len(t.header) && !endsInRemark {
			return r.errorAt(offset, "the row has %d cell(s), but the table has %d columns", len(cells), len(t.header))
		}
		if len(r.values) == len(chosen)*MaxEntries {
			return errTooMany
		}
		for _, column := range chosen {
			value, err := r.parseValue([]byte(cells[column]))
			if err != nil {
				return r.errorAt(offset, "column %s: %w", t.nameOf(column), err)
			}
			r.values, r.offsets = append(r.values, value), append(r.offsets, uint32(offset))
		}
	}
	if len(r.values) == 0 {
		return errEmpty
	}
	return nil
}
