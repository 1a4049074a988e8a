package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// inScope returns the case with the variables as they are.
func (s *State) inScope(sc tree.Scope) bounds.Case {
	s.Spend(IrrationalWork) // to set bounds up takes about as long
	c := bounds.Case{Trial: s.Trial, Allowance: &s.allowance}
	for _, v := range s.values[:len(sc.Variables)] {
		c.Variables = append(c.Variables, v.number)
	}
	return c
}

// sureRange returns an interval that a number lies in whatever the ordering.
func (s *State) sureRange(e *tree.Expr) number.Number {
	within := s.inScope(e.Scope).SureRange(e, s.knownRange)
	s.Spend(0)
	return within
}

// knownRange is sureRange for a word of which this case tells more than its declaration.
func (s *State) knownRange(e *tree.Expr) (within interval.Interval, ok bool) {
	if inCase := MeaningOf(e.Word).InCase; inCase != nil {
		return inCase(View{s, e}), true
	}
	if e.Word.IsName() && len(e.Args) == 0 && e.Reads.Any(tree.ReadsAllOfF) {
		return bounds.Around(numberOf(e)(s)), true
	}
	return within, false
}
