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
func (s *state) sureRange(sc scope, t Term) number.Number {
	e := s.encloser(sc)
	n, budget, longest := int64(s.N()), int64(s.tr.T), int64(s.longestWalk())
	e.known = map[string]interval.Interval{
		"rho":            interval.Ints(1, longest),
		"sigma":          interval.Ints(0, longest-1),
		"type":           interval.Ints(0, int64(graph.FloorLog(uint64(longest)))),
		"top_box":        interval.Ints(-1, int64(boxes.TopScale(max(s.tr.T, 1)))),
		"surrogate_size": interval.Ints(0, n),
		"Pr":             interval.Ints(0, 1),
	}
	if _, isReal := s.tr.Core().AllScales.(allscales.Variant); isReal {
		e.known["arrival"] = interval.Ints(1, n) // by Remark 2
	}
	e.set(e.time, span{0, budget})
	for _, name := range Names() {
		if w, _ := nameWord(name); w.reads.any(readsAllOfF) && name != allVertices && sc.mentions(t, name) {
			e.known[name] = around(numberOfCase(name)(s))
		}
	}
	low, high, ok := e.eval(e.number(sc, t)).Ends()
	s.spend(nodeWork * (plentyOfFuel - e.fuel))
	if !ok {
		return number.Unknown()
	}
	return number.Between(number.Rat(low), number.Rat(high))
}

// maxQuickSurveyN is the largest table that is surveyed only to bound its walks.
const maxQuickSurveyN = 1 << 20

func (s *state) longestWalk() uint64 {
	if _, known := generators.StructureOf(s.tr.F); known || s.N() <= maxQuickSurveyN {
		return s.tr.Survey().MaxRho
	}
	return s.N()
}
