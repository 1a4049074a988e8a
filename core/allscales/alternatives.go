package allscales

import "github.com/lemmacheck/lemmacheck/core/graph"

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
	for scale := range ws.Variant.TopScale(f.N()) + 1 {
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
