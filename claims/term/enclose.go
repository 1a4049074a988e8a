package term

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/algebra"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// encloser bounds terms over a box: an interval for n, for t and for each variable.
// It is a graph of nodes, in which equal subterms are one node.
type encloser struct {
	nodes []*node
	byKey map[string]*node
	// names holds the constants, and the variables in scope while a term is added.
	names      map[string]*node
	n, t, time *node
	// sizes has what those three names stand for.
	sizes   map[op]*node
	variant allscales.Variant
	// known bounds the words that read f, if the box is one case.
	known func(*expr) (bounds interval.Interval, ok bool)

	// A node of some depth depends on no variable of a greater one. Its value is
	// stale unless it has that depth's version.
	versions []uint64
	clock    uint64
	// fuel is the number of nodes that may yet be evaluated.
	fuel uint64
}

// nodeWork is the work of evaluating a node.
const nodeWork = 32

// The depths of constants and of n and t. Variables follow.
const constantDepth, caseDepth = 0, 1

type node struct {
	id, depth int
	op        op
	args      []*node
	// bound works out the value. It is nil for a variable.
	bound func() interval.Interval

	value   interval.Interval
	version uint64

	// form is the node multiplied out, once that has been asked for.
	form    algebra.Sum
	hasForm bool
}

const plentyOfFuel = 1 << 20

func newEncloser(constants map[string]number.Number, variant lemma.Variant) *encloser {
	e := &encloser{byKey: map[string]*node{}, names: map[string]*node{}, versions: []uint64{1, 1}, clock: 1, fuel: plentyOfFuel}
	e.variant = variant.AllScales
	e.n = e.add(&node{depth: caseDepth, value: interval.Ints(2, graph.MaxN)})
	e.t = e.add(&node{depth: caseDepth, value: interval.Ints(1, graph.MaxN)})
	e.time = e.add(&node{depth: caseDepth, value: e.t.value})
	e.sizes = map[op]*node{opN: e.n, opT: e.t, opTime: e.time}
	for name, x := range constants {
		e.names[name] = e.constant(x)
	}
	return e
}

// encloser returns one in which all that is in scope has its value in this case.
func (s *state) encloser(sc scope) *encloser {
	constants := map[string]number.Number{}
	for _, name := range sc.constants {
		constants[name] = s.tr.Const(name)
	}
	for slot, v := range sc.variables {
		constants[v.name] = s.values[slot].number
	}
	s.spend(irrationalWork)
	e := newEncloser(constants, s.tr.Variant())
	e.sizes[opT] = e.constant(number.Int(s.tr.T))
	if !s.tr.Branches() { // a search for every n has none
		e.sizes[opN] = e.constant(number.Int(s.N()))
	}
	return e
}

func (e *encloser) add(x *node) *node {
	x.id = len(e.nodes)
	e.nodes = append(e.nodes, x)
	return x
}

func (e *encloser) eval(x *node) interval.Interval {
	if x.bound == nil || x.version == e.versions[x.depth] {
		return x.value
	}
	if e.fuel == 0 {
		return interval.Interval{}
	}
	e.fuel--
	x.value = x.bound()
	x.version = e.versions[x.depth]
	return x.value
}

// assign gives a variable another interval.
func (e *encloser) assign(x *node, value interval.Interval) {
	x.value = value
	e.clock++
	for depth := x.depth; depth < len(e.versions); depth++ {
		e.versions[depth] = e.clock
	}
}

func (e *encloser) set(x *node, sp span) { e.assign(x, interval.Ints(sp.first, sp.last)) }

func around(x number.Number) interval.Interval {
	low, high, ok := x.Ends()
	if !ok {
		return interval.Interval{}
	}
	return interval.Rats(low, high)
}

func (e *encloser) constant(x number.Number) *node {
	c := &node{op: opNumeral, value: around(x)}
	if c.value.Defined() {
		c.form, c.hasForm = algebra.Constant(x), true
	}
	exact, ok := x.Exact()
	if !ok {
		return e.add(c)
	}
	return e.shared(exact.String(), c)
}

func (e *encloser) constantSpan(first, last int64) *node {
	return e.add(&node{value: interval.Ints(first, last)})
}

func (e *encloser) shared(key string, x *node) *node {
	if e.byKey[key] == nil {
		e.byKey[key] = e.add(x)
	}
	return e.byKey[key]
}

// declare adds a variable, which until it is assigned has all the values of within.
func (e *encloser) declare(name string, within *node) *node {
	x := e.add(&node{depth: len(e.versions), value: e.eval(within)})
	e.versions = append(e.versions, e.clock)
	e.names[name] = x
	return x
}

// opaque adds a number of which only its bounds are known. It is a node of its own, or
// the variables of two binders over one range would cancel.
func (e *encloser) opaque(within *node) *node {
	return e.add(&node{depth: within.depth, bound: func() interval.Interval { return e.eval(within) }})
}

// innermost is the depth of a node that may depend on any variable so far.
func (e *encloser) innermost() int { return len(e.versions) - 1 }

// apply returns the node of an operator of arithmetic.
func (e *encloser) apply(o op, args ...*node) *node {
	x, key := &node{op: o, args: args}, fmt.Sprint(int(o))
	for _, arg := range args {
		x.depth = max(x.depth, arg.depth)
		key += fmt.Sprint(" ", arg.id)
	}
	if len(args) == 1 {
		bound := o.row().unaryBound
		x.bound = func() interval.Interval { return bound(e.eval(args[0])) }
		return e.shared(key, x)
	}
	bound := o.row().binaryBound
	x.bound = func() interval.Interval { return bound(e.eval(args[0]), e.eval(args[1])) }
	if e.byKey[key] == nil && (o == opAdd || o == opSub) {
		defer e.sharpen(x)
	}
	return e.shared(key, x)
}

// number adds a term. What it reads of f is bounded only as far as is always true.
func (e *encloser) number(t *expr) *node {
	switch {
	case t.value != nil:
		return e.constant(*t.value)
	case (t.op == opConstant || t.op == opVariable) && e.names[t.name] != nil:
		return e.names[t.name]
	case e.sizes[t.op] != nil:
		return e.sizes[t.op]
	case t.op == opLet:
		return e.number(e.let(t))
	case t.op.isBinder() && !slices.Contains([]op{opSum, opCount, opMinimum, opMaximum}, t.op):
		panic(unhandled{t.op})
	case t.op.isBinder() && t.over().op == opRange:
		return e.aggregate(t)
	case t.op.isBinder():
		return e.overVertices(t)
	case t.op == opGiven, t.op == opE:
		return e.opaque(e.number(t.args[0]))
	case t.op == opCap:
		return e.walkerCap(e.apply(opCeil, e.number(t.args[0])))
	case !t.op.isArithmetic():
		return e.ofCase(t)
	case len(t.args) == 1:
		return e.apply(t.op, e.number(t.args[0]))
	}
	x := e.number(t.args[0])
	for _, arg := range t.args[1:] {
		x = e.apply(t.op, x, e.number(arg))
	}
	return x
}

// let binds the variable of t, and returns its body.
func (e *encloser) let(t *expr) *expr {
	e.names[t.name] = e.number(t.over())
	return t.body()
}

func (e *encloser) walkerCap(steps *node) *node {
	base := around(number.Int(e.variant.Cap(1)))
	capFor := func(steps int64) interval.Interval {
		scale := int64(capScale(e.variant, steps))
		return base.Pow(interval.Ints(scale, scale))
	}
	return e.shared(fmt.Sprint("cap ", steps.id), &node{depth: steps.depth, bound: func() interval.Interval {
		low, high, ok := e.eval(steps).Whole()
		if !ok {
			return interval.Interval{}
		}
		return capFor(low).Hull(capFor(high))
	}})
}

func (e *encloser) ofCase(t *expr) *node {
	x := &node{depth: caseDepth}
	if e.known != nil {
		if bounds, ok := e.known(t); ok {
			x.value = bounds
			return e.add(x)
		}
	}
	if t.op == opRoots || t.op == opLast || t.op == opMerges || t.op == opReach {
		x.bound = func() interval.Interval { return interval.Ints(0, 0).Hull(e.time.value) }
	} else if t.op.row().stopsEarly {
		x.value = interval.AtLeast(0)
	}
	return e.add(x)
}
