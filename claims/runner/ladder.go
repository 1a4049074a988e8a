package runner

import (
	"cmp"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
)

// A constant close to the truth fails only on a long run, where each case is too costly
// for a search from nothing. So a ladder searches hard on short runs, and carries its
// tightest cases up from rung to rung, scaled as a whole. It goes on only while the
// margin closes fast enough to be gone by the top.

const (
	ladders = 4
	// topRungT is the budget of the last rung. Effort raises it, to topEffort times that.
	topRungT, topEffort = 1 << 17, 8
	// Up to freeRungT every ladder goes on, since the margin still jumps about there.
	freeRungT = 2048
	// Up to wideRungT it keeps several lanes, each with a climb of its own.
	wideRungT, lanes = 128, 4
	// A rung has this many cases, unless it first uses up this much work.
	rungSamples, rungWork = 2048, 1 << 24
	// An ordinary run has a part of that, and ends at usualRunT.
	usualShare = 8
)

// closing says that a ladder's margin was still closing at its last rung.
type closing struct {
	T         uint64  `json:"t"`
	Tightness float64 `json:"tightness"`
}

// further returns the one that got nearer.
func further(a, b closing) closing {
	if cmp.Or(cmp.Compare(b.Tightness, a.Tightness), cmp.Compare(b.T, a.T)) > 0 {
		return b
	}
	return a
}

// ladderPlan is the rungs of one kind of ladder, and the effort on each.
type ladderPlan struct {
	rungs   []generators.Space
	samples int
	work    uint64
}

// climbsLadders reports whether ladders take the place of the waves.
func (p *planner) climbsLadders() bool {
	c := p.claim
	return c.Domain == generators.Runs && p.split != firstSplit && !p.isStep && c.Core().IsReal() &&
		len(p.options.Functions) == 0 && c.Search.Samples >= 0 && c.Search.RandomN == 0
}

// ladderPlans returns the plain ladders, and then those of near misses.
func (p *planner) ladderPlans() []ladderPlan {
	c, o := p.claim, p.options
	// The paper's own claims have been searched to the top before.
	isNew := p.changed || c.Place == ""
	plain := ladderPlan{samples: rungSamples, work: rungWork}
	top := topRungT * uint64(max(1, min(o.Effort, topEffort)))
	if !isNew && o.Effort <= 1 {
		plain.samples, plain.work, top = rungSamples/usualShare, rungWork/usualShare, usualRunT
	}
	top = min(top, cmp.Or(o.MaxT, top), cmp.Or(c.Computable.T, top))
	for t := uint64(firstRunT); len(plain.rungs) == 0 || t/waveGrowth < top; t *= waveGrowth {
		plain.rungs = append(plain.rungs, p.space(tablePerRoot*min(t, max(top, firstRunT)), min(t, top)))
	}
	if len(c.Hypotheses) == 0 {
		return []ladderPlan{plain}
	}
	near := ladderPlan{samples: rungSamples / usualShare, work: rungWork / usualShare}
	// Near misses matter most where the hypotheses are not the paper's G.
	if isNew && (!p.good || c.Variant().Boxes != (lemma.Variant{}).Boxes) {
		near.samples, near.work = nearMissEffort*rungSamples, nearMissEffort*rungWork
	}
	for _, space := range plain.rungs {
		if space.MaxT <= nearMissT {
			space.Good, space.NearMisses = true, true
			near.rungs = append(near.rungs, space)
		}
	}
	return []ladderPlan{plain, near}
}

// A near miss that matters is a tight case with a root added, which takes a long climb.
const nearMissT, nearMissEffort = 128, 4

// mostCases bounds the cases of one ladder.
func (l ladderPlan) mostCases() int {
	const scaledEach = 6
	return len(l.rungs) * (l.samples + lanes*(scaledEach+1))
}

// lane is the tightest case of one climb.
type lane struct {
	lemma.Case
	score float64
}

func (u *unit) climbLadder(l ladderPlan, params *gopter.GenParameters) error {
	u.judge.Looks = 2
	kept := make([]lane, lanes)
	before, gain := float64(nothingYet), 0.0
	for i, rung := range l.rungs {
		if rung.MaxT > wideRungT {
			kept = kept[:1]
		}
		for k := range kept {
			effort := climbEffort{samples: l.samples / len(kept), work: l.work / uint64(len(kept)), fresh: rung.MaxT <= usualRunT}
			var starts []lemma.Case
			if kept[k].F != nil {
				starts = append(rung.Scaled(kept[k].Case), kept[k].Case)
			}
			var failed bool
			if kept[k], failed = u.climb(rung, params, starts, effort, u.countGenerated); failed {
				return u.shrink(kept[k].Case, rung)
			}
		}
		slices.SortStableFunc(kept, func(a, b lane) int { return cmp.Compare(b.score, a.score) })
		best := kept[0].score
		gain, before = best-max(before, lemma.NoMargin), best
		// With more effort asked for, any margin that still closes is followed.
		persists := u.options.Effort > 1 && gain > 0 && best < 1
		if rung.MaxT >= freeRungT && !persists && !mayClose(1-best, gain, len(l.rungs)-1-i) || i == len(l.rungs)-1 {
			// Gains that halve add up to the last one. Twice that allows for luck.
			if i > 0 && best < 1 && 1-best < 2*gain && gain < 1 {
				u.tally.Closing = closing{rung.MaxT, best}
			}
			return nil
		}
	}
	return nil
}

// mayClose reports whether the rungs left may close a gap. A margin that falls as 1/√t
// gains half as much on each rung as on the one before.
func mayClose(gap, gain float64, rungsLeft int) bool {
	const luck = 1.15
	return gap > 0 && gap <= luck*gain*(1-1/float64(uint64(1)<<rungsLeft))
}
