package generators

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// wish proposes the next operation, or reports that it has no more.
type wish func(run *competitor.Run) (op competitor.Op, more bool)

// schedule turns wishes into a valid list of queries for c. It passes over a
// wish that cannot be met, and under OldestFirst it redirects each extension,
// so that any change to a case still leaves a schedule that fits it.
func (s Space) schedule(c Case, next wish) []graph.Vertex {
	var run competitor.Run
	run.Reset(c.F, c.R())
	n := c.F.N()
	for uint64(len(run.Steps)) < c.T && !run.Halted(n) {
		op, more := next(&run)
		switch {
		case !more && len(run.Steps) > 0:
			return run.Queries()
		case !more, op == competitor.Fresh && uint64(run.Placeholders()) < n:
			run.Do(competitor.Fresh)
		case op < 0 || int(op) >= len(run.Paths) || run.Paths[op].State != competitor.Open:
		case s.OldestFirst && !run.Merged:
			run.Do(run.Oldest(op))
		default:
			run.Do(op)
		}
	}
	return run.Queries()
}

func wishOps(ops []competitor.Op) wish {
	return func(*competitor.Run) (op competitor.Op, more bool) {
		if len(ops) == 0 {
			return 0, false
		}
		op, ops = ops[0], ops[1:]
		return op, true
	}
}

// wishQueries keeps to a list of queries as far as it still makes sense.
func wishQueries(queries []graph.Vertex) wish {
	return func(run *competitor.Run) (competitor.Op, bool) {
		for len(queries) > 0 {
			x := run.Seen.Find(queries[0])
			queries = queries[1:]
			if x == graph.None {
				return competitor.Fresh, true
			}
			if op, ok := run.Extending(x); ok {
				return op, true
			}
		}
		return 0, false
	}
}

// wishes draws a competitor that mixes walking to a depth with random moves.
func (d dice) wishes(t uint64) wish {
	depth, wander, left := d.length(t), []uint64{1, 4, 1 << 30}[d.Pick(3)], 4*t
	return func(run *competitor.Run) (competitor.Op, bool) {
		left--
		newest := len(run.Paths) - 1
		switch {
		case d.oneIn(wander):
			return competitor.Op(d.Pick(uint64(newest+2))) - 1, left > 0
		case newest >= 0 && run.Paths[newest].State == competitor.Open && uint64(run.Paths[newest].Length) < depth:
			return competitor.Op(newest), left > 0
		}
		return competitor.Fresh, left > 0
	}
}

// ops returns the operations behind the queries of c.
func (c Case) ops() []competitor.Op {
	if len(c.Queries) == 0 {
		return nil
	}
	var run competitor.Run
	run.Reset(c.F, c.R())
	_ = run.Replay(c.Queries) // the valid prefix is all that is wanted
	ops := make([]competitor.Op, len(run.Steps))
	for i, step := range run.Steps {
		ops[i] = step.Op
	}
	return ops
}
