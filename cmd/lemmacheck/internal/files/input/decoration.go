package input

import (
	"bytes"
	"regexp"
)

// Whatever draws a table is taken away here, so that every later rule sees plain rows, with
// | between their cells.

var (
	// A rule, an empty row, a line of column types, or the size of a table.
	rule        = regexp.MustCompile(`(?i)^(?:[-=+|:_,;\s\x{2500}-\x{257f}]|<\w+>|(?:u?int|[iu])\d+|\(\d+ rows?\)|shape: \(\d+, \d+\))*$`)
	latexMarkup = regexp.MustCompile(`\\begin\{\w+\}(?:\[\w+\])?(?:\{[lcr| ]*\})?|\\end\{\w+\}|\\(?:hline|(?:top|mid|bottom)rule|centering|left.|right.|\[|\])|\$`)
	// Mathematics, code or bold type in Markdown. In $10, $20 the signs mark hexadecimal.
	inlineMarkup = regexp.MustCompile("(\\$\\$?|\\\\\\(|`|\\*\\*)[^$`*\n]*?[^$`*\\s,;](\\$\\$?|\\\\\\)|`|\\*\\*)(?:\\W|$)")
	// GAP and Mathematica end a full line with a backslash, be it within a number.
	splitNumber = regexp.MustCompile(`\d(\\\n)(\d*)`)
	endOfRow    = regexp.MustCompile(`(?m)\\\\[ \t]*(?:\\hline)?$`)
)

// replace overwrites each old with a text of the same length.
func replace(text []byte, old, sameLength string) {
	if bytes.Contains(text, []byte(old)) {
		copy(text, bytes.ReplaceAll(text, []byte(old), []byte(sameLength)))
	}
}

func (r *reader) stripDecoration() {
	if top := head(r.text); bytes.Contains(top, []byte(`\begin{`)) {
		if bytes.Contains(top, []byte("{tabular")) {
			blankAll(r.text, endOfRow)
			replace(r.text, "&", "|")
		}
		replace(r.text, `\\`, "; ")
		replace(r.text, "&", " ")
		blankAll(r.text, latexMarkup)
	}
	r.stripInlineMarkup()
	r.joinSplitNumbers()
	for _, upright := range []string{"│", "┃", "║", "┆"} {
		replace(r.text, upright, " | ")
	}
	for line := range bytes.Lines(r.text) {
		switch row := bytes.TrimSpace(line); {
		case len(row) == 0 || isDigit(row[0]):
		case len(row) <= maxTitle && rule.Match(row):
			blank(row)
		case row[0] == '|', bytes.HasPrefix(row, []byte("- ")), bytes.HasPrefix(row, []byte("* ")): // a border or a bullet
			blank(row[:1])
		}
	}
	r.joinThousands()
}

func (r *reader) stripInlineMarkup() {
	if !inlineMarkup.Match(head(r.text)) {
		return
	}
	for _, m := range inlineMarkup.FindAllSubmatchIndex(r.text, -1) {
		blank(r.text[m[2]:m[3]])
		blank(r.text[m[4]:m[5]])
	}
}

// joinSplitNumbers moves the rest of each up to its start.
func (r *reader) joinSplitNumbers() {
	if !bytes.Contains(r.text, []byte("\\\n")) {
		return
	}
	for _, m := range splitNumber.FindAllSubmatchIndex(r.text, -1) {
		copy(r.text[m[2]:], string(r.text[m[4]:m[5]])+" \n")
	}
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

var (
	withCommas = regexp.MustCompile(`^\d+(?:,\d+)+`)
	thousands  = regexp.MustCompile(`^[1-9]\d{0,2}(?:,\d{3}){1,2}$`)
)

// joinThousands reads 1,025 as one number, if each comma between digits can be read so and
// no number is then more than their count. Were those commas separators, some would be.
func (r *reader) joinThousands() {
	var grouped [][]byte
	var count, largest uint64
	for i := 0; i < len(r.text); i++ {
		start := i
		for i < len(r.text) && isDigit(r.text[i]) {
			i++
		}
		if i == start {
			continue
		}
		count++
		if i+1 >= len(r.text) || r.text[i] != ',' || !isDigit(r.text[i+1]) {
			continue
		}
		number := withCommas.Find(head(r.text[start:]))
		if !thousands.Match(number) {
			return
		}
		value, _ := parseNumber(bytes.ReplaceAll(number, []byte(","), nil), Decimal)
		grouped, largest, i = append(grouped, number), max(largest, value), start+len(number)
	}
	if len(grouped) == 0 || largest > count {
		return
	}
	for _, number := range grouped {
		blank(number[copy(number, bytes.ReplaceAll(number, []byte(","), nil)):])
	}
	r.note("a comma between digits is read as in 1,000 for a thousand")
}
