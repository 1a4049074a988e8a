package display_test

import (
	"encoding/xml"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/display"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func read(t *testing.T, formula string) *tree.Expr {
	t.Helper()
	c := compiled(t, formula, map[string]string{"hidden": "0", "share": "1", "factor": "8", "p": "9/10", "less": "-2"})
	return display.WithValues(c.Tree.Written, c)
}

func compiled(t *testing.T, formula string, constants map[string]string) lemma.Claim {
	t.Helper()
	c, err := term.Named{Name: "x", Definition: term.Definition{Formula: formula, Constants: constants}}.Claim(nil)
	if err != nil {
		t.Fatal(err)
	}
	return c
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
		if got := printer.Text(read(t, formula)); got != want {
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
	outcome := func(formula *tree.Expr, constants []lemma.Constant) lemma.Status {
		values := map[string]string{}
		for _, k := range constants {
			if formula.HasConstant(k.Name) {
				values[k.Name] = k.Value.String()
			}
		}
		out, _ := compiled(t, "("+printer.Text(formula)+") and time = time", values).Try(x)
		return out.Status
	}
	for _, claim := range claims.Catalogue() {
		for _, step := range claim.Steps {
			if step.Formula == "" {
				continue
			}
			shown := display.WithValues(step.Tree.Written, step)
			page := "<p>" + strings.ReplaceAll(string(display.HTML(shown)), "<wbr>", "") + "</p>"
			if err := xml.Unmarshal([]byte(page), new(struct{})); err != nil {
				t.Fatalf("%s: %v in %s", step.Name, err, page)
			}
			if !strings.Contains(step.Formula, "Pr[") && outcome(shown, nil) != outcome(step.Tree.Written, step.Constants) {
				t.Errorf("%s is shown as %s", step.Name, printer.Text(shown))
			}
		}
	}
}
