package bounds

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Rule bounds a word by the bounds on its arguments. A word without one is bounded by the
// range that it declares.
type Rule struct {
	Unary  func(x interval.Interval) interval.Interval
	Binary func(x, y interval.Interval) interval.Interval
	// OfSteps is for a word that reads only the algorithm, and a number of steps in low..high.
	OfSteps func(v lemma.Variant, low, high int64) interval.Interval
	// Formula is for a word of the core. It returns what one use of it stands for.
	Formula func(use *tree.Expr, v lemma.Variant) *tree.Expr
}

// Ruled is the meaning of a word, as this package sees it.
type Ruled interface{ Rule() Rule }

func ruleOf(w *tree.Word) Rule {
	if meaning, hasRule := w.Meaning.(Ruled); hasRule {
		return meaning.Rule()
	}
	return Rule{}
}

// number adds a term. What it reads of f is bounded only as far as is always true.
func (e *encloser) number(t *tree.Expr) *node {
	switch {
	case t.Value != nil:
		return e.constant(t.Value.(number.Number))
	case t.Op == tree.Constant:
		return e.constant(e.Const(t.Name))
	case t.Op == tree.Variable:
		return e.variables[t.Slot()]
	case t.Word.Reads.Any(tree.ReadsRun) && !t.Scope.Moment.IsNow():
		return e.atOtherMoment(t)
	case e.sizes[t.Op] != nil:
		return e.sizes[t.Op]
	case t.Op == tree.Let:
		return e.number(e.let(t))
	case t.Op.IsAggregate() && t.Over().Op == tree.FromTo:
		return e.aggregate(t)
	case t.Op.IsAggregate():
		return e.overVertices(t)
	case t.Word.Usage == tree.AsBinder:
		panic(tree.Unhandled{Word: t.Word})
	case t.Op.IsShift(), t.Op == tree.Mean:
		return e.opaque(e.number(t.Args[0]))
	case ruleOf(t.Word).Formula != nil:
		return e.number(ruleOf(t.Word).Formula(t, e.Variant()))
	case ruleOf(t.Word).OfSteps != nil:
		return e.ofSteps(t.Word, e.apply(tree.Ceil, e.number(t.Args[0])))
	case t.Word.IsName() && !t.Reads.Any(tree.ReadsF): // it has no argument that could be out of range
		return e.declared(t)
	case !t.Word.IsArithmetic():
		return e.ofCase(t)
	case len(t.Args) == 1:
		return e.arithmetic(t.Word, e.number(t.Args[0]))
	}
	x := e.number(t.Args[0])
	for _, arg := range t.Args[1:] {
		x = e.arithmetic(t.Word, x, e.number(arg))
	}
	return x
}

// let binds the variable of t, and returns its body.
func (e *encloser) let(t *tree.Expr) *tree.Expr {
	e.bind(t, e.number(t.Over()))
	return t.Body()
}

func (e *encloser) apply(o tree.Op, args ...*node) *node { return e.arithmetic(e.words.Of(o), args...) }

// arithmetic returns the node of an operator on one or two operands.
func (e *encloser) arithmetic(w *tree.Word, args ...*node) *node {
	x, key := &node{op: w.Op, args: args}, w.Name
	for _, arg := range args {
		x.depth = max(x.depth, arg.depth)
		key += fmt.Sprint(" ", arg.id)
	}
	switch rule := ruleOf(w); {
	case len(args) == 1 && rule.Unary != nil:
		x.bound = func() interval.Interval { return rule.Unary(e.eval(args[0])) }
	case len(args) == 2 && rule.Binary != nil:
		x.bound = func() interval.Interval { return rule.Binary(e.eval(args[0]), e.eval(args[1])) }
	default:
		panic(tree.Unhandled{Word: w})
	}
	if e.byKey[key] == nil && (w.Op == tree.Add || w.Op == tree.Sub) {
		defer e.sharpen(x)
	}
	return e.shared(key, x)
}

func (e *encloser) ofSteps(w *tree.Word, steps *node) *node {
	bound, variant := ruleOf(w).OfSteps, e.Variant()
	return e.shared(fmt.Sprint(w.Name, " ", steps.id), &node{depth: steps.depth, bound: func() interval.Interval {
		low, high, ok := e.eval(steps).Whole()
		if !ok {
			return interval.Interval{}
		}
		return bound(variant, low, high)
	}})
}

// ofCase adds a word that reads f.
func (e *encloser) ofCase(t *tree.Expr) *node {
	if e.known == nil {
		return e.inDeadline(t)
	}
	if bounds, ok := e.known(t); ok {
		return e.add(&node{depth: caseDepth, value: bounds})
	}
	return e.declared(t)
}

// atOtherMoment adds a word about a competitor that has made any number of queries, or none.
func (e *encloser) atOtherMoment(t *tree.Expr) *node {
	none := e.constantSpan(0, 0)
	e.sizes[tree.Time] = e.opaque(e.hull(none, e.sizes[tree.T]))
	defer func() { e.sizes[tree.Time] = e.time }()
	return e.opaque(e.hull(none, e.declared(t)))
}

// declared adds a word with the range that its declaration gives.
func (e *encloser) declared(t *tree.Expr) *node {
	w := t.Word
	if w.Least.Tree == nil {
		return e.unknown()
	}
	least := e.snippet(w.Least.Tree, t)
	if w.Greatest.Tree == nil {
		return e.add(&node{depth: least.depth, bound: func() interval.Interval { return e.eval(least).Add(interval.AtLeast(0)) }})
	}
	return e.opaque(e.hull(least, e.snippet(w.Greatest.Tree, t)))
}

// snippet adds a formula from the declaration of a word, at the arguments of one use.
func (e *encloser) snippet(s, use *tree.Expr) *node {
	if use.IsAtOtherBudget() && s.Reads.Any(tree.ReadsT) {
		return e.unknown()
	}
	var args []*node
	if s.Has(func(part *tree.Expr) bool { return part.Op == tree.Variable }) {
		for _, arg := range use.Args {
			args = append(args, e.number(arg))
		}
	}
	defer func(outside []*node) { e.variables = outside }(e.variables)
	e.variables = args
	return e.number(s)
}
