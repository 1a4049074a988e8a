// Package sweeptable shows the values of a sweep: as a table for a terminal, as CSV, and as a figure.
package sweeptable

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

// Table is all that a sweep has measured.
type Table struct{ Lines []Line }

// Line is the values at one point under one algorithm.
type Line struct {
	Point     sweep.Point
	Algorithm string
	Cells     []Cell
}

// Cell is one value. If there is none, its note says why.
type Cell struct {
	Quantity string
	// ReadsAlgorithm is set unless the value is the same under each.
	ReadsAlgorithm bool
	Value          number.Value
	Note           string
}

func (c Cell) hasValue() bool { return c.Value != number.Value{} }

// setting has an empty value if the line has none of that name.
func (l Line) setting(name string) sweep.Setting {
	for _, s := range l.Point {
		if s.Name == name {
			return s
		}
	}
	return sweep.Setting{Name: name}
}

func (l Line) cell(quantity string) (c Cell, found bool) {
	if i := slices.IndexFunc(l.Cells, func(c Cell) bool { return c.Quantity == quantity }); i >= 0 {
		return l.Cells[i], true
	}
	return c, false
}

// distinct returns what the lines have, each once and in order.
func (t Table) distinct(of func(Line) []string) (all []string) {
	for _, l := range t.Lines {
		all = append(all, of(l)...)
	}
	return distinct.Of(all)
}

func (t Table) names() []string {
	return t.distinct(func(l Line) (names []string) {
		for _, s := range l.Point {
			names = append(names, s.Name)
		}
		return names
	})
}

func (t Table) quantities() []string {
	return t.distinct(func(l Line) (names []string) {
		for _, c := range l.Cells {
			names = append(names, c.Quantity)
		}
		return names
	})
}

func (t Table) hasCell(test func(Cell) bool) bool {
	return slices.ContainsFunc(t.Lines, func(l Line) bool { return slices.ContainsFunc(l.Cells, test) })
}

// Write prints a row for each line, with a column for each quantity.
func (t Table) Write(w screen.Screen) {
	if len(t.Lines) == 0 {
		return
	}
	names, quantities := t.names(), t.quantities()
	hasAlgorithm := t.hasCell(func(c Cell) bool { return c.ReadsAlgorithm })
	hasNotes := t.hasCell(func(c Cell) bool { return c.Note != "" })
	row := func(point []string, algorithm string, values []string, note string) []string {
		if hasAlgorithm {
			point = append(point, algorithm)
		}
		if hasNotes {
			values = append(values, note)
		}
		return slices.Concat(point, values)
	}
	rows := [][]string{row(slices.Clone(names), "algorithm", slices.Clone(quantities), "note")}
	for _, l := range t.Lines {
		var point []string
		for _, name := range names {
			point = append(point, l.setting(name).Value)
		}
		rows = append(rows, row(point, l.Algorithm, l.values(quantities), l.notes()))
	}
	w.Table("", rows)
	if t.hasCell(func(c Cell) bool { return c.Value.Approximate }) {
		fmt.Fprintln(w)
		w.Paragraph("", "~ marks an interval for a mean cost, which a rare and very long run could escape.")
	}
}

func (l Line) values(quantities []string) (texts []string) {
	for _, quantity := range quantities {
		text := "-"
		if c, _ := l.cell(quantity); c.hasValue() {
			text = c.Value.Brief()
		}
		texts = append(texts, text)
	}
	return texts
}

// notes says which quantity each is about, unless all have the same.
func (l Line) notes() string {
	if !slices.ContainsFunc(l.Cells, func(c Cell) bool { return c.Note != l.Cells[0].Note }) {
		return l.Cells[0].Note
	}
	var notes []string
	for _, c := range l.Cells {
		if c.Note != "" {
			notes = append(notes, c.Quantity+": "+c.Note)
		}
	}
	return strings.Join(notes, "; ")
}
