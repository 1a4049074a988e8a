package syntax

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
	// apart is set if what comes before it, such as \qquad, ends a product.
	apart bool
}

// instead ends a message that says what was expected.
func (l lexeme) instead() string {
	if l.text == "" {
		return ""
	}
	return fmt.Sprintf(", not %q", l.text)
}

func (l lexeme) isNumeral() bool { return l.text != "" && numeral.FindString(l.text) == l.text }

// isWord reports whether l could be a name.
func (l lexeme) isWord() bool {
	return identifier.MatchString(l.text) && !slices.Contains(keywords, l.text)
}

// spellings maps what people type or paste to the signs of the vocabulary.
// Longer spellings come before their prefixes.
var spellings = [][2]string{
	{"<->", "⇔"}, {"<=>", "⇔"}, {"<==>", "⇔"}, {"↔", "⇔"}, {"⟺", "⇔"},
	{"==>", "⇒"}, {"=>", "⇒"}, {"->", "⇒"}, {"→", "⇒"}, {"⟹", "⇒"}, {"<=", "≤"}, {"⩽", "≤"}, {"≦", "≤"},
	{">=", "≥"}, {"⩾", "≥"}, {"≧", "≥"}, {"==", "="}, {":=", "="}, {"!=", "≠"}, {"**", "^"}, {"ˆ", "^"},
	{"&&", "and"}, {"∧", "and"}, {"||", "or"}, {"∨", "or"}, {"!", "not"}, {"¬", "not"},
	{"·", "*"}, {"⋅", "*"}, {"∙", "*"}, {"×", "*"}, {"∗", "*"}, {"−", "-"}, {"–", "-"}, {"÷", "/"}, {"∕", "/"}, {"⁄", "/"},
	{"...", ".."}, {"..", ".."}, {"…", ".."}, {"∀", "forall"}, {"∃", "exists"}, {"∈", "in"}, {"∑", "sum"}, {"∣", "|"},
}

var synonyms = map[string]string{"implies": "⇒", "log2": "log"}

const (
	symbols      = "⇔⇒≤≥≠=<>+-*/^(),:[]|√⌊⌋⌈⌉{}#∉"
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	// inBraces is the pattern of a subscript that is one number or name.
	inBraces = `_\{(\d+|\pL[\pL\d_]*['′]*)\}`
)

var (
	numeral    = regexp.MustCompile(`^(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`)
	identifier = regexp.MustCompile(`^[\pL_][\pL\d_]*`)
	exponent   = regexp.MustCompile(`^[` + superscripts + `]+`)
	// ending is what belongs to the name before it: a short subscript, and primes.
	ending          = regexp.MustCompile(`^(?:` + inBraces + `|_([\pL\d][\pL\d_]*))?(['′’]*)`)
	bracedSubscript = regexp.MustCompile(`^` + inBraces)
	primes          = strings.NewReplacer("'", "′", "’", "′")
)

type lexer struct {
	*Notation
	source, rest string
	column       int
	list         []lexeme
	apart        bool
	// latex is set once some of the source was LaTeX.
	latex bool
}

func (n *Notation) lex(source string) ([]lexeme, error) {
	l := lexer{Notation: n, source: source, rest: source, column: 1}
	err := l.all()
	return l.list, err
}

// textsOf returns the lexemes of a piece of a formula, without the one that ends them.
func (n *Notation) textsOf(piece string) (texts []string, err error) {
	list, err := n.lex(piece)
	if mistake, ok := errors.AsType[*Error](err); ok {
		return nil, mistake.Cause
	}
	for _, l := range list[:len(list)-1] {
		texts = append(texts, l.text)
	}
	return texts, nil
}

func (l *lexer) all() error {
	for l.rest != "" {
		if err := l.next(); err != nil {
			return &Error{l.source, l.column, err}
		}
	}
	l.take("", "")
	return nil
}

// take moves past raw, which stands for the given lexemes.
func (l *lexer) take(raw string, texts ...string) {
	for _, text := range texts {
		l.list = append(l.list, lexeme{text, l.column, l.apart})
		l.apart = false
	}
	l.rest, l.column = l.rest[len(raw):], l.column+utf8.RuneCountInString(raw)
}

func (l *lexer) next() error {
	first, size := utf8.DecodeRuneInString(l.rest)
	one := l.rest[:size]
	spelled := slices.IndexFunc(spellings, func(s [2]string) bool { return strings.HasPrefix(l.rest, s[0]) })
	rawPhrase, phrase := l.phraseAt(l.rest)
	switch {
	case unicode.IsSpace(first) || unicode.Is(unicode.Cf, first):
		l.take(one)
	case spelled >= 0:
		l.take(spellings[spelled][0], spellings[spelled][1])
	case rawPhrase != "":
		l.latex = true
		l.take(rawPhrase, phrase)
	case strings.ContainsRune(symbols, first):
		l.take(one, one)
	case exponent.MatchString(l.rest):
		raw := exponent.FindString(l.rest)
		l.take(raw, "^", strings.Map(func(c rune) rune { return '0' + rune(slices.Index([]rune(superscripts), c)) }, raw))
	case numeral.MatchString(l.rest):
		raw := numeral.FindString(l.rest)
		if strings.HasPrefix(l.rest[len(raw)-1:], "..") {
			raw = raw[:len(raw)-1] // the point belongs to a range
		}
		l.take(raw, raw)
	case identifier.MatchString(l.rest):
		raw := identifier.FindString(l.rest)
		if name, cut := strings.CutSuffix(raw, "_"); cut && name != "" && bracedSubscript.MatchString(l.rest[len(name):]) {
			raw = name
		}
		l.word(raw, raw)
	case first == '.':
		l.take(one, one)
	case strings.ContainsRune(`\$&~`, first):
		l.latex = true
		return l.command()
	default:
		return fmt.Errorf("unexpected character %q%s", first, l.adviceOn(one))
	}
	return nil
}

// word takes a name with its ending, so that c_{0} is c_0.
func (l *lexer) word(raw, name string) {
	m := ending.FindStringSubmatch(l.rest[len(raw):])
	if subscript := m[1] + m[2]; subscript != "" {
		name += "_" + subscript
	}
	// NFKC turns the italic letters and ligatures of a PDF into plain ones.
	plain := norm.NFKC.String(primes.Replace(name + m[3]))
	l.take(raw+m[0], cmp.Or(synonyms[plain], l.Synonyms[plain], plain))
}

func (l *lexer) command() error {
	name := command.FindString(l.rest)
	switch {
	case name == "" && l.rest[0] == '$' && strings.Count(l.source, "$")%2 == 1:
		return errors.New("unexpected character '$', which has no partner")
	case layout.MatchString(l.rest):
		l.take(layout.FindString(l.rest))
	case parting.MatchString(l.rest):
		l.take(parting.FindString(l.rest))
		l.apart = true
	case slices.Contains(layoutCommands, name):
		l.take(name)
	case slices.Contains(partingCommands, name):
		l.take(name)
		l.apart = true
	case font.MatchString(l.rest):
		return l.inFont()
	case commands[name] != "":
		l.take(name, commands[name])
	case wordCommands[name] != "", l.Synonyms[name] != "":
		l.word(name, cmp.Or(wordCommands[name], l.Synonyms[name]))
	default:
		return fmt.Errorf("cannot read %.40s; %s", name, cmp.Or(l.Advice[name], NoSpelling))
	}
	return nil
}

// inFont reads the argument of a command such as \mathrm.
func (l *lexer) inFont() error {
	m := font.FindStringSubmatch(l.rest)
	text := strings.ReplaceAll(m[1], `\_`, "_")
	if identifier.FindString(text) == text && text != "" {
		l.word(m[0], text)
		return nil
	}
	texts, err := l.textsOf(text)
	if err != nil {
		return err
	}
	l.take(m[0], texts...)
	return nil
}

// IsName reports whether a formula can refer to a constant of this name.
func (n *Notation) IsName(name string) bool {
	list, err := n.lex(name)
	return err == nil && len(list) == 2 && list[0].text == name && identifier.MatchString(name)
}

var keywords = []string{"forall", "exists", "let", "in", "and", "or", "not"}
