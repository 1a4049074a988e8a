package generators

import (
	"cmp"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Space is a set of cases to generate, move within and shrink in.
type Space struct {
	Domain Domain
	// Good and OldestFirst are met by construction when set.
	Good, OldestFirst bool
	// NearMisses, with Good, puts a root on another's walk, in or just past the steps
	// that G protects. A claim's own hypotheses then decide which cases count.
	NearMisses bool
	// Boxes holds the constants of that G. CapBase, unless it is 0, is the base of the
	// walkers' caps, whose powers lengths then gather around as they do around those of 2.
	Boxes   boxes.Variant
	CapBase uint64
	// MaxN bounds the size of tables, and must be at least 2. MaxT bounds t, and
	// must be at least 1 in a domain with a budget.
	MaxN, MaxT uint64
	// Large adds families on up to 2^62 vertices.
	Large bool
	// Structures adds functions that are known by their structure. With MaxN = 0 there are
	// no tables beside them.
	Structures *Structures
	// SingleRuns, in the domains Functions and Policies, gives each case one run to make: at
	// most T queries of [LongPolicy] or [LongAlgorithm], with Seed for its coins. Stream has
	// roots whose walks meet.
	SingleRuns bool
	// Dictionary suggests sizes, lengths and budgets.
	Dictionary *Dictionary
	// Function, if set, is the f of every case.
	Function graph.Function
}

// Gen generates a [Case].
func (s Space) Gen() gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		return gopter.NewGenResult(s.draw(s.dice(p)), s.Shrinker())
	}
}

func (s Space) dice(p *gopter.GenParameters) dice {
	return dice{p.Rng, s.CapBase, cmp.Or(s.Dictionary, &Dictionary{}).hints}
}

// unstructuredN bounds most tables of runs that come from no blueprint. In larger
// ones G seldom survives a budget worth having.
const unstructuredN = 48

func (s Space) draw(d dice) Case {
	if s.SingleRuns {
		return s.drawSingleRun(d)
	}
	if s.NearMisses && s.Domain == Roots && s.Function == nil && s.MaxN >= leastLoneBreachN && s.MaxT >= 2 {
		return s.loneBreach(d)
	}
	c := Case{F: s.Function, Seed: d.seed()}
	switch {
	case s.Function != nil:
	case s.Large && d.oneIn(8):
		c.F = d.family()
	case s.Domain == Runs && !d.oneIn(4):
		return s.build(s.drawBlueprint(d))
	case s.Structures != nil && (s.MaxN == 0 || d.oneIn(2)):
		c.F, c.kind = s.Structures.member(func() *Structure { return s.Structures.draw(d) }), structureKind
	case s.Domain == Runs:
		c.F, c.kind = d.table(min(s.MaxN, []uint64{unstructuredN, unstructuredN, MaxWritten}[d.Pick(3)]))
	default:
		c.F, c.kind = d.table(s.MaxN)
	}
	n := c.F.N()
	if s.Domain.HasBudget() {
		c.T = s.drawBudget(c.F, d)
	}
	if s.Domain.HasStream() && n <= MaxWritten {
		c.Stream = d.ordering(n)
		if s.Good && s.Domain.HasBudget() {
			s.spreadRoots(c, d)
		}
	}
	switch s.Domain {
	case Subsets:
		c.Queries = graph.Prefix(graph.NewShuffle(n, d), d.length(min(n, MaxWritten)+1)-1)
	case Policies:
		c.Policy = d.seed()
	}
	if s.NearMisses {
		return s.plantRoot(c, d)
	}
	return s.fit(c, d.wishes(max(c.T, 1)))
}

const structureKind = "structure"

// drawBudget often gives a structure a t near the ρ of one of its vertices.
func (s Space) drawBudget(f graph.Function, d dice) uint64 {
	limit := max(1, min(f.N(), s.MaxT))
	if structure, known := StructureOf(f); known && d.oneIn(2) {
		classes := structure.Classes()
		class := classes[d.Pick(uint64(len(classes)))]
		rho := min(class.Cycle+class.LastSigma, limit+1)
		if t := d.change(rho*d.between(1, 2), limit); t <= limit {
			return s.budget(t)
		}
	}
	if f.N() > MaxWritten && d.oneIn(2) {
		limit = min(limit, max(2, d.length(limit))) // short budgets are cheap to try
	}
	return s.budget(d.length(limit))
}

// budget returns the t that s allows and that is nearest to the given one.
func (s Space) budget(t uint64) uint64 {
	switch {
	case !s.Domain.HasBudget():
		return 0
	case s.Structures != nil && s.Structures.T > 0:
		return s.Structures.T
	}
	return max(1, min(t, s.MaxT))
}

// onto returns a case like c on another function, with the same operations.
func (s Space) onto(f Family, t uint64, c Case) Case {
	return s.fit(Case{F: f, T: t, Policy: c.Policy, Seed: c.Seed, kind: c.kind}, wishOps(c.ops()))
}

// spreadRoots redraws roots that break G, so that fit need not lower t as far.
func (s Space) spreadRoots(c Case, d dice) {
	checker := boxes.Checker{Variant: s.Boxes}
	for range min(4*c.T, 32) {
		breach, breached := checker.Breach(c.F, graph.Order(c.Stream), c.T)
		if !breached {
			return
		}
		i, j := max(breach.From, breach.Target), d.Pick(c.F.N())
		c.Stream[i], c.Stream[j] = c.Stream[j], c.Stream[i]
	}
}

// maxFittedSteps keeps G quick to decide under a definition that protects far more than the paper.
const maxFittedSteps = 1 << 23

// fit lowers t until G holds, if it must, and then rebuilds the schedule. G
// always holds at t = 1.
func (s Space) fit(c Case, next wish) Case {
	c.T = min(c.T, c.F.N())
	if s.Good && !s.NearMisses && s.Domain.HasStream() && s.Domain.HasBudget() {
		for c.T > 1 && s.Boxes.DepthRule != nil && s.Boxes.MostSteps(c.F.N(), c.T) > maxFittedSteps {
			c.T /= 2
		}
		checker := boxes.Checker{Variant: s.Boxes}
		for r := c.R(); ; {
			breach, breached := checker.Breach(c.F, r, c.T)
			if !breached {
				break
			}
			c.T = max(breach.From, breach.Target)
		}
	}
	if s.Domain == Runs {
		c.Queries = s.schedule(c, next)
	}
	return c
}

// Move returns a random neighbour of c in s. The moves know nothing of any
// claim: a search steers by keeping those that narrow the margin.
func (s Space) Move(c Case, p *gopter.GenParameters) Case {
	d := s.dice(p)
	if s.SingleRuns { // a pairing holds or fails, so no case is closer than another
		return s.draw(d)
	}
	if c.plan != nil {
		return s.build(s.moveBlueprint(c.plan.clone(), d))
	}
	if f, known := StructureOf(c.F); known && s.Structures != nil && s.Function == nil && !d.oneIn(3) {
		c.kind = structureKind
		return s.onto(s.Structures.member(func() *Structure { return s.Structures.move(f, d) }), c.T, c)
	}
	n, next := c.F.N(), wishOps(c.ops())
	f, editable := c.F.(graph.Table)
	editable = editable && s.Function == nil && s.MaxN > 0
	switch move := d.Pick(8); {
	case move < 2 && editable:
		f = slices.Clone(f)
		f[d.Pick(n)] = d.Pick(n)
		c.F = f
	case move == 2 && editable && n < s.MaxN:
		v := d.Pick(n)
		f = append(slices.Clone(f), f[v]) // a new vertex on the edge out of v
		f[v] = n
		c.F = f
	case move == 3 && editable && n > 2:
		c = c.without(d.Pick(n))
	case move == 4 && len(c.Stream) > 0:
		c.Stream = slices.Clone(c.Stream)
		i, j := d.Pick(min(uint64(len(c.Stream)), 2*c.T+2)), d.Pick(uint64(len(c.Stream)))
		c.Stream[i], c.Stream[j] = c.Stream[j], c.Stream[i]
	case (move == 5 || !editable && move < 4) && s.Domain.HasBudget():
		c.T = s.budget(d.change(c.T, max(s.MaxT, 1)))
	case s.Domain == Runs:
		next = d.wishes(c.T)
	default:
		return s.draw(d)
	}
	return s.fit(c, next)
}

// Scaled returns c made larger or smaller as a whole, in a few ways, to fill s. Only a run
// or a structure can be scaled.
func (s Space) Scaled(c Case) (cases []Case) {
	switch f, known := StructureOf(c.F); {
	case s.Function != nil, s.SingleRuns:
	case s.Domain == Runs:
		return s.scaledRuns(c)
	case known && s.Structures != nil:
		for _, g := range s.Structures.scaled(f) {
			cases = append(cases, s.onto(g.family(), s.budget(c.T), c))
		}
	}
	return cases
}

// change moves a number a little, by a factor of two, or anywhere up to limit.
func (d dice) change(x, limit uint64) uint64 {
	power := uint64(1) << graph.FloorLog(max(x, 1))
	return []uint64{
		x + 1, max(x, 1) - 1, 2 * x, x / 2, x + d.Pick(x/2+1), x - d.Pick(x/2+1),
		power + d.Pick(3) - 1, 2*power + d.Pick(3) - 1, d.length(limit),
	}[d.Pick(9)]
}
