package term

import (
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// expr is a [Term] with its names resolved. Every pass over a formula reads this tree.
type expr struct {
	op op
	// args are the operands. Those of a binder are its range or value, and its body.
	args []*expr
	// name is that of a constant, of a variable, or of the variable that a binder binds.
	name string
	// scope is what it can refer to, and source what it was written as.
	scope  scope
	source Term

	kind kind
	// reads is all that it reads of its case, and readsIfCut what is left of that if it is
	// a count that its parent cuts off.
	reads, readsIfCut reads
	isProbability     bool
	// value is set if it holds only numbers and arithmetic.
	value *number.Number
}

func (e *expr) String() string { return e.source.String() }
func (e *expr) over() *expr    { return e.args[0] }
func (e *expr) body() *expr    { return e.args[1] }

// scope is what a term can refer to, besides the vocabulary.
type scope struct {
	constants []string
	variables []variable // the outermost first
	chances   int        // how many Pr and E it is inside
}

type variable struct {
	name                   string
	kind                   kind
	isProbability, isWhole bool
}

// has reports whether the name is that of a constant or a variable.
func (s scope) has(name string) bool { return slices.Contains(s.constants, name) || s.slot(name) >= 0 }

// slot returns the place of a variable, or -1.
func (s scope) slot(name string) int {
	return slices.IndexFunc(s.variables, func(v variable) bool { return v.name == name })
}

// binding returns the scope in which name stands for a value, or ranges over one.
func (s scope) binding(name string, over *expr) scope {
	v := variable{name, over.kind, over.isProbability, over.kind == aRange || over.isWhole()}
	if over.op == opVertices {
		v.kind = aVertex
	} else if v.kind == aRange {
		v.kind = aNumber
	}
	s.variables = append(slices.Clip(s.variables), v)
	return s
}

// under returns the scope of the arguments of an operator that is no binder.
func (s scope) under(o op) scope {
	if o.isChance() {
		s.chances++
	} else if o == opGiven {
		s.chances--
	}
	return s
}

// resolve returns the tree of t. It holds whatever t does, so call [expr.checkWhole] next.
func (s scope) resolve(t Term) *expr {
	o := bySpelling[t.Op]
	switch {
	case t.isAtom():
		return s.atom(t.Op)
	case t.isBinder():
		over := s.resolve(t.over())
		e := s.bind(o, t.variable(), over, s.binding(t.variable(), over).resolve(t.body()))
		e.source = t
		return e
	case o == opUnknown || o.isName() && !o.takesBudget() || o.isBinder():
		return &expr{scope: s, source: t}
	}
	args := make([]*expr, len(t.Args))
	for i, arg := range t.Args {
		args[i] = s.under(o).resolve(arg)
	}
	return s.apply(o, args...)
}

// atom returns a number, or what a name stands for.
func (s scope) atom(text string) *expr {
	e := &expr{name: text, scope: s, source: Atom(text)}
	switch slot := s.slot(text); {
	case e.source.isNumeral():
		e.op, e.source = opNumeral, Atom(plainNumeral(text))
		if x, err := number.Parse(text); err == nil {
			e.value = &x
		}
	case slices.Contains(s.constants, text):
		e.op = opConstant
	case slot >= 0:
		e.op, e.kind, e.isProbability = opVariable, s.variables[slot].kind, s.variables[slot].isProbability
	case bySpelling[text].isName():
		return s.node(bySpelling[text], e.source, nil)
	}
	return e
}

// apply returns an operator on its arguments. Pr[G] is pr_good and Pr[not G] is pr_bad, with
// the same value and the same search.
func (s scope) apply(o op, args ...*expr) *expr {
	source := Term{Op: o.String()}
	for _, arg := range args {
		source.Args = append(source.Args, arg.source)
	}
	if event := args[0]; o == opPr && len(args) == 1 {
		if event.op == opGood {
			return s.node(opPrGood, source, nil)
		}
		if event.op == opNot && len(event.args) == 1 && event.args[0].op == opGood {
			return s.node(opPrBad, source, nil)
		}
	}
	return s.node(o, source, args)
}

// bind returns a binder.
func (s scope) bind(o op, name string, over, body *expr) *expr {
	e := s.node(o, Apply(o.String(), Atom(name), over.source, body.source), []*expr{over, body})
	e.name = name
	return e
}

// node works out what follows from an operator and its arguments.
func (s scope) node(o op, source Term, args []*expr) *expr {
	e := &expr{op: o, args: args, scope: s, source: source, kind: o.row().gives, isProbability: o.row().isProbability}
	if o == opLet || o == opGiven {
		e.kind = args[len(args)-1].kind
	}
	e.noteReads()
	e.fold()
	return e
}

// fold does arithmetic on numbers at once.
func (e *expr) fold() {
	row := e.op.row()
	switch {
	case slices.ContainsFunc(e.args, func(arg *expr) bool { return arg.value == nil }):
	case row.unary != nil && len(e.args) == 1:
		e.value = new(row.unary(*e.args[0].value))
	case row.binary != nil && len(e.args) > 1:
		x := *e.args[0].value
		for _, arg := range e.args[1:] {
			x = row.binary(x, *arg.value)
		}
		e.value = &x
	}
}

// all yields e and everything below it.
func (e *expr) all() iter.Seq[*expr] {
	return func(yield func(*expr) bool) { e.has(func(part *expr) bool { return !yield(part) }) }
}

// has reports whether e or something below it passes the test.
func (e *expr) has(test func(*expr) bool) bool {
	return test(e) || slices.ContainsFunc(e.args, func(arg *expr) bool { return arg.has(test) })
}

// conjuncts returns the operands of a chain of "and".
func (e *expr) conjuncts() []*expr {
	if e.op == opAnd {
		return append(e.args[0].conjuncts(), e.args[1].conjuncts()...)
	}
	return []*expr{e}
}

func (e *expr) comparesVertices() bool {
	isEquality := e.op == opEqual || e.op == opNotEqual
	return isEquality && len(e.args) == 2 && e.args[0].kind == aVertex && e.args[1].kind == aVertex
}

// mirror returns a comparison with its sides swapped.
func (e *expr) mirror() *expr { return e.scope.apply(e.op.row().mirrored, e.args[1], e.args[0]) }

// isAtOtherBudget reports whether e is a quantity such as pr_good(s), with s in place of t.
func (e *expr) isAtOtherBudget() bool { return e.op.takesBudget() && len(e.args) > 0 }
