package syntax

import (
	"regexp"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Notation is how a paper writes the words of a vocabulary. A word needs no entry here.
type Notation struct {
	// Synonyms has other spellings of a name, such as OPT and \OPT.
	Synonyms map[string]string
	// Letters stand for a function before its arguments, as ρ does. They are free to be names.
	Letters map[string]string
	Phrases []Phrase

	// Symbols stand alone, as t′ does, and those in Subscripted have an index, as r_j has.
	Symbols     map[string]func(b Builder) *tree.Expr
	Subscripted map[string]func(b Builder, index *tree.Expr) *tree.Expr
	Sets        map[string]Set
	// AlongF names the function that v +_f l stands for.
	AlongF string

	// Advice says what to write for a word or a sign that a formula cannot have.
	Advice map[string]string

	// MaxBits is the limit of a number, and ErrTooLarge the error of a value past it.
	MaxBits     int
	ErrTooLarge error
}

// NoSpelling is the advice when there is no better.
const NoSpelling = "formulas have no spelling for it"

// adviceOn returns the end of a message about a word or a sign, if there is one.
func (n *Notation) adviceOn(word string) string {
	if n.Advice[word] == "" {
		return ""
	}
	return "; " + n.Advice[word]
}

// Set is one that a formula can speak of only by its members and its size. An index that it does
// not have is nil.
type Set struct {
	// HasScale is set for one with a subscript, and IsSurrogate for one with ^{(-j)}.
	HasScale, IsSurrogate bool
	Has                   func(b Builder, x, scale, without *tree.Expr) *tree.Expr
	Size                  func(b Builder, scale, without *tree.Expr) *tree.Expr
}

// Phrase is a pattern of several tokens that is one lexeme.
type Phrase struct {
	starts  string
	pattern *regexp.Regexp
	text    string
}

// NewPhrase takes the characters that it can start with, so that other text is spared the
// pattern. A space in the pattern stands for any spacing.
func NewPhrase(starts, pattern, text string) Phrase {
	return Phrase{starts, regexp.MustCompile(`^(?:` + strings.ReplaceAll(pattern, " ", `\s*`) + `)`), text}
}

func (p Phrase) find(source string) string {
	if !strings.ContainsAny(source[:1], p.starts) {
		return ""
	}
	return p.pattern.FindString(source)
}

// Builder makes what a symbol stands for. A mistake in that is reported at the symbol.
type Builder struct {
	p  *parser
	at lexeme
}

func (p *parser) at(symbol lexeme) Builder { return Builder{p, symbol} }

// Name returns a name of the vocabulary.
func (b Builder) Name(name string) *tree.Expr {
	if b.p.scope.Has(name) {
		b.p.fail(b.at, "%s stands for %s, which is the name of a constant here; rename that", b.at.text, name)
	}
	return b.p.checked(b.at, b.p.scope.Atom(name))
}

// Call returns a word of the vocabulary on its arguments.
func (b Builder) Call(name string, args ...*tree.Expr) *tree.Expr {
	return b.p.checked(b.at, b.p.scope.Call(b.p.word(name), args...))
}

// CountPositions counts those among the first t that meet a condition.
func (b Builder) CountPositions(condition func(position *tree.Expr) *tree.Expr) *tree.Expr {
	p, name := b.p, "j"
	for p.scope.Has(name) {
		name += "′"
	}
	over := p.apply(b.at, tree.FromTo, p.scope.Atom("1"), b.Name(p.scope.Words.Of(tree.T).Name))
	return p.bound(b.at, tree.Count, name, over, func() *tree.Expr { return condition(p.scope.Atom(name)) })
}
