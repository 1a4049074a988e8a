package runner

import "github.com/lemmacheck/lemmacheck/claims/lemma"

// effort is how hard a claim is searched. Every bound on a search follows from it.
type effort uint64

// A claim that has had the full search as it stands gets the quick one, or less if it also
// follows from others.
const inferred, quick, full effort = 1, 2, 32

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

// Effort first makes a ladder deeper, and past this adds more ladders.
const maxDepth = 8

func (e effort) depth() uint64 { return min(uint64(e), maxDepth) }
func (e effort) ladders() int  { return int((e + maxDepth - 1) / maxDepth) }

// longestRun is the budget of the last rung for a claim about a competitor.
func (e effort) longestRun() uint64 {
	const fullRunT, mostGrowth = 1 << 17, 8
	if e <= quick {
		return freshRunT
	}
	return fullRunT * uint64(max(1, min(e/full, mostGrowth)))
}

// onwardWork is what enumeration may spend past the claim's own range.
func (e effort) onwardWork() uint64 {
	const fullWork = 1 << 26
	return fullWork * uint64(e/full)
}

// startsQuickly reports whether this is a step whose full search comes after a short one.
// If its claim is refuted the steps need only show where the proof breaks, so that is all.
func (p *planner) startsQuickly() bool {
	return p.isStep && p.effort == full && len(p.options.Functions) == 0
}

// maxOnwardN is the largest counterexample below which it is worth enumerating onward.
const maxOnwardN = 32

// leavesOut reports whether a counterexample elsewhere has made a level pointless. A shard
// cannot know that.
func (r *Runner) leavesOut(l *level) bool {
	switch sampled := l.track.junior; {
	case !l.onward && !l.further || r.options.Shards > 1:
		return false
	case l.track.onlyShowsWhere():
		return true
	default:
		return l.onward && sampled.Found != nil && sampled.Found.Counterexample.N > maxOnwardN && r.finished(sampled)
	}
}

// onlyShowsWhere reports whether the track is of such a step, and its claim is refuted.
func (tk *track) onlyShowsWhere() bool {
	return tk.startsQuickly() && tk.parent != nil && (tk.parent.Found != nil || tk.parent.junior.Found != nil)
}

// outcome returns the counterexample and the error of a track, unless they are in a level
// that is left out. Whether that level was begun depends on timing.
func (r *Runner) outcome(tk *track) (*found, *failure) {
	found, failure := tk.Found, tk.standingFailure()
	if found != nil && r.leavesOut(tk.levels[found.Level]) {
		found = nil
	}
	if failure != nil && r.leavesOut(tk.levels[failure.Level]) {
		failure = nil
	}
	return found, failure
}
