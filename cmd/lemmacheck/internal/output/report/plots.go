package report

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/chart"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func addPlot(views []plotView, plot runfolder.Plot, caption string) ([]plotView, error) {
	svg, err := chart.Points(plot)
	if svg != "" {
		views = append(views, plotView{plot.Title, caption, svg})
	}
	return views, err
}

func runPlots(results []runfolder.Result) (views []plotView, err error) {
	for _, r := range results {
		if r.Plot == lemma.PrBad && len(r.Points) > 0 {
			if views, err = addPlot(views, goodEventPlot(&r.Result), "Confidence intervals. The marks are their midpoints, set a little apart."); err != nil {
				return nil, err
			}
		}
	}
	aboutCost := func(r runfolder.Result) bool { return r.Plot == lemma.Queries }
	if i := slices.IndexFunc(results, aboutCost); i >= 0 {
		plot, err := costPlot(variantOf(results[i].Change))
		if err == nil {
			views, err = addPlot(views, plot, "Exact values for every shape of these sizes. The proof allows a ratio of 400(log n + 2).")
		}
		if err != nil {
			return nil, err
		}
	}
	bars, err := generatedPlots(results)
	return append(views, bars...), err
}

// goodEventPlot shows the size at which most cases were listed.
func goodEventPlot(r *runner.Result) runfolder.Plot {
	cases, n := map[uint64]int{}, uint64(0)
	for _, p := range r.Points {
		if cases[p.N]++; cases[p.N] >= cases[n] {
			n = p.N
		}
	}
	plot := runfolder.Plot{Title: fmt.Sprintf("Pr[¬G] at n = %s: %s", generators.FormatCount(n), Title(r)), X: "t", Y: "Pr[¬G]"}
	points := slices.DeleteFunc(slices.Clone(r.Points), func(p *lemma.Point) bool { return p.N != n || !p.Compares() })
	slices.SortStableFunc(points, func(a, b *lemma.Point) int { return cmp.Compare(a.T, b.T) })
	bound := runfolder.Series{Name: "the bound", Line: true}
	for _, p := range points {
		family, _, _ := strings.Cut(p.Function, ":")
		i := slices.IndexFunc(plot.Series, func(s runfolder.Series) bool { return s.Name == family })
		if i < 0 {
			i, plot.Series = len(plot.Series), append(plot.Series, runfolder.Series{Name: family})
		}
		plot.Series[i].Add(float64(p.T)+float64(i)*0.015*float64(points[len(points)-1].T), p.Left.Value)
		bound.Add(float64(p.T), p.Right.Value)
	}
	plot.Series = append(plot.Series, bound)
	return plot
}

// variantOf returns the core under which a claim ran, if none of its own constants
// has the name of one of the core.
func variantOf(change lemma.Change) (v lemma.Variant) {
	if c, err := term.With(lemma.Claim{}, lemma.Change{Define: change.Define}); err == nil {
		v = c.Variant()
	}
	for name, value := range change.Set {
		if changed, err := v.With(name, value); err == nil {
			v = changed
		}
	}
	return v
}

func costPlot(v lemma.Variant) (runfolder.Plot, error) {
	const largest = 6
	plot := runfolder.Plot{Title: "The cost of all-scales against OPT", X: "OPT(f)", Y: "expected queries"}
	for n := 4; n <= largest; n++ {
		series := runfolder.Series{Name: "n = " + strconv.Itoa(n)}
		for shape := range exhaustive.Shapes(n) {
			epochs, err := exhaustive.NewEpochsUnder(context.Background(), v.AllScales, shape.F)
			if err != nil {
				return plot, err
			}
			queries, _ := epochs.Cost()
			series.Add(number.Rat(exhaustive.NewGame(shape.F).Opt()).Float(), number.Rat(queries).Value())
		}
		plot.Series = append(plot.Series, series)
	}
	plot.Series = append(plot.Series, runfolder.Series{Name: "OPT", Line: true, Points: []runfolder.Point{{X: 2, Low: 2, High: 2}, {X: largest, Low: largest, High: largest}}})
	return plot, nil
}

func generatedPlots(results []runfolder.Result) (views []plotView, err error) {
	limits := []int{2, 4, 6, 8, 12, 24, 40, 62}
	kinds, sizes := map[string]float64{}, make([]float64, len(limits))
	for _, r := range results {
		for kind, count := range r.Random.Kinds {
			kinds[kind] += float64(count)
		}
		for key, count := range r.Random.Sizes {
			exponent, _ := strconv.Atoi(key) // a bad key counts as the least size
			i, _ := slices.BinarySearch(limits, exponent)
			sizes[min(i, len(sizes)-1)] += float64(count)
		}
	}
	if len(kinds) == 0 {
		return nil, nil
	}
	var sizeLabels []string
	for _, exponent := range limits {
		sizeLabels = append(sizeLabels, "up to "+generators.FormatCount(1<<exponent))
	}
	kindLabels := slices.Sorted(maps.Keys(kinds))
	slices.SortStableFunc(kindLabels, func(a, b string) int { return cmp.Compare(kinds[a], kinds[b]) })
	var kindCounts []float64
	for _, kind := range kindLabels {
		kindCounts = append(kindCounts, kinds[kind])
	}
	views = []plotView{{Title: "Generated cases by n"}, {Title: "Generated cases by kind of function"}}
	if views[0].SVG, err = chart.Bars(views[0].Title, "cases", sizeLabels, sizes); err == nil {
		views[1].SVG, err = chart.Bars(views[1].Title, "cases", kindLabels, kindCounts)
	}
	return views, err
}
