// Package paper compares the statements of a paper with the text that their claims were
// written against.
package paper

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// State is what has become of a statement.
type State string

// The states.
const (
	Same             State = "same"
	ProofChanged     State = "proof-changed"
	StatementChanged State = "statement-changed"
	Unchecked        State = "unchecked" // it has no claim
	Missing          State = "missing"   // the label of a claim is gone
)

// States has them all. Of the first three, a later one is worse.
var States = []State{Same, ProofChanged, StatementChanged, Missing, Unchecked}

// IsStale reports whether a verdict may no longer be about the paper.
func (s State) IsStale() bool { return s != Same && s != Unchecked }

// Row is a statement or a labelled equation. A missing one has no file and no line.
type Row struct {
	Label  string   `json:"label"`
	Kind   string   `json:"kind,omitempty"`
	State  State    `json:"state"`
	Claims []string `json:"claims"`
	// Stale are those of the claims that were written against another text.
	Stale []string `json:"stale,omitempty"`
	File  string   `json:"file"`
	Line  int      `json:"line"`
	// The digests are those of the present text.
	StatementDigest string `json:"statement_digest,omitempty"`
	ProofDigest     string `json:"proof_digest,omitempty"`
}

// Comparison is a paper beside its claims.
type Comparison struct {
	Statements []Row    `json:"statements"`
	Notes      []string `json:"notes,omitempty"`
}

// Compare gives each statement the claims and steps that have its label.
func Compare(p *latex.Paper, claims []lemma.Claim) (*Comparison, error) {
	c := &Comparison{Statements: []Row{}, Notes: slices.Clone(p.Notes)}
	for _, s := range p.Statements {
		if !s.IsListed {
			continue
		}
		c.Statements = append(c.Statements, Row{
			Label: s.Label, Kind: s.Kind, State: Unchecked, Claims: []string{}, File: s.File, Line: s.Line,
			StatementDigest: s.Digest, ProofDigest: s.ProofDigest,
		})
	}
	for _, claim := range labelled(claims) {
		row, err := c.rowOf(claim.Label)
		if err != nil {
			return nil, err
		}
		if claim.StatementDigest == "" && row.State != Missing {
			c.note("%s has no record of the text of %s yet, so that counts as changed", claim.Name, claim.Label)
		}
		row.add(claim)
	}
	return c, nil
}

func (c *Comparison) note(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

func labelled(claims []lemma.Claim) (list []lemma.Claim) {
	for _, c := range claims {
		if c.Label != "" {
			list = append(list, c)
		}
		list = append(list, labelled(c.Steps)...)
	}
	return list
}

// rowOf adds a row if the label is missing.
func (c *Comparison) rowOf(label string) (*Row, error) {
	var found *Row
	for i := range c.Statements {
		switch row := &c.Statements[i]; {
		case row.Label != label:
		case found != nil:
			return nil, fmt.Errorf("%s:%d: the label %s is also at %s:%d, so its claims could be about either", row.File, row.Line, label, found.File, found.Line)
		default:
			found = row
		}
	}
	if found == nil {
		c.Statements = append(c.Statements, Row{Label: label, State: Missing})
		found = &c.Statements[len(c.Statements)-1]
	}
	return found, nil
}

func (r *Row) add(claim lemma.Claim) {
	state := Same
	switch {
	case r.State == Missing:
		state = Missing
	case claim.StatementDigest != r.StatementDigest:
		state = StatementChanged
	case claim.ProofDigest != r.ProofDigest:
		state = ProofChanged
	}
	if r.Claims = append(r.Claims, claim.Name); state != Same {
		r.Stale = append(r.Stale, claim.Name)
	}
	if r.State == Unchecked || slices.Index(States, state) > slices.Index(States, r.State) {
		r.State = state
	}
}

// Count returns how many statements have a state.
func (c *Comparison) Count(s State) (count int) {
	for _, row := range c.Statements {
		if row.State == s {
			count++
		}
	}
	return count
}

// IsStale reports whether something has changed or is missing.
func (c *Comparison) IsStale() bool {
	return slices.ContainsFunc(c.Statements, func(row Row) bool { return row.State.IsStale() })
}

// Present returns the present text of each claim that was written against another.
func (c *Comparison) Present() map[string]lemma.Passage {
	passages := map[string]lemma.Passage{}
	for _, row := range c.Statements {
		if row.State == Missing {
			continue
		}
		for _, name := range row.Stale {
			passages[name] = lemma.Passage{Label: row.Label, StatementDigest: row.StatementDigest, ProofDigest: row.ProofDigest}
		}
	}
	return passages
}
