package eval

import (
	"errors"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// MaxWork bounds the evaluation of one formula on one case, to about a second. A unit
// is one operator on small numbers, or one step of a walk.
const MaxWork = 1 << 25

// State is a formula's evaluation on one case.
type State struct {
	Trial *lemma.Trial
	// shortcuts is set if f is known by its structure.
	shortcuts *generators.Structure
	// values holds the variables in scope, by slot.
	values []value
	// orderings holds the case's R, and then that of each Pr or E being evaluated.
	orderings  []*ordering
	quantities map[lemma.Quantity]number.Number
	// policy is that of the best competitor, once it has been asked for.
	policy competitor.Policy
	// allowance leaves out the work of quantities, which have limits of their own.
	allowance work.Allowance
}

// value is a number or a vertex, as the kind of its variable says.
type value struct {
	number number.Number
	vertex graph.Vertex
}

var states = sync.Pool{New: func() any { return &State{quantities: map[lemma.Quantity]number.Number{}} }}

// halt is a panic that ends an evaluation with an outcome.
type halt struct{ lemma.Outcome }

// evaluate judges a condition on the case of the trial.
func evaluate(tr *lemma.Trial, c condition) (out lemma.Outcome) {
	s := states.Get().(*State)
	s.Trial, s.allowance = tr, tr.Allow(MaxWork)
	s.shortcuts, _ = generators.ShortcutsOf(tr.F)
	clear(s.quantities)
	s.ordering(0).reset(nil)
	defer func() {
		r := recover()
		s.Trial, s.policy, s.allowance = nil, nil, work.Allowance{}
		states.Put(s)
		if h, halted := r.(halt); halted {
			out = h.Outcome
		} else if r != nil {
			panic(r)
		}
		tr.Spend(0)
	}()
	return c(s)
}

func (s *State) bind(slot int, v value) {
	for len(s.values) <= slot {
		s.values = append(s.values, value{})
	}
	s.values[slot] = v
}

// Spend accounts for work, and gives the case up past [MaxWork].
func (s *State) Spend(work uint64) {
	if !s.allowance.Spend(min(work, MaxWork+1)) {
		s.giveUp()
	}
}

const (
	// WideWork is that of an operator whose result is not a small fraction.
	WideWork = 128
	// IrrationalWork is that of an operator that makes an irrational.
	IrrationalWork = 1 << 13
)

// Charge spends the work of having made x, and returns it.
func (s *State) Charge(x number.Number) number.Number {
	if words := x.Words(); words > 0 {
		s.Spend(WideWork + 16*words + words*words/4)
	}
	return x
}

func (s *State) giveUp() {
	panic(halt{s.Trial.GiveUp("the formula takes over %d steps on one case", MaxWork)})
}

// N and [State.At] make the state f itself.
func (s *State) N() uint64 { return s.Trial.N() }

// At returns f(v), and counts that as work.
func (s *State) At(v graph.Vertex) graph.Vertex {
	s.Spend(1)
	return s.Trial.F.At(v)
}

// impossible is the outcome of a comparison that is conditioned on what cannot
// happen. Unlike an implication without its premise, it is not true either.
var impossible = lemma.Premise(lemma.ErrImpossible.Error())

func isImpossible(o *lemma.Outcome) bool { return o.Status == lemma.Unmet && o.Why == impossible.Why }

// possible reports whether x rests on no impossible condition. If x is undefined for
// any other reason, the evaluation ends.
func (s *State) possible(x number.Number) bool {
	switch err := x.Err(); {
	case err == nil:
		return true
	case errors.Is(err, lemma.ErrImpossible):
	case errors.Is(err, number.ErrTooLarge):
		panic(halt{s.Trial.GiveUp("%v", err)})
	default:
		s.Trial.Abort("%w", err)
	}
	return false
}

// whole returns x, which the named thing needs to be a whole number.
func (s *State) whole(x number.Number, what string) int64 {
	if whole, ok := x.Whole(); ok {
		return whole
	}
	if !s.possible(x) {
		panic(halt{impossible})
	}
	exact, rational := x.Exact()
	switch {
	case !rational && mayBeWhole(x):
		panic(halt{s.Trial.Undecided("%s needs a whole number, and an interval leaves it open which", what)})
	case rational && exact.IsInt():
		panic(halt{s.Trial.GiveUp("%s is past the limit of 2^63", what)})
	}
	s.Trial.Abort("%s needs a whole number, not %s,", what, x)
	return 0
}

func mayBeWhole(x number.Number) bool {
	least, _ := x.Low().Ceil().Signs(x.High())
	return least <= 0
}
