package runner

import "github.com/lemmacheck/lemmacheck/claims/lemma"

// effort is how hard a claim is searched. Every bound on a search follows from it.
type effort uint64

// A claim that has had the full search as it stands gets the quick one.
const quick, full effort = 2, 32

func effortFor(c *lemma.Claim, o *Options) effort {
	base := full
	if c.IsSearched() {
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
	if e == quick {
		return freshRunT
	}
	return fullRunT * uint64(max(1, min(e/full, mostGrowth)))
}

// onwardWork is what enumeration may spend past the claim's own range.
func (e effort) onwardWork() uint64 {
	const fullWork = 1 << 26
	return fullWork * uint64(e/full)
}
