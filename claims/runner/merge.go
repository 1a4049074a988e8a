package runner

import (
	"encoding/json"
	"fmt"
)

// Merge gives a fresh, unsharded runner the progress of all its shards, in order.
// A nil entry is a missing shard. Only levels that every shard completed count.
func (r *Runner) Merge(progress []json.RawMessage) error {
	err := r.layOutAs(progress)
	if err != nil {
		return err
	}
	shards := make([]*Runner, len(progress))
	for i := range shards {
		if shards[i], err = r.shard(i, progress); err != nil {
			return fmt.Errorf("shard %d: %w", i, err)
		}
		r.markRedone(shards[i].redone...)
	}
	r.gaps = true
	for k, s := range r.searches {
		if r.beganEarlier(s) && r.mergeEarlier(k, shards) {
			continue
		}
		for _, shard := range shards {
			s.offer(shard.searches[k].Found)
			s.offerFailure(shard.searches[k].Failure)
		}
		for j, l := range s.levels {
			if err := mergeLevel(l, shards, func(shard *Runner) *level { return shard.searches[k].levels[j] }); err != nil {
				return err
			}
		}
	}
	return nil
}

// layOutAs gives r the steps and the split of the shards. Under two splits their units would
// not add up to the whole.
func (r *Runner) layOutAs(progress []json.RawMessage) error {
	split, first := currentSplit, -1
	for i, text := range progress {
		if text == nil {
			continue
		}
		var saved savedRun
		if err := json.Unmarshal(text, &saved); err != nil {
			return fmt.Errorf("shard %d: the saved progress is damaged: %w", i, err)
		}
		if first < 0 {
			split, first = saved.Split, i
		}
		if saved.Split != split {
			return fmt.Errorf("shards %d and %d were begun by versions that split work differently; run those of the older one afresh", first, i)
		}
		r.keepStepsOf(saved)
	}
	return r.layOut(split)
}

// shard returns the runner of shard i, with its progress if it has any.
func (r *Runner) shard(i int, progress []json.RawMessage) (*Runner, error) {
	o := r.options
	o.Shard, o.Shards = i, len(progress)
	shard, err := NewRunner(o, r.claims...)
	switch {
	case err != nil:
		return nil, err
	case progress[i] == nil:
		return shard, shard.layOut(r.split)
	}
	return shard, shard.Restore(progress[i])
}

func (s *searchState) offerFailure(f *failure) {
	if f != nil && (s.Failure == nil || s.Failure.compare(f.Level, f.Unit) > 0) {
		s.Failure = f
	}
}

// mergeLevel completes l, or its units before a counterexample, if every shard has.
func mergeLevel(l *level, shards []*Runner, of func(*Runner) *level) error {
	if len(shards) == 0 || of(shards[0]).Units == nil {
		return nil
	}
	state := levelState{Units: of(shards[0]).Units}
	state.Done = *state.Units
	if f := l.search.Found; f != nil && f.Level == l.index {
		state.Done = f.Unit
	}
	for _, shard := range shards {
		if !shard.heldBelow(of(shard), state.Done) {
			return nil
		}
		if *of(shard).Units != *state.Units {
			return fmt.Errorf("%s: the shards split their work differently", l.search.claim.Name)
		}
		state.Tally.merge(&of(shard).Tally, false)
	}
	l.levelState = state
	return nil
}
