// Package schema checks the keys and values of a claim file before it is decoded.
//
// The decoder matches keys whatever their case, lets the last of two win, flattens a table
// into a constant, words its errors in Go types, and takes quadratic time over unknown keys.
// One pass over the parser's tokens avoids all that.
package schema

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// shape is what a key stands for.
type shape int

const (
	file shape = iota
	tables
	text
	size
	texts
	constants
	constant
	hypotheses
	definitions
)

var keys = map[string]shape{
	"name": text, "formula": text, "builtin": text, "about": text, "place": text, "expect": text, "max_n": size,
	"induction": text, "label": text, "statement_digest": text, "proof_digest": text, "definition_digests": text, "prose_digests": text,
	"constants": constants, "hypotheses": hypotheses, "without": texts, "by": texts, "weakenings": texts, "step": tables,
}

var definitionKeys = []string{"name", "formula", "about", "label", "digest"}

var wanted = map[shape]string{
	definitions: "tables, each headed [[definition]]",
	tables:      "tables, each headed [[claim]] or [[claim.step]]",
	text:        "text in quotes",
	size:        "a whole number from 2 on, without quotes",
	texts:       `a list of texts, such as ["a", "b"]`,
	constants:   `a table, such as { c = "4/3" }`,
	constant:    `a number, such as 2 or "4/3"`,
	hypotheses:  `a table that names each one, such as { large = "n > 2" }`,
}

var found = map[unstable.Kind]string{
	unstable.Array: "a list", unstable.InlineTable: "a table", unstable.Table: "a table", unstable.ArrayTable: "a list of tables", unstable.String: "text",
}

// Limits bound what a file may hold.
type Limits struct {
	// Tables counts claims and steps together, and Names the entries of one table or list.
	Tables, Names int
}

type checker struct {
	unstable.Parser
	limits Limits
	// plain is the file with its keys in lower case.
	plain               []byte
	tables, definitions int
	names               map[shape]int // of the current claim or step
}

// Check returns the file with its keys in lower case, or its first mistake.
func Check(source []byte, limits Limits) (plain []byte, err error) {
	c := &checker{limits: limits, plain: bytes.Clone(source), names: map[shape]int{}}
	c.Reset(source)
	for within := file; c.NextExpression(); {
		if node := c.Expression(); node.Kind == unstable.KeyValue {
			err = c.keyValue(within, node)
		} else {
			within, err = c.header(node)
		}
		if err != nil {
			return nil, err
		}
	}
	if syntax, ok := errors.AsType[*unstable.ParserError](c.Error()); ok {
		return nil, c.explain(syntax)
	}
	return c.plain, c.Error()
}

func (c *checker) failAt(key *unstable.Node, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", c.Shape(key.Raw).Start.Line, fmt.Errorf(format, args...))
}

func (c *checker) mismatch(key *unstable.Node, want shape, got string) error {
	return c.failAt(key, "%.40s takes %s, not %s", key.Data, wanted[want], got)
}

// follow returns what the dotted key of a node stands for, and its last part.
func (c *checker) follow(within shape, node *unstable.Node) (s shape, last *unstable.Node, err error) {
	s = within
	for parts := node.Key(); parts.Next() && err == nil; last = parts.Node() {
		switch key := parts.Node(); s {
		case file, tables, definitions:
			s, err = c.known(s, key)
		case constants, hypotheses:
			if c.names[s]++; c.names[s] > c.limits.Names {
				err = c.failAt(key, "a claim or a step may have %d constants and %[1]d hypotheses", c.limits.Names)
			}
			s = map[shape]shape{constants: constant, hypotheses: text}[s]
		default:
			err = c.failAt(last, "%.40s takes %s, so it has no part %.40s; a name with a dot needs quotes", last.Data, wanted[s], key.Data)
		}
	}
	return s, last, err
}

// known returns the shape of a key of the file or of a claim, and puts it in lower case.
func (c *checker) known(within shape, key *unstable.Node) (shape, error) {
	name := strings.ToLower(string(key.Data))
	s, ofClaim := keys[name]
	at := bytes.Index(c.Raw(key.Raw), key.Data)
	switch {
	case within == file && name == "step":
		return s, c.failAt(key, "a step is headed [[claim.step]], and follows its claim")
	case within == file && ofClaim:
		return s, c.failAt(key, "%s belongs to a claim, so the line [[claim]] must come before it", name)
	case within == file && name == "definition":
		s = definitions
	case within == file && name != "claim":
		return s, c.failAt(key, "%w", lemma.Unknown("key", fmt.Sprintf("%.40s", key.Data), []string{"claim", "definition"}))
	case within == definitions && !slices.Contains(definitionKeys, name):
		return s, c.failAt(key, "%w", lemma.Unknown("key of a definition", fmt.Sprintf("%.40s", key.Data), definitionKeys))
	case within == file:
		s = tables
	case within == definitions:
		s = text
	case !ofClaim:
		return s, c.failAt(key, "%w", lemma.Unknown("key", fmt.Sprintf("%.40s", key.Data), slices.Collect(maps.Keys(keys))))
	}
	if name != string(key.Data) {
		if at < 0 || len(name) != len(key.Data) {
			return s, c.failAt(key, "write this key as %s", name)
		}
		copy(c.plain[int(key.Raw.Offset)+at:], name)
	}
	return s, nil
}

func (c *checker) header(node *unstable.Node) (shape, error) {
	s, key, err := c.follow(file, node)
	switch {
	case err != nil:
		return s, err
	case s == tables:
		return s, c.beginTable(key)
	case s == definitions && node.Kind == unstable.ArrayTable:
		return s, c.beginDefinition(key)
	case node.Kind == unstable.Table && (s == constants || s == hypotheses):
		return s, nil
	}
	return s, c.mismatch(key, s, found[node.Kind])
}

func (c *checker) beginTable(key *unstable.Node) error {
	clear(c.names)
	if c.tables++; c.tables > c.limits.Tables {
		return c.failAt(key, "a file may have %d claims and steps together", c.limits.Tables)
	}
	return nil
}

func (c *checker) beginDefinition(key *unstable.Node) error {
	if c.definitions++; c.definitions > c.limits.Names {
		return c.failAt(key, "a file may have %d definitions", c.limits.Names)
	}
	return nil
}

func (c *checker) keyValue(within shape, node *unstable.Node) error {
	s, key, err := c.follow(within, node)
	if err != nil {
		return err
	}
	return c.value(s, key, node.Value())
}

func (c *checker) value(s shape, key, v *unstable.Node) error {
	switch kind := v.Kind; {
	case kind == unstable.String && (s == text || s == constant):
		return c.noLaTeX(key, c.Raw(v.Raw))
	case s == constant && (kind == unstable.Integer || kind == unstable.Float):
		return nil
	case s == size && kind == unstable.Integer:
		if n, err := strconv.ParseInt(string(v.Data), 0, 64); err == nil && n >= 2 {
			return nil
		}
	case kind == unstable.Array && (s == texts || s == tables || s == definitions):
		return c.list(s, key, v)
	case kind == unstable.InlineTable && (s == tables || s == constants || s == hypotheses):
		return c.table(s, key, v)
	}
	if words, known := found[v.Kind]; known {
		return c.mismatch(key, s, words)
	}
	return c.mismatch(key, s, fmt.Sprintf("%.40s", v.Data))
}

func (c *checker) list(s shape, key, v *unstable.Node) (err error) {
	for items, count := v.Children(), 1; items.Next() && err == nil; count++ {
		switch item := items.Node(); {
		case s != texts && item.Kind == unstable.InlineTable:
			err = c.table(s, key, item)
		case s != texts || item.Kind != unstable.String:
			err = c.mismatch(key, s, "a list of other things")
		case count > c.limits.Names:
			err = c.failAt(key, "%s may list %d", key.Data, c.limits.Names)
		default:
			err = c.value(text, key, item)
		}
	}
	return err
}

func (c *checker) table(s shape, key, v *unstable.Node) (err error) {
	if s == tables {
		err = c.beginTable(key)
	}
	if s == definitions {
		err = c.beginDefinition(key)
	}
	for pairs := v.Children(); pairs.Next() && err == nil; {
		err = c.keyValue(s, pairs.Node())
	}
	return err
}
