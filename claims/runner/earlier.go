package runner

// The random engines of earlier releases are gone. What one of them finished stands. Where
// it had not finished a claim, today's engine starts again.

// earlier is what sets apart the random track of a run that an earlier release began.
type earlier struct {
	// Undivided is set once today's engine has taken over. A shard then does all of the
	// track, since the other shards may have finished theirs the old way.
	Undivided bool `json:"undivided,omitempty"`
	// Restarted is set if that dropped some work.
	Restarted bool `json:"restarted,omitempty"`
}

// beganEarlier reports whether the track was laid out for one of those engines.
func (r *Runner) beganEarlier(tk *track) bool {
	return r.split < oneSearch && tk.senior != nil && !tk.claim.IsArithmetic()
}

func (r *Runner) restoreEarlier(tk *track, st *savedTrack) error {
	todays := tk.levels
	sameMeaning := st.meaning == tk.meaning() || tk.isOlderStep(st)
	if sameMeaning {
		tk.onlyKeep(len(st.Levels))
		if err := tk.restore(st); err != nil {
			return err
		}
		if tk.Found != nil {
			// The counterexample stands, though a unit before it might have had another.
			tk.Found.Unfinished, tk.Failure = false, nil
			for _, l := range tk.levels {
				l.Units = new(0)
			}
		}
		if tk.Failure == nil && r.finished(tk) {
			return nil
		}
	} else if st.hasBegun() {
		r.markRedone(tk.claim.Name)
	}
	tk.levels, tk.trackState = todays, trackState{}
	tk.earlier = earlier{Undivided: true, Restarted: sameMeaning && st.hasBegun()}
	return nil
}

// onlyKeep gives the track levels that have no work, and only hold saved states.
func (tk *track) onlyKeep(levels int) {
	tk.levels = make([]*level, levels)
	for i := range tk.levels {
		tk.levels[i] = &level{track: tk, index: i}
	}
}

// mergeEarlier reports whether it has merged track k, from a single shard that speaks for
// all. Otherwise every shard finished it the old way, and their levels can be added up.
func (r *Runner) mergeEarlier(k int, shards []*Runner) (merged bool) {
	tk, allOld := r.tracks[k], true
	var chosen *track
	for _, shard := range shards {
		theirs := shard.tracks[k]
		allOld = allOld && !theirs.Undivided && len(theirs.levels) == len(shards[0].tracks[k].levels)
		switch {
		case chosen != nil && chosen.Found != nil:
		case theirs.Found != nil, theirs.Undivided && shard.finished(theirs):
			chosen = theirs
		}
	}
	switch {
	case chosen != nil:
		tk.earlier, tk.trackState = chosen.earlier, chosen.trackState
		if !chosen.Undivided {
			tk.onlyKeep(len(chosen.levels))
		}
		for i, l := range tk.levels {
			l.levelState = chosen.levels[i].levelState
		}
	case allOld:
		tk.onlyKeep(len(shards[0].tracks[k].levels))
		return false
	default:
		tk.Undivided = true
	}
	return true
}
