package input

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// reader turns cleaned text into numbers, grouped in rows and joined by arrows.
type reader struct {
	text  []byte
	notes []string

	values  []uint64
	offsets []uint32 // of each value in text
	rowEnds []uint32 // a row is a line, or the inside of a bracket
	arrows  []uint32 // the value that each arrow leads to
	// bracketed is set if any bracket was seen.
	bracketed bool
}

func (r *reader) lineAt(offset int) int { return 1 + bytes.Count(r.text[:offset], []byte("\n")) }

func (r *reader) errorAt(offset int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", r.lineAt(offset), fmt.Errorf(format, args...))
}

// errorOf reports a problem with the i-th value.
func (r *reader) errorOf(i int, format string, args ...any) error {
	return r.errorAt(int(r.offsets[i]), format, args...)
}

func (r *reader) note(format string, args ...any) {
	if len(r.notes) < 8 {
		r.notes = append(r.notes, fmt.Sprintf(format, args...))
	}
}

func (r *reader) endRow() {
	if count := uint32(len(r.values)); count > 0 && (len(r.rowEnds) == 0 || r.rowEnds[len(r.rowEnds)-1] < count) {
		r.rowEnds = append(r.rowEnds, count)
	}
}

var arrowSpellings = []string{"|->", "->", "=>", "→", "↦", ":"}

const (
	openers, closers = "[({", "])}"
	fieldEnds        = " \t\n,;|\"'[](){}:=<>"
)

var endsField = func() (table [256]bool) {
	for _, c := range []byte(fieldEnds) {
		table[c] = true
	}
	return table
}()

func (r *reader) scan() error {
	text := r.text
	// Growing these by appending would leave several times their size as garbage.
	runs := min(digitRuns(text), 2*MaxEntries)
	r.values, r.offsets = make([]uint64, 0, runs), make([]uint32, 0, runs)
	var open []int // offsets of the brackets not yet closed
	// Since the last value: the commas and semicolons, and whether its row goes on.
	separators, inRow := 0, false
	for i := 0; i < len(text); {
		c := text[i]
		if c < '0' || c > '9' {
			if length := arrowAt(text[i:]); length > 0 {
				if !inRow || separators > 0 || len(r.arrows) > 0 && int(r.arrows[len(r.arrows)-1]) == len(r.values) {
					return r.errorAt(i, "the arrow has no vertex before it")
				}
				r.arrows, i = append(r.arrows, uint32(len(r.values))), i+length
				continue
			}
			if space, size := utf8.DecodeRune(text[i:]); c != '\n' && (unicode.IsSpace(space) || unicode.Is(unicode.Cf, space) || strings.ContainsRune("|<>“”‘’", space)) {
				i += size
				continue
			}
		}
		switch {
		case c == ',' || c == ';':
			separators++
		case c == '\n':
			if len(open) == 0 {
				r.endRow()
				inRow = false
			}
		case strings.IndexByte(openers, c) >= 0:
			r.endRow()
			open, r.bracketed, inRow = append(open, i), true, false
		case strings.IndexByte(closers, c) >= 0:
			if len(open) == 0 || text[open[len(open)-1]] != openers[strings.IndexByte(closers, c)] {
				return r.errorAt(i, "%c closes no bracket", c)
			}
			r.endRow()
			open, inRow = open[:len(open)-1], false
		default:
			if inRow && separators > 1 {
				return r.errorAt(i, "a value is missing between two separators")
			}
			end, err := r.scanValue(i)
			if err != nil {
				return err
			}
			i, separators, inRow = end-1, 0, true
		}
		i++
	}
	if len(open) > 0 {
		return r.errorAt(open[len(open)-1], "the bracket is never closed")
	}
	r.endRow()
	return nil
}

func digitRuns(text []byte) (runs int) {
	inRun := false
	for _, c := range text {
		digit := '0' <= c && c <= '9'
		if digit && !inRun {
			runs++
		}
		inRun = digit
	}
	return runs
}

func arrowAt(text []byte) int {
	if c := text[0]; c == ' ' || c == ',' || c == '\n' {
		return 0
	}
	for _, arrow := range arrowSpellings {
		if bytes.HasPrefix(text, []byte(arrow)) {
			return len(arrow)
		}
	}
	return 0
}

// scanValue reads the value at start, and returns where it ends.
func (r *reader) scanValue(start int) (end int, err error) {
	text := r.text
	if len(r.values) == 2*MaxEntries {
		return 0, errTooMany
	}
	var field []byte
	if quote := text[start]; quote == '"' || quote == '\'' {
		length := bytes.IndexByte(text[start+1:], quote)
		if length < 0 {
			return 0, r.errorAt(start, "the quote is never closed")
		}
		if field, end = bytes.TrimSpace(text[start+1:start+1+length]), start+length+2; len(field) == 0 && r.restIsEmpty(end) {
			return end, nil
		}
	} else {
		for end = start + 1; end < len(text) && !endsField[text[end]] && text[end] != '-' && (text[end] < utf8.RuneSelf || text[start] >= 'A'); {
			end++
		}
		field = text[start:end]
	}
	value, err := parseNumber(field)
	if err != nil {
		return 0, r.errorAt(start, "%w", err)
	}
	r.values, r.offsets = append(r.values, value), append(r.offsets, uint32(start))
	return end, nil
}

// restIsEmpty reports whether only empty cells remain in the line.
func (r *reader) restIsEmpty(from int) bool {
	line, _, _ := bytes.Cut(r.text[from:min(from+maxTitle, len(r.text))], []byte("\n"))
	return len(bytes.Trim(line, "\"',; \t")) == 0
}

var scientific = regexp.MustCompile(`^(\d)\.?(\d*)[eE]\+?(\d\d?)$`)

// withoutExponent rewrites a whole number such as NumPy's 1.20e+01. It leaves
// 1.2E+07 alone, since a spreadsheet may have rounded one that large.
func withoutExponent(field []byte) []byte {
	m := scientific.FindSubmatch(field)
	if m == nil {
		return field
	}
	places, _ := strconv.Atoi(string(m[3])) // two digits at most
	fraction := m[2]
	if places < 5 {
		fraction = slices.Concat(fraction, []byte("0000"))
	}
	if places > len(fraction) || len(bytes.Trim(fraction[places:], "0")) > 0 {
		return field
	}
	return slices.Concat(m[1], fraction[:places])
}

func parseNumber(field []byte) (uint64, error) {
	digits, radix := bytes.TrimPrefix(field, []byte("+")), 10
	if len(digits) > 2 && digits[0] == '0' && digits[1]|0x20 == 'x' {
		digits, radix = digits[2:], 16
	} else if whole, fraction, ok := bytes.Cut(digits, []byte(".")); ok && len(fraction) != 3 && len(bytes.Trim(fraction, "0")) == 0 {
		digits = whole // 2.0 is 2, but 2.000 might be two thousand
	}
	if radix == 10 && len(digits) > 2 && (digits[1] == '.' || digits[1]|0x20 == 'e') {
		digits = withoutExponent(digits)
	}
	value, err := strconv.ParseUint(string(digits), radix, 63)
	switch {
	case err == nil:
		return value, nil
	case errors.Is(err, strconv.ErrRange) || bytes.HasPrefix(field, []byte("-")) && len(field) > 1:
		return 0, fmt.Errorf("the value %.40s is out of range", field)
	}
	return 0, fmt.Errorf("%.40q is not a whole number", field)
}
