package runner

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// margins are the cases that came closest to failing.
type margins struct {
	Tightest *unitPoint `json:"tightest,omitempty"`
	// Large is the tightest among the cases of the largest size class.
	Large *unitPoint `json:"large,omitempty"`
}

type unitPoint struct {
	Unit int `json:"unit"`
	*lemma.Point
}

// sizeClass groups cases within a factor of two: of t if they have one, since a
// tie at t = 1 recurs at every n, and otherwise of n.
func sizeClass(n, t uint64) int { return graph.CeilLog(cmp.Or(t, n)) }

func pointOf(j *lemma.Judge, out *lemma.Outcome) *lemma.Point {
	p := j.Point()
	p.Tightness, p.Finding = out.Tightness(), out.Finding()
	return p
}

// offer considers the current case, which held.
func (m *margins) offer(j *lemma.Judge, unit int, out *lemma.Outcome) {
	tightness := out.Tightness()
	tightest := m.Tightest == nil || tightness > m.Tightest.Tightness
	large := tightness > lemma.NoMargin
	if large && m.Large != nil {
		size := j.Size()
		larger := sizeClass(size.N, size.T) - sizeClass(m.Large.N, m.Large.T)
		large = larger > 0 || larger == 0 && tightness > m.Large.Tightness
	}
	if !tightest && !large {
		return
	}
	p := &unitPoint{unit, pointOf(j, out)}
	if tightest {
		m.Tightest = p
	}
	if large {
		m.Large = p
	}
}

// merge keeps the better of each pair. Of two equal cases that is the one of the
// earlier level, and within a level the one of the earlier unit.
func (m *margins) merge(other *margins, laterLevel bool) {
	tighter := func(a, b *unitPoint) int {
		if order := cmp.Compare(a.Tightness, b.Tightness); order != 0 || laterLevel {
			return order
		}
		return cmp.Compare(b.Unit, a.Unit)
	}
	if b := other.Tightest; b != nil && (m.Tightest == nil || tighter(b, m.Tightest) > 0) {
		m.Tightest = b
	}
	a, b := m.Large, other.Large
	if b != nil && (a == nil || cmp.Or(sizeClass(b.N, b.T)-sizeClass(a.N, a.T), tighter(b, a)) > 0) {
		m.Large = b
	}
}

// points returns the tightest case, and the tightest large one if it is another.
func (m *margins) points() (tightest, large *lemma.Point) {
	if m.Tightest == nil {
		return nil, nil
	}
	tightest = m.Tightest.Point
	if m.Large != nil && sizeClass(m.Large.N, m.Large.T) > sizeClass(tightest.N, tightest.T) {
		large = m.Large.Point
	}
	return tightest, large
}

// hasTinyUnits reports whether writing down the tightest case of each would be a good part of
// the work. That is so in lazy search.
func (l *level) hasTinyUnits() bool { return l.search.enumerated == nil && l.search.claim.Lazy() }

// startFrom gives a unit the margins of the units before it, so that it notes only a better case.
func (t *tally) startFrom(level *tally, unit int) {
	t.margins = level.before(unit)
	for i := range level.Parts {
		t.part(i, len(level.Parts)).margins = level.Parts[i].before(unit)
	}
}

func (m *margins) before(unit int) (earlier margins) {
	if m.Tightest != nil && m.Tightest.Unit < unit {
		earlier.Tightest = m.Tightest
	}
	if m.Large != nil && m.Large.Unit < unit {
		earlier.Large = m.Large
	}
	return earlier
}

// forgetMargins also forgets the parts, which only a verdict of a claim that holds needs.
func (t *tally) forgetMargins() { t.margins, t.Parts = margins{}, nil }
