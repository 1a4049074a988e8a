package runner

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Split is the number of the first way in which work was divided into units.
//
// Deprecated: Only the engines need it.
const Split = firstSplit

type savedRun struct {
	Split  int          `json:"split"`
	Shard  int          `json:"shard"`
	Shards int          `json:"shards"`
	Tracks []savedTrack `json:"tracks"`
}

type savedTrack struct {
	Claim string `json:"claim"`
	meaning
	earlier
	Levels []levelState `json:"levels"`
	trackState
}

// meaning is what must stay the same for a claim's progress to count.
type meaning struct {
	Revision int `json:"revision,omitempty"`
	// Outside marks a claim or a core from outside the catalogue. The first split ran
	// those with fewer checks.
	Outside bool `json:"outside,omitempty"`
}

func (p *planner) meaning() meaning {
	return meaning{p.claim.Revision, !p.vouched || !p.claim.Core().IsReal()}
}

// Save returns the progress so far, for [Runner.Restore] or [Runner.Merge].
func (r *Runner) Save() (json.RawMessage, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	saved := savedRun{Split: r.split, Shard: r.options.Shard, Shards: r.options.Shards}
	for _, tk := range r.tracks {
		st := savedTrack{Claim: tk.claim.Name, meaning: tk.meaning(), earlier: tk.earlier, trackState: tk.trackState}
		for _, l := range tk.levels {
			st.Levels = append(st.Levels, l.levelState)
		}
		saved.Tracks = append(saved.Tracks, st)
	}
	return json.Marshal(saved)
}

var errOtherRun = errors.New("the saved progress is of other claims or ranges")

// Restore continues from what a runner with the same claims and options saved, in
// this version or an earlier one. A claim that has changed its meaning since then
// starts again; see [Runner.Redone]. Call it before [Runner.Run].
func (r *Runner) Restore(progress json.RawMessage) error {
	var saved savedRun
	if err := json.Unmarshal(progress, &saved); err != nil {
		return fmt.Errorf("the saved progress is damaged: %w", err)
	}
	switch {
	case saved.Split < firstSplit || saved.Split > currentSplit:
		return fmt.Errorf("the run was saved by a version that splits work differently (split %d, this is %d); upgrade lemmacheck", saved.Split, currentSplit)
	case saved.Shard != r.options.Shard || saved.Shards != r.options.Shards:
		return errors.New("the saved progress is of another shard")
	}
	r.keepStepsOf(saved)
	if err := r.layOut(saved.Split); err != nil {
		return err
	}
	if !slices.EqualFunc(saved.Tracks, r.tracks, func(st savedTrack, tk *track) bool { return st.Claim == tk.claim.Name }) {
		return errOtherRun
	}
	for i, tk := range r.tracks {
		st := &saved.Tracks[i]
		if r.beganEarlier(tk) && !st.Undivided {
			if err := r.restoreEarlier(tk, st); err != nil {
				return err
			}
		} else if tk.continues(st) {
			tk.earlier = st.earlier
			if err := tk.restore(st); err != nil {
				return err
			}
		} else if st.hasBegun() {
			r.markRedone(tk.claim.Name)
		}
	}
	return nil
}

// keepStepsOf leaves out the steps that the catalogue has gained since a run began. The
// shards of that run divide its steps by their numbers.
func (r *Runner) keepStepsOf(saved savedRun) {
	isNew := func(step lemma.Claim) bool {
		return step.OfPaper && !slices.ContainsFunc(saved.Tracks, func(st savedTrack) bool { return st.Claim == step.Name })
	}
	for i, c := range r.claims {
		if kept := slices.DeleteFunc(slices.Clone(c.Steps), isNew); len(kept) > 0 {
			r.claims[i].Steps = kept
		}
	}
}

// continues reports whether saved progress counts for the track.
func (tk *track) continues(st *savedTrack) bool {
	return st.meaning == tk.meaning() || tk.isOlderStep(st) && len(st.Levels) == len(tk.levels)
}

// isOlderStep is for the steps of an older run. They are kept as they were, since there
// they could take hours to do again.
func (tk *track) isOlderStep(st *savedTrack) bool {
	// A later revision is that of another formula.
	const lastKept = 3
	return tk.isStep && tk.split == unboundedSteps && !st.Outside && tk.claim.Revision <= lastKept
}

func (st *savedTrack) hasBegun() bool {
	return slices.ContainsFunc(st.Levels, func(l levelState) bool { return l.Units != nil })
}

func (r *Runner) markRedone(names ...string) {
	for _, name := range names {
		if !slices.Contains(r.redone, name) {
			r.redone = append(r.redone, name)
		}
	}
}

// Redone names the claims whose progress [Runner.Restore] or [Runner.Merge] has
// dropped, because they test something else than when it was saved.
func (r *Runner) Redone() []string { return slices.Clone(r.redone) }

func (tk *track) restore(st *savedTrack) error {
	inRange := func(p position) bool { return p.Level >= 0 && p.Level < len(tk.levels) }
	switch {
	case len(st.Levels) != len(tk.levels):
		return errOtherRun
	case st.Failure != nil && !inRange(st.Failure.position):
		return errOtherRun
	case st.Found != nil && (!inRange(st.Found.position) || st.Found.Counterexample == nil):
		return errOtherRun
	}
	tk.trackState = st.trackState
	for i, l := range tk.levels {
		l.levelState = st.Levels[i]
	}
	if tk.Found != nil {
		return tk.Found.Counterexample.Attach(tk.options.Functions)
	}
	return nil
}
