package runner

// The ways in which work has been divided into units. Saved progress names units
// by number, so a run keeps the split that it began with.
const (
	// firstSplit lists each level's openings in memory.
	firstSplit = 1
	// unboundedSteps has each step at its own range, whatever the options.
	unboundedSteps = 2
	boundedSteps   = 3
	// oneSearch has today's random engine, and enumerates onward.
	oneSearch = 4
	// eachFunction treats each given function by its own size, and lists the budgets of a small one.
	eachFunction = 5
	// singleRuns has a level for those, after the others.
	singleRuns = 6
	// withBoundaries adds those, and tuned shares, to the full search.
	withBoundaries = 7
	currentSplit   = withBoundaries
)

// The random engines of earlier releases are gone. What one of them finished stands. Where
// it had not finished a claim, today's engine starts again.

// earlier is what sets apart the random search of a run that an earlier release began.
type earlier struct {
	// Undivided is set once today's engine has taken over. A shard then does all of the
	// search, since the other shards may have finished theirs the old way.
	Undivided bool `json:"undivided,omitempty"`
	// Restarted is set if that dropped some work.
	Restarted bool `json:"restarted,omitempty"`
}

// beganEarlier reports whether the search was laid out for one of those engines.
func (r *Runner) beganEarlier(s *search) bool {
	return r.split < oneSearch && s.enumerated != nil && s.restOf == nil && !s.claim.IsArithmetic()
}

func (r *Runner) restoreEarlier(s *search, st *savedSearch) error {
	todays := s.levels
	sameMeaning := s.stillMeans(st.meaning) || s.isOlderStep(st)
	if sameMeaning {
		s.onlyKeep(len(st.Levels))
		if err := s.restore(st); err != nil {
			return err
		}
		if s.Found != nil {
			// The counterexample stands, though a unit before it might have had another.
			s.Found.Unfinished, s.Failure = false, nil
			for _, l := range s.levels {
				l.Units = new(0)
			}
		}
		if s.Failure == nil && r.finished(s) {
			return nil
		}
	} else if st.hasBegun() {
		r.markRedone(s.claim.Name)
	}
	s.levels, s.searchState = todays, searchState{}
	s.earlier = earlier{Undivided: true, Restarted: sameMeaning && st.hasBegun()}
	return nil
}

// onlyKeep gives the search levels that have no work, and only hold saved states.
func (s *search) onlyKeep(levels int) {
	s.levels = make([]*level, levels)
	for i := range s.levels {
		s.levels[i] = &level{search: s, index: i}
	}
}

// mergeEarlier reports whether it has merged search k, from a single shard that speaks for
// all. Otherwise every shard finished it the old way, and their levels can be added up.
func (r *Runner) mergeEarlier(k int, shards []*Runner) (merged bool) {
	s, allOld := r.searches[k], true
	var chosen *search
	for _, shard := range shards {
		theirs := shard.searches[k]
		allOld = allOld && !theirs.Undivided && len(theirs.levels) == len(shards[0].searches[k].levels)
		switch {
		case chosen != nil && chosen.Found != nil:
		case theirs.Found != nil, theirs.Undivided && shard.finished(theirs):
			chosen = theirs
		}
	}
	switch {
	case chosen != nil:
		s.earlier, s.searchState = chosen.earlier, chosen.searchState
		if !chosen.Undivided {
			s.onlyKeep(len(chosen.levels))
		}
		for i, l := range s.levels {
			l.levelState = chosen.levels[i].levelState
		}
	case allOld:
		s.onlyKeep(len(shards[0].searches[k].levels))
		return false
	default:
		s.Undivided = true
	}
	return true
}
