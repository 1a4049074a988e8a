package latex

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Position is a line of a file.
type Position struct {
	File string
	Line int
}

func (p Position) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// token is a command with its backslash, a character, or verbatim text. Any white space is
// one space.
type token struct {
	text string // empty at the end
	at   Position
	// offset is where the source has it, or the macro that it comes from.
	offset int
	// from is the expansion whose body it comes from, if any.
	from *expansion
	// builtIn is set if it means LaTeX's command, whatever the paper has since defined.
	builtIn bool
}

const space = " "

func (t token) isCommand() bool { return len(t.text) > 1 && t.text[0] == '\\' }

// spell joins tokens into a name, such as that of a file or a label.
func spell(tokens []token) string {
	var b strings.Builder
	for _, t := range tokens {
		b.WriteString(t.text)
	}
	return strings.Join(strings.Fields(b.String()), space)
}

// scanner cuts one file into tokens, and drops its comments.
type scanner struct {
	rest string
	at   Position
}

var (
	controlWord = regexp.MustCompile(`^\\[A-Za-z@]+`)
	// address is an argument in which % starts no comment.
	address       = regexp.MustCompile(`^\\(?:url|href)\{[^{}\n]*\}`)
	verbatimBegin = regexp.MustCompile(`^\\begin\s*\{(comment|[vV]erbatim\*?|lstlisting|minted|filecontents\*?)\}`)
)

func (s *scanner) take(size int) string {
	text := s.rest[:size]
	s.rest = s.rest[size:]
	s.at.Line += strings.Count(text, "\n")
	return text
}

func (s *scanner) skipSpace() {
	s.take(len(s.rest) - len(strings.TrimLeftFunc(s.rest, unicode.IsSpace)))
}

// next is told whether verbatim text may begin, which it cannot in an argument or a definition.
func (s *scanner) next(mayBeVerbatim bool) token {
	for strings.HasPrefix(s.rest, "%") {
		comment, _, _ := strings.Cut(s.rest, "\n")
		s.take(len(comment))
		s.skipSpace()
	}
	t := token{at: s.at}
	switch first, size := utf8.DecodeRuneInString(s.rest); {
	case size == 0:
	case unicode.IsSpace(first):
		s.skipSpace()
		t.text = space
	case first == '\\' && mayBeVerbatim && strings.HasPrefix(s.rest, `\begin`) && verbatimBegin.MatchString(s.rest):
		t.text = s.verbatim()
	case first == '\\':
		t.text = s.command()
	default:
		t.text = s.take(size)
	}
	return t
}

func (s *scanner) command() string {
	word := controlWord.FindString(s.rest)
	switch {
	case word == "":
		symbol, size := utf8.DecodeRuneInString(s.rest[1:])
		if text := s.take(1 + size); !unicode.IsSpace(symbol) {
			return text
		}
		return space
	case word == `\verb`:
		return s.verb()
	case address.MatchString(s.rest):
		return s.take(len(address.FindString(s.rest)))
	}
	s.take(len(word))
	s.skipSpace()
	return word
}

// verb reads \verb|…|. In a definition it has no text, and is then a command like others.
func (s *scanner) verb() string {
	word := s.take(len(`\verb`))
	const longest = 500 // bytes
	line, _, _ := strings.Cut(s.rest[:min(len(s.rest), longest)], "\n")
	text := strings.TrimPrefix(line, "*")
	if text == "" || text[0] == '}' {
		return word
	}
	end := strings.IndexByte(text[1:], text[0])
	if end < 0 {
		return word
	}
	return word + s.take(len(line)-len(text)+end+2)
}

// verbatim reads a whole environment in which commands and % mean nothing.
func (s *scanner) verbatim() string {
	name := verbatimBegin.FindStringSubmatch(s.rest)[1]
	closing := `\end{` + name + `}`
	end := strings.Index(s.rest, closing)
	if end < 0 {
		refuse(s.at, `\begin{%s} is never closed`, name)
	}
	text := s.take(end + len(closing))
	if name == "comment" {
		return space
	}
	return strings.Join(strings.Fields(text), space)
}
