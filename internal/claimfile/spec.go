// Package claimfile reads users' claims from TOML, and holds the saved form of
// any claim that the command can check.
package claimfile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/codegen"
)

// Spec is a claim in a form that can be saved: a name in the catalogue, or a
// name with a definition, and any change to it.
type Spec struct {
	Name       string      `json:"claim"`
	Definition *Definition `json:"definition,omitempty"`
	lemma.Change
}

// Definition is a user's claim, as it was written.
type Definition struct {
	Formula    string            `json:"formula"`
	About      string            `json:"about,omitempty"`
	Hypotheses map[string]string `json:"hypotheses,omitempty"`
	Constants  map[string]string `json:"constants,omitempty"`
	Expect     lemma.Verdict     `json:"expect,omitempty"`
}

// Statement returns the parsed definition, or nil for a claim of the catalogue.
func (s Spec) Statement() (*term.Statement, error) {
	d := s.Definition
	if d == nil {
		return nil, nil
	}
	constants := slices.Sorted(maps.Keys(d.Constants))
	for _, name := range constants {
		if !term.IsName(name) {
			return nil, fmt.Errorf("%s: constant %q: a name has letters, digits and _ only", s.Name, name)
		}
	}
	st := &term.Statement{Name: s.Name, About: d.About, Constants: d.Constants, Expect: d.Expect, Hypotheses: map[string]term.Term{}}
	var err error
	if st.Conclusion, err = term.Parse(d.Formula, constants); err != nil {
		return nil, fmt.Errorf("%s: %w", s.Name, err)
	}
	for _, name := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		if st.Hypotheses[name], err = term.Parse(d.Hypotheses[name], constants); err != nil {
			return nil, fmt.Errorf("%s: hypothesis %s: %w", s.Name, name, err)
		}
	}
	return st, nil
}

// Claim returns the claim, with its change applied.
func (s Spec) Claim() (c lemma.Claim, err error) {
	st, err := s.Statement()
	switch {
	case err != nil:
	case st == nil:
		c, err = claims.Lookup(s.Name)
	default:
		if c, err = st.Claim(); err != nil {
			err = fmt.Errorf("%s: %w", s.Name, err)
		}
	}
	if err != nil {
		return c, err
	}
	return c.With(s.Change)
}

// Claims returns the claim of each spec.
func Claims(specs []Spec) ([]lemma.Claim, error) {
	list := make([]lemma.Claim, len(specs))
	for i, s := range specs {
		var err error
		if list[i], err = s.Claim(); err != nil {
			return nil, err
		}
	}
	return list, nil
}

// Regression returns the test for a counterexample to the claim.
func (s Spec) Regression(ce *lemma.Counterexample) (r codegen.Regression, err error) {
	r.Counterexample = ce
	if r.Statement, err = s.Statement(); err == nil {
		r.Claim, err = s.Claim()
	}
	return r, err
}
