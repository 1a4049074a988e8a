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
	variant    allscales.Variant
	// known bounds the words that read f, if the box is one case.
	known map[string]interval.Interval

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
	op        string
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
	e.names["n"], e.names["t"], e.names["time"] = e.n, e.t, e.time
	for name, x := range constants {
		e.names[name] = e.constant(x)
	}
	return e
}

// encloser returns one in which all that is in scope has its value in this case.
func (s *state) encloser(sc scope) *encloser {
	constants := map[string]number.Number{"t": number.Int(s.tr.T)}
	if !s.tr.Branches() { // a search for every n has none
		constants["n"] = number.Int(s.N())
	}
	for _, name := range sc.constants {
		constants[name] = s.tr.Const(name)
	}
	for slot, v := range sc.variables {
		constants[v.name] = s.values[slot].number
	}
	s.spend(irrationalWork)
	return newEncloser(constants, s.tr.Variant())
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
	c := &node{op: "constant", value: around(x)}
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

var (
	unaryBounds = map[string]func(interval.Interval) interval.Interval{
		"neg": interval.Interval.Neg, "log": interval.Interval.Log, "sqrt": interval.Interval.Sqrt,
		"floor": interval.Interval.Floor, "ceil": interval.Interval.Ceil,
	}
	binaryBounds = map[string]func(x, y interval.Interval) interval.Interval{
		"+": interval.Interval.Add, "-": interval.Interval.Sub, "*": interval.Interval.Mul, "/": interval.Interval.Div,
		"^": interval.Interval.Pow, "min": interval.Interval.Min, "max": interval.Interval.Max, "hull": interval.Interval.Hull,
	}
)

// apply returns the node of an operator of arithmetic.
func (e *encloser) apply(op string, args ...*node) *node {
	x, key := &node{op: op, args: args}, op
	for _, arg := range args {
		x.depth = max(x.depth, arg.depth)
		key += fmt.Sprint(" ", arg.id)
	}
	if len(args) == 1 {
		bound := unaryBounds[op]
		x.bound = func() interval.Interval { return bound(e.eval(args[0])) }
		return e.shared(key, x)
	}
	bound := binaryBounds[op]
	x.bound = func() interval.Interval { return bound(e.eval(args[0]), e.eval(args[1])) }
	if e.byKey[key] == nil && (op == "+" || op == "-") {
		defer e.sharpen(x)
	}
	return e.shared(key, x)
}

// number adds a term. What it reads of f is bounded only as far as is always true.
func (e *encloser) number(sc scope, t Term) *node {
	if x, constant := t.Constant(); constant {
		return e.constant(x)
	}
	switch {
	case t.isAtom() && e.names[t.Op] != nil:
		return e.names[t.Op]
	case t.is("let"):
		return e.number(e.let(sc, t), t.body())
	case t.isBinder() && !t.over().isAtom():
		return e.aggregate(sc, t)
	case t.isBinder():
		return e.overVertices(sc, t)
	case t.is("given"), t.is("E"):
		return e.opaque(e.number(sc.under(t.Op), t.Args[0]))
	case t.is("cap"):
		return e.walkerCap(e.apply("ceil", e.number(sc, t.Args[0])))
	case t.isAtom() || unary[t.Op] == nil && binary[t.Op] == nil:
		return e.ofCase(t)
	case len(t.Args) == 1:
		return e.apply(t.Op, e.number(sc, t.Args[0]))
	}
	x := e.number(sc, t.Args[0])
	for _, arg := range t.Args[1:] {
		x = e.apply(t.Op, x, e.number(sc, arg))
	}
	return x
}

// let binds the variable of t, and returns the scope of its body.
func (e *encloser) let(sc scope, t Term) scope {
	e.names[t.variable()] = e.number(sc, t.over())
	return sc.binding(t.variable(), t.over())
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

func (e *encloser) ofCase(t Term) *node {
	x := &node{depth: caseDepth}
	switch known, ok := e.known[t.Op]; {
	case ok:
		x.value = known
	case slices.Contains([]string{"roots", "last", "reach"}, t.Op):
		x.bound = func() interval.Interval { return interval.Ints(0, 0).Hull(e.time.value) }
	case stopsEarly(t):
		x.value = interval.AtLeast(0)
	}
	return e.add(x)
}
