package eval

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// sampledWork is the most that one Pr or E of a generated case counts for. Sampling
// has a limit of its own.
const sampledWork = MaxWork / 8

func chance(e *tree.Expr) numeric {
	depth, observed := e.Scope.Chances+1, numberOf
	mean := func(s *State, over lemma.Orderings, name func() string, observe lemma.Observation) number.Number {
		return over.ExpectationWithin(name, func() number.Number { return s.sureRange(e.Args[0]) }, observe)
	}
	if e.Op == tree.Pr {
		observed = indicatorOf
		mean = func(_ *State, over lemma.Orderings, name func() string, observe lemma.Observation) number.Number {
			return over.Probability(name, observe)
		}
	}
	x, meets := observed(e.Args[0]), numeric(func(*State) number.Number { return number.Int(1) })
	expose, onlyExposes := exposesNothing, true
	if len(e.Args) == 2 {
		meets = indicatorOf(e.Args[1])
		expose, onlyExposes = exposureOf(e.Args[1])
	}
	text, wholeSize, bodySize := printer.Text(e), e.Size(), e.Args[0].Size()+1
	return func(s *State) number.Number {
		r := new(exposed)
		expose(s, r)
		isMet, size := onlyExposes && !r.isInDoubt, wholeSize
		if isMet {
			size = bodySize
		}

		// A Pr inside given would overwrite the ordering of the one around it.
		around, own := s.ordering(depth), new(ordering)
		s.orderings[depth] = own
		defer func() { s.orderings[depth] = around }()

		start, total := s.allowance.Used(), uint64(0)
		name := func() string { return s.seriesName(e.Scope, text) }
		result := mean(s, s.Trial.OrderingsOf(s.N()-r.count()), name, func(others graph.Stream) (number.Number, bool) {
			defer s.settle(start, &total)
			own.reset(r.with(others))
			s.Spend(size + rootWork)
			if !isMet && s.whole(meets(s), "the condition") == 0 {
				return number.Number{}, false
			}
			return s.decided(x(s), e.Op == tree.Pr), true
		})
		s.allowance.SetUsed(s.allowance.Used() + min(total, sampledWork))
		s.Spend(0)
		return result
	}
}

// settle ends one observation. In a generated case each gets the whole limit afresh,
// and its work moves to the total.
func (s *State) settle(start uint64, total *uint64) {
	s.Trial.Spend(0)
	if s.Trial.Seed != 0 {
		*total += s.allowance.Used() - start
		s.allowance.SetUsed(start)
	}
}

// decided ends the evaluation if an event is neither true nor false.
func (s *State) decided(x number.Number, isEvent bool) number.Number {
	if isEvent {
		s.whole(x, "the event")
	} else if !s.possible(x) {
		panic(halt{impossible})
	}
	return x
}

// seriesName tells apart the values of one Pr or E under different variables.
func (s *State) seriesName(sc tree.Scope, text string) string {
	for slot, v := range sc.Variables {
		held := s.values[slot]
		low, high, _ := held.number.Ends()
		switch {
		case v.Kind == tree.Vertex:
			text += fmt.Sprintf(", %s = vertex %d", v.Name, held.vertex)
		case low == high:
			text += fmt.Sprintf(", %s = %s", v.Name, held.number)
		default:
			text += fmt.Sprintf(", %s in [%s, %s]", v.Name, low.RatString(), high.RatString())
		}
	}
	return text
}

// indicator compiles a condition to 1 if it is true and 0 if it is false.
func indicatorOf(e *tree.Expr) numeric {
	c := conditionOf(e, anywhere)
	return func(s *State) number.Number {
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
