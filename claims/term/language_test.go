package term_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	lemma5     = "G and oldest_first -> arrival(step(r(last), reach(last) - 1)) <= %s * time"
	lemma7     = "n >= 2^12 and t <= sqrt(n/(%s*log(n))) -> 2*t^2*(log(t)+8)/(n-t+1) <= 1/10"
	rootByRoot = "forall l in 1..2^62: forall x in 1..2^62: min(2^ceil(log(l)), x) <= %s * min(l, x)"
)

func TestKnownAnswers(t *testing.T) {
	var whole runner.Options
	for _, c := range []struct {
		formula string
		options runner.Options
		want    string
	}{
		{fmt.Sprintf(lemma5, "2"), whole, "verified 14"},
		{fmt.Sprintf(lemma5, "1"), whole, "smallest n=11 t=6"},
		{"t >= 2 -> forall v in vertices: Pr[f(r(2)) = v | r(1) = v] <= 1/(n - 1)", whole, "smallest n=3 t=2 v = vertex 0"},
		{"forall j in 1..t: rho(r(j)) < 5", whole, "smallest n=5 t=1 j = 1"},
		{"forall v in vertices: arrival(v) <= n", runner.Options{MaxN: 4, Engine: runner.Exhaustive}, "verified 4"},
		{"merges = 0", whole, "smallest n=3 t=2"},
		{"G and oldest_first -> merges < roots", runner.Options{MaxN: 5}, "verified 5"},
		{"has_collision -> pr_success > 0", whole, "smallest n=2 t=1"},
		{"has_collision and t >= 2 * opt -> pr_success >= 1/2", runner.Options{MaxN: 6}, "verified 6"},
		{"has_collision and t >= opt -> pr_success > 9/10", runner.Options{MaxN: 8}, "refuted"},
		{"not oldest_first -> time > 4", whole, "smallest n=4 t=3"},
		{"time = before(time) + 1 and merges <= before(merges) + 1", runner.Options{MaxN: 5}, "verified 5"},
		{"merges = before(merges)", whole, "smallest n=3 t=2"},
		{"time = 1 -> before(roots = 0 and reach(1) = 0 and not seen(r(1)))", runner.Options{MaxN: 4}, "verified 4"},
		{"G -> arrival(r(1)) <= before(time)", whole, "smallest n=2 t=1"},
		{"Pr[best(found)] = pr_success", runner.Options{MaxN: 5}, "verified 5"},
		{"Pr[best(found and time < t)] = pr_success", whole, "smallest n=2 t=2"},
		{"best(oldest_first and time <= t)", runner.Options{MaxN: 4}, "verified 4"},
		{"found -> best(found)", whole, "refuted"},

		{"log(n) <= 8", whole, "smallest n=257 t=0"},
		{"log(n) <= 8", runner.Options{MaxN: 256}, "verified 256"},
		{"log(n) <= 8", runner.Options{Engine: runner.Random}, "unconfirmed n=257 t=0"},
		{"t <= 1000", whole, "smallest n=1001 t=1001"},
		{"t <= 1000", runner.Options{MaxT: 1000}, "verified 2^62"},
		{"n != 123456789012345", whole, "smallest n=123456789012345 t=0"},
		{"log(n) < 62", whole, "smallest n=2^62 t=0"},
		{"n = 10^15 + 7 -> n > 5", whole, "verified 2^62"},
		{"n > 2^62 -> n < 5", whole, "vacuous 2^62"},
		{"t <= n and n - t + 1 >= 1 and 1/(n - t + 1) > 0 and t/n <= 1 and 2^n > n", whole, "verified 2^62"},
		{"log(2*n) = 1 + log(n) and sqrt(n) * sqrt(n) = n and ceil(log(n)) <= log(n) + 1", whole, "verified 2^62"},
		{"t <= sqrt(n/(60*log(n))) -> 6*t^2*log(n)/n <= 1/10", whole, "verified 2^62"},
		{"t <= sqrt(n/(60*log(n))) -> 6*t^2*log(n)/n <= 0.0999999", whole, "refuted"},
		{fmt.Sprintf(lemma7, "60"), whole, "verified 2^62"},
		{fmt.Sprintf(lemma7, "13"), whole, "smallest n=2^12 t=5"},
		{fmt.Sprintf(lemma7, "13"), claimtest.On("cycle:n=2^20"), "given n=2^20 t=62"},
		{"t != 62 and t != 63 -> " + fmt.Sprintf(lemma7, "13"), claimtest.On("cycle:n=2^20"), "verified 2^20"},
		{fmt.Sprintf(rootByRoot, "2"), whole, "verified 2^62"},
		{fmt.Sprintf(rootByRoot, "1.999"), whole, "smallest n=2 t=0 l = 2049, x = 4096"},
		{"exists x in 1..n: x * x >= n", whole, "verified 2^62"},

		{"abs(t - n) < 2^62 and mod(n, 7) <= 7 and ln(n) < log(n) and binom(t, 2) = t*(t - 1)/2", whole, "verified 2^62"},
		{"abs(t - n) <= 1000", whole, "smallest n=1002 t=1"},
		{"mod(n, 1000) != 999", whole, "smallest n=999 t=0"},
		{"mod(-7, 3) = 2 and mod(7, -3) = -2 and mod(7/2, 1) = 1/2", whole, "verified 2^62"},
		{"ln(n) < 10", whole, "smallest n=22027 t=0"},
		{"0.693147180559945309417232121458 < ln(2) < 0.693147180559945309417232121459", whole, "verified 2^62"},
		{"2^ln(3) = 3", whole, "refuted"},
		{"binom(52, 5) = 2598960 and binom(5000, 4999) = 5000 and binom(3, 5) = 0 and binom(-1, 3) = -1", whole, "verified 2^62"},
		{"binom(n, t) <= n^2", whole, "smallest n=8 t=4"},
		{"n > 4 <-> log(n) > 2", whole, "verified 2^62"},
		{"n >= 4 <-> log(n) > 2", whole, "smallest n=4 t=0"},
		{"n > 4 <-> log(n) >= 2", whole, "smallest n=4 t=0"},
		{"has_collision <-> image_size < n", runner.Options{MaxN: 6}, "verified 6"},
	} {
		_, claim := termtest.Compile(t, c.formula)
		r := claimtest.Quickly(t, c.options, claim)
		if got := claimtest.Answer(r); got != c.want && string(r.Verdict) != c.want {
			t.Errorf("%s: got %s %v, want %s", c.formula, got, r.Notes, c.want)
		}
	}
}

func TestWhatStaysOpenIsNotVerified(t *testing.T) {
	wantVerdicts(t, map[string]string{
		"sum(x in 1..2^40: x * max_rho) > 0":                             "inconclusive: takes over",
		"max_rho > 2 -> (n^1000)^1000 > 0":                               "inconclusive: 65536 bits",
		"n < 9 and t >= 2 -> Pr[G | r(1) = r(2)] <= 1/2":                 "vacuous: can happen",
		"n < 9 and t >= 2 and Pr[G | r(1) = r(2)] <= 1/2 -> n < 0":       "vacuous",
		"n < 9 and t >= 2 -> not (Pr[G | r(1) = r(2)] <= 1/2 and n > 0)": "vacuous",
		"binom(n, t/2) >= 0":                                             "error: needs a whole number k",
		"mod(n, t - 1) <= n":                                             "error: division by zero",
		"max_rho > 2 -> binom(2^40, 5000) > 0":                           "inconclusive: is worked out only",
		"n < 9 and t >= 2 -> (Pr[G | r(1) = r(2)] > 2 <-> n < 0)":        "vacuous",
		"Pr[G] <= 1":             "vacuous: says something",
		"r(2) = r(2)":            "error: r(2) needs a position in 1..t",
		"step(r(1), 1/2) = r(1)": "error: needs a whole number",
		"max(j in 2..t: j) > 0":  "error: empty range",
		"G and t = 2 -> 1/count(j in 1..1: f(r(1)) != r(2)) = 1": "verified",
		"t = 2 -> 1/count(j in 1..1: f(r(1)) != r(2)) = 1":       "error: division by zero",
	})
}

// wantVerdicts takes for each formula a verdict, and after a colon some words of its cause.
func wantVerdicts(t *testing.T, verdicts map[string]string) {
	t.Helper()
	for formula, want := range verdicts {
		_, claim := termtest.Compile(t, formula)
		results, _ := runner.Check(t.Context(), runner.Options{}, claim.Searched())
		r := results[0]
		verdict, cause, _ := strings.Cut(want, ": ")
		if said := fmt.Sprint(r.Notes, r.Error); string(r.Verdict) != verdict || !strings.Contains(said, cause) {
			t.Errorf("%s: got %s %s, want %s", formula, r.Verdict, said, want)
		}
	}
}

func TestAConstantHidesALaterName(t *testing.T) {
	constants := map[string]string{"time": "3", "G": "2", "forall": "1", "r": "5", "E": "1", "vertices": "0"}
	d := term.Named{Name: "older", Definition: term.Definition{Formula: "max_rho * forall <= time * G - r * E + vertices", Constants: constants}}
	claim, err := d.Claim(nil)
	if err != nil || claim.Domain != generators.Functions {
		t.Fatal(claim.Domain, err)
	}
	if out, err := claim.Try(lemma.Case{F: graph.Table{1, 0}}); err != nil || out.Status != lemma.Fails || out.Right.String() != "1" {
		t.Errorf("got %v, %v", out, err)
	}
}
