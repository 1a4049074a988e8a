package bounds

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// deadlines adds the bound of each arrival in some terms of a lazy search, in their order.
func (e *encloser) deadlines(terms []*tree.Expr) (list []*node) {
	var collect func(t *tree.Expr)
	collect = func(t *tree.Expr) {
		if t.Op.IsBinder() {
			collect(t.Over())
			if t.Op == tree.Let {
				e.let(t)
			} else {
				e.bind(t, e.opaque(e.hull(e.number(t.Over().Args[0]), e.number(t.Over().Args[1]))))
			}
			collect(t.Body())
			return
		}
		for _, arg := range t.Args {
			collect(arg)
		}
		if t.HasDeadline() {
			list = append(list, e.number(t.Others(t.CutOperand())))
		}
	}
	for _, t := range terms {
		collect(t)
	}
	return list
}

// inDeadline adds a word that reads f, with no case to go by. It uses less than the word
// declares, since the pieces of a lazy search follow from these bounds, and saved runs
// know those pieces by their numbers.
func (e *encloser) inDeadline(t *tree.Expr) *node {
	switch {
	case t.Word.Reads.Any(tree.ReadsRun):
		return e.opaque(e.hull(e.constantSpan(0, 0), e.declared(t)))
	case t.Word.StopsEarly:
		return e.add(&node{depth: caseDepth, value: interval.AtLeast(0)})
	}
	return e.unknown()
}

// Horizon returns the last round to which the terms run the epoch at budget t.
func Horizon(c lemma.Claim, terms []*tree.Expr, t uint64) (last uint64) {
	e := newEncloser(terms[0].Scope.Words, c)
	deadlines := e.deadlines(terms)
	e.set(e.t, Span{int64(t), int64(t)})
	e.set(e.time, Span{1, int64(t)})
	for _, deadline := range deadlines {
		_, high, ok := e.eval(deadline).Max(interval.Ints(0, 0)).Floor().Whole()
		if !ok {
			return math.MaxUint64
		}
		last = max(last, uint64(high))
	}
	return last
}

// LastEarlyQuery returns the last query whose deadline may come before round n, if the last of
// the terms ends in a race. By then W_0 has every edge (Remark 2), so the race is won at any
// later query.
func LastEarlyQuery(c lemma.Claim, terms []*tree.Expr, n uint64) uint64 {
	e := newEncloser(terms[0].Scope.Words, c)
	deadlines := e.deadlines(terms)
	deadline, lastLate := deadlines[len(deadlines)-1], int64(n-1)
	if r, _ := terms[len(terms)-1].Tail().Race(); r.IsStrict {
		lastLate++
	}
	e.set(e.n, Span{int64(n), int64(n)})
	for time := int64(n); time > 1; time-- {
		e.set(e.t, Span{time, int64(n)})
		e.set(e.time, Span{time, time})
		if !e.eval(deadline).Floor().Sub(interval.Ints(lastLate, lastLate)).Positive() {
			return uint64(time)
		}
	}
	return 1
}
