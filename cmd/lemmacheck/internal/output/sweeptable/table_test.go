package sweeptable_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/sweeptable"
)

func TestTheCSVHasNumbersAsNumbersAndTextAsText(t *testing.T) {
	var table sweeptable.Table
	add := func(k, quantity string, v number.Value, note string) {
		table.Lines = append(table.Lines, sweeptable.Line{
			Point: sweep.Point{{Name: "k", Value: k}}, Algorithm: "rho", Cells: []sweeptable.Cell{{Quantity: quantity, Value: v, Note: note}},
		})
	}
	add("2^10", "opt", number.Value{Exact: "77/32"}, "")
	add("-1/2", "-opt", number.Value{Exact: "-3"}, "")
	add("=1+1", "opt", number.Value{Exact: "7/2"}, "")
	add("1-2", "min(n, t)", number.Value{Low: new(-1e-9), High: new(2.5), Approximate: true}, "")
	add("@a", "opt", number.Value{}, "+\"f\" is\nunknown")
	const want = `k,algorithm,quantity,low,high,exact,approximate,note
1024,rho,opt,2.40625,2.40625,77/32,false,
-0.5,rho,'-opt,-3,-3,-3,false,
'=1+1,rho,opt,3.5,3.5,'7/2,false,
'1-2,rho,"min(n, t)",-1e-09,2.5,,true,
'@a,rho,opt,,,,false,"'+""f"" is unknown"
`
	if got := string(table.CSV()); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestAFigureHasACurveForEachAlgorithmAndOtherValue(t *testing.T) {
	g, err := sweep.ParseGrid([]string{"c=2,3", "same=1", "k=8,2,4"})
	if err != nil {
		t.Fatal(err)
	}
	var table sweeptable.Table
	for p := range g.Points() {
		for _, algorithm := range []string{"all-scales", "rho"} {
			queries := sweeptable.Cell{Quantity: "queries", ReadsAlgorithm: true, Value: number.Value{Low: new(1.0), High: new(5.0), Estimate: new(2.0)}}
			if p[2].Value == "4" {
				queries.Value = number.Value{}
			}
			opt := sweeptable.Cell{Quantity: "opt", Value: number.Value{Low: new(1.0), High: new(5.0)}}
			table.Lines = append(table.Lines, sweeptable.Line{Point: p, Algorithm: algorithm, Cells: []sweeptable.Cell{queries, opt, {Quantity: "never"}}})
		}
	}
	figure, err := table.Figure()
	const broken, whole = "[{2 2 1 5} {4 NaN NaN NaN} {8 2 1 5}]", "[{2 3 1 5} {4 3 1 5} {8 3 1 5}]"
	want := fmt.Sprintf("{k [] [{queries [{all-scales, c = 2 %[1]s} {rho, c = 2 %[1]s} {all-scales, c = 3 %[1]s} {rho, c = 3 %[1]s}]} {opt [{c = 2 %[2]s} {c = 3 %[2]s}]}]}", broken, whole)
	if got := fmt.Sprint(figure); got != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestAFigureThatIsTooFullIsRefused(t *testing.T) {
	for _, c := range []struct {
		vary                   string
		algorithms, quantities int
		want                   string
	}{
		{"a=1..12 b=1..500", 2, 8, ""}, {"a=1..13 b=1..500", 2, 1, "makes 26"}, {"a=1..5", 1, 9, "this has 9"}, {"a=x,1..24", 1, 1, "a has 25"},
	} {
		g, _ := sweep.ParseGrid(strings.Fields(c.vary))
		if err := sweeptable.CheckPlot(g, c.algorithms, c.quantities); (err == nil) != (c.want == "") || !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%+v: got %v", c, err)
		}
	}
}
