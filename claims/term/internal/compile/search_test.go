package compile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
)

func TestSearchFollowsFromWhatIsRead(t *testing.T) {
	const lemma5 = "G and oldest_first -> arrival(step(r(last), reach(last) - 1)) <= 2 * time"
	for formula, want := range map[string]string{
		lemma5: "4 [good-event oldest-first] takes --all-n",
		"G and t > 1 -> min(rho(r(2)), time) > 0": "4 [good-event premise] takes --all-n",
		"oldest_first -> rho(r(1)) * 2 > time":    "4 [oldest-first] to its end",
		"G -> in_box(1, 0) and t <= n":            "2 [good-event] as it reads n",
		"forall v in vertices: v != r(1) or G":    "2 [] neither lazy",
		"forall v in vertices: arrival(v) > 0":    "3 [] neither lazy",
		"Pr[G] > 0":                               "1 [] ",
		"forall v in vertices: rho(v) > sigma(v)": "0 [] ",
		"t <= n": "1 [] whole ranges",
	} {
		_, c := termtest.Compile(t, formula)
		if prefix, method, _ := strings.Cut(want, "] "); fmt.Sprint(int(c.Domain), c.HypothesisNames()) != prefix+"]" || !strings.Contains(c.Method, method) {
			t.Errorf("%s: got %d %v %q, want %s", formula, c.Domain, c.HypothesisNames(), c.Method, want)
		}
	}
}

func TestHorizonAndLastEarlyQuery(t *testing.T) {
	for formula, want := range map[string][2]uint64{
		// The horizon at t = 5, and the last query at n = 20 whose deadline is before round n.
		"arrival(r(1)) <= 2 * time":                                      {10, 9},
		"arrival(r(1)) < 2 * time":                                       {10, 10},
		"3 * time - 7/2 >= arrival(r(1))":                                {11, 7},
		"let d = 4 * time: time > 1 -> arrival(r(1)) <= d":               {20, 4},
		"arrival(r(1)) <= time + reach(1) + roots":                       {15, 19},
		"arrival(r(1)) <= 30 + time":                                     {35, 1},
		"min(arrival(r(1)), 12) > 0 -> arrival(r(1)) <= time":            {12, 19},
		"forall i in 1..t: forall j in 1..t: arrival(r(1)) <= 5*(i - j)": {20, 1},
	} {
		_, c := termtest.Compile(t, formula)
		if got := [2]uint64{c.Search.Horizon(c, 5), c.Search.MaxQueries(c, 20)}; got != want {
			t.Errorf("%s: got %v, want %v", formula, got, want)
		}
	}
}

func TestHypothesesArePrintedSoThatEachEndsWhereItDoes(t *testing.T) {
	for formula, want := range map[string]string{
		"(forall j in 1..t: rho(r(j)) = 1) -> t = 1": "If $(forall j in 1..t: rho(r(j)) = 1)$, then $t = 1$.",
		"n = 2 or t = 1 -> t < n -> t = 1":           "If $(n = 2 or t = 1)$ and $t < n$, then $t = 1$.",
		"n = 2 or t = 1 -> t = 1":                    "If $n = 2 or t = 1$, then $t = 1$.",
	} {
		c, err := term.Named{Name: "mine", Definition: term.Definition{Formula: formula}}.Claim(nil)
		if err != nil || c.Statement != want {
			t.Errorf("got %q, %v; want %q", c.Statement, err, want)
		}
	}
}
