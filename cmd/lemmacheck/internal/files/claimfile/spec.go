// Package claimfile reads users' claims from TOML, and holds the saved form of
// any claim that the command can check.
package claimfile

import (
	"fmt"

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
type Definition = term.Definition

// Definitions returns all that s keeps: those of the core, and those that its formulas use.
func (s Spec) Definitions() []lemma.Definition {
	if s.Definition == nil {
		return s.Define
	}
	return Merged(s.Define, s.Definition.Definitions)
}

// Readings says how each formula of a user's claim was read, if that took a convention.
func (s Spec) Readings() []string { return s.named().Readings() }

func (s Spec) named() term.Named {
	return respelled(term.Named{Name: s.Name, Definition: *s.Definition}, nil)
}

// Statement returns the parsed formula, or nil for a claim that is written in Go.
func (s Spec) Statement() (*term.Statement, error) {
	if s.Definition == nil || s.Definition.Builtin != "" {
		return nil, nil
	}
	return s.named().Statement()
}

// Step returns the spec of one of its steps, with the change that reached it.
func (s Spec) Step(name string, change lemma.Change) (Spec, error) {
	step := Spec{Name: name, Change: change, Own: s.Own, OwnCore: s.OwnCore}
	if s.Definition == nil {
		return step, nil
	}
	for i := range s.Definition.Steps {
		if s.Name+"/"+s.Definition.Steps[i].Name == name {
			d, err := s.named().Step(i)
			step.Definition = &d.Definition
			return step, err
		}
	}
	return step, fmt.Errorf("%s has no step %s", s.Name, name)
}

// StepNames returns the full names of the steps that its definition has.
func (s Spec) StepNames() (names []string) {
	if s.Definition == nil {
		return nil
	}
	for _, step := range s.Definition.Steps {
		names = append(names, s.Name+"/"+step.Name)
	}
	return names
}
