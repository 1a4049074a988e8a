package bounds

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/algebra"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// setting gives the constants and the algorithm. A claim is one, and so is a trial.
type setting interface {
	Const(name string) number.Number
	Variant() lemma.Variant
}

// encloser bounds terms over a box: an interval for n, for t and for each variable.
// It is a graph of nodes, in which equal subterms are one node.
type encloser struct {
	setting
	words *tree.Vocabulary
	nodes []*node
	byKey map[string]*node
	// variables are those in scope while a term is added, by slot.
	variables  []*node
	n, t, time *node
	// sizes has what those three names stand for.
	sizes map[tree.Op]*node
	// known is set if the box is one case.
	known Known

	// A node of some depth depends on no variable of a greater one. Its value is
	// stale unless it has that depth's version.
	versions []uint64
	clock    uint64

	// Nodes are evaluated until so much of the allowance is used. The rest are unknown.
	allowance *work.Allowance
	stop      uint64
}

// nodeWork is the work of evaluating a node.
const nodeWork = 32

// plentyOfWork is for a term that is bounded once.
const plentyOfWork = 1 << 25

// The depths of constants and of n and t. Variables follow.
const constantDepth, caseDepth = 0, 1

type node struct {
	id, depth int
	op        tree.Op
	args      []*node
	// bound works out the value. It is nil for a variable.
	bound func() interval.Interval

	value   interval.Interval
	version uint64

	// form is the node multiplied out, once that has been asked for.
	form    algebra.Sum
	hasForm bool
}

// newEncloser returns one whose work is charged to no case, until [encloser.allow] says so.
func newEncloser(words *tree.Vocabulary, s setting) *encloser {
	e := &encloser{setting: s, words: words, byKey: map[string]*node{}, versions: []uint64{1, 1}, clock: 1}
	e.allow(new(new(work.Meter).Allow(plentyOfWork)), plentyOfWork)
	e.n = e.add(&node{depth: caseDepth, value: interval.Ints(2, graph.MaxN)})
	e.t = e.add(&node{depth: caseDepth, value: interval.Ints(1, graph.MaxN)})
	e.time = e.add(&node{depth: caseDepth, value: e.t.value})
	e.sizes = map[tree.Op]*node{tree.N: e.n, tree.T: e.t, tree.Time: e.time}
	return e
}

// allow lets it spend so much more of the allowance.
func (e *encloser) allow(a *work.Allowance, limit uint64) { e.allowance, e.stop = a, a.Used()+limit }

func (e *encloser) hasWorkLeft() bool { return e.allowance.Used() < e.stop }

// pay spends the work of one node, if that much is left.
func (e *encloser) pay() (isPaid bool) {
	if !e.hasWorkLeft() {
		return false
	}
	e.allowance.Spend(nodeWork)
	return true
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
	if !e.pay() {
		return interval.Interval{}
	}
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

func (e *encloser) set(x *node, sp Span) { e.assign(x, interval.Ints(sp.First, sp.Last)) }

// Around returns an interval that has x.
func Around(x number.Number) interval.Interval {
	low, high, ok := x.Ends()
	if !ok {
		return interval.Interval{}
	}
	return interval.Rats(low, high)
}

func (e *encloser) constant(x number.Number) *node {
	c := &node{op: tree.Numeral, value: Around(x)}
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

func (e *encloser) unknown() *node { return e.add(&node{depth: caseDepth}) }

func (e *encloser) shared(key string, x *node) *node {
	if e.byKey[key] == nil {
		e.byKey[key] = e.add(x)
	}
	return e.byKey[key]
}

// bind lets x stand for the variable of a binder.
func (e *encloser) bind(binder *tree.Expr, x *node) {
	e.variables = append(e.variables[:binder.Slot()], x)
}

// declare adds the variable of a binder, which until it is assigned has all the values of within.
func (e *encloser) declare(binder *tree.Expr, within *node) *node {
	x := e.add(&node{depth: len(e.versions), value: e.eval(within)})
	e.versions = append(e.versions, e.clock)
	e.bind(binder, x)
	return x
}

// opaque adds a number of which only its bounds are known. It is a node of its own, or
// the variables of two binders over one range would cancel.
func (e *encloser) opaque(within *node) *node {
	return e.add(&node{depth: within.depth, bound: func() interval.Interval { return e.eval(within) }})
}

// hull adds the least interval that has both.
func (e *encloser) hull(x, y *node) *node {
	both := func() interval.Interval { return e.eval(x).Hull(e.eval(y)) }
	return e.shared(fmt.Sprint("hull ", x.id, y.id), &node{depth: max(x.depth, y.depth), bound: both})
}

// innermost is the depth of a node that may depend on any variable so far.
func (e *encloser) innermost() int { return len(e.versions) - 1 }
