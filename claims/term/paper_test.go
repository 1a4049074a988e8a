package term_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/term"
)

// asOnPaper has formulas as an author would paste or type them, and how each is read.
var asOnPaper = map[string]string{
	`\Pr[\neg G] \le \frac{3t^2(\log t+5)}{n-t}.`:                                 "Pr[not G] ≤ 3·t^2·(log(t) + 5)/(n − t)",
	`If $t \leq \sqrt{n}/(9 \log n)$ and $n \ge 2^{24}$, then $\Pr[G] \geq 3/4$.`: "t ≤ sqrt(n)/(9·log(n)) and n ≥ 2^24 ⇒ Pr[G] ≥ 3/4",
	`\[ t \;\le\; 7\,\OPT(f), \]`:                                                 "t ≤ 7·opt",
	`\Queries_{\Aall}(f) \le 50\, (\log n + 1) \cdot \mathrm{OPT}(f)`:             "queries ≤ 50·(log(n) + 1)·opt",
	`Q_{A_{\mathrm{all}}}(f) > OPT(f)`:                                            "queries > opt",
	`\Ex[\text{rounds}] \le \dfrac{9t}{3\bar p - \bar{p}} \qedhere`:               "rounds ≤ 9·t/(3·pr_epoch − pr_epoch)",
	`\sum_{k=0}^{I} \Bigl\lceil\frac{t}{2^k}\Bigr\rceil(2^{k+1}+3) + 1 < L`:       "sum(k in 0..ceil(log(t)): ceil(t/2^k)·(2^(k + 1) + 3)) + 1 < ceil(log(n))",
	`\sum\limits_{k=1}^t k = \binom{t+1}2`:                                        "sum(k in 1..t: k) = binom(t + 1, 2)",
	`\log t+5\le\frac32\log n`:                                                    "log(t) + 5 ≤ 3/2·log(n)",
	`\log^2 n \log\log n \ne \log_2 n^2 \ln t`:                                    "log(n)^2·log(log(n)) ≠ log(n^2)·ln(t)",
	`\log_{10} n < \log_2(3n)\,t`:                                                 "log(n)/log(10) < log(3·n)·t",
	`1/\log_3 n > t^2 \log t / n`:                                                 "1/(log(n)/log(3)) > t^2·log(t)/n",
	`2t < n/\log n`:                                                               "2·t < n/log(n)",
	`2t² ≤ 3(n - 1)(n + 1) c`:                                                     "2·t^2 ≤ 3·(n − 1)·(n + 1)·c",
	`20c\sqrt{n/\log n} > \sqrt[3]{n} \sqrt n \log n`:                             "20·c·sqrt(n/log(n)) > n^(1/3)·sqrt(n)·log(n)",
	`1/\frac{t}{n} \ge \left\lfloor 2^i t \right\rfloor`:                          "1/(t/n) ≥ floor(2^i·t)",
	`c_{0} \epsilon \lt c_0`:                                                      "c_0·epsilon < c_0",
	`t |t - n| \le \lvert n - |t| \rvert`:                                         "t·abs(t − n) ≤ abs(n − abs(t))",
	`n mod 2 + 1 = (n + 1) \bmod (2t)`:                                            "mod(n, 2) + 1 = mod(n + 1, 2·t)",
	`n + mod(n, 2) > 0 \iff \lnot G \vee t \not= 1`:                               "n + mod(n, 2) > 0 ⇔ not G or t ≠ 1",
	`\min\{t, 2\} \le \max\bigl(1, n\bigr) \text{ and } \text{pr\_bad} > 0`:       "min(t, 2) ≤ max(1, n) and pr_bad > 0",
	"\\begin{align*} t &\\le n \\\\ &< 2n \\label{eq:a} \\end{align*}":            "t ≤ n and n < 2·n",

	`\forall j \in [t]: \lambda_j \le 2^{i_j + 1}`:                                "forall j in 1..t: reach(j) ≤ 2^(top_box(j) + 1)",
	`t' \ge \sum_{j' < last} \min\bigl(i, \rho(r_{j'})\bigr) + i`:                 "time ≥ sum(j′ in 1..last − 1: min(i, rho(r(j′)))) + i",
	`\forall v \in [n], \type(v) = \lfloor \log \rho(v) \rfloor`:                  "forall v in vertices: type(v) = floor(log(rho(v)))",
	`\max_{k \in [n]} k = n`:                                                      "max(k in 1..n: k) = n",
	`\exists 0 < \ell \le c: r_1 +_f (\ell-1) = r_{t} +_{f} 2`:                    "exists l in 0 + 1..c: step(r(1), l − 1) = step(r(t), 2)",
	`\sum_{c < k < c + 1} k = 0`:                                                  "sum(k in floor(c) + 1..ceil(c + 1) − 1: k) = 0",
	`\forall k \in \{0, 1, \dots, t\}: k \le n`:                                   "forall k in 0..t: k ≤ n",
	`|B_i| \le \#\{k \le t : \type(r_k) \ge i\}`:                                  "count(j in 1..t: in_box(j, i)) ≤ count(k in 1..t: type(r(k)) ≥ i)",
	`\Ex[N_i] = t |\Type_i| / n`:                                                  "E[count(j in 1..t: type(r(j)) = i)] = t·type_size(i)/n",
	`1 \in B_0 \land t \notin \widetilde{B}^{(-1)}_2`:                             "in_box(1, 0) and not in_surrogate_box(t, 2, 1)",
	`\Pr_R\bigl[r_1\in\widetilde S^{(-1)} \mid G\bigr] \le |\widetilde S^{(-t)}|`: "Pr[in_surrogate_set(r(1), 1) | G] ≤ surrogate_size(t)",
	`Pr[2t < n | 3t > (2|t|)] > 0`:                                                "Pr[2·t < n | 3·t > 2·abs(t)] > 0",
}

var paperConstants = []string{"c", "c_0", "epsilon", "i"}

func TestFormulasAreReadAsOnPaper(t *testing.T) {
	for source, want := range asOnPaper {
		got, err := term.Parse(source, paperConstants)
		if err != nil || got.String() != want {
			t.Errorf("%s:\ngot  %s, %v\nwant %s", source, got, err, want)
			continue
		}
		if again, err := term.Parse(want, paperConstants); err != nil || again.String() != want {
			t.Errorf("%s reads back as %s, %v", want, again, err)
		}
		if echo := withConstants(source).Readings(); !slices.Equal(echo, []string{"x is read as " + want}) {
			t.Errorf("%s is echoed as %q", source, echo)
		}
	}
}

func withConstants(formula string) term.Named {
	d := term.Named{Name: "x", Definition: term.Definition{Formula: formula, Constants: map[string]string{}}}
	for _, name := range paperConstants {
		d.Constants[name] = "1"
	}
	return d
}

func TestOnlyWhatIsAsOnPaperIsEchoed(t *testing.T) {
	for source := range readings {
		if echo := withConstants(source).Readings(); echo != nil {
			t.Errorf("%s is echoed as %q", source, echo)
		}
	}
	d := withConstants("n > 1")
	d.Steps = []term.Named{{Name: "y", Definition: term.Definition{Formula: "2c > 1", Hypotheses: map[string]string{"h": `n \ge 3`}}}}
	if echo := d.Readings(); !slices.Equal(echo, []string{"x/y is read as 2·c > 1", "the hypothesis h of x/y is read as n ≥ 3"}) {
		t.Errorf("got %q", echo)
	}
}

// twoReadings has both readings of each formula.
var twoReadings = map[string][2]string{
	`1/2t < 1`:                   {"(1/2)·t", "1/(2·t)"},
	`1/2 \log n < 1`:             {"(1/2)·log(n)", "1/(2·log(n))"},
	`t/(n-1)(n-2) < 1`:           {"(t/(n − 1))·(n − 2)", "t/((n − 1)·(n − 2))"},
	`n/\log n \log t < 1`:        {"(n/log(n))·log(t)", "n/(log(n)·log(t))"},
	`\log 2n < 1`:                {"log(2)·n", "log(2·n)"},
	`log n (t + 1) < 1`:          {"log(n)·(t + 1)", "log(n·(t + 1))"},
	`\log{n}^2 < 1`:              {"log(n)^2", "log(n^2)"},
	`\ln {t}^{n} < 1`:            {"ln(t)^n", "ln(t^n)"},
	`\log n/2 < 1`:               {"log(n)/2", "log(n/2)"},
	`√2n < 1`:                    {"sqrt(2)·n", "sqrt(2·n)"},
	`2^2t < 1`:                   {"2^2·t", "2^(2·t)"},
	`2\frac12 < 1`:               {"2·(1/2)", "2 + 1/2"},
	`n + 1 mod 2 < 1`:            {"mod(n + 1, 2)", "n + mod(1, 2)"},
	`n mod 2t < 1`:               {"mod(n, 2)·t", "mod(n, 2·t)"},
	`\sum_{k < t} 2^k < 1`:       {"k in 0..t − 1", "k in 1..t − 1"},
	`\sum_{k=1}^t k \bmod 2 < 1`: {"mod(sum(k in 1..t: k), 2)", "sum(k in 1..t: mod(k, 2))"},
}

func TestWhatHasTwoReadingsIsRefusedWithBoth(t *testing.T) {
	for source, both := range twoReadings {
		if _, err := term.Parse(source, nil); err == nil || !strings.Contains(err.Error(), "two readings, "+both[0]+" and "+both[1]+";") {
			t.Errorf("%s: got %v", source, err)
		}
	}
}

var withoutSpelling = map[string]string{
	`n! > 2`:                       "column 2: formulas have no factorial",
	`\prod_{i=1}^n i > 2`:          `cannot read \prod; formulas have no product`,
	`\mycommand > 2`:               `cannot read \mycommand; formulas have no spelling`,
	`n % 2 = 0`:                    "write mod",
	`n \equiv 1 \pmod 2`:           "write a mod m = b mod m",
	`{n \choose 2} > 0`:            "write binom(n, k)",
	`e^t > 1`:                      "2^(x/ln(2))",
	`t = O(n)`:                     "no hidden constants",
	`t \le 10\,q^*`:                "no q*",
	`2nt > 1`:                      "write n * t",
	`\min(2^m, t) > 1`:             "forall m in 1..n",
	`\sum_{m \ge 0} 2^{-m} = 2`:    "needs an upper end",
	`\sum_{m=0}^\infty 2^{-m} = 2`: "must be finite",
	`\max_\pi 1 > 0`:               `\OPT(f)`,
	`f^{(2)}(r_1) = r_1`:           "write step(v, l)",
	`\log^* n > 0`:                 "must be a numeral",
	`\log^{-1} n > 0`:              "must be a numeral",
	`2{t + 1} > 0`:                 "braces do not show",
	`2 \cdot [t + 1] > 0`:          "group with parentheses",
	`\Pr[\bar G] > 0`:              `write \neg G`,
	`1 + \dots + t > 0`:            "write a long sum as sum(",
	`t > 0, n > 0`:                 "join two formulas by and",
	`\lambda_1' t > 0`:             "unexpected character '′'",
	`B_1 > 0`:                      "a set is no number",
	`t \in [n]`:                    "a <= x <= b",
	`\forall k \in \{0, 2, \dots, t\}: k < n`: "steps of 1",
	`time(2) > 1`:                     "takes no argument",
	`n > 1 000`:                       "expected an operator",
	`t \le n \qquad t \ge 1`:          "expected an operator",
	`t \le n \\ t \ge 1`:              "joined by and",
	`$t \le n$ $t \ge 1$`:             "expected an operator",
	`t > 0 \text{ for every } t`:      "bind a variable first",
	`\frac{t}`:                        "ends too early",
	strings.Repeat(`\frac1{`, 60):     "nested deeper",
	strings.Repeat(`\log `, 60) + "n": "nested deeper",
	strings.Repeat("|", 1) + strings.Repeat(" |", 60): "nested deeper",
}

func TestWhatCannotBeReadGetsItsSpelling(t *testing.T) {
	for source, want := range withoutSpelling {
		if _, err := term.Parse(source, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", source, err, want)
		}
	}
}

func TestANameKeepsItsMeaningFromASymbol(t *testing.T) {
	for _, name := range strings.Fields("I L N B Type r_j i_j λ_j B_i N_i log_2 sum_x mod abs ln binom lambda If then _f e q O") {
		for _, formula := range []string{"X + X < 2 * X", "X - 1 < t +X", "Pr[t < X | X > 1] < X"} {
			source := strings.ReplaceAll(formula, "X", name)
			want := strings.NewReplacer("t +X", "t + "+name, " * ", "·", "-", "−", "X", name).Replace(formula)
			if got, err := term.Parse(source, []string{name}); err != nil || got.String() != want {
				t.Errorf("%s: got %s, %v", source, got, err)
			}
			if got, err := term.Parse("forall "+name+" in 1..2: "+source, nil); err != nil || got.String() != "forall "+name+" in 1..2: "+want {
				t.Errorf("%s, bound: got %s, %v", source, got, err)
			}
		}
	}
	if _, err := term.Parse("t' < 2", []string{"time"}); err == nil || !strings.Contains(err.Error(), "name of a constant") {
		t.Errorf("got %v", err)
	}
}
