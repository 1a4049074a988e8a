// Package typeset writes text safely in HTML, LaTeX, Markdown and shell. In a
// statement, what stands between dollar signs is a formula in Unicode, with ^
// and _ for scripts; all other text stays text.
package typeset

import (
	"html"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Plain returns a statement for a terminal.
func Plain(statement string) string { return Printable(strings.ReplaceAll(statement, "$", "")) }

// Printable replaces what could break a line or control a terminal.
func Printable(text string) string {
	return strings.Map(func(c rune) rune {
		if !unicode.IsPrint(c) {
			return ' '
		}
		return c
	}, text)
}

var markdownSpecial = regexp.MustCompile("[\\\\`*_\\[\\]<>|#!&~$@]")

// Markdown escapes text for a paragraph or a table cell.
func Markdown(text string) string { return markdownSpecial.ReplaceAllString(Printable(text), `\$0`) }

var shellSafe = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// Shell quotes each word for a POSIX shell, and joins them.
func Shell(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		if quoted[i] = word; !shellSafe.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

// atom is a piece of a formula: a leaf, a group in parentheses, a root, or a base
// with a script.
type atom struct {
	text     string // of a leaf, or "(", "√", "^" or "_"
	children []atom
}

var connectives = []string{"and", "or", "not", "forall", "exists", "let", "in"}

var mathToken = regexp.MustCompile(`\pL{2,}\w*|\pL|\d+(?:\.\d+)?(?:e[-+]?\d+)?|\S`)

type mathParser struct{ rest []string }

func (p *mathParser) next() string {
	text := p.rest[0]
	p.rest = p.rest[1:]
	return text
}

func (p *mathParser) row(nested bool) (atoms []atom) {
	for len(p.rest) > 0 && (!nested || p.rest[0] != ")") {
		a := p.simple()
		for len(p.rest) > 1 && (p.rest[0] == "^" || p.rest[0] == "_") {
			a = atom{p.next(), []atom{a, p.simple()}}
		}
		atoms = append(atoms, a)
	}
	return atoms
}

func (p *mathParser) simple() atom {
	switch text := p.next(); {
	case text == "(" && len(p.rest) > 0:
		group := atom{text, p.row(true)}
		if len(p.rest) > 0 {
			p.next()
		}
		return group
	case (text == "√" || text == "sqrt") && len(p.rest) > 0:
		return atom{"√", []atom{p.simple()}}
	default:
		return atom{text: text}
	}
}

// bare drops the parentheses that only grouped a script or a radicand.
func (a atom) bare() []atom {
	if a.text == "(" && a.children != nil {
		return a.children
	}
	return []atom{a}
}

func (a atom) isWord() bool {
	first, size := utf8.DecodeRuneInString(a.text)
	return unicode.IsLetter(first) && size < len(a.text)
}

// statement writes text and formulas by turns.
func statement(source string, text func(string) string, formula func([]atom) string) string {
	var b strings.Builder
	for i, part := range strings.Split(source, "$") {
		if i%2 == 0 {
			b.WriteString(text(part))
		} else {
			b.WriteString(formula((&mathParser{mathToken.FindAllString(part, -1)}).row(false)))
		}
	}
	return b.String()
}

// HTML returns a statement with its formulas in MathML.
func HTML(source string) template.HTML {
	return template.HTML(statement(source, html.EscapeString, func(atoms []atom) string {
		// Browsers do not break a formula, so each relation starts a new one.
		var b strings.Builder
		for len(atoms) > 0 {
			end := 1 + slices.IndexFunc(atoms[1:], func(a atom) bool { return slices.Contains([]string{"≤", "≥", "and", "or"}, a.text) })
			if end == 0 {
				end = len(atoms)
			}
			b.WriteString("<math>" + mathML(atoms[:end]) + "</math><wbr>")
			atoms = atoms[end:]
		}
		return strings.TrimSuffix(b.String(), "<wbr>")
	}))
}

func mathML(atoms []atom) string {
	var b strings.Builder
	b.WriteString("<mrow>")
	operator := func(text, attributes string) {
		b.WriteString("<mo" + attributes + ">" + html.EscapeString(text) + "</mo>")
	}
	const tight = ` stretchy="false" lspace="0" rspace="0"`
	for i, a := range atoms {
		first, _ := utf8.DecodeRuneInString(a.text)
		switch {
		case a.children != nil && a.text == "(":
			operator("(", tight)
			b.WriteString(mathML(a.children))
			operator(")", tight)
		case a.children != nil && a.text == "√":
			b.WriteString("<msqrt>" + mathML(a.children[0].bare()) + "</msqrt>")
		case a.children != nil:
			tag := map[string]string{"^": "msup", "_": "msub"}[a.text]
			b.WriteString("<" + tag + ">" + mathML(a.children[:1]) + mathML(a.children[1].bare()) + "</" + tag + ">")
		case slices.Contains(connectives, a.text) || strings.ContainsRune("≤≥<>=≠⇒⇔∈", first):
			operator(a.text, ` lspace="0.28em" rspace="0.28em"`)
		case unicode.IsLetter(first):
			if a.isWord() && i > 0 && mathOperand.MatchString(atoms[i-1].text) {
				b.WriteString(`<mspace width="0.17em"></mspace>`)
			}
			b.WriteString("<mi>" + html.EscapeString(a.text) + "</mi>")
			if a.isWord() && i+1 < len(atoms) && mathOperand.MatchString(atoms[i+1].text) {
				b.WriteString(`<mspace width="0.17em"></mspace>`)
			}
		case unicode.IsDigit(first):
			b.WriteString("<mn>" + html.EscapeString(a.text) + "</mn>")
		case strings.ContainsRune("+−·,:|", first):
			operator(a.text, "")
		default:
			operator(a.text, tight)
		}
	}
	return b.String() + "</mrow>"
}

var (
	mathOperand = regexp.MustCompile(`^[\pL\d]`)
	script      = regexp.MustCompile(`\b([BWr]|λ|i)_(\d+|[ijk])\b`)
)

// Scripts returns plain text as HTML, with names such as B_2 and r_j subscripted.
func Scripts(text string) template.HTML {
	return template.HTML(script.ReplaceAllString(strings.ReplaceAll(html.EscapeString(text), "λ_j", "λ<sub>j</sub>"), "$1<sub>$2</sub>"))
}

var power = regexp.MustCompile(`\b2\^(\d+)`)

// Powers returns plain text as HTML, with powers of two raised.
func Powers(text string) template.HTML {
	return template.HTML(power.ReplaceAllString(html.EscapeString(text), "2<sup>$1</sup>"))
}
