package term

import (
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// The paper's objects, as the names and functions of a formula. Each runs the core.

var surveyed = map[string]func(s *lemma.Survey, n uint64) uint64{
	HasCollision: func(s *lemma.Survey, n uint64) uint64 { return min(1, n-s.ImageSize) },
	"image_size": func(s *lemma.Survey, _ uint64) uint64 { return s.ImageSize },
	"components": func(s *lemma.Survey, _ uint64) uint64 { return s.Components },
	"max_rho":    func(s *lemma.Survey, _ uint64) uint64 { return s.MaxRho },
}

var counted = map[string]func(tr *lemma.Trial) uint64{
	"n":     (*lemma.Trial).N,
	"t":     func(tr *lemma.Trial) uint64 { return tr.T },
	"time":  func(tr *lemma.Trial) uint64 { return uint64(len(tr.Competitor().Steps)) },
	"roots": func(tr *lemma.Trial) uint64 { return uint64(len(tr.Competitor().Paths)) },
	"last":  func(tr *lemma.Trial) uint64 { return uint64(lastStep(tr.Competitor()).Path + 1) },
}

func lastStep(run *competitor.Run) competitor.Step { return run.Steps[len(run.Steps)-1] }

func numberOfCase(name string) numeric {
	if count := counted[name]; count != nil {
		return func(s *state) number.Number { return number.Int(count(s.tr)) }
	}
	if fact := surveyed[name]; fact != nil {
		return func(s *state) number.Number {
			if survey := s.tr.Survey(); survey != nil {
				return number.Int(fact(survey, s.tr.N()))
			}
			return number.Unknown()
		}
	}
	q := lemma.Quantity(name)
	return func(s *state) number.Number {
		x, known := s.quantities[q]
		if !known {
			x = s.tr.Value(q)
			s.quantities[q] = x
		}
		return x
	}
}

// position compiles an argument of t that counts from 1 to t, to one that counts from 0.
func (sc scope) position(t Term, i int) func(*state) uint64 {
	arg, text := sc.numeric(t.Args[i]), t.String()
	return func(s *state) uint64 {
		j := s.whole(arg(s), text)
		if j < 1 || uint64(j) > s.tr.T {
			s.tr.Abort("%s needs a position in 1..t, not %d; guard it with a premise,", text, j)
		}
		return uint64(j - 1)
	}
}

// natural compiles an argument of t that counts from 0.
func (sc scope) natural(t Term, i int) func(*state) uint64 {
	arg, text := sc.numeric(t.Args[i]), t.String()
	return func(s *state) uint64 {
		k := s.whole(arg(s), text)
		if k < 0 {
			s.tr.Abort("%s needs a number from 0 on, not %d; guard it with a premise,", text, k)
		}
		return uint64(k)
	}
}

func (sc scope) vertexFunction(t Term) vertex {
	switch t.Op {
	case "f":
		v := sc.vertex(t.Args[0])
		return func(s *state) graph.Vertex { return s.At(v(s)) }
	case "step":
		v, steps := sc.vertex(t.Args[0]), sc.natural(t, 1)
		return func(s *state) graph.Vertex { return s.step(v(s), steps(s)) }
	case "r":
		j := sc.position(t, 0)
		return func(s *state) graph.Vertex { return s.root(sc.chances, j(s)) }
	}
	j, text := sc.position(t, 0), t.String()
	return func(s *state) graph.Vertex {
		run, k := s.tr.Competitor(), j(s)
		if k >= uint64(len(run.Paths)) {
			s.tr.Abort("%s needs a walk in 1..roots, not %d; guard it with a premise,", text, k+1)
		}
		return run.Seen.Vertex(run.Paths[k].Root)
	}
}

// step goes round a cycle only once, however many steps are asked.
func (s *state) step(v graph.Vertex, steps uint64) graph.Vertex {
	if s.shortcuts != nil {
		return s.shortcuts.Step(v, steps)
	}
	const short = 1 << 10
	if steps > short && graph.RhoUpTo(s, v, steps) < steps {
		rho, sigma := graph.Walk(s, v)
		steps = sigma + (steps-sigma)%(rho-sigma)
	}
	return graph.Step(s, v, steps)
}

func (s *state) walk(v graph.Vertex) (rho, sigma uint64) {
	if s.shortcuts != nil {
		return s.shortcuts.Walk(v)
	}
	return graph.Walk(s, v)
}

func (s *state) rhoUpTo(v graph.Vertex, limit uint64) uint64 {
	if s.shortcuts == nil {
		return graph.RhoUpTo(s, v, limit)
	}
	rho, _ := s.shortcuts.Walk(v)
	return min(rho, limit)
}

// countUpTo compiles a count that stops early. It gives the count or the limit,
// whichever is less.
func (sc scope) countUpTo(t Term) func(s *state, limit uint64) uint64 {
	v := sc.vertex(t.Args[0])
	switch t.Op {
	case "rho":
		return func(s *state, limit uint64) uint64 { return min(limit, s.rhoUpTo(v(s), max(limit, 1))) }
	case "type":
		return func(s *state, limit uint64) uint64 {
			return uint64(graph.FloorLog(s.rhoUpTo(v(s), 1<<min(limit, 63))))
		}
	}
	return func(s *state, limit uint64) uint64 { return s.arrival(sc.chances, v(s), limit) }
}

// capScale returns the scale of the first walker that goes at least so many steps.
func capScale(v allscales.Variant, steps int64) int { return v.TopScale(uint64(max(steps, 1))) }

func (sc scope) walkerCap(t Term) numeric {
	steps, text := sc.numeric(Apply("ceil", t.Args[0])), t.String()
	return func(s *state) number.Number {
		v := s.tr.Variant().AllScales
		return s.charge(number.Int(v.Cap(1)).Pow(number.Int(capScale(v, s.whole(steps(s), text)))))
	}
}

func (sc scope) numericFunction(t Term) numeric {
	if t.Op == "cap" {
		return sc.walkerCap(t)
	}
	if stopsEarly(t) {
		count := sc.countUpTo(t)
		return func(s *state) number.Number { return number.Int(count(s, math.MaxUint64)) }
	}
	if t.Op == "sigma" {
		v := sc.vertex(t.Args[0])
		return func(s *state) number.Number {
			_, sigma := s.walk(v(s))
			return number.Int(sigma)
		}
	}
	j := sc.position(t, 0)
	switch t.Op {
	case "top_box":
		return func(s *state) number.Number { return number.Int(s.topBox(sc.chances, j(s))) }
	case "surrogate_size":
		return func(s *state) number.Number { return number.Int(s.surrogateSet(sc.chances, j(s)).Vertices()) }
	}
	return func(s *state) number.Number { return number.Int(s.reach(j(s))) }
}

// reach returns λ_j. After a merge that is all the known edges on the walk from the
// root, whichever walk found them, so that it does not depend on the order of the
// queries.
func (s *state) reach(j uint64) (edges int) {
	run := s.tr.Competitor()
	if j >= uint64(len(run.Paths)) {
		return 0
	}
	path := run.Paths[j]
	if path.State != competitor.Absorbed {
		return path.Length
	}
	for x := path.Root; run.Next(x) != graph.None; x = run.Next(x) {
		s.spend(1)
		edges++
		if run.Next(x) == path.Root || run.Witness && x == lastStep(run).From {
			break
		}
	}
	return edges
}

func (sc scope) predicate(t Term) func(*state) bool {
	switch t.Op {
	case goodEvent:
		return func(s *state) bool { return s.good(sc.chances) }
	case oldestFirst:
		return func(s *state) bool { return !s.tr.Competitor().OutOfTurn }
	case "found":
		return func(s *state) bool { return s.tr.Competitor().Witness }
	case "open":
		j := sc.position(t, 0)
		return func(s *state) bool {
			paths, k := s.tr.Competitor().Paths, j(s)
			return k < uint64(len(paths)) && paths[k].State == competitor.Open
		}
	case "seen":
		v := sc.vertex(t.Args[0])
		return func(s *state) bool { return s.tr.Competitor().Seen.Find(v(s)) != graph.None }
	case "queried":
		v := sc.vertex(t.Args[0])
		return func(s *state) bool { return s.tr.Competitor().Seen.Knows(v(s)) }
	case "in_box":
		k, i := sc.position(t, 0), sc.natural(t, 1)
		return func(s *state) bool { return s.inBox(sc.chances, k(s), i(s)) }
	case "in_surrogate_box":
		k, i, j := sc.position(t, 0), sc.natural(t, 1), sc.position(t, 2)
		return func(s *state) bool {
			position, scale := k(s), i(s)
			b := s.surrogateBoxes(sc.chances, j(s))
			return scale < uint64(len(b)) && slices.Contains(b[scale], position)
		}
	}
	v, j := sc.vertex(t.Args[0]), sc.position(t, 1)
	return func(s *state) bool {
		u := v(s)
		return s.surrogateSet(sc.chances, j(s)).Find(u) != graph.None
	}
}
