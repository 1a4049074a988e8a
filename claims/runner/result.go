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

	// Plan is what the engines were to do, and Exhaustive and Random are what they did.
	Plan       []Stage `json:"plan,omitempty"`
	Exhaustive Range   `json:"exhaustive"`
	Random     Range   `json:"random"`
	// Complete is false if the run was stopped before it did all that was asked.
	Complete bool `json:"complete"`
	// Partial is set for a step that did not get all its usual cases, because of the options
	// or the bound on its work. Only a refutation or an error of it counts.
	Partial bool `json:"partial,omitempty"`
	// Approximate is set if some case rests on the interval of a sampled mean,
	// which the error budget does not cover.
	Approximate bool         `json:"approximate,omitempty"`
	Tightest    *lemma.Point `json:"tightest,omitempty"`
	// TightestLarge is the tightest case at the largest sizes, if Tightest is smaller.
	TightestLarge  *lemma.Point          `json:"tightest_large,omitempty"`
	Counterexample *lemma.Counterexample `json:"counterexample,omitempty"`
	// RefutedIn is set if the counterexample is to the claim's [lemma.Claim.Rest], and names that.
	RefutedIn string `json:"refuted_in,omitempty"`
	// UndecidedBudgets has those at which a case on a given function stayed undecided, or the
	// least 256 of them.
	UndecidedBudgets []uint64 `json:"undecided_budgets,omitempty"`
	// Thin says why the generated cases are weak evidence, if they are.
	Thin string `json:"thin,omitempty"`
	// Closing is set if the margin was still closing when the search ended.
	Closing bool `json:"closing,omitempty"`
	// Largest has the largest of each figure that the claim records.
	Largest []lemma.Figure `json:"largest,omitempty"`
	// Parts has a verdict for each part, unless the claim was refuted.
	Parts []PartResult `json:"parts,omitempty"`
	// Points are the listed cases that were sampled.
	Points []*lemma.Point `json:"points,omitempty"`
	Notes  []string       `json:"notes,omitempty"`
	// Steps has a result for each step of the proof, if those were checked.
	Steps []Result `json:"steps,omitempty"`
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
	// Thin is set if no generated case of the part was large.
	Thin string `json:"thin,omitempty"`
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
	// Boxes and OpenBoxes count the boxes of n and t that intervals closed and left
	// open. The cases are then only those that were judged one by one.
	Boxes     uint64 `json:"boxes,omitempty"`
	OpenBoxes uint64 `json:"open_boxes,omitempty"`
	// Kinds and Sizes count generated cases by their origin and by ⌈log n⌉.
	Kinds map[string]uint64 `json:"kinds,omitempty"`
	Sizes map[string]uint64 `json:"sizes,omitempty"`
}

// forget keeps the counts, and says of no size that it held.
func (rg *Range) forget() { rg.MaxN, rg.MaxT, rg.AllN = 0, 0, false }

// heldBelow reports whether every case with a smaller n was enumerated and held.
func (rg *Range) heldBelow(n uint64) bool { return (n == 2 || rg.MaxN+1 >= n) && rg.Undecided == 0 }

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

// BrokenSteps returns the steps that were refuted, though they should hold.
func (r *Result) BrokenSteps() (broken []Result) {
	for _, step := range r.Steps {
		if step.Verdict == lemma.Refuted && !step.AsExpected() {
			broken = append(broken, step)
		}
	}
	return broken
}

// CountedSteps returns the steps that must come out as expected for the run to pass.
// The proof of a changed or a false claim need not go through, and a step that ran
// out of time or of cases leaves the verdict of its claim as it is.
func (r *Result) CountedSteps() (counted []Result) {
	for _, step := range r.Steps {
		finished := step.Complete && !step.Partial || step.Verdict == lemma.Refuted || step.Verdict == lemma.Errored
		if finished && r.IsZero() && r.Expect != lemma.Refuted {
			counted = append(counted, step)
		}
	}
	return counted
}

// exhaustiveRange returns the range of the levels that held, from the first on, and
// their tally. Levels after the last that closes a range are left out.
func (r *Runner) exhaustiveRange(s *search) (Range, tally) {
	if s.claim.IsArithmetic() && len(s.levels) > 0 {
		return s.sweptRange()
	}
	var cases tallyToRange
	var rg Range
	for _, l := range s.levels {
		if l.within != nil && !r.leavesOut(l) {
			t := l.tallySoFar()
			cases.closed.merge(t, true)
			held := min(t.Step.Held, len(l.within))
			if held > 0 {
				rg = s.rangeThrough(l.within[held-1])
			}
			if held == len(l.within) {
				continue
			}
		}
		if l.within != nil || !r.held(l) {
			break
		}
		if cases.add(l, &l.Tally); l.closes {
			cases.close()
			rg = s.rangeThrough(l)
		}
	}
	return cases.closed.fill(rg), cases.closed
}

// tallySoFar is that of the level, or if it has the counterexample that of its unit, since
// which other units have run depends on timing.
func (l *level) tallySoFar() *tally {
	if f := l.search.Found; f != nil && f.Level == l.index {
		return &f.Tally
	}
	return &l.Tally
}

// sweptRange is the range of a sweep, which may end before its one level does.
func (s *search) sweptRange() (Range, tally) {
	o, t := s.options, *s.levels[0].tallySoFar()
	rg := Range{MaxN: t.Boxes.HeldToN, Functions: len(o.Functions), Boxes: t.Boxes.Closed, OpenBoxes: t.Boxes.Open}
	if rg.Functions > 0 && rg.MaxN < s.levels[0].n {
		rg.MaxN = 0
	}
	if s.claim.Domain.HasBudget() {
		rg.MaxT = min(rg.MaxN, cmp.Or(o.MaxT, rg.MaxN))
	}
	return t.fill(rg), t
}

func (p *planner) rangeThrough(l *level) Range {
	o := p.options
	given, _ := p.given()
	rg := Range{AllN: o.AllN, Functions: len(given), Lazy: l.t > 0}
	switch {
	case rg.AllN:
		rg.MaxT = l.t
	case p.claim.Domain.HasBudget():
		rg.MaxN, rg.MaxT = l.n, min(l.n, cmp.Or(o.MaxT, l.n))
	default:
		rg.MaxN = l.n
	}
	return rg
}

// randomRange counts the levels as far as a counterexample.
func (r *Runner) randomRange(s *search) (Range, tally) {
	var total tally
	for _, l := range s.levels {
		if r.leavesOut(l) {
			break
		}
		if total.merge(l.tallySoFar(), true); s.Found != nil && s.Found.Level == l.index {
			break
		}
	}
	return total.fill(Range{MaxN: total.MaxN, MaxT: total.MaxT, Functions: len(s.options.Functions)}), total
}

func (t *tally) fill(rg Range) Range {
	rg.Cases, rg.Nonvacuous, rg.Kinds, rg.Sizes = t.Cases, t.Nonvacuous, t.Kinds, t.Sizes
	_, rg.Undecided = t.undecidedOrMissed().commonest()
	return rg
}
