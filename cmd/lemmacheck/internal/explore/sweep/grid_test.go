package sweep_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
)

func points(t *testing.T, texts ...string) []sweep.Point {
	t.Helper()
	g, err := sweep.ParseGrid(texts)
	if err != nil {
		t.Fatal(err)
	}
	return slices.Collect(g.Points())
}

func TestAGridHasEachChoiceOfValues(t *testing.T) {
	var got []string
	for _, p := range points(t, "k=-1..1, 2^3", " c = 3/2,../f.txt") {
		got = append(got, p.Fill("{k} {c} {other}"))
	}
	const want = "-1 3/2 {other}|-1 ../f.txt {other}|0 3/2 {other}|0 ../f.txt {other}|1 3/2 {other}|1 ../f.txt {other}|2^3 3/2 {other}|2^3 ../f.txt {other}"
	if strings.Join(got, "|") != want {
		t.Errorf("got %q", got)
	}
	if len(points(t)) != 1 || len(points(t, "a=1..100", "b=1..100")) != sweep.MaxPoints {
		t.Error("the least or the largest grid has another size")
	}
}

func TestABadGridIsRefused(t *testing.T) {
	for texts, want := range map[string]string{
		"k": "takes a name", "=1": "takes a name", "2k=1": "takes a name", "k=": "empty", "k=1,,2": "empty",
		"k=3..2": "upwards", "k=1..": "whole number", "k=0.5..2": "whole number", "k=a..z": "whole number", "k=1..9..2": "whole number",
		"k=8,2^3": "2^3 twice", "k=1..3,2": "2 twice", "k=1 k=2": "varied twice",
		"k=1..10001": "at most 10000", "k=1..2^4000": "at most 10000", "k=1..9000,10001..19000": "at most 10000", "a=1..101 b=1..100": "makes 10100",
	} {
		if _, err := sweep.ParseGrid(strings.Fields(texts)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", texts, err)
		}
	}
}

func TestAValueStaysOnePieceOfAFormula(t *testing.T) {
	p := points(t, "a=3/2", "b=10", "c={b}")[0]
	for formula, want := range map[string]string{
		"t/{a} + 2^{b} + 2^{i+1}": "t/(3/2) + 2^10 + 2^{i+1}", `\frac{b}{a}`: `\frac{10}{(3/2)}`, "{c}": "({b})",
	} {
		if got := p.FillFormula(formula); got != want {
			t.Errorf("%s: got %s", formula, got)
		}
	}
}

func TestASeedDependsOnTheValuesAlone(t *testing.T) {
	seeds := map[uint64]bool{}
	for _, p := range points(t, "a=1..30", "b=1..30") {
		seeds[p.Seed(1)], seeds[p.Seed(2)] = true, true
	}
	if len(seeds) != 2*30*30 {
		t.Errorf("there are %d seeds", len(seeds))
	}
	if points(t, "a=1..8", "b=5")[7].Seed(1) != points(t, "b=5", "a=2^3")[0].Seed(1) || points(t)[0].Seed(7) != 7 {
		t.Error("the seed depends on how the point was written")
	}
}

func TestNumbersAreNumbersInJSON(t *testing.T) {
	text, err := json.Marshal(points(t, "a=2^62", "b=3/2", `c="x`, "d=1e999", "e=.5")[0].JSON())
	if want := `{"a":4611686018427387904,"b":1.5,"c":"\"x","d":"1e999","e":0.5}`; string(text) != want {
		t.Errorf("got %s, %v", text, err)
	}
}
