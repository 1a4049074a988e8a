package exhaustive

// The walkers' moves do not depend on the memory (the claim "accounting"), so an
// epoch that starts with memory M₀ holds M₀ ∪ M_r after round r, where M_r is
// the memory of the isolated epoch. The test that ends a run is monotone, so the
// run ends in round r exactly when M₀ ∪ M_r passes it and M₀ ∪ M_(r-1) does not.
// One pass of the real walkers over every ordering therefore gives all that any
// epoch needs: the number of orderings with each pair (M_(r-1), M_r).

import (
	"context"
	"math/big"
	"math/bits"
	"sync"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// MaxCostN is the largest n for [NewEpochs].
const MaxCostN = 10

// Epochs is the exact behaviour of the isolated epoch on one function.
type Epochs struct {
	n       uint64
	variant allscales.Variant
	rounds  []map[[2]uint16]uint64 // orderings, by the memory before and after
	ends    []allscales.Outcome    // by memory, a bit for each known edge

	// What whole runs give, once runEpochs has worked it out.
	ran                sync.Once
	queries, allRounds *big.Rat
	begins             []*big.Rat
}

// NewEpochs runs the isolated epoch on every ordering of f's vertices, which
// number at most [MaxCostN]. It fails only if ctx ends.
func NewEpochs(ctx context.Context, f graph.Function) (*Epochs, error) {
	return NewEpochsUnder(ctx, allscales.Variant{}, f)
}

// NewEpochsUnder is [NewEpochs] for a variant of all-scales.
func NewEpochsUnder(ctx context.Context, variant allscales.Variant, f graph.Function) (*Epochs, error) {
	n := f.N()
	mustFit("the exact cost", n, MaxCostN)
	e := &Epochs{n: n, variant: variant.At(n), rounds: make([]map[[2]uint16]uint64, variant.FullRound(n)), ends: make([]allscales.Outcome, 1<<n)}
	for r := range e.rounds {
		e.rounds[r] = map[[2]uint16]uint64{}
	}
	for memory := range e.ends {
		var heads uint16
		for rest := uint16(memory); rest != 0; rest &= rest - 1 {
			heads |= 1 << f.At(graph.Vertex(bits.TrailingZeros16(rest)))
		}
		if bits.OnesCount16(heads) < bits.OnesCount16(uint16(memory)) {
			e.ends[memory] = allscales.Collision
		} else if memory == len(e.ends)-1 {
			e.ends[memory] = allscales.NoCollision
		}
	}
	ws := allscales.Walkers{Variant: variant}
	var r *graph.Shuffle
	for branch := range Branches() {
		if r == nil {
			r = graph.NewShuffle(n, branch)
		}
		r.Redraw()
		ws.Start(f)
		ws.Epoch(r)
		var before uint16
		for round, known, running := 0, 0, true; running; round++ {
			running = ws.Round().Outcome == allscales.Stopped
			after := before
			for ; known < ws.Memory.Edges(); known++ {
				after |= 1 << ws.Memory.Source(known)
			}
			if branch.First() {
				e.rounds[round][[2]uint16{before, after}] += factorial[n] / branch.Odds()
				if round == 2 && ctx.Err() != nil {
					return nil, ctx.Err()
				}
			}
			before = after
		}
	}
	return e, nil
}

func (e *Epochs) firstRounds(count uint64) []map[[2]uint16]uint64 {
	return e.rounds[:min(count, uint64(len(e.rounds)))]
}

// PrCollision returns the probability that the isolated epoch reports a collision
// within the given number of rounds. At 2t rounds this is the paper's p̄.
func (e *Epochs) PrCollision(rounds uint64) *big.Rat {
	var orderings uint64
	for _, round := range e.firstRounds(rounds) {
		for memory, count := range round {
			if e.ends[memory[1]] == allscales.Collision {
				orderings += count
			}
		}
	}
	return ratio(orderings, factorial[e.n])
}

// Cost returns the expected numbers of queries and of rounds of all-scales.
func (e *Epochs) Cost() (queries, rounds *big.Rat) {
	e.ran.Do(e.runEpochs)
	return new(big.Rat).Set(e.queries), new(big.Rat).Set(e.allRounds)
}

// PrBegins returns the probability that all-scales begins the given epoch.
func (e *Epochs) PrBegins(epoch int) *big.Rat {
	e.ran.Do(e.runEpochs)
	if epoch > len(e.begins) {
		return new(big.Rat)
	}
	return new(big.Rat).Set(e.begins[max(epoch, 1)-1])
}

func (e *Epochs) runEpochs() {
	queries, rounds := new(big.Rat), new(big.Rat)
	// A start is a memory with the number of sequences of orderings that lead to it.
	starts, sequences := map[uint16]*big.Int{0: big.NewInt(1)}, big.NewInt(1)
	for epoch := 1; len(starts) > 0; epoch++ {
		running := new(big.Int)
		for _, ways := range starts {
			running.Add(running, ways)
		}
		e.begins = append(e.begins, new(big.Rat).SetFrac(running, sequences))
		length := e.variant.EpochLength(epoch)
		sequences.Mul(sequences, new(big.Int).SetUint64(factorial[e.n]))
		next := map[uint16]*big.Int{}
		for start, ways := range starts {
			times := func(count uint64) *big.Int { return new(big.Int).Mul(ways, new(big.Int).SetUint64(count)) }
			q, r, survivors := e.epochFrom(start, length)
			queries.Add(queries, new(big.Rat).SetFrac(times(q), sequences))
			rounds.Add(rounds, new(big.Rat).SetFrac(times(r), sequences))
			for memory, count := range survivors {
				if next[memory] == nil {
					next[memory] = new(big.Int)
				}
				next[memory].Add(next[memory], times(count))
			}
		}
		starts = next
	}
	e.queries, e.allRounds = queries, rounds
}

// epochFrom sums the costs of one epoch over all orderings, and counts the
// orderings that leave each memory without an answer.
func (e *Epochs) epochFrom(start uint16, length uint64) (queries, rounds uint64, survivors map[uint16]uint64) {
	survivors = map[uint16]uint64{}
	for r, round := range e.firstRounds(length) {
		for memory, count := range round {
			before, after := start|memory[0], start|memory[1]
			if e.ends[before] != allscales.Stopped {
				continue
			}
			rounds += count
			queries += count * uint64(bits.OnesCount16(after&^before))
			if uint64(r+1) == length && e.ends[after] == allscales.Stopped {
				survivors[after] += count
			}
		}
	}
	return queries, rounds, survivors
}
