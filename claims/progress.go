package claims

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
)

// Split numbers the way in which work is divided into units, and what each unit
// does. Progress saved under one number means nothing under another.
const Split = 1

type levelState struct {
	// Units is nil until the level has been planned.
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

type trackState struct {
	Found   *found   `json:"found,omitempty"`
	Failure *failure `json:"failure,omitempty"`
}

// position is the place of a unit in its track.
type position struct {
	Level int `json:"level"`
	Unit  int `json:"unit"`
}

// failure is the first unit of a track that ended in an error. It is saved for
// merging, and a resumed run tries that unit again.
type failure struct {
	position
	Message string `json:"message"`
	cause   error
}

// standingFailure returns the track's error, unless a counterexample comes before
// it. The result then does not depend on which of the two came up first.
func (tk *track) standingFailure() *failure {
	if f := tk.Failure; f != nil && !tk.levels[f.Level].refutedBefore(f.Unit) {
		return f
	}
	return nil
}

// found is the first failing unit of a track so far.
type found struct {
	position
	Tally          tally           `json:"tally"`
	Counterexample *Counterexample `json:"counterexample"`
	// Unfinished marks a unit that was stopped while shrinking, and will run again.
	Unfinished bool `json:"unfinished,omitempty"`
}

func (p position) compare(level, unit int) int {
	return cmp.Or(cmp.Compare(p.Level, level), cmp.Compare(p.Unit, unit))
}

func (s *trackState) offer(f *found) {
	if f != nil && (s.Found == nil || s.Found.compare(f.Level, f.Unit) >= 0) {
		s.Found = f
	}
}

// heldBelow reports whether all of this shard's units of l below the given one held.
func (r *Runner) heldBelow(l *level, unit int) bool {
	return l.Units != nil && r.unitAt(l, l.Done) >= min(unit, *l.Units)
}

func (r *Runner) held(l *level) bool { return l.Units != nil && r.heldBelow(l, *l.Units) }

// finished reports whether the track has no work left.
func (r *Runner) finished(tk *track) bool {
	if tk.senior != nil && tk.senior.Found != nil {
		return true
	}
	for _, l := range tk.levels {
		if f := tk.Found; f != nil && f.Level == l.index {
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
	for _, tk := range r.tracks {
		for _, l := range tk.levels {
			total++
			if r.held(l) || l.needless(r.unitAt(l, l.Done)) {
				done++
			} else if l.Units != nil {
				done += float64(r.unitAt(l, l.Done)) / float64(*l.Units)
			}
		}
	}
	return done, total
}

type savedTrack struct {
	Claim  string       `json:"claim"`
	Levels []levelState `json:"levels"`
	trackState
}

type savedRun struct {
	Split  int          `json:"split"`
	Shard  int          `json:"shard"`
	Shards int          `json:"shards"`
	Tracks []savedTrack `json:"tracks"`
}

// Save returns the progress so far, for [Runner.Restore] or [Runner.Merge].
func (r *Runner) Save() (json.RawMessage, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	saved := savedRun{Split: Split, Shard: r.options.Shard, Shards: r.options.Shards}
	for _, tk := range r.tracks {
		st := savedTrack{Claim: tk.claim.Name, trackState: tk.trackState}
		for _, l := range tk.levels {
			st.Levels = append(st.Levels, l.levelState)
		}
		saved.Tracks = append(saved.Tracks, st)
	}
	return json.Marshal(saved)
}

// Restore continues from what a runner with the same claims and options saved.
// Call it before [Runner.Run].
func (r *Runner) Restore(progress json.RawMessage) error {
	var saved savedRun
	if err := json.Unmarshal(progress, &saved); err != nil {
		return fmt.Errorf("the saved progress is damaged: %w", err)
	}
	switch {
	case saved.Split != Split:
		return fmt.Errorf("the run was saved by a version that splits work differently (split %d, this is %d)", saved.Split, Split)
	case saved.Shard != r.options.Shard || saved.Shards != r.options.Shards:
		return errors.New("the saved progress is of another shard")
	case !slices.EqualFunc(saved.Tracks, r.tracks, func(st savedTrack, tk *track) bool {
		return st.Claim == tk.claim.Name && len(st.Levels) == len(tk.levels) &&
			(st.Found == nil || st.Found.Counterexample != nil && st.Found.Level >= 0 && st.Found.Level < len(tk.levels)) &&
			(st.Failure == nil || st.Failure.Level >= 0 && st.Failure.Level < len(tk.levels))
	}):
		return errors.New("the saved progress is of other claims or ranges, or of a version that splits work differently")
	}
	for i, tk := range r.tracks {
		if tk.trackState = saved.Tracks[i].trackState; tk.Found != nil {
			if err := tk.Found.Counterexample.Attach(r.options.Functions); err != nil {
				return err
			}
		}
		for j, l := range tk.levels {
			l.levelState = saved.Tracks[i].Levels[j]
		}
	}
	return nil
}

// Merge gives a fresh, unsharded runner the progress of all its shards, in order.
// A nil entry is a missing shard. Only levels that every shard completed count.
func (r *Runner) Merge(shards []json.RawMessage) error {
	parts := make([]*Runner, len(shards))
	for i, progress := range shards {
		o := r.options
		o.Shard, o.Shards = i, len(shards)
		var err error
		if parts[i], err = NewRunner(o, r.claims...); err == nil && progress != nil {
			err = parts[i].Restore(progress)
		}
		if err != nil {
			return fmt.Errorf("shard %d: %w", i, err)
		}
	}
	r.gaps = true
	for k, tk := range r.tracks {
		for _, part := range parts {
			tk.offer(part.tracks[k].Found)
			f := part.tracks[k].Failure
			if f != nil && (tk.Failure == nil || tk.Failure.compare(f.Level, f.Unit) > 0) {
				tk.Failure = f
			}
		}
		for j, l := range tk.levels {
			if err := mergeLevel(l, parts, func(part *Runner) *level { return part.tracks[k].levels[j] }); err != nil {
				return err
			}
		}
	}
	return nil
}

func mergeLevel(l *level, parts []*Runner, of func(*Runner) *level) error {
	if len(parts) == 0 || of(parts[0]).Units == nil {
		return nil
	}
	state := levelState{Units: of(parts[0]).Units}
	state.Done = *state.Units
	if f := l.track.Found; f != nil && f.Level == l.index {
		state.Done = f.Unit
	}
	for _, part := range parts {
		if !part.heldBelow(of(part), state.Done) {
			return nil
		}
		if *of(part).Units != *state.Units {
			return fmt.Errorf("%s: the shards split their work differently", l.track.claim.Name)
		}
		state.Tally.merge(&of(part).Tally, false)
	}
	l.levelState = state
	return nil
}
