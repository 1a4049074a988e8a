package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/generators"
)

// maxWholeRunN bounds the functions on which a claim runs all-scales to its end.
const maxWholeRunN = 1 << 16

func termination() Claim {
	return Claim{
		About: About{
			Name: "termination", Place: "Remark 2", RestsOn: []string{"walk-shape"},
			Statement: "All-scales answers correctly, and no epoch of at least $n$ rounds passes without an answer.",
			Scope:     "every first ordering; later epochs use seeded ones",
		},
		Domain:     generators.Orderings,
		Constants:  []Constant{positive("length", "1", "an epoch ends within length·n rounds")},
		Search:     Search{MaxN: 6, Limit: 10, RandomN: 300, Samples: 32},
		Weakenings: []Change{set("length", "1/2")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() > maxWholeRunN {
				return beyond("n", maxWholeRunN)
			}
			n, due := tr.N(), dueRound(tr.N())
			whole := tr.wholeRun().UpTo(due)
			out := All(Require(whole.ended, "the run ends in its first epoch of at least n rounds"), tr.correct(whole))
			epoch := tr.isolated(tr.F, tr.R()).UpTo(due)
			return All(out,
				AtMost("rounds of an isolated epoch", number.Int(epoch.rounds), "length·n", tr.Const("length").Mul(number.Int(n))),
				tr.correct(epoch))
		},
	}
}

func (tr *Trial) correct(e *Execution) Outcome {
	switch u, v := e.answer.Pair[0], e.answer.Pair[1]; e.answer.Outcome {
	case allscales.Collision:
		return Require(u != v && e.memory.Knows(u) && e.memory.Knows(v) && tr.F.At(u) == tr.F.At(v), "a reported collision is two queried edges into one vertex")
	case allscales.NoCollision:
		_, collides := e.memory.Witness()
		return Require(uint64(e.memory.Edges()) == tr.N() && !collides, "\"no collision\" is reported only when all n edges show it")
	}
	return Require(false, "the run gives an answer")
}
