package latex

import (
	"fmt"
	"slices"
)

// maxTokens bounds all that is read, with each expansion and each file as often as it is put in.
const maxTokens = 1 << 23

// refusal ends the reading.
type refusal struct{ error }

func refuse(at Position, format string, args ...any) {
	panic(refusal{fmt.Errorf("%s: %w", at, fmt.Errorf(format, args...))})
}

// stream is the tokens that are still to come.
type stream struct {
	// files are those being read, the outermost first.
	files []*file
	// pending come before the rest of the innermost file, the last one first.
	pending []token
	spent   int
}

// file is one that is being read, with what was pending when it was put in.
type file struct {
	scanner
	identity  string
	isPackage bool
	after     []token
}

func (s *stream) spend(at Position, tokens int) {
	if s.spent += tokens; s.spent > maxTokens {
		refuse(at, "with its macros and files put in, the paper is past the limit of %d characters and commands", maxTokens)
	}
}

func (s *stream) next() token {
	for len(s.pending) == 0 {
		if len(s.files) == 0 {
			return token{}
		}
		innermost := s.files[len(s.files)-1]
		if t := innermost.next(); t.text != "" {
			s.spend(t.at, 1)
			return t
		}
		s.files, s.pending = s.files[:len(s.files)-1], innermost.after
	}
	t := s.pending[len(s.pending)-1]
	s.pending = s.pending[:len(s.pending)-1]
	s.spend(t.at, 1)
	return t
}

// unread puts tokens before the rest.
func (s *stream) unread(tokens ...token) {
	for _, t := range slices.Backward(tokens) {
		if t.text != "" {
			s.pending = append(s.pending, t)
		}
	}
}

func (s *stream) nextVisible() token {
	t := s.next()
	for t.text == space {
		t = s.next()
	}
	return t
}

func (s *stream) peek() token {
	t := s.nextVisible()
	s.unread(t)
	return t
}

func (s *stream) accept(text string) bool {
	if s.peek().text != text {
		return false
	}
	s.next()
	return true
}

// argument reads a group without its braces, or one token. It is empty at the end of a group.
func (s *stream) argument() []token {
	switch t := s.nextVisible(); t.text {
	case "{":
		return s.upTo("}", t)
	case "}", "":
		s.unread(t)
		return nil
	default:
		return []token{t}
	}
}

// option reads an argument in square brackets, if one comes next.
func (s *stream) option() (tokens []token, given bool) {
	if s.peek().text != "[" {
		return nil, false
	}
	return s.upTo("]", s.next()), true
}

// upTo reads as far as the token that closes a bracket, past any groups.
func (s *stream) upTo(closing string, opening token) (tokens []token) {
	for depth := 0; ; {
		t := s.next()
		switch {
		case t.text == closing && depth == 0:
			return tokens
		case t.text == "":
			refuse(opening.at, "this %s is never closed", opening.text)
		case t.text == "{":
			depth++
		case t.text == "}":
			depth--
		}
		tokens = append(tokens, t)
	}
}
