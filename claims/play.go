package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// costLaw is the exact behaviour of a policy on f.
type costLaw struct {
	// halts and finds are the probabilities of halting after each number of
	// queries, and of doing so with a collision.
	halts, finds exhaustive.Law[int]
	outOfTurn    bool
}

// play runs p for every outcome of its coins and fresh vertices.
func (tr *Trial) play(p competitor.Policy) costLaw {
	type ending struct {
		queries int
		witness bool
		odds    uint64
	}
	endings := map[ending]uint64{}
	law := costLaw{halts: exhaustive.Law[int]{}, finds: exhaustive.Law[int]{}}
	for run, odds := range exhaustive.Plays(tr.F, p) {
		tr.poll()
		tr.work += 64
		endings[ending{len(run.Steps), run.Witness, odds}]++
		law.outOfTurn = law.outOfTurn || run.OutOfTurn
	}
	for e, count := range endings {
		if law.halts.Add(e.queries, count, e.odds); e.witness {
			law.finds.Add(e.queries, count, e.odds)
		}
	}
	return law
}

func (law costLaw) mean() (mean number.Number) {
	for queries, p := range law.halts {
		mean = mean.Add(number.Int(queries).Mul(number.Rat(p)))
	}
	return mean
}

// reached is an unlabeled transcript with a law gathered over the runs that give it.
type reached struct {
	h   *competitor.Transcript
	law exhaustive.Law[string]
}

// maxLawDepthN bounds the functions on which a claim computes laws to some depth.
const maxLawDepthN = 64

// lawDepth is n where all runs can be enumerated, and otherwise the most queries
// at which that is quick.
func (tr *Trial) lawDepth() int {
	n := tr.N()
	if n <= 6 || n <= maxLawN && tr.Seed == 0 {
		return int(n)
	}
	depth := 0
	for runs := n; runs <= 1<<12; runs *= n {
		depth++
	}
	return depth
}

// everyRun makes each sequence of queries under every schedule, and visits each
// once. A fresh vertex is uniform among the unseen ones, or else the least.
func (tr *Trial) everyRun(uniform bool, visit func(run *competitor.Run, odds uint64)) {
	var run competitor.Run
	var ops []competitor.Op
	n, depth := tr.N(), tr.lawDepth()
	for branch := range exhaustive.Branches() {
		tr.poll()
		tr.work += 256
		for run.Reset(tr.F, nil); len(run.Steps) < depth && !run.Halted(n); {
			ops = run.Ops(ops[:0], n, false)
			switch op := ops[branch.Choose(uint64(len(ops)))]; {
			case op != competitor.Fresh:
				run.Do(op)
			case uniform:
				run.Start(run.Seen.Unseen(branch.Pick(n - uint64(run.Placeholders()))))
			default:
				run.Start(run.Seen.Unseen(0))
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

func asIs(outcome string) string { return outcome }
