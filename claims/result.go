package claims

import (
	"cmp"
	"fmt"
	"slices"
)

// Verdict is what a run says of a claim.
type Verdict string

// Verified is never a proof beyond the stated range.
const (
	Verified     Verdict = "verified"     // every case of the range holds, and some met the hypotheses
	Supported    Verdict = "supported"    // the sampled cases hold
	Refuted      Verdict = "refuted"      // there is a replayed counterexample
	Vacuous      Verdict = "vacuous"      // no case met the hypotheses
	Inconclusive Verdict = "inconclusive" // out of time, or an interval contains the bound
	// Errored stands in the place of a verdict. The claim ended in [Result.Error].
	Errored Verdict = "error"
)

// Result is the outcome of a run for one claim.
type Result struct {
	About
	Verdict Verdict `json:"verdict"`
	Error   string  `json:"error,omitempty"`
	Change
	// Defined gives the values that Set replaced.
	Defined map[string]string `json:"defined,omitempty"`

	Exhaustive Range `json:"exhaustive"`
	Random     Range `json:"random"`
	// Complete is false if the run was stopped before it did all that was asked.
	Complete bool `json:"complete"`
	// Approximate is set if some case rests on the interval of a sampled mean,
	// which the error budget does not cover.
	Approximate    bool            `json:"approximate,omitempty"`
	Tightest       *Point          `json:"tightest,omitempty"`
	Counterexample *Counterexample `json:"counterexample,omitempty"`
	// Points are the listed cases that were sampled.
	Points []*Point `json:"points,omitempty"`
	Notes  []string `json:"notes,omitempty"`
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

const missedByEnumeration = "enumeration passed the size of this counterexample, so no range is reported; " +
	"the claim may depend on the names of vertices, or break another condition of a reduction"

// forget keeps the counts, and says of no size that it held.
func (rg *Range) forget() { rg.MaxN, rg.MaxT, rg.AllN = 0, 0, false }

func (rg *Range) contains(ce *Counterexample) bool {
	return (rg.AllN || ce.N <= rg.MaxN) && ce.T <= rg.MaxT
}

// AsExpected reports whether the verdict is the one that the claim expects.
func (r *Result) AsExpected() bool {
	if r.Expect == "" || r.Expect == Supported {
		return r.Verdict == Verified || r.Verdict == Supported
	}
	return r.Verdict == r.Expect
}

// Results returns a result for each claim, from the work completed so far.
func (r *Runner) Results() []Result {
	r.mu.Lock()
	defer r.mu.Unlock()
	var results []Result
	for pair := range slices.Chunk(r.tracks, 2) {
		results = append(results, r.result(pair[0], pair[1]))
	}
	return results
}

func (r *Runner) result(enumerated, sampled *track) Result {
	c := enumerated.claim
	res := Result{About: c.About, Change: c.change, Defined: c.defined, Complete: r.finished(enumerated) && r.finished(sampled)}
	var all, exhaustive, random tally
	res.Exhaustive, exhaustive = r.exhaustiveRange(enumerated)
	if enumerated.Found == nil {
		res.Random, random = r.randomRange(sampled)
	}
	all.merge(&exhaustive, true)
	all.merge(&random, true)
	res.Approximate = all.Approximate
	for _, p := range all.Points {
		res.Points = append(res.Points, p.Point)
	}
	if all.Tightest != nil {
		res.Tightest = all.Tightest.Point
	}
	note := func(format string, args ...any) { res.Notes = append(res.Notes, fmt.Sprintf(format, args...)) }
	reason, undecided := all.Undecided.commonest()
	if undecided > 0 {
		note("%d of %d cases were undecided: %s", undecided, all.Cases, reason)
	}
	if r.options.MaxN > c.MaxN() && res.Exhaustive.MaxN == c.MaxN() && len(r.options.Functions) == 0 {
		note("it can be enumerated only up to n = %d", c.MaxN())
	}
	if r.options.Shards > 1 {
		res.Exhaustive.forget() // a shard holds only a part of each size
	}
	switch f, failure := cmp.Or(enumerated.Found, sampled.Found), cmp.Or(enumerated.standingFailure(), sampled.standingFailure()); {
	case f != nil:
		ce := *f.Counterexample
		if res.Exhaustive.contains(&ce) {
			res.Exhaustive.forget()
			note("%s", missedByEnumeration)
		}
		if ce.Minimality == Smallest && (res.Exhaustive.MaxN+1 < ce.N && ce.N > 2 || r.options.Shards > 1 || res.Exhaustive.Undecided > 0) {
			ce.Minimality = Unconfirmed
		}
		res.Verdict, res.Counterexample = Refuted, &ce
	case failure != nil:
		res.Verdict, res.Error = Errored, failure.Message
		res.Exhaustive.forget()
		return res
	case r.options.Shards > 1:
		res.Verdict = Inconclusive
		note("this is shard %d of %d; merge all of them for a verdict", r.options.Shard, r.options.Shards)
		return res
	case r.gaps && !res.Complete:
		res.Verdict = Inconclusive
		note("some shards are missing or unfinished")
		return res
	case res.Exhaustive.Nonvacuous > 0 && res.Exhaustive.Undecided == 0:
		res.Verdict = Verified
	case undecided > 0 || !res.Complete && all.Nonvacuous == 0:
		res.Verdict = Inconclusive
	case all.Nonvacuous > 0:
		res.Verdict = Supported
	case all.Cases == 0:
		res.Verdict = Inconclusive
		note("no case was tried: %s", cmp.Or(enumerated.skipped, "this engine has none for the claim within these limits"))
	default:
		res.Verdict = Vacuous
		note("%s", c.whyVacuous(all.Unmet))
	}
	if !res.Complete {
		note("the run was stopped early; the range is what was completed")
	}
	return res
}

func (r *Runner) exhaustiveRange(tk *track) (Range, tally) {
	var closed, open tally
	var rg Range
	for _, l := range tk.levels {
		if !r.held(l) {
			break
		}
		if open.merge(&l.Tally, true); !l.closes {
			continue
		}
		closed.merge(&open, true)
		open = tally{}
		if rg.AllN = r.options.AllN; rg.AllN {
			rg.MaxT = l.t
		} else if rg.MaxN = l.n; tk.claim.Domain.HasBudget() {
			rg.MaxT = min(l.n, cmp.Or(r.options.MaxT, l.n))
		}
		rg.Functions, rg.Lazy = len(r.options.Functions), l.t > 0
	}
	return closed.fill(rg), closed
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

func (c *Claim) whyVacuous(unmet counts) string {
	name, total := unmet.commonest()
	for _, h := range c.Hypotheses {
		if h.Name == name {
			text := fmt.Sprintf("hypothesis %s (%s) failed in %d of %d cases", name, h.About, unmet[name], total)
			if h.Needs != "" {
				text += "; " + h.Needs
			}
			return text
		}
	}
	return fmt.Sprintf("in %d of %d cases this premise failed: %s", unmet[name], total, name)
}
