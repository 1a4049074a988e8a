package lemma_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestRelationsOnPointsAndIntervals(t *testing.T) {
	two, wide := number.Int(2), number.Between(number.Int(2), number.Int(4))
	rights := []number.Number{number.Int(1), two, number.Int(3), number.Int(4), number.Int(5)}
	// Against 1 to 5: the number 2, and then the interval [2, 4].
	for relation, want := range map[lemma.Relation]string{
		lemma.LessEq: "FHHHH FUUHH", lemma.Less: "FFHHH FFUUH", lemma.GreaterEq: "HHFFF HHUUF",
		lemma.Greater: "HFFFF HUUFF", lemma.Equal: "FHFFF FUUUF", lemma.NotEqual: "HFHHH HUUUH",
	} {
		got := ""
		for _, left := range []number.Number{two, wide} {
			for _, right := range rights {
				got += strings.ToUpper(lemma.Compare("", left, relation, "", right).Status.String()[:1])
			}
			got += " "
		}
		if got != want+" " {
			t.Errorf("%s: got %s, want %s", relation, got, want)
		}
	}
}

func TestAllTakesTheWorstAndThenTheTightest(t *testing.T) {
	atMost := func(x, y int) lemma.Outcome { return lemma.AtMost("x", number.Int(x), "y", number.Int(y)) }
	loose, tight, fails := atMost(1, 4), atMost(3, 4), atMost(5, 4)
	vacuous, undecided := lemma.Premise("p"), lemma.Outcome{Status: lemma.Undecided}
	for i, c := range []struct{ got, want lemma.Outcome }{
		{lemma.All(vacuous, loose, tight, loose), tight},
		{lemma.All(loose, atMost(2, 8)), loose},
		{lemma.All(tight, undecided, vacuous), undecided},
		{lemma.All(undecided, fails, atMost(9, 1)), fails},
		{lemma.All(vacuous, lemma.Premise("q")), vacuous},
		{lemma.All(fails, lemma.Outcome{}), lemma.Outcome{}},
		{fails.VacuousIf(true, "p"), fails},
		{tight.VacuousIf(true, "p"), vacuous},
		{tight.VacuousIf(false, "p"), tight},
	} {
		if c.got != c.want {
			t.Errorf("case %d: got %v, want %v", i, c.got, c.want)
		}
	}
	reversed, zero, plain := lemma.Compare("", number.Int(4), lemma.Greater, "", number.Int(1)), atMost(0, 0), lemma.Require(true, "")
	if got := fmt.Sprint(tight.Tightness(), reversed.Tightness(), zero.Tightness(), plain.Tightness()); got != "0.75 0.25 0 -2" {
		t.Error(got)
	}
}

func TestUndecidedHypothesisIsNotAFailedOne(t *testing.T) {
	tooLarge := lemma.Hypothesis{Name: "large", Holds: func(tr *lemma.Trial) bool {
		tr.Undecided("it is too large")
		return false
	}}
	is := func(holds bool) lemma.Hypothesis {
		return lemma.Hypothesis{Name: fmt.Sprint(holds), Holds: func(*lemma.Trial) bool { return holds }}
	}
	for i, c := range []struct {
		hypotheses []lemma.Hypothesis
		computable lemma.Size
		want       lemma.Status
	}{
		{[]lemma.Hypothesis{tooLarge, is(true)}, lemma.Size{}, lemma.Undecided},
		{[]lemma.Hypothesis{tooLarge, is(false)}, lemma.Size{}, lemma.Unmet},
		{nil, lemma.Size{N: 3, T: 2}, lemma.Holds},
		{nil, lemma.Size{N: 2}, lemma.Undecided},
		{nil, lemma.Size{T: 1}, lemma.Undecided},
	} {
		claim := lemma.Claim{
			About: lemma.About{Name: "c"}, Domain: generators.Budgets, Hypotheses: c.hypotheses, Computable: c.computable,
			Conclusion: func(*lemma.Trial) lemma.Outcome { return lemma.Require(true, "") },
		}
		if out, err := claim.Try(lemma.Case{F: graph.Table{0, 0, 0}, T: 2}); err != nil || out.Status != c.want {
			t.Errorf("case %d: got %v, %v; want %v", i, out.Status, err, c.want)
		}
	}
}

func ExampleEpoch_KnowsEachEdgeBy() {
	sameRound := lemma.Claim{
		About:      lemma.About{Name: "same-round"},
		Domain:     generators.Runs,
		Hypotheses: []lemma.Hypothesis{lemma.GoodEvent(), lemma.OldestFirst()},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome { return tr.Epoch().KnowsEachEdgeBy("t′", number.Int(1)) },
	}
	out, _ := sameRound.Try(lemma.Case{
		F: graph.Table{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}, T: 6, Queries: []graph.Vertex{0, 6, 8, 1, 7, 10},
	})
	fmt.Println(out.Status, out)
	// Output: fails round of arrival (7) ≤ deadline (6)
}
