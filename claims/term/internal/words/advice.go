package words

import "github.com/lemmacheck/lemmacheck/internal/lang/syntax"

// What to write for what a formula cannot have.

var advice = syntax.ByEachWord(map[string]string{
	`! fact factorial`:      "formulas have no factorial, but they have binom(n, k)",
	`%`:                     "write mod for a remainder, and leave comments out",
	`\pmod \equiv ≡`:        "write a mod m = b mod m",
	`\choose choose C comb`: `write binom(n, k) or \binom{n}{k}`,
	`\over`:                 `write \frac{a}{b}`,
	`\lg lg`:                "write log, which is to base 2",
	`log10`:                 `write \log_{10} x`,
	`e exp \exp`:            "for e^x write 2^(x/ln(2))",
	`pow`:                   "write x^y",
	`round`:                 "write rounds for the cost of all-scales, or floor(x + 1/2)",
	`\prod ∏ prod`:          "formulas have no product over a range; take logarithms, and use sum",
	`\infty ∞ inf infinity`: "a range must be finite, so end it at a number such as n or 2^62",
	`O o \Theta Θ \Omega Ω \ll \gg ≪ ≫`:        "formulas have no hidden constants; write the constant out",
	`\approx \sim \simeq \lesssim \gtrsim ≈ ∼`: "formulas have no rough comparison; write an inequality with its constant",
	`\pm ±`: "write the two cases, joined by and",
	`\\`:    `a line that goes on starts with &, and two formulas are joined by and`,
	`;`:     "join two formulas by and",
	`\subseteq \subset \cup \cap \setminus \bigcup \emptyset ⊆ ⊂ ∪ ∩`: "formulas have no sets; write forall or exists, with in_box(k, i) for k in B_i",
	`\Queries Q Q_A`:               `the cost of all-scales is queries, or \Queries_{\Aall}(f), and that of the best competitor is \OPT(f)`,
	`q`:                            `formulas have no q*; the least cost of a competitor is \OPT(f)`,
	`\Feasy \Feasywarm \mathcal`:   `for a class of functions, bound \OPT(f) in a premise`,
	`\bar \overline`:               `write \neg G for the complement of an event`,
	`\E`:                           "write E[…] for a mean",
	`..`:                           "write a long sum as sum(i in 1..t: …)",
	`P Prob prob \P \Prob`:         "write Pr[…] for a probability",
	`pi π`:                         "formulas have neither relabelings nor the number π",
	`p`:                            `the chance that an epoch succeeds is pr_epoch, or \bar p`,
	`for where whenever every all`: "bind a variable first, as in forall x in 1..n: …, and put a condition before ->",
	`iff`:                          "write <->",
	`xor`:                          "write not (P <-> Q)",
	`true false`:                   "write a comparison such as 0 = 0",
	`gcd \gcd lcm sin \sin cos \cos tan \tan \int \lim \sup \inf`: syntax.NoSpelling,
})
