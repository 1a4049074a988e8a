package logic

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Translate returns what the solver is told of a claim. It is given the value of each constant.
func Translate(hypotheses []*tree.Expr, conclusion *tree.Expr, constant func(name string) *big.Rat) (s Statement, err error) {
	defer tree.CatchUnhandled(&err)
	s = Statement{Budget: NewBudget(), R: NewVariable("R", Ordering), Hypotheses: True, Conclusion: True, words: conclusion.Scope.Words}
	tr := &translator{words: s.words, constant: constant}
	top := surroundings{budget: s.Budget, orderings: []*Term{s.R}}
	for _, h := range hypotheses {
		s.Hypotheses = All(s.Hypotheses, tr.meaning(h, top).holds())
	}
	for _, part := range conclusion.Conjuncts() {
		s.Conclusion = All(s.Conclusion, tr.meaning(part, top).doesNotFail())
	}
	s.Named = tr.named
	switch whole := All(s.Hypotheses, s.Conclusion); {
	case whole.TooLarge():
		return s, errTooLarge
	case whole.TooIntricate() && tr.err == nil:
		return s, errTooIntricate
	}
	return s, tr.err
}

var (
	errTooLarge     = fmt.Errorf("with each let written out, it has more than the %d operators that the solver is given", MaxSize)
	errTooIntricate = fmt.Errorf("multiplied out, it has a degree above %d or over %d terms, which the solver is not given", MaxDegree, MaxTerms)
	errConditioned  = errors.New("the solver is not given a Pr or E with a condition that may not happen, if it is inside another, in a range or in an argument")
)

type translator struct {
	words    *tree.Vocabulary
	constant func(name string) *big.Rat
	// named has the values of the lets so far.
	named []*Term
	err   error
}

// surroundings has the meaning of each variable by its slot, and the R of each Pr or E.
type surroundings struct {
	variables []meaning
	budget    *Term
	orderings []*Term
	// declaring is the word from whose declaration the formula is, if it is.
	declaring *tree.Word
	// moment is that of the use of that word.
	moment tree.Moment
}

func (s surroundings) binding(m meaning) surroundings {
	s.variables = append(slices.Clip(s.variables), m)
	return s
}

// meaning is a value, and when there is one. What is conditioned on an event that cannot
// happen has none, and is then neither true nor false.
type meaning struct{ value, defined *Term }

func total(value *Term) meaning { return meaning{value, True} }

func (m meaning) holds() *Term       { return All(m.defined, m.value) }
func (m meaning) doesNotFail() *Term { return Apply(Implies, m.defined, m.value) }

// plain returns the value of e, in a place where the lack of one would end the evaluation.
func (tr *translator) plain(e *tree.Expr, in surroundings) *Term {
	m := tr.meaning(e, in)
	if m.defined != True {
		tr.err = errConditioned
	}
	return m.value
}

func (tr *translator) meaning(e *tree.Expr, in surroundings) meaning {
	m := tr.unbounded(e, in)
	if m.value.TooLarge() || m.defined.TooLarge() {
		tr.err = errTooLarge
		return total(NewVariable("", m.value.Sort))
	}
	return m
}

func (tr *translator) unbounded(e *tree.Expr, in surroundings) meaning {
	if e.Value != nil {
		if x, exact := e.Value.Exact(); exact {
			return total(Number(x))
		}
	}
	switch {
	case e.Op == tree.Constant:
		return total(Number(tr.constant(e.Name)))
	case e.Op == tree.Variable:
		return in.variables[e.Slot()]
	case e.Op.IsShift(): // each word under it knows its R and its moment
		return tr.meaning(e.Args[0], in)
	case e.Op == tree.Let:
		named := tr.meaning(e.Over(), in)
		tr.named = append(tr.named, named.value)
		return tr.meaning(e.Body(), in.binding(named))
	case e.Word.Usage == tree.AsBinder:
		return tr.binder(e, in)
	case e.Op.IsChance():
		return tr.chance(e, in)
	case e.Op == tree.Implies, e.Op == tree.And, e.Op == tree.Or:
		return connected(e, tr.meaning(e.Args[0], in), tr.meaning(e.Args[1], in))
	case e.Op == tree.Iff:
		p, q := tr.meaning(e.Args[0], in), tr.meaning(e.Args[1], in)
		both := All(Apply(Implies, p.value, q.value), Apply(Implies, q.value, p.value))
		return meaning{both, All(p.defined, q.defined)}
	case e.Op == tree.Not:
		m := tr.meaning(e.Args[0], in)
		return meaning{Apply(Not, m.value), m.defined}
	case e.Op.IsComparison(), e.Word.IsArithmetic():
		return tr.operator(e, in)
	}
	return total(tr.notion(e, in))
}

// connected reads from left to right, as the evaluation does.
func connected(e *tree.Expr, left, right meaning) meaning {
	value := Apply(Op(e.Word.Name), left.value, right.value)
	switch {
	case left.defined == True && right.defined == True:
		return total(value)
	case e.Op == tree.Or:
		value = Apply(Or, left.holds(), right.holds())
		return meaning{value, Apply(Or, value, All(left.defined, right.defined))}
	}
	return meaning{value, All(left.defined, Apply(Implies, left.value, right.defined))}
}

// asNumber makes 0 or 1 of a condition.
func asNumber(t *Term) *Term {
	if t.Sort == Truth {
		return Apply(Indicator, t)
	}
	return t
}

func (tr *translator) operator(e *tree.Expr, in surroundings) meaning {
	m := tr.meaning(e.Args[0], in)
	m.value = asNumber(m.value)
	if len(e.Args) == 1 {
		m.value = tr.applied(e.Word, in, m.value)
	}
	for _, arg := range e.Args[1:] {
		next := tr.meaning(arg, in)
		m = meaning{tr.applied(e.Word, in, m.value, asNumber(next.value)), All(m.defined, next.defined)}
	}
	return m
}

func (tr *translator) binder(e *tree.Expr, in surroundings) meaning {
	v := NewVariable(e.Name, Vertex)
	var ends []*Term
	for _, end := range e.Over().Args {
		v.Sort, ends = Whole, append(ends, asNumber(tr.plain(end, in)))
	}
	bind := func(o Op, body *Term) *Term { return Bind(o, v, body, ends...) }
	o, body := Op(e.Word.Name), tr.meaning(e.Body(), in.binding(total(v)))
	switch {
	case e.Op == tree.Count:
		return meaning{bind(Sum, asNumber(body.value)), bind(Forall, body.defined)}
	case e.Op == tree.Sum, e.Op == tree.Minimum, e.Op == tree.Maximum:
		return meaning{bind(o, asNumber(body.value)), bind(Forall, body.defined)}
	case e.Op != tree.Forall && e.Op != tree.Exists:
		panic(tree.Unhandled{Word: e.Word})
	case body.defined == True:
		return total(bind(o, body.value))
	}
	// A value at which the body is neither true nor false is passed over.
	defined := Apply(Implies, bind(Exists, True), bind(Exists, body.defined))
	if e.Op == tree.Forall {
		return meaning{bind(o, body.doesNotFail()), defined}
	}
	return meaning{bind(o, body.holds()), defined}
}

func (tr *translator) chance(e *tree.Expr, in surroundings) meaning {
	r := NewVariable("R", Ordering)
	in.orderings = append(slices.Clip(in.orderings[:e.Scope.Chances+1]), r)
	body, condition := tr.plain(e.Args[0], in), True
	if e.Op == tree.Mean {
		body = asNumber(body)
	}
	if len(e.Args) == 2 {
		condition = tr.plain(e.Args[1], in)
	}
	value := Bind(Op(e.Word.Name), r, body, condition)
	if value.TooLarge() {
		return total(value)
	}
	return meaning{value, value.Inhabited()}
}
