package explore

import (
	"context"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

const bisections, doublings = 5, 10

// bracket closes in on the value of a constant at which a claim is first refuted.
type bracket struct {
	spec      claimfile.Spec
	name      string
	safe, bad *big.Rat
	probes    map[*big.Rat]*finding
	probe     probe
}

// finding is what one value of the constant comes to.
type finding struct {
	// fault names the claim or the line that fails, if any does.
	fault string
	// checked is the search behind it. A line that does not follow has none.
	checked *runfolder.Refutation
}

func findingOf(p *runfolder.Refutation) *finding {
	switch {
	case p == nil:
		return nil
	case refuted(p):
		return &finding{p.Result.Name, p}
	}
	return &finding{checked: p}
}

// probe checks a claim, or its proof, under a change. It returns nil if time ran out.
type probe func(context.Context, claimfile.Spec, lemma.Change) (*finding, error)

func newBracket(spec claimfile.Spec, name string, p probe) *bracket {
	return &bracket{probe: p, spec: spec, name: name, probes: map[*big.Rat]*finding{}}
}

// try moves one end of the bracket to x, and reports whether there was time to.
func (b *bracket) try(ctx context.Context, x *big.Rat) (bool, error) {
	p, err := b.probe(ctx, b.spec, b.change(x))
	if p == nil {
		return false, err
	}
	if b.probes[x] = p; p.fault != "" {
		b.bad = x
	} else {
		b.safe = x
	}
	return true, nil
}

// search tries the start, then guesses until one is refuted, and then bisects.
func (b *bracket) search(ctx context.Context, start *big.Rat, guesses []*big.Rat, bisections int) (more bool, err error) {
	more, err = b.try(ctx, start)
	for _, x := range guesses {
		if more && b.bad == nil {
			more, err = b.try(ctx, x)
		}
	}
	if b.bad == nil || b.bad == start {
		return more, err
	}
	// Guesses on the other side of the start say nothing about this side.
	b.safe = start
	for x := range b.probes {
		if x != b.bad && x.Cmp(b.safe) == b.bad.Cmp(x) {
			b.safe = x
		}
	}
	for k := 0; k < bisections && more; k++ {
		more, err = b.try(ctx, middle(b.safe, b.bad))
	}
	return more, err
}

// nearestHolding returns the value closest to the refuted end at which the claim
// held, and the next value tried beyond it, if that one got no answer.
func (b *bracket) nearestHolding(start *big.Rat) (holding, open *big.Rat) {
	values := slices.SortedFunc(maps.Keys(b.probes), (*big.Rat).Cmp)
	if start.Cmp(b.bad) > 0 {
		slices.Reverse(values)
	}
	holding = start
	for _, x := range values[slices.Index(values, start):slices.Index(values, b.bad)] {
		if b.probes[x].checked.Result.AsExpected() {
			holding, open = x, nil
		} else if open == nil {
			open = x
		}
	}
	return holding, open
}

func (b *bracket) change(x *big.Rat) lemma.Change {
	return lemma.Change{Set: map[string]string{b.name: x.RatString()}}
}

// guesses lists values that may refute the claim: its own weakenings, and then
// ever larger moves in both directions.
func guesses(c lemma.Claim, k lemma.Constant) (values []*big.Rat) {
	for _, w := range c.Weakenings {
		if text, ok := w.Set[k.Name]; ok && len(w.Set)+len(w.Drop) == 1 {
			x, _ := number.MustParse(text).Exact()
			values = append(values, x)
		}
	}
	for i := range doublings {
		step := number.Int(1 << i)
		moves := []number.Number{k.Value.Sub(step), k.Value.Add(step)}
		if k.Positive {
			moves = []number.Number{k.Value.Div(step.Add(step)), k.Value.Mul(step.Add(step))}
		}
		for _, move := range moves {
			x, _ := move.Exact()
			values = append(values, x)
		}
	}
	return values
}

// middle returns a simple fraction near the middle of a and b, on a logarithmic
// scale if they are far apart.
func middle(a, b *big.Rat) *big.Rat {
	x, y := number.Rat(a).Min(number.Rat(b)), number.Rat(a).Max(number.Rat(b))
	centre := x.Add(y).Div(number.Int(2))
	if x.Float() > 0 && y.Float() > 4*x.Float() {
		centre = x.Mul(y).Sqrt().Low()
	}
	tolerance := centre.Sub(x).Div(number.Int(4))
	for unit := number.Int(1); ; unit = unit.Div(number.Int(10)) {
		for _, step := range []number.Number{unit, unit.Div(number.Int(2))} {
			near := centre.Div(step).Add(number.Frac(1, 2)).Floor().Mul(step)
			if sign, _ := near.Sub(centre).Max(centre.Sub(near)).Signs(tolerance); sign <= 0 {
				result, _ := near.Exact()
				return result
			}
		}
	}
}

// Constant finds how far a constant can move before the claim is refuted.
func Constant(ctx context.Context, o Options, spec claimfile.Spec, name string) (*exploration, error) {
	c, err := o.Catalogue.Claim(spec)
	if err != nil {
		return nil, err
	}
	i := slices.Index(c.ConstantNames(), name)
	if i < 0 {
		return nil, fmt.Errorf("%s: %w", c.Name, lemma.Unknown("constant", name, c.ConstantNames()))
	}
	start, _ := c.Constants[i].Value.Exact()
	// The three searches share the time, so that each has something to show.
	isCut := false
	var ofProof [2]*bracket
	for k, search := range []func(context.Context, claimfile.Spec, lemma.Claim, lemma.Constant) (*bracket, error){o.searchLinks, o.searchSteps} {
		turn, end := share(ctx, len(ofProof)+1-k)
		ofProof[k], err = search(turn, spec, c, c.Constants[i])
		isCut = isCut || turn.Err() != nil
		if end(); err != nil {
			return nil, err
		}
	}
	links, proof := ofProof[0], ofProof[1]
	checks := &checker{Options: o}
	b := newBracket(spec, name, checks.probe)
	more, err := b.search(ctx, start, guesses(c, c.Constants[i]), bisections)
	if b.bad == start {
		return nil, fmt.Errorf("%s is refuted as it stands, so its constant has no room to measure", c.Name)
	}
	// Between the refuted values and those that hold, intervals may be too wide.
	for k := 0; k < 3 && more && b.bad != nil; k++ {
		holding, open := b.nearestHolding(start)
		if open == nil {
			break
		}
		safe := b.safe
		if more, err = b.try(ctx, middle(open, holding)); b.safe != safe {
			b.safe = safe
		} else if more {
			b.safe = holding // refuted after all, so that end moved past the old one
		}
	}
	if err == nil && more && b.bad != nil {
		var shrunk *runfolder.Refutation
		if shrunk, err = checks.check(ctx, spec, b.change(b.bad), runner.Options{}); refuted(shrunk) {
			b.probes[b.bad] = findingOf(shrunk)
		}
	}
	if err != nil {
		return nil, err
	}
	e := b.exploration(ctx, c.Name, start)
	proof.addProof(e, start)
	links.addLinks(e, start)
	checks.noteStopped(e)
	if isCut && e.Complete {
		e.Complete, e.Notes = false, append(e.Notes, "The search on the proof had only its share of the time, and was cut short.")
	}
	return e, nil
}

func (b *bracket) exploration(ctx context.Context, claim string, start *big.Rat) *exploration {
	e := &exploration{Question: "constant " + claim + " " + b.name, Title: fmt.Sprintf("How far can %s = %s move in %s?", b.name, start.RatString(), claim)}
	NameChange(e, b.spec.Change)
	ends := newTable(runfolder.Search, "the bracket", "refuted", "refuted at", "not_refuted", "not refuted at", "holds", "every case tried holds at", "defined", "as defined")
	t := newTable(runfolder.Search, "the values tried", "value", b.name, "verdict", "verdict", "evidence", "case, or range tried")
	failed, held, sampled := series{Name: "refuted at this n"}, series{Name: "every case holds to this n"}, series{Name: "samples hold to this n"}
	for _, x := range slices.SortedFunc(maps.Keys(b.probes), (*big.Rat).Cmp) {
		r := &b.probes[x].checked.Result.Result
		t.Add(value(number.Rat(x)), text(string(r.Verdict)), evidence(r))
		if r.Counterexample != nil {
			failed.Add(number.Rat(x).Float(), number.Int(r.Counterexample.N).Log().Value())
		} else if r.Exhaustive.Nonvacuous > 0 {
			held.Add(number.Rat(x).Float(), number.Int(r.Exhaustive.MaxN).Log().Value())
		} else if r.Verdict == lemma.Supported {
			sampled.Add(number.Rat(x).Float(), number.Int(r.Random.MaxN).Log().Value())
		}
	}
	e.Plots = []runfolder.Plot{{Title: "The size of the counterexample found", X: b.name, Y: "log n", Series: []series{failed, held, sampled}}}
	if len(b.probes) == 0 {
		e.Notes = []string{"The claim itself was not tried to the end at any value."}
		return finish(ctx, e, t)
	}
	if b.bad == nil {
		e.Notes = []string{"No value tried was refuted. That is evidence, not a proof."}
		return finish(ctx, e, t)
	}
	holding, _ := b.nearestHolding(start)
	ends.Add(value(number.Rat(b.bad)), value(number.Rat(b.safe)), value(number.Rat(holding)), value(number.Rat(start)))
	e.Refutations = []runfolder.Refutation{*b.probes[b.bad].checked}
	e.Notes = []string{fmt.Sprintf("A counterexample shows that %s cannot be moved to %s. None was found at %s, which is evidence, not a proof.",
		b.name, b.bad.RatString(), b.safe.RatString())}
	return finish(ctx, e, ends, t)
}

// decimal writes x in decimal if that is exact.
func decimal(x *big.Rat) string {
	if digits, exact := x.FloatPrec(); exact {
		return x.FloatString(digits)
	}
	return x.RatString()
}
