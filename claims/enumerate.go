package claims

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	// policiesTried is the number of policies that enumeration runs on each shape.
	policiesTried = 6
	maxListedN    = 16 // a level keeps its shapes in memory
)

// MaxN returns the largest n to which the exhaustive engine can take c.
func (c Claim) MaxN() uint64 {
	if c.lazy() {
		return exhaustive.MaxLazyT
	}
	return min(cmp.Or(c.Search.Limit, maxListedN), maxListedN)
}

// The default ranges that take seconds under each kind of search.
const (
	fallbackN = 5

	plainRunsN         = 6 // with G to prune by; one less without
	maxPlainRunsN      = 8 // a larger default was meant for lazy search
	replacedAllScalesN = 4 // as far as its costs are exact
	lazyUnprunedN      = 6
	lazyWithoutGN      = 7
	lazyEveryScheduleN = 10
	lazyChangedN       = 13
)

// defaultN is the claim's own range, less if the search in use cannot reach that.
func (c *Claim) defaultN() uint64 {
	n := min(cmp.Or(c.Search.MaxN, fallbackN), c.MaxN())
	good, oldest := c.AssumesGood(), c.AssumesOldestFirst()
	meantForLazy := c.Search.Stepwise || c.Domain == generators.Runs && n > maxPlainRunsN
	switch {
	case c.core.AllScales != nil && !c.Domain.HasStream():
		return min(n, replacedAllScalesN)
	case !meantForLazy:
		return n
	case !c.lazy() && good:
		return min(n, plainRunsN)
	case !c.lazy():
		return min(n, plainRunsN-1)
	case !good && (!oldest || !c.Vouched()):
		return min(n, lazyUnprunedN)
	case !good:
		return min(n, lazyWithoutGN)
	case !c.Vouched():
		return min(n, lazyEveryScheduleN)
	case !oldest || !c.change.IsZero():
		return min(n, lazyChangedN)
	}
	return n
}

// maxGivenN returns the largest given function whose cases are all enumerated.
func (c *Claim) maxGivenN() uint64 {
	limit := map[generators.Domain]uint64{
		generators.Functions: graph.MaxN, generators.Policies: graph.MaxN, generators.Budgets: generators.MaxWritten,
		generators.Roots: 8, generators.Orderings: 8, generators.Runs: 8, generators.Subsets: 16,
	}[c.Domain]
	return min(limit, cmp.Or(c.Search.Limit, exhaustive.MaxCostN))
}

// exhaustiveLevels lists the levels of the exhaustive engine, or a reason for none.
func (c *Claim) exhaustiveLevels(o *Options) (levels []*level, skipped string, err error) {
	maxN := cmp.Or(o.MaxN, c.defaultN())
	if o.Clip {
		maxN = min(maxN, c.MaxN())
	}
	switch {
	case len(o.Functions) > 0:
		largest := slices.MaxFunc(o.Functions, func(f, g graph.Function) int { return cmp.Compare(f.N(), g.N()) }).N()
		if largest > c.maxGivenN() {
			return nil, fmt.Sprintf("the cases of a given function are enumerated for n ≤ %d", c.maxGivenN()), nil
		}
		return []*level{{n: largest, closes: true, plan: func(context.Context) (*plan, error) {
			return c.enumeration(o, len(o.Functions), largest, func(i int) graph.Function { return o.Functions[i] }, c.cases), nil
		}}}, "", nil
	case o.AllN:
		levels, err = c.allNLevels(o.MaxT)
		return c.audited(o, levels), "", err
	case maxN > c.MaxN():
		return nil, "", fmt.Errorf("%s can be enumerated up to n = %d, not %d", c.Name, c.MaxN(), maxN)
	case c.lazy():
		return c.audited(o, c.lazyLevels(maxN, o.MaxT)), "", nil
	}
	for n := uint64(2); n <= maxN; n++ {
		levels = append(levels, &level{n: n, rank: n, closes: true, plan: func(ctx context.Context) (*plan, error) {
			return c.shapeLevel(ctx, o, int(n), asSpelled)
		}})
	}
	return c.audited(o, levels), "", nil
}

func asSpelled(shape graph.Table, _ int) graph.Table { return shape }

func (c *Claim) shapeLevel(ctx context.Context, o *Options, n int, label func(shape graph.Table, index int) graph.Table) (*plan, error) {
	var packed []byte
	for shape := range exhaustive.Shapes(n) {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for _, w := range shape.F {
			packed = append(packed, byte(w))
		}
	}
	return c.enumeration(o, len(packed)/n, uint64(n), func(i int) graph.Function {
		f := make(graph.Table, n)
		for v := range f {
			f[v] = graph.Vertex(packed[i*n+v])
		}
		return label(f, i)
	}, c.cases), nil
}

// caseList yields cases of f with budgets up to maxT, but for the competitor's queries.
type caseList func(f graph.Function, maxT uint64) iter.Seq[Case]

// enumeration plans every case of each function. A unit is one function, or an
// interleaved part of one if it has many orderings.
func (c *Claim) enumeration(o *Options, functions int, n uint64, function func(int) graph.Function, cases caseList) *plan {
	parts := 1
	for k := 7; k <= int(min(n, 10)) && c.Domain.HasStream(); k++ {
		parts *= 4
	}
	minimality := Smallest
	if len(o.Functions) > 0 {
		minimality = AsGiven
	}
	return &plan{units: functions * parts, work: func(u *unit) {
		f := function(u.index / parts)
		u.load(Case{F: f})
		turn := 0
		for base := range cases(f, cmp.Or(o.MaxT, f.N())) {
			if turn++; turn%parts != u.index%parts {
				continue
			}
			for range u.schedules(base) {
				out := u.judge()
				if len(u.series) > 0 {
					out = u.notEnumerated("a value had to be sampled")
				} else if u.partly != "" && out.Status == Holds {
					out = u.notEnumerated(u.partly)
				}
				if u.count(&out); out.Status == Fails {
					u.refute(u.Case, minimality)
					return
				}
			}
		}
	}}
}

// notEnumerated is the outcome of a case that enumeration cannot count as held.
func (u *unit) notEnumerated(why string) Outcome {
	u.parts = u.parts[:0]
	return Outcome{Status: Undecided, Why: why + ", which verifies nothing"}
}

// cases yields the cases of f, but for the competitor's queries.
func (c *Claim) cases(f graph.Function, maxT uint64) iter.Seq[Case] {
	n := f.N()
	return func(yield func(Case) bool) {
		switch c.Domain {
		case generators.Functions:
			yield(Case{F: f})
		case generators.Policies:
			for k := uint64(0); k < policiesTried && yield(Case{F: f, Policy: k}); {
				k++
			}
		case generators.Subsets:
			for set := range uint64(1) << n {
				queries := slices.DeleteFunc(graph.Prefix(graph.Ascending{}, n), func(v graph.Vertex) bool { return set>>v&1 == 0 })
				if !yield(Case{F: f, Queries: queries}) {
					return
				}
			}
		case generators.Orderings:
			yieldOrderings(Case{F: f}, n, yield)
		default:
			for t, more := uint64(1), true; t <= min(n, maxT) && more; t++ {
				switch c.Domain {
				case generators.Budgets:
					more = yield(Case{F: f, T: t})
				case generators.Roots:
					more = yieldOrderings(Case{F: f, T: t}, t, func(x Case) bool {
						x.Stream = x.Stream[:t:t] // the rest is not varied, so it must not be read
						return yield(x)
					})
				default:
					more = yieldOrderings(Case{F: f, T: t}, n, yield)
				}
			}
		}
	}
}

func yieldOrderings(c Case, positions uint64, yield func(Case) bool) bool {
	for c.Stream = range exhaustive.Orderings(c.F.N(), positions) {
		if !yield(c) {
			return false
		}
	}
	return true
}

// schedules loads base with each schedule in turn, or just once if it needs none.
func (u *unit) schedules(base Case) func(yield func() bool) {
	return func(yield func() bool) {
		u.poll()
		u.reload(base)
		switch c := u.claim; {
		case c.Domain != generators.Runs:
			yield()
		case c.AssumesGood() && !u.Good():
			u.parts = u.parts[:0]
			out := Premise(GoodEvent().Name) // for all schedules, counted as one case
			u.count(&out)
		default:
			for run := range exhaustive.Schedules(base.F, u.stream(), base.T, c.AssumesOldestFirst()) {
				base.Queries = run.Queries()
				if u.reload(base); !yield() {
					return
				}
			}
		}
	}
}
