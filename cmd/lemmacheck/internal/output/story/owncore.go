package story

import (
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// OwnCore is what a user's core does on a case, to set beside the real one. Each
// field is empty unless that part is replaced.
type OwnCore struct {
	Boxes boxes.Boxes
	G     string
	// Queries holds those of each round of the isolated epoch.
	Queries [][]graph.Vertex
}

// watchOwnCore runs the user's code as a conclusion, so that a panic is an error.
func (s *Story) watchOwnCore(claim lemma.Claim) error {
	core := claim.Core()
	if core.IsReal() {
		return nil
	}
	claim.Hypotheses, claim.Parts = nil, nil
	claim.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		if s.Boxes != nil && core.Boxes != nil {
			s.Own.Boxes = tr.Boxes()
		}
		if s.Boxes != nil && core.Good != nil {
			s.Protected = nil // which steps the user's G protects cannot be seen
			s.Own.G = map[bool]string{true: "holds", false: "fails"}[tr.Good()]
		}
		if len(s.Rounds) > 0 && core.AllScales != nil {
			s.Own.Queries = queriesByRound(tr.Epoch().On(tr.R()), max(len(s.Rounds), s.Deadline)+1)
		}
		return lemma.Require(true, "it was watched")
	}
	_, err := claim.Try(s.Case)
	return err
}

func queriesByRound(run *lemma.Execution, limit int) (rounds [][]graph.Vertex) {
	memory := run.Memory()
	for len(rounds) < limit && !run.Ended() {
		var queries []graph.Vertex
		known := memory.Edges()
		run.Step()
		for ; known < memory.Edges(); known++ {
			queries = append(queries, memory.Source(known))
		}
		rounds = append(rounds, queries)
	}
	return rounds
}

func (s *Story) ownCell(time int) Cell {
	if time > len(s.Own.Queries) {
		return Cell{}
	}
	var c Cell
	var edges []string
	for _, v := range s.Own.Queries[time-1] {
		edges = append(edges, s.edge(v))
		c.Offending = c.Offending || s.isOffending(v)
	}
	c.Edge = strings.Join(edges, " ")
	return c
}
