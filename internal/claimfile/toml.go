package claimfile

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/input"
)

// Limits of a claim file.
const (
	MaxBytes   = 1 << 20
	MaxClaims  = 1000
	MaxNameLen = 200
)

type entry struct {
	Name, Formula, About, Expect string
	Hypotheses                   map[string]string
	Constants                    map[string]exact
}

// exact keeps a number as it was written, so that 0.1 never becomes a float.
type exact struct{ text string }

var (
	spacedOperator = regexp.MustCompile(`\s*([-/^])\s*`)
	spacedGroups   = regexp.MustCompile(`^-?\d{1,3}( \d{3})+$`)
)

// UnmarshalTOML drops only the spaces that cannot change the value. Any other
// stays, and has "1 1/2" refused.
func (x *exact) UnmarshalTOML(data []byte) error {
	text := strings.TrimSpace(strings.Trim(string(data), `"'`))
	text = strings.TrimPrefix(strings.ReplaceAll(text, "_", ""), "+")
	x.text = spacedOperator.ReplaceAllString(text, "$1")
	if spacedGroups.MatchString(x.text) {
		x.text = strings.ReplaceAll(x.text, " ", "")
	}
	return nil
}

var _ unstable.Unmarshaler = (*exact)(nil)

// Read returns the claims of a TOML file.
func Read(path string) ([]Spec, error) {
	text, err := input.ReadFile(path, MaxBytes)
	if err != nil {
		return nil, err
	}
	specs, err := parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return specs, nil
}

func parse(text []byte) ([]Spec, error) {
	var file struct{ Claim []entry }
	if err := toml.NewDecoder(bytes.NewReader(text)).DisallowUnknownFields().EnableUnmarshalerInterface().Decode(&file); err != nil {
		return nil, locate(err)
	}
	if len(file.Claim) == 0 || len(file.Claim) > MaxClaims {
		return nil, fmt.Errorf("it has %d [[claim]] tables, and needs 1 to %d", len(file.Claim), MaxClaims)
	}
	var specs []Spec
	for i, e := range file.Claim {
		spec, err := e.spec()
		if err == nil && slices.ContainsFunc(specs, func(s Spec) bool { return s.Name == e.Name }) {
			err = fmt.Errorf("the name %q is used twice", e.Name)
		}
		if err != nil {
			return nil, fmt.Errorf("claim %d: %w", i+1, err)
		}
		specs = append(specs, spec)
	}
	return specs, nil
}

func locate(err error) error {
	if strict, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := strict.Errors[0].Position()
		key := strict.Errors[0].Key()
		return fmt.Errorf("line %d: %w", line, lemma.Unknown("key", key[len(key)-1],
			[]string{"claim", "name", "formula", "about", "expect", "hypotheses", "constants"}))
	}
	if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, column := syntax.Position()
		return fmt.Errorf("line %d, column %d: %w", line, column, err)
	}
	return err
}

func (e entry) spec() (Spec, error) {
	d := &Definition{Formula: e.Formula, About: e.About, Hypotheses: e.Hypotheses, Constants: map[string]string{}}
	for name, value := range e.Constants {
		d.Constants[name] = value.text
	}
	verdicts := []string{"holds", string(lemma.Verified), string(lemma.Supported), string(lemma.Refuted), string(lemma.Vacuous)}
	if e.Expect != "holds" {
		d.Expect = lemma.Verdict(e.Expect)
	}
	spec := Spec{Name: e.Name, Definition: d}
	for _, name := range slices.AppendSeq([]string{e.Name}, maps.Keys(e.Hypotheses)) {
		if strings.TrimSpace(name) == "" || len(name) > MaxNameLen || strings.ContainsFunc(name, unicode.IsControl) {
			return spec, fmt.Errorf("a name needs 1 to %d bytes on one line, and %.40q has not", MaxNameLen, name)
		}
	}
	switch {
	case e.Formula == "":
		return spec, fmt.Errorf("%s has no formula", e.Name)
	case e.Expect != "" && !slices.Contains(verdicts, e.Expect):
		return spec, lemma.Unknown("verdict", e.Expect, verdicts)
	}
	_, err := spec.define()
	return spec, err
}
