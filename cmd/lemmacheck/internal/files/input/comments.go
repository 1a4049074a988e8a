package input

import (
	"bytes"
	"regexp"
)

var (
	commentMarks = []struct{ open, close string }{
		{"#", "\n"}, {"%", "\n"}, {"//", "\n"}, {"/*", "*/"}, {"(*", "*)"}, {"```", "\n"},
	}
	// Dropping one of these as a comment would shift every later value.
	spreadsheetError = regexp.MustCompile(`^#(?:N/A|REF!|VALUE!|DIV/0!|NUM!|NAME\?)`)
)

// blankComments returns the last comment line above all other text, since NumPy
// writes a header as a comment.
func (r *reader) blankComments() (last string, err error) {
	text, quoted := r.text, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"' || c == '\n':
			quoted = c == '"' && !quoted
		case quoted || c != '#' && c != '%' && c != '/' && c != '(' && c != '`':
		case c == '#' && spreadsheetError.Match(head(text[i:])):
		default:
			for _, mark := range commentMarks {
				body, ok := bytes.CutPrefix(text[i:], []byte(mark.open))
				if !ok {
					continue
				}
				body, after, closed := bytes.Cut(body, []byte(mark.close))
				if !closed && mark.close != "\n" {
					return "", r.errorAt(i, "the comment is never closed")
				}
				if i < lookahead && len(bytes.TrimSpace(text[:i])) == 0 {
					last = string(firstLine(head(body)))
				}
				blank(text[i : len(text)-len(after)])
			}
		}
	}
	return last, nil
}
