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

// Sources are what a user has written for one command.
type Sources struct {
	// Claims have the definitions that they use, but for those of the core.
	Claims []Spec
	// Definitions are those of all the files, and of --define.
	Definitions term.Defined
	// Paths has the file of each claim that is from one, by its name.
	Paths map[string]string
}

// Read returns what some TOML files have. The given definitions win over theirs.
func Read(paths []string, given []lemma.Definition) (Sources, error) {
	var files []namedFile
	for _, path := range paths {
		text, err := textfile.Read(path, MaxBytes)
		if err != nil {
			return Sources{}, err
		}
		file, err := term.ReadFile(text)
		if err != nil {
			return Sources{}, fmt.Errorf("%s: %w", path, err)
		}
		files = append(files, namedFile{path, file})
	}
	return join(files, given)
}

type namedFile struct {
	path string
	term.File
}

func join(files []namedFile, given []lemma.Definition) (s Sources, err error) {
	for _, file := range files {
		s.Definitions = Merged(s.Definitions, file.Definitions)
		if _, err := s.Definitions.Override(); err != nil {
			return Sources{}, fmt.Errorf("%s: %w", file.path, err)
		}
	}
	if s.Definitions, err = s.Definitions.Override(given...); err != nil {
		return Sources{}, err
	}
	s.Paths = map[string]string{}
	for _, file := range files {
		for i, d := range file.Claims {
			s.Paths[d.Name] = file.path
			if err := s.Add(d); err != nil {
				return Sources{}, fmt.Errorf("%s: claim %d: %w", file.path, i+1, err)
			}
		}
	}
	return s, nil
}

// Add adds a claim that a user has just written, unless some of it would be misread or ignored.
func (s *Sources) Add(d term.Named) error {
	d = d.Using(s.Definitions)
	s.Claims = append(s.Claims, Spec{Name: d.Name, Definition: &d.Definition})
	return d.Vet(claims.Lookup)
}

// Merged joins lists of definitions, and has each only once.
func Merged(lists ...[]lemma.Definition) (all []lemma.Definition) {
	for _, d := range slices.Concat(lists...) {
		if !slices.ContainsFunc(all, func(e lemma.Definition) bool { return e.String() == d.String() }) {
			all = append(all, d)
		}
	}
	return all
}

// Write writes a claim file from which Read gives the same claims. The proofs of the
// catalogue come as they were written, with their comments.
func (cat Catalogue) Write(w io.Writer, specs []Spec) error {
	var tables []string
	var definitions []lemma.Definition
	for _, s := range specs {
		definitions = Merged(definitions, s.Definitions())
		text, isProof := claims.ProofFile(s.Name)
		if !isProof || s.Definition != nil {
			d, err := definitionOf(s)
			if err != nil {
				return err
			}
			if text, err = (term.File{Claims: []term.Named{d}}).Format(); err != nil {
				return err
			}
		}
		if s.Definition == nil {
			c, _ := claims.Lookup(s.Name) // it has been found above
			c.DefinitionDigests = PublishedDefinitions(UsesOf(c, s.Name)).String()
			labelled, err := Record([]byte(text), map[string]*lemma.Passage{s.Name: &c.Passage}, nil)
			if err != nil {
				return err
			}
			text = string(labelled)
		}
		tables = append(tables, text)
	}
	if len(definitions) > 0 {
		text, err := term.File{Definitions: definitions}.Format()
		if err != nil {
			return err
		}
		tables = slices.Insert(tables, 0, text)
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
