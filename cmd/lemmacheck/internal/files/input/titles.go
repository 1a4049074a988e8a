package input

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
)

const maxTitle = 1000 // bytes in a line

var (
	word = regexp.MustCompile(`[^\s,;|"']+`)
	// A value, or what stands for a missing one.
	valueStart = regexp.MustCompile(`(?i)^(?:[\pN\[(+#?-]|\{[^"]|\.\d|(?:n/?a|nan|null|none|missing|inf(?:inity)?)$)`)
	// The words before the values of a line, as in "map: 1 -> 2".
	label  = regexp.MustCompile(`^[\s>]*(\pL[\pL\w .()\[\]]*?)\s*(?::=|<-|=|:)`)
	arrows = regexp.MustCompile(`\|?-+>|=>|→|↦`)
)

// blankTitles removes the lines of words above the values. It returns where the
// values begin, and the last title, which may be a header.
func (r *reader) blankTitles() (start int, header string) {
	for line := range bytes.Lines(r.text) {
		switch {
		case len(bytes.TrimSpace(line)) == 0:
		case r.isTitle(start, line, header):
			header = strings.TrimRight(string(line), "\n")
			r.skipTitle(start, line)
		default:
			return start, header
		}
		start += len(line)
	}
	return start, header
}

func (r *reader) skipTitle(start int, line []byte) {
	words := word.FindAllString(string(line), -1)
	if hexDigits.MatchString(strings.Join(words, "")) {
		r.clues.hexTitle = strings.Join(words, " ")
	}
	if len(slices.DeleteFunc(words, func(w string) bool { return !r.isNumber(w) })) > 1 {
		r.clues.numberedTitle = string(bytes.TrimSpace(line))
	}
	if len(r.notes) < maxNotes {
		r.note("line %d is read as a title or header", r.lineAt(start))
	}
	blank(line)
}

// isTitle reports whether a line holds no values. A spoilt first row must not
// pass for a title, or every value would shift.
func (r *reader) isTitle(start int, line []byte, above string) bool {
	if len(line) > maxTitle || equation.Match(line) || r.listStart(start) >= 0 || r.labelEnd(line) > 0 {
		return false
	}
	if _, ok := r.labelledLines(start); ok {
		return false
	}
	words := word.FindAllString(string(line), -1)
	numbers := 0
	for _, w := range words {
		if r.isNumber(w) {
			numbers++
		}
	}
	switch {
	case len(words) == 0:
		return true
	case valueStart.MatchString(words[0]), 2*numbers > len(words):
		return false
	case numbers > 0 && above != "":
		return len(words) > 2 && !namesBoth(cellsOf(above))
	}
	return numbers == 0 || len(words) > 2 || !strings.ContainsAny(string(line), ",;\t")
}

// labelEnd returns where the label of a line of values ends, or 0.
func (r *reader) labelEnd(line []byte) int {
	m := label.FindSubmatchIndex(line)
	if m == nil {
		return 0
	}
	values := word.FindAllString(arrows.ReplaceAllString(string(line[m[1]:]), " "), -1)
	if len(line) == lookahead && len(values) > 0 {
		values = values[:len(values)-1] // it may be cut
	}
	// "n = 5" is a title, and "f = 5" is not.
	enough := len(values) > 1 || len(values) == 1 && isImageName(string(line[m[2]:m[3]]))
	if !enough || !r.allNumbers(values) {
		return 0
	}
	return m[1]
}

func (r *reader) allNumbers(fields []string) bool {
	return !slices.ContainsFunc(fields, func(f string) bool { return !r.isNumber(f) })
}

func (r *reader) blankLabel(start int) {
	line := firstLine(head(r.text[start:]))
	blank(line[:r.labelEnd(line)])
}
