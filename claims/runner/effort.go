package runner

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// effort is how hard a claim is searched. Every bound on a search follows from it.
type effort uint64

const inferred, quick, full effort = tuning.InferredEffort, tuning.QuickEffort, tuning.FullEffort

func effortFor(c *lemma.Claim, o *Options) effort {
	base := full
	switch {
	case c.IsSearched() && c.Search.Inferred:
		base = inferred
	case c.IsSearched():
		base = quick
	}
	return base * effort(max(1, o.Effort))
}

func (e effort) depth() uint64 { return min(uint64(e), tuning.MaxDepth) }
func (e effort) ladders() int  { return int((e + tuning.MaxDepth - 1) / tuning.MaxDepth) }

// longestRun is the budget of the last rung for a claim about a competitor.
func (e effort) longestRun() uint64 {
	if e <= quick {
		return tuning.FreshRunT
	}
	return tuning.FullRunT * uint64(max(1, min(e/full, tuning.MostRunGrowth)))
}

// onwardWork is what enumeration may spend past the claim's own range.
func (e effort) onwardWork() uint64 {
	return tuning.OnwardWork * uint64(e/full)
}

// startsQuickly reports whether this is a step whose full search comes after a short one.
// If its claim is refuted the steps need only show where the proof breaks, so that is all.
func (p *planner) startsQuickly() bool {
	return p.isStep && p.effort == full && len(p.options.Functions) == 0
}

// leavesOut reports whether a counterexample elsewhere has made a level pointless. A shard
// cannot know that.
func (r *Runner) leavesOut(l *level) bool {
	switch {
	case !l.onward && !l.further || r.options.Shards > 1:
		return false
	case l.search.onlyShowsWhere():
		return true
	default:
		return l.onward && slices.ContainsFunc(l.search.withRest(), r.failsOnlyFarOut)
	}
}

// failsOnlyFarOut reports whether sampling has ended in a counterexample that is too large for
// enumeration to better.
func (r *Runner) failsOnlyFarOut(enumerated *search) bool {
	s := enumerated.sampled
	return s.Found != nil && s.Found.Counterexample.N > tuning.MaxOnwardN && r.finished(s)
}

// onlyShowsWhere reports whether the search is of such a step, and its claim is refuted.
func (s *search) onlyShowsWhere() bool {
	isRefuted := func(claim *search) bool { return claim.Found != nil || claim.sampled.Found != nil }
	return s.startsQuickly() && s.parent != nil && slices.ContainsFunc(s.parent.withRest(), isRefuted)
}

// outcome returns the counterexample and the error of a search, unless they are in a level
// that is left out. Whether that level was begun depends on timing.
func (r *Runner) outcome(s *search) (*found, *failure) {
	found, failure := s.Found, s.standingFailure()
	if found != nil && r.leavesOut(s.levels[found.Level]) {
		found = nil
	}
	if failure != nil && r.leavesOut(s.levels[failure.Level]) {
		failure = nil
	}
	return found, failure
}
