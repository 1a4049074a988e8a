package runner

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Results returns a result for each claim, from the work completed so far.
func (r *Runner) Results() []Result {
	r.mu.Lock()
	defer r.mu.Unlock()
	var results []Result
	for pair := range slices.Chunk(r.searches, 2) {
		if pair[0].restOf != nil {
			continue
		}
		result := r.result(pair[0], pair[1])
		if rest := pair[0].rest; rest != nil {
			result.include(r.result(rest, rest.sampled))
		}
		if last := len(results) - 1; pair[0].isStep {
			results[last].Steps = append(results[last].Steps, result)
		} else {
			results = append(results, result)
		}
	}
	return results
}

const missedByEnumeration = "enumeration passed the size of this counterexample, so no range is reported; " +
	"the claim may depend on the names of vertices, or break another condition of a reduction"

func (r *Result) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// tallies are what each engine found for a claim, and the two together.
type tallies struct{ enumerated, sampled, all tally }

func (r *Runner) result(enumerated, sampled *search) Result {
	c, o := enumerated.claim, enumerated.options
	res := Result{About: c.About, Change: c.Change(), Defined: c.Defined()}
	if !r.beganEarlier(sampled) { // otherwise some of it was done by another plan
		res.Plan = enumerated.plan.stages()
	}
	res.Complete = r.finished(enumerated) && r.finished(sampled)
	var t tallies
	res.Exhaustive, t.enumerated = r.exhaustiveRange(enumerated)
	// Sampling stops once enumeration has ended the claim, so its counts would depend on timing.
	found, failure := r.outcome(enumerated)
	if found == nil && failure == nil {
		found, failure = r.outcome(sampled)
		res.Random, t.sampled = r.randomRange(sampled)
	}
	t.all.merge(&t.enumerated, true)
	t.all.merge(&t.sampled, true)
	if t.enumerated.Boxes.Open > 0 {
		res.Random.MaxN, res.Random.MaxT = t.all.MaxN, t.all.MaxT // how far the probes went
	}
	res.describe(&t.all)
	res.explainRange(c, o)
	if name := enumerated.readsN; name != "" {
		res.note("--all-n is taken away, as the definition of %s reads n; it is enumerated for its usual range of n", name)
	}
	if o.Shards > 1 {
		res.Exhaustive.forget() // a shard holds only a part of each size
	}
	switch {
	case failure != nil && failure.GaveUp:
		res.Verdict, res.Complete = lemma.Inconclusive, true
		res.Exhaustive.Cases++
		res.Exhaustive.Undecided++
		res.note("a case is undecided, so no larger one was tried: %s", failure.Message)
	case failure != nil:
		return Result{About: c.About, Change: c.Change(), Defined: c.Defined(), Verdict: lemma.Errored, Error: failure.Message}
	case found != nil:
		res.refute(*found.Counterexample, o.Shards > 1)
	case o.Shards > 1:
		res.Verdict = lemma.Inconclusive
		res.note("this is shard %d of %d; merge all of them for a verdict", o.Shard, o.Shards)
		return res
	case r.gaps && !res.Complete:
		res.Verdict = lemma.Inconclusive
		res.note("some shards are missing or unfinished")
		return res
	case res.Complete && t.all.Cases == 0 && t.all.Step.Stopped == "":
		res.Verdict = lemma.Inconclusive
		res.note("no case was tried: %s", cmp.Or(enumerated.plan.skipped, "this engine has none for the claim within these limits"))
	default:
		res.conclude(c, &t)
		res.allowForGiven(enumerated.planner, &t)
		if end := t.sampled.Closing; end.T > 0 && t.all.Tightest.Tightness < 1 {
			res.Closing = true
			res.note("the margin was still closing when the search ended, at %.2g%% with t ≤ %d; --effort %d searches further",
				100*(1-t.all.Tightest.Tightness), end.T, 4*max(1, o.Effort))
		}
		holds := res.Verdict == lemma.Verified || res.Verdict == lemma.Supported
		if holds && o.Engine != Exhaustive && !c.IsArithmetic() && res.Complete {
			res.noteThinness(&t.sampled, enumerated)
		}
		res.allowForOpenBoxes(t.enumerated.Boxes)
		beyondAudit := res.Exhaustive.AllN || res.Exhaustive.MaxN > maxLabelledN
		if res.Verdict == lemma.Verified && beyondAudit && !c.Vouched() && len(o.Functions) == 0 {
			res.note("%s", auditNote)
		}
	}
	if enumerated.isBounded() && res.Complete && found == nil {
		res.allowForLimits(enumerated.planner, &t)
	}
	if sampled.Restarted {
		res.note("an earlier version had not finished its generated cases, so those were started again")
	}
	if !res.Complete {
		res.note("the run was stopped early; the range is what was completed")
	}
	return res
}

// explainRange says why the range is another than the one that was asked for.
func (r *Result) explainRange(c *lemma.Claim, o *Options) {
	asked := o.MaxN
	if asked == 0 && c.Search.Insists {
		asked = c.Search.MaxN
	}
	switch {
	case asked == 0 || len(o.Functions) > 0:
	case asked > c.MaxN() && r.Exhaustive.MaxN == c.MaxN():
		r.note("it can be enumerated only up to n = %d", c.MaxN())
	case c.IsArithmetic() && r.Exhaustive.MaxN > asked:
		r.note("as it reads nothing of f, it is decided past its max_n = %d; --max-n sets a bound", asked)
	}
}

// describe fills in what does not depend on the verdict.
func (r *Result) describe(all *tally) {
	r.Approximate, r.Largest = all.Approximate, all.Largest
	r.Tightest, r.TightestLarge = all.points()
	for _, p := range all.Points {
		r.Points = append(r.Points, p.Point)
	}
	if reason, undecided := all.undecidedOrMissed().commonest(); undecided > 0 {
		r.note("%d of %d cases were undecided: %s", undecided, all.Cases, reason)
	}
	for _, what := range slices.Sorted(maps.Keys(all.Partly)) {
		r.note("in %d sampled cases %s", all.Partly[what], what)
	}
}

func (r *Result) refute(ce lemma.Counterexample, isShard bool) {
	if r.Exhaustive.contains(&ce) {
		r.Exhaustive.forget()
		r.note("%s", missedByEnumeration)
	}
	if ce.Minimality == lemma.Smallest && (isShard || !r.Exhaustive.heldBelow(ce.N)) {
		ce.Minimality = lemma.Unconfirmed
	}
	r.Verdict, r.Counterexample = lemma.Refuted, &ce
	r.Approximate = false // a refutation never rests on an approximate mean
}

// leastClosedN is the least range that counts as verified beside open boxes. Enumerating
// the functions would have reached it.
const leastClosedN = 10

// allowForOpenBoxes gives the verdict of the range that closed, if that tested each part.
// Otherwise it takes back what only a closed range could show.
func (r *Result) allowForOpenBoxes(boxes boxTally) {
	if boxes.Open == 0 {
		return
	}
	r.note("bounds on the two sides leave %d ranges of n and t open, from %s on, and those were only probed", boxes.Open, boxes.FirstOpen)
	instead := map[lemma.Verdict]lemma.Verdict{lemma.Verified: lemma.Supported, lemma.Vacuous: lemma.Inconclusive}
	if boxes.TestedByN > 0 && r.Exhaustive.MaxN >= max(boxes.TestedByN, leastClosedN) {
		instead = map[lemma.Verdict]lemma.Verdict{lemma.Inconclusive: lemma.Verified} // an undecided case is in an open box
	}
	r.weaken(instead)
}

// weaken replaces verdicts, those of the parts too.
func (r *Result) weaken(instead map[lemma.Verdict]lemma.Verdict) {
	r.Verdict = cmp.Or(instead[r.Verdict], r.Verdict)
	for i := range r.Parts {
		r.Parts[i].Verdict = cmp.Or(instead[r.Parts[i].Verdict], r.Parts[i].Verdict)
	}
}

// evidence counts the cases of a claim, or of one part, under one engine.
type evidence struct{ nonvacuous, undecided, missed uint64 }

func (e evidence) allowingFor(c *lemma.Claim) evidence {
	if c.Search.Inferred && c.IsSearched() {
		return evidence{nonvacuous: e.nonvacuous, missed: e.missed + e.undecided}
	}
	return e
}

// weigh gives the verdict on cases none of which failed.
func weigh(enumerated, sampled evidence, complete bool) lemma.Verdict {
	switch {
	case enumerated.nonvacuous > 0 && enumerated.undecided == 0:
		return lemma.Verified
	case enumerated.undecided > 0 || sampled.undecided > 0:
		return lemma.Inconclusive
	case sampled.nonvacuous > 0:
		return lemma.Supported
	case !complete || sampled.missed > 0:
		return lemma.Inconclusive
	}
	return lemma.Vacuous
}

var weakestFirst = []lemma.Verdict{lemma.Inconclusive, lemma.Vacuous, lemma.Supported, lemma.Verified}

func weaker(a, b lemma.Verdict) lemma.Verdict {
	if slices.Index(weakestFirst, b) < slices.Index(weakestFirst, a) {
		return b
	}
	return a
}

// conclude gives the verdict on a claim that no case refuted.
func (r *Result) conclude(c *lemma.Claim, t *tallies) {
	whole := t.sampled.evidence().allowingFor(c)
	r.Verdict = weigh(t.enumerated.evidence(), whole, r.Complete)
	if r.Verdict == lemma.Vacuous && t.all.Cases > 0 {
		r.note("%s", whyVacuous(c, t.all.Unmet))
	}
	// No part was ever mentioned if the claim has been given another conclusion.
	if len(t.all.Parts) == 0 {
		return
	}
	for i, declared := range c.Parts {
		enumerated, sampled := t.enumerated.partEvidence(i), t.sampled.partEvidence(i).allowingFor(c)
		if sampled.nonvacuous > 0 && whole.undecided == 0 {
			sampled.undecided = 0 // those cases were for the other parts, which decided them
		}
		part := PartResult{
			Name: declared.Name, About: declared.About, Verdict: weigh(enumerated, sampled, r.Complete),
			Enumerated: enumerated.nonvacuous, Sampled: sampled.nonvacuous,
		}
		part.Tightest, part.TightestLarge = t.all.Parts[i].points()
		r.Parts = append(r.Parts, part)
		if part.Verdict == lemma.Vacuous {
			r.note("no case tested the part %q%s", part.Name, needs(declared.Needs))
		}
		if why, _ := t.all.Parts[i].Undecided.commonest(); part.Verdict == lemma.Inconclusive && why != "" && t.all.Undecided[why] == 0 {
			r.note("the part %q is undecided: %s", part.Name, why)
		}
		r.Verdict = weaker(r.Verdict, part.Verdict)
	}
}

func (t *tally) evidence() evidence {
	return evidence{t.Nonvacuous, t.Undecided.total(), t.Missed.total()}
}

func (t *tally) partEvidence(i int) evidence {
	if len(t.Parts) == 0 {
		return evidence{missed: t.Missed.total()}
	}
	part := &t.Parts[i]
	return evidence{part.Nonvacuous, part.Undecided.total(), t.Missed.total() - part.NotMissed}
}

func needs(text string) string {
	if text == "" {
		return ""
	}
	return "; " + text
}

// whyVacuous names a premise of the conclusion if any case got that far, and otherwise the
// hypothesis that failed most often.
func whyVacuous(c *lemma.Claim, unmet counts) string {
	name, total := unmet.commonest()
	premises := maps.Clone(unmet)
	for _, h := range c.Hypotheses {
		delete(premises, h.Name)
	}
	if premise, cases := premises.commonest(); cases > 0 {
		return fmt.Sprintf("in %d of %d cases this premise failed: %s", unmet[premise], total, premise)
	}
	for _, h := range c.Hypotheses {
		if h.Name == name {
			return fmt.Sprintf("hypothesis %s (%s) failed in %d of %d cases%s", name, h.About, unmet[name], total, needs(h.Needs))
		}
	}
	return "no case met its hypotheses"
}
