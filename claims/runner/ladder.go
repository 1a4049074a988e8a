package runner

import (
	"cmp"
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// ladder is the rungs that one unit of the random engine climbs, from small cases to large.
// What is found first is then quick to shrink.
type ladder []climb.Rung[lemma.Case]

// ladders returns each kind of ladder that the claim gets.
func (p *planner) ladders(e effort) (kinds []ladder) {
	spaces := p.sizeSpaces()
	if p.claim.Domain == generators.Runs && len(spaces) > 0 {
		spaces = p.runSpaces(e)
	}
	plain := append(p.ladderOf(spaces, e.depth()), p.ladderOf(p.thresholdSpaces(e), tuning.ThresholdDepth)...)
	kinds = []ladder{plain, p.nearMisses(spaces, e)}
	return slices.DeleteFunc(kinds, func(l ladder) bool { return len(l) == 0 })
}

func (p *planner) ladderOf(spaces []generators.Space, depth uint64) (l ladder) {
	samples := cmp.Or(max(p.claim.Search.Samples, 0), tuning.DefaultSamples)
	for _, space := range spaces {
		r := climb.Rung[lemma.Case]{Space: space, Cases: samples * int(depth), Work: tuning.RungWork * depth}
		switch {
		case space.Domain == generators.Runs:
			r.Work *= 2
		case space.MaxN == 0:
			r.Work *= max(2, depth/2)
		}
		if space.Domain == generators.Runs && space.MaxT <= tuning.WideRunT {
			r.Climbs = tuning.RunClimbs
		}
		r.Carries = space.Domain == generators.Runs
		r.Optional = r.Carries && space.MaxT > max(tuning.FreshRunT, tuning.RunGrowth*p.hintedT())
		l = append(l, r)
	}
	return l
}

// hints are the numbers written in the claim.
func (p *planner) hints() []uint64 {
	hints := slices.Clone(p.claim.Search.Hints)
	for _, k := range p.claim.Constants {
		if !slices.Contains(p.claim.Search.Unaffected, k.Name) {
			hints = append(hints, k.Value.Count())
		}
	}
	return hints
}

// hintedT is the largest of them that may be meant as a budget.
func (p *planner) hintedT() (t uint64) {
	for _, x := range p.hints() {
		if x <= tuning.MaxHintedT {
			t = max(t, x)
		}
	}
	return t
}

func (p *planner) maxT() uint64 {
	limit := uint64(graph.MaxN)
	if p.claim.Domain.HasStream() {
		limit = generators.MaxRoots
	}
	return min(cmp.Or(p.options.MaxT, limit), cmp.Or(p.claim.Computable.T, limit), limit)
}

// space has tables on up to maxN vertices, and structures too if the claim takes them.
func (p *planner) space(maxN, maxT uint64) generators.Space {
	c := p.claim
	return generators.Space{
		Domain: c.Domain, MaxN: max(2, maxN), MaxT: max(1, min(maxT, p.maxT())),
		Good: p.good, OldestFirst: p.oldestFirst, Boxes: c.Variant().Boxes, CapBase: c.Variant().AllScales.CapBase,
		Structures: p.structures(maxN), Dictionary: generators.NewDictionary(p.hints()...),
	}
}

func (p *planner) structures(maxN uint64) *generators.Structures {
	if p.claim.Search.Structures == nil {
		return nil
	}
	s := *p.claim.Search.Structures
	s.MaxN = min(maxN, cmp.Or(s.MaxN, maxN))
	return &s
}

// sizeSpaces grow in n: tables as far as the claim takes them, and then structures.
func (p *planner) sizeSpaces() (spaces []generators.Space) {
	asked := p.claim.Search
	if asked.Samples >= 0 {
		top := p.space(cmp.Or(asked.RandomN, tuning.DefaultRandomN), graph.MaxN)
		top.MaxT, top.Large = min(top.MaxT, top.MaxN), asked.Large
		spaces = append(spaces, top)
		for n := top.MaxN / tuning.TableGrowth; n >= tuning.SmallTables; n /= tuning.TableGrowth {
			spaces = slices.Insert(spaces, 0, p.space(n, n))
		}
	}
	if asked.Structures != nil {
		for _, n := range []uint64{tuning.MiddleN, graph.MaxN} {
			space := p.space(n, p.structureT())
			space.MaxN = 0
			spaces = append(spaces, space)
		}
	}
	return spaces
}

// birthdayThreshold is √n for the largest n that a claim about f and t names. One that begins
// at such an n may fail only with a budget near that. Only the full search looks there.
func (p *planner) birthdayThreshold(e effort) (t uint64) {
	if e < full || p.claim.Search.Structures == nil || p.claim.Domain != generators.Budgets {
		return 0
	}
	for _, n := range p.hints() {
		t = max(t, number.Int(n).Sqrt().Count())
	}
	return min(t, p.maxT())
}

// thresholdSpaces is one space with such budgets, unless the others have them.
func (p *planner) thresholdSpaces(e effort) []generators.Space {
	t := min(p.birthdayThreshold(e), tuning.MaxHintedT)
	if t == 0 || t <= p.structureT() {
		return nil
	}
	space := p.space(graph.MaxN, t)
	space.MaxN, space.Dictionary = 0, generators.NewDictionary(t/4, t/2, t)
	return []generators.Space{space}
}

// structureT is the largest budget that structures get on the other rungs.
func (p *planner) structureT() uint64 { return max(p.claim.Search.Structures.MaxT, 2*p.hintedT()) }

// runSpaces grow in t. A constant close to the truth fails only on a long run.
func (p *planner) runSpaces(e effort) (spaces []generators.Space) {
	asked := p.claim.Search
	top := min(p.effort.longestRun(), p.maxT(), cmp.Or(asked.RandomN, graph.MaxN))
	switch {
	case !p.claim.Core().IsReal(): // its work is not counted
		top = min(top, tuning.WideRunT)
	case len(p.options.Functions) > 0:
		top = min(top, tuning.FreshRunT)
	case e < p.effort: // the step starts quickly
		top = min(top, tuning.SettledT)
	}
	for t := uint64(tuning.FirstRunT); len(spaces) == 0 || t/tuning.RunGrowth < top; t *= tuning.RunGrowth {
		space := p.space(min(tuning.TablePerRoot*min(t, max(top, tuning.FirstRunT)), cmp.Or(asked.RandomN, graph.MaxN)), min(t, top))
		space.Large, space.Structures = asked.Large, asked.Structures
		spaces = append(spaces, space)
	}
	return spaces
}

// nearMisses is a ladder around the edge of G. Without it a claim whose G or hypotheses
// admit more than the paper's G would never meet such a case.
func (p *planner) nearMisses(plain []generators.Space, e effort) ladder {
	c := p.claim
	hasRoots := c.Domain.HasBudget() && c.Domain.HasStream()
	if !hasRoots || len(c.Hypotheses) == 0 && c.Core().Good == nil {
		return nil
	}
	// A user's G is compared with the paper's at every budget, as that needs no run.
	ownG := c.Core().Good != nil && c.Domain == generators.Roots
	var spaces []generators.Space
	for _, space := range plain {
		if (space.MaxT <= tuning.NearMissT || ownG) && space.MaxN > 0 {
			space.Good, space.NearMisses = true, true
			spaces = append(spaces, space)
		}
	}
	// They matter most where the hypotheses are not the paper's G.
	otherG := !p.good || c.Core().Good != nil || c.Variant().Boxes != (lemma.Variant{}).Boxes
	if e >= full && otherG && c.Domain == generators.Runs {
		return p.ladderOf(spaces, tuning.NearMissDepth)
	}
	if ownG {
		return p.ladderOf(spaces, e.depth())
	}
	return p.ladderOf(spaces, 1)
}

// mostCases bounds the times that one unit judges a case. It may look roughly at each,
// and closely twice.
func (l ladder) mostCases() (cases int) {
	const scaledEach, judgings = 64, 3
	for _, r := range l {
		cases += judgings * (r.Cases + max(r.Climbs, 1)*scaledEach)
	}
	return cases
}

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

func (l ladder) space(rung int) generators.Space { return l[rung].Space.(generators.Space) }

// margin returns what is left of it after the rungs climbed, and what the last one gained.
func margin(bests []climb.Point[lemma.Case]) (gap, gain float64) {
	last, before := max(bests[len(bests)-1].Score, lemma.NoMargin), float64(lemma.NoMargin)
	if len(bests) > 1 {
		before = max(before, bests[len(bests)-2].Score)
	}
	return 1 - last, last - before
}

// mayClose reports whether the rungs left may close the margin. One that falls as 1/√t
// gains half as much on each rung as on the one before.
func (l ladder) mayClose(bests []climb.Point[lemma.Case], e effort) bool {
	const luck = 1.15
	gap, gain := margin(bests)
	switch {
	case l.space(len(bests)-1).MaxT < tuning.SettledT:
		return true
	case e > full:
		return gap > 0 && gain > 0
	}
	return gap > 0 && gap <= luck*gain*(1-math.Exp2(float64(len(bests)-len(l))))
}

// closingAfter is the zero value unless the margin was still closing. Gains that halve add
// up to the last one, and twice that allows for luck.
func (l ladder) closingAfter(bests []climb.Point[lemma.Case]) closing {
	last := l.space(len(bests) - 1)
	if gap, gain := margin(bests); last.Domain == generators.Runs && gap > 0 && gap < 2*gain && gain < 1 {
		return closing{last.MaxT, 1 - gap}
	}
	return closing{}
}
