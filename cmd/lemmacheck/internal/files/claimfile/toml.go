package claimfile

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/textfile"
)

// MaxBytes is the limit of a claim file.
const MaxBytes = 1 << 20

// Read returns the claims of a TOML file.
func (cat Catalogue) Read(path string) ([]Spec, error) {
	text, err := textfile.Read(path, MaxBytes)
	if err != nil {
		return nil, err
	}
	specs, err := cat.parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return specs, nil
}

func (Catalogue) parse(text []byte) (specs []Spec, err error) {
	definitions, err := term.ParseFile(text)
	for i, d := range definitions {
		spec := Spec{Name: d.Name, Definition: &d.Definition}
		if err := spec.Vet(); err != nil {
			return nil, fmt.Errorf("claim %d: %w", i+1, err)
		}
		specs = append(specs, spec)
	}
	return specs, err
}

// Write writes a claim file from which Read gives the same claims. The proofs of the
// catalogue come as they were written, with their comments.
func (cat Catalogue) Write(w io.Writer, specs []Spec) error {
	var tables []string
	for _, s := range specs {
		text, isProof := claims.ProofFile(s.Name)
		if !isProof || s.Definition != nil {
			d, err := definitionOf(s)
			if err != nil {
				return err
			}
			if text, err = term.FormatFile(d); err != nil {
				return err
			}
		}
		if s.Definition == nil {
			c, _ := claims.Lookup(s.Name) // it has been found above
			labelled, err := Record([]byte(text), map[string]lemma.Passage{s.Name: c.Passage})
			if err != nil {
				return err
			}
			text = string(labelled)
		}
		tables = append(tables, text)
	}
	_, err := io.WriteString(w, strings.Join(tables, "\n"))
	return err
}

func definitionOf(s Spec) (term.Named, error) {
	if s.Definition != nil {
		return s.named(), nil
	}
	if s.Own {
		return term.Named{}, fmt.Errorf("%s is a Go claim of this program, which a claim file cannot name", s.Name)
	}
	claim, step, isStep := strings.Cut(s.Name, "/")
	if text, isProof := claims.ProofFile(claim); isProof {
		proof, err := term.ParseFile([]byte(text))
		if err != nil {
			return term.Named{}, err
		}
		if !isStep {
			return proof[0], nil
		}
		return proof[0].Step(slices.IndexFunc(proof[0].Steps, func(d term.Named) bool { return d.Name == step }))
	}
	return term.Named{Name: s.Name, Definition: Definition{Builtin: s.Name}}, nil
}
