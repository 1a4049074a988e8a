package tree

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Scope is what a part of a formula can refer to. Its methods make the nodes of the tree. They
// take whatever they are given, and leave it to package syntax to refuse what is ill-formed.
type Scope struct {
	Words     *Vocabulary
	Constants []string
	Variables []Binding // the outermost first
	Chances   int       // how many Pr and E it is inside
	Moment    Moment
	Outer     []Moment // the moment around each of those Pr and E
}

// Binding is a variable in scope.
type Binding struct {
	Name                   string
	Kind                   Type
	IsProbability, IsWhole bool
}

// Has reports whether the name is that of a constant or a variable.
func (s Scope) Has(name string) bool { return slices.Contains(s.Constants, name) || s.slot(name) >= 0 }

// slot returns the place of a variable, or -1.
func (s Scope) slot(name string) int {
	return slices.IndexFunc(s.Variables, func(v Binding) bool { return v.Name == name })
}

// With returns the scope that has one more variable.
func (s Scope) With(v Binding) Scope {
	s.Variables = append(slices.Clip(s.Variables), v)
	return s
}

// Binding returns the scope in which name stands for a value, or ranges over one.
func (s Scope) Binding(name string, over *Expr) Scope {
	v := Binding{name, over.Kind, over.IsProbability, over.Kind == Range || over.IsPlainlyWhole()}
	if over.Op == Vertices {
		v.Kind = Vertex
	} else if v.Kind == Range {
		v.Kind = Number
	}
	return s.With(v)
}

// Atom returns a number, or what a name stands for.
func (s Scope) Atom(text string) *Expr {
	e := s.Unknown(text)
	switch slot := s.slot(text); {
	case strings.IndexAny(text, "0123456789.-") == 0:
		e.Op, e.Name = Numeral, plainNumeral(text)
		if x, err := s.Words.numeral(text); err == nil {
			e.Value = x
		}
	case slices.Contains(s.Constants, text):
		e.Op = Constant
	case slot >= 0:
		e.Op, e.Kind, e.IsProbability = Variable, s.Variables[slot].Kind, s.Variables[slot].IsProbability
	case s.Words.Named(text).IsName():
		return s.Call(s.Words.Named(text))
	}
	return e
}

// plainNumeral leaves no point at either end, where it would run into the .. of a range.
func plainNumeral(text string) string {
	if strings.HasPrefix(text, ".") {
		return "0" + text
	}
	return strings.TrimSuffix(text, ".")
}

// Unknown returns something that the language does not have, so that it can still be printed.
func (s Scope) Unknown(text string, args ...*Expr) *Expr {
	return &Expr{Op: Unknown, Word: noWord, Name: text, Args: args, Scope: s, length: utf8.RuneCountInString(text)}
}

// Apply is [Scope.Call] for the word of a form.
func (s Scope) Apply(o Op, args ...*Expr) *Expr { return s.Call(s.Words.Of(o), args...) }

// Call returns a word on its arguments. A Pr that a name stands for becomes that name, so that
// both have the same value and the same search.
func (s Scope) Call(w *Word, args ...*Expr) *Expr {
	e := s.node(w, args)
	if w.Template != nil {
		return s.expand(e)
	}
	if w.Op != Pr {
		return e
	}
	for _, name := range s.Words.list {
		if meant := name.StandsFor.Tree; name.IsName() && meant != nil && meant.Same(e) {
			short := s.node(name, nil)
			short.spelledOut, short.hasUse = e, e.hasUse
			return short
		}
	}
	return e
}

// Bind returns a binder.
func (s Scope) Bind(o Op, name string, over, body *Expr) *Expr {
	e := s.node(s.Words.Of(o), []*Expr{over, body})
	e.Name = name
	return e
}

// node works out what follows from a word and its arguments.
func (s Scope) node(w *Word, args []*Expr) *Expr {
	e := &Expr{Op: w.Op, Word: w, Args: args, Scope: s, Kind: w.Gives.Kind(), IsProbability: w.Gives == Probability}
	if w.Op == Let || w.Op.IsShift() {
		e.Kind = args[len(args)-1].Kind
	}
	if e.length = 1; w.Usage == AsName || w.Usage == AsCall {
		e.length = len(w.Name)
	}
	for _, arg := range args {
		e.length, e.hasUse = min(e.length+arg.length, MaxLength+1), e.hasUse || arg.hasUse
	}
	e.noteReads()
	e.fold()
	return e
}

// fold does arithmetic on numbers at once.
func (e *Expr) fold() {
	takes := len(e.Word.Takes)
	fits := len(e.Args) == takes || len(e.Args) > takes && takes > 1
	if !e.Word.IsArithmetic() || !fits || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return arg.Value == nil }) {
		return
	}
	values := make([]Value, len(e.Args))
	for i, arg := range e.Args {
		values[i] = arg.Value
	}
	e.Value = e.Word.Meaning.Fold(values)
}
