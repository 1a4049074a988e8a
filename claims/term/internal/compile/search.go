package compile

import (
	"cmp"
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// terms returns all that the formula evaluates itself, which leaves out the built-in
// hypotheses.
func (f formula) terms() (terms []*tree.Expr) {
	for _, p := range f.premises {
		if !p.isBuiltIn() {
			terms = append(terms, p.Expr)
		}
	}
	return append(terms, f.conjuncts...)
}

func (f formula) reads() (r tree.Reads) {
	for _, t := range f.terms() {
		r |= t.Reads
	}
	for _, p := range f.premises {
		if p.isBuiltIn() {
			r |= p.Reads &^ (tree.ReadsHistory | tree.ReadsBoxes)
		}
	}
	return r
}

// all yields its terms, and everything below them.
func (f formula) all() iter.Seq[*tree.Expr] {
	return func(yield func(*tree.Expr) bool) { f.has(func(e *tree.Expr) bool { return !yield(e) }) }
}

// has reports whether something in its terms passes the test.
func (f formula) has(test func(*tree.Expr) bool) bool {
	return slices.ContainsFunc(f.terms(), func(t *tree.Expr) bool { return t.Has(test) })
}

func domainOf(r tree.Reads) generators.Domain {
	switch {
	case r.Any(tree.ReadsRun), r.Any(tree.ReadsOrdering) && r.Any(tree.ReadsT):
		return generators.Runs
	case r.Any(tree.ReadsOrdering):
		return generators.Orderings
	case r.Any(tree.ReadsRoots):
		return generators.Roots
	case r.Any(tree.ReadsT):
		return generators.Budgets
	}
	return generators.Functions
}

// chooseSearch gives c the domain and the search that suit what the formula reads.
func (f formula) chooseSearch(c *lemma.Claim) {
	r := f.reads()
	c.Domain = domainOf(r)
	switch {
	case !r.Any(tree.ReadsF):
		c.Search.Arithmetic = f.boxes
		c.Method = "it reads nothing of f, so its two sides are bounded over whole ranges of n and t at once"
		c.Over = map[tree.Reads]lemma.Over{0: lemma.OverNothing, tree.ReadsN: lemma.OverN, tree.ReadsT: lemma.OverT, tree.ReadsN | tree.ReadsT: lemma.OverBoth}[r&(tree.ReadsN|tree.ReadsT)]
	case c.Domain.HasBudget() && c.Domain.HasStream() && !r.Any(tree.ReadsAllOfF):
		c.Search, c.Method = f.lazySearch(r)
	default:
		c.Search = f.plainSearch(c.Domain, r)
		if c.Domain.HasStream() {
			c.Method = "it gets neither lazy search nor --all-n, as it reads more of f than the walks from the roots"
		}
	}
	if c.Search.Limit == 1 {
		c.Method = "no case is enumerated, as it reads a value that is always sampled"
	}
	f.chooseCases(c, r)
}

// chooseCases says what the random engine may generate. It leaves out only functions on
// which the formula could not be decided.
func (f formula) chooseCases(c *lemma.Claim, r tree.Reads) {
	s := &c.Search
	s.GoesOn, s.Hints, s.Unaffected = true, f.hints(), f.unaffected(c.ConstantNames())
	s.Structures = new(generators.Structures)
	if c.Domain != generators.Runs {
		s.RandomN = generators.MaxWritten
	}
	if c.Domain.HasBudget() {
		s.Structures.MaxT = tuning.MaxStructureT
	}
	if runsToItsEnd := r.Any(tree.ReadsRestarts) || r.Any(tree.ReadsWholeWalk) && r.Any(tree.ReadsEpoch); runsToItsEnd {
		s.Structures.MaxCost = tuning.MaxRestartCost
	}
	// A hash function has no structure, and is too large to survey.
	s.Large = !r.Any(tree.ReadsStructure | tree.ReadsWholeWalk)
}

// hints returns the numbers that the formula has, and what its arithmetic makes of them.
func (f formula) hints() (hints []uint64) {
	for e := range f.all() {
		if x, isKnown := e.Value.(number.Number); isKnown {
			hints = append(hints, x.Count())
		}
	}
	return hints
}

// unaffected returns the constants that the formula does not read, its own and the core's.
func (f formula) unaffected(constants []string) []string {
	names := slices.DeleteFunc(constants, func(name string) bool {
		return slices.ContainsFunc(f.terms(), func(t *tree.Expr) bool { return t.HasConstant(name) })
	})
	var r tree.Reads
	for _, p := range f.premises {
		r |= p.Reads
	}
	if r |= f.reads(); !r.Any(tree.ReadsWalkers) {
		names = append(names, lemma.CorePrefix+"cap-base", lemma.CorePrefix+"epoch-growth")
	}
	if !r.Any(tree.ReadsBoxes) {
		names = append(names, lemma.CorePrefix+"protect", lemma.CorePrefix+"capacity")
	}
	return slices.DeleteFunc(names, func(name string) bool {
		return f.has(func(e *tree.Expr) bool { return lemma.CorePrefix+eval.MeaningOf(e.Word).Constant == name })
	})
}

func (f formula) plainSearch(domain generators.Domain, r tree.Reads) lemma.Search {
	s, usualN := lemma.Search{MaxN: tuning.FactsN, Limit: graph.MaxN}, uint64(tuning.FactsN)
	for e := range f.all() {
		m := eval.MeaningOf(e.Word)
		s.Limit = min(s.Limit, cmp.Or(m.ExactN, s.Limit))
		usualN = min(usualN, cmp.Or(m.UsualN, usualN))
	}
	if s.Limit == exhaustive.MaxCostN {
		s.MaxN = tuning.CostsN
	}
	if r.Any(tree.ReadsLoop) {
		s.MaxN = min(s.MaxN, tuning.LoopsN)
	}
	if r.Any(tree.ReadsChance) {
		s.Limit = min(s.Limit, tuning.MaxChanceN)
	}
	switch {
	case r.Any(tree.ReadsChance) && domain.HasStream():
		s.MaxN = tuning.NestedN
	case domain == generators.Runs, r.Any(tree.ReadsChance) && r.Any(tree.ReadsLoop):
		s.MaxN = tuning.SchedulesN
	case domain.HasStream(), r.Any(tree.ReadsChance):
		s.MaxN = tuning.OrderingsN
	}
	s.MaxN = min(s.MaxN, usualN)
	return s
}

func (f formula) lazySearch(r tree.Reads) (s lemma.Search, method string) {
	s = lemma.Search{MaxN: tuning.CompetitorN, Stepwise: true, EverySchedule: r.Any(tree.ReadsHistory)}
	_, races := f.conjuncts[0].Tail().Race()
	races = races && len(f.conjuncts) == 1
	switch {
	case r.Any(tree.ReadsWholeWalk|tree.ReadsBoxes|tree.ReadsHistory) || !r.Any(tree.ReadsRun):
		s.MaxN = tuning.WholeWalksN
	case races && f.deadlines() == 1:
		s.MaxN = tuning.RacingN
	case r.Any(tree.ReadsOrdering):
		s.MaxN = tuning.WholeWalksN
	}
	switch {
	case !r.Any(tree.ReadsRun):
		s.MaxQueries = func(lemma.Claim, uint64) uint64 { return 1 }
	case races:
		s.MaxQueries = func(c lemma.Claim, n uint64) uint64 { return bounds.LastEarlyQuery(c, f.terms(), n) }
	}
	switch {
	case r.Any(tree.ReadsN):
		return s, "it gets lazy search, but not --all-n, as it reads n"
	case r.Any(tree.ReadsWholeWalk):
		return s, "it gets lazy search, but not --all-n, as it reads a walk or the epoch to its end; bound rho, type and arrival by min or a comparison"
	}
	s.Horizon = func(c lemma.Claim, t uint64) uint64 { return bounds.Horizon(c, f.terms(), t) }
	return s, "it gets lazy search, and takes --all-n"
}

// deadlines counts the places where the formula cuts off the epoch.
func (f formula) deadlines() (count int) {
	for e := range f.all() {
		if e.HasDeadline() {
			count++
		}
	}
	return count
}

// boxes decides boxes of n and t, under the hypotheses that c still has.
func (f formula) boxes(c lemma.Claim) lemma.Encloser {
	var assumed []*tree.Expr
	for _, p := range f.premises {
		if slices.Contains(c.HypothesisNames(), p.Name) {
			assumed = append(assumed, p.Expr)
		}
	}
	return bounds.Boxes(c, assumed, f.conjuncts)
}
