package runner

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// tally is what some units of one level found. Merging tallies gives the same
// result in any order, so neither workers nor shards can change a run.
type tally struct {
	Cases      uint64 `json:"cases,omitempty"`
	Nonvacuous uint64 `json:"nonvacuous,omitempty"`
	MaxN       uint64 `json:"max_n,omitempty"` // of the non-vacuous cases
	MaxT       uint64 `json:"max_t,omitempty"`
	// LargeT is MaxT among those with a large n. An earlier release did not keep it.
	LargeT uint64 `json:"large_t,omitempty"`
	// Counts by reason, and of generated cases by kind and by ⌈log n⌉.
	Unmet     counts `json:"unmet,omitempty"`
	Undecided counts `json:"undecided,omitempty"`
	// Missed are generated cases that were out of reach, or too rough to decide.
	Missed      counts `json:"missed,omitempty"`
	Partly      counts `json:"partly,omitempty"`
	Kinds       counts `json:"kinds,omitempty"`
	Sizes       counts `json:"sizes,omitempty"`
	Approximate bool   `json:"approximate,omitempty"`

	Open openBudgets `json:"open,omitempty"`

	Boxes boxTally  `json:"boxes,omitzero"`
	Step  stepTally `json:"step,omitzero"`

	Closing closing `json:"closing,omitzero"`
	// Largest holds the largest figure of each name, in order of name.
	Largest []lemma.Figure `json:"largest,omitempty"`

	margins
	Points []unitPoint `json:"points,omitempty"`
	// Parts is empty, or has an entry for each part of the claim.
	Parts []partTally `json:"parts,omitempty"`
}

type partTally struct {
	Nonvacuous uint64 `json:"nonvacuous,omitempty"`
	MaxN       uint64 `json:"max_n,omitempty"`
	Undecided  counts `json:"undecided,omitempty"`
	// NotMissed counts the missed cases that were not for this part anyway.
	NotMissed uint64 `json:"not_missed,omitempty"`
	margins
}

type counts map[string]uint64

func (c *counts) add(key string, count uint64) {
	if *c == nil {
		*c = counts{}
	}
	(*c)[key] += count
}

func (c *counts) merge(other counts) {
	for key, count := range other {
		c.add(key, count)
	}
}

// commonest returns the key with the largest count, the first of equals, and the
// sum of all counts.
func (c counts) commonest() (key string, total uint64) {
	for _, k := range slices.Sorted(maps.Keys(c)) {
		if total == 0 || c[k] > c[key] {
			key = k
		}
		total += c[k]
	}
	return key, total
}

func (c counts) total() uint64 {
	_, total := c.commonest()
	return total
}

func (t *tally) undecidedOrMissed() (all counts) {
	all.merge(t.Undecided)
	all.merge(t.Missed)
	return all
}

func (t *tally) countUnmet(why string, cases uint64) {
	if cases > 0 {
		t.Cases += cases
		t.Unmet.add(why, cases)
	}
}

// countUndecided adds a case that says nothing of the claim, nor of any part.
func (t *tally) countUndecided(parts int, why string) {
	t.Cases++
	t.Undecided.add(why, 1)
	for i := range parts {
		t.part(i, parts).Undecided.add(why, 1)
	}
}

// count adds the case that the unit has just decided, and if asked its margin.
func (u *unit) count(out *lemma.Outcome, basis lemma.Basis, withMargin bool) {
	t := &u.tally
	if out.Status == lemma.Undecided {
		u.noteOpen()
	}
	if out.Status == lemma.Undecided && len(basis.Parts) == 0 {
		t.countUndecided(len(u.claim.Parts), out.Why)
		return
	}
	for i := range basis.Parts {
		u.countPart(i, &basis.Parts[i], out, withMargin)
	}
	if out.Status == lemma.Unmet {
		t.countUnmet(out.Why, 1)
		return
	}
	t.Cases++
	if out.Status == lemma.Undecided {
		t.Undecided.add(out.Why, 1)
		return
	}
	size := u.judge.Size()
	t.Nonvacuous++
	t.MaxN, t.MaxT = max(t.MaxN, size.N), max(t.MaxT, size.T)
	if size.N >= largeN {
		t.LargeT = max(t.LargeT, size.T)
	}
	t.Approximate = t.Approximate || basis.Approximate
	if basis.Partly != "" {
		t.Partly.add(basis.Partly, 1)
	}
	if out.Status == lemma.Holds {
		t.record(basis.Figures)
	}
	if out.Status == lemma.Holds && withMargin {
		t.offer(u.judge, u.index, out)
	}
}

func (t *tally) record(figures []lemma.Figure) {
	for _, f := range figures {
		i, found := slices.BinarySearchFunc(t.Largest, f.Name, func(kept lemma.Figure, name string) int { return cmp.Compare(kept.Name, name) })
		if !found {
			t.Largest = slices.Insert(t.Largest, i, f)
		} else if cmp.Or(cmp.Compare(f.Size, t.Largest[i].Size), cmp.Compare(f.String(), t.Largest[i].String())) > 0 {
			t.Largest[i] = f
		}
	}
}

// countPart adds what a case says of one part. An undecided case counts against
// every part that it did not get to.
func (u *unit) countPart(i int, out, whole *lemma.Outcome, withMargin bool) {
	settled := out.Status == lemma.Holds || out.Status == lemma.Fails
	parts := len(u.claim.Parts)
	switch {
	case out.Status == lemma.Undecided:
		u.tally.part(i, parts).Undecided.add(out.Why, 1)
	case out.Why == "" && !settled && whole.Status == lemma.Undecided:
		u.tally.part(i, parts).Undecided.add(whole.Why, 1)
	case settled && whole.Status != lemma.Unmet:
		part := u.tally.part(i, parts)
		part.Nonvacuous++
		part.MaxN = max(part.MaxN, u.judge.Size().N)
		if out.Status == lemma.Holds && withMargin {
			part.offer(u.judge, u.index, out)
		}
	}
}

func (t *tally) part(i, parts int) *partTally {
	if t.Parts == nil {
		t.Parts = make([]partTally, parts)
	}
	return &t.Parts[i]
}

func (t *tally) countKind(c lemma.Case) {
	t.Kinds.add(c.Kind(), 1)
	t.Sizes.add(strconv.Itoa(graph.CeilLog(c.F.N())), 1)
}

// merge adds other to t, which may be of the same level or of an earlier one.
func (t *tally) merge(other *tally, laterLevel bool) {
	t.Cases += other.Cases
	t.Nonvacuous += other.Nonvacuous
	t.MaxN, t.MaxT = max(t.MaxN, other.MaxN), max(t.MaxT, other.MaxT)
	t.LargeT = max(t.LargeT, other.LargeT)
	t.Unmet.merge(other.Unmet)
	t.Undecided.merge(other.Undecided)
	t.Missed.merge(other.Missed)
	t.Open = t.Open.with(other.Open...)
	t.Kinds.merge(other.Kinds)
	t.Sizes.merge(other.Sizes)
	t.Approximate = t.Approximate || other.Approximate
	t.Partly.merge(other.Partly)
	t.record(other.Largest)
	t.Closing = further(t.Closing, other.Closing)
	t.Boxes, t.Step = cmp.Or(t.Boxes, other.Boxes), cmp.Or(t.Step, other.Step) // each is of one unit
	t.margins.merge(&other.margins, laterLevel)
	for i := range other.Parts {
		part, more := t.part(i, len(other.Parts)), &other.Parts[i]
		part.Nonvacuous += more.Nonvacuous
		part.MaxN = max(part.MaxN, more.MaxN)
		part.NotMissed += more.NotMissed
		part.Undecided.merge(more.Undecided)
		part.merge(&more.margins, laterLevel)
	}
	t.Points = append(t.Points, other.Points...)
	if !laterLevel && len(other.Points) > 0 {
		slices.SortStableFunc(t.Points, func(a, b unitPoint) int { return a.Unit - b.Unit })
	}
}

// tallyToRange counts the cases of levels in turn, as far as they complete a range.
type tallyToRange struct{ closed, open tally }

// add leaves out an audit, whose cases repeat others.
func (t *tallyToRange) add(l *level, cases *tally) {
	if !l.audit {
		t.open.merge(cases, true)
	}
}

func (t *tallyToRange) close() {
	t.closed.merge(&t.open, true)
	t.open = tally{}
}
