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

func lastStep(run *competitor.Run) competitor.Step { return run.Steps[len(run.Steps)-1] }

var surveyed = map[op]func(s *lemma.Survey, n uint64) uint64{
	opHasCollision: func(s *lemma.Survey, n uint64) uint64 { return min(1, n-s.ImageSize) },
	opImageSize:    func(s *lemma.Survey, _ uint64) uint64 { return s.ImageSize },
	opComponents:   func(s *lemma.Survey, _ uint64) uint64 { return s.Components },
	opMaxRho:       func(s *lemma.Survey, _ uint64) uint64 { return s.MaxRho },
}

var counted = map[op]func(tr *lemma.Trial) uint64{
	opN:     (*lemma.Trial).N,
	opT:     func(tr *lemma.Trial) uint64 { return tr.T },
	opTime:  func(tr *lemma.Trial) uint64 { return uint64(len(tr.Competitor().Steps)) },
	opRoots: func(tr *lemma.Trial) uint64 { return uint64(len(tr.Competitor().Paths)) },
	opLast:  func(tr *lemma.Trial) uint64 { return uint64(lastStep(tr.Competitor()).Path + 1) },
	opMerges: func(tr *lemma.Trial) (merges uint64) {
		for _, p := range tr.Competitor().Paths {
			if p.State == competitor.Absorbed {
				merges++
			}
		}
		return merges
	},
}

func (o op) numberOfCase() numeric {
	if count := counted[o]; count != nil {
		return func(s *state) number.Number { return number.Int(count(s.tr)) }
	}
	if fact := surveyed[o]; fact != nil {
		return func(s *state) number.Number {
			if survey := s.tr.Survey(); survey != nil {
				return number.Int(fact(survey, s.tr.N()))
			}
			return number.Unknown()
		}
	}
	q := lemma.Quantity(o.String())
	if !slices.Contains(lemma.Quantities(), q) {
		panic(unhandled{o})
	}
	return func(s *state) number.Number {
		x, known := s.quantities[q]
		if !known {
			x = s.tr.Value(q)
			s.quantities[q] = x
		}
		return x
	}
}

// atBudget compiles a quantity at another budget than t.
func (e *expr) atBudget() numeric {
	q, budget, text := lemma.Quantity(e.op.String()), e.natural(0), e.String()
	return func(s *state) number.Number {
		t := budget(s)
		if t < 1 || t > s.N() {
			s.tr.Abort("%s needs a budget in 1..n, not %d; guard it with a premise,", text, t)
		}
		return s.tr.ValueAt(q, t)
	}
}

func (e *expr) typeSize() numeric {
	i := e.natural(0)
	return func(s *state) number.Number {
		switch h, survey := i(s), s.tr.Survey(); {
		case survey == nil:
			return number.Unknown()
		case h < uint64(len(survey.Types)):
			return number.Int(survey.Types[h])
		}
		return number.Int(0)
	}
}

// position compiles an argument that counts from 1 to t, to one that counts from 0.
func (e *expr) position(i int) func(*state) uint64 {
	arg, text := e.args[i].numeric(), e.String()
	return func(s *state) uint64 {
		j := s.whole(arg(s), text)
		if j < 1 || uint64(j) > s.tr.T {
			s.tr.Abort("%s needs a position in 1..t, not %d; guard it with a premise,", text, j)
		}
		return uint64(j - 1)
	}
}

// natural compiles an argument that counts from 0.
func (e *expr) natural(i int) func(*state) uint64 {
	arg, text := e.args[i].numeric(), e.String()
	return func(s *state) uint64 {
		k := s.whole(arg(s), text)
		if k < 0 {
			s.tr.Abort("%s needs a number from 0 on, not %d; guard it with a premise,", text, k)
		}
		return uint64(k)
	}
}

func (e *expr) vertexFunction() vertex {
	switch e.op {
	case opF:
		v := e.args[0].vertex()
		return func(s *state) graph.Vertex { return s.At(v(s)) }
	case opStep:
		v, steps := e.args[0].vertex(), e.natural(1)
		return func(s *state) graph.Vertex { return s.step(v(s), steps(s)) }
	case opRoot:
		j := e.position(0)
		return func(s *state) graph.Vertex { return s.root(e.scope.chances, j(s)) }
	case opStart:
		return e.startOfWalk()
	}
	panic(unhandled{e.op})
}

func (e *expr) startOfWalk() vertex {
	j, text := e.position(0), e.String()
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
func (e *expr) countUpTo() func(s *state, limit uint64) uint64 {
	v := e.args[0].vertex()
	switch e.op {
	case opRho:
		return func(s *state, limit uint64) uint64 { return min(limit, s.rhoUpTo(v(s), max(limit, 1))) }
	case opType:
		return func(s *state, limit uint64) uint64 {
			return uint64(graph.FloorLog(s.rhoUpTo(v(s), 1<<min(limit, 63))))
		}
	case opArrival:
		return func(s *state, limit uint64) uint64 { return s.arrival(e.scope.chances, v(s), limit) }
	}
	panic(unhandled{e.op})
}

// capScale returns the scale of the first walker that goes at least so many steps.
func capScale(v allscales.Variant, steps int64) int { return v.TopScale(uint64(max(steps, 1))) }

func (e *expr) walkerCap() numeric {
	steps, text := e.scope.apply(opCeil, e.args[0]).numeric(), e.String()
	return func(s *state) number.Number {
		v := s.tr.Variant().AllScales
		return s.charge(number.Int(v.Cap(1)).Pow(number.Int(capScale(v, s.whole(steps(s), text)))))
	}
}

func (e *expr) numericFunction() numeric {
	switch e.op {
	case opCap:
		return e.walkerCap()
	case opTypeSize:
		return e.typeSize()
	case opPrBegins:
		epoch := e.natural(0)
		return func(s *state) number.Number { return s.tr.PrBegins(epoch(s)) }
	case opRho, opType, opArrival:
		count := e.countUpTo()
		return func(s *state) number.Number { return number.Int(count(s, math.MaxUint64)) }
	case opSigma:
		v := e.args[0].vertex()
		return func(s *state) number.Number {
			_, sigma := s.walk(v(s))
			return number.Int(sigma)
		}
	case opTopBox:
		j := e.position(0)
		return func(s *state) number.Number { return number.Int(s.topBox(e.scope.chances, j(s))) }
	case opSurrogateSize:
		j := e.position(0)
		return func(s *state) number.Number { return number.Int(s.surrogateSet(e.scope.chances, j(s)).Vertices()) }
	case opReach:
		j := e.position(0)
		return func(s *state) number.Number { return number.Int(s.reach(j(s))) }
	}
	panic(unhandled{e.op})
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

func (e *expr) predicate() func(*state) bool {
	switch e.op {
	case opGood:
		return func(s *state) bool { return s.good(e.scope.chances) }
	case opOldestFirst:
		return func(s *state) bool { return !s.tr.Competitor().OutOfTurn }
	case opFound:
		return func(s *state) bool { return s.tr.Competitor().Witness }
	case opOpen:
		j := e.position(0)
		return func(s *state) bool {
			paths, k := s.tr.Competitor().Paths, j(s)
			return k < uint64(len(paths)) && paths[k].State == competitor.Open
		}
	case opSeen:
		v := e.args[0].vertex()
		return func(s *state) bool { return s.tr.Competitor().Seen.Find(v(s)) != graph.None }
	case opQueried:
		v := e.args[0].vertex()
		return func(s *state) bool { return s.tr.Competitor().Seen.Knows(v(s)) }
	case opInBox:
		k, i := e.position(0), e.natural(1)
		return func(s *state) bool { return s.inBox(e.scope.chances, k(s), i(s)) }
	case opInSurrogateBox:
		k, i, j := e.position(0), e.natural(1), e.position(2)
		return func(s *state) bool {
			position, scale := k(s), i(s)
			b := s.surrogateBoxes(e.scope.chances, j(s))
			return scale < uint64(len(b)) && slices.Contains(b[scale], position)
		}
	case opInSurrogateSet:
		v, j := e.args[0].vertex(), e.position(1)
		return func(s *state) bool {
			u := v(s)
			return s.surrogateSet(e.scope.chances, j(s)).Find(u) != graph.None
		}
	}
	panic(unhandled{e.op})
}
