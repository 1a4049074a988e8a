package allscales

import (
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// RunNamed runs an algorithm that --algorithm names until there is an answer, or to the end
// of the round that brings the queries to the limit. Only the command needs this.
func (ws *Walkers) RunNamed(a algorithm.Algorithm, f graph.Function, coins graph.Coins, limit uint64) Result {
	switch {
	case a.IsIndependent():
		return ws.Independent(f, coins, limit)
	case a.Scales() != nil:
		return ws.Only(f, graph.NewShuffle(f.N(), coins), limit, a.Scales()...)
	}
	return ws.Find(f, coins, func(queries, _ uint64) bool { return queries < limit })
}

// Only runs just the walkers of the given scales on r, without epochs, until
// they answer or have made limit queries. With one scale it is the lone walker
// of the paper's Section 6.
func (ws *Walkers) Only(f graph.Function, r graph.Stream, limit uint64, scales ...int) Result {
	ws.Start(f)
	for _, scale := range scales {
		ws.add(scale, r)
	}
	var result Result
	for done := len(scales) == 0; !done; {
		done = ws.advance(&result, limit)
	}
	return result
}

// Independent runs the original all-scales of Remark 1 until it answers or has
// made limit queries. There are no epochs, and every walk starts at a uniform
// vertex of its own.
func (ws *Walkers) Independent(f graph.Function, coins graph.Coins, limit uint64) Result {
	ws.Start(f)
	top := ws.sized.TopScale(f.N())
	if top >= rule.Listed {
		ws.sized.CapRule.Fail(rule.Listed, f.N(), 0, "is past the limit of %d independent walkers", rule.Listed)
	}
	for scale := range top + 1 {
		ws.add(scale, withReplacement{f.N(), coins})
	}
	for result := (Result{}); ; {
		for i := range ws.walkers {
			ws.walkers[i].started = 0 // draws with replacement never run out
		}
		if ws.advance(&result, limit) {
			return result
		}
	}
}

func (ws *Walkers) advance(result *Result, limit uint64) (done bool) {
	result.Answer = ws.Round()
	result.Rounds++
	result.Queries = uint64(ws.Memory.Edges())
	return result.Outcome != Stopped || result.Queries >= limit
}

type withReplacement struct {
	n     uint64
	coins graph.Coins
}

func (r withReplacement) Root(uint64) graph.Vertex { return r.coins.Pick(r.n) }
