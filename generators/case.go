package generators

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Domain says what a case consists of.
type Domain int

// Every domain has a function f.
const (
	Functions Domain = iota // f alone
	Budgets                 // f and t
	Roots                   // f, t and the first t positions of R
	Orderings               // f and all of R
	Runs                    // f, t, R and a competitor's first 1..t queries
	Subsets                 // f and any set of queried vertices
	Policies                // f and the number of a policy or algorithm
)

// HasBudget reports whether the cases of d have a budget t.
func (d Domain) HasBudget() bool { return d == Budgets || d == Roots || d == Runs }

// HasStream reports whether the cases of d have an ordering R.
func (d Domain) HasStream() bool { return d == Roots || d == Orderings || d == Runs }

// MaxWritten is the largest n at which a saved case lists f and R whole.
const MaxWritten = 4096

// MaxRoots is the largest t of a case with an ordering.
const MaxRoots = 1 << 20

// Case is one input of a claim. Fields outside the claim's domain are zero, except in a
// single run; see [Space].
type Case struct {
	// F is a [graph.Table], a [Family] or any other function.
	F graph.Function
	T uint64
	// Stream is the start of R. Seed draws the rest, or if it is 0 the rest ascends.
	Stream []graph.Vertex
	// Queries are the vertices that the competitor queries, in order.
	Queries []graph.Vertex
	// Policy numbers a policy or an algorithm; see [Policy] and [Algorithm].
	Policy uint64
	// Seed also seeds whatever a claim samples. With Seed 0 a claim computes
	// exactly wherever it can, even if that takes seconds.
	Seed uint64
	// Alpha is the chance of error allowed to what a claim samples; 0 means 1e-9.
	Alpha float64

	kind string
	plan *blueprint
}

// R returns the ordering of c.
func (c Case) R() graph.Stream {
	switch n := c.F.N(); {
	case uint64(len(c.Stream)) == n:
		return graph.Order(c.Stream)
	case c.Seed == 0:
		return graph.Continue(c.Stream, graph.Ascending{})
	default:
		return graph.Continue(c.Stream, graph.NewShuffle(n, graph.Seeded(c.Seed, 0)))
	}
}

// Kind names the generator or family that f came from.
func (c Case) Kind() string {
	if f, ok := c.F.(Family); ok && c.kind == "" {
		return f.Name()
	}
	return cmp.Or(c.kind, "table")
}

// Validate reports why c is not a case of d, if it is not.
func (c Case) Validate(d Domain) error {
	if c.F == nil {
		return errors.New("the case has no function")
	}
	n := c.F.N()
	if n < 2 {
		return fmt.Errorf("claims need n ≥ 2, and this function has n = %d", n)
	}
	if table, ok := c.F.(graph.Table); ok {
		if err := table.Validate(); err != nil {
			return err
		}
	}
	if d.HasBudget() && (c.T < 1 || c.T > n) {
		return fmt.Errorf("t = %d is outside 1..%d", c.T, n)
	}
	if d.HasStream() && c.T > MaxRoots {
		return fmt.Errorf("t = %d is past the limit of %d roots", c.T, MaxRoots)
	}
	if !(c.Alpha >= 0 && c.Alpha < 1) {
		return fmt.Errorf("alpha = %v is not a probability below 1", c.Alpha)
	}
	if err := distinct("stream", c.Stream, n); err != nil {
		return err
	}
	if d != Runs {
		return distinct("queries", c.Queries, n)
	}
	if len(c.Queries) == 0 || uint64(len(c.Queries)) > c.T {
		return fmt.Errorf("the competitor makes %d queries, and needs 1..t = %d", len(c.Queries), c.T)
	}
	var run competitor.Run
	run.Reset(c.F, c.R())
	return run.Replay(c.Queries)
}

func distinct(name string, list []graph.Vertex, n uint64) error {
	var seen graph.Explored
	for i, v := range list {
		if v >= n {
			return fmt.Errorf("%s: %d is outside 0..%d", name, v, n-1)
		}
		if int(seen.Add(v)) != i {
			return fmt.Errorf("%s: %d occurs twice", name, v)
		}
	}
	return nil
}

// Less reports whether c is simpler than d. Shrinking ends because every
// candidate is Less than the case that it came from.
func (c Case) Less(d Case) bool {
	if c.F.N() != d.F.N() {
		return c.F.N() < d.F.N()
	}
	return slices.Compare(c.size(), d.size()) < 0
}

func (c Case) size() []uint64 {
	var seeded, disorder uint64
	if c.Seed != 0 {
		seeded = 1
	}
	for j, v := range c.Stream {
		if v != graph.Vertex(j) {
			disorder = 1
		}
	}
	moving := c.F.N() + 1
	if table, ok := c.F.(graph.Table); ok {
		moving = 0
		for v, w := range table {
			if w != graph.Vertex(v) {
				moving++
			}
		}
	}
	var kinds, lengths uint64
	if f, ok := StructureOf(c.F); ok && len(c.Stream) == 0 {
		kinds, lengths = f.complexity()
	}
	return []uint64{c.T, uint64(len(c.Queries)), moving, disorder, c.Policy, seeded, kinds, lengths}
}
