package transcripts

// Each test here shows two laws to be equal, or else gives up. The claims then compute both
// laws run by run, and only that refutes anything.

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// Work is told of each transcript.
type Work func()

// AreUniform reports whether the runs with each transcript H of the tree are those of E_H on f.
// They are equally likely, so that is Lemma 2.
func (t *Tree) AreUniform(f graph.Function, work Work) bool {
	uniform := true
	t.Visit(func(h *competitor.Transcript, id ID) bool {
		work()
		runs, _ := t.Runs(id)
		uniform = uniform && areConsistentOnes(runs, f, h)
		return uniform
	})
	return uniform
}

func areConsistentOnes(runs []Embedding, f graph.Function, h *competitor.Transcript) bool {
	for e := range exhaustive.Embeddings(f, h) {
		if len(runs) == 0 {
			return false
		}
		for x, v := range e {
			if runs[0].Vertex(x) != v {
				return false
			}
		}
		runs = runs[1:]
	}
	return len(runs) == 0
}

// AreExchangeable reports whether two open paths of an unmerged transcript give answers with
// the same law, for each pair that is chosen, and whether there is such a pair.
func (t *Tree) AreExchangeable(chosen func(p, q competitor.Path) bool, work Work) (same, compared bool) {
	same = true
	t.Visit(func(h *competitor.Transcript, id ID) bool {
		work()
		if h.Merged || h.Witness {
			return false
		}
		for k, q := range h.Paths {
			for _, p := range h.Paths[:k] {
				if p.State == competitor.Open && q.State == competitor.Open && chosen(p, q) {
					same, compared = same && t.mirror(h, id, p, q), true
				}
			}
		}
		return same
	})
	return same, compared
}

// mirror reports whether as many runs give each answer at p as give its mirror image at q.
func (t *Tree) mirror(h *competitor.Transcript, id ID, p, q competitor.Path) bool {
	atP := t.runsByAnswer(id, p.End)
	for x, y := p.Root, q.Root; x != graph.None && y != graph.None; x, y = h.Next(x), h.Next(y) {
		atP[x], atP[y] = atP[y], atP[x]
	}
	return p.Length == q.Length && atP == t.runsByAnswer(id, q.End)
}

func (t *Tree) runsByAnswer(id ID, x graph.Node) (runs [MaxN + 1]int32) {
	first, count := t.Answers(id, x)
	for _, child := range t.nodes[first:][:count] {
		runs[child.answer] = child.runs
	}
	return runs
}

// Imitates reports whether normal is oldest-first, and its virtual transcript has the law of
// the policy's own. It gives up unless their endings pair off one to one. It also reports
// whether the policy ever goes out of turn.
func (t *Tree) Imitates(normal competitor.Normalized, p competitor.Policy, work Work) (same, remaps bool) {
	var coinOdds []uint64 // of the policy's own ending at each node
	unpaired := 0
	for own := range t.Plays(p) {
		work()
		coinOdds = append(coinOdds, make([]uint64, len(t.nodes)-len(coinOdds))...)
		if coinOdds[own.ID] != 0 {
			return false, remaps
		}
		coinOdds[own.ID], remaps = own.CoinOdds, remaps || own.OutOfTurn
		unpaired++
	}
	for actual := range t.Plays(normal) {
		work()
		h := normal.Virtual(actual.Transcript)
		virtual, found := t.Find(h)
		if !found || actual.OutOfTurn || len(h.Steps) != len(actual.Steps) || h.Witness != actual.Witness {
			return false, remaps
		}
		a, b := &t.nodes[actual.ID], &t.nodes[virtual]
		if int(virtual) >= len(coinOdds) || coinOdds[virtual] != actual.CoinOdds || a.runs != b.runs || a.odds != b.odds {
			return false, remaps
		}
		coinOdds[virtual] = 0
		unpaired--
	}
	return unpaired == 0, remaps
}
