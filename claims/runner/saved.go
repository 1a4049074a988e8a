package runner

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Split is the number of the first way in which work was divided into units.
//
// Deprecated: Only the engines need it.
const Split = firstSplit

type savedRun struct {
	Split    int           `json:"split"`
	Shard    int           `json:"shard"`
	Shards   int           `json:"shards"`
	Searches []savedSearch `json:"tracks"`
}

type savedSearch struct {
	Claim string `json:"claim"`
	meaning
	earlier
	Levels []levelState `json:"levels"`
	searchState
}

// meaning is what must stay the same for a claim's progress to count.
type meaning struct {
	// Digest is missing in earlier releases.
	Digest   string `json:"digest,omitempty"`
	Revision int    `json:"revision,omitempty"`
	// Outside marks a claim or a core from outside the catalogue. The first split ran
	// those with fewer checks.
	Outside bool `json:"outside,omitempty"`
}

func (p *planner) isOutside() bool { return !p.vouched || !p.claim.Core().IsReal() }

func (p *planner) meaning() meaning {
	return meaning{p.claim.Digest(), p.claim.Revision, p.isOutside()}
}

// stillMeans reports whether the claim says what it said when progress was saved.
func (p *planner) stillMeans(saved meaning) bool {
	now := p.meaning()
	if saved.Digest == "" && !p.followsChangedCore() {
		saved.Digest = now.Digest
	}
	return saved == now
}

// followsChangedCore reports whether its formula has a word of the core, and the core is changed.
// Before there were digests, such a formula had the paper's numbers in place of the word.
func (p *planner) followsChangedCore() bool {
	c := p.claim
	return c.Tree != nil && c.Tree.Written.Reads.Any(tree.ReadsCore) && !c.Variant().Change().IsZero()
}

// Save returns the progress so far, for [Runner.Restore] or [Runner.Merge].
func (r *Runner) Save() (json.RawMessage, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	saved := savedRun{Split: r.split, Shard: r.options.Shard, Shards: r.options.Shards}
	for _, s := range r.searches {
		st := savedSearch{Claim: s.claim.Name, meaning: s.meaning(), earlier: s.earlier, searchState: s.searchState}
		for _, l := range s.levels {
			st.Levels = append(st.Levels, l.levelState)
		}
		saved.Searches = append(saved.Searches, st)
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
	ours := r.searches
	if n := len(saved.Searches); n < len(ours) && ours[n].restOf != nil {
		ours = ours[:n] // an earlier release searched no rest by itself
	}
	if !slices.EqualFunc(saved.Searches, ours, func(st savedSearch, s *search) bool { return st.Claim == s.claim.Name }) {
		return errOtherRun
	}
	for i, s := range ours {
		st := &saved.Searches[i]
		if r.beganEarlier(s) && !st.Undivided {
			if err := r.restoreEarlier(s, st); err != nil {
				return err
			}
		} else if s.continues(st) {
			s.earlier = st.earlier
			if err := s.restore(st); err != nil {
				return err
			}
		} else if st.hasBegun() {
			r.markRedone(s.claim.Name)
		}
	}
	return nil
}

// keepStepsOf gives each proof of the catalogue the steps that it had when a run began, in the
// order that they had. The shards of that run divide its steps by their numbers.
func (r *Runner) keepStepsOf(saved savedRun) {
	place := func(step lemma.Claim) int {
		return slices.IndexFunc(saved.Searches, func(st savedSearch) bool { return st.Claim == step.Name })
	}
	isNew := func(step lemma.Claim) bool { return step.OfPaper && place(step) < 0 }
	for i, c := range r.claims {
		if kept := slices.DeleteFunc(slices.Clone(c.Steps), isNew); len(kept) > 0 {
			if kept[0].OfPaper {
				slices.SortStableFunc(kept, func(a, b lemma.Claim) int { return place(a) - place(b) })
			}
			r.claims[i].Steps = kept
		}
	}
}

// continues reports whether saved progress counts for the search.
func (s *search) continues(st *savedSearch) bool {
	return s.stillMeans(st.meaning) || s.isOlderStep(st) && len(st.Levels) == len(s.levels)
}

// isOlderStep is for the steps of an older run. They are kept as they were, since there
// they could take hours to do again.
func (s *search) isOlderStep(st *savedSearch) bool {
	// A later revision is that of another formula.
	const lastKept = 3
	return st.Digest == "" && s.isStep && s.split == unboundedSteps && !st.Outside && s.claim.Revision <= lastKept && !s.followsChangedCore()
}

func (st *savedSearch) hasBegun() bool {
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

func (s *search) restore(st *savedSearch) error {
	inRange := func(p position) bool { return p.Level >= 0 && p.Level < len(s.levels) }
	switch {
	case len(st.Levels) != len(s.levels):
		return errOtherRun
	case st.Failure != nil && !inRange(st.Failure.position):
		return errOtherRun
	case st.Found != nil && (!inRange(st.Found.position) || st.Found.Counterexample == nil):
		return errOtherRun
	}
	s.searchState = st.searchState
	for i, l := range s.levels {
		l.levelState = st.Levels[i]
	}
	if s.Found != nil {
		return s.Found.Counterexample.Attach(s.options.Functions)
	}
	return nil
}
