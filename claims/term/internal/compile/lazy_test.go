package compile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
)

// A deadline that is met may settle a branch only if nothing is read after it.
func TestLazySearchGoesOnPastADeadlineThatIsNotLast(t *testing.T) {
	for _, source := range []string{
		"arrival(r(1)) <= 9 -> rho(r(1)) < 4", "arrival(r(1)) <= 9 and rho(r(1)) < 4", "not (arrival(r(1)) <= 9 and rho(r(1)) = 4)",
		"forall j in 1..2: j = 1 and arrival(r(1)) <= 9 or rho(r(1)) < 4",
	} {
		_, claim := termtest.Compile(t, source)
		if got := firstRefuted(claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 5}, claim)); got != "refuted at n = 4" {
			t.Errorf("%s is %s", source, got)
		}
	}
}

func firstRefuted(r runner.Result) string {
	if ce := r.Counterexample; ce != nil {
		return fmt.Sprint("refuted at n = ", ce.N)
	}
	return "not refuted"
}

// A formula is vouched for, so nothing else tests that it meets the conditions of lazy search.
func TestLazySearchOfFormulasAgreesWithPlainEnumeration(t *testing.T) {
	lazyAgreesWithPlain(t, 250, 4)
}

// Schedules that end in one state are searched once, though their last but one queries differ.
func TestLazySearchTellsApartWhatCameBefore(t *testing.T) {
	for _, walk := range []string{"1", "2"} {
		_, claim := termtest.Compile(t, "G and oldest_first and time = 4 and roots = 3 and last = 3 -> before(last) != "+walk)
		if r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 7, MaxT: 4}, claim); !claim.Lazy() || r.Verdict != lemma.Refuted {
			t.Errorf("for the walk %s it is %s", walk, r.Verdict)
		}
	}
}

func lazyAgreesWithPlain(t *testing.T, formulas, maxN uint64) {
	t.Helper()
	answers := map[string]int{}
	for seed := range formulas * 3 / 2 {
		g := termtest.Arithmetic(seed).WithWalks().WithCompetitor()
		if seed >= formulas {
			g = g.WithBefore()
		}
		// The premises leave out the smallest cases, on which most formulas fail.
		source := g.Fill([]string{
			"time > 2 -> C or C", "G and oldest_first and t > 1 -> C or C", "G and time > 1 and C -> arrival(V) < 2 + N", "t > 2 and reach(1) > 1 -> C",
		}[seed%4], 2)
		_, lazy := termtest.Compile(t, source)
		plain := lazy
		plain.Search.Stepwise = false
		o := runner.Options{Engine: runner.Exhaustive, MaxN: maxN}
		got, want := firstRefuted(claimtest.Check(t, o, lazy)), firstRefuted(claimtest.Check(t, o, plain))
		if !lazy.Lazy() || got != want {
			t.Errorf("%s\nis %s by lazy search, and %s by plain enumeration", source, got, want)
		}
		answers[want]++
	}
	if answers["refuted at n = 4"] < 10 || answers["not refuted"] < 10 {
		t.Errorf("the answers are lopsided: %v", answers)
	}
}

func TestEveryNAtOnceAgreesWithEachN(t *testing.T) { everyNAgreesWithEachN(t, 60) }

func everyNAgreesWithEachN(t *testing.T, formulas uint64) {
	t.Helper()
	var tried uint64
	for seed := range formulas {
		g := termtest.Arithmetic(seed).WithWalks().WithCompetitor()
		source := g.Fill([]string{"G and t = 3 -> C or C", "G and time > 1 -> arrival(V) <= min(N, 4)"}[seed%2], 1)
		_, claim := termtest.Compile(t, source)
		if claim.Search.Horizon == nil || claim.Search.Horizon(claim, 3) > 5 {
			continue
		}
		results, err := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 3, Unshrunk: true}, claim)
		if err != nil && strings.Contains(err.Error(), "must not read over") {
			continue
		} else if err != nil {
			t.Fatal(source, err)
		}
		tried++
		all := results[0]
		maxN := uint64(11)
		if ce := all.Counterexample; ce != nil {
			maxN = max(maxN, ce.N) // a type above 3 needs 16 vertices
		}
		each := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: maxN, MaxT: 3}, claim)
		if (all.Verdict == lemma.Refuted) != (each.Verdict == lemma.Refuted) {
			t.Errorf("%s\nis %s for every n, and %s for n ≤ %d", source, all.Verdict, each.Verdict, maxN)
		}
	}
	if tried < formulas/3 {
		t.Errorf("only %d formulas take --all-n", tried)
	}
}
