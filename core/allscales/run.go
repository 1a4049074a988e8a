package allscales

import "github.com/lemmacheck/lemmacheck/core/graph"

// Driver lets a caller supply the orderings of a run and watch its rounds.
type Driver interface {
	// FirstEpoch is the number e of the epoch to begin with, which lasts 2^e
	// rounds. It is 1 in Algorithm 1, and larger for an isolated epoch.
	FirstEpoch() int
	// Ordering returns a fresh ordering. Call it once at the start of each epoch.
	Ordering() graph.Stream
	// Round is called before each round. If it returns false, return at once
	// with the zero Answer.
	Round() bool
}

// Implementation is all-scales as the claims see it. Each call of f.At counts
// as a query. Several goroutines may call its methods at once.
type Implementation interface {
	// Ordering draws a uniform ordering of n vertices, with no randomness but coins.
	Ordering(n uint64, coins graph.Coins) graph.Stream
	// Run runs Algorithm 1 on f from an empty memory.
	Run(f graph.Function, d Driver) Answer
}

// Reference is this package's Implementation.
type Reference struct{}

// Ordering returns a lazily drawn [graph.Shuffle].
func (Reference) Ordering(n uint64, coins graph.Coins) graph.Stream {
	return graph.NewShuffle(n, coins)
}

// Run runs Algorithm 1.
func (Reference) Run(f graph.Function, d Driver) Answer { return new(Walkers).Run(f, d) }

// Run runs Algorithm 1 on f under d.
func (ws *Walkers) Run(f graph.Function, d Driver) Answer {
	ws.Start(f)
	for e := d.FirstEpoch(); ; e++ {
		ws.Epoch(d.Ordering())
		for range ws.sized.EpochLength(e) {
			if !d.Round() {
				return Answer{}
			}
			if answer := ws.Round(); answer.Outcome != Stopped {
				return answer
			}
		}
	}
}

// Result is an answer with its cost.
type Result struct {
	Answer
	Queries, Rounds uint64
}

// Find runs Algorithm 1 on f with orderings drawn from coins. Before each round
// it asks proceed, giving the cost so far; nil means never stop.
func (ws *Walkers) Find(f graph.Function, coins graph.Coins, proceed func(queries, rounds uint64) bool) Result {
	d := finder{ws: ws, shuffle: graph.NewShuffle(f.N(), coins), proceed: proceed}
	answer := ws.Run(f, &d)
	return Result{answer, uint64(ws.Memory.Edges()), d.rounds}
}

type finder struct {
	ws      *Walkers
	shuffle *graph.Shuffle
	proceed func(queries, rounds uint64) bool
	rounds  uint64
}

func (*finder) FirstEpoch() int { return 1 }

func (d *finder) Ordering() graph.Stream {
	d.shuffle.Redraw()
	return d.shuffle
}

func (d *finder) Round() bool {
	if d.proceed != nil && !d.proceed(uint64(d.ws.Memory.Edges()), d.rounds) {
		return false
	}
	d.rounds++
	return true
}
