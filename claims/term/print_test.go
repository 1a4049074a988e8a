package term_test

import (
	"math/rand/v2"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
)

// bracketedGrammar puts any operand under any sign, in brackets that the printer may drop.
func bracketedGrammar(seed uint64) *termtest.Grammar {
	return (&termtest.Grammar{
		Rand: rand.New(rand.NewPCG(seed, 2)),
		Numbers: [2][]string{{"n", "t", "c", "e", "time", "0", "1", "12", "000", "007", ".5", "2.", "0.25", "1e3", "1.e2", ".5e-1", "has_collision"}, {
			"(N + N)", "(N - N)", "(N * N)", "(N / N)", "(N ^ N)", "(-N)", "(N mod N)", "|N|", "⌊N⌋", "√(N)", "log(N)", "ln(N)",
			"min(N, N)", "max(N, N, N)", "binom(N, N)", "pr_good(N)", "(let X = (N): N)",
			"sum(X in (N)..(N): N)", "count(X in (N)..(N): C)", "min(X in (N)..(N): N)", "max(W in vertices: N)",
		}},
		Conditions: [2][]string{{"(n > 3)", "has_collision"}, {
			"(N <= N)", "(N > N)", "(N = N)", "(N != N)", "(N < N <= N)", "(C and C)", "(C or C)", "(C -> C)", "(C <-> C)", "(not C)",
			"(forall X in (N)..(N): C)", "(exists X in (N)..(N): C)", "(let X = (N): C)",
		}},
	}).WithWalks().WithChance()
}

func TestPrintingAndParsingGiveTheSameTree(t *testing.T) {
	const formulas = 3000
	constants, read := []string{"c", "e"}, 0
	for seed := range uint64(formulas) {
		source := bracketedGrammar(seed).Formula(2 + int(seed%3))
		tree, err := term.Parse(source, constants)
		if err != nil {
			continue // such as an exponent past the limit
		}
		read++
		if again, err := term.Parse(tree.String(), constants); err != nil || !gocmp.Equal(again, tree) {
			t.Errorf("%s\nprints as %s\nwhich reads as %s, %v", source, tree, again, err)
		}
	}
	if read < formulas/2 {
		t.Errorf("only %d of %d formulas were read", read, formulas)
	}
}

func TestADecimalPointStaysApartFromARange(t *testing.T) {
	half := term.Apply("..", term.Atom("1."), term.Apply("*", term.Atom(".5"), term.Atom("t")))
	if got := half.String(); got != "1..0.5·t" {
		t.Error(got)
	}
}
