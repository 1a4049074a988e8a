package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// maxWholeRunN bounds the functions on which a claim runs all-scales to its end.
const maxWholeRunN = 1 << 16

func termination() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "termination", Place: "Remark 2", RestsOn: []string{"walk-shape"},
			Passage:   published("rem:termination"),
			Statement: "All-scales answers correctly, and no epoch of at least $n$ rounds passes without an answer.",
			Scope:     "every first ordering; later epochs use seeded ones",
		},
		Domain:     generators.Orderings,
		Constants:  []lemma.Constant{positive("length", "1", "an epoch ends within length·n rounds")},
		Search:     lemma.Search{MaxN: 6, Limit: 10, RandomN: 300, Samples: 32},
		Weakenings: []lemma.Change{set("length", "1/2")},
		Computable: lemma.Size{N: maxWholeRunN},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			whole := wholeRun(tr).UpTo(dueRound(tr))
			epoch := tr.Epoch().On(tr.R()).UpTo(dueRound(tr))
			return lemma.All(
				lemma.Require(whole.Ended(), "the run ends in its first epoch of at least n rounds"),
				correct(tr, whole),
				lemma.AtMost("rounds of an isolated epoch", number.Int(epoch.Rounds()), "length·n", tr.Const("length").Mul(number.Int(tr.N()))),
				correct(tr, epoch))
		},
	}
}

// dueRound returns the last round of the first epoch that has at least n rounds.
func dueRound(tr *lemma.Trial) uint64 {
	epochs := tr.Variant().AllScales
	return epochs.RoundsThrough(epochs.DueEpoch(tr.N()))
}

func correct(tr *lemma.Trial, run *lemma.Execution) lemma.Outcome {
	answer, memory := run.Answer(), run.Memory()
	switch answer.Outcome {
	case allscales.Collision:
		u, v := answer.Pair[0], answer.Pair[1]
		queried := memory.Knows(u) && memory.Knows(v)
		return lemma.Require(queried && u != v && tr.F.At(u) == tr.F.At(v), "a reported collision is two queried edges into one vertex")
	case allscales.NoCollision:
		_, collides := memory.Witness()
		return lemma.Require(uint64(memory.Edges()) == tr.N() && !collides, "\"no collision\" is reported only when all n edges show it")
	}
	return lemma.Require(false, "the run gives an answer")
}

// orderingOf returns the ordering of an epoch in a whole run of the case: R for
// the first, and seeded ones after it.
func orderingOf(tr *lemma.Trial, epoch int) graph.Stream {
	if epoch == 1 {
		return tr.R()
	}
	firstRoots := graph.Mix(tr.R().Root(0)<<20 ^ tr.R().Root(1)) // so that enumerated cases differ
	return graph.NewShuffle(tr.N(), graph.Seeded(tr.Seed^firstRoots, uint64(epoch)))
}

// wholeRun starts Algorithm 1 on those orderings.
func wholeRun(tr *lemma.Trial) *lemma.Execution { return wholeRunOf(tr, tr.Core().AllScales) }

func wholeRunOf(tr *lemma.Trial, all allscales.Implementation) *lemma.Execution {
	epoch := 0
	return tr.Execute(all, tr.F, 1, func() graph.Stream {
		epoch++
		return orderingOf(tr, epoch)
	})
}
