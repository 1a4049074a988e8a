package input

import (
	"bytes"
	"regexp"
	"strings"
)

// listOpening matches brackets and a first value that goes on as a list does.
func listOpening(number string) *regexp.Regexp {
	const cast = `(?:np\.\w+\(|\(\w+\) ?)?`
	const goesOn = `(?:\s*(?:[,;:\])}]|[-=|]+>|→|↦|\\\[|$)|\s+(?:[+-]?NUMBER|\.\.\.))`
	return regexp.MustCompile(strings.ReplaceAll(`[\[({][\s\[({]*`+cast+`["']?[+-]?NUMBER["']?`+goesOn, "NUMBER", number))
}

var (
	decimalOpening = listOpening(`\d[\w.+]*`)
	hexOpening     = listOpening(`(?:0[xX])?[[:xdigit:]]+\b`)
	loneNumber     = regexp.MustCompile(`^[\[(]\s*\w+\s*[\])]`)
	plainWords     = regexp.MustCompile(`^[\pL\s-]+\s$`)

	// [256] in C and Go, [u8; 256] in Rust, <int, 256> in C++, "n": 256 in JSON.
	declaredSize = regexp.MustCompile(`[\[;]\s*(\d\w*)\s*\]|,\s*(\d+)\s*>|"?\bn"?\s*[:=]\s*(\d+)`)
	unknownSize  = regexp.MustCompile(`[\[;]\s*(?:[A-Za-z_]\w*|\.\.\.)?\s*\]`)
	promptNumber = regexp.MustCompile(`In ?\[\d+\]`)
	strayValue   = regexp.MustCompile(`(?:^|[^\w.])\d|[\])}]\s*,`)
	// Calls whose arguments are not the values of the function.
	notValues = regexp.MustCompile(`\b(?:Cycles|a?range|seq|rep|randint|sample)$|Permutation$`)

	// Arguments and members that leave the values as they are.
	option = regexp.MustCompile(`,\s*(?:(?:dtype|device|loops|multiedges|immutable|sparse|big_endian)\s*=\s*[\w.'"<]+|np\.\w+\s*$|"\pL\w*"\s*:\s*"[^"]*")`)
	// Types around each value: (byte) 1 in Java, np.int64(1) in NumPy.
	cast     = regexp.MustCompile(`\((?:byte|char|short|int)\)|np\.\w+\((\d+)\)`)
	closing  = regexp.MustCompile(`^[\s\])};,'.]*`)
	jsonText = regexp.MustCompile(`"[^"]*"\s*:\s*"[^"]*"`)
)

// listStart returns where a bracketed list opens in the line at start, or -1.
func (r *reader) listStart(start int) int {
	text := head(r.text[start:])
	line := firstLine(text)
	if first := word.Find(line); first != nil && isDigit(first[0]) {
		return -1
	}
	opening := decimalOpening
	if r.Radix == Hexadecimal {
		opening = hexOpening
	}
	for _, span := range opening.FindAllIndex(text, -1) {
		open := span[0]
		lone := loneNumber.Find(text[open:])
		switch {
		case open >= len(line):
			return -1
		case lone != nil && !isClosing(text[open+len(lone):]): // a size or an index
		case plainWords.Match(line[:open]) && depthAfter(line) == 0 && beginsWithDigit(text[len(line):]):
			return -1 // a title, such as "A function on {0, 1, 2}"
		default:
			return start + open
		}
	}
	return -1
}

func isClosing(text []byte) bool { return len(closing.Find(text)) == len(text) }

func beginsWithDigit(text []byte) bool {
	text = bytes.TrimSpace(text)
	return len(text) > 0 && isDigit(text[0])
}

func depthChange(c byte) int {
	switch c {
	case '[', '(', '{':
		return 1
	case ']', ')', '}':
		return -1
	}
	return 0
}

func depthAfter(text []byte) (depth int) {
	for _, c := range text {
		depth += depthChange(c)
	}
	return depth
}

// unwrap leaves only the list of a declaration, call or JSON object. Any other
// number in that code could change the function, and is refused.
func (r *reader) unwrap(start, open int) error {
	before := r.text[start:open]
	isCall := r.text[open] == '(' && beginsWithDigit(head(r.text[open+1:]))
	if name := notValues.Find(before); name != nil && (isCall || string(name) == "Cycles") {
		return r.errorAt(open, "the arguments of %s are not the values of a function; save the list of values", name)
	}
	blankAll(before, promptNumber)
	blankAll(before, jsonText)
	r.takeSize(before)
	if strayValue.Match(before) {
		return r.errorAt(start, "there are values before the list; keep only the function")
	}
	blank(before)
	blankAll(tail(r.text), option)
	r.blankCasts(open)

	end := r.listEnd(open)
	after := r.text[end:]
	if len(after) <= lookahead {
		r.takeSize(after)
	}
	if extra := end + len(closing.Find(after)); extra < len(r.text) {
		return r.errorAt(extra, "%.40q follows the list; keep only the function", firstLine(r.text[extra:]))
	}
	blank(after)
	return nil
}

func (r *reader) takeSize(code []byte) {
	var sizes [][]byte
	for _, m := range declaredSize.FindAllSubmatch(code, -1) {
		sizes = append(sizes, m[1:]...)
	}
	if sizes != nil && !unknownSize.Match(code) {
		r.clues.size = product(sizes)
	}
	blankAll(code, declaredSize)
}

func (r *reader) blankCasts(open int) {
	list := r.text[open:]
	if !bytes.Contains(list, []byte("np.")) && !cast.Match(head(list)) {
		return
	}
	for _, m := range cast.FindAllSubmatchIndex(list, -1) {
		if m[2] < 0 {
			blank(list[m[0]:m[1]])
			continue
		}
		blank(list[m[0]:m[2]])
		blank(list[m[3]:m[1]])
	}
}

// listEnd returns where the list closes, with any rows that follow it.
func (r *reader) listEnd(open int) int {
	depth := 0
	for i := open; i < len(r.text); i++ {
		change := depthChange(r.text[i])
		if depth += change; depth > 0 || change >= 0 {
			continue
		}
		next := bytes.TrimLeft(r.text[i+1:], " \t\n,;")
		if len(next) == 0 || depthChange(next[0]) <= 0 {
			return i + 1
		}
	}
	return len(r.text)
}
