// Package words declares the language. A word is one declaration: its name, its types, what it
// reads, its range, how it is evaluated, and a line of help. The parser, the evaluation, the
// bounds, the choice of search, the solver and the manual all go by that.
//
// To add a word, add its declaration to the file of its group.
package words

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Group is some words that the manual lists together.
type Group struct {
	Title string
	Words []*tree.Word
}

// Notions returns the declarations of the paper's own words.
func Notions() []Group {
	return []Group{
		{"Sizes", sizes()},
		{"Facts about f", facts()},
		{"Quantities", quantities()},
		{"Walks", walks()},
		{"Roots and boxes", roots()},
		{"The competitor", competitorWords()},
		{"The walkers", walkers()},
		{"Other algorithms", otherAlgorithms()},
		{"Definitions", shapers()},
	}
}

// Vocabulary returns all the words.
var Vocabulary = sync.OnceValue(func() *tree.Vocabulary {
	v, err := With()
	if err != nil {
		panic(err)
	}
	return v
})

// With returns a new vocabulary, which has some more words.
func With(more ...*tree.Word) (*tree.Vocabulary, error) {
	all := slices.Concat(connectives(), comparisons(), arithmetic(), binders())
	for _, group := range Notions() {
		all = append(all, group.Words...)
	}
	v := tree.NewVocabulary(func(text string) (tree.Value, error) { return number.Parse(text) }, append(all, more...)...)
	for _, w := range v.All() {
		if err := errors.Join(check(v, w), readSnippets(v, w)); err != nil {
			return nil, fmt.Errorf("the word %s: %w", w.Name, err)
		}
	}
	return v, nil
}

// Scope returns that of a whole formula with the given constants.
func Scope(constants []string) tree.Scope {
	return tree.Scope{Words: Vocabulary(), Constants: constants}
}

// Parse reads a formula of the given kind.
func Parse(source string, constants []string, want tree.Type) (syntax.Parsed, error) {
	return Notation.Parse(source, Scope(constants), want)
}

// check refuses a declaration that some pass would have to guess about.
func check(v *tree.Vocabulary, w *tree.Word) error {
	m := eval.MeaningOf(w)
	switch {
	case w.Help == "":
		return errors.New("it has no line of help")
	case v.Named(w.Name) != w:
		return errors.New("it is declared twice")
	case w.Op == tree.Plain && !evaluates(m, w.Gives.Kind()):
		return fmt.Errorf("nothing evaluates it to %s", w.Gives)
	case m.Unary != nil && m.Bounds.Unary == nil, m.Binary != nil && m.Bounds.Binary == nil:
		return errors.New("nothing bounds it in intervals")
	case w.StopsEarly != (m.Count != nil):
		return errors.New("a Count stops early, and nothing else does")
	case w.Greatest.Text != "" && w.Least.Text == "":
		return errors.New("its range has no lower end")
	case w.Counts != "" && v.Named(w.Counts).Usage != tree.AsCall:
		return fmt.Errorf("it counts the values of %s, which is no function", w.Counts)
	}
	return nil
}

func evaluates(m *eval.Meaning, kind tree.Type) bool {
	switch kind {
	case tree.Number:
		return m.Number != nil || m.Whole != nil || m.Count != nil || m.IsArithmetic()
	case tree.Condition:
		return m.Truth != nil || m.Number != nil
	default:
		return kind == tree.Vertex && m.Vertex != nil
	}
}

// readSnippets parses the formulas within a declaration.
func readSnippets(v *tree.Vocabulary, w *tree.Word) error {
	if w.Gives == tree.Probability {
		w.Least, w.Greatest = is("0"), is("1")
	}
	scope := tree.Scope{Words: v}
	for _, p := range w.Takes {
		scope = scope.With(tree.Binding{Name: p.Name, Kind: p.Type.Kind()})
	}
	read := func(s *tree.Snippet, want tree.Type) error {
		if s.Text == "" {
			return nil
		}
		parsed, err := Notation.Parse(s.Text, scope, want)
		if err != nil {
			return err
		}
		// The solver knows a word at a budget and an R only if it reads them.
		const ofR = tree.ReadsRoots | tree.ReadsOrdering | tree.ReadsRun
		if parsed.Reads.Any(tree.ReadsT) && !w.Reads.Any(tree.ReadsT) || parsed.Reads.Any(ofR) && !w.Reads.Any(ofR) {
			return fmt.Errorf("%s reads more than the word does", s.Text)
		}
		s.Tree = parsed.Expr
		return nil
	}
	return errors.Join(
		read(&w.Least, tree.Number), read(&w.Greatest, tree.Number),
		read(&w.Also, tree.Condition), read(&w.Earlier, tree.Condition), read(&w.StandsFor, w.Gives.Kind()))
}

// What declarations are written in.

func is(formula string) tree.Snippet { return tree.Snippet{Text: formula} }

func takes(parameters ...tree.Parameter) []tree.Parameter { return parameters }

func aNumber(name string) tree.Parameter    { return tree.Parameter{Name: name, Type: tree.Number} }
func aCondition(name string) tree.Parameter { return tree.Parameter{Name: name, Type: tree.Condition} }
func aPosition(name string) tree.Parameter  { return tree.Parameter{Name: name, Type: tree.Position} }
func aNatural(name string) tree.Parameter   { return tree.Parameter{Name: name, Type: tree.Natural} }

var vertexV = tree.Parameter{Name: "v", Type: tree.Vertex}

// What words commonly read.
const (
	ofAllF      = tree.ReadsF | tree.ReadsAllOfF
	ofStructure = ofAllF | tree.ReadsStructure
	ofBoxes     = tree.ReadsF | tree.ReadsT | tree.ReadsRoots | tree.ReadsBoxes
	ofRun       = tree.ReadsF | tree.ReadsT | tree.ReadsRun
)
