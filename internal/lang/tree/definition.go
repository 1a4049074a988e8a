package tree

// A use of a definition becomes the tree that it stands for, so that no pass need know of it.
// The tree remembers the use, for printing.

import (
	"cmp"
	"errors"
	"fmt"
)

// MaxLength is the most characters of a formula, also with each use of a definition written out.
const MaxLength = 2000

// ErrTooLong is the fault of a formula that is within the limit only by its definitions.
var ErrTooLong = fmt.Errorf("with each definition written out, the formula is past the limit of %d characters", MaxLength)

var errGivenArgument = errors.New("given of an argument that reads R has two readings; bind the argument with let, outside or inside Pr or E")

var errShiftedArgument = errors.New("before or best of an argument that reads the competitor has two readings; bind the argument with let")

// IsUse reports whether e was written as the use of a definition.
func (e *Expr) IsUse() bool { return e.use != nil }

// IsTooLong reports whether the definitions in e take it past [MaxLength].
func (e *Expr) IsTooLong() bool { return e.hasUse && e.length > MaxLength }

// expand returns what a use stands for.
func (s Scope) expand(use *Expr) *Expr {
	template, err := use.Word.Template(s, use.Args)
	var meant Expr
	if err == nil {
		in := newInstance(s, use.Args)
		meant, err = *in.of(template, s), in.fault
	}
	if err != nil {
		use.Fault = err
		return use
	}
	use.Kind, meant.use, meant.hasUse = meant.Kind, use, true
	return &meant
}

// Instantiate returns a template in s, with arguments for its first variables. The template must
// have only arithmetic and binders, which cannot be at fault.
func (s Scope) Instantiate(template *Expr, args ...*Expr) *Expr {
	in := newInstance(s, args)
	in.isOfAnyLength = true
	return in.of(template, s)
}

// instance is one use of a template.
type instance struct {
	at   Scope
	args []*Expr
	// bound has the variables that the arguments bind. No variable of the template takes such a
	// name, or one that is in scope, so that none is captured.
	bound         map[string]bool
	isOfAnyLength bool
	fault         error
}

func newInstance(at Scope, args []*Expr) *instance {
	in := &instance{at: at, args: args, bound: map[string]bool{}}
	for _, arg := range args {
		for e := range arg.All() {
			if e.Op.IsBinder() {
				in.bound[e.Name] = true
			}
		}
	}
	return in
}

// of returns a part of the template, in the scope that it comes to have.
func (in *instance) of(e *Expr, s Scope) *Expr {
	if in.fault != nil {
		return e
	}
	made := in.remade(e.AsWritten(), s)
	if in.fault = cmp.Or(in.fault, made.Fault); made.length > MaxLength && !in.isOfAnyLength {
		in.fault = cmp.Or(in.fault, ErrTooLong)
	}
	return made
}

func (in *instance) remade(e *Expr, s Scope) *Expr {
	switch {
	case e.Op == Variable && e.Slot() < len(in.args):
		return in.argument(in.args[e.Slot()], s)
	case e.Op == Variable:
		return s.Atom(s.Variables[len(in.at.Variables)+e.Slot()-len(in.args)].Name)
	case e.Op == Numeral, e.Op == Constant:
		return e.movedTo(s)
	case e.Op.IsBinder():
		name, over := e.Name, in.of(e.Over(), s)
		for in.bound[name] || s.Has(name) || s.Words.Named(name).IsName() {
			name += "′"
		}
		return s.Bind(e.Op, name, over, in.of(e.Body(), s.Binding(name, over)))
	}
	args := make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		args[i] = in.of(arg, s.Under(e.Op))
	}
	if in.fault != nil {
		return e
	}
	return s.Call(e.Word, args...)
}

// argument returns one in the place of its parameter. R is a variable of Pr and E, so an argument
// keeps the R that it was written under. It cannot keep its moment in that way.
func (in *instance) argument(arg *Expr, s Scope) *Expr {
	reads := func(r Reads) bool { return arg.Has(func(e *Expr) bool { return e.Word.Reads.Any(r) }) }
	readsR := reads(ReadsRoots | ReadsOrdering | ReadsRun)
	switch {
	case readsR && s.Chances > in.at.Chances:
		return s.Apply(Given, in.argument(arg, s.Under(Given)))
	case readsR && s.Chances < in.at.Chances:
		in.fault = errGivenArgument
	case reads(ReadsRun) && s.Moment != in.at.Moment:
		in.fault = errShiftedArgument
	case len(s.Variables) > len(in.at.Variables), s.Chances != in.at.Chances, s.Moment != in.at.Moment:
		return arg.movedTo(s)
	}
	return arg
}

// movedTo copies e into a scope that has each variable that it reads.
func (e *Expr) movedTo(s Scope) *Expr {
	moved := *e
	moved.Scope, moved.Args = s, make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		inside := s.Under(e.Op)
		if e.Op.IsBinder() && i == 1 {
			inside = s.With(arg.Scope.Variables[e.Slot()])
		}
		moved.Args[i] = arg.movedTo(inside)
	}
	return &moved
}

// Rewritten returns e with each definition written out, and with each part replaced by what
// rewrite makes of it, from the leaves up.
func (e *Expr) Rewritten(rewrite func(*Expr) *Expr) *Expr {
	made := new(*e)
	made.use, made.hasUse = nil, false
	if len(e.Args) > 0 {
		args := make([]*Expr, len(e.Args))
		for i, arg := range e.Args {
			args[i] = arg.Rewritten(rewrite)
		}
		made = e.Scope.node(e.Word, args)
		made.Name = e.Name
	}
	return rewrite(made)
}
