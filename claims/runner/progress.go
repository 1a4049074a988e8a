package runner

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

type levelState struct {
	// Units is nil until the level has been divided into units.
	Units *int `json:"units,omitempty"`
	// The shard's turns below Done have held, and so have those in Ahead.
	Done  int   `json:"done,omitempty"`
	Ahead []int `json:"ahead,omitempty"`
	Tally tally `json:"tally,omitzero"`
}

func (s *levelState) markDone(turn int) {
	s.Ahead = append(s.Ahead, turn)
	for i := slices.Index(s.Ahead, s.Done); i >= 0; i = slices.Index(s.Ahead, s.Done) {
		s.Ahead = slices.Delete(s.Ahead, i, i+1)
		s.Done++
	}
}

type searchState struct {
	Found   *found   `json:"found,omitempty"`
	Failure *failure `json:"failure,omitempty"`
}

// position is the place of a unit in its search.
type position struct {
	Level int `json:"level"`
	Unit  int `json:"unit"`
}

// failure is the first unit of a search that ended in an error. It is saved for
// merging, and a resumed run tries that unit again.
type failure struct {
	position
	Message string `json:"message"`
	// GaveUp is set if it is no error, but a case that took too much work.
	GaveUp bool `json:"gave_up,omitempty"`
	cause  error
}

// standingFailure returns the search's error, unless a counterexample comes before
// it. The result then does not depend on which of the two came up first.
func (s *search) standingFailure() *failure {
	if f := s.Failure; f != nil && !s.levels[f.Level].refutedBefore(f.Unit) {
		return f
	}
	return nil
}

// enumerationRefutes reports whether enumeration has made the random engine needless, and
// enumerationFails whether it has ended the claim in an error. The onward level does neither,
// since the random engine decides whether that counts.
func (s *search) enumerationRefutes() bool {
	e := s.enumerated
	return e != nil && e.Found != nil && !e.levels[e.Found.Level].onward
}

func (s *search) enumerationFails() bool {
	e := s.enumerated
	return e != nil && e.Failure != nil && !e.levels[e.Failure.Level].onward
}

// found is the first failing unit of a search so far.
type found struct {
	position
	Tally          tally                 `json:"tally"`
	Counterexample *lemma.Counterexample `json:"counterexample"`
	// Unfinished marks a unit that was stopped while shrinking, and will run again.
	Unfinished bool `json:"unfinished,omitempty"`
}

func (p position) compare(level, unit int) int {
	return cmp.Or(cmp.Compare(p.Level, level), cmp.Compare(p.Unit, unit))
}

func (s *searchState) offer(f *found) {
	if f != nil && (s.Found == nil || s.Found.compare(f.Level, f.Unit) >= 0) {
		s.Found = f
	}
}

// heldBelow reports whether all of this shard's units of l below the given one held.
func (r *Runner) heldBelow(l *level, unit int) bool {
	return l.Units != nil && r.unitAt(l, l.Done) >= min(unit, *l.Units)
}

func (r *Runner) held(l *level) bool { return l.Units != nil && r.heldBelow(l, *l.Units) }

// finished reports whether the search has no work left.
func (r *Runner) finished(s *search) bool {
	if s.enumerationRefutes() {
		return true
	}
	for _, l := range s.levels {
		if r.leavesOut(l) {
			break
		}
		if f := s.Found; f != nil && f.Level == l.index {
			return !f.Unfinished && r.heldBelow(l, f.Unit)
		}
		if !r.held(l) {
			return false
		}
	}
	return true
}

// Progress returns how many levels are complete, with fractions for those under
// way, and how many there are. Later levels are much the larger.
func (r *Runner) Progress() (done float64, total int) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, s := range r.searches {
		for _, l := range s.levels {
			total++
			if r.held(l) || r.needless(l, r.unitAt(l, l.Done)) {
				done++
			} else if l.Units != nil {
				done += float64(r.unitAt(l, l.Done)) / float64(*l.Units)
			}
		}
	}
	return done, total
}

// OnlyStepsLeft reports whether every claim has its verdict, while some step has not.
func (r *Runner) OnlyStepsLeft() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	stepsLeft := false
	for _, s := range r.searches {
		if r.finished(s) || s.Failure != nil || s.enumerationFails() {
			continue
		}
		if !s.isStep {
			return false
		}
		stepsLeft = true
	}
	return stepsLeft
}
