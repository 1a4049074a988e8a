package term

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// Logic returns what the solver is told of d. The claim is d as it is tried, and gives the
// constants and the hypotheses that are left. Only the command needs this.
func (d Named) Logic(c lemma.Claim) (_ logic.Statement, err error) {
	defer catchUnhandled(&err)
	if c, err = withTrees(c); err != nil {
		return logic.Statement{}, err
	}
	conclusion, hasFormula := c.Tree.(*expr)
	if !hasFormula {
		return logic.Statement{}, errNoFormula
	}
	s := logic.Statement{Budget: logic.NewBudget(), R: logic.NewVariable("R", logic.Ordering), Hypotheses: logic.True}
	tr := &translator{claim: c, statement: &s, read: map[string]bool{}}
	top := surroundings{orderings: []*logic.Term{s.R}}
	for _, h := range c.Hypotheses {
		premise, hasFormula := h.Tree.(*expr)
		if !hasFormula {
			continue // the formula of a builtin does without it
		}
		s.Hypotheses = logic.All(s.Hypotheses, tr.meaning(premise, top).holds())
	}
	s.Conclusion = logic.True
	for _, part := range conclusion.conjuncts() {
		s.Conclusion = logic.All(s.Conclusion, tr.meaning(part, top).doesNotFail())
	}
	if whole := logic.All(s.Hypotheses, s.Conclusion); whole.TooLarge() {
		tr.err = errTooLarge
	} else if whole.TooIntricate() && tr.err == nil {
		tr.err = errTooIntricate
	}
	for _, k := range c.Constants {
		if d.Builtin != "" && c.Change().Set[k.Name] != "" && !tr.read[k.Name] {
			tr.err = fmt.Errorf("its formula does not have the changed constant %s, so it no longer says what is tested", k.Name)
		}
	}
	return s, tr.err
}

var (
	errNoFormula    = errors.New("it is written in Go, and has no formula")
	errTooLarge     = fmt.Errorf("with each let written out, it has more than the %d operators that the solver is given", logic.MaxSize)
	errTooIntricate = fmt.Errorf("multiplied out, it has a degree above %d or over %d terms, which the solver is not given", logic.MaxDegree, logic.MaxTerms)
	errConditioned  = errors.New("the solver is not given a Pr or E with a condition that may not happen, if it is inside another, in a range or in an argument")
)

type translator struct {
	claim     lemma.Claim
	statement *logic.Statement
	read      map[string]bool // the constants
	err       error
}

// surroundings has the meaning of each variable by its slot, and the R of each Pr or E.
type surroundings struct {
	variables []meaning
	orderings []*logic.Term
}

func (s surroundings) binding(m meaning) surroundings {
	s.variables = append(slices.Clip(s.variables), m)
	return s
}

// meaning is a value, and when there is one. What is conditioned on an event that cannot
// happen has none, and is then neither true nor false.
type meaning struct{ value, defined *logic.Term }

func total(value *logic.Term) meaning { return meaning{value, logic.True} }

func (m meaning) holds() *logic.Term       { return logic.All(m.defined, m.value) }
func (m meaning) doesNotFail() *logic.Term { return logic.Apply(logic.Implies, m.defined, m.value) }

// plain returns the value of e, in a place where the lack of one would end the evaluation.
func (tr *translator) plain(e *expr, in surroundings) *logic.Term {
	m := tr.meaning(e, in)
	if m.defined != logic.True {
		tr.err = errConditioned
	}
	return m.value
}

func (tr *translator) meaning(e *expr, in surroundings) meaning {
	m := tr.unbounded(e, in)
	if m.value.TooLarge() || m.defined.TooLarge() {
		tr.err = errTooLarge
		return total(logic.NewVariable("", m.value.Sort))
	}
	return m
}

func (tr *translator) unbounded(e *expr, in surroundings) meaning {
	if e.value != nil {
		if x, exact := e.value.Exact(); exact {
			return total(logic.Number(x))
		}
	}
	switch {
	case e.op == opConstant:
		tr.read[e.name] = true
		x, _ := tr.claim.Const(e.name).Exact()
		return total(logic.Number(x))
	case e.op == opVariable:
		return in.variables[e.scope.slot(e.name)]
	case e.op == opGiven:
		return tr.meaning(e.args[0], in)
	case e.op == opLet:
		named := tr.meaning(e.over(), in)
		tr.statement.Named = append(tr.statement.Named, named.value)
		return tr.meaning(e.body(), in.binding(named))
	case e.op.isBinder():
		return tr.binder(e, in)
	case e.op.isChance():
		return tr.chance(e, in)
	case e.op == opImplies, e.op == opAnd, e.op == opOr:
		return connected(e.op, tr.meaning(e.args[0], in), tr.meaning(e.args[1], in))
	case e.op == opIff:
		p, q := tr.meaning(e.args[0], in), tr.meaning(e.args[1], in)
		both := logic.All(logic.Apply(logic.Implies, p.value, q.value), logic.Apply(logic.Implies, q.value, p.value))
		return meaning{both, logic.All(p.defined, q.defined)}
	case e.op == opNot:
		m := tr.meaning(e.args[0], in)
		return meaning{logic.Apply(logic.Not, m.value), m.defined}
	case e.op.isComparison(), e.op.isArithmetic():
		return tr.operator(e, in)
	}
	return total(tr.notion(e, in))
}

// connected reads from left to right, as the evaluation does.
func connected(o op, left, right meaning) meaning {
	value := logic.Apply(logic.Op(o.String()), left.value, right.value)
	switch {
	case left.defined == logic.True && right.defined == logic.True:
		return total(value)
	case o == opOr:
		value = logic.Apply(logic.Or, left.holds(), right.holds())
		return meaning{value, logic.Apply(logic.Or, value, logic.All(left.defined, right.defined))}
	}
	return meaning{value, logic.All(left.defined, logic.Apply(logic.Implies, left.value, right.defined))}
}

// asNumber makes 0 or 1 of a condition.
func asNumber(t *logic.Term) *logic.Term {
	if t.Sort == logic.Truth {
		return logic.Apply(logic.Indicator, t)
	}
	return t
}

func (tr *translator) operator(e *expr, in surroundings) meaning {
	m := tr.meaning(e.args[0], in)
	m.value = asNumber(m.value)
	if len(e.args) == 1 {
		m.value = e.op.ofOne(m.value)
	}
	for _, arg := range e.args[1:] {
		next := tr.meaning(arg, in)
		m = meaning{e.op.ofTwo(m.value, asNumber(next.value)), logic.All(m.defined, next.defined)}
	}
	return m
}

// ofOne and ofTwo write an operator in those that the solver has.
func (o op) ofOne(x *logic.Term) *logic.Term {
	switch o {
	case opNeg:
		return logic.Apply(logic.Sub, logic.Int(0), x)
	case opAbs:
		return logic.Apply(logic.Max, x, opNeg.ofOne(x))
	case opLn:
		return logic.Apply(logic.Mul, logic.Apply(logic.Log, x), logic.Ln2)
	}
	return logic.Apply(logic.Op(o.String()), x)
}

func (o op) ofTwo(x, y *logic.Term) *logic.Term {
	switch o {
	case opMod:
		quotient := logic.Apply(logic.Floor, logic.Apply(logic.Div, x, y))
		return logic.Apply(logic.Sub, x, logic.Apply(logic.Mul, y, quotient))
	case opBinom:
		return logic.NewNotion(o.String(), logic.Real, nil, nil, x, y)
	}
	return logic.Apply(logic.Op(o.String()), x, y)
}

func (tr *translator) binder(e *expr, in surroundings) meaning {
	v := logic.NewVariable(e.name, logic.Vertex)
	var ends []*logic.Term
	for _, end := range e.over().args {
		v.Sort, ends = logic.Whole, append(ends, asNumber(tr.plain(end, in)))
	}
	bind := func(o logic.Op, body *logic.Term) *logic.Term { return logic.Bind(o, v, body, ends...) }
	o, body := logic.Op(e.op.String()), tr.meaning(e.body(), in.binding(total(v)))
	switch {
	case e.op == opCount:
		return meaning{bind(logic.Sum, asNumber(body.value)), bind(logic.Forall, body.defined)}
	case e.op == opSum, e.op == opMinimum, e.op == opMaximum:
		return meaning{bind(o, asNumber(body.value)), bind(logic.Forall, body.defined)}
	case e.op != opForall && e.op != opExists:
		panic(unhandled{e.op})
	case body.defined == logic.True:
		return total(bind(o, body.value))
	}
	// A value at which the body is neither true nor false is passed over.
	defined := logic.Apply(logic.Implies, bind(logic.Exists, logic.True), bind(logic.Exists, body.defined))
	if e.op == opForall {
		return meaning{bind(o, body.doesNotFail()), defined}
	}
	return meaning{bind(o, body.holds()), defined}
}

func (tr *translator) chance(e *expr, in surroundings) meaning {
	r := logic.NewVariable("R", logic.Ordering)
	in.orderings = append(slices.Clip(in.orderings[:e.scope.chances+1]), r)
	body, condition := tr.plain(e.args[0], in), logic.True
	if e.op == opE {
		body = asNumber(body)
	}
	if len(e.args) == 2 {
		condition = tr.plain(e.args[1], in)
	}
	value := logic.Bind(logic.Op(e.op.String()), r, body, condition)
	if value.TooLarge() {
		return total(value)
	}
	return meaning{value, value.Inhabited()}
}

// notion translates a name or a function of the paper.
func (tr *translator) notion(e *expr, in surroundings) *logic.Term {
	var args []*logic.Term
	for _, arg := range e.args {
		args = append(args, asNumber(tr.plain(arg, in)))
	}
	row, budget := e.op.row(), tr.statement.Budget
	if e.isAtOtherBudget() {
		budget, args = logic.Apply(logic.Floor, args[0]), nil // what is cited holds for whole budgets only
	}
	switch e.op {
	case opN:
		return logic.N
	case opT:
		return budget
	case opPrGood, opPrBad:
		r := logic.NewVariable("R", logic.Ordering)
		event := logic.NewNotion(opGood.String(), logic.Truth, budget, r)
		if e.op == opPrBad {
			event = logic.Apply(logic.Not, event)
		}
		return logic.Bind(logic.Pr, r, event, logic.True)
	}
	if !row.reads.any(readsT) || e.op == opRoot {
		budget = nil
	}
	var r *logic.Term
	if row.reads.any(readsRoots | readsOrdering | readsRun) {
		r = in.orderings[e.scope.chances]
	}
	return logic.NewNotion(e.op.String(), e.sort(), budget, r, args...)
}

func (e *expr) sort() logic.Sort {
	switch {
	case e.kind == aCondition:
		return logic.Truth
	case e.kind == aVertex:
		return logic.Vertex
	case e.isProbability, e.op == opOpt, e.op == opQueries, e.op == opRounds:
		return logic.Real
	case slices.Contains(wholeWords, e.op):
		return logic.Whole
	}
	panic(unhandled{e.op})
}

// wholeWords are those whose values are whole numbers.
var wholeWords = []op{
	opN, opT, opImageSize, opComponents, opMaxRho, opTime, opRoots, opLast, opMerges,
	opCap, opRho, opSigma, opType, opTopBox, opSurrogateSize, opReach, opArrival, opTypeSize,
}
