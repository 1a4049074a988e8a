package competitor

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Run is a competitor at work on a function. Call [Run.Reset] first.
type Run struct {
	Transcript
	// Seen is the embedding: its nodes are the transcript's placeholders.
	Seen graph.Explored
	// Scanned is the number of stream positions that the scan has used up.
	Scanned uint64

	f graph.Function
	r graph.Stream
}

// Reset begins a run on f whose fresh vertices come from scanning r.
func (run *Run) Reset(f graph.Function, r graph.Stream) {
	run.Transcript.Reset()
	run.Seen.Reset()
	run.f, run.r, run.Scanned = f, r, 0
}

// Scan moves along R to the first vertex not yet seen, and returns it.
func (run *Run) Scan() graph.Vertex {
	for {
		v := run.r.Root(run.Scanned)
		run.Scanned++
		if run.Seen.Find(v) == graph.None {
			return v
		}
	}
}

// Do makes one query. The operation must be among [Transcript.Ops].
func (run *Run) Do(op Op) {
	if op == Fresh {
		run.Start(run.Scan())
	} else {
		run.query(op, run.Paths[op].End)
	}
}

// Play lets a policy that tosses no coins go on, until it halts or has made t queries.
func (run *Run) Play(p Policy, t uint64) {
	for n := run.f.N(); uint64(len(run.Steps)) < t && !run.Halted(n); {
		run.Do(p.Next(&run.Transcript, n, nil))
	}
}

// Start queries the unseen vertex v, bypassing the scan.
func (run *Run) Start(v graph.Vertex) { run.query(Fresh, run.Seen.Add(v)) }

func (run *Run) query(op Op, from graph.Node) {
	to := run.Seen.Add(run.f.At(run.Seen.Vertex(from)))
	run.Seen.Link(from, to)
	run.Record(op, to)
}

// Queries returns the vertices queried, in order.
func (run *Run) Queries() []graph.Vertex {
	queries := make([]graph.Vertex, len(run.Steps))
	for i := range queries {
		queries[i] = run.Seen.Source(i)
	}
	return queries
}

// Replay makes the given queries. It fails at the first that no competitor
// scanning R could make.
func (run *Run) Replay(queries []graph.Vertex) error {
	for i, v := range queries {
		x := run.Seen.Find(v)
		switch {
		case run.Halted(run.f.N()):
			return fmt.Errorf("query %d comes after the competitor has halted", i+1)
		case x != graph.None && run.Next(x) != graph.None:
			return fmt.Errorf("query %d repeats vertex %d", i+1, v)
		case x != graph.None:
			op, _ := run.Extending(x) // x is seen and not yet queried
			run.Do(op)
		case v >= run.f.N():
			return fmt.Errorf("query %d is at %d, which is not a vertex", i+1, v)
		default:
			if root := run.Scan(); root != v {
				return fmt.Errorf("query %d starts a root at %d, but the scan of the stream gives %d", i+1, v, root)
			}
			run.Start(v)
		}
	}
	return nil
}
