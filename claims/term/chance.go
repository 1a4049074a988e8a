package term

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// sampledWork is the most that one Pr or E of a generated case counts for. Sampling
// has a limit of its own.
const sampledWork = MaxWork / 8

func (e *expr) chance() numeric {
	depth, observed := e.scope.chances+1, e.args[0].numeric
	mean := func(s *state, name func() string, observe lemma.Observation) number.Number {
		return s.tr.ExpectationWithin(name, func() number.Number { return s.sureRange(e.args[0]) }, observe)
	}
	if e.op == opPr {
		observed = e.args[0].indicator
		mean = func(s *state, name func() string, observe lemma.Observation) number.Number {
			return s.tr.Probability(name, observe)
		}
	}
	x, meets := observed(), numeric(func(*state) number.Number { return number.Int(1) })
	if len(e.args) == 2 {
		meets = e.args[1].indicator()
	}
	text, size := e.String(), e.source.size()+rootWork
	return func(s *state) number.Number {
		// A Pr inside given would overwrite the ordering of the one around it.
		around, own := s.ordering(depth), new(ordering)
		s.orderings[depth] = own
		defer func() { s.orderings[depth] = around }()

		start, total := s.work, uint64(0)
		result := mean(s, func() string { return e.scope.seriesName(s, text) }, func(r graph.Stream) (number.Number, bool) {
			defer s.settle(start, &total)
			own.reset(r)
			s.spend(size)
			if s.whole(meets(s), "the condition") == 0 {
				return number.Number{}, false
			}
			return s.decided(x(s), e.op == opPr), true
		})
		s.work += min(total, sampledWork)
		s.reported = s.work
		if s.work > MaxWork {
			s.giveUp()
		}
		return result
	}
}

// settle ends one observation. In a generated case each gets the whole limit afresh,
// and its work moves to the total.
func (s *state) settle(start uint64, total *uint64) {
	s.report()
	if s.tr.Seed != 0 {
		*total += s.work - start
		s.work, s.reported = start, start
	}
}

// decided ends the evaluation if an event is neither true nor false.
func (s *state) decided(x number.Number, isEvent bool) number.Number {
	if isEvent {
		s.whole(x, "the event")
	} else if !s.possible(x) {
		panic(halt{impossible})
	}
	return x
}

// seriesName tells apart the values of one Pr or E under different variables.
func (sc scope) seriesName(s *state, text string) string {
	for slot, v := range sc.variables {
		held := s.values[slot]
		low, high, _ := held.number.Ends()
		switch {
		case v.kind == aVertex:
			text += fmt.Sprintf(", %s = vertex %d", v.name, held.vertex)
		case low == high:
			text += fmt.Sprintf(", %s = %s", v.name, held.number)
		default:
			text += fmt.Sprintf(", %s in [%s, %s]", v.name, low.RatString(), high.RatString())
		}
	}
	return text
}

// indicator compiles a condition to 1 if it is true and 0 if it is false.
func (e *expr) indicator() numeric {
	c := e.condition(anywhere)
	return func(s *state) number.Number {
		switch out := c(s); {
		case isImpossible(&out):
			return number.Undefined(lemma.ErrImpossible)
		case out.Status == lemma.Undecided:
			return number.Between(number.Int(0), number.Int(1))
		case out.Status == lemma.Fails:
			return number.Int(0)
		}
		return number.Int(1)
	}
}
