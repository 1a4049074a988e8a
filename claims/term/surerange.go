package term

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// sureRange returns an interval that a number lies in whatever the ordering, in this case
// and with the variables as they are. It is unknown if intervals find no bound.
func (s *state) sureRange(t *expr) number.Number {
	e := s.encloser(t.scope)
	e.known = s.sureBounds
	e.set(e.time, span{0, int64(s.tr.T)})
	low, high, ok := e.eval(e.number(t)).Ends()
	s.spend(nodeWork * (plentyOfFuel - e.fuel))
	if !ok {
		return number.Unknown()
	}
	return number.Between(number.Rat(low), number.Rat(high))
}

// sureBounds is sureRange for a word that reads f.
func (s *state) sureBounds(t *expr) (bounds interval.Interval, ok bool) {
	switch t.op {
	case opRho:
		return interval.Ints(1, int64(s.longestWalk())), true
	case opSigma:
		return interval.Ints(0, int64(s.longestWalk()-1)), true
	case opType:
		return interval.Ints(0, int64(graph.FloorLog(s.longestWalk()))), true
	case opTopBox:
		return interval.Ints(-1, int64(boxes.TopScale(max(s.tr.T, 1)))), true
	case opSurrogateSize, opTypeSize:
		return interval.Ints(0, int64(s.N())), true
	case opArrival:
		_, isReal := s.tr.Core().AllScales.(allscales.Variant)
		return interval.Ints(1, int64(s.N())), isReal // by Remark 2
	}
	if t.op == opPr || t.op == opPrBegins || t.isAtOtherBudget() {
		return interval.Ints(0, 1), true
	}
	if t.op.isName() && t.reads.any(readsAllOfF) {
		return around(t.op.numberOfCase()(s)), true
	}
	return bounds, false
}

// maxQuickSurveyN is the largest table that is surveyed only to bound its walks.
const maxQuickSurveyN = 1 << 20

func (s *state) longestWalk() uint64 {
	if _, known := generators.StructureOf(s.tr.F); known || s.N() <= maxQuickSurveyN {
		return s.tr.Survey().MaxRho
	}
	return s.N()
}
