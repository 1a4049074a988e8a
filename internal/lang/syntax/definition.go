package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// anyKind is wanted of the formula of a definition.
const anyKind tree.Type = -1

// Head is the left side of a definition, such as paid(j).
type Head struct {
	Name       string
	Parameters []string
}

func (h Head) String() string {
	if len(h.Parameters) == 0 {
		return h.Name
	}
	return h.Name + "(" + strings.Join(h.Parameters, ", ") + ")"
}

var errHead = errors.New("a definition is named as in paid(j), with one name for each parameter, or as in slack")

// ParseHead reads one.
func (n *Notation) ParseHead(text string) (h Head, err error) {
	if len(text) > MaxLength {
		return h, errHead
	}
	texts, err := n.textsOf(text)
	if err != nil || len(texts) == 0 {
		return h, errHead
	}
	h.Name = texts[0]
	for i := 2; i < len(texts)-1; i += 2 {
		h.Parameters = append(h.Parameters, texts[i])
	}
	if strings.Join(texts, "") != strings.ReplaceAll(h.String(), " ", "") {
		return h, errHead
	}
	for i, name := range append(slices.Clip(h.Parameters), h.Name) {
		switch {
		case slices.Contains(keywords, name):
			return h, taken(name)
		case !n.IsName(name):
			return h, errHead
		case slices.Contains(h.Parameters[:i], name):
			return h, fmt.Errorf("it has the name %s twice", name)
		}
	}
	return h, nil
}

func taken(name string) error {
	return fmt.Errorf("the language has the name %s already; choose another", name)
}

// Define returns the vocabulary with one more word, which stands for a formula. That is parsed when
// it is used, since the kinds of the arguments and the constants of the claim decide what it says.
func (n *Notation) Define(words *tree.Vocabulary, h Head, formula string) (*tree.Vocabulary, error) {
	_, isSymbol := n.Symbols[h.Name]
	_, isSet := n.Sets[h.Name]
	if words.Named(h.Name).Op != tree.Unknown || n.Letters[h.Name] != "" || isSymbol || isSet {
		return nil, taken(h.Name)
	}
	d := &definition{Notation: n, Head: h, formula: formula, earlier: words}
	w := &tree.Word{Name: h.Name, Usage: tree.AsName, Template: d.template}
	for _, name := range h.Parameters {
		if err := n.checkVariable(tree.Scope{Words: words}, name); err != nil {
			return nil, err
		}
		w.Usage, w.Takes = tree.AsCall, append(w.Takes, tree.Parameter{Name: name})
	}
	return words.With(w), nil
}

// ParseBody reads the formula of a definition whose parameters are numbers, and which has no constants.
func (n *Notation) ParseBody(h Head, formula string, words *tree.Vocabulary, want tree.Type) (*tree.Expr, error) {
	s := tree.Scope{Words: words}
	for _, name := range h.Parameters {
		if err := n.checkVariable(s, name); err != nil {
			return nil, err
		}
		s = s.With(tree.Binding{Name: name})
	}
	parsed, err := n.Parse(formula, s, want)
	return parsed.Expr, err
}

type definition struct {
	*Notation
	Head
	formula string
	earlier *tree.Vocabulary
	// templates keeps each reading, or a chain of definitions would take exponential time.
	templates sync.Map // of a reading, to a func() (*tree.Expr, error)
}

// reading is all of a use that parsing depends on.
type reading struct {
	kinds, constants, moments string
}

func (d *definition) template(at tree.Scope, args []*tree.Expr) (*tree.Expr, error) {
	if len(args) != len(d.Parameters) {
		return nil, fmt.Errorf("%s takes %d argument(s), not %d", d.Head, len(d.Parameters), len(args))
	}
	isParameter := func(name string) bool { return slices.Contains(d.Parameters, name) }
	s := at
	s.Words, s.Constants, s.Variables = d.earlier, slices.DeleteFunc(slices.Clone(at.Constants), isParameter), nil
	key := reading{constants: strings.Join(s.Constants, " "), moments: fmt.Sprint(s.Chances, s.Outer, s.Moment)}
	for i, arg := range args {
		if err := d.Check(arg); err != nil {
			return nil, err
		}
		if arg.Kind == tree.Range {
			return nil, fmt.Errorf("an argument of %s cannot be a range", d.Name)
		}
		s = s.With(tree.Binding{Name: d.Parameters[i], Kind: arg.Kind})
		key.kinds += arg.Kind.String()
	}
	parse, _ := d.templates.LoadOrStore(key, sync.OnceValues(func() (*tree.Expr, error) {
		parsed, err := d.Parse(d.formula, s, anyKind)
		if errors.Is(err, tree.ErrTooLong) {
			return nil, tree.ErrTooLong
		} else if err != nil {
			return nil, fmt.Errorf("in the definition of %s: %w", d.Head, err)
		}
		return parsed.Expr, nil
	}))
	return parse.(func() (*tree.Expr, error))()
}

// NamesIn returns whatever may be a name in a formula, each time that it has it.
func (n *Notation) NamesIn(formula string) (names []string, err error) {
	if err := checkLength(formula); err != nil {
		return nil, err
	}
	list, err := n.lex(formula)
	if err != nil {
		return nil, err
	}
	for _, l := range list {
		if !l.isWord() {
			continue
		}
		// A symbol may have a name for its subscript, as r_last has.
		names = append(names, l.text)
		if _, subscript := splitSubscript(l.text); subscript != "" {
			names = append(names, subscript[1:])
		}
	}
	return names, nil
}
