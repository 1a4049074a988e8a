package term

import (
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// terms returns all that the formula evaluates itself, which leaves out the built-in
// hypotheses.
func (f formula) terms() (terms []*expr) {
	for _, p := range f.premises {
		if _, builtIn := p.builtIn(); !builtIn {
			terms = append(terms, p.expr)
		}
	}
	return append(terms, f.conjuncts...)
}

func (f formula) reads() (r reads) {
	for _, t := range f.terms() {
		r |= t.reads
	}
	for _, p := range f.premises {
		if _, builtIn := p.builtIn(); builtIn {
			r |= p.reads &^ (readsHistory | readsBoxes)
		}
	}
	return r
}

// has reports whether something in its terms passes the test.
func (f formula) has(test func(*expr) bool) bool {
	return slices.ContainsFunc(f.terms(), func(t *expr) bool { return t.has(test) })
}

func (f formula) mentions(o op) bool { return f.has(func(e *expr) bool { return e.op == o }) }

func domainOf(r reads) generators.Domain {
	switch {
	case r.any(readsRun), r.any(readsOrdering) && r.any(readsT):
		return generators.Runs
	case r.any(readsOrdering):
		return generators.Orderings
	case r.any(readsRoots):
		return generators.Roots
	case r.any(readsT):
		return generators.Budgets
	}
	return generators.Functions
}

// chooseSearch gives c the domain and the search that suit what the formula reads.
func (f formula) chooseSearch(c *lemma.Claim) {
	r := f.reads()
	c.Domain = domainOf(r)
	switch {
	case !r.any(readsF):
		c.Search.Arithmetic = f.encloser
		c.Method = "it reads nothing of f, so its two sides are bounded over whole ranges of n and t at once"
		c.Over = map[reads]lemma.Over{0: lemma.OverNothing, readsN: lemma.OverN, readsT: lemma.OverT, readsN | readsT: lemma.OverBoth}[r&(readsN|readsT)]
	case c.Domain.HasBudget() && c.Domain.HasStream() && !r.any(readsAllOfF):
		c.Search, c.Method = f.lazySearch(r)
	default:
		c.Search = f.plainSearch(c.Domain, r)
		if c.Domain.HasStream() {
			c.Method = "it gets neither lazy search nor --all-n, as it reads more of f than the walks from the roots"
		}
	}
	f.chooseCases(c, r)
}

// chooseCases says what the random engine may generate. It leaves out only functions on
// which the formula could not be decided.
func (f formula) chooseCases(c *lemma.Claim, r reads) {
	s := &c.Search
	s.GoesOn, s.Hints, s.Unaffected = true, f.hints(), f.unaffected(c.ConstantNames())
	s.Structures = new(generators.Structures)
	if c.Domain != generators.Runs {
		s.RandomN = generators.MaxWritten
	}
	if c.Domain.HasBudget() {
		s.Structures.MaxT = maxStructureT
	}
	runsToItsEnd := f.mentions(opQueries) || f.mentions(opRounds) || f.mentions(opPrBegins) || r.any(readsWholeWalk) && f.mentions(opArrival)
	if runsToItsEnd {
		s.Structures.MaxCost = maxRestartCost
	}
	// A hash function has no structure, and is too large to survey.
	needsStructure := f.has(func(e *expr) bool {
		return e.op == opTypeSize || e.op.isName() && e.reads.any(readsAllOfF) && e.op != opPrGood && e.op != opPrBad && e.op != opPrEpoch
	})
	s.Large = !needsStructure && !r.any(readsWholeWalk)
}

// hints returns the numbers that the formula has, and what its arithmetic makes of them.
func (f formula) hints() (hints []uint64) {
	for _, t := range f.terms() {
		for e := range t.all() {
			if e.value != nil {
				hints = append(hints, e.value.Count())
			}
		}
	}
	return hints
}

// unaffected returns the constants that the formula does not read, its own and the core's.
func (f formula) unaffected(constants []string) []string {
	names := slices.DeleteFunc(constants, func(name string) bool {
		return f.has(func(e *expr) bool { return e.op == opConstant && e.name == name })
	})
	var r reads
	for _, p := range f.premises {
		r |= p.reads
	}
	if r |= f.reads(); !r.any(readsWalkers) {
		names = append(names, lemma.CorePrefix+"cap-base", lemma.CorePrefix+"epoch-growth")
	}
	if !r.any(readsBoxes) {
		names = append(names, lemma.CorePrefix+"protect", lemma.CorePrefix+"capacity")
	}
	return names
}

// The ranges that are always enumerated, each of which takes a few seconds at most.
const (
	factsN, costsN, loopsN            = 10, 8, 8
	orderingsN, schedulesN, nestedN   = 6, 5, 4
	racingN, competitorN, wholeWalksN = 14, 12, 7

	// Generated structures have this many roots, and if all-scales is to run, this cost.
	maxStructureT, maxRestartCost = 129, 256
	// maxChanceN is the largest n whose orderings are all enumerated for one Pr.
	maxChanceN = 9
)

func (f formula) plainSearch(domain generators.Domain, r reads) lemma.Search {
	s := lemma.Search{MaxN: factsN, Limit: graph.MaxN}
	for _, q := range lemma.Quantities() {
		if f.mentions(bySpelling[string(q)]) {
			s.Limit = min(s.Limit, q.ExactN())
		}
	}
	if f.mentions(opPrBegins) {
		s.Limit = min(s.Limit, exhaustive.MaxCostN)
	}
	if s.Limit == exhaustive.MaxCostN {
		s.MaxN = costsN
	}
	if r.any(readsLoop) {
		s.MaxN = min(s.MaxN, loopsN)
	}
	if r.any(readsChance) {
		s.Limit = min(s.Limit, maxChanceN)
	}
	switch {
	case r.any(readsChance) && domain.HasStream():
		s.MaxN = nestedN
	case domain == generators.Runs, r.any(readsChance) && r.any(readsLoop):
		s.MaxN = schedulesN
	case domain.HasStream(), r.any(readsChance):
		s.MaxN = orderingsN
	}
	return s
}

func (f formula) lazySearch(r reads) (s lemma.Search, method string) {
	s = lemma.Search{MaxN: competitorN, Stepwise: true, EverySchedule: r.any(readsHistory)}
	_, races := f.conjuncts[0].tail().race()
	races = races && len(f.conjuncts) == 1
	switch {
	case r.any(readsWholeWalk|readsBoxes|readsHistory) || !r.any(readsRun):
		s.MaxN = wholeWalksN
	case races && len(f.deadlines(encloserOf(lemma.Claim{}))) == 1:
		s.MaxN = racingN
	case r.any(readsOrdering):
		s.MaxN = wholeWalksN
	}
	switch {
	case !r.any(readsRun):
		s.MaxQueries = func(lemma.Claim, uint64) uint64 { return 1 }
	case races:
		s.MaxQueries = f.lastEarlyQuery
	}
	switch {
	case r.any(readsN):
		return s, "it gets lazy search, but not --all-n, as it reads n"
	case r.any(readsWholeWalk):
		return s, "it gets lazy search, but not --all-n, as it reads a walk or the epoch to its end; bound rho, type and arrival by min or a comparison"
	}
	s.Horizon = f.horizon
	return s, "it gets lazy search, and takes --all-n"
}

func encloserOf(c lemma.Claim) *encloser {
	constants := map[string]number.Number{}
	for _, k := range c.Constants {
		constants[k.Name] = k.Value
	}
	return newEncloser(constants, c.Variant())
}

// deadlines adds the bound of each arrival, in the order of the formula.
func (f formula) deadlines(e *encloser) (list []*node) {
	var collect func(t *expr)
	collect = func(t *expr) {
		if t.op.isBinder() {
			collect(t.over())
			if t.op == opLet {
				e.let(t)
			} else {
				e.names[t.name] = e.opaque(e.apply(opHull, e.number(t.over().args[0]), e.number(t.over().args[1])))
			}
			collect(t.body())
			return
		}
		for _, arg := range t.args {
			collect(arg)
		}
		if i := t.cutOperand(); i >= 0 && t.args[i].op == opArrival {
			list = append(list, e.number(t.others(i)))
		}
	}
	for _, t := range f.terms() {
		collect(t)
	}
	return list
}

// horizon is the last round to which the formula runs the epoch at budget t.
func (f formula) horizon(c lemma.Claim, t uint64) (last uint64) {
	e := encloserOf(c)
	deadlines := f.deadlines(e)
	e.set(e.t, span{int64(t), int64(t)})
	e.set(e.time, span{1, int64(t)})
	for _, deadline := range deadlines {
		_, high, ok := e.eval(deadline).Max(interval.Ints(0, 0)).Floor().Whole()
		if !ok {
			return math.MaxUint64
		}
		last = max(last, uint64(high))
	}
	return last
}

// lastEarlyQuery is the last whose deadline may come before round n. By then W_0 has
// every edge (Remark 2), so a formula that ends in a race holds at any later query.
func (f formula) lastEarlyQuery(c lemma.Claim, n uint64) uint64 {
	e := encloserOf(c)
	deadlines := f.deadlines(e)
	deadline, lastLate := deadlines[len(deadlines)-1], int64(n-1)
	if r, _ := f.conjuncts[0].tail().race(); r.strict {
		lastLate++
	}
	e.set(e.n, span{int64(n), int64(n)})
	for time := int64(n); time > 1; time-- {
		e.set(e.t, span{time, int64(n)})
		e.set(e.time, span{time, time})
		if !e.eval(deadline).Floor().Sub(interval.Ints(lastLate, lastLate)).Positive() {
			return uint64(time)
		}
	}
	return 1
}

// boxFuel is the most nodes that one box may take.
const boxFuel = MaxWork / nodeWork

// encloser decides boxes of n and t, under the hypotheses that c still has.
func (f formula) encloser(c lemma.Claim) lemma.Encloser {
	e := encloserOf(c)
	assumed, facts := func() enclosed { return only(mayHold) }, []fact(nil)
	for _, p := range f.premises {
		if slices.Contains(c.HypothesisNames(), p.name) {
			assumed = enclosedAnd(assumed, e.condition(p.expr, facts))
			facts = slices.Concat(facts, e.facts(p.expr))
		}
	}
	parts := make([]func() enclosed, len(f.conjuncts))
	for i, t := range f.conjuncts {
		parts[i] = e.condition(t, facts)
	}
	return func(tr *lemma.Trial, box lemma.Box) []lemma.Enclosure {
		e.fuel = boxFuel
		e.set(e.n, span{int64(box.N.Low), int64(box.N.High)})
		e.set(e.t, span{int64(box.T.Low), int64(box.T.High)})
		premise, enclosures := assumed(), make([]lemma.Enclosure, len(parts))
		for i, part := range parts {
			result := premise.implies(part)
			enclosures[i] = lemma.Enclosure{
				MayHold: result.possible&mayHold != 0, MayBeVacuous: result.possible&mayBeVacuous != 0,
				MayFail: result.possible&^mayBeTrue != 0, Tightness: result.tightness,
			}
		}
		tr.Spend(nodeWork * (boxFuel - e.fuel + uint64(len(parts))))
		return enclosures
	}
}
