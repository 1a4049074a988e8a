package tree

import "slices"

// Moment says which competitor a word speaks of, and when. The zero value is the case's own,
// after its latest query.
type Moment struct {
	// IsBest is set for the best competitor, at the end of its run.
	IsBest bool
	// IsBefore goes back by one query.
	IsBefore bool
}

// IsNow reports whether m is the zero value.
func (m Moment) IsNow() bool { return m == Moment{} }

// Under returns the scope of the arguments of an operator that is no binder. A moment belongs to
// one R, so Pr and E put it aside, and given takes it up again.
func (s Scope) Under(o Op) Scope {
	switch around := len(s.Outer) - 1; {
	case o.IsChance():
		s.Chances++
		s.Moment, s.Outer = Moment{}, append(slices.Clip(s.Outer), s.Moment)
	case o == Given && around < 0: // package syntax refuses it
		s.Chances--
	case o == Given:
		s.Chances--
		s.Moment, s.Outer = s.Outer[around], s.Outer[:around]
	case o == Before:
		s.Moment.IsBefore = true
	case o == Best:
		s.Moment = Moment{IsBest: true}
	}
	return s
}

// LooksBack reports whether e reads the case's competitor as it was before its latest query.
func (e *Expr) LooksBack() bool {
	return e.Has(func(part *Expr) bool {
		return part.Word.Reads.Any(ReadsRun) && part.Scope.Moment == Moment{IsBefore: true}
	})
}

// atMoment returns what a word about the competitor reads at m.
func (r Reads) atMoment(m Moment) Reads {
	switch {
	case m.IsBest: // it is worked out from f, and run on R
		return r&^(ReadsRun|ReadsHistory|ReadsLatest) | ReadsAllOfF | ReadsStructure | ReadsOrdering
	case m.IsBefore && r.Any(ReadsLatest):
		return r | ReadsHistory
	}
	return r
}
