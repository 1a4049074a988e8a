package bounds_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func caseAt(c lemma.Claim, n, t uint64) lemma.Case {
	if !c.Domain.HasBudget() {
		t = 0
	}
	return lemma.Case{F: make(graph.Table, n), T: t}
}

// enclose bounds a formula over a box. It must not be a conjunction.
func enclose(t *testing.T, c lemma.Claim, box lemma.Box) lemma.Enclosure {
	t.Helper()
	var j lemma.Judge
	j.Begin(t.Context(), &c)
	return c.Search.Arithmetic(c)(j.Trial(), box)[0]
}

// enclosesEachPoint also reports whether the enclosure rules anything out.
func enclosesEachPoint(t *testing.T, source string, box lemma.Box) (informative bool) {
	t.Helper()
	_, c := termtest.Compile(t, source)
	e := enclose(t, c, box)
	for n := box.N.Low; n <= box.N.High; n++ {
		for budget := box.T.Low; budget <= min(n, box.T.High); budget++ {
			out, err := c.Try(caseAt(c, n, budget))
			listed := map[lemma.Status]bool{lemma.Holds: e.MayHold, lemma.Unmet: e.MayBeVacuous, lemma.Fails: e.MayFail, lemma.Undecided: true}
			if err != nil && !e.MayFail || err == nil && !listed[out.Status] {
				t.Fatalf("%s\nis %s (%v) at n = %d, t = %d, but %v has %+v", source, out.Status, err, n, budget, box, e)
			}
		}
	}
	return !e.MayHold || !e.MayFail
}

// boxAround returns a box of up to 4 by 4 that has the given case.
func boxAround(g *termtest.Grammar, n, t uint64) lemma.Box {
	around := func(x, least uint64) lemma.Span {
		if g.IntN(3) == 0 {
			return lemma.Span{Low: x, High: x}
		}
		return lemma.Span{Low: max(least, x-g.Uint64N(2)), High: x + g.Uint64N(3)}
	}
	return lemma.Box{N: around(n, 2), T: around(t, 1)}
}

func withLongRanges(g *termtest.Grammar) *termtest.Grammar {
	return g.Add([2][]string{{"log(n)", "sqrt(t)"}, {
		"sum(X in 1..130 + n: N)", "sum(X in t - 140..n: N)", "count(X in t..150: C)", "sum(X in 140..140 * t - n: N)",
		"max(X in 0..129 + t: N)", "min(X in -n..130: N)", "sum(X in t..n - 2: N)", "(N / (n - t + 1))",
	}}, [2][]string{nil, {"(forall X in t..n: C)", "(exists X in t..n - 1: C)"}}, [2][]string{})
}

func TestEachPointLiesInTheEnclosureOfItsBox(t *testing.T) {
	informative := 0
	for seed := range uint64(1000) {
		g, depth := termtest.Arithmetic(seed), 3
		if seed%4 == 0 {
			g, depth = withLongRanges(g), 2
		}
		n := 2 + g.Uint64N(8)
		if enclosesEachPoint(t, g.Fill("C -> C or 1 < 0", depth), boxAround(g, n, 1+g.Uint64N(n))) {
			informative++
		}
	}
	if informative < 700 {
		t.Errorf("only %d enclosures rule anything out", informative)
	}
}

// A number that is off by one term rarely flips a random comparison. This one is a tie.
func TestEachValueLiesInTheBoundsOfItsBox(t *testing.T) {
	tied := 0
	for seed := range uint64(600) {
		g := withLongRanges(termtest.Arithmetic(seed))
		n := 2 + g.Uint64N(8)
		budget, source := 1+g.Uint64N(n), g.Fill("N", 1+int(seed%2))
		_, c := termtest.Compile(t, source+" = 0")
		out, err := c.Try(caseAt(c, n, budget))
		if value := out.Left.Value().Exact; err == nil && out.Relation != "" && value != "" {
			tied++
			_, c = termtest.Compile(t, source+" = "+value)
			if box := boxAround(g, n, budget); !enclose(t, c, box).MayHold {
				t.Errorf("%s is %s at n = %d, t = %d, which its bounds on %v leave out", source, value, n, budget, box)
			}
		}
	}
	if tied < 400 {
		t.Errorf("only %d values were exact", tied)
	}
}

// The ranges are empty for some cases of a box, and the bodies vacuous or undefined for some values.
func TestEachPointOfAQuantifierLiesInItsEnclosure(t *testing.T) {
	bodies := []string{
		"x > 0", "x > 99", "x != 4", "x = t", "x + t < n", "(x > 4 -> x < n)", "(x > 99 -> x < 0)",
		"1/(x - 3) < 5", "1/(x - 3) > 0", "(x < n - 1 -> 1/(x - 5) > 0)",
	}
	for _, binder := range []string{"forall x in %s: %s", "exists x in %s: %s", "count(x in %s: %s) = 1"} {
		for _, over := range []string{"t..n - 2", "4..n", "2..5", "n - 9..4*n"} {
			for _, body := range bodies {
				source := fmt.Sprintf(binder, over, body)
				for _, box := range [][4]uint64{{3, 5, 1, 3}, {6, 8, 2, 2}, {7, 7, 4, 7}} {
					enclosesEachPoint(t, source, lemma.Box{N: lemma.Span{Low: box[0], High: box[1]}, T: lemma.Span{Low: box[2], High: box[3]}})
				}
				// A box of one case leaves nothing open, unless a value is undefined.
				one := lemma.Box{N: lemma.Span{Low: 6, High: 6}, T: lemma.Span{Low: 2, High: 2}}
				if decided := enclosesEachPoint(t, source, one); !decided && !strings.Contains(body, "/") && !strings.Contains(body, "->") {
					t.Errorf("%s stays open at one case", source)
				}
			}
		}
	}
}

// Each side is multiplied out by a rule of its own, which must neither lose nor gain a factor.
func TestEachPointOfAnIdentityAndOfItsSlips(t *testing.T) {
	box := lemma.Box{N: lemma.Span{Low: 4, High: 7}, T: lemma.Span{Low: 2, High: 3}}
	for left, rights := range map[string][]string{
		// The first is the identity.
		"(n + t)^2":          {"n^2 + 2*n*t + t^2", "n + t", "(n + t)^3", "n^2 + t^2"},
		"(n - 1)^3":          {"(n - 1)*(n - 1)*(n - 1)", "(n - 1)*(n - 1)", "(n - 1)^4"},
		"(n + 1)^-1 * 2":     {"2/(n + 1)", "2*(n + 1)", "2"},
		"sqrt(4*n^2*t)":      {"2*n*sqrt(t)", "4*n*sqrt(t)", "2*n*t"},
		"(n*t)^(3/2)":        {"n*t*sqrt(n*t)", "n*t", "(n*t)^2"},
		"sqrt((t - n)^2)":    {"sqrt((t - n)^2)", "t - n"},
		"sqrt(n + t)":        {"sqrt(n + t)", "n + t"},
		"2^(n + 1)":          {"2*2^n", "2^n", "4*2^n"},
		"3^(t - 2)":          {"3^t/9", "9*3^t"},
		"2^log(n)":           {"n", "log(n)"},
		"3^log(n)":           {"3^log(n)", "n"},
		"log(8*n^2/sqrt(t))": {"3 + 2*log(n) - log(t)/2", "3 + log(n) - log(t)/2", "3 + 2*log(n) + log(t)/2"},
		"ln(2*n^2)":          {"ln(2) + 2*ln(n)", "1 + 2*ln(n)", "ln(2) + ln(n)", "log(2*n^2)"},
		"binom(n + 1, 3)":    {"(n + 1)*n*(n - 1)/6", "(n + 1)*n*(n - 1)/3", "n*(n - 1)*(n - 2)/6"},
		"-(n - t)/t":         {"1 - n/t", "n/t - 1"},
	} {
		for i, right := range rights {
			enclosesEachPoint(t, left+" <= "+right, box)
			enclosesEachPoint(t, left+" >= "+right, box)
			enclosesEachPoint(t, left+" = "+right, box)
			_, c := termtest.Compile(t, left+" = "+right)
			if closed := !enclose(t, c, box).MayFail; closed != (i == 0) {
				t.Errorf("%s = %s is closed: %t", left, right, closed)
			}
		}
	}
}

// The difference seems to reach 0, so it is bounded by its form, with t taken out.
func TestEachPointOfADifferenceThatCancels(t *testing.T) {
	box := lemma.Box{N: lemma.Span{Low: 4, High: 9}, T: lemma.Span{Low: 2, High: 3}}
	for _, source := range []string{
		"min(n*t - (n - 1)*t, 99) <= 3", "min(n*t - (n - 1)*t, 99) >= 2", "min(n*t + (1 - n)*t, 99) >= 2", "1/(n*t + t^2 - (n - 1)*t) <= 1/5",
		"1/(n*t + t^2 - (n - 1)*t) >= 1/13",
	} {
		enclosesEachPoint(t, source, box)
		if _, c := termtest.Compile(t, source); enclose(t, c, box).MayFail {
			t.Errorf("%s stays open", source)
		}
	}
}

func TestAPremiseIsUsedForNoMoreThanItSays(t *testing.T) {
	relations := []string{"<=", "<", "=", "!=", ">", ">="}
	implied := map[string]bool{"<= <=": true, "< <=": true, "= <=": true, "= =": true, "= >=": true, "> >=": true, ">= >=": true}
	box := lemma.Box{N: lemma.Span{Low: 2, High: 9}, T: lemma.Span{Low: 1, High: 9}}
	for _, sides := range [][2]string{{"n", "2*t"}, {"t^2", "n"}, {"t", "3"}, {"n - t", "t + 1"}} {
		for _, assumed := range relations {
			for _, asked := range relations {
				source := fmt.Sprint(sides[0], assumed, sides[1], " -> ", sides[0], asked, sides[1])
				if closed := enclosesEachPoint(t, source, box); implied[assumed+" "+asked] && !closed {
					t.Errorf("%s stays open", source)
				}
			}
		}
	}
}

// Each of these says t² ≤ n, and only the ratio of its sides shows that.
func TestAPremiseGivesAPowerOfItsRatio(t *testing.T) {
	spellings := [][2]string{{"t", "sqrt(n)"}, {"t^2/n", "1"}, {"1/sqrt(n)", "1/t"}, {"1", "n^2/t^4"}, {"2*t/n", "2/t"}}
	box := lemma.Box{N: lemma.Span{Low: 2, High: 9}, T: lemma.Span{Low: 1, High: 4}}
	for _, assumed := range spellings {
		for _, asked := range spellings {
			for slip, format := range []string{
				"%s <= %s -> %s <= %s", "%s >= %s -> %s >= %s",
				"%s <= %s -> %s >= %s", "%s >= %s -> %s <= %s", "%s <= %s -> %s < %s", "%s <= %s -> 1.01 * %s <= %s", "%s >= %s -> 0.99 * %s >= %s",
			} {
				source := fmt.Sprintf(format, assumed[0], assumed[1], asked[0], asked[1])
				if closed := enclosesEachPoint(t, source, box); slip < 2 && !closed {
					t.Errorf("%s stays open", source)
				}
			}
		}
	}
}

func TestTwoVariablesAreNotOne(t *testing.T) {
	for _, c := range []struct {
		formula string
		options runner.Options
		want    string
	}{
		{"forall i in 1..t: forall j in 1..t: arrival(r(1)) <= 5*(i - j)^2 + 1", runner.Options{AllN: true, MaxT: 3}, "verified 0"},
		{"forall i in 1..t: forall j in 1..t: arrival(r(t)) <= 5*(i - j)^2 + 1", runner.Options{AllN: true, MaxT: 3}, "refuted"},
		{"forall u in vertices: forall v in vertices: forall i in 1..1000: u = v or i != 500", runner.Options{MaxN: 3}, "refuted"},
		{"forall u in vertices: forall v in vertices: forall i in 1..1000: u != v -> i != 500", runner.Options{MaxN: 3}, "refuted"},
	} {
		_, claim := termtest.Compile(t, c.formula)
		c.options.Engine = runner.Exhaustive
		if r := claimtest.Check(t, c.options, claim); claimtest.Answer(r) != c.want && string(r.Verdict) != c.want {
			t.Errorf("%s: got %s, want %s", c.formula, claimtest.Answer(r), c.want)
		}
	}
}
