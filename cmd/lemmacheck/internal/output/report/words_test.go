package report

import (
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func point(left number.Number, r lemma.Relation, right number.Number) *lemma.Point {
	out := lemma.Compare("x", left, r, "y", right)
	return &lemma.Point{N: 4, Tightness: out.Tightness(), Finding: out.Finding()}
}

func TestLoosenessNeverOverstatesTheRoom(t *testing.T) {
	k := number.MustParse
	for want, p := range map[string]*lemma.Point{
		"tight":                point(k("3"), lemma.LessEq, k("3")),
		"nearly tight":         point(k("9999"), lemma.Less, k("10000")),
		"4× loose":             point(k("8"), lemma.GreaterEq, k("2")),
		"loose by 5":           point(k("-2"), lemma.LessEq, k("3")),
		"no margin":            point(k("1"), lemma.Equal, k("1")),
		"at least 2.71× loose": point(number.Binomial(0, 8, 0.05), lemma.LessEq, k("1")),
	} {
		if got := looseness(p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestRangeWords(t *testing.T) {
	someParts := []runner.PartResult{{Verdict: lemma.Verified}, {Verdict: lemma.Supported}}
	for want, r := range map[string]runner.Result{
		"-":                 {Exhaustive: runner.Range{MaxN: 9}},
		"n ≤ 9":             {Exhaustive: runner.Range{MaxN: 9, MaxT: 9, Nonvacuous: 1}},
		"n ≤ 9, t ≤ 4":      {Exhaustive: runner.Range{MaxN: 9, MaxT: 4, Nonvacuous: 1}},
		"every n, t ≤ 4":    {Exhaustive: runner.Range{AllN: true, MaxT: 4, Nonvacuous: 1}},
		"2 given f":         {Exhaustive: runner.Range{MaxN: 9, Functions: 2, Nonvacuous: 1}},
		"a part":            {Exhaustive: runner.Range{Nonvacuous: 1}},
		"n ≤ 5, some parts": {Exhaustive: runner.Range{MaxN: 5, Nonvacuous: 1}, Parts: someParts},
	} {
		if got := Enumerated(&r); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func result(place string, v lemma.Verdict, change lemma.Change) runfolder.Result {
	return runfolder.Result{Result: runner.Result{About: lemma.About{Name: "c", Place: place, OfPaper: place != ""}, Verdict: v, Change: change}}
}

func TestHeadlineSaysNoMoreThanWasTried(t *testing.T) {
	var none lemma.Change
	holds, weakened := result("Lemma 1", lemma.Verified, none), lemma.Change{Drop: []string{"h"}}
	for want, last := range map[string]runfolder.Result{
		"A statement of the paper is refuted":   result("Lemma 2", lemma.Refuted, none),
		"A changed claim, or one of your own":   result("Lemma 2", lemma.Refuted, weakened),
		"Some claims or steps got no answer":    result("Lemma 2", lemma.Errored, none),
		"No counterexample to the 1 statement ": result("Lemma 2", lemma.Verified, weakened),
	} {
		if got, _ := headline([]runfolder.Result{holds, last}); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPartRowsShowWhatATieHides(t *testing.T) {
	tie, loose := point(number.Int(3), lemma.LessEq, number.Int(3)), point(number.Int(1), lemma.LessEq, number.Int(2))
	hidden, plain := result("", lemma.Verified, lemma.Change{}), result("", lemma.Verified, lemma.Change{})
	hidden.Tightest, hidden.TightestLarge = tie, loose
	plain.Tightest, plain.TightestLarge = loose, loose
	rows := partRows([]runfolder.Result{hidden, plain})
	if len(rows) != 2 || rows[1][6] != "2× loose: 1 ≤ 2 at n = 4" || partRows([]runfolder.Result{plain}) != nil {
		t.Errorf("got %q", rows)
	}
}

func TestDiagramPutsAStatementBelowWhatItUses(t *testing.T) {
	var results []runfolder.Result
	for _, c := range claims.Catalogue() {
		results = append(results, runfolder.Result{Result: runner.Result{About: c.About, Verdict: lemma.Verified}})
	}
	heights := map[string]int{}
	for _, m := range regexp.MustCompile(`<title>[^<]*?([\w-]+): verified</title><rect x="\d+" y="(\d+)"`).FindAllStringSubmatch(string(diagram(results)), -1) {
		heights[m[1]], _ = strconv.Atoi(m[2])
	}
	for _, r := range results {
		for _, used := range r.RestsOn {
			if heights[used] == 0 || heights[used] >= heights[r.Name] {
				t.Errorf("%s is at %d, and %s at %d", r.Name, heights[r.Name], used, heights[used])
			}
		}
	}
}
