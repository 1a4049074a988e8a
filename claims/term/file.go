package term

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
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/schema"
)

// Limits of a claim file.
const (
	MaxClaims  = 1000 // with their steps
	MaxNameLen = 200

	// maxNames bounds the constants of one claim or step, its hypotheses, and each list.
	maxNames = 256
	// maxChecked bounds the bytes of all formulas and constants, where a step counts those
	// that it shares. Each also counts for nameBytes.
	maxChecked, nameBytes = 1 << 18, 16
)

// entry is a table of a claim file.
type entry struct {
	Name              string            `toml:"name"`
	Label             string            `toml:"label,omitempty"`
	StatementDigest   string            `toml:"statement_digest,omitempty"`
	ProofDigest       string            `toml:"proof_digest,omitempty"`
	DefinitionDigests string            `toml:"definition_digests,omitempty"`
	ProseDigests      string            `toml:"prose_digests,omitempty"`
	Place             string            `toml:"place,omitempty"`
	About             string            `toml:"about,omitempty"`
	Formula           string            `toml:"formula,omitempty"`
	Builtin           string            `toml:"builtin,omitempty"`
	Expect            string            `toml:"expect,omitempty"`
	Constants         map[string]exact  `toml:"constants,inline,omitempty"`
	Hypotheses        map[string]string `toml:"hypotheses,inline,omitempty"`
	Without           []string          `toml:"without,omitempty"`
	By                *[]string         `toml:"by,omitempty"` // so that an empty list is written
	Induction         string            `toml:"induction,omitempty"`
	MaxN              uint64            `toml:"max_n,omitempty"`
	Weakenings        []string          `toml:"weakenings,omitempty"`
	Step              []entry           `toml:"step,omitempty"`
}

type definitionEntry struct {
	Name    string `toml:"name"`
	Label   string `toml:"label,omitempty"`
	Digest  string `toml:"digest,omitempty"`
	Formula string `toml:"formula"`
	About   string `toml:"about,omitempty"`
}

type file struct {
	Definition []definitionEntry `toml:"definition,omitempty"`
	Claim      []entry           `toml:"claim,omitempty"`
}

// File is a claim file. Its claims do not have its definitions yet; see [Named.Using].
type File struct {
	Definitions Defined
	Claims      []Named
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

func (x exact) MarshalText() ([]byte, error) { return []byte(x.text), nil }

var _ unstable.Unmarshaler = (*exact)(nil)

// ParseFile reads the claims of a TOML file, each with the definitions that it uses and those of
// the core. It does not parse their formulas.
func ParseFile(text []byte) ([]Named, error) {
	f, err := ReadFile(text)
	if err == nil && len(f.Claims) == 0 {
		err = errNoClaim
	}
	for i := range f.Claims {
		d := &f.Claims[i]
		d.Definitions = f.Definitions.For(d.everyFormula()...)
	}
	return f.Claims, err
}

var errNoClaim = errors.New("it has 0 [[claim]] tables, and needs at least one")

// ReadFile is [ParseFile] for a file that may have only definitions.
func ReadFile(text []byte) (f File, err error) {
	plain, err := schema.Check(text, schema.Limits{Tables: MaxClaims, Names: maxNames})
	if err != nil {
		return f, err
	}
	var file file
	if err := toml.NewDecoder(bytes.NewReader(plain)).DisallowUnknownFields().EnableUnmarshalerInterface().Decode(&file); err != nil {
		return f, locate(err)
	}
	if len(file.Claim)+len(file.Definition) == 0 {
		return f, errNoClaim
	}
	for i, e := range file.Definition {
		if strings.TrimSpace(e.Name) == "" || strings.TrimSpace(e.Formula) == "" {
			return f, fmt.Errorf("definition %d needs a name, such as \"paid(j)\", and a formula", i+1)
		}
		if err := lemma.CheckPassage(lemma.Passage{Label: e.Label, StatementDigest: e.Digest}); err != nil {
			return f, fmt.Errorf("definition %d: %w", i+1, err)
		}
		f.Definitions = append(f.Definitions, lemma.Definition{
			Name: strings.TrimSpace(e.Name), Formula: oneLine(e.Formula), About: e.About, Label: e.Label, Digest: e.Digest,
		})
	}
	if _, err := defined.List(f.Definitions).Scope(nil); err != nil {
		return File{}, err
	}
	if checked := file.size(defined.List(f.Definitions).Lengths()); checked > maxChecked {
		return File{}, fmt.Errorf("its formulas come to %d bytes, when each step counts the constants and hypotheses that it shares, and the limit is %d; split the file", checked, maxChecked)
	}
	f.Claims, err = definitions("claim", file.Claim)
	return f, err
}

// size counts the bytes that are parsed, by a measure of one formula.
func (f file) size(length func(formula string) int) (checked int) {
	for _, e := range f.Claim {
		checked += e.size(length) * (1 + len(e.Step))
		for _, step := range e.Step {
			checked += step.size(length)
		}
	}
	return checked
}

// size counts the bytes that are parsed for e, and again for each of its steps.
func (e entry) size(length func(formula string) int) int {
	size := length(e.Formula)
	for name, formula := range e.Hypotheses {
		size += nameBytes + len(name) + length(formula)
	}
	for name, value := range e.Constants {
		size += nameBytes + len(name) + len(value.text)
	}
	return size
}

// FormatFile writes a claim file that holds one claim.
func FormatFile(d Named) (string, error) { return File{d.Definitions, []Named{d}}.Format() }

// Format writes f as TOML.
func (f File) Format() (string, error) {
	var tables file
	for _, d := range f.Definitions {
		tables.Definition = append(tables.Definition, definitionEntry{d.Name, d.Label, d.Digest, d.Formula, d.About})
	}
	for _, d := range f.Claims {
		tables.Claim = append(tables.Claim, entryOf(d))
	}
	text, err := toml.Marshal(tables)
	return string(text), err
}

func entryOf(d Named) entry {
	e := entry{
		Name: d.Name, Place: d.Place, About: d.About, Formula: d.Formula, Builtin: d.Builtin, Expect: string(d.Expect),
		Constants: map[string]exact{}, Hypotheses: d.Hypotheses, Without: d.Without, Induction: d.Induction, MaxN: d.MaxN,
		Label: d.Label, StatementDigest: d.StatementDigest, ProofDigest: d.ProofDigest,
		DefinitionDigests: d.DefinitionDigests, ProseDigests: d.ProseDigests,
	}
	if d.By != nil {
		e.By = &d.By
	}
	for name, text := range d.Constants {
		e.Constants[name] = exact{text}
	}
	for _, change := range d.Weakenings {
		e.Weakenings = append(e.Weakenings, change.Words())
	}
	for _, step := range d.Steps {
		e.Step = append(e.Step, entryOf(step))
	}
	return e
}

// locate words an error of the decoder. After the schema, that is a key given twice.
func locate(err error) error {
	twice, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return err
	}
	line, _ := twice.Position()
	return fmt.Errorf("line %d: %s; each claim starts with its own [[claim]], each step with [[claim.step]], and capitals make no other key",
		line, strings.TrimPrefix(err.Error(), "toml: "))
}

// definitions reads the tables of one kind, claim or step.
func definitions(table string, entries []entry) (list []Named, err error) {
	for i, e := range entries {
		d, err := e.definition(table)
		if err == nil && slices.ContainsFunc(list, func(other Named) bool { return other.Name == e.Name }) {
			err = fmt.Errorf("the name %q is used twice", e.Name)
		}
		if err != nil {
			return nil, fmt.Errorf("%s %d: %w", table, i+1, err)
		}
		list = append(list, d)
	}
	return list, nil
}

func (e entry) definition(table string) (d Named, err error) {
	if err := e.check(table); err != nil {
		return d, err
	}
	d = Named{e.Name, Definition{
		Formula: e.Formula, Builtin: e.Builtin, About: e.About, Place: e.Place,
		Hypotheses: e.Hypotheses, Constants: map[string]string{}, MaxN: e.MaxN, Without: e.Without,
		Induction: e.Induction, Passage: e.passage(),
	}}
	for name, value := range e.Constants {
		d.Constants[name] = value.text
	}
	if e.By != nil {
		d.By = append([]string{}, *e.By...)
	}
	if e.Expect != "holds" {
		d.Expect = lemma.Verdict(e.Expect)
	}
	for _, words := range e.Weakenings {
		d.Weakenings = append(d.Weakenings, changeOf(words))
	}
	d.Steps, err = definitions("step", e.Step)
	return d, err
}

// changeOf reads what [lemma.Change.Words] writes.
func changeOf(words string) (ch lemma.Change) {
	for part := range strings.SplitSeq(words, ",") {
		part = strings.TrimSpace(part)
		if name, dropped := strings.CutPrefix(part, "without "); dropped {
			ch.Drop = append(ch.Drop, name)
			continue
		}
		if ch.Set == nil {
			ch.Set = map[string]string{}
		}
		name, value, _ := strings.Cut(part, "=")
		ch.Set[strings.TrimSpace(name)] = strings.TrimSpace(value)
	}
	return ch
}

func (e entry) passage() lemma.Passage {
	return lemma.Passage{
		Label: e.Label, StatementDigest: e.StatementDigest, ProofDigest: e.ProofDigest,
		DefinitionDigests: e.DefinitionDigests, ProseDigests: e.ProseDigests,
	}
}

func (e entry) check(table string) error {
	for _, name := range slices.AppendSeq([]string{e.Name}, maps.Keys(e.Hypotheses)) {
		if strings.TrimSpace(name) == "" || len(name) > MaxNameLen || strings.ContainsFunc(name, unicode.IsControl) {
			return fmt.Errorf("a name needs 1 to %d bytes on one line, and %.40q has not", MaxNameLen, name)
		}
	}
	if err := lemma.CheckPassage(e.passage()); err != nil {
		return fmt.Errorf("%s: %w", e.Name, err)
	}
	verdicts := []string{"holds", string(lemma.Verified), string(lemma.Supported), string(lemma.Refuted), string(lemma.Vacuous)}
	switch {
	case e.Formula == "" && e.Builtin == "":
		return fmt.Errorf("%s has no formula", e.Name)
	case e.Label == "" && e.Builtin == "" && e.StatementDigest+e.ProofDigest != "":
		return fmt.Errorf("%s has a digest (a checksum of some text of the paper), but no label to say which text", e.Name)
	case e.Expect != "" && !slices.Contains(verdicts, e.Expect):
		return lemma.Unknown("verdict", e.Expect, verdicts)
	case e.Builtin != "" && e.Hypotheses != nil && len(e.Hypotheses) == 0:
		return fmt.Errorf("%s: a builtin keeps its hypotheses if none is listed; leave out the empty table, and give --drop", e.Name)
	case table == "step" && len(e.Step) > 0:
		return fmt.Errorf("%s is a step, and cannot have steps of its own", e.Name)
	case table == "claim" && len(e.Without) > 0:
		return fmt.Errorf("%s is no step, so it has no shared hypothesis to do without", e.Name)
	}
	return nil
}
