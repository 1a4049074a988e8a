package cli

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

// finding is one search for a collision.
type finding struct {
	f          graph.Function
	base       uint64
	coins      graph.Coins
	maxQueries uint64
	trace      io.Writer // nil for none

	moves []string // of the current round
}

func (s *finding) edge(from, to graph.Vertex) string {
	return fmt.Sprintf("%d→%d", from+s.base, to+s.base)
}

// endRound takes the epoch 0 for an algorithm that has none.
func (s *finding) endRound(epoch int, round uint64) {
	if len(s.moves) == 0 {
		return
	}
	if epoch > 0 {
		fmt.Fprintf(s.trace, "epoch %d ", epoch)
	}
	fmt.Fprintf(s.trace, "round %d: %s\n", round, strings.Join(s.moves, "  "))
	s.moves = s.moves[:0]
}

func (s *finding) byWalkers(a algorithm.Algorithm, variant allscales.Variant) allscales.Result {
	ws := allscales.Walkers{Variant: variant}
	var round uint64
	epoch, lastScale := 0, 0
	if s.trace != nil {
		ws.Trace = func(m allscales.Move) {
			if m.Scale >= lastScale { // each round goes down from the top
				s.endRound(epoch, round)
				round++
			}
			if a.IsAllScales() && round > variant.RoundsThrough(epoch) {
				epoch++
			}
			edge := s.edge(m.From, m.To)
			if !m.Query {
				edge = "(" + edge + ")"
			}
			s.moves, lastScale = slices.Insert(s.moves, 0, fmt.Sprintf("W_%d %s", m.Scale, edge)), m.Scale
		}
	}
	result := ws.RunNamed(a, s.f, s.coins, s.maxQueries)
	s.endRound(epoch, round)
	return result
}

// byImplementation runs a user's all-scales. Its trace shows only the queries.
func (s *finding) byImplementation(all allscales.Implementation) allscales.Result {
	run := &driven{finding: s, all: all}
	answer := all.Run(run, run)
	s.endRound(run.epoch, run.rounds)
	return allscales.Result{Answer: answer, Queries: run.queries, Rounds: run.rounds}
}

// driven is the function and the driver that a user's all-scales is given.
type driven struct {
	*finding
	all             allscales.Implementation
	epoch           int
	queries, rounds uint64
}

func (d *driven) N() uint64 { return d.f.N() }

func (d *driven) At(v graph.Vertex) graph.Vertex {
	w := d.f.At(v)
	d.queries++
	if d.trace != nil {
		d.moves = append(d.moves, d.edge(v, w))
	}
	return w
}

func (*driven) FirstEpoch() int { return 1 }

func (d *driven) Ordering() graph.Stream {
	d.endRound(d.epoch, d.rounds)
	d.epoch++
	return d.all.Ordering(d.f.N(), d.coins)
}

// Round also stops a run that idles, as that would never reach the limit on queries.
func (d *driven) Round() bool {
	d.endRound(d.epoch, d.rounds)
	if d.queries >= d.maxQueries || d.rounds >= idleRounds*d.maxQueries {
		return false
	}
	d.rounds++
	return true
}

const idleRounds = 16
