package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func independentEpochs() lemma.Claim {
	c := inGo("epochs/independent",
		"An epoch fails and the next succeeds, each on its own stream and from an empty memory, with probability $(1 − p)·p$.", generators.Budgets, 4)
	c.Computable.N, c.Search.Limit = maxTwoStreamsN, maxTwoStreamsN
	c.Hypotheses = []lemma.Hypothesis{{Name: "fresh-stream", About: "the second epoch draws its own ordering"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		// At 2t rounds an epoch this small hardly ever fails, so it gets t.
		p := tr.Epoch().PrReport(tr.T)
		succeeds := func(r graph.Stream) bool { return tr.Epoch().On(r).UpTo(tr.T).Answer().Outcome == allscales.Collision }
		var both number.Number
		for coins := range exhaustive.Branches() {
			tr.Spend(runWork)
			r := tr.Core().AllScales.Ordering(tr.N(), coins)
			if succeeds(r) {
				continue
			}
			if tr.Assumes("fresh-stream") {
				r = tr.Core().AllScales.Ordering(tr.N(), coins)
			}
			if succeeds(r) {
				both = both.Add(number.Int(1).Div(number.Int(coins.Odds())))
			}
		}
		product := number.Int(1).Sub(p).Mul(p)
		sign, _ := product.Signs(number.Number{})
		return lemma.Compare("Pr[failure, then success]", both, lemma.Equal, "(1 − p)·p", product).VacuousIf(sign == 0, "0 < p < 1")
	}
	return c
}

const maxTwoStreamsN = 6

// besideIsolated runs the epoch on R after each memory that an earlier one on the
// reverse of R can leave. It shows judge both runs after each round of the isolated one.
func besideIsolated(tr *lemma.Trial, sameStream bool, judge func(actual *allscales.Walkers, isolated *lemma.Execution) lemma.Outcome) lemma.Outcome {
	earlier := graph.Prefix(tr.R(), tr.N())
	slices.Reverse(earlier)
	out := lemma.Premise("an earlier epoch can end without an answer")
	for rounds := 1; ; rounds++ {
		actual := &allscales.Walkers{Variant: tr.Variant().AllScales}
		actual.Start(tr.F)
		actual.Epoch(earlier)
		for range rounds {
			if actual.Round().Outcome != allscales.Stopped {
				return out
			}
		}
		if sameStream {
			actual.Epoch(tr.R())
		}
		for isolated, ended := tr.Epoch().On(tr.R()), false; !ended && !isolated.Ended(); {
			tr.Spend(runWork)
			isolated.Step()
			ended = actual.Round().Outcome != allscales.Stopped
			out = lemma.All(out, judge(actual, isolated))
		}
	}
}

func memoryHelps() lemma.Claim {
	c := inGo("epochs/memory-helps", "After each round, the memory of an epoch holds that of the isolated epoch on the same stream.", generators.Orderings, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "same-stream", About: "both epochs run on R"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		return besideIsolated(tr, tr.Assumes("same-stream"), func(actual *allscales.Walkers, isolated *lemma.Execution) lemma.Outcome {
			const condition = "the actual memory has each edge of the isolated one"
			for i := range isolated.Memory().Edges() {
				if v := isolated.Memory().Source(i); !actual.Memory.Knows(v) {
					return lemma.Require(false, condition).At(v)
				}
			}
			return lemma.Require(true, condition)
		})
	}
	return c
}

func reportsNoLater() lemma.Claim {
	c := inGo("epochs/reports-no-later", "When the isolated epoch reports a collision, so does any epoch on the same stream that is still running.", generators.Orderings, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "same-stream", About: "both epochs run on R"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		return besideIsolated(tr, tr.Assumes("same-stream"), func(actual *allscales.Walkers, isolated *lemma.Execution) lemma.Outcome {
			if isolated.Answer().Outcome != allscales.Collision {
				return lemma.Premise("the isolated epoch reports a collision")
			}
			_, reported := actual.Memory.Witness()
			return lemma.Require(reported, "the actual epoch reports one too")
		})
	}
	return c
}

func noFalseExit() lemma.Claim {
	c := inGo("epochs/no-false-exit", "If $f$ has a collision, an epoch that runs to its end reports one.", generators.Orderings, 5)
	c.Hypotheses = []lemma.Hypothesis{collisionExists()}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		answer, _ := tr.Isolated(tr.Variant().AllScales.FullRound(tr.N()))
		return lemma.Require(answer.Outcome == allscales.Collision, "the answer is a collision")
	}
	return c
}
