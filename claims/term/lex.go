package term

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lexeme is a piece of a formula, with symbols already in their canonical form.
type lexeme struct {
	text   string // empty at the end
	column int
}

// instead ends a message that says what was expected.
func (l lexeme) instead() string {
	if l.text == "" {
		return ""
	}
	return fmt.Sprintf(", not %q", l.text)
}

// spellings maps what people type or paste to the operators of a [Term].
// Longer spellings come before their prefixes.
var spellings = [][2]string{
	{"<->", "⇔"}, {"<=>", "⇔"}, {"<==>", "⇔"}, {"↔", "⇔"}, {"⟺", "⇔"},
	{"==>", "⇒"}, {"=>", "⇒"}, {"->", "⇒"}, {"→", "⇒"}, {"⟹", "⇒"}, {"<=", "≤"}, {"⩽", "≤"}, {"≦", "≤"},
	{">=", "≥"}, {"⩾", "≥"}, {"≧", "≥"}, {"==", "="}, {"!=", "≠"}, {"**", "^"}, {"ˆ", "^"},
	{"&&", "and"}, {"∧", "and"}, {"||", "or"}, {"∨", "or"}, {"!", "not"}, {"¬", "not"},
	{"·", "*"}, {"⋅", "*"}, {"∙", "*"}, {"×", "*"}, {"∗", "*"}, {"−", "-"}, {"–", "-"}, {"÷", "/"}, {"∕", "/"}, {"⁄", "/"},
	{"...", ".."}, {"..", ".."}, {"…", ".."}, {"∀", "forall"}, {"∃", "exists"}, {"∈", "in"}, {"∑", "sum"}, {"∣", "|"},
}

const (
	symbols      = "⇔⇒≤≥≠=<>+-*/^(),:[]|√⌊⌋⌈⌉"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
)

var (
	numeral    = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`)
	identifier = regexp.MustCompile(`^[\pL_][\pL\d_]*`)
	exponent   = regexp.MustCompile(`^[` + superscripts + `]+`)
)

func lex(source string) ([]lexeme, error) {
	var list []lexeme
	column := 1
	for rest := source; rest != ""; {
		first, size := utf8.DecodeRuneInString(rest)
		raw := rest[:size]
		i := slices.IndexFunc(spellings, func(s [2]string) bool { return strings.HasPrefix(rest, s[0]) })
		switch {
		case unicode.IsSpace(first) || unicode.Is(unicode.Cf, first):
		case i >= 0:
			raw, list = spellings[i][0], append(list, lexeme{spellings[i][1], column})
		case strings.ContainsRune(symbols, first):
			list = append(list, lexeme{raw, column})
		case exponent.MatchString(rest):
			raw = exponent.FindString(rest)
			digits := strings.Map(func(c rune) rune { return '0' + rune(slices.Index([]rune(superscripts), c)) }, raw)
			list = append(list, lexeme{"^", column}, lexeme{digits, column})
		case numeral.MatchString(rest):
			raw = numeral.FindString(rest)
			if strings.HasPrefix(rest[len(raw)-1:], "..") {
				raw = raw[:len(raw)-1] // the point belongs to a range
			}
			list = append(list, lexeme{raw, column})
		case identifier.MatchString(rest):
			// NFKC turns the italic letters and ligatures of a PDF into plain ones.
			raw = identifier.FindString(rest)
			plain := norm.NFKC.String(raw)
			list = append(list, lexeme{cmp.Or(map[string]string{"implies": "⇒", "OPT": "opt", "log2": "log"}[plain], plain), column})
		case first == '\\':
			return nil, &Error{source, column, errors.New("a formula is not LaTeX: write plain words and signs, such as rho, * and <=")}
		default:
			return nil, &Error{source, column, fmt.Errorf("unexpected character %q", first)}
		}
		rest, column = rest[len(raw):], column+utf8.RuneCountInString(raw)
	}
	return append(list, lexeme{"", column}), nil
}
