package runner

import (
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// refute records a counterexample, after replaying it.
func (u *unit) refute(c lemma.Case, m lemma.Minimality) error { return u.confirm(u.ctx, c, m) }

// confirm saves a failing case, reads it back and runs it again. Nothing is
// reported that has not been through here.
func (u *unit) confirm(ctx context.Context, c lemma.Case, m lemma.Minimality) error {
	ce, err := u.readBack(u.savedForm(c, m))
	if err != nil {
		return err
	}
	replayed, err := ce.Case()
	if err != nil {
		return err
	}
	var again lemma.Judge
	again.Begin(ctx, u.claim)
	out, err := again.Try(replayed)
	if err != nil {
		return err
	}
	if out.Status != lemma.Fails {
		return fmt.Errorf("%s: a counterexample did not fail when replayed, at %s; a claim must be deterministic, "+
			"and a Stepwise one must read R through Trial.R, not the field Stream", u.claim.Name, ce.Where())
	}
	if !again.Basis().Random {
		ce.Alpha = 0
	}
	ce.Finding = out.Finding()
	u.found = ce
	return nil
}

func (u *unit) savedForm(c lemma.Case, m lemma.Minimality) *lemma.Counterexample {
	ce := &lemma.Counterexample{
		N: c.F.N(), T: c.T, Stream: c.Stream, Queries: c.Queries,
		Policy: c.Policy, Seed: c.Seed, Alpha: c.Alpha, Minimality: m,
	}
	family, named := c.F.(generators.Family)
	small := ce.N <= generators.MaxWritten
	if named {
		ce.Family = family.String()
	}
	if small || !named {
		ce.F = graph.Tabulate(c.F)
	}
	if !small && !named {
		ce.Given = 1 + slices.IndexFunc(u.options.Functions, func(f graph.Function) bool {
			table, ok := f.(graph.Table)
			return ok && &table[0] == &ce.F[0]
		})
	}
	if small && u.claim.Domain.HasStream() {
		ce.Stream = graph.Prefix(c.R(), ce.N)
	}
	return ce
}

func (u *unit) readBack(ce *lemma.Counterexample) (*lemma.Counterexample, error) {
	saved, err := json.Marshal(ce)
	if err != nil {
		return nil, err
	}
	read := new(lemma.Counterexample)
	if err := json.Unmarshal(saved, read); err != nil {
		return nil, err
	}
	return read, read.Attach(u.options.Functions)
}
