package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func sameVertex(e *tree.Expr) condition {
	left, right, same, text := vertexOf(e.Args[0]), vertexOf(e.Args[1]), e.Op == tree.Equal, printer.Text(e)
	return func(s *State) lemma.Outcome { return lemma.Require((left(s) == right(s)) == same, text) }
}

func comparison(e *tree.Expr, at place) condition {
	if e.CutOperand() == 1 {
		e = e.Mirror()
	}
	if r, ok := e.Race(); ok {
		return racing(e, r, at)
	}
	if e.CutOperand() == 0 {
		return cutComparison(e, printer.Text(e.Args[0]))
	}
	left, relation, right := numberOf(e.Args[0]), lemma.Relation(e.Word.Name), numberOf(e.Args[1])
	leftName, rightName, saysNothing := printer.Text(e.Args[0]), printer.Text(e.Args[1]), emptyBound(e)
	plainBound, empty := boundOnQuantity(e), lemma.Premise("the bound on the probability says something")
	return func(s *State) lemma.Outcome {
		if plainBound != nil { // then a costly probability need not be worked out
			if bound := plainBound(s); s.possible(bound) && saysNothing(s, bound, bound) {
				return empty
			}
		}
		x, y := left(s), right(s)
		if !s.possible(x) || !s.possible(y) {
			return impossible
		}
		if saysNothing != nil && saysNothing(s, x, y) {
			return empty
		}
		return lemma.Compare(leftName, s.Charge(x), relation, rightName, s.Charge(y))
	}
}

// Outside a lazy search a count runs on past its bound, to show how far off it is.
const patience, spareSteps = 4, 64

// cutComparison compares a count that stops early, on the left, with a number.
func cutComparison(e *tree.Expr, name string) condition {
	count, right, rightName := countUpTo(e.Args[0]), numberOf(e.Args[1]), printer.Text(e.Args[1])
	relation := lemma.Relation(e.Word.Name)
	isLogarithm, nameIfCut := MeaningOf(e.Args[0].Word).IsLogarithm, name+", at least"
	return func(s *State) lemma.Outcome {
		bound := s.Charge(right(s))
		if !s.possible(bound) {
			return impossible
		}
		limit := bound.High().Count() + 1
		switch {
		case s.Trial.Branches():
		case isLogarithm:
			limit += patience
		default:
			limit = min(limit, MaxWork)*(patience-1) + limit + spareSteps
		}
		x := count(s, limit)
		if x < limit {
			return lemma.Compare(name, number.Int(x), relation, rightName, bound)
		}
		return lemma.Compare(nameIfCut, number.Int(x), relation, rightName, bound)
	}
}

// racing compiles a comparison, which gives an edge a deadline. If the claim holds once that is
// met, a lazy search stops branching there.
func racing(e *tree.Expr, r tree.Race, at place) condition {
	edge, deadline, name := vertexOf(r.Edge), numberOf(r.Deadline), printer.Text(r.Deadline)
	plain := cutComparison(e, lemma.ArrivalRound)
	return func(s *State) lemma.Outcome {
		if at != final || !s.Trial.Branches() {
			out := plain(s)
			if out.Status == lemma.Fails && e.Scope.Chances == 0 {
				return out.At(edge(s))
			}
			return out
		}
		last := deadline(s)
		s.possible(last) // a lazy search has no Pr, so this only reports an error
		if r.IsStrict {
			last = last.Ceil().Sub(number.Int(1))
		}
		return s.Trial.Epoch().KnowsBy(edge(s), name, last)
	}
}
