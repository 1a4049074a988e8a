package claims

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// tally is what some units of one level found. Merging tallies gives the same
// result in any order, so neither workers nor shards can change a run.
type tally struct {
	Cases      uint64 `json:"cases,omitempty"`
	Nonvacuous uint64 `json:"nonvacuous,omitempty"`
	MaxN       uint64 `json:"max_n,omitempty"` // of the non-vacuous cases
	MaxT       uint64 `json:"max_t,omitempty"`
	// Counts by reason, and of generated cases by kind and by ⌈log n⌉.
	Unmet       counts `json:"unmet,omitempty"`
	Undecided   counts `json:"undecided,omitempty"`
	Partly      counts `json:"partly,omitempty"`
	Kinds       counts `json:"kinds,omitempty"`
	Sizes       counts `json:"sizes,omitempty"`
	Approximate bool   `json:"approximate,omitempty"`

	margins
	Points []unitPoint `json:"points,omitempty"`
	// Parts is empty, or has an entry for each part of the claim.
	Parts []partTally `json:"parts,omitempty"`
}

type partTally struct {
	Nonvacuous uint64 `json:"nonvacuous,omitempty"`
	Undecided  counts `json:"undecided,omitempty"`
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

// commonest returns the key with the largest count, and the sum of all counts.
func (c counts) commonest() (key string, total uint64) {
	for k, count := range c {
		if total += count; key == "" || cmp.Or(cmp.Compare(count, c[key]), cmp.Compare(key, k)) > 0 {
			key = k
		}
	}
	return key, total
}

// count adds the current case of tr, and returns its tightness if it held.
func (t *tally) count(tr *Trial, unit int, out *Outcome) float64 {
	t.Cases++
	t.countParts(tr, unit, out)
	if out.Status == Unmet {
		t.Unmet.add(out.Why, 1)
		return 2 * noMargin
	}
	if out.Status == Undecided {
		t.Undecided.add(out.Why, 1)
		return 2 * noMargin
	}
	t.Nonvacuous++
	t.MaxN, t.MaxT = max(t.MaxN, tr.function().N()), max(t.MaxT, tr.T)
	t.Approximate = t.Approximate || tr.usedMean
	if tr.partly != "" {
		t.Partly.add(tr.partly, 1)
	}
	if out.Status == Holds {
		t.offer(tr, unit, out)
	}
	return out.tightness()
}

// countParts adds what the case says of each part. An undecided case counts
// against every part that was not decided in it.
func (t *tally) countParts(tr *Trial, unit int, whole *Outcome) {
	for i := range tr.claim.Parts {
		out := &notMentioned
		if i < len(tr.parts) {
			out = &tr.parts[i]
		}
		switch {
		case whole.Status == Unmet && out.Status != Undecided:
		case out.Status == Holds || out.Status == Fails:
			part := t.part(i, len(tr.claim.Parts))
			part.Nonvacuous++
			if out.Status == Holds {
				part.offer(tr, unit, out)
			}
		case out.Status == Undecided:
			t.part(i, len(tr.claim.Parts)).Undecided.add(cmp.Or(out.Why, whole.Why, overlap), 1)
		case whole.Status == Undecided:
			t.part(i, len(tr.claim.Parts)).Undecided.add(whole.Why, 1)
		}
	}
}

func (t *tally) part(i, parts int) *partTally {
	if t.Parts == nil {
		t.Parts = make([]partTally, parts)
	}
	return &t.Parts[i]
}

func (tr *Trial) point(out *Outcome) *Point {
	p := summarize(tr.concrete())
	p.Tightness, p.Finding = out.tightness(), out.Finding()
	return p
}

func (t *tally) countKind(c Case) {
	t.Kinds.add(c.Kind(), 1)
	t.Sizes.add(strconv.Itoa(graph.CeilLog(c.F.N())), 1)
}

// merge adds other to t, which may be of the same level or of an earlier one.
func (t *tally) merge(other *tally, laterLevel bool) {
	t.Cases += other.Cases
	t.Nonvacuous += other.Nonvacuous
	t.MaxN, t.MaxT = max(t.MaxN, other.MaxN), max(t.MaxT, other.MaxT)
	t.Unmet.merge(other.Unmet)
	t.Undecided.merge(other.Undecided)
	t.Kinds.merge(other.Kinds)
	t.Sizes.merge(other.Sizes)
	t.Approximate = t.Approximate || other.Approximate
	t.Partly.merge(other.Partly)
	t.margins.merge(&other.margins, laterLevel)
	for i := range other.Parts {
		part, more := t.part(i, len(other.Parts)), &other.Parts[i]
		part.Nonvacuous += more.Nonvacuous
		part.Undecided.merge(more.Undecided)
		part.merge(&more.margins, laterLevel)
	}
	if t.Points = append(t.Points, other.Points...); !laterLevel && len(other.Points) > 0 {
		slices.SortFunc(t.Points, func(a, b unitPoint) int { return a.Unit - b.Unit })
	}
}
