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

// refusalOf returns the refusal that ends some reading, if one does.
func refusalOf(read func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			err = cause.error
		default:
			panic(cause)
		}
	}()
	read()
	return nil
}

// stream is the tokens that are still to come.
type stream struct {
	// files are those being read, the outermost first.
	files []*file
	// pending come before the rest of the innermost file, the last one first.
	pending []token
	spent   int
	// floor is how many of the files are out of reach, as a package is read by itself.
	floor int
	// taken has what was read within [stream.ahead].
	taken []token
	// depth counts the arguments that are being read, and lookahead the calls of [stream.ahead].
	depth, lookahead int
	// asReleased is set for the reading of release 0.3.
	asReleased bool

	// source has each token of the files, and consumed is the end of the latest that was read.
	source   transcript
	runs     []run
	consumed int
}

// run is where the source goes on with another file.
type run struct {
	offset int
	file   string
}

// file is one that is being read, with what was pending when it was put in.
type file struct {
	scanner
	identity string
	after    []token
	// imports are the folders that \import and the like have added to the search, the latest first.
	imports []string
}

func (s *stream) spend(at Position, tokens int) {
	if s.spent += tokens; s.spent > maxTokens {
		refuse(at, "with its macros and files put in, the paper is past the limit of %d characters and commands", maxTokens)
	}
}

func (s *stream) next() token {
	t := s.fetch()
	s.spend(t.at, 1)
	if t.from == nil && t.offset > 0 && t.text != space {
		s.consumed = t.offset + len(t.text) + 1
	}
	if s.lookahead > 0 && t.text != "" {
		s.taken = append(s.taken, t)
	}
	return t
}

func (s *stream) fetch() token {
	for len(s.pending) == 0 {
		if len(s.files) <= s.floor {
			return token{}
		}
		innermost := s.files[len(s.files)-1]
		if t := innermost.next(s.depth == 0 || s.asReleased); t.text != "" {
			return s.logged(t)
		}
		s.files, s.pending = s.files[:len(s.files)-1], innermost.after
	}
	t := s.pending[len(s.pending)-1]
	s.pending = s.pending[:len(s.pending)-1]
	return t
}

// logged adds a token to the source.
func (s *stream) logged(t token) token {
	if n := len(s.runs); n == 0 || s.runs[n-1].file != t.at.File {
		s.runs = append(s.runs, run{len(s.source), t.at.File})
	}
	t.offset = len(s.source)
	s.source.add(t.text)
	return t
}

// forget takes back the source since a token, as what is commented out is no part of it.
func (s *stream) forget(since token) {
	if since.from == nil && len(s.pending) == 0 && s.consumed == len(s.source) && s.runs[len(s.runs)-1].offset <= since.offset {
		s.source, s.consumed = s.source[:since.offset], since.offset
	}
}

// unread puts tokens before the rest.
func (s *stream) unread(tokens ...token) {
	for _, t := range slices.Backward(tokens) {
		if t.text == "" {
			continue
		}
		if s.pending = append(s.pending, t); s.lookahead > 0 {
			s.taken = s.taken[:len(s.taken)-1]
		}
	}
}

// ahead puts back all that a function reads, and returns how many tokens those are. It is no
// fault if they are not what the function expects.
func (s *stream) ahead(look func()) int {
	start, consumed := len(s.taken), s.consumed
	s.lookahead++
	_ = refusalOf(look) // the reading proper meets it again, if it is one
	s.lookahead--
	taken := s.taken[start:]
	for _, t := range slices.Backward(taken) {
		s.pending = append(s.pending, t)
	}
	s.taken, s.consumed = s.taken[:start], consumed
	return len(taken)
}

func (s *stream) nextVisible() token {
	t := s.next()
	for t.text == space {
		t = s.next()
	}
	return t
}

func (s *stream) peek() token {
	consumed := s.consumed
	t := s.nextVisible()
	s.unread(t)
	s.consumed = consumed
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
	s.depth++
	defer func() { s.depth-- }()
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

// groups reads all the arguments in brackets or braces that come next, and keeps the brackets.
func (s *stream) groups() (tokens []token) {
	for {
		closing := map[string]string{"{": "}", "[": "]"}[s.peek().text]
		if closing == "" {
			return tokens
		}
		opening := s.next()
		tokens = append(append(append(tokens, opening), s.upTo(closing, opening)...), token{text: closing})
	}
}

// skip passes over the tokens that [stream.ahead] has counted.
func (s *stream) skip(tokens int) {
	for range tokens {
		s.next()
	}
}
