package term_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func compile(t testing.TB, formula string) (term.Term, lemma.Claim) {
	t.Helper()
	parsed, err := term.Parse(formula, nil)
	if err != nil {
		t.Fatal(err)
	}
	c, err := term.Statement{Name: "formula", Conclusion: parsed}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	return parsed, c
}

// naively reports whether a formula is true, unless some condition cannot happen.
func naively(formula term.Term, c lemma.Case) (holds, defined bool) {
	defer func() {
		if r := recover(); r != nil && r != (neverMet{}) {
			panic(r)
		}
	}()
	return naive{Case: c, r: graph.Prefix(c.R(), c.F.N())}.holds(formula), true
}

func TestEvaluatorAgreesWithANaiveOne(t *testing.T) {
	statuses := map[lemma.Status]int{}
	for seed := range uint64(1500) {
		g, maxN := arithmeticGrammar(seed).withWalks().withCompetitor(), uint64(12)
		if seed%3 == 0 {
			g, maxN = arithmeticGrammar(seed).withWalks().withChance(), 4
		}
		source := g.formula(3)
		formula, claim := compile(t, source)
		cases, p := generators.Space{Domain: generators.Runs, MaxN: maxN, MaxT: maxN}.Gen(), generators.Parameters(seed, 0)
		for range 6 {
			c := cases(p).Result.(lemma.Case)
			if c.F.N() > maxN {
				continue
			}
			want, defined := naively(formula, c)
			out, err := claim.Try(c)
			statuses[out.Status]++
			if err != nil || defined && (out.Status == lemma.Undecided || (out.Status != lemma.Fails) != want) {
				t.Fatalf("%s\non %+v\nis %s (%v, %v), but naively %v", source, c, out.Status, out, err, want)
			}
		}
	}
	if statuses[lemma.Holds] < 1000 || statuses[lemma.Fails] < 1000 || statuses[lemma.Unmet] < 200 {
		t.Errorf("the outcomes are lopsided: %v", statuses)
	}
}

// Merged walks and very long steps are rare among generated formulas.
func TestEvaluatorAgreesOnMergedWalksAndLongSteps(t *testing.T) {
	formula, claim := compile(t, "sum(j in 1..t: j^2 * reach(j)) + count(v in vertices: step(v, 1031) = f(v)) / 100 = 0")
	cases, p := generators.Space{Domain: generators.Runs, MaxN: 8, MaxT: 8}.Gen(), generators.Parameters(1, 0)
	for range 1500 {
		c := cases(p).Result.(lemma.Case)
		want := naive{Case: c, r: graph.Prefix(c.R(), c.F.N())}.value(formula.Args[0])
		if out, err := claim.Try(c); err != nil || out.Left.String() != want.RatString() {
			t.Fatalf("on %+v it is %v (%v), but naively %v", c, out.Left, err, want)
		}
	}
}

// A deadline that is met may settle a branch only if nothing is read after it.
func TestLazySearchGoesOnPastADeadlineThatIsNotLast(t *testing.T) {
	for _, source := range []string{
		"arrival(r(1)) <= 9 -> rho(r(1)) < 4", "arrival(r(1)) <= 9 and rho(r(1)) < 4", "not (arrival(r(1)) <= 9 and rho(r(1)) = 4)",
		"forall j in 1..2: j = 1 and arrival(r(1)) <= 9 or rho(r(1)) < 4",
	} {
		_, claim := compile(t, source)
		if got := firstRefuted(claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 5}, claim)); got != "refuted at n = 4" {
			t.Errorf("%s is %s", source, got)
		}
	}
}

// firstFailure judges every n and t in order.
func firstFailure(t *testing.T, c lemma.Claim, maxN uint64) (verdict lemma.Verdict, at lemma.Size) {
	t.Helper()
	verdict = lemma.Vacuous
	for n := uint64(2); n <= maxN; n++ {
		f, budget, last := make(graph.Table, n), uint64(1), n
		if !c.Domain.HasBudget() {
			budget, last = 0, 0
		}
		for ; budget <= last; budget++ {
			switch out, err := c.Try(lemma.Case{F: f, T: budget}); {
			case err != nil:
				return lemma.Errored, at
			case out.Status == lemma.Fails:
				return lemma.Refuted, lemma.Size{N: n, T: budget}
			case out.Status == lemma.Undecided:
				return lemma.Inconclusive, at
			case out.Status == lemma.Holds:
				verdict = lemma.Verified
			}
		}
	}
	return verdict, at
}

func TestBoxesAgreeWithEveryCase(t *testing.T) { boxesAgreeWithEveryCase(t, 300, 16) }

func boxesAgreeWithEveryCase(t *testing.T, formulas, maxN uint64) {
	t.Helper()
	verdicts := map[lemma.Verdict]int{}
	for seed := range formulas {
		g := arithmeticGrammar(seed).add([2][]string{{"log(n)", "sqrt(t)", "log(2 * t)", "17"}, {"(N / t)", "(N / (n - t + 1))", "2^min(N, 9)", "sqrt(max(N, 0))"}}, [2][]string{}, [2][]string{})
		source := g.fill([]string{"C", "N <= N -> N <= N", "n > 9 -> (C or N < 99)", "let X = N: N * n <= N * n + N"}[seed%4], 2)
		_, claim := compile(t, source)
		want, at := firstFailure(t, claim, maxN)
		if want == lemma.Inconclusive || len(claim.Parts) > 0 && want == lemma.Verified {
			continue // intervals may close a tie that a single case leaves open, and a part may be vacuous
		}
		results, _ := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: maxN}, claim)
		r, got := results[0], lemma.Size{}
		if ce := r.Counterexample; ce != nil {
			got = lemma.Size{N: ce.N, T: ce.T}
		}
		verdicts[want]++
		if r.Verdict != want || got != at {
			t.Errorf("%s\nis %s at %v %v, but case by case %s at %v", source, r.Verdict, got, r.Notes, want, at)
		}
	}
	if verdicts[lemma.Verified] < 50 || verdicts[lemma.Refuted] < 50 || verdicts[lemma.Vacuous] < 5 {
		t.Errorf("the verdicts are lopsided: %v", verdicts)
	}
}

func TestLongRangesAgreeWithEveryValue(t *testing.T) {
	statuses := map[lemma.Status]int{}
	for seed := range uint64(400) {
		g := arithmeticGrammar(seed)
		g.bound = []string{"y", "y", "(y - 150)", "(y/100)"}
		source := []string{"forall", "exists", "not forall"}[seed%3] + " y in 0-20..300: " + g.formula(2)
		formula, claim := compile(t, source)
		c := lemma.Case{F: make(graph.Table, 9), T: 5}
		want, _ := naively(formula, c)
		out, err := claim.Try(c)
		statuses[out.Status]++
		if err != nil || out.Status == lemma.Undecided || (out.Status != lemma.Fails) != want {
			t.Errorf("%s\nis %s (%v, %v), but naively %v", source, out.Status, out, err, want)
		}
	}
	if statuses[lemma.Holds] < 80 || statuses[lemma.Fails] < 80 {
		t.Errorf("the outcomes are lopsided: %v", statuses)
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

func lazyAgreesWithPlain(t *testing.T, formulas, maxN uint64) {
	t.Helper()
	answers := map[string]int{}
	for seed := range formulas {
		g := arithmeticGrammar(seed).withWalks().withCompetitor()
		// The premises leave out the smallest cases, on which most formulas fail.
		source := g.fill([]string{
			"time > 2 -> C or C", "G and oldest_first and t > 1 -> C or C", "G and time > 1 and C -> arrival(V) < 2 + N", "t > 2 and reach(1) > 1 -> C",
		}[seed%4], 2)
		_, lazy := compile(t, source)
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
		g := arithmeticGrammar(seed).withWalks().withCompetitor()
		source := g.fill([]string{"G and t = 3 -> C or C", "G and time > 1 -> arrival(V) <= min(N, 4)"}[seed%2], 1)
		_, claim := compile(t, source)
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
