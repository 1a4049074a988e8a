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
	Kinds       counts `json:"kinds,omitempty"`
	Sizes       counts `json:"sizes,omitempty"`
	Approximate bool   `json:"approximate,omitempty"`

	Tightest *unitPoint  `json:"tightest,omitempty"`
	Points   []unitPoint `json:"points,omitempty"`
}

type unitPoint struct {
	Unit int `json:"unit"`
	*Point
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
	switch out.Status {
	case Unmet:
		t.Unmet.add(out.Why, 1)
		return 2 * noMargin
	case Undecided:
		t.Undecided.add(out.Why, 1)
		return 2 * noMargin
	}
	t.Nonvacuous++
	t.MaxN, t.MaxT = max(t.MaxN, tr.N()), max(t.MaxT, tr.T)
	t.Approximate = t.Approximate || tr.usedMean
	tightness := out.tightness()
	if out.Status == Holds && (t.Tightest == nil || tightness > t.Tightest.Tightness) {
		t.Tightest = &unitPoint{unit, tr.point(out)}
	}
	return tightness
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

// merge adds other to t. Of two equally tight cases it keeps the one of the
// earlier unit, or t's if other comes from a later level.
func (t *tally) merge(other *tally, laterLevel bool) {
	t.Cases += other.Cases
	t.Nonvacuous += other.Nonvacuous
	t.MaxN, t.MaxT = max(t.MaxN, other.MaxN), max(t.MaxT, other.MaxT)
	t.Unmet.merge(other.Unmet)
	t.Undecided.merge(other.Undecided)
	t.Kinds.merge(other.Kinds)
	t.Sizes.merge(other.Sizes)
	t.Approximate = t.Approximate || other.Approximate
	if a, b := t.Tightest, other.Tightest; b != nil &&
		(a == nil || b.Tightness > a.Tightness || b.Tightness == a.Tightness && !laterLevel && b.Unit < a.Unit) {
		t.Tightest = b
	}
	if t.Points = append(t.Points, other.Points...); !laterLevel && len(other.Points) > 0 {
		slices.SortFunc(t.Points, func(a, b unitPoint) int { return a.Unit - b.Unit })
	}
}
