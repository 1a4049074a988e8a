package runner

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Result is the outcome of a run for one claim.
type Result struct {
	lemma.About
	Verdict lemma.Verdict `json:"verdict"`
	Error   string        `json:"error,omitempty"`
	lemma.Change
	// Defined gives the values that Set replaced.
	Defined map[string]string `json:"defined,omitempty"`

	Exhaustive Range `json:"exhaustive"`
	Random     Range `json:"random"`
	// Complete is false if the run was stopped before it did all that was asked.
	Complete bool `json:"complete"`
	// Approximate is set if some case rests on the interval of a sampled mean,
	// which the error budget does not cover.
	Approximate bool         `json:"approximate,omitempty"`
	Tightest    *lemma.Point `json:"tightest,omitempty"`
	// TightestLarge is the tightest case at the largest sizes, if Tightest is smaller.
	TightestLarge  *lemma.Point          `json:"tightest_large,omitempty"`
	Counterexample *lemma.Counterexample `json:"counterexample,omitempty"`
	// Parts has a verdict for each part, unless the claim was refuted.
	Parts []PartResult `json:"parts,omitempty"`
	// Points are the listed cases that were sampled.
	Points []*lemma.Point `json:"points,omitempty"`
	Notes  []string       `json:"notes,omitempty"`
}

// PartResult is what a run says of one [lemma.Part].
type PartResult struct {
	Name    string        `json:"part"`
	About   string        `json:"about,omitempty"`
	Verdict lemma.Verdict `json:"verdict"`
	// Enumerated and Sampled count its non-vacuous cases under each engine.
	Enumerated    uint64       `json:"enumerated"`
	Sampled       uint64       `json:"sampled"`
	Tightest      *lemma.Point `json:"tightest,omitempty"`
	TightestLarge *lemma.Point `json:"tightest_large,omitempty"`
}

// Range is what one engine covered. For the exhaustive engine, MaxN and MaxT give
// the range that was completed and held. For the random one they are the largest
// among the non-vacuous cases.
type Range struct {
	MaxN uint64 `json:"max_n"`
	MaxT uint64 `json:"max_t"`
	AllN bool   `json:"all_n"`
	// Functions is the number of given functions, if only those were tried.
	Functions int `json:"functions,omitempty"`
	// Lazy is set if a case is a branch of lazy search, which stands for many.
	Lazy       bool   `json:"lazy,omitempty"`
	Cases      uint64 `json:"cases"`
	Nonvacuous uint64 `json:"nonvacuous"`
	Undecided  uint64 `json:"undecided,omitempty"`
	// Kinds and Sizes count generated cases by their origin and by ⌈log n⌉.
	Kinds map[string]uint64 `json:"kinds,omitempty"`
	Sizes map[string]uint64 `json:"sizes,omitempty"`
}

// forget keeps the counts, and says of no size that it held.
func (rg *Range) forget() { rg.MaxN, rg.MaxT, rg.AllN = 0, 0, false }

func (rg *Range) contains(ce *lemma.Counterexample) bool {
	return (rg.AllN || ce.N <= rg.MaxN) && ce.T <= rg.MaxT
}

// AsExpected reports whether the verdict is the one that the claim expects.
func (r *Result) AsExpected() bool {
	if r.Expect == "" || r.Expect == lemma.Supported {
		return r.Verdict == lemma.Verified || r.Verdict == lemma.Supported
	}
	return r.Verdict == r.Expect
}

// exhaustiveRange returns the range of the levels that held, from the first on, and
// their tally. Levels after the last that closes a range are left out.
func (r *Runner) exhaustiveRange(tk *track) (Range, tally) {
	var closed, open tally
	var rg Range
	for _, l := range tk.levels {
		if !r.held(l) {
			break
		}
		if !l.audit {
			open.merge(&l.Tally, true)
		}
		if l.closes {
			closed.merge(&open, true)
			open, rg = tally{}, r.rangeThrough(l)
		}
	}
	return closed.fill(rg), closed
}

func (r *Runner) rangeThrough(l *level) Range {
	rg := Range{AllN: r.options.AllN, Functions: len(r.options.Functions), Lazy: l.t > 0}
	switch {
	case rg.AllN:
		rg.MaxT = l.t
	case l.track.claim.Domain.HasBudget():
		rg.MaxN, rg.MaxT = l.n, min(l.n, cmp.Or(r.options.MaxT, l.n))
	default:
		rg.MaxN = l.n
	}
	return rg
}

// randomRange counts the levels before a counterexample and its own unit, since
// which other units of its level have run depends on timing.
func (r *Runner) randomRange(tk *track) (Range, tally) {
	var total tally
	for _, l := range tk.levels {
		if f := tk.Found; f != nil && f.Level == l.index {
			total.merge(&f.Tally, true)
			break
		}
		total.merge(&l.Tally, true)
	}
	return total.fill(Range{MaxN: total.MaxN, MaxT: total.MaxT, Functions: len(r.options.Functions)}), total
}

func (t *tally) fill(rg Range) Range {
	rg.Cases, rg.Nonvacuous, rg.Kinds, rg.Sizes = t.Cases, t.Nonvacuous, t.Kinds, t.Sizes
	_, rg.Undecided = t.Undecided.commonest()
	return rg
}
