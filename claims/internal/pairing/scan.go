package pairing

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Scan finds the next root in R. The paper's is [competitor.Run.Scan].
type Scan func(run *competitor.Run, r graph.Stream) graph.Vertex

// Transposed is R with two vertices in each other's places. Doing that twice gives R again.
type Transposed struct {
	graph.Stream
	U, W graph.Vertex
}

// Root returns the vertex at position j.
func (r Transposed) Root(j uint64) graph.Vertex {
	switch v := r.Stream.Root(j); v {
	case r.U:
		return r.W
	case r.W:
		return r.U
	default:
		return v
	}
}

// scanned is one fresh query.
type scanned struct {
	queriesBefore int
	root          graph.Vertex
	hasSkipped    bool
}

// scanAll makes up to so many queries, and stops early at a root that was seen before.
func (s Setting) scanAll(p competitor.Policy, scan Scan, queries int) (run *Run, scans []scanned) {
	run = s.begin(s.R, s.Coins)
	for len(run.Steps) < queries && !run.Halted(s.F.N()) {
		s.account(&run.Transcript)
		if op := p.Next(&run.Transcript, s.F.N(), &run.tape); op != competitor.Fresh {
			run.Do(op)
			continue
		}
		position := run.Scanned
		root := scan(&run.Run, s.R)
		scans = append(scans, scanned{len(run.Steps), root, s.R.Root(position) != root})
		if run.Seen.Find(root) != graph.None {
			break
		}
		run.Start(root)
	}
	return run, scans
}

// Transpose checks the coupling of Section 4.1. Where the scan takes u, let w be another unseen
// vertex. With u and w transposed in R, the run must be the same up to there, and the scan must
// take w. So it takes each for as many orderings.
func (s Setting) Transpose(p competitor.Policy, scan Scan) lemma.Outcome {
	run, scans := s.scanAll(p, scan, int(s.T))
	if last := scans[len(scans)-1]; last.queriesBefore == len(run.Steps) {
		return failure(fmt.Sprintf("the root of the next query has not been seen before; instead it is %s", competitor.Name(run.Seen.Find(last.root))), run.named("run"))
	}
	skipping := slices.DeleteFunc(slices.Clone(scans), func(at scanned) bool { return !at.hasSkipped })
	out := lemma.Premise("two vertices are unseen")
	for _, list := range [][]scanned{skipping, scans} {
		if len(list) > 0 {
			out = lemma.All(out, s.transposeAt(p, scan, run, list[s.Dice.Pick(uint64(len(list)))]))
		}
	}
	return out.VacuousIf(len(skipping) == 0, "the scan passes over a vertex")
}

func (s Setting) transposeAt(p competitor.Policy, scan Scan, run *Run, at scanned) lemma.Outcome {
	required := fmt.Sprintf("with the root of query %d and another unseen vertex transposed in R, the run is the same until the scan takes that other vertex", at.queriesBefore+1)
	other, found := s.otherUnseen(run, run.Steps[at.queriesBefore].From)
	if !found {
		return lemma.Premise("two vertices are unseen")
	}
	s.R, s.Coins = Transposed{s.R, at.root, other}, run.again()
	second, _ := s.scanAll(p, scan, at.queriesBefore+1)
	if !slices.Equal(second.Queries(), append(run.Queries()[:at.queriesBefore], other)) {
		return failure(required, run.named("first run"), second.named("transposed"))
	}
	return lemma.Require(true, required)
}

// otherUnseen returns a vertex that was unseen when the root was found. Half of the time it is
// one that the run goes on to see, as those are next in R or next on some walk.
func (s Setting) otherUnseen(run *Run, root graph.Node) (v graph.Vertex, found bool) {
	later, never := uint64(run.Placeholders()-1-int(root)), s.F.N()-uint64(run.Placeholders())
	switch {
	case later > 0 && (never == 0 || s.Dice.Pick(2) == 0):
		return run.Seen.Vertex(root + 1 + graph.Node(s.Dice.Pick(later))), true
	case never > 0:
		return run.Seen.Unseen(s.Dice.Pick(never)), true
	}
	return 0, false
}
