package cli

// How the values of measure are printed, outside the table of a sweep.

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

// line is the values of one function, under one algorithm and at one budget.
type line struct {
	*subject
	t      uint64
	values []measure.Value
}

// add takes the next row, which begins a new line if this one is whole.
func (l *line) add(row sweep.Row[*subject]) {
	if l.isWhole() {
		l.values = nil
	}
	l.subject, l.t, l.values = row.About, row.T, append(l.values, row.Value)
	if l.isWhole() {
		place := func(v measure.Value) int {
			return slices.IndexFunc(l.items, func(it measure.Item) bool { return it.Name == v.Name })
		}
		slices.SortFunc(l.values, func(a, b measure.Value) int { return place(a) - place(b) })
	}
}

func (l *line) isWhole() bool { return l.subject != nil && len(l.values) == len(l.items) }

// pending names the items that have no value yet.
func (l *line) pending() (names []string) {
	for _, it := range l.items {
		if !slices.ContainsFunc(l.values, func(v measure.Value) bool { return v.Name == it.Name }) {
			names = append(names, it.Name)
		}
	}
	return names
}

// hasSiblings reports whether the point has other functions, so that a line must name its own.
func (at *subject) hasSiblings() bool { return at.f != nil && len(at.given.List) > 1 }

// measured is a line in JSON.
type measured struct {
	Format int `json:"format"`
	// Vary is the point of a sweep, and Seed its own seed.
	Vary map[string]json.RawMessage `json:"vary,omitempty"`
	Seed *uint64                    `json:"seed,omitempty"`
	N    uint64                     `json:"n,omitempty"`
	T    uint64                     `json:"t,omitempty"`
	F    []graph.Vertex             `json:"f,omitempty"`
	// Family stands for F, if that is one.
	Family string `json:"family,omitempty"`
	// Set has the constants of the core that differ from the paper's.
	Set map[string]string `json:"set,omitempty"`
	// Define has the definitions of the core, and those that the expressions use.
	Define []lemma.Definition `json:"define,omitempty"`
	// Algorithm is the one whose queries and rounds are given. Outside a sweep, all-scales is left out.
	Algorithm string `json:"algorithm,omitempty"`
	// Values has an entry for each quantity, but for those that are Missing.
	Values  map[string]number.Value `json:"values"`
	Missing []string                `json:"missing,omitempty"`
	// Notes says what the intervals rest on, where that is not plain sampling, and why any is missing.
	Notes    []string  `json:"notes,omitempty"`
	Strategy *strategy `json:"strategy,omitempty"`
}

const plantingNote = "by planting: each sample puts one root on another's walk, and is weighed by the chance of that"

func (s *measuring) describe(l line) measured {
	m := measured{
		Format: runfolder.Format, T: l.t, Set: l.variant.Change().Set, Define: l.definitions,
		Values: map[string]number.Value{}, Strategy: s.strategyIn(l),
	}
	if l.algorithm != algorithm.AllScales || s.isSweep() {
		m.Algorithm = l.algorithm
	}
	if len(l.point) > 0 {
		m.Vary, m.Seed = l.point.JSON(), &l.seed
	}
	if l.f != nil {
		m.N = l.f.N()
	}
	if family, ok := l.f.(generators.Family); ok && (l.hasSiblings() || s.isSweep()) {
		m.Family = family.String()
	} else if l.hasSiblings() {
		m.F = numbered(graph.Tabulate(l.f), l.given.Base)
	}
	for _, v := range l.values {
		if v.Err != nil {
			m.Missing = append(m.Missing, v.Name)
		} else {
			m.Values[v.Name] = v.Number.Value()
		}
		m.Notes = append(m.Notes, l.optNotes(v)...)
		if v.Planted {
			m.Notes = append(m.Notes, "the interval for "+v.Name+" is "+plantingNote)
		}
		for _, note := range l.cautions(v) {
			m.Notes = append(m.Notes, "for "+v.Name+", "+note)
		}
	}
	return m
}

func (l line) optNotes(v measure.Value) []string {
	if v.Quantity != lemma.Opt || v.Err != nil {
		return nil
	}
	return measure.OptNotes(l.f, v.Number)
}

// cautions say why a value is missing or wide, or is not what it may seem.
func (l line) cautions(v measure.Value) []string {
	if v.Err != nil {
		return []string{firstLine(v.Err)}
	}
	notes := v.WhyWide()
	if v.HidesSamples() {
		notes = append(notes, "it may rest on sampled values")
	}
	if v.ReadsEpochs() && l.algorithm != algorithm.AllScales {
		notes = append(notes, "the epochs in it are those of all-scales")
	}
	return notes
}

// firstLine leaves out the lines that point into a formula.
func firstLine(err error) string {
	first, _, _ := strings.Cut(err.Error(), "\n")
	return first
}

func (s *measuring) strategyIn(l line) *strategy {
	for _, v := range l.values {
		if s.strategy && v.Quantity == lemma.Opt && v.Err == nil {
			return strategyFor(l.f, v.Number, v.WalkerCap)
		}
	}
	return nil
}

// remark says how sure a value is.
func (s *measuring) remark(l line, x measure.Value) string {
	v := x.Number.Value()
	low, _ := v.Ends()
	var text string
	switch {
	case v.Exact != "" && !strings.Contains(v.Exact, "/"):
		text = "exact"
	case v.Exact != "":
		text = fmt.Sprintf("exact, %.6g", low)
	case x.Quantity == lemma.Opt:
		text = strings.Join(l.optNotes(x), "; ")
	case v.Samples == 0:
		text = "rigorous bounds"
	case v.Approximate:
		text = fmt.Sprintf("approximate interval from %d samples", v.Samples)
	case x.Planted:
		text = fmt.Sprintf("interval from %d samples, wrong with chance at most %g, %s", v.Samples, s.alpha, plantingNote)
	case x.Quantity == "":
		text = fmt.Sprintf("interval from %d samples, wrong with chance at most %g", v.Samples, s.alpha)
	default:
		text = fmt.Sprintf("exact binomial interval from %d samples, wrong with chance at most %g", v.Samples, s.alpha)
	}
	return strings.Join(append([]string{text}, l.cautions(x)...), "; ")
}

// plainBatch is how many functions get a line each, even if time runs out before their turn.
const plainBatch = 256

// printAsReady prints each line at once, or each value if there is only one line. It ends at the
// first value that cannot be had.
func (s *measuring) printAsReady(ctx context.Context) error {
	var l line
	s.say("measuring " + strings.Join(s.names, ", "))
	for row := range sweep.Run(ctx, int(s.workers), s.tasks(ctx, plainBatch)) {
		switch {
		case row.Err == nil:
		case errors.Is(row.Err, measure.ErrStopped):
			s.status = exitUnanswered
		case row.Quantity == "" && !row.About.isUnreadable:
			return fmt.Errorf("%s has no value: %w", row.Name, row.Err)
		default:
			return row.Err
		}
		l.add(row)
		if err := cmp.Or(s.print(l, row.Value), s.stdout.Flush()); err != nil {
			return err
		}
	}
	if s.isCutShort || s.status == exitUnanswered {
		s.noteStopped()
	}
	return nil
}

func (s *measuring) noteStopped() {
	s.status = exitUnanswered
	s.note("time ran out before every value was known")
}

func (s *measuring) print(l line, latest measure.Value) error {
	isAlone := !l.hasSiblings() && !l.hasEveryBudget && !s.json
	if isAlone {
		s.printValue(l, latest)
		s.say("measuring " + strings.Join(l.pending(), ", "))
	}
	switch {
	case !l.isWhole():
		return nil
	case s.json:
		return json.NewEncoder(s.stdout).Encode(s.describe(l))
	case !isAlone:
		s.printFields(l)
	}
	s.strategyIn(l).write(s.out)
	return nil
}

// usualValue is the columns that are kept for a value among others.
const usualValue = 8

// printValue prints one value on a line of its own. The names are padded, as the later ones are known.
func (s *measuring) printValue(l line, v measure.Value) {
	longest, room := 0, 0
	for _, it := range l.items {
		longest = max(longest, len([]rune(it.Name)))
	}
	if len(l.items) > 1 {
		room = usualValue
	}
	value, remark := "-", measure.ErrStopped.Error()
	if v.Err == nil {
		value, remark = v.Number.Value().String(), s.remark(l, v)
	}
	s.out.Table("", [][]string{{fmt.Sprintf("%-*s", longest, v.Name), fmt.Sprintf("%-*s", room, value), remark}})
}

// printFields prints the values of one function and budget on one line.
func (s *measuring) printFields(l line) {
	var fields []string
	if l.hasSiblings() {
		fields = append(fields, "f="+l.functionText())
	}
	if l.t > 0 {
		fields = append(fields, fmt.Sprintf("t=%d", l.t))
	}
	for _, v := range l.values {
		if v.Err == nil {
			fields = append(fields, fmt.Sprintf("%s=%s", v.Name, v.Number.Value()))
		}
	}
	fmt.Fprintln(s.stdout, strings.Join(fields, "\t"))
}

func (at *subject) functionText() string {
	if family, ok := at.f.(generators.Family); ok {
		return family.String()
	}
	return string(appendList(nil, numbered(graph.Tabulate(at.f), at.given.Base)))
}

func numbered(vertices []graph.Vertex, base uint64) []graph.Vertex {
	list := slices.Clone(vertices)
	for i := range list {
		list[i] += base
	}
	return list
}
