package explore

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"runtime"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// How far a constant can move before its proof no longer follows.

const linkBisections = 14

// firstFault returns the first line under a claim that does not follow, or else the first
// changed fact that does not hold. It is nil if there is none.
func (o Options) firstFault(ctx context.Context, spec claimfile.Spec, everyLine bool) (*claimfile.Line, error) {
	links, err := o.Catalogue.Link([]claimfile.Spec{spec}, o.Cited)
	if err != nil {
		return nil, err
	}
	var lines []*claimfile.Line
	for _, line := range inference.Under(links.Run...) {
		if everyLine || line.IsChanged() {
			lines = append(lines, line)
		}
	}
	decided := o.Solver.DecideAll(ctx, lines, cmp.Or(o.Workers, runtime.GOMAXPROCS(0)))
	for _, line := range lines {
		if line.IsInference() && decided[line].Status != inference.Follows {
			return line, nil
		}
	}
	for _, line := range lines {
		if line.IsInference() || line.Claim.IsSearched() {
			continue
		}
		results, err := runner.Check(ctx, runner.Options{Seed: o.Seed, Workers: o.Workers, Unshrunk: true}, line.Claim)
		if err != nil {
			return nil, err
		}
		if v := results[0].Verdict; v != lemma.Verified && v != lemma.Supported {
			return line, nil
		}
	}
	return nil, nil
}

// probeLinks is for a bracket that closes in on where a proof ceases to follow.
func (o Options) probeLinks(ctx context.Context, spec claimfile.Spec, change lemma.Change) (*finding, error) {
	c, err := o.changed(spec, change)
	if err != nil {
		return nil, err
	}
	isStart := c.Change().Words() == spec.Words()
	spec.Change = c.Change()
	fault, err := o.firstFault(ctx, spec, isStart)
	if err != nil || ctx.Err() != nil {
		return nil, err
	}
	if fault == nil {
		return &finding{}, nil
	}
	return &finding{fault: fault.Claim.Name}, nil
}

// searchLinks returns an empty bracket if there is no solver, or the claim has no by.
func (o Options) searchLinks(ctx context.Context, spec claimfile.Spec, c lemma.Claim, k lemma.Constant) (*bracket, error) {
	b := newBracket(spec, k.Name, o.probeLinks)
	links, err := o.Catalogue.Link([]claimfile.Spec{spec}, o.Cited)
	if err != nil || o.Solver == nil || !links.Run[0].IsInference() {
		return b, err
	}
	start, _ := k.Value.Exact()
	more, err := b.search(ctx, start, guesses(c, k), linkBisections)
	if more && b.bad != nil && b.bad != start {
		// A proof's own constant is most often a simple fraction.
		if x := simplestBetween(b.bad, b.safe); x.Cmp(b.bad) != 0 && x.Cmp(b.safe) != 0 {
			_, err = b.try(ctx, x)
		}
	}
	return b, err
}

// simplestBetween returns the fraction with the least denominator from a to b, by their
// continued fractions.
func simplestBetween(a, b *big.Rat) *big.Rat {
	low, high := number.Rat(a).Min(number.Rat(b)), number.Rat(a).Max(number.Rat(b))
	simplest := low.Ceil()
	if sign, _ := simplest.Signs(high); sign > 0 {
		whole, one := low.Floor(), number.Int(1)
		x, _ := one.Div(low.Sub(whole)).Exact()
		y, _ := one.Div(high.Sub(whole)).Exact()
		simplest = whole.Add(one.Div(number.Rat(simplestBetween(x, y))))
	}
	x, _ := simplest.Exact()
	return x
}

// addLinks adds how far the proof follows, if that was tried.
func (b *bracket) addLinks(e *exploration, start *big.Rat) {
	switch {
	case len(b.probes) == 0:
		return
	case b.bad == nil:
		e.Notes = append(e.Notes, "The proof follows at every value tried.")
		return
	case b.bad == start:
		e.Notes = append(e.Notes, "The proof does not follow as it stands: it fails at "+b.probes[b.bad].fault+".")
		return
	}
	extreme := "least"
	if b.bad.Cmp(b.safe) > 0 {
		extreme = "greatest"
	}
	link := b.probes[b.bad].fault
	t := newTable(runfolder.Search, "how far the proof follows", "follows", "it follows at", "does_not_follow", "it does not at", "link", "the line that fails")
	t.Add(value(number.Rat(b.safe)), value(number.Rat(b.bad)), text(link))
	e.Tables = slices.Insert(e.Tables, len(e.Tables)-1, *t)
	e.Notes = append(e.Notes, fmt.Sprintf("The %s value found with which the proof still follows is %s = %s. At %s it fails at %s.",
		extreme, b.name, decimal(b.safe), decimal(b.bad), link))
}
