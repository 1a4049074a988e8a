package input

import (
	"bytes"
	"regexp"
	"unicode"
)

// All cleaning overwrites text with spaces, so that line numbers stay right.

func blank(text []byte) {
	for i, c := range text {
		if c != '\n' {
			text[i] = ' '
		}
	}
}

var commentMarks = [][2]string{{"#", "\n"}, {"%", "\n"}, {"//", "\n"}, {"/*", "*/"}, {"(*", "*)"}, {"```", "\n"}}

func (r *reader) blankComments() error {
	text, quoted := r.text, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"' || c == '\n':
			quoted = c == '"' && !quoted
		case quoted || c != '#' && c != '%' && c != '/' && c != '(' && c != '`':
		case c == '#' && spreadsheetError.Match(text[i:min(i+8, len(text))]):
		default:
			for _, mark := range commentMarks {
				if !bytes.HasPrefix(text[i:], []byte(mark[0])) {
					continue
				}
				length := bytes.Index(text[i+len(mark[0]):], []byte(mark[1]))
				if length < 0 && mark[1] != "\n" {
					return r.errorAt(i, "the comment is never closed")
				}
				end := len(text)
				if length >= 0 {
					end = i + len(mark[0]) + length + len(mark[1])
				}
				blank(text[i:end])
			}
		}
	}
	return nil
}

var (
	// Dropping one of these as a comment would shift every later value.
	spreadsheetError = regexp.MustCompile(`^#(?:N/A|REF!|VALUE!|DIV/0!|NUM!|NAME\?)`)

	dotStart = regexp.MustCompile(`(?i)^\s*(?:strict\s+)?digraph\b[^{]*\{`)
	dotNoise = regexp.MustCompile(`(?is)\[(?:"(?:\\.|[^"\\])*"|[^\]"])*\]|\w+\s*=\s*(?:"(?:\\.|[^"\\])*"|[\w.]+)|\b(?:node|edge|graph)\b|\bsubgraph\b[^{]*|[{};]`)
	// f = [, "f": [, np.array([, c( and the like.
	assignment = regexp.MustCompile(`^\s*(?:\{?\s*["']?[\pL_][\w.]*["']?\s*(?::=|<-|=|:)\s*)?(?:(?:\w+\.)?array|c|list|List|Graph)?([\[({<])`)
	dataStart  = regexp.MustCompile(`(?i)^(?:[\pN\[({+#-]|(?:n/?a|nan|null|none|inf(?:inity)?)$)`)
	titleField = regexp.MustCompile(`[^\s,;|"']+`)
	xSecond    = regexp.MustCompile(`(?i)^(?:f\S*|y|value|target|to|output|dst) (?:x|vertex|source|from|input|src)$`)
)

// blankDOT leaves only the edges and vertices of a DOT graph, if the text is one.
func (r *reader) blankDOT() bool {
	start := dotStart.FindIndex(r.text[:min(len(r.text), 1<<16)])
	if start == nil {
		return false
	}
	blank(r.text[:start[1]])
	if !bytes.ContainsAny(r.text, "[=eEgG") {
		// Nothing but edges: spare a long file the regular expression.
		for i, c := range r.text {
			if c == '{' || c == '}' || c == ';' {
				r.text[i] = ' '
			}
		}
		return true
	}
	for _, span := range dotNoise.FindAllIndex(r.text, -1) {
		blank(r.text[span[0]:span[1]])
	}
	return true
}

const maxTitle = 1000 // bytes in a line

// blankTitles removes the lines of words before the data, and returns the fields
// of the last of them.
func (r *reader) blankTitles() (header []string) {
	offset := 0
	for line := range bytes.Lines(r.text) {
		head := line[:min(len(line), maxTitle)]
		if len(bytes.Trim(line, "-=+|: \t\n")) == 0 {
			blank(line) // a rule under a header
		}
		if m := assignment.FindSubmatchIndex(head); m != nil && !bytes.ContainsFunc(bytes.ReplaceAll(head[m[1]:], []byte("0x"), nil), isWordLetter) {
			start := m[2]
			if line[bytes.IndexFunc(line, func(c rune) bool { return !unicode.IsSpace(c) })] == '{' && bytes.ContainsAny(head[:start], ":") {
				blank(line[bytes.IndexByte(line, '{')+1 : start]) // the brace of a JSON object stays
			} else {
				blank(line[:start])
			}
			if string(bytes.TrimSpace(line)) == "{" {
				offset += len(line)
				continue
			}
			return nil
		}
		fields, numbers := titleField.FindAllString(string(head), -1), 0
		for _, field := range fields {
			if _, err := parseNumber([]byte(field)); err == nil {
				numbers++
			}
		}
		if len(fields) > 0 {
			// A spoilt first row must not pass for a header, or every value would shift.
			spoilt := header != nil && numbers > 0 && len(fields) <= 2 || dataStart.MatchString(fields[0])
			if len(line) > maxTitle || 2*numbers > len(fields) || spoilt {
				return header
			}
			r.note("line %d is read as a title or header", r.lineAt(offset))
			header = fields
			blank(line)
		}
		offset += len(line)
	}
	return header
}

// isWordLetter reports whether c is a letter that no hexadecimal number has.
func isWordLetter(c rune) bool { return unicode.IsLetter(c) && !unicode.Is(unicode.ASCII_Hex_Digit, c) }
