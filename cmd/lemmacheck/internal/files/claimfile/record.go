package claimfile

// Digests are written into the text of a claim file, so that its comments and layout stay.

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

var byteOrderMark = []byte("\ufeff")

// Record returns a claim file with the given passages, by the name of the claim or claim/step. Each
// of its definitions gets the digest of its label, if that is given.
func Record(file []byte, passages map[string]*lemma.Passage, definitions Digests) ([]byte, error) {
	text, _ := bytes.CutPrefix(file, byteOrderMark)
	read, err := term.ReadFile(text)
	if err != nil || !utf8.Valid(text) {
		return nil, errors.New("only a file in UTF-8, whose lines end in LF or CRLF, can be written to; save it so")
	}
	var changes []change
	var l locator
	l.read(text)
	for i := range read.Definitions {
		d := &read.Definitions[i]
		if digest := definitions[d.Label]; digest != "" {
			changes = append(changes, l.definitions[i].write(text, field{"label", d.Label, d.Label}, field{"digest", d.Digest, digest})...)
			d.Digest = digest
		}
	}
	for i := range read.Claims {
		d := &read.Claims[i]
		changes = append(changes, l.claims[i].record(text, &d.Passage, passages[d.Name])...)
		for k := range d.Steps {
			step := &d.Steps[k]
			changes = append(changes, l.claims[i].steps[k].record(text, &step.Passage, passages[d.Name+"/"+step.Name])...)
		}
	}
	edited := bytes.Clone(text)
	slices.SortStableFunc(changes, func(a, b change) int { return cmp.Compare(a.start, b.start) })
	for _, c := range slices.Backward(changes) {
		edited = slices.Replace(edited, c.start, c.end, []byte(c.text)...)
	}
	if again, err := term.ReadFile(edited); err != nil || !reflect.DeepEqual(again, read) {
		return nil, errors.New("the digests cannot be added to this layout; head each claim with [[claim]]")
	}
	return slices.Concat(file[:len(file)-len(text)], edited), nil
}

// change replaces some bytes of the text.
type change struct {
	start, end int
	text       string
}

// table is where the values of a claim, a step or a definition stand.
type table struct {
	values   map[string]unstable.Range
	keys     map[string]unstable.Range
	isInline bool
	steps    []*table
}

func end(r unstable.Range) int { return int(r.Offset + r.Length) }

// record returns what makes the table say a passage, if there is one, and puts that in old.
func (t *table) record(text []byte, old, p *lemma.Passage) (changes []change) {
	if p == nil {
		return nil
	}
	changes = t.write(text,
		field{"label", old.Label, p.Label},
		field{"statement_digest", old.StatementDigest, p.StatementDigest},
		field{"proof_digest", old.ProofDigest, p.ProofDigest},
		field{"definition_digests", old.DefinitionDigests, p.DefinitionDigests},
		field{"prose_digests", old.ProseDigests, p.ProseDigests})
	*old = *p
	return changes
}

// field is a key with its value before and after.
type field struct{ key, was, is string }

// write puts each new key after the one before it.
func (t *table) write(text []byte, fields ...field) (changes []change) {
	previous := "name"
	for _, f := range fields {
		at, written := t.values[f.key]
		switch {
		case f.was == f.is:
		case written:
			changes = append(changes, change{int(at.Offset), end(at), `"` + f.is + `"`})
		default:
			changes = append(changes, t.after(text, previous, fmt.Sprintf(`%s = "%s"`, f.key, f.is)))
		}
		if written {
			previous = f.key
		}
	}
	return changes
}

// after adds a key and its value after another, with the indent and the line end of that.
func (t *table) after(text []byte, key, pair string) change {
	at := end(t.values[key])
	if t.isInline {
		return change{at, at, ", " + pair}
	}
	before := text[:t.keys[key].Offset]
	indent := before[bytes.LastIndexByte(before, '\n')+1:]
	lineEnd := "\n"
	if bytes.Contains(text, []byte("\r\n")) {
		lineEnd = "\r\n"
	}
	rest, _, _ := bytes.Cut(text[at:], []byte("\n"))
	at += len(bytes.TrimSuffix(rest, []byte("\r")))
	return change{at, at, lineEnd + string(indent) + pair}
}

// locator finds the tables of a file that has been parsed once.
type locator struct{ claims, definitions []*table }

func (l *locator) read(text []byte) {
	var parser unstable.Parser
	parser.Reset(text)
	for within := ""; parser.NextExpression(); {
		if node := parser.Expression(); node.Kind == unstable.KeyValue {
			l.pair(within, node)
		} else {
			within = pathOf("", node)
			l.begin(within, false)
		}
	}
}

const claimPath, stepPath, definitionPath = "/claim", "/claim/step", "/definition"

func isTable(path string) bool {
	return path == claimPath || path == stepPath || path == definitionPath
}

func pathOf(within string, node *unstable.Node) string {
	for parts := node.Key(); parts.Next(); {
		within += "/" + strings.ToLower(string(parts.Node().Data))
	}
	return within
}

func (l *locator) begin(path string, isInline bool) {
	t := &table{values: map[string]unstable.Range{}, keys: map[string]unstable.Range{}, isInline: isInline}
	switch path {
	case claimPath:
		l.claims = append(l.claims, t)
	case definitionPath:
		l.definitions = append(l.definitions, t)
	case stepPath:
		claim := l.current(claimPath)
		claim.steps = append(claim.steps, t)
	}
}

// current returns the latest table of a kind. Dotted keys make one without a header.
func (l *locator) current(path string) *table {
	list := &l.claims
	switch path {
	case stepPath:
		list = &l.current(claimPath).steps
	case definitionPath:
		list = &l.definitions
	}
	if len(*list) == 0 {
		l.begin(path, false)
	}
	return (*list)[len(*list)-1]
}

func (l *locator) pair(within string, node *unstable.Node) {
	path := pathOf(within, node)
	last := strings.LastIndexByte(path, '/')
	switch parent, key := path[:last], path[last+1:]; {
	case isTable(path):
		l.inline(path, node.Value())
	case isTable(parent):
		first := node.Key()
		first.Next()
		t := l.current(parent)
		t.values[key], t.keys[key] = node.Value().Raw, first.Node().Raw
	}
}

func (l *locator) inline(path string, value *unstable.Node) {
	if value.Kind == unstable.InlineTable {
		l.begin(path, true)
	}
	for children := value.Children(); children.Next(); {
		if child := children.Node(); child.Kind == unstable.KeyValue {
			l.pair(path, child)
		} else {
			l.inline(path, child)
		}
	}
}
