package termtest

import (
	"maps"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// NaiveTruth reports whether a formula is true, unless some condition cannot happen.
func NaiveTruth(formula term.Term, c lemma.Case) (holds, defined bool) {
	defer func() {
		if r := recover(); r != nil && r != (neverMet{}) {
			panic(r)
		}
	}()
	return naive{Case: c, r: graph.Prefix(c.R(), c.F.N())}.holds(formula), true
}

// NaiveValue returns that of a number.
func NaiveValue(x term.Term, c lemma.Case) *big.Rat {
	return naive{Case: c, r: graph.Prefix(c.R(), c.F.N())}.value(x)
}

// naive evaluates a term straight from the definitions. Vertices are numbers to it,
// and nothing is cached, cut off or skipped.
type naive struct {
	lemma.Case
	r      graph.Order
	outer  *naive
	values map[string]*big.Rat
}

// neverMet is the panic of a condition that cannot happen.
type neverMet struct{}

func whole[T int | uint64](x T) *big.Rat { return big.NewRat(int64(x), 1) }

func floor(x *big.Rat) int { return int(new(big.Int).Div(x.Num(), x.Denom()).Int64()) }

func ceil(x *big.Rat) int { return -floor(new(big.Rat).Neg(x)) }

func (e naive) count(t term.Term) uint64 { return uint64(floor(e.value(t))) }

// each returns e with the variable of a binder at each of its values.
func (e naive) each(t term.Term) (all []naive) {
	var values []*big.Rat
	first, last := 0, int(e.F.N())-1
	switch over := t.Args[1]; {
	case t.Op == "let":
		values, last = append(values, e.value(over)), -1
	case over.Op == "..":
		first, last = ceil(e.value(over.Args[0])), floor(e.value(over.Args[1]))
	}
	for x := first; x <= last; x++ {
		values = append(values, whole(x))
	}
	for _, x := range values {
		inner := e
		inner.values = maps.Collect(maps.All(e.values))
		inner.values[t.Args[0].Op] = x
		all = append(all, inner)
	}
	return all
}

func (e naive) walk(v graph.Vertex) (rho, sigma int) {
	var seen []graph.Vertex
	for ; !slices.Contains(seen, v); v = e.F.At(v) {
		seen = append(seen, v)
	}
	return len(seen), slices.Index(seen, v)
}

func (e naive) arrival(v graph.Vertex) (round int) {
	var ws allscales.Walkers
	ws.Start(e.F)
	ws.Epoch(e.r)
	for round = 1; ws.Round().Outcome != allscales.Collision && !ws.Memory.Knows(v); {
		round++
	}
	return round
}

func (e naive) mean(t term.Term) *big.Rat {
	sum, met := new(big.Rat), 0
	for r := range exhaustive.Orderings(e.F.N(), e.F.N()) {
		inner := naive{e.Case, r, &e, e.values}
		if len(t.Args) == 2 && !inner.holds(t.Args[1]) {
			continue
		}
		met++
		if t.Op == "E" {
			sum.Add(sum, inner.value(t.Args[0]))
		} else if inner.holds(t.Args[0]) {
			sum.Add(sum, whole(1))
		}
	}
	if met == 0 {
		panic(neverMet{})
	}
	return sum.Quo(sum, whole(met))
}

func (e naive) given() naive {
	outer := *e.outer
	outer.values = e.values
	return outer
}

// before has one query less.
func (e naive) before() naive {
	e.Queries = e.Queries[:len(e.Queries)-1]
	return e
}

// best has the queries of the best competitor.
func (e naive) best() naive {
	var run competitor.Run
	run.Reset(e.F, e.r)
	run.Play(exhaustive.NewGame(e.F).PolicyWithin(e.T), e.T)
	e.Stream, e.Queries = e.r, run.Queries()
	return e
}

// starts returns the queries at vertices that no earlier query had shown.
func (e naive) starts() (roots []graph.Vertex) {
	for i, v := range e.Queries {
		if !slices.ContainsFunc(e.Queries[:i], func(u graph.Vertex) bool { return e.F.At(u) == v }) {
			roots = append(roots, v)
		}
	}
	return roots
}

// follow goes along the known edges from a root, to a repeat or past the edge that
// made a collision.
func (e naive) follow(v graph.Vertex) (sources []graph.Vertex) {
	for slices.Contains(e.Queries, v) && !slices.Contains(sources, v) {
		sources = append(sources, v)
		if e.found() && v == e.Queries[len(e.Queries)-1] {
			break
		}
		v = e.F.At(v)
	}
	return sources
}

func (e naive) into(v graph.Vertex) (edges int) {
	for _, u := range e.Queries {
		if e.F.At(u) == v {
			edges++
		}
	}
	return edges
}

func (e naive) found() bool {
	return len(e.Queries) > 0 && e.into(e.F.At(e.Queries[len(e.Queries)-1])) > 1
}

// last is the walk that led to the latest query, and that no other had run into.
func (e naive) last() int {
	before, v := e.before(), e.Queries[len(e.Queries)-1]
	for before.into(v) > 0 {
		v = before.Queries[slices.IndexFunc(before.Queries, func(u graph.Vertex) bool { return e.F.At(u) == v })]
	}
	return slices.Index(e.starts(), v) + 1
}

// merges counts the queries that led to the first vertex of another walk.
func (e naive) merges() (count int) {
	for i, v := range e.Queries {
		before, after := e, e
		before.Queries, after.Queries = e.Queries[:i], e.Queries[:i+1]
		answer := e.F.At(v)
		if slices.Contains(before.starts(), answer) && before.into(answer) == 0 && after.starts()[after.last()-1] != answer {
			count++
		}
	}
	return count
}

func (e naive) open(j int) bool {
	if j > len(e.starts()) {
		return false
	}
	root := e.starts()[j-1]
	sources := e.follow(root)
	end := e.F.At(sources[len(sources)-1])
	collidedHere := e.found() && j == e.last()
	return e.into(root) == 0 && !collidedHere && (!slices.Contains(e.Queries, end))
}

func (e naive) name(name string) *big.Rat {
	if x := e.values[name]; x != nil {
		return x
	}
	switch name {
	case "n":
		return whole(e.F.N())
	case "t":
		return whole(e.T)
	case "time":
		return whole(len(e.Queries))
	case "roots":
		return whole(len(e.starts()))
	case "last":
		return whole(e.last())
	case "merges":
		return whole(e.merges())
	}
	x, _ := new(big.Rat).SetString(name)
	return x
}

func (e naive) aggregate(t term.Term) *big.Rat {
	var terms []*big.Rat
	sum := new(big.Rat)
	for _, inner := range e.each(t) {
		if t.Op != "count" {
			terms = append(terms, inner.value(t.Args[2]))
			sum.Add(sum, terms[len(terms)-1])
		} else if inner.holds(t.Args[2]) {
			sum.Add(sum, whole(1))
		}
	}
	switch t.Op {
	case "minimum":
		return slices.MinFunc(terms, (*big.Rat).Cmp)
	case "maximum":
		return slices.MaxFunc(terms, (*big.Rat).Cmp)
	}
	return sum
}

func (e naive) value(t term.Term) *big.Rat {
	if len(t.Args) == 0 {
		return e.name(t.Op)
	}
	switch first := t.Args[0]; {
	case slices.Contains([]string{"let", "sum", "count", "minimum", "maximum"}, t.Op):
		return e.aggregate(t)
	case t.Op == "Pr" || t.Op == "E":
		return e.mean(t)
	case t.Op == "given":
		return e.given().value(first)
	case t.Op == "best":
		return e.best().value(first)
	case t.Op == "before":
		return e.before().value(first)
	case first.Op == "log":
		x, log := e.value(first.Args[0]), 0
		for whole(2<<log).Cmp(x) <= 0 {
			log++
		}
		if t.Op == "ceil" && whole(1<<log).Cmp(x) < 0 {
			log++
		}
		return whole(log)
	case len(t.Args) == 1:
		return e.function(t.Op, e.value(first))
	}
	x, y, z := e.value(t.Args[0]), e.value(t.Args[1]), new(big.Rat)
	switch t.Op {
	case "step":
		return whole(graph.Step(e.F, uint64(floor(x)), uint64(floor(y))))
	case "min":
		return slices.MinFunc([]*big.Rat{x, y}, (*big.Rat).Cmp)
	case "max":
		return slices.MaxFunc([]*big.Rat{x, y}, (*big.Rat).Cmp)
	case "^":
		return z.Mul(x, x)
	case "mod":
		return z.Sub(x, z.Mul(y, whole(floor(z.Quo(x, y)))))
	case "binom":
		return pascal(x, floor(y))
	}
	return map[string]func(x, y *big.Rat) *big.Rat{"+": z.Add, "-": z.Sub, "*": z.Mul, "/": z.Quo}[t.Op](x, y)
}

func pascal(x *big.Rat, k int) *big.Rat {
	if k <= 0 {
		return whole(max(k+1, 0))
	}
	z := pascal(new(big.Rat).Sub(x, whole(1)), k-1)
	return z.Mul(z, new(big.Rat).Quo(x, whole(k)))
}

func (e naive) function(op string, x *big.Rat) *big.Rat {
	k := uint64(floor(x))
	switch op {
	case "floor":
		return whole(floor(x))
	case "abs":
		return new(big.Rat).Abs(x)
	case "ceil":
		return whole(ceil(x))
	case "cap":
		return whole(1 << graph.CeilLog(uint64(max(ceil(x), 1))))
	case "f":
		return whole(e.F.At(k))
	case "r":
		return whole(e.r[k-1])
	case "start":
		return whole(e.starts()[k-1])
	case "arrival":
		return whole(e.arrival(k))
	case "top_box":
		return whole(boxes.Of(e.F, e.r, e.T).Scales(e.T)[k-1])
	case "surrogate_size":
		return whole(e.surrogate(k).Protected(e.F, e.r).Vertices())
	case "reach":
		if int(k) > len(e.starts()) {
			return whole(0)
		}
		return whole(len(e.follow(e.starts()[k-1])))
	}
	rho, sigma := e.walk(k)
	return whole(map[string]int{"rho": rho, "sigma": sigma, "type": graph.FloorLog(uint64(rho))}[op])
}

func (e naive) surrogate(j uint64) boxes.Boxes { return boxes.Surrogate(e.F, e.r, e.T, j-1, e.T) }

func inBox(b boxes.Boxes, k, i uint64) bool { return i < uint64(len(b)) && slices.Contains(b[i], k-1) }

func (e naive) holds(t term.Term) bool {
	a := t.Args
	switch t.Op {
	case "and":
		return e.holds(a[0]) && e.holds(a[1])
	case "or":
		return e.holds(a[0]) || e.holds(a[1])
	case "⇒":
		return !e.holds(a[0]) || e.holds(a[1])
	case "⇔":
		return e.holds(a[0]) == e.holds(a[1])
	case "not":
		return !e.holds(a[0])
	case "best":
		return e.best().holds(a[0])
	case "before":
		return e.before().holds(a[0])
	case "exists":
		return slices.ContainsFunc(e.each(t), func(inner naive) bool { return inner.holds(a[2]) })
	case "forall", "let":
		return !slices.ContainsFunc(e.each(t), func(inner naive) bool { return !inner.holds(a[2]) })
	case "G":
		return boxes.Good(e.F, e.r, e.T)
	case "found":
		return e.found()
	case "oldest_first":
		if len(e.Queries) == 0 {
			return true
		}
		out, _ := lemma.Claim{About: lemma.About{Name: "x"}, Domain: generators.Runs, Hypotheses: []lemma.Hypothesis{lemma.OldestFirst()}, Conclusion: alwaysHolds}.Try(e.Case)
		return out.Status == lemma.Holds
	case "open":
		return e.open(int(e.count(a[0])))
	case "queried":
		return slices.Contains(e.Queries, e.count(a[0]))
	case "seen":
		return slices.Contains(e.Queries, e.count(a[0])) || e.into(e.count(a[0])) > 0
	case "in_box":
		return inBox(boxes.Of(e.F, e.r, e.T), e.count(a[0]), e.count(a[1]))
	case "in_surrogate_box":
		return inBox(e.surrogate(e.count(a[2])), e.count(a[0]), e.count(a[1]))
	case "in_surrogate_set":
		return e.surrogate(e.count(a[1])).Protected(e.F, e.r).Find(e.count(a[0])) != graph.None
	}
	return lemma.Relation(t.Op).Allows(e.value(a[0]).Cmp(e.value(a[1])))
}

func alwaysHolds(*lemma.Trial) lemma.Outcome { return lemma.Require(true, "") }
