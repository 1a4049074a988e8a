package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func normalForm() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "normal-form", Place: "Corollary 1", RestsOn: []string{"relabel", "oldest-first"},
			Passage: published("cor:normalform"),
			Statement: "The two constructions together turn any algorithm into an oldest-first one that costs at most its maximum over $π$. " +
				"The best oldest-first policy costs exactly $OPT(f)$, and within $t$ queries one has the best chance that any competitor has.",
			Scope: fmt.Sprintf("%d label-dependent algorithms on each shape; %s", policiesTried, bySingleRuns),
		},
		Domain: generators.Policies,
		Constants: []lemma.Constant{
			positive("factor", "1", "the normal form costs at most factor times the maximum"),
			positive("ratio", "1", "the best oldest-first policy costs ratio·OPT"),
			stated("share", "within t queries an oldest-first competitor has this share of the best chance"),
		},
		Parts: []lemma.Part{
			{Name: "construction", About: "the normal form is oldest-first, and costs at most the maximum"},
			{
				Name: "best-policy", Needs: fmt.Sprintf("it needs n ≤ %d", maxLawN),
				About: "the best oldest-first policy costs what the best decision tree on concrete labels does, and one has the best chance",
			},
		},
		Computable: lemma.Size{N: maxLawN, T: maxSingleT},
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 7, Samples: 4, SingleRuns: true},
		Weakenings: []lemma.Change{set("factor", "9/10"), set("ratio", "9/10"), set("share", "9/10")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if isSingleRun(tr) {
				return tr.Part("construction", normalFormMakesARunOfTheAlgorithm(tr))
			}
			out := tr.Part("construction", normalFormCostsNoMore(tr))
			if isFirstPolicy(tr) {
				out = lemma.All(out, tr.Part("best-policy", bestPolicyAttainsOpt(tr)))
			}
			if isFirstPolicy(tr) && hasWholeLaws(tr) {
				out = lemma.All(out, tr.Part("best-policy", bestChanceIsAttained(tr)))
			}
			return out
		},
	}
}

// normalFormMakesARunOfTheAlgorithm pairs a run by Lemma 3, and its partner by Lemma 1. That gives
// the mean over π for the cost, which says nothing of a factor below 1.
func normalFormMakesARunOfTheAlgorithm(tr *lemma.Trial) lemma.Outcome {
	setting, simulation := pairing.Of(tr), pairing.Simulate(generators.LongAlgorithm(tr.Policy), competitor.Relabel)
	_, back, out := setting.CarryBack(tr.Core().OldestFirst, simulation)
	if out.Status == lemma.Fails {
		return out
	}
	sign, _ := tr.Const("factor").Signs(number.Int(1))
	return setting.Relabeled(simulation, back).VacuousIf(out.Status == lemma.Unmet, out.Why).VacuousIf(sign < 0, "the factor is at least 1")
}

func normalFormCostsNoMore(tr *lemma.Trial) lemma.Outcome {
	algorithm := generators.Algorithm(tr.Policy)
	normal := play(tr, tr.Core().OldestFirst(competitor.Relabel(algorithm)))
	_, worst := overRelabelings(tr, algorithm)
	return lemma.All(
		lemma.Require(!normal.outOfTurn, "the normal form is oldest-first"),
		lemma.AtMost("cost in normal form", normal.mean(), "factor × maximum over π", tr.Const("factor").Mul(worst)),
		lemma.AtMost("OPT", tr.Value(lemma.Opt), "cost in normal form", normal.mean()))
}

// bestPolicyAttainsOpt takes OPT from its definition. The policy comes from the
// recursion on path lengths, which assumes Lemmas 1 to 3.
func bestPolicyAttainsOpt(tr *lemma.Trial) lemma.Outcome {
	best := play(tr, tr.Game().Policy())
	opt := number.Rat(exhaustive.OptOverLabels(tr.F))
	return lemma.All(
		lemma.Require(!best.outOfTurn, "the best policy is oldest-first"),
		lemma.Compare("cost of the best oldest-first policy", best.mean(), lemma.Equal, "ratio·OPT", tr.Const("ratio").Mul(opt)))
}

// bestChanceIsAttained is the formula, at each budget.
func bestChanceIsAttained(tr *lemma.Trial) lemma.Outcome {
	out := lemma.Premise("there is a budget")
	var run competitor.Run
	for t := uint64(1); t <= tr.N(); t++ {
		policy, outOfTurn := tr.Game().PolicyWithin(t), false
		chance := tr.Probability(func() string { return fmt.Sprint("success within ", t) }, func(r graph.Stream) (number.Number, bool) {
			tr.Spend(runWork / 4)
			run.Reset(tr.F, r)
			run.Play(policy, t)
			if outOfTurn = outOfTurn || run.OutOfTurn; run.Witness {
				return number.Int(1), true
			}
			return number.Int(0), true
		})
		best := tr.ValueAt(lemma.PrSuccess, t)
		out = lemma.All(out,
			lemma.Require(!outOfTurn, "the competitor with the best chance is oldest-first"),
			lemma.Compare("its chance within t queries", chance, lemma.Equal, "share × the best chance", tr.Const("share").Mul(best)))
	}
	return out
}
