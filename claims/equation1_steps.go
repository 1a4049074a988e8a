package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/generators"
)

func endsWithCollision() lemma.Claim {
	c := inGo("quantile-budget/ends-with-collision", "If $f$ has a collision, a competitor halts only at a witness.", generators.Functions, 5)
	c.Hypotheses = []lemma.Hypothesis{collisionExists()}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		witnessed := true
		everyRun(tr, breaches{}, func(run *competitor.Run, _ uint64) { witnessed = witnessed && (run.Witness || !run.Halted(tr.N())) })
		return lemma.Require(witnessed, "each run that halts has a witness")
	}
	return c
}

func markovOnCosts() lemma.Claim {
	c := inGo("quantile-budget/markov", "A policy with expected cost $q$ takes $s$ or more queries with probability at most $q/s$.", generators.Policies, 5)
	c.Constants = []lemma.Constant{positive("share", "1", "the probability is at most share·q/s")}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		law := play(tr, generators.Policy(tr.Policy))
		out, tail := lemma.Premise("the bound is below 1"), number.Number{}
		for s := int(tr.N()); s > 0; s-- {
			if p := law.halts[s]; p != nil {
				tail = tail.Add(number.Rat(p))
			}
			bound := tr.Const("share").Mul(law.mean()).Div(number.Int(s))
			out = lemma.All(out, lemma.AtMost("Pr[s or more queries]", tail, "share·q/s", bound).VacuousIf(bound.Count() > 0, "the bound is below 1"))
		}
		return out
	}
	return c
}
