package schema

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// What authors write by mistake, in their own terms.

const aboutBackslashes = "in double quotes a backslash starts an escape, so %s is not kept as it is; " +
	"put the text in single quotes"

var escape = regexp.MustCompile(`\\(?:\\|[A-Za-z]+)`)

// latexAfterBlank are the commands that start as a new line or a tab does. Any other word
// may well follow one of those.
var latexAfterBlank = strings.Fields(`\nabla \ne \neg \neq \ngeq \nleq \nmid \not \notin \nu \tau \text \textbf \textit \textrm
	\textsc \texttt \tfrac \theta \tilde \times \to \top \triangleq`)

// noLaTeX refuses a command that TOML would turn into a control character.
func (c *checker) noLaTeX(key *unstable.Node, quoted []byte) error {
	if quoted[0] != '"' {
		return nil
	}
	for _, word := range escape.FindAllString(string(quoted), -1) {
		if len(word) > 2 && strings.Contains("rbfe", word[1:2]) || slices.Contains(latexAfterBlank, word) {
			return c.failAt(key, aboutBackslashes, fmt.Sprintf("%.20s", word))
		}
	}
	return nil
}

var (
	quotedOrComment = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'[^']*'|#.*`)
	// bareValue finds a value, or the first of a list, that has no quotes.
	bareValue   = regexp.MustCompile(`=[\s\[]*([^\s"'{\[\]][^,}\]]*)`)
	plainNumber = regexp.MustCompile(`^[-+]?[\d_]+(\.\d+)?([eE][-+]?\d+)?$`)
	command     = regexp.MustCompile(`^\\(?:[A-Za-z]{1,20}|.?)`)
)

// explain names the slip behind a syntax error, if it is a common one.
func (c *checker) explain(syntax *unstable.ParserError) error {
	source, at := c.Data(), c.Shape(c.Range(syntax.Highlight)).Start
	before := source[at.Offset-at.Column+1 : at.Offset]
	line, _, _ := bytes.Cut(source[at.Offset-len(before):], []byte("\n"))
	unquoted := quotedOrComment.ReplaceAllString(string(line), `""`)
	cause := syntax.Message
	switch backslash := bytes.LastIndexByte(line[:min(len(before)+1, len(line))], '\\'); {
	case strings.ContainsAny(unquoted, "“”„‘’«»"):
		cause = `these are curly quotes, and TOML needs straight ones: " or '`
	case backslash >= 0 && len(before)-backslash <= len(`\u`):
		cause = fmt.Sprintf(aboutBackslashes, command.Find(line[backslash:]))
	case strings.ContainsRune(unquoted, '\u00a0'):
		cause = "this line has a no-break space, and TOML needs a plain one"
	case strings.Contains(cause, "nested"):
	default:
		for _, m := range bareValue.FindAllStringSubmatch(unquoted, -1) {
			if value := strings.TrimSpace(strings.TrimSuffix(m[1], `""`)); value != "" && !plainNumber.MatchString(value) {
				cause = fmt.Sprintf(`the quotes are missing: write "%.60s"`, value)
				break
			}
		}
	}
	return fmt.Errorf("line %d, column %d: %s", at.Line, at.Column, cause)
}
