package logic_test

import (
	"fmt"
	"math/big"
	"os/exec"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/langtest"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Package inference puts whole proofs to Z3, and tests each law on real functions.

func statement(t *testing.T, conclusion string, hypotheses ...string) logic.Statement {
	t.Helper()
	var premises []*tree.Expr
	for _, h := range hypotheses {
		premises = append(premises, langtest.Read(t, h))
	}
	s, err := logic.Translate(premises, langtest.Read(t, conclusion), func(string) *big.Rat { return big.NewRat(37, 1) })
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func problem(goal logic.Statement, cited ...logic.Statement) string {
	const work = 1 << 20
	p := logic.NewProblem(goal, cited...)
	p.Deepen()
	return p.SMTLIB(logic.Question{Method: logic.Polynomial, Work: work})
}

func TestFormulasThatMeanTheSameAreOneTerm(t *testing.T) {
	here := func(formula string) *logic.Term {
		s := statement(t, formula)
		return s.Here(s.Conclusion)
	}
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"k < n", "37 < n", true},
		{"let h = height + 1: h * h < n", "(height + 1) * (height + 1) < n", true},
		{"forall a in 1..t: a < n", "forall b in 1..t: b < n", true},
		{"forall a in 1..t: a < n", "exists a in 1..t: a < n", false},
		{"depth(pick(1)) < n", "depth(pick(2)) < n", false},
		{"Pr[pick(1) = pick(t)] < 1", "Pr[pick(1) = given(pick(t))] < 1", false},
	} {
		if here(c.a).Same(here(c.b)) != c.same {
			t.Errorf("%s and %s: want same = %v", c.a, c.b, c.same)
		}
	}
}

func TestNoTextOfAUserGetsIntoAProblem(t *testing.T) {
	text := problem(statement(t, "forall exit in 1..t: let reset = depth(pick(exit)): reset < k + height", "tall"))
	if strings.Contains(text, "exit") || strings.Contains(text, "reset") || !strings.Contains(text, "(+ 37 ") {
		t.Errorf("got\n%s", text)
	}
}

func TestWhatTheSolverCannotTakeIsRefused(t *testing.T) {
	doubling := "let a0 = n * height: "
	for i := range 30 {
		doubling += fmt.Sprintf("let a%d = min(a%d, a%[2]d + 1): ", i+1, i)
	}
	for source, want := range map[string]string{
		doubling + "a30 > 0":                       "operators",
		"Pr[Pr[tall | pick(1) = pick(t)] < 1] < 1": "may not happen",
	} {
		if _, err := logic.Translate(nil, langtest.Read(t, source), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v", source, err)
		}
	}
}

func TestAProblemIsUnsatOnlyIfItsGoalFollows(t *testing.T) {
	if _, err := exec.LookPath("z3"); err != nil {
		t.Skip("it needs Z3")
	}
	everyRoot := statement(t, "forall j in 1..t: depth(pick(j)) <= k", "tall")
	for want, goals := range map[string][]logic.Statement{
		"unsat": {
			statement(t, "depth(pick(t)) <= 37", "tall"), statement(t, "1 <= depth(pick(1)) <= height"),
			statement(t, "sum(j in 1..t: depth(pick(j))) <= k * t", "tall"), statement(t, "Pr[tall] + Pr[not tall] = 1"),
		},
		"sat": {
			statement(t, "depth(pick(t)) <= 36", "tall"), statement(t, "depth(pick(t)) <= 37"), statement(t, "depth(pick(1)) < height"),
			statement(t, "sum(j in 1..t: depth(pick(j))) < k * t", "tall"),
		},
	} {
		for i, goal := range goals {
			z3 := exec.CommandContext(t.Context(), "z3", "-in")
			z3.Stdin = strings.NewReader(problem(goal, everyRoot))
			if answer, _ := z3.Output(); strings.TrimSpace(string(answer)) != want {
				t.Errorf("goal %d: Z3 says %s, not %s", i+1, answer, want)
			}
		}
	}
}
