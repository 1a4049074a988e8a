package cli

// The output of measure when it sweeps: one table, JSON lines, CSV and a plot.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/chart"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/sweeptable"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/generators"
)

const standardOutput = "-"

// checkOutputs refuses before the run what would fail after it.
func (s *measuring) checkOutputs() error {
	for _, v := range s.grid {
		if slices.Contains(sweeptable.Columns(), v.Name) {
			return fmt.Errorf("--vary %s: a column of the table has that name, so choose another", v.Name)
		}
	}
	switch {
	case s.csv == standardOutput && s.json:
		return errors.New("--csv - and --json would share standard output; give --csv a file")
	case s.plot != "" && filepath.Clean(s.csv) == filepath.Clean(s.plot):
		return errors.New("--csv and --plot name the same file")
	case s.plot != "":
		if err := cmp.Or(chart.CheckFile(s.plot), sweeptable.CheckPlot(s.grid, len(s.algorithms), len(s.usual.items)), s.checkOutput(s.plot)); err != nil {
			return fmt.Errorf("--plot: %w", err)
		}
	}
	if s.csv == "" || s.csv == standardOutput {
		return nil
	}
	return s.checkOutput(s.csv)
}

func (s *measuring) checkOutput(path string) error {
	if old, err := os.Stat(path); err == nil && old.Mode().IsRegular() {
		for p := range s.grid.Points() {
			for _, source := range slices.Concat(s.functions, s.files) {
				if read, err := os.Stat(p.Fill(source)); err == nil && os.SameFile(old, read) {
					return fmt.Errorf("will not replace %s, which this command reads", path)
				}
			}
		}
	}
	return runfolder.CheckExport(path)
}

// refuseLonePlot is for a plot of one point, which only the functions can tell from that of a file with many.
func (s *measuring) refuseLonePlot() error {
	if s.plot != "" && len(s.grid) == 0 && s.expectedFunctions() == 1 && s.t != everyBudget {
		return errors.New("--plot needs something for its horizontal axis: --vary, --t all or several functions")
	}
	return nil
}

// tally counts the lines of a sweep by how they came out.
type tally struct {
	lines, unreadable, failed int
	firstFailure              error
	isStopped                 bool
}

func (t *tally) add(l line) {
	t.lines++
	if l.isUnreadable {
		t.unreadable++
	}
	var failure error
	for _, v := range l.values {
		if errors.Is(v.Err, measure.ErrStopped) {
			t.isStopped = true
		} else {
			failure = cmp.Or(failure, v.Err)
		}
	}
	if failure != nil {
		t.failed, t.firstFailure = t.failed+1, cmp.Or(t.firstFailure, failure)
	}
}

func (s *measuring) sweep(ctx context.Context) error {
	if err := s.refuseLonePlot(); err != nil {
		return err
	}
	table, counts, err := s.collect(ctx)
	switch {
	case err != nil:
		return err
	case counts.unreadable == counts.lines && !s.isCutShort:
		return counts.firstFailure // it is a slip in the command, and no earlier file should be lost to it
	case s.csv == standardOutput:
		_, err = s.stdout.Write(table.CSV())
	case !s.json:
		table.Write(s.out)
	}
	if counts.failed > 0 {
		s.status = exitUnanswered
		s.note("%d of %d rows lack a value, and say why", counts.failed, counts.lines)
	}
	if counts.isStopped || s.isCutShort {
		s.noteStopped()
	}
	return errors.Join(err, s.writeCSV(table), s.writePlot(table))
}

// collect runs the sweep, and prints its JSON as that comes. It leaves out the lines that there
// was no time for.
func (s *measuring) collect(ctx context.Context) (table sweeptable.Table, counts tally, err error) {
	var l line
	s.showProgress(0)
	for row := range sweep.Run(ctx, int(s.workers), s.tasks(ctx, 1)) {
		if l.add(row); !l.isWhole() {
			continue
		}
		counts.add(l)
		s.showProgress(counts.lines)
		if !slices.ContainsFunc(l.values, func(v measure.Value) bool { return !errors.Is(v.Err, measure.ErrStopped) }) {
			continue
		}
		table.Lines = append(table.Lines, s.tableLine(l))
		if s.json {
			if err := cmp.Or(json.NewEncoder(s.stdout).Encode(s.describe(l)), s.stdout.Flush()); err != nil {
				return table, counts, err
			}
		}
	}
	return table, counts, nil
}

// showProgress leaves out the total if it cannot be foreseen.
func (s *measuring) showProgress(done int) {
	rows := strconv.Itoa(done)
	if total := s.grid.Size() * len(s.algorithms) * s.expectedFunctions(); s.t != everyBudget && done <= total {
		rows += " of " + strconv.Itoa(total)
	}
	s.say("measuring: " + rows + " rows done, which Ctrl-C keeps")
}

// expectedFunctions takes each varied --function to be one.
func (s *measuring) expectedFunctions() (count int) {
	for _, source := range s.functions {
		if given := s.fixed[source]; given != nil {
			count += len(given.List)
		} else {
			count++
		}
	}
	return count
}

func (s *measuring) tableLine(l line) sweeptable.Line {
	row := sweeptable.Line{Point: slices.Clone(l.point), Algorithm: l.algorithm}
	// Several functions or budgets are varied too, under a name that is free.
	add := func(name, value string) {
		for s.grid.Has(name) {
			name += "_"
		}
		row.Point = append(row.Point, sweep.Setting{Name: name, Value: value})
	}
	if l.hasSiblings() {
		add("function", l.shortFunctionText())
	}
	if l.hasEveryBudget && l.t > 0 {
		add("t", strconv.FormatUint(l.t, 10))
	}
	for _, v := range l.values {
		cell := sweeptable.Cell{Quantity: v.Name, ReadsAlgorithm: v.ReadsAlgorithm()}
		cell.Note = strings.Join(slices.Concat(l.optNotes(v), l.cautions(v)), "; ")
		if v.Err == nil {
			cell.Value = v.Number.Value()
		}
		row.Cells = append(row.Cells, cell)
	}
	return row
}

// shortFunctionText gives a long table by its place among the others.
func (at *subject) shortFunctionText() string {
	const longest = 64
	if _, isFamily := at.f.(generators.Family); isFamily || at.f.N() <= longest {
		return at.functionText()
	}
	return fmt.Sprintf("table %d, on %d vertices", at.place+1, at.f.N())
}

func (s *measuring) writeCSV(table sweeptable.Table) error {
	switch {
	case s.csv == "" || s.csv == standardOutput:
		return nil
	case len(table.Lines) == 0:
		s.note("there is no row, so %s is not written", s.csv)
		return nil
	}
	return runfolder.Export(s.csv, table.CSV())
}

func (s *measuring) writePlot(table sweeptable.Table) error {
	if s.plot == "" {
		return nil
	}
	figure, err := table.Figure()
	if err != nil {
		return fmt.Errorf("--plot: %w", err)
	}
	if len(figure.Panels) == 0 {
		s.note("there is no value to plot, so %s is not written", s.plot)
		return nil
	}
	drawn, err := figure.Render(s.plot)
	if err != nil {
		return fmt.Errorf("--plot: %w", err)
	}
	return runfolder.Export(s.plot, drawn)
}
