package claims

import (
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// constantsFormula has one conjunct for each of constantsParts.
const constantsFormula = `
	(n >= 2^24 and t <= sqrt(n)/(warm * log(n)) ->
		log(t) + 8 <= 5/6 * log(n) and log(2 * n) <= 25/24 * log(n) and 20 * t^2 * log(2 * n) * (log(t) + 8)/n <= 1/10)
	and (t <= sqrt(n/(sharp * log(n))) ->
		t <= n/2 and log(t) + 8 <= 3/2 * log(n) and 2 * t^2 * (log(t) + 8)/(n - t + 1) <= 1/10)
	and 20 * (25/24) * (5/6)/warm^2 <= 1/10
	and 6/sharp <= 1/10
	and 20 * c0 <= 1/warm
	and (20 * c)^2 <= 1/sharp
	and 20 * 8/(2 * (9/10 - 1/5) - 1) <= factor`

var constantsParts = []string{"warm", "sharp", "warm-tenth", "sharp-tenth", "warm-class", "sharp-class", "factor"}

func constants() lemma.Claim {
	c := compiledConstants()
	c.Constants, c.Hypotheses, c.Parts = slices.Clone(c.Constants), slices.Clone(c.Hypotheses), slices.Clone(c.Parts)
	c.About = lemma.About{
		Name: "constants", Over: c.Over, Place: "Sections 4–5", RestsOn: []string{"protected-size"},
		Statement: "The arithmetic of the proofs works out: $15$ and $60$ bring each bound on $Pr[¬G]$ down to $1/10$, " +
			"$1/300$ and $1/160$ put the classes under the thresholds, and the losses multiply to $400$.",
	}
	c.Weakenings = []lemma.Change{set("warm", "13"), set("sharp", "59"), set("c0", "1/299"), set("c", "1/154"), set("factor", "399")}
	return c
}

var compiledConstants = sync.OnceValue(func() lemma.Claim {
	values := []lemma.Constant{
		positive("warm", "15", "the divisor of Lemma 6"), positive("sharp", "60", "the divisor of Lemma 7"),
		positive("c0", "1/300", "the constant of Theorem 2's class"), positive("c", "1/160", "the constant of Theorem 1's class"),
		positive("factor", "400", "the constant of Proposition 2"),
	}
	d := term.Named{Name: "constants", Definition: term.Definition{
		Formula: constantsFormula, Hypotheses: map[string]string{"large-n": "n >= 2^12"}, Constants: map[string]string{},
	}}
	for _, k := range values {
		d.Constants[k.Name] = k.Value.String()
	}
	s := must(d.Statement())
	s.Parts = constantsParts
	c := must(s.Claim())
	c.Constants = values
	return c
})
