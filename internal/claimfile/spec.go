// Package claimfile reads users' claims from TOML, and holds the saved form of
// any claim that the command can check.
package claimfile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Spec is a claim in a form that can be saved: a name in the catalogue, or a
// name with a definition, and any change to it.
type Spec struct {
	Name       string      `json:"claim"`
	Definition *Definition `json:"definition,omitempty"`
	lemma.Change
	// Own marks a Go claim, and OwnCore a core, of a program that extends the command.
	Own     bool `json:"own,omitempty"`
	OwnCore bool `json:"own_core,omitempty"`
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
