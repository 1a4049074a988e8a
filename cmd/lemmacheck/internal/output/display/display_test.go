package display_test

import (
	"encoding/xml"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/display"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func read(t *testing.T, formula string) term.Term {
	t.Helper()
	var constants []lemma.Constant
	for name, value := range map[string]string{"hidden": "0", "share": "1", "factor": "8", "p": "9/10", "less": "-2"} {
		constants = append(constants, lemma.Constant{Name: name, Value: number.MustParse(value)})
	}
	got, err := display.Read(formula, constants)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func TestConstantsArePutInAndIdleOnesGo(t *testing.T) {
	for formula, want := range map[string]string{
		"forall m in 1..t-hidden: m <= share * n + hidden": "forall m in 1..t: m ≤ n",
		"t/share < factor/2 * t^share + hidden * n":        "t < 4·t",
		"hidden - t < share/t + share^t":                   "0 − t < 1/t + 1^t",
		"n/p > 1 - p":                                      "n/(9/10) > 1 − 9/10",
		"less^t < n - less":                                "(−2)^t < n − −2",
		"1 * n + 0 > 2 * 3":                                "1·n + 0 > 2·3",
	} {
		if got := read(t, formula).String(); got != want {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

var tags = strings.NewReplacer("<mfrac><mrow>", "frac{", "<msup><mrow>", "sup{", "<msub><mrow>", "sub{", "<munderover><mrow>", "{", "</mrow><mrow>", "}{", "</mrow>", "}")

func TestFormulasAreSetInThePapersSymbols(t *testing.T) {
	for formula, want := range map[string]string{
		"pr_bad <= 2 * t^2 * (log(t) + 8)/(n - t + 1)":     "Pr[¬G]≤frac{2sup{t}{2}(logt+8)}{n−t+1}",
		"time >= sum(j in 1..last-1: reach(j) + 1) * 2":    "t′≥({∑}{j=1}{last−1}(sub{λ}{j}+1))⋅2",
		"n - (t - 1) > log(n) * t + (1/2)^t":               "n−(t−1)>logn⋅t+sup{(frac{1}{2})}{t}",
		"not in_box(1, 2) or step(r(1), t - 1) = r(t)":     "¬(1∈sub{B}{2})orsub{r}{1}sub{+}{f}(t−1)=sub{r}{t}",
		"(forall l in 1..t: l < n) -> (G <-> t < 2 * opt)": "(∀1≤ℓ≤t:ℓ<n)⇒(G⇔t<2OPT(f))",
	} {
		if got := html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(tags.Replace(string(display.HTML(read(t, formula)))), "")); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", formula, got, want)
		}
	}
}

func TestEachStepThatIsShownSaysWhatIsTested(t *testing.T) {
	x := lemma.Case{F: graph.Table{1, 2, 3, 1, 5, 4}, T: 2, Stream: graph.Order{0, 4, 1, 2, 3, 5}, Queries: []graph.Vertex{0, 4}}
	outcome := func(formula term.Term, constants []lemma.Constant) lemma.Status {
		s := term.Statement{Name: "x", Conclusion: term.Apply("and", formula, term.Apply("=", term.Atom("time"), term.Atom("time"))), Constants: map[string]string{}}
		for _, k := range constants {
			if strings.Contains(formula.String(), k.Name) {
				s.Constants[k.Name] = k.Value.String()
			}
		}
		c, err := s.Claim()
		if err != nil {
			t.Fatal(err)
		}
		out, _ := c.Try(x)
		return out.Status
	}
	for _, claim := range claims.Catalogue() {
		for _, step := range claim.Steps {
			if step.Formula == "" {
				continue
			}
			shown, err := display.Read(step.Formula, step.Constants)
			page := "<p>" + strings.ReplaceAll(string(display.HTML(shown)), "<wbr>", "") + "</p>"
			if err != nil || xml.Unmarshal([]byte(page), new(struct{})) != nil {
				t.Fatalf("%s: %v in %s", step.Name, err, page)
			}
			tested, _ := term.Parse(step.Formula, step.ConstantNames())
			if !strings.Contains(step.Formula, "Pr[") && outcome(shown, nil) != outcome(tested, step.Constants) {
				t.Errorf("%s is shown as %s", step.Name, shown)
			}
		}
	}
}
