package explore

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// How far a constant can move before a step of its proof is refuted.

const proofBisections = 9

// searchSteps returns an empty bracket if the claim has no steps.
func (o Options) searchSteps(ctx context.Context, spec claimfile.Spec, c lemma.Claim, k lemma.Constant) (*bracket, error) {
	steps := &stepProbe{Options: o}
	b := newBracket(spec, k.Name, steps.probe)
	if len(c.Steps) == 0 {
		return b, nil
	}
	start, _ := k.Value.Exact()
	_, err := b.search(ctx, start, guesses(c, k), proofBisections)
	if err != nil || b.bad == nil || b.bad == start || b.safe == start {
		return b, err
	}
	// The end that is reported as safe has to pass every step.
	unconfirmed := b.safe
	b.safe, steps.broken = start, nil
	_, err = b.try(ctx, unconfirmed)
	return b, err
}

// stepProbe checks the steps of a claim. Once some have broken it tries only those, since a
// bracket then moves towards the value at which they all held.
type stepProbe struct {
	Options
	broken []string
}

// probe finds the first step that is refuted.
func (p *stepProbe) probe(ctx context.Context, spec claimfile.Spec, change lemma.Change) (*finding, error) {
	c, err := p.changed(spec, change)
	if err != nil {
		return nil, err
	}
	if len(p.broken) > 0 {
		c.Steps = slices.DeleteFunc(slices.Clone(c.Steps), func(step lemma.Claim) bool { return !slices.Contains(p.broken, step.Name) })
	}
	steps, err := runner.CheckSteps(ctx, runner.Options{Seed: p.Seed, Workers: p.Workers}, c)
	if err != nil {
		return nil, err
	}
	broken := (&runner.Result{Steps: steps}).BrokenSteps()
	switch {
	case len(broken) == 0 && ctx.Err() != nil:
		return nil, nil //nolint:nilerr // running out of time gives no answer, and is no failure
	case len(broken) == 0:
		return &finding{}, nil
	}
	p.broken = nil
	for _, r := range broken {
		p.broken = append(p.broken, r.Name)
	}
	stepSpec, err := spec.Step(broken[0].Name, broken[0].Change)
	return findingOf(&runfolder.Refutation{Spec: stepSpec, Result: runfolder.Result{Result: broken[0]}}), err
}

// addProof adds where the steps of the proof break, if they were tried.
func (b *bracket) addProof(e *exploration, start *big.Rat) {
	switch {
	case len(b.probes) == 0:
		return
	case b.bad == nil:
		e.Notes = append(e.Notes, "No step of the proof broke at any value tried.")
		return
	}
	refutation := b.probes[b.bad].checked
	step := &refutation.Result.Result
	t := newTable(runfolder.Search, "where the proof breaks", "breaks", "a step is refuted at", "goes_through", "no step is refuted at", "step", "step", "evidence", "its case")
	goesThrough := text("no value tried")
	note := fmt.Sprintf("The proof breaks at %s = %s, in its step %s.", b.name, decimal(b.bad), step.Name)
	if b.bad != start {
		goesThrough = value(number.Rat(b.safe))
		note += fmt.Sprintf(" It still goes through at %s.", decimal(b.safe))
	}
	t.Add(value(number.Rat(b.bad)), goesThrough, text(step.Name), text(report.Failure(step)))
	e.Tables = slices.Insert(e.Tables, len(e.Tables)-1, *t)
	e.Notes, e.Refutations = append(e.Notes, note), append(e.Refutations, *refutation)
}
