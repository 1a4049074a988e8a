package term

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Between a Term and the typed tree.

// resolve returns the tree of t. It holds whatever t does, so check it next.
func (t Term) resolve(s tree.Scope) *tree.Expr {
	w := s.Words.Named(t.Op)
	switch {
	case len(t.Args) == 0:
		return s.Atom(t.Op)
	case w.Op.IsBinder() && len(t.Args) == 3 && len(t.Args[0].Args) == 0:
		name, over := t.Args[0].Op, t.Args[1].resolve(s)
		return s.Bind(w.Op, name, over, t.Args[2].resolve(s.Binding(name, over)))
	}
	args := make([]*tree.Expr, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.resolve(s.Under(w.Op))
	}
	if w.Op == tree.Unknown || w.Op.IsBinder() || w.IsName() && !w.TakesBudget {
		return s.Unknown(t.Op, args...)
	}
	return s.Call(w, args...)
}

// condition resolves t, and checks that it is one.
func (t Term) condition(s tree.Scope) (*tree.Expr, error) {
	e := t.resolve(s)
	if err := words.Notation.Check(e); err != nil {
		return nil, err
	}
	if e.Kind != tree.Condition {
		return nil, fmt.Errorf("%s is %s, not a condition; compare it with something", t, e.Kind)
	}
	return e, nil
}

func termOf(e *tree.Expr) Term {
	e = e.AsWritten()
	t := Term{Op: e.Spelling()}
	if e.Op.IsBinder() {
		t.Args = []Term{Atom(e.Name)}
	}
	for _, arg := range e.Args {
		t.Args = append(t.Args, termOf(arg))
	}
	return t
}
