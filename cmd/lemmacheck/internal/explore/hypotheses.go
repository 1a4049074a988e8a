package explore

import (
	"context"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// At this budget lazy search reaches shortReach even with nothing to prune by.
const shortBudget, shortReach = 5, 12

// without checks a claim without one hypothesis, and returns the smallest
// counterexample found beside the result over all budgets. If only a generated
// case refutes the claim, short runs are enumerated up to its size.
func (o *checker) without(ctx context.Context, spec claimfile.Spec, name string, lazy bool) (best *runfolder.Refutation, whole *runner.Result, err error) {
	change := lemma.Change{Drop: []string{name}}
	if best, err = o.check(ctx, spec, change, runner.Options{}); best == nil {
		return nil, nil, err
	}
	whole = &best.Result.Result
	if ce := whole.Counterexample; lazy && ce != nil && ce.Minimality != lemma.Smallest {
		short, err := o.check(ctx, spec, change, runner.Options{Engine: runner.Exhaustive, MaxN: min(ce.N, shortReach), MaxT: shortBudget})
		if err != nil || refuted(short) {
			return short, whole, err
		}
	}
	return best, whole, nil
}

// Hypotheses drops each hypothesis of a claim in turn.
func Hypotheses(ctx context.Context, o Options, spec claimfile.Spec) (*exploration, error) {
	c, err := o.Catalogue.Claim(spec)
	if err != nil {
		return nil, err
	}
	if len(c.Hypotheses) == 0 {
		return nil, fmt.Errorf("%s has no hypothesis to drop", c.Name)
	}
	e := &exploration{Question: "hypotheses " + c.Name, Title: "Which hypotheses does " + c.Name + " need?"}
	NameChange(e, spec.Change)
	t := newTable(runfolder.Search, "the claim without each hypothesis",
		"hypothesis", "without", "needed", "needed?", "verdict", "verdict", "held_to", "every case holds for", "evidence", "case, or range tried")
	plot := runfolder.Plot{Title: "Where the claim first fails without each hypothesis", X: "hypothesis, in the order of the table", Y: "log n"}
	held, failed := series{Name: "every case holds up to here"}, series{Name: "counterexample"}
	checks := &checker{Options: o}
	for i, name := range c.HypothesisNames() {
		p, whole, err := checks.without(ctx, spec, name, c.Search.Stepwise && len(o.Functions) == 0)
		if err != nil {
			return nil, err
		}
		if p == nil {
			break
		}
		r, needed := &p.Result.Result, "not in the range tried"
		if refuted(p) {
			needed, e.Refutations = "yes", append(e.Refutations, *p)
			failed.Add(float64(i+1), number.Int(r.Counterexample.N).Log().Value())
		} else if r.Verdict != lemma.Verified && r.Verdict != lemma.Supported {
			needed = "no answer"
		}
		if whole.Exhaustive.Nonvacuous > 0 {
			held.Add(float64(i+1), number.Int(whole.Exhaustive.MaxN).Log().Value())
		}
		ranges, found := report.Enumerated(whole), evidence(r)
		if r != whole {
			ranges += "; and " + report.Enumerated(r)
			found.Text += fmt.Sprintf(" with t ≤ %d", shortBudget)
		}
		t.Add(text(name), text(needed), text(string(r.Verdict)), text(ranges), found)
	}
	plot.Series = []series{held, failed}
	e.Plots = []runfolder.Plot{plot}
	e.Notes = []string{"A counterexample shows that a hypothesis is needed. Finding none does not show that it is not."}
	checks.noteStopped(e)
	return finish(ctx, e, t), nil
}
