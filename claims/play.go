package claims

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/internal/transcripts"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// costLaw is the exact behaviour of a policy on f.
type costLaw struct {
	halts     exhaustive.Law[int] // by the number of queries
	outOfTurn bool
}

// runWork is the work of recording one run, for [lemma.Trial.Spend].
const runWork = 256

// endings counts runs by how they end and by the inverse of their probability,
// which is far quicker than adding fractions.
type endings[K comparable] map[ending[K]]uint64

type ending[K comparable] struct {
	outcome K
	odds    uint64
}

func (e endings[K]) add(outcome K, odds uint64) { e[ending[K]{outcome, odds}]++ }

func (e endings[K]) law() exhaustive.Law[K] {
	law := exhaustive.Law[K]{}
	for end, count := range e {
		law.Add(end.outcome, count, end.odds)
	}
	return law
}

// play runs p for every outcome of its coins and fresh vertices.
func play(tr *lemma.Trial, p competitor.Policy) costLaw {
	costs, outOfTurn := endings[int]{}, false
	for run, odds := range exhaustive.Plays(tr.F, p) {
		tr.Spend(runWork / 4)
		costs.add(len(run.Steps), odds)
		outOfTurn = outOfTurn || run.OutOfTurn
	}
	return costLaw{costs.law(), outOfTurn}
}

func (law costLaw) mean() (mean number.Number) {
	for queries, p := range law.halts {
		mean = mean.Add(number.Int(queries).Mul(number.Rat(p)))
	}
	return mean
}

// inWords returns the law as [lemma.Laws] takes it.
func (law costLaw) inWords() exhaustive.Law[string] {
	words := exhaustive.Law[string]{}
	for queries, p := range law.halts {
		words[strconv.Itoa(queries)] = p
	}
	return words
}

// quantile returns the fewest queries within which the policy halts with probability p.
func (law costLaw) quantile(p number.Number) number.Number {
	var halted number.Number
	for _, queries := range slices.Sorted(maps.Keys(law.halts)) {
		halted = halted.Add(number.Rat(law.halts[queries]))
		if sign, _ := halted.Signs(p); sign >= 0 {
			return number.Int(queries)
		}
	}
	return number.Unknown()
}

// reached is an unlabeled transcript with a law gathered over the runs that give it.
type reached struct {
	h   *competitor.Transcript
	law exhaustive.Law[string]
}

// maxLawDepthN bounds the functions on which a claim computes laws to some depth.
const maxLawDepthN = 64

const (
	quickLawN    = 6
	quickLawRuns = 1 << 12
)

func hasWholeLaws(tr *lemma.Trial) bool {
	return tr.N() <= quickLawN || tr.N() <= maxLawN && tr.Seed == 0
}

// lawDepth is n where all runs can be enumerated. Otherwise it is the most queries
// at which that is quick, and the case says that it stops there.
func lawDepth(tr *lemma.Trial) int {
	n := tr.N()
	if hasWholeLaws(tr) {
		return int(n)
	}
	depth := 0
	for runs := n; runs <= quickLawRuns; runs *= n {
		depth++
	}
	tr.Partly(fmt.Sprintf("only the first %d queries were followed", depth))
	return depth
}

// onTree runs a quick test of whole laws, if f is small enough for it. If that does not pass,
// the laws must be computed run by run.
func onTree(tr *lemma.Trial, test func(*transcripts.Tree, transcripts.Work) bool) (passed bool) {
	if !hasWholeLaws(tr) {
		return false
	}
	tree := transcripts.Of(tr.F)
	defer tree.Release()
	return test(tree, func() { tr.Spend(runWork / 4) })
}

// breaches are the hypotheses of Lemma 2 that a competitor does not meet.
type breaches struct{ takesLeastLabel, looksAtLabels bool }

// byLabels is a competitor that is not label-oblivious: it goes by the name of its last answer.
func byLabels(run *competitor.Run, n uint64, _ graph.Coins) competitor.Op {
	if len(run.Steps) == 0 {
		return competitor.Fresh
	}
	ops := run.Ops(nil, n, false)
	return ops[run.Seen.Vertex(run.Steps[len(run.Steps)-1].To)%uint64(len(ops))]
}

// everyRun makes each sequence of queries under every schedule, and visits each once.
func everyRun(tr *lemma.Trial, b breaches, visit func(run *competitor.Run, odds uint64)) {
	var run competitor.Run
	var ops []competitor.Op
	n, depth := tr.N(), lawDepth(tr)
	for branch := range exhaustive.Branches() {
		tr.Spend(runWork)
		for run.Reset(tr.F, nil); len(run.Steps) < depth && !run.Halted(n); {
			if ops = run.Ops(ops[:0], n, false); b.looksAtLabels {
				ops = append(ops[:0], byLabels(&run, n, nil))
			}
			switch op := ops[branch.Choose(uint64(len(ops)))]; {
			case op != competitor.Fresh:
				run.Do(op)
			case b.takesLeastLabel:
				run.Start(run.Seen.Unseen(0))
			default:
				run.Start(run.Seen.Unseen(branch.Pick(n - uint64(run.Placeholders()))))
			}
			if branch.First() {
				visit(&run, branch.Odds())
			}
		}
	}
}

// byTranscript gathers a law for each transcript, in order of first appearance.
type byTranscript struct {
	list  []reached
	index map[string]int
}

func (g *byTranscript) of(h *competitor.Transcript) exhaustive.Law[string] {
	key := h.String()
	i, known := g.index[key]
	if !known {
		if g.index == nil {
			g.index = map[string]int{}
		}
		i, g.index[key] = len(g.list), len(g.list)
		g.list = append(g.list, reached{h.Clone(), exhaustive.Law[string]{}})
	}
	return g.list[i].law
}

// maxSingleT bounds a single run, whose time grows with the square of its length.
const maxSingleT = 4096

// isSingleRun reports whether the case asks for one run, and not for whole laws.
func isSingleRun(tr *lemma.Trial) bool { return tr.T > 0 }

// bySingleRuns ends the scope of each claim that has those.
const bySingleRuns = "at larger sizes, the pairing of runs in its proof, on one generated run at a time"

// isFirstPolicy picks one enumerated case of each function, and every generated
// one, for a part that is about f alone.
func isFirstPolicy(tr *lemma.Trial) bool { return tr.Policy == 0 || tr.Seed != 0 }

// policiesTried is the number of policies that enumeration runs on each shape.
const policiesTried = generators.EnumeratedPolicies

// embeddingOf returns the embedding of the first placeholders, with one byte for each.
func embeddingOf(run *competitor.Run, placeholders int) string {
	e := make([]byte, placeholders)
	for x := range e {
		e[x] = byte(run.Seen.Vertex(graph.Node(x)))
	}
	return string(e)
}

// consistent returns E_H, in order.
func consistent(f graph.Function, h *competitor.Transcript) (list []string) {
	for e := range exhaustive.Embeddings(f, h) {
		embedding := make([]byte, len(e))
		for x, v := range e {
			embedding[x] = byte(v)
		}
		list = append(list, string(embedding))
	}
	return list
}

// reachable returns every transcript that some schedule can give on f.
func reachable(tr *lemma.Trial) []reached {
	var laws byTranscript
	everyRun(tr, breaches{}, func(run *competitor.Run, _ uint64) { laws.of(&run.Transcript) })
	return laws.list
}
