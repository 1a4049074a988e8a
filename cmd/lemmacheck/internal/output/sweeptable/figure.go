package sweeptable

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/chart"
)

// More than these could not be told apart on a page.
const maxCurves, maxPanels, maxLabels = 24, 8, 24

// CheckPlot refuses a sweep whose figure is sure to be too full.
func CheckPlot(g sweep.Grid, algorithms, quantities int) error {
	curves := algorithms
	if len(g) > 0 {
		x := horizontal(g)
		curves *= g.Size() / len(x.Values)
		if err := checkLabels(x); err != nil {
			return err
		}
	}
	return checkSize(curves, quantities)
}

func checkSize(curves, panels int) error {
	switch {
	case curves > maxCurves:
		return fmt.Errorf("a plot has at most %d lines, one for each algorithm and each value of the other names, and this makes %d", maxCurves, curves)
	case panels > maxPanels:
		return fmt.Errorf("a plot has at most %d quantities, and this has %d", maxPanels, panels)
	}
	return nil
}

func checkLabels(x sweep.Variable) error {
	if !isNumeric(x) && len(x.Values) > maxLabels {
		return fmt.Errorf("an axis has room for %d values that are no numbers, and %s has %d", maxLabels, x.Name, len(x.Values))
	}
	return nil
}

func isNumeric(v sweep.Variable) bool {
	return !slices.ContainsFunc(v.Values, func(value string) bool { return sweep.Setting{Value: value}.Decimal() == "" })
}

// horizontal returns the variable with the most values. One with several numbers comes before any text.
func horizontal(g sweep.Grid) sweep.Variable {
	rank := func(v sweep.Variable) int {
		if isNumeric(v) && len(v.Values) > 1 {
			return len(v.Values) + math.MaxInt32
		}
		return len(v.Values)
	}
	return slices.MaxFunc(g, func(v, w sweep.Variable) int { return cmp.Compare(rank(v), rank(w)) })
}

// grid has the values that the lines have.
func (t Table) grid() (g sweep.Grid) {
	for _, name := range t.names() {
		values := t.distinct(func(l Line) []string { return []string{l.setting(name).Value} })
		g = append(g, sweep.Variable{Name: name, Values: slices.DeleteFunc(values, func(value string) bool { return value == "" })})
	}
	return g
}

// Figure has a panel for each quantity that has a value somewhere.
func (t Table) Figure() (f chart.Figure, err error) {
	g := t.grid()
	if len(g) == 0 {
		return f, nil
	}
	x := horizontal(g)
	if f.X = x.Name; !isNumeric(x) {
		f.Labels = x.Values
	}
	mostCurves := 0
	for _, quantity := range t.quantities() {
		if t.hasCell(func(c Cell) bool { return c.Quantity == quantity && c.hasValue() }) {
			curves := t.curves(quantity, x, g)
			f.Panels, mostCurves = append(f.Panels, chart.Panel{Y: quantity, Curves: curves}), max(mostCurves, len(curves))
		}
	}
	return f, cmp.Or(checkLabels(x), checkSize(mostCurves, len(f.Panels)))
}

// curves has one for each algorithm, and each value of the other variables.
func (t Table) curves(quantity string, x sweep.Variable, g sweep.Grid) (curves []chart.Curve) {
	place := placesOn(x)
	for _, l := range t.Lines {
		c, hasQuantity := l.cell(quantity)
		at, isOnAxis := place[l.setting(x.Name).Value]
		if !hasQuantity || !isOnAxis {
			continue
		}
		name := l.curveName(c, x, g)
		i := slices.IndexFunc(curves, func(curve chart.Curve) bool { return curve.Name == name })
		if i < 0 {
			i, curves = len(curves), append(curves, chart.Curve{Name: name})
		}
		curves[i].Marks = append(curves[i].Marks, c.mark(at))
	}
	for i := range curves {
		slices.SortStableFunc(curves[i].Marks, func(a, b chart.Mark) int { return cmp.Compare(a.X, b.X) })
		// A value that is the same under each algorithm is drawn once.
		curves[i].Marks = slices.CompactFunc(curves[i].Marks, func(a, b chart.Mark) bool { return a.X == b.X })
	}
	return curves
}

// placesOn has numbers where they belong, and texts in order from 0.
func placesOn(x sweep.Variable) map[string]float64 {
	places, areNumbers := map[string]float64{}, isNumeric(x)
	for i, value := range x.Values {
		if places[value] = float64(i); areNumbers {
			places[value], _ = sweep.Setting{Value: value}.Number().Float64()
		}
	}
	return places
}

func (l Line) curveName(c Cell, x sweep.Variable, g sweep.Grid) string {
	var parts []string
	if c.ReadsAlgorithm {
		parts = append(parts, l.Algorithm)
	}
	for _, v := range g {
		if value := l.setting(v.Name).Value; v.Name != x.Name && len(v.Values) > 1 && value != "" {
			parts = append(parts, v.Name+" = "+value)
		}
	}
	return strings.Join(parts, ", ")
}

// mark is at the likeliest value, or else midway.
func (c Cell) mark(x float64) chart.Mark {
	low, high := c.Value.Ends()
	m := chart.Mark{X: x, Y: low/2 + high/2, Low: low, High: high}
	if c.Value.Estimate != nil {
		m.Y = min(max(*c.Value.Estimate, low), high)
	}
	return m
}
