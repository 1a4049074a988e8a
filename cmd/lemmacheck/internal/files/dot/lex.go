package dot

import (
	"bytes"
	"fmt"
	"unicode/utf8"
)

// id is a name or a value, without its quotes.
type id struct {
	text   []byte
	offset int // in the source
}

type kind int

const (
	end kind = iota
	plainID
	quotedID
	mark // a bracket, a separator or an edge
)

type token struct {
	kind kind
	id
}

// is reports whether t is the given mark, or the keyword in any case.
func (t token) is(word string) bool {
	return t.kind != quotedID && len(t.text) == len(word) && bytes.EqualFold(t.text, []byte(word))
}

func (t token) isID() bool {
	for _, keyword := range []string{"strict", "graph", "digraph", "subgraph", "node", "edge"} {
		if t.is(keyword) {
			return false
		}
	}
	return t.kind == plainID || t.kind == quotedID
}

// failure is a panic that ends the reading.
type failure struct{ error }

type lexer struct {
	source []byte
	at     int
}

func (l *lexer) fail(offset int, format string, args ...any) {
	line := 1 + bytes.Count(l.source[:offset], []byte("\n"))
	panic(failure{fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))})
}

func (l *lexer) startsWith(text string) bool { return bytes.HasPrefix(l.source[l.at:], []byte(text)) }

// skipBlanks also skips comments, and the fence and the % lines around a pasted graph.
func (l *lexer) skipBlanks() {
	for l.at < len(l.source) {
		switch c := l.source[l.at]; {
		case c <= ' ':
			l.at++
		case c == '#', c == '%', c == '`', l.startsWith("//"):
			line, _, _ := bytes.Cut(l.source[l.at:], []byte("\n"))
			l.at += len(line)
		case l.startsWith("/*"):
			body, _, closed := bytes.Cut(l.source[l.at+len("/*"):], []byte("*/"))
			if !closed {
				l.fail(l.at, "the comment is never closed")
			}
			l.at += len("/*") + len(body) + len("*/")
		default:
			return
		}
	}
}

func inName(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' || c == '.' || c >= utf8.RuneSelf
}

func (l *lexer) next() token {
	l.skipBlanks()
	start, k := l.at, mark
	if start == len(l.source) {
		return token{end, id{offset: start}}
	}
	switch c := l.source[start]; {
	case c == '"' || c == '<':
		return token{quotedID, id{l.joined(), start}}
	case l.startsWith("->") || l.startsWith("--"):
		l.at += len("->")
	case inName(c) || c == '-':
		k = plainID
		for l.at++; l.at < len(l.source) && inName(l.source[l.at]); {
			l.at++
		}
	default:
		l.at++
	}
	return token{k, id{l.source[start:l.at], start}}
}

// joined reads strings with + between them.
func (l *lexer) joined() []byte {
	text := l.quoted()
	for l.skipBlanks(); l.startsWith("+"); l.skipBlanks() {
		l.at++
		if l.skipBlanks(); !l.startsWith(`"`) && !l.startsWith("<") {
			l.fail(l.at, "this is not valid DOT: + joins two strings in quotes")
		}
		text = append(text, l.quoted()...)
	}
	return text
}

// quoted reads a string in quotes, or HTML in angle brackets. Appending to the result
// leaves the source as it is.
func (l *lexer) quoted() []byte {
	start, isHTML, depth := l.at, l.source[l.at] == '<', 1
	for l.at++; depth > 0; l.at++ {
		if l.at >= len(l.source) {
			l.fail(start, "the string is never closed")
		}
		switch c := l.source[l.at]; {
		case isHTML && c == '<':
			depth++
		case isHTML && c == '>', !isHTML && c == '"':
			depth--
		case !isHTML && c == '\\':
			l.at++
		}
	}
	text := l.source[start+1 : l.at-1 : l.at-1]
	if continued := []byte("\\\n"); !isHTML && bytes.Contains(text, continued) {
		return bytes.ReplaceAll(text, continued, nil)
	}
	return text
}
