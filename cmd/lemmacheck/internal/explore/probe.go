package explore

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (o Options) changed(spec claimfile.Spec, change lemma.Change) (lemma.Claim, error) {
	c, err := o.Catalogue.Claim(spec)
	if err != nil {
		return c, err
	}
	return c.With(change)
}

// checker checks changed forms of a claim.
type checker struct {
	Options
	// stopped is the check that time cut short, if any.
	stopped *runner.Result
}

// check returns nil if time ran out first.
func (o *checker) check(ctx context.Context, spec claimfile.Spec, change lemma.Change, run runner.Options) (*runfolder.Refutation, error) {
	c, err := o.changed(spec, change)
	if err != nil {
		return nil, err
	}
	spec.Change = c.Change()
	run.Seed, run.Workers, run.MaxN = o.Seed, o.Workers, cmp.Or(run.MaxN, o.MaxN)
	run.Functions = o.Functions
	results, err := runner.Check(ctx, run, c)
	if err != nil {
		return nil, err
	}
	if r := &results[0]; !r.Complete && r.Verdict != lemma.Refuted {
		o.stopped = r
		return nil, nil
	}
	if ce := results[0].Counterexample; ce != nil {
		ce.Given = 0 // an exploration keeps no tables apart
	}
	return &runfolder.Refutation{Spec: spec, Result: runfolder.Result{Result: results[0]}}, nil
}

// probe is check for a bracket.
func (o *checker) probe(ctx context.Context, spec claimfile.Spec, change lemma.Change) (*finding, error) {
	p, err := o.check(ctx, spec, change, runner.Options{Unshrunk: true})
	return findingOf(p), err
}

// noteStopped says how far a check had got, if there was one that held somewhere.
func (o *checker) noteStopped(e *exploration) {
	if r := o.stopped; r != nil && r.Exhaustive.Nonvacuous+r.Random.Nonvacuous > 0 {
		e.Notes = append(e.Notes, fmt.Sprintf("The check of %s was stopped with no counterexample so far (%s).", report.Title(r), evidence(r).Text))
	}
}

func refuted(p *runfolder.Refutation) bool { return p != nil && p.Result.Verdict == lemma.Refuted }

// evidence is the refuting case, or the range in which there was none.
func evidence(r *runner.Result) cell {
	if ce := r.Counterexample; ce != nil {
		where := ce.Where()
		if len(where) > 100 {
			where, _, _ = strings.Cut(where, ", blocks:")
		}
		return text(where + "; " + string(ce.Minimality))
	}
	return text(fmt.Sprintf("every case: %s; sampled: %s", report.Enumerated(r), report.Sampled(r)))
}
