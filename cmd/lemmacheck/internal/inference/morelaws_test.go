//go:build integration && unix

package inference_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
)

// Each line follows, but not once the first of the two texts beside it is replaced by the second.
func TestIntegrationEachLawGivesItsLineAndNotASlipOfIt(t *testing.T) {
	spelled := strings.NewReplacer("A", "(rho(r(1)) > 2)", "B", "(sigma(r(t)) = 0)", "C", "(f(r(1)) = r(t))", "X", "rho(r(1))", "Y", "sigma(r(t))")
	for _, c := range []struct {
		goal, right, wrong string
		cited              []string
	}{
		{"Pr[A or B] <= Pr[A] + Pr[B]", "<=", ">=", nil},
		{"Pr[A or B or C] <= Pr[A] + Pr[B] + Pr[C]", " + Pr[C]", "", nil},
		{"Pr[A and B] >= Pr[A] - Pr[not B]", "- Pr[not B]", "- Pr[not B]/2", nil},
		{"Pr[G and A] >= Pr[A] - pr_bad", "pr_bad", "pr_good", nil},
		{"Pr[not (A and B)] <= Pr[not A] + Pr[not B]", "A and B", "A and C", nil},
		{"Pr[A] = Pr[A and B] + Pr[A and not B]", "A and not B", "not A and B", nil},
		{"Pr[A or B] = Pr[A] + Pr[B] - Pr[B and A]", "- Pr", "+ Pr", nil},
		{"Pr[A or B | G] <= Pr[A | G] + Pr[B | G]", "Pr[B | G]", "Pr[B]", nil},
		{"Pr[A or B] <= 1/5", "1/5", "1/6", []string{"Pr[A] <= 1/10", "Pr[B] <= 1/10"}},
		{"Pr[A] <= Pr[B] + Pr[C]", " + Pr[C]", "", []string{"A -> B or C"}},
		{"Pr[A] >= 7/10", "7/10", "3/4", []string{"B and G -> A", "Pr[B] >= 9/10", "pr_bad <= 1/5"}},
		{"Pr[A and B] = Pr[A | B] * Pr[B]", "* Pr[B]", "* Pr[A]", nil},
		{"Pr[B] > 0 -> Pr[A | B] = Pr[B and A]/Pr[B]", "/Pr[B]", "", nil},
		{"Pr[A and B] <= Pr[B]/2", "/2", "/3", []string{"Pr[A | B] <= 1/2"}},
		{"Pr[A] <= 1/2 + Pr[not B]", " + Pr[not B]", "", []string{"Pr[A | B] <= 1/2"}},

		{"E[X + Y] = E[X] + E[Y]", "X + Y", "X - Y", nil},
		{"E[2 * X - Y/3 + t] = 2 * E[X] - E[Y]/3 + t", "/3 + t]", "/3]", nil},
		{"E[X + Y | G] = E[X | G] + E[Y | G]", "E[Y | G]", "E[Y]", nil},
		{"E[X * t] = E[X] * t", "* t] = E[X] * t", "* Y] = E[X] * E[Y]", nil},
		{"E[sigma(r(1))] <= E[X]", "<=", ">=", []string{"sigma(r(1)) <= X"}},
		{"E[Y] <= 2 * E[X]", "2 * ", "", []string{"Y <= 2 * X"}},
		{"E[min(X, t)] <= E[X]", "min", "max", nil},
		{"E[sum(j in 1..t: rho(r(j)))] = sum(j in 1..t: E[rho(r(j))])", "sum(j in 1..t: E", "sum(j in 2..t: E", nil},
		{"E[count(j in 1..t: rho(r(j)) > 2)] = sum(j in 1..t: Pr[rho(r(j)) > 2])", "> 2])", "> 3])", nil},
		{"Pr[X >= 4] <= E[X]/4", "/4", "/5", nil},
		{"Pr[Y > t] <= E[Y]/t", "Y > t] <= E[Y]", "Y - 1 > t] <= E[Y - 1]", nil},
		{"Pr[X >= 10 * E[X]] <= 1/10", "1/10", "1/11", nil},
		{"Pr[Y >= 10 * t] <= 1/10", "1/10", "1/11", []string{"E[Y] <= t"}},

		{"sum(j in 1..t: rho(r(j))) = sum(j in 1..t-1: rho(r(j))) + rho(r(t))", "+ rho(r(t))", "+ X", nil},
		{"t > 1 -> sum(j in 2..t: j^2) = sum(j in 2..t-1: j^2) + t^2", "t > 1", "t > 0", nil},
		{"sum(j in 1..t+1: 1/j) - sum(j in 1..t: 1/j) = 1/(t + 1)", "(t + 1)", "t", nil},
		{"sum(j in 1..t: sum(k in 1..n: j * k)) = sum(k in 1..n: sum(j in 1..t: j * k))", "= sum(k in 1..n", "= sum(k in 1..t", nil},
		{
			"sum(j in 1..t: count(v in vertices: f(v) = r(j))) = sum(v in vertices: count(j in 1..t: f(v) = r(j)))",
			"t: f(v) = r(j)", "t: v = r(j)", nil,
		},
		{"sum(j in 1..t: sum(k in 1..t: min(j, k))) = sum(k in 1..t: sum(j in 1..t: min(j, k)))", "sum(k in 1..t: min", "sum(k in 1..j: min", nil},

		{"log(n * t) = log(n) + log(t)", "+ log", "* log", nil},
		{"log(2 * n) = 1 + log(n)", "1 +", "2 +", nil},
		{"log(4 * t^2/n) = 2 + 2 * log(t) - log(n)", "2 * log", "log", nil},
		{"pr_good^t <= 1", "^t", "^(t - 2)", nil},
		{"(1 - pr_epoch)^(n - t) <= 1", "1 - pr", "1 + pr", nil},
		{"pr_good^0 = 1 and opt^(t - t) = 1", "t - t", "t", nil},
		{"(1/2)^(t + 1) = (1/2)^t/2", "t + 1", "t + 2", nil},
		{"floor(2^t) = 2^t", "floor(2^t) = 2^t", "floor(2^(t - 2)) = 2^(t - 2)", nil},
		{"2^t < n -> 2^t + 1 <= n", "+ 1", "+ 2", nil},
		{"X < 2 * 2^t -> X + 1 <= 2 * 2^t", "+ 1", "+ 2", nil},
	} {
		t.Run(c.goal, func(t *testing.T) {
			t.Parallel()
			var cited []string
			for _, formula := range c.cited {
				cited = append(cited, spelled.Replace(formula))
			}
			slip := strings.Replace(c.goal, c.right, c.wrong, 1)
			decide := func(goal string) *inference.Inference {
				return z3(t).Decide(t.Context(), following(t, spelled.Replace(goal), cited...))
			}
			if got := decide(c.goal); got.Status != inference.Follows {
				t.Errorf("from %q: %s %s", c.cited, got.Status, got.Note)
			}
			if decide(slip).Status == inference.Follows {
				t.Errorf("so does %s", slip)
			}
		})
	}
}
