package input

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A gap is the set of marks between two values. Spaces leave none.
type gap uint8

const (
	comma gap = 1 << iota
	semicolon
	lineBreak // outside all brackets
	wrap      // a line break inside brackets
	bracket
	arrow
)

// hasGap reports whether one of the marks stands between two values.
func (r *reader) hasGap(marks gap) bool {
	return slices.ContainsFunc(r.gaps[1:], func(g gap) bool { return g&marks != 0 })
}

const (
	openers, closers = "[({", "])}"
	fieldEnds        = " \t\n,;|\"'[](){}:=<>"
	maxNesting       = 100
)

var (
	arrowSpellings = []string{"|->", "|-->", "-->", "->", "=>", "→", "↦", `\[DirectedEdge]`, ":"}
	continuation   = regexp.MustCompile(`^(?:\.\.\.|\\)[ \t]*\n`) // MATLAB's, or a backslash
	endsField      = func() (table [256]bool) {
		for _, c := range []byte(fieldEnds) {
			table[c] = true
		}
		return table
	}()
)

// A scanner turns text into values and the gaps between them.
type scanner struct {
	*reader
	open []int // offsets of the brackets not yet closed
	// Since the last value:
	gap        gap
	separators int
}

func (r *reader) scan() error {
	// Growing these by appending would leave several times their size as garbage.
	runs := min(digitRuns(r.text), 2*MaxEntries)
	r.values, r.offsets, r.gaps = make([]uint64, 0, runs), make([]uint32, 0, runs), make([]gap, 0, runs)
	s := scanner{reader: r, gap: lineBreak}
	for i := 0; i < len(r.text); {
		next, err := s.step(i)
		if err != nil {
			return err
		}
		i = next
	}
	if len(s.open) > 0 {
		return r.errorAt(s.open[len(s.open)-1], "the bracket is never closed")
	}
	return s.mark(len(r.text), lineBreak)
}

func digitRuns(text []byte) (runs int) {
	inRun := false
	for _, c := range text {
		digit := isDigit(c)
		if digit && !inRun {
			runs++
		}
		inRun = digit
	}
	return runs
}

// step reads the value or mark at i, and returns where it ends.
func (s *scanner) step(i int) (next int, err error) {
	switch c := s.text[i]; {
	case isDigit(c):
		return s.value(i)
	case c == ' ':
		return i + 1, nil
	case c == ',':
		s.separators++
		return i + 1, s.mark(i, comma)
	case c == ';':
		s.separators++
		return i + 1, s.mark(i, semicolon)
	case c == '\n' && len(s.open) == 0:
		return i + 1, s.mark(i, lineBreak)
	case c == '\n':
		s.gap |= wrap
		return i + 1, nil
	case strings.IndexByte(openers, c) >= 0:
		if s.open, s.gap = append(s.open, i), s.gap|bracket; len(s.open) > maxNesting {
			return 0, s.errorAt(i, "brackets are nested past the limit of %d", maxNesting)
		}
		return i + 1, nil
	case strings.IndexByte(closers, c) >= 0:
		if s.innermost() != openers[strings.IndexByte(closers, c)] {
			return 0, s.errorAt(i, "%c closes no bracket", c)
		}
		s.open = s.open[:len(s.open)-1]
		return i + 1, s.mark(i, bracket)
	}
	return s.rareStep(i)
}

func (s *scanner) rareStep(i int) (next int, err error) {
	rest := s.text[i:]
	for _, spelling := range arrowSpellings {
		if bytes.HasPrefix(rest, []byte(spelling)) {
			return i + len(spelling), s.arrow(i)
		}
	}
	if bytes.HasPrefix(rest, []byte("<-")) {
		return 0, s.errorAt(i, "an arrow must lead from x to f(x), left to right")
	}
	if c, size := utf8.DecodeRune(rest); unicode.IsSpace(c) || unicode.Is(unicode.Cf, c) || strings.ContainsRune("|<>“”‘’", c) {
		return i + size, nil
	}
	if rest[0] == '\\' || rest[0] == '.' && len(s.open) > 0 && s.gap&wrap == 0 {
		if mark := continuation.Find(head(rest)); mark != nil {
			return i + len(mark), nil
		}
	}
	return s.value(i)
}

func (s *scanner) innermost() byte {
	if len(s.open) == 0 {
		return 0
	}
	return s.text[s.open[len(s.open)-1]]
}

// mark adds a mark that may not come between an arrow and its vertex.
func (s *scanner) mark(i int, g gap) error {
	if s.gap&arrow != 0 {
		return s.errorAt(i, "the arrow has no vertex after it")
	}
	s.gap |= g
	return nil
}

func (s *scanner) arrow(i int) error {
	if s.gap&^wrap != 0 {
		return s.errorAt(i, "the arrow has no vertex before it")
	}
	if s.text[i] == ':' && s.innermost() == '(' {
		return s.errorAt(i, "a range such as 1:3 is not read; write its values out")
	}
	s.gap |= arrow
	return nil
}

func (s *scanner) value(start int) (end int, err error) {
	if len(s.values) == 2*MaxEntries {
		return 0, errTooMany
	}
	if s.separators > 1 && s.gap&(lineBreak|bracket) == 0 {
		return 0, s.errorAt(start, "a value is missing between two separators")
	}
	value, end, plain := s.plainDecimal(start)
	if !plain {
		var field []byte
		if field, end, err = s.field(start); err != nil || field == nil {
			return end, err
		}
		if value, err = s.parseValue(field); err != nil && len(s.open) > 0 {
			if bare := typeSuffix.ReplaceAll(field, nil); s.isNumber(string(bare)) {
				value, err = parseNumber(bare, s.Radix)
			}
		}
		if err != nil {
			return 0, s.errorAt(start, "%w", err)
		}
	}
	if len(s.values) == 0 {
		s.clues.bracketed = len(s.open) > 0
	}
	s.values, s.offsets, s.gaps = append(s.values, value), append(s.offsets, uint32(start)), append(s.gaps, s.gap)
	s.gap, s.separators = 0, 0
	return end, nil
}

// plainDecimal reads the values that long tables are made of.
func (s *scanner) plainDecimal(start int) (value uint64, end int, ok bool) {
	const maxDigits = 18
	for end = start; end < len(s.text) && isDigit(s.text[end]); end++ {
		value = Decimal*value + uint64(s.text[end]-'0')
	}
	ended := end == len(s.text) || endsField[s.text[end]]
	return value, end, ended && start < end && end-start <= maxDigits && s.Radix != Hexadecimal
}

// field returns the text of a value, or nil for an empty cell at the end of a row.
func (s *scanner) field(start int) (field []byte, end int, err error) {
	text := s.text
	if quote := text[start]; quote == '"' || quote == '\'' {
		length := bytes.IndexByte(text[start+1:], quote)
		if length < 0 {
			return nil, 0, s.errorAt(start, "the quote is never closed")
		}
		end = start + length + 2
		if field = bytes.TrimSpace(text[start+1 : end-1]); len(field) > 0 {
			return field, end, nil
		}
		if len(bytes.Trim(firstLine(head(text[end:])), "\"',; \t")) > 0 {
			return nil, 0, s.errorAt(start, "a value is missing between two quotes")
		}
		return nil, end, nil
	}
	isWord := text[start] >= 'A'
	for end = start + 1; end < len(text); end++ {
		if c := text[end]; endsField[c] || c == '-' || c >= utf8.RuneSelf && !isWord {
			break
		}
	}
	return text[start:end], end, nil
}
