// Package paper compares a paper with the text that its claims were written against: their
// statements and proofs, the definitions of their words, and all the rest.
package paper

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// State is what has become of a statement.
type State string

// The states.
const (
	Same              State = "same"
	DefinitionChanged State = "definition-changed"
	ProofChanged      State = "proof-changed"
	StatementChanged  State = "statement-changed"
	Unchecked         State = "unchecked" // it has no claim, or no record of its text
	Missing           State = "missing"   // a label that was tied is gone
)

// States has them all. Before the last, a later one is worse.
var States = []State{Same, DefinitionChanged, ProofChanged, StatementChanged, Missing, Unchecked}

// IsStale reports whether a verdict may no longer be about the paper.
func (s State) IsStale() bool { return s != Same && s != Unchecked }

// Row is a statement, a labelled equation, or whatever else is tied. A missing one has no file
// and no line.
type Row struct {
	Label string `json:"label"`
	Kind  string `json:"kind,omitempty"`
	// Name is what a reader calls it, such as "Lemma 5".
	Name  string `json:"name,omitempty"`
	State State  `json:"state"`
	// Claims are those that are tied to it, or that use a word which it defines.
	Claims []string `json:"claims"`
	// Stale are those of the claims that were written against another text.
	Stale []string `json:"stale,omitempty"`
	// Words are those of the claims that it defines.
	Words []string `json:"words,omitempty"`
	File  string   `json:"file"`
	Line  int      `json:"line"`
	// The digests are those of the present text.
	StatementDigest string `json:"statement_digest,omitempty"`
	ProofDigest     string `json:"proof_digest,omitempty"`
	// Affects is set if it has changed, and has all that rests on it in the end.
	Affects []Dependent `json:"affects,omitempty"`

	// IsOnlyUsed is set if it defines words, and no claim has its label.
	IsOnlyUsed bool `json:"-"`
}

// Dependent is a statement that rests on another, or a claim with no label.
type Dependent struct {
	Name  string `json:"name"`
	Label string `json:"label,omitempty"`
}

// Comparison is a paper beside its claims.
type Comparison struct {
	Statements []*Row   `json:"statements"`
	Notes      []string `json:"notes,omitempty"`

	// Passages and Definitions are what would record the present text; see [claimfile.Record].
	Passages    map[string]*lemma.Passage `json:"-"`
	Definitions claimfile.Digests         `json:"-"`
	// Outdated are the claims and definitions whose own record differs from that.
	Outdated []string `json:"-"`
	// Absent are the labels that define words of the claims in the catalogue's paper, and that
	// this one has never had.
	Absent []string `json:"-"`
}

func (c *Comparison) note(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

func addOnce(list *[]string, names ...string) {
	for _, name := range names {
		if !slices.Contains(*list, name) {
			*list = append(*list, name)
		}
	}
}

// add notes what has become of the text for some claims.
func (r *Row) add(state State, claims ...string) {
	if addOnce(&r.Claims, claims...); state.IsStale() {
		addOnce(&r.Stale, claims...)
	}
	if r.State == Unchecked || state != Unchecked && slices.Index(States, state) > slices.Index(States, r.State) {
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
	return slices.ContainsFunc(c.Statements, func(row *Row) bool { return row.State.IsStale() })
}

// HasDefinitions reports whether the paper has a label at which the catalogue's defines a word.
func (c *Comparison) HasDefinitions() bool {
	return slices.ContainsFunc(c.Statements, func(row *Row) bool {
		return row.State != Missing && row.IsOnlyUsed && slices.Contains(claimfile.DefiningLabels(), row.Label)
	})
}
