package claims

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
	"github.com/lemmacheck/lemmacheck/claims/internal/transcripts"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func oldestFirst() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "oldest-first", Place: "Lemma 3", RestsOn: []string{"uniform-embedding", "normal-ops"},
			Passage: published("lem:standard"),
			Statement: "In an unmerged transcript, open paths of equal length are exchangeable. So a policy run on a virtual " +
				"transcript becomes oldest-first, and the law of its cost stays the same.",
			Scope: fmt.Sprintf("every transcript, and %d policies on each shape, one of which reaches every transcript; %s", policiesTried, bySingleRuns),
		},
		Domain:     generators.Policies,
		Hypotheses: []lemma.Hypothesis{{Name: "equal-length", About: "the two paths exchanged have the same length"}},
		Parts: []lemma.Part{
			{Name: "exchange", About: "paths of equal length are exchangeable", Needs: "it needs two open paths, so n ≥ 4"},
			{Name: "construction", About: "the construction is oldest-first, and keeps the law", Needs: "the policy must extend a path out of turn, so n ≥ 4"},
		},
		Revision:   1,
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 7, Samples: 4, SingleRuns: true},
		Weakenings: []lemma.Change{drop("equal-length")},
		Computable: lemma.Size{N: maxLawN, T: maxSingleT},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if isSingleRun(tr) {
				policy := generators.LongPolicy(tr.Policy)
				_, _, carried := pairing.Of(tr).CarryBack(tr.Core().OldestFirst, policy)
				return lemma.All(tr.Part("construction", carried), tr.Part("exchange", pairing.Of(tr).Exchange(pairing.Oblivious(policy), mayExchange(tr))))
			}
			out := tr.Part("construction", sameInNormalForm(tr, generators.Policy(tr.Policy)))
			if isFirstPolicy(tr) {
				out = lemma.All(tr.Part("exchange", exchangeable(tr)), out)
			}
			return out
		},
	}
}

// exchangeable compares, for each two open paths, the laws of the answer to
// extending one and to extending the other.
func exchangeable(tr *lemma.Trial) lemma.Outcome {
	var compared bool
	if onTree(tr, func(tree *transcripts.Tree, work transcripts.Work) (same bool) {
		same, compared = tree.AreExchangeable(mayExchange(tr), work)
		return same
	}) {
		return wereExchanged(compared)
	}
	return exchangeableRunByRun(tr)
}

// mayExchange tells which pairs of open paths the claim is about.
func mayExchange(tr *lemma.Trial) func(p, q competitor.Path) bool {
	anyLength := !tr.Assumes("equal-length")
	return func(p, q competitor.Path) bool { return p.Length == q.Length || anyLength }
}

func wereExchanged(compared bool) lemma.Outcome {
	return lemma.Require(true, "equal paths are exchangeable").VacuousIf(!compared, "two open paths have the same length")
}

func exchangeableRunByRun(tr *lemma.Trial) lemma.Outcome {
	var answers byTranscript
	everyRun(tr, breaches{}, func(run *competitor.Run, odds uint64) {
		if run.Merged || run.Witness {
			return
		}
		law := answers.of(&run.Transcript)
		for j, p := range run.Paths {
			if p.State == competitor.Open {
				law.Add(string([]byte{byte(j), byte(run.Seen.Find(tr.F.At(run.Seen.Vertex(p.End))) + 1)}), 1, odds)
			}
		}
	})
	chosen, compared := mayExchange(tr), false
	for _, r := range answers.list {
		for k, q := range r.h.Paths {
			for j, p := range r.h.Paths[:k] {
				if p.State != competitor.Open || q.State != competitor.Open || !chosen(p, q) {
					continue
				}
				compared = true
				laws := lemma.Laws{
					Of:   "the next answer after H = " + r.h.String(),
					Left: "extending at " + competitor.Name(p.End), Right: "extending at " + competitor.Name(q.End),
				}
				if out := laws.Compare(answerLaw(r, j, k), answerLaw(r, k, j), nil); out.Status == lemma.Fails {
					return out
				}
			}
		}
	}
	return wereExchanged(compared)
}

// answerLaw names the answers to extending path j as an exchange with path k
// would leave them.
func answerLaw(r reached, j, k int) exhaustive.Law[string] {
	names := map[graph.Node]string{graph.None: "a new vertex"}
	for path, whose := range map[int]string{j: "own step ", k: "the other's step "} {
		for x, depth := r.h.Paths[path].Root, 0; x != graph.None; x, depth = r.h.Next(x), depth+1 {
			names[x] = whose + strconv.Itoa(depth)
		}
	}
	law := exhaustive.Law[string]{}
	for key, p := range r.law {
		if x := graph.Node(key[1]) - 1; int(key[0]) == j {
			law[cmp.Or(names[x], competitor.Name(max(x, 0)))] = new(big.Rat).Set(p)
		}
	}
	return law.Normalize()
}

// sameInNormalForm compares p with the construction of Lemma 3. The virtual
// transcript must have the law of p's own, which includes the law of the cost.
func sameInNormalForm(tr *lemma.Trial, p competitor.Policy) lemma.Outcome {
	var remaps bool
	if onTree(tr, func(tree *transcripts.Tree, work transcripts.Work) (same bool) {
		same, remaps = tree.Imitates(tr.Core().OldestFirst(p), p, work)
		return same
	}) {
		return lemma.Require(true, "the two laws are equal").VacuousIf(!remaps, goesOutOfTurn)
	}
	return sameRunByRun(tr, p)
}

const goesOutOfTurn = "the policy is not oldest-first already"

func sameRunByRun(tr *lemma.Trial, p competitor.Policy) lemma.Outcome {
	own, remaps := endings[string]{}, false
	for run, odds := range exhaustive.Plays(tr.F, p) {
		tr.Spend(runWork)
		own.add(run.String(), odds)
		remaps = remaps || run.OutOfTurn
	}
	normal, virtual := tr.Core().OldestFirst(p), endings[string]{}
	for run, odds := range exhaustive.Plays(tr.F, normal) {
		tr.Spend(runWork)
		h := normal.Virtual(&run.Transcript)
		if run.OutOfTurn {
			return lemma.Require(false, "the construction is oldest-first, but it made "+run.String())
		}
		if len(h.Steps) != len(run.Steps) || h.Witness != run.Witness {
			return lemma.Require(false, fmt.Sprintf("the virtual run %s ends as the actual run %s does", h, run))
		}
		virtual.add(h.String(), odds)
	}
	laws := lemma.Laws{Of: "the final transcript", Left: "the policy's", Right: "virtual"}
	return laws.Compare(own.law(), virtual.law(), nil).VacuousIf(!remaps, goesOutOfTurn)
}
