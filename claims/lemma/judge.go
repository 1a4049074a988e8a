package lemma

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/rule"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// Judge runs a claim on one case after another. It is what an engine drives, and
// a claim has no use for it. It is not safe for concurrent use.
//
// Load a case, and then call [Judge.Decide], both inside [Judge.Guard].
//
// Deprecated: Only the engines need it.
type Judge struct {
	// Looks is the most times that a case is sampled further while an interval
	// contains the bound. [Judge.Begin] sets it to [MaxLooks].
	Looks int
	// Narrow also spends them on a case that holds, while a side is wide.
	Narrow bool

	tr                 Trial
	vouched, concluded bool
}

// Begin starts on a claim, with no work done. The judge keeps c.
func (j *Judge) Begin(ctx context.Context, c *Claim) {
	tr := &j.tr
	tr.claim, tr.meter = c, work.NewMeter(ctx)
	tr.storage.race.start(&tr.storage.walkers.Memory)
	tr.storage.walkers.Variant, tr.storage.checker.Variant = c.variant.AllScales, c.variant.Boxes
	tr.core = c.core.filledIn(c.variant, &tr.storage.checker)
	j.Looks, j.Narrow, j.vouched = MaxLooks, false, c.Vouched()
	j.Load(Case{})
}

// Planted reports whether a value of the case came from orderings that were made to fail G.
func (j *Judge) Planted() bool { return j.tr.quantities.planted }

// Load starts on a case with a new function.
func (j *Judge) Load(c Case) {
	j.tr.quantities = quantities{tr: &j.tr}
	j.Reload(c)
}

// Reload starts on another case with the same function, and keeps what is known of it.
func (j *Judge) Reload(c Case) {
	tr := &j.tr
	tr.storage.cleanUp() // the case before may have been cut off
	tr.Case, tr.r, tr.run = c, nil, nil
	tr.lazy, tr.sampler = lazy{}, sampler{tr: tr}
	tr.resetRemarks()
}

func (r *remarks) resetRemarks() { *r = remarks{parts: r.parts[:0]} }

// Decide tests the hypotheses and then the conclusion. While sampled values leave
// that undecided, it looks again with more samples. A case fails only for certain, or
// within the error budget.
func (j *Judge) Decide() Outcome {
	tr := &j.tr
	tr.Spend(0)
	if tr.world != nil {
		return j.decideBranch()
	}
	out := j.lookUntilDecided()
	s := &tr.sampler
	if out.Status != Fails || !s.usedMean {
		return out
	}
	// Observations may have read the approximate means, so they start again.
	s.confirming, s.usedMean, s.observed = true, false, nil
	if out = j.lookUntilDecided(); out.Status == Undecided {
		out.Why = unconfirmed
	}
	return out
}

// Glance is a cheap [Judge.Decide], with one small sample of each value. If it fails by
// samples, only Decide can confirm that.
func (j *Judge) Glance() Outcome {
	j.tr.sampler.rough = true
	j.tr.Spend(0)
	return j.lookUntilDecided()
}

func (j *Judge) lookUntilDecided() Outcome {
	tr := &j.tr
	for s, start := &tr.sampler, tr.meter.Done(); ; s.look++ {
		tr.resetRemarks()
		s.refinable = false
		out := j.hypotheses(everyHypothesis)
		if j.concluded = out.Status == Holds; j.concluded {
			out = j.conclude()
		}
		again := out.Status == Undecided || j.Narrow && out.Status == Holds && isWide(&out) && tr.meter.Done()-start < narrowWork
		if !again || s.rough || !s.refinable || s.look+1 >= min(j.Looks, MaxLooks) {
			return out
		}
	}
}

// narrowWork is the work past which a case that holds gets no further look. The next
// takes several times as much.
const narrowWork = tuning.CheckWork / 64

// isWide reports whether a sampled side is not yet known to within a tenth.
func isWide(out *Outcome) bool {
	return slices.ContainsFunc([]number.Number{out.Left, out.Right}, func(side number.Number) bool {
		v := side.Value()
		low, high := v.Ends()
		return v.Samples > 0 && high-low > math.Abs(side.Float())/5
	})
}

// Meets tests the hypotheses of a case without sampling. Its status is Undecided if
// that is not enough.
func (j *Judge) Meets(c Case) Status {
	j.Load(c)
	j.tr.sampler.off = true
	return j.hypotheses(everyHypothesis).Status
}

func everyHypothesis(*Hypothesis) bool { return true }

// hypotheses holds if all of those chosen do. One that fails outweighs one that is
// undecided.
func (j *Judge) hypotheses(chosen func(*Hypothesis) bool) Outcome {
	tr := &j.tr
	switch limit, size := tr.claim.Computable, j.Size(); {
	case limit.N > 0 && size.N > limit.N && (!tr.claim.Search.SingleRuns || size.T == 0):
		return tr.Undecided("this can be computed for n ≤ %d", limit.N)
	case limit.T > 0 && size.T > limit.T:
		return tr.Undecided("this can be computed for t ≤ %d", limit.T)
	case tr.protectsTooMuch():
		return tr.Undecided("the boxes may protect over %d steps", maxProtectedSteps)
	}
	out := Outcome{Status: Holds}
	for i := range tr.claim.Hypotheses {
		h := &tr.claim.Hypotheses[i]
		if h.Holds == nil || !chosen(h) {
			continue
		}
		holds := h.Holds(tr)
		if tr.doubt != "" {
			out = Outcome{Status: Undecided, Why: tr.doubt}
			tr.doubt = ""
		} else if !holds {
			return Premise(h.Name)
		}
	}
	return out
}

func (j *Judge) conclude() Outcome {
	tr := &j.tr
	for range tr.claim.Parts {
		tr.parts = append(tr.parts, notMentioned)
	}
	out := tr.claim.Conclusion(tr)
	tr.storage.cleanUp()
	switch {
	case out.Status < Holds || out.Status > Undecided:
		panic(trialError{errors.New("the conclusion returned an empty Outcome")})
	case tr.doubt != "":
		out.Status, out.Why = Undecided, tr.doubt
	case out.Status == Undecided && out.Why == "":
		out.Why = overlap
	}
	for i := range tr.parts {
		if part := &tr.parts[i]; part.Status == Undecided && part.Why == "" {
			part.Why = overlap
		}
	}
	return out
}

// Trial returns the current case as its claim sees it.
func (j *Judge) Trial() *Trial { return &j.tr }

// Size returns n and t of the current case.
func (j *Judge) Size() Size { return Size{j.tr.function().N(), j.tr.T} }

// Work returns the work since [Judge.Begin], in evaluations of f, roughly.
func (j *Judge) Work() uint64 { return j.tr.meter.Done() }

// Basis is what the outcome of a case rests on.
//
// Deprecated: Only the engines need it.
type Basis struct {
	// Random is set if the claim drew coins, and Estimated if it sampled a value.
	Random, Estimated bool
	// Approximate is set if such a value was a mean outside the error budget.
	Approximate bool
	// Concluded is set if the hypotheses held. It is not kept in a lazy search.
	Concluded bool
	// OutOfReach is set if a hypothesis was undecided, or a value could not be had.
	OutOfReach bool
	// Figures are what the conclusion passed to [Trial.Record].
	Figures []Figure
	// GaveUp is set if the claim called [Trial.GiveUp].
	GaveUp bool
	// Partly is what the conclusion passed to [Trial.Partly].
	Partly string
	// Parts has the outcome of each of [Claim.Parts], or is empty if the conclusion
	// was not reached. It is overwritten by the next case.
	Parts []Outcome
}

// Basis describes the case that was last decided.
func (j *Judge) Basis() Basis {
	s := &j.tr.sampler
	return Basis{
		Random: s.drewCoins, Estimated: len(s.series)+s.observations > 0 || s.skipped, Approximate: s.usedMean,
		Concluded: j.concluded, OutOfReach: j.tr.doubt != "" || !j.concluded,
		Figures: j.tr.figures, GaveUp: j.tr.gaveUp, Partly: j.tr.partly, Parts: j.tr.parts,
	}
}

// Guard runs body, and turns a panic into an error that names the claim and the case.
func (j *Judge) Guard(body func()) (err error) {
	defer func() {
		name := j.tr.claim.Name
		switch r := recover().(type) {
		case nil:
		case trialError:
			err = fmt.Errorf("%s: %w at %s", name, r.error, j.where())
		case rule.Fault:
			err = fmt.Errorf("%s: %w", name, r)
		case work.Stopped:
			err = fmt.Errorf("%s: %w at %s", name, r.Cause, j.where())
		default:
			err = fmt.Errorf("%s: panic at %s: %v%s\n%s", name, j.where(), r, j.likelyCause(), debug.Stack())
		}
		j.tr.storage.cleanUp()
	}()
	body()
	return nil
}

func (j *Judge) where() string {
	if j.tr.F == nil {
		return "the start"
	}
	return j.Point().Where()
}

// Point returns the current case in brief, with nothing found yet.
func (j *Judge) Point() *Point {
	if j.tr.claim.IsArithmetic() {
		return SizeOf(j.Case())
	}
	return PointOf(j.Case())
}

// likelyCause names the condition of a reduction that a panic may have come from.
func (j *Judge) likelyCause() string {
	switch {
	case j.tr.world != nil:
		return "; a Stepwise claim must read R through Trial.R, not the field Stream, and f by walking from its roots"
	case j.tr.claim.Domain == generators.Roots:
		return "; a claim in the domain Roots must not read " + pastT
	}
	return ""
}

// Try judges one case, under the claim and under its rest. A panic or an invalid case is an
// error.
func (j *Judge) Try(x Case) (out Outcome, err error) {
	c, ctx := j.tr.claim, j.tr.meter.Context()
	if c.onlyRestTakes(x) {
		return c.Rest.try(ctx, x)
	}
	today := widened(x, c.Domain)
	if err := errors.Join(c.Validate(), today.Validate(c.Domain)); err != nil {
		return out, err
	}
	err = j.Guard(func() {
		j.Load(today)
		out = j.Decide()
	})
	if err != nil || out.Status == Fails || !c.restTakes(x) {
		return out, err
	}
	rest, err := c.Rest.try(ctx, x)
	if rest.Status == Fails || rest.Status == Undecided || out.Status == Unmet {
		return rest, err
	}
	return out, err
}

// Try judges one case. A panic or an invalid case is an error.
func (c Claim) Try(x Case) (Outcome, error) { return c.try(context.Background(), x) }

func (c *Claim) try(ctx context.Context, x Case) (Outcome, error) {
	var j Judge
	j.Begin(ctx, c)
	return j.Try(x)
}

// Replay judges a saved case again.
func (c Claim) Replay(ctx context.Context, ce *Counterexample) (Outcome, error) {
	x, err := ce.Case()
	if err != nil {
		return Outcome{}, err
	}
	return c.try(ctx, x)
}
