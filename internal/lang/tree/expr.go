package tree

import (
	"iter"
	"slices"
)

// Expr is a formula or a part of one. A [Scope] makes it, and nothing changes it.
type Expr struct {
	Op Op
	// Word is never nil. It is blank for a numeral, a constant or a variable.
	Word *Word
	// Args are the operands. Those of a binder are its range or value, and its body.
	Args []*Expr
	// Name is the text of a numeral, a constant, a variable or something unknown. A binder has
	// the name of its variable.
	Name  string
	Scope Scope

	// Kind is one of Number, Condition, Vertex and Range.
	Kind          Type
	IsProbability bool
	// Reads is all that it reads of its case.
	Reads Reads
	// Value is set if it holds only numbers and arithmetic.
	Value Value
	// Fault says why a definition cannot be used here. The node then has only what was written.
	Fault error

	// readsIfCut is what is left of Reads if it is a count that its parent cuts off.
	readsIfCut Reads
	// spelledOut is what was written for a name that stands for it, as Pr[G] for pr_good.
	spelledOut *Expr
	// use is the name and the arguments that were written, if this is what a definition stands for.
	use *Expr
	// hasUse is set if there is one at or below it.
	hasUse bool
	// length is the least number of characters that it takes, with each definition written out.
	length int
}

// Formula is the statement of a claim.
type Formula struct {
	// Written is all of it. Conclusion lacks the premises that have become hypotheses.
	Written, Conclusion *Expr
	// Compiled is set if the claim evaluates Conclusion itself, with no Go in its place.
	Compiled bool
}

// Over returns the range or the value of a binder.
func (e *Expr) Over() *Expr { return e.Args[0] }

// Body returns that of a binder.
func (e *Expr) Body() *Expr { return e.Args[1] }

// Slot returns the place in its scope of a variable, or of the one that a binder binds.
func (e *Expr) Slot() int {
	if e.Op.IsBinder() {
		return len(e.Scope.Variables)
	}
	return e.Scope.slot(e.Name)
}

// Spelling returns the word, the name or the numeral at the top of e.
func (e *Expr) Spelling() string {
	if e.Word == noWord {
		return e.Name
	}
	return e.Word.Name
}

// AsWritten returns e, or what its author wrote in its place. That is only for show: the use of
// a definition has its name and its arguments, and no meaning.
func (e *Expr) AsWritten() *Expr {
	if e.use != nil {
		return e.use
	}
	return e.writtenOut()
}

// writtenOut is AsWritten, but with a definition in the place of its use.
func (e *Expr) writtenOut() *Expr {
	if e.spelledOut != nil {
		return e.spelledOut
	}
	return e
}

// IsAtOtherBudget reports whether e is a quantity such as pr_good(s), with s in place of t.
func (e *Expr) IsAtOtherBudget() bool { return e.Word.TakesBudget && len(e.Args) > 0 }

// ComparesVertices reports whether e says that two vertices are the same, or are not.
func (e *Expr) ComparesVertices() bool {
	isEquality := e.Op == Equal || e.Op == NotEqual
	return isEquality && len(e.Args) == 2 && e.Args[0].Kind == Vertex && e.Args[1].Kind == Vertex
}

// IsPlainlyWhole reports whether a reader sees at once that e is a whole number.
func (e *Expr) IsPlainlyWhole() bool {
	switch {
	case e.Value != nil:
		_, whole := e.Value.Whole()
		return whole
	case e.Op == Variable:
		return e.Scope.Variables[e.Slot()].IsWhole
	case e.Op == Add, e.Op == Sub, e.Op == Mul:
		return !slices.ContainsFunc(e.Args, func(arg *Expr) bool { return !arg.IsPlainlyWhole() })
	}
	return e.Op == Floor || e.Op == Ceil || e.Word.IsName() && e.Word.Gives == Whole
}

// All yields e and everything below it.
func (e *Expr) All() iter.Seq[*Expr] {
	return func(yield func(*Expr) bool) { e.Has(func(part *Expr) bool { return !yield(part) }) }
}

// Has reports whether e or something below it passes the test.
func (e *Expr) Has(test func(*Expr) bool) bool {
	return test(e) || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return arg.Has(test) })
}

// Mentions reports whether e was written with the word.
func (e *Expr) Mentions(w *Word) bool {
	e = e.writtenOut()
	return e.Word == w || slices.ContainsFunc(e.Args, func(arg *Expr) bool { return arg.Mentions(w) })
}

// HasConstant reports whether e reads the constant of that name.
func (e *Expr) HasConstant(name string) bool {
	return e.Has(func(part *Expr) bool { return part.Op == Constant && part.Name == name })
}

// Same reports whether two formulas are alike once their definitions are written out, and their
// names mean the same.
func (e *Expr) Same(other *Expr) bool {
	a, b := e.writtenOut(), other.writtenOut()
	return a.Op == b.Op && a.Word == b.Word && a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, (*Expr).Same)
}

// Size counts the operators and names that e was written with.
func (e *Expr) Size() uint64 {
	size := uint64(1)
	if e.Op.IsBinder() {
		size++ // its variable
	}
	for _, arg := range e.writtenOut().Args {
		size += arg.Size()
	}
	return size
}

// Conjuncts returns the operands of a chain of "and".
func (e *Expr) Conjuncts() []*Expr {
	if e.Op == And {
		return append(e.Args[0].Conjuncts(), e.Args[1].Conjuncts()...)
	}
	return []*Expr{e}
}

// Conjunction joins one or more conditions by "and".
func Conjunction(conditions []*Expr) *Expr {
	all := conditions[0]
	for _, next := range conditions[1:] {
		all = all.Scope.Apply(And, all, next)
	}
	return all
}

// Mirror returns a comparison with its sides swapped.
func (e *Expr) Mirror() *Expr { return e.Scope.Apply(mirrors[e.Op], e.Args[1], e.Args[0]) }

// Tail returns what a conclusion evaluates last, and then takes for its own outcome.
func (e *Expr) Tail() *Expr {
	if e.Op == Implies || e.Op == Let {
		return e.Args[1].Tail()
	}
	return e
}

// WithArgs returns e as it was written, with other operands of the same kinds.
func (e *Expr) WithArgs(args ...*Expr) *Expr {
	switch written := e.AsWritten(); {
	case len(args) == 0:
		return e
	case written.Op.IsBinder():
		return e.Scope.Bind(e.Op, e.Name, args[0], args[1])
	default:
		return e.Scope.Call(written.Word, args...)
	}
}
