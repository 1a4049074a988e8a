package lemma_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// atMost and below return closures of one literal each, which differ only in what they capture.
func atMost(bound uint64) func(*lemma.Trial) lemma.Outcome {
	return func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.N() <= bound, "n is small") }
}

func below(bound uint64) func(*lemma.Trial) bool {
	return func(tr *lemma.Trial) bool { return tr.N() < bound }
}

func markedClaim(bound uint64) lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: "small"}, Domain: generators.Runs, Conclusion: atMost(bound),
		Hypotheses: []lemma.Hypothesis{{Name: "few", Holds: below(bound + 2)}, lemma.GoodEvent()},
	}.Vouch().Searched()
}

func TestMarksLapseWithAnyOtherFunction(t *testing.T) {
	other := markedClaim(4)
	never := func(*lemma.Trial) lemma.Outcome { panic("asking for a mark ran the claim") }
	for name, edit := range map[string]func(*lemma.Claim){
		"a closure of the same code": func(c *lemma.Claim) { c.Conclusion = atMost(3) },
		"another marked conclusion":  func(c *lemma.Claim) { c.Conclusion = other.Conclusion },
		"a wrapper": func(c *lemma.Claim) {
			inner := c.Conclusion
			c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return inner(tr) }
		},
		"a conclusion that panics":  func(c *lemma.Claim) { c.Conclusion = never },
		"no conclusion":             func(c *lemma.Claim) { c.Conclusion = nil },
		"a hypothesis in its place": func(c *lemma.Claim) { c.Hypotheses[0].Holds = below(5) },
		"another marked hypothesis": func(c *lemma.Claim) { c.Hypotheses[0] = other.Hypotheses[0] },
		"another built-in one":      func(c *lemma.Claim) { c.Hypotheses[1] = lemma.OldestFirst() },
		"one with no test":          func(c *lemma.Claim) { c.Hypotheses[1].Holds = nil },
	} {
		c := markedClaim(3)
		if !c.Vouched() || !c.IsSearched() || !c.AssumesGood() {
			t.Fatal("the marks do not hold at first")
		}
		if edit(&c); c.Vouched() || c.IsSearched() {
			t.Errorf("a mark outlived %s", name)
		}
	}
}

func TestAMarkDoesNotCoverALaterConclusion(t *testing.T) {
	c := lemma.Claim{}.Vouch()
	if c.Conclusion = atMost(3); c.Vouched() {
		t.Error("it was vouched for before it had a conclusion")
	}
}

func TestMarkingChangesNoOutcome(t *testing.T) {
	c := markedClaim(3).Vouch()
	for n, want := range map[int]lemma.Status{3: lemma.Holds, 4: lemma.Fails, 5: lemma.Unmet} {
		out, err := c.Try(lemma.Case{F: make(graph.Table, n), T: 1, Queries: []graph.Vertex{0}})
		if err != nil || out.Status != want || !c.IsSearched() {
			t.Errorf("n = %d: got %v, %v, and searched is %v", n, out.Status, err, c.IsSearched())
		}
	}
}
