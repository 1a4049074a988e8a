package term

import (
	"errors"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// MaxWork bounds the evaluation of one formula on one case, to about a second. A unit
// is one operator on small numbers, or one step of a walk.
const MaxWork = 1 << 25

// state is a formula's evaluation on one case.
type state struct {
	tr *lemma.Trial
	// shortcuts is set if f is known by its structure.
	shortcuts *generators.Structure
	// values holds the variables in scope, by slot.
	values []value
	// orderings holds the case's R, and then that of each Pr or E being evaluated.
	orderings  []*ordering
	quantities map[lemma.Quantity]number.Number

	work, reported uint64
}

// value is a number or a vertex, as the kind of its variable says.
type value struct {
	number number.Number
	vertex graph.Vertex
}

var states = sync.Pool{New: func() any { return &state{quantities: map[lemma.Quantity]number.Number{}} }}

// halt is a panic that ends an evaluation with an outcome.
type halt struct{ lemma.Outcome }

// evaluate judges a condition on the case of the trial.
func evaluate(tr *lemma.Trial, c condition) (out lemma.Outcome) {
	s := states.Get().(*state)
	s.tr, s.work, s.reported = tr, 0, 0
	s.shortcuts, _ = generators.ShortcutsOf(tr.F)
	clear(s.quantities)
	s.ordering(0).reset(nil)
	defer func() {
		r := recover()
		work := s.work - s.reported
		s.tr = nil
		states.Put(s)
		if h, halted := r.(halt); halted {
			out = h.Outcome
		} else if r != nil {
			panic(r)
		}
		tr.Spend(work)
	}()
	return c(s)
}

func (s *state) bind(slot int, v value) {
	for len(s.values) <= slot {
		s.values = append(s.values, value{})
	}
	s.values[slot] = v
}

// reportEvery is the work between two looks at whether the run has been stopped.
const reportEvery = 1 << 10

func (s *state) spend(work uint64) {
	s.work += min(work, MaxWork+1)
	if s.work-s.reported < reportEvery {
		return
	}
	s.report()
	if s.work > MaxWork {
		s.giveUp()
	}
}

func (s *state) report() {
	s.tr.Spend(s.work - s.reported)
	s.reported = s.work
}

func (s *state) giveUp() {
	panic(halt{s.tr.GiveUp("the formula takes over %d steps on one case", MaxWork)})
}

// N and At make the state f itself, with each step counted as work.
func (s *state) N() uint64 { return s.tr.N() }

func (s *state) At(v graph.Vertex) graph.Vertex {
	s.spend(1)
	return s.tr.F.At(v)
}

// impossible is the outcome of a comparison that is conditioned on what cannot
// happen. Unlike an implication without its premise, it is not true either.
var impossible = lemma.Premise(lemma.ErrImpossible.Error())

func isImpossible(o *lemma.Outcome) bool { return o.Status == lemma.Unmet && o.Why == impossible.Why }

// possible reports whether x rests on no impossible condition. If x is undefined for
// any other reason, the evaluation ends.
func (s *state) possible(x number.Number) bool {
	switch err := x.Err(); {
	case err == nil:
		return true
	case errors.Is(err, lemma.ErrImpossible):
	case errors.Is(err, number.ErrTooLarge):
		panic(halt{s.tr.GiveUp("%v", err)})
	default:
		s.tr.Abort("%w", err)
	}
	return false
}

// whole returns x, which the named thing needs to be a whole number.
func (s *state) whole(x number.Number, what string) int64 {
	if whole, ok := x.Whole(); ok {
		return whole
	}
	if !s.possible(x) {
		panic(halt{impossible})
	}
	exact, rational := x.Exact()
	switch {
	case !rational && mayBeWhole(x):
		panic(halt{s.tr.Undecided("%s needs a whole number, and an interval leaves it open which", what)})
	case rational && exact.IsInt():
		panic(halt{s.tr.GiveUp("%s is past the limit of 2^63", what)})
	}
	s.tr.Abort("%s needs a whole number, not %s,", what, x)
	return 0
}

func mayBeWhole(x number.Number) bool {
	least, _ := x.Low().Ceil().Signs(x.High())
	return least <= 0
}
