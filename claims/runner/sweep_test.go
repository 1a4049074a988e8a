package runner_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
)

func defined(t *testing.T, d term.Definition) lemma.Claim {
	t.Helper()
	c, err := term.Named{Name: "formula", Definition: d}.Claim(nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// brief gives the verdict, the range that held, and the verdict of each part.
func brief(r runner.Result) string {
	text := fmt.Sprint(r.Verdict, " ", generators.FormatCount(r.Exhaustive.MaxN))
	for _, part := range r.Parts {
		text += " " + string(part.Verdict)
	}
	if ce := r.Counterexample; ce != nil {
		text += " at " + generators.FormatCount(ce.N)
	}
	return text
}

// Neither intervals nor exact arithmetic decide this tie, so it leaves one box open.
const tieAt = "(n != %d or log(1 + sqrt(n)) + log(sqrt(n) - 1) = log(n - 1))"

func TestSweepGivesTheVerdictOfTheRangeThatClosed(t *testing.T) {
	upTo := func(n uint64) runner.Options { return runner.Options{MaxN: n} }
	for _, c := range []struct {
		formula string
		options runner.Options
		want    string
	}{
		{fmt.Sprintf(tieAt, 11), upTo(40), "verified 10"},
		{fmt.Sprintf("n > 1 -> "+tieAt+" and "+tieAt, 31, 15), upTo(40), "verified 14 verified verified"},
		{"sqrt(4*n + 4) = 2 * sqrt(n + 1)", upTo(40), "verified 40"},
		{fmt.Sprintf(tieAt, 10), upTo(40), "inconclusive 9"},
		{fmt.Sprintf(tieAt+" and (n >= 20 -> t <= n)", 21), upTo(40), "verified 20 verified verified"},
		{fmt.Sprintf(tieAt+" and (n >= 22 -> t <= n)", 21), upTo(40), "inconclusive 20 inconclusive supported"},
		{fmt.Sprintf(tieAt+" and (n > 2^62 -> t <= n)", 21), upTo(40), "inconclusive 20 inconclusive inconclusive"},
		{fmt.Sprintf(tieAt+" and n != 30", 21), upTo(40), "refuted 0 at 30"},

		// The bound is for enumeration, so a part that it leaves untested is sampled.
		{"n > 99 -> t <= n", upTo(5), "supported 5"},
		{"t <= n and (n > 99 -> t <= n)", upTo(5), "supported 5 verified supported"},
		{"n > 99 -> n < 1024", upTo(5), "refuted 5 at 1024"},
		{"n > 99 -> t <= n", runner.Options{MaxN: 5, Engine: runner.Random}, "supported 0"},
		{"n > 99 -> t <= n", runner.Options{MaxN: 5, Engine: runner.Exhaustive}, "vacuous 5"},
		{"n < 1024", upTo(5), "verified 5"},
		{"n < 1024", runner.Options{MaxN: 5, Engine: runner.Random}, "supported 0"},
	} {
		r := claimtest.Check(t, c.options, defined(t, term.Definition{Formula: c.formula}))
		if got := brief(r); got != c.want {
			t.Errorf("%s under %+v: got %s %v, want %s", c.formula, c.options, got, r.Notes, c.want)
		}
		if ties := uint64(strings.Count(c.formula, "log(1 + sqrt")); r.Counterexample == nil && c.options.Engine == "" &&
			(r.Exhaustive.OpenBoxes < ties || r.Exhaustive.OpenBoxes > 21*ties || r.Exhaustive.Boxes < 1 || r.Exhaustive.Boxes > 999) {
			t.Errorf("%s: got %+v", c.formula, r.Exhaustive)
		}
	}
	if r := claimtest.Check(t, upTo(5), claimtest.Claim(t, "constants")); r.Verdict != lemma.Supported || r.Random.MaxN != 1<<62 {
		t.Errorf("the constants are %s", brief(r))
	}
}

// One case fails, wherever it lies in the range, and nothing but that case.
func TestSweepAgreesWithEachCase(t *testing.T) {
	const maxN, maxT = 9, 6
	for n := 2; n <= maxN+1; n++ {
		for budget := 1; budget <= min(n, maxT+1); budget++ {
			want := fmt.Sprintf("refuted at %d, %d, smallest, above %d", n, budget, (n-1)*min(n-2, 1))
			if n > maxN || budget > maxT {
				want = "verified 9, 6"
			}
			c := defined(t, term.Definition{Formula: fmt.Sprintf("(n - %d)^2 + (t - %d)^2 > 0", n, budget)})
			r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: maxN, MaxT: maxT}, c)
			got := fmt.Sprint(brief(r), ", ", r.Exhaustive.MaxT)
			if ce := r.Counterexample; ce != nil {
				got = fmt.Sprintf("refuted at %d, %d, %s, above %d", ce.N, ce.T, ce.Minimality, r.Exhaustive.MaxN)
			}
			if got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func TestProbesFindWhatLiesAtALandmarkOrAnEdge(t *testing.T) {
	for formula, want := range map[string]string{
		"n != 2^40 + 1":                        "n = 1099511627777",
		"n != 2^62":                            "n = 2^62",
		"t != 2^20 - 1":                        "t = 1048575",
		"n != 2^30 - 1 or t != 2":              "n = 1073741823, t = 2",
		"n != 2^13 or t != 2^9 + 1":            "n = 2^13, t = 513",
		"n >= 123456789 -> n != 123456789":     "n = 123456789",
		"t <= n/1000 -> t < 16 or n != 2^14":   "n = 2^14, t = 16",
		"t <= n/1000 -> t != 262 or n != 2^18": "n = 2^18, t = 262",
	} {
		r := claimtest.Check(t, runner.Options{Engine: runner.Random}, defined(t, term.Definition{Formula: formula}))
		if ce := r.Counterexample; ce == nil || !strings.Contains(ce.Where(), want) {
			t.Errorf("%s: got %s, want %s", formula, brief(r), want)
		}
	}
}

func TestProbesShowTheTightestCase(t *testing.T) {
	r := claimtest.Check(t, runner.Options{MaxN: 1 << 20}, defined(t, term.Definition{Formula: "n <= 2*n + (n - 512)^2"}))
	if r.Tightest.N != 512 || r.TightestLarge.N != 1<<20 {
		t.Errorf("got %+v and %+v", r.Tightest, r.TightestLarge)
	}
}

func endsAlongATie(t *testing.T, formula, want string) {
	t.Helper()
	r := claimtest.Check(t, runner.Options{}, defined(t, term.Definition{Formula: formula}))
	e, openFrom := r.Exhaustive, "from n = "+generators.FormatCount(r.Exhaustive.MaxN+1)
	verdicts := slices.Delete(strings.Fields(brief(r)), 1, 2)
	if strings.Join(verdicts, " ") != want || e.OpenBoxes == 0 || e.MaxN < 100 || e.MaxN > 1<<20 || !strings.Contains(fmt.Sprint(r.Notes), openFrom) {
		t.Errorf("%s: got %s %v", formula, brief(r), r.Notes)
	}
}

func TestMaxNOfAClaimTakesEffectOrIsExplained(t *testing.T) {
	for formula, want := range map[string]string{
		"roots <= time": "verified 7 []",
		"t <= n":        "verified 2^62 [as it reads nothing of f, it is decided past its max_n = 7; --max-n sets a bound]",
	} {
		r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxT: 2}, defined(t, term.Definition{Formula: formula, MaxN: 7}))
		if got := fmt.Sprint(brief(r), " ", r.Notes); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}
