package runner

// The plan of a claim. All that is decided of its search is decided here, before any case is
// tried. levels.go then only divides each stage into work.

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Stage is one part of the plan of a claim: a range that one engine is to cover. What it did
// cover is in the [Result].
type Stage struct {
	Engine Engine `json:"engine"`
	// Of is set if the stage is for the claim's [lemma.Claim.Rest], and names that.
	Of string `json:"of,omitempty"`
	// Method says in a few words which cases it takes, such as "lazy search".
	Method string `json:"method"`
	// MinN is set if the smaller n belong to an earlier stage. MaxN is 0 if n has no bound, and
	// MaxT is 0 if t has none but n.
	MinN uint64 `json:"min_n,omitempty"`
	MaxN uint64 `json:"max_n,omitempty"`
	MaxT uint64 `json:"max_t,omitempty"`
	// Work is about how much it may do, as [lemma.Trial.Spend] counts, before it stops. With 0
	// it goes on until it is done. Close looks at sampled values, and shrinking, come on top.
	Work uint64 `json:"work,omitempty"`
}

// The values of [Stage.Method].
const (
	everyShape     = "every shape of f"
	lazySearch     = "lazy search"
	everyN         = "lazy search for every n"
	givenFunctions = "the given functions"
	intervals      = "bounds over ranges"
	probes         = "probes"
	generatedCases = "generated cases"
	nearMissesOfG  = "near misses of G"
	atBoundaries   = "boundaries of the definitions"
	tunedShares    = "shares tuned to the hypotheses"
	listedCases    = "listed cases"
	longSingleRuns = "single runs"
)

// stage is a Stage with what it takes to run it.
type stage struct {
	Stage
	// shared, unless it is 0, is the work at which it stops, counted from the start of the one
	// unit that it shares with its engine's other stages.
	shared uint64
	// onward is set if it is past the claim's own range. It is then a unit of its own.
	onward bool
	// further is set for the full search of a step that starts quickly.
	further bool
	// A random stage has so many units. Each climbs the ladder, or tries one listed case.
	units  int
	ladder ladder
	listed []lemma.Case
}

// plan has the stages of each engine, in the order in which they are done.
type plan struct {
	exhaustive, random []stage
	// skipped says why the exhaustive engine leaves out some given function.
	skipped string
}

func (pl plan) stages() (all []Stage) {
	for _, s := range slices.Concat(pl.exhaustive, pl.random) {
		all = append(all, s.Stage)
	}
	return all
}

// plan turns the claim into its plan.
func (p *planner) plan() (pl plan, err error) {
	if p.options.Engine != Random {
		if pl.exhaustive, pl.skipped, err = p.exhaustiveStages(); err != nil {
			return plan{}, err
		}
	}
	if p.options.Engine != Exhaustive {
		pl.random = p.randomStages()
	}
	return pl, nil
}

func (p *planner) exhaustiveStages() (stages []stage, skipped string, err error) {
	c, o := p.claim, p.options
	maxN := cmp.Or(o.MaxN, p.defaultN())
	if o.Clip {
		maxN = min(maxN, c.MaxN())
	}
	switch {
	case c.IsArithmetic() && maxN <= c.MaxN():
		return []stage{p.sweepStage(Exhaustive, intervals, tuning.PassWork)}, "", nil
	case len(o.Functions) > 0:
		stages, skipped = p.givenStages()
		return stages, skipped, nil
	case o.AllN:
		return []stage{p.stageOf(everyN, 0, 0).sharing(p.stepWork(tuning.StepWork))}, "", p.refuseAllN()
	case maxN < 2:
		return nil, c.Method, nil
	case maxN > c.MaxN():
		return nil, "", fmt.Errorf("%s can be enumerated up to n = %d, not %d", c.Name, c.MaxN(), maxN)
	}
	return append(p.rangeStages(maxN), p.onwardStages()...), "", nil
}

func (p *planner) stageOf(method string, minN, maxN uint64) stage {
	s := stage{Stage: Stage{Engine: Exhaustive, Method: method, MinN: minN, MaxN: maxN}}
	if p.claim.Domain.HasBudget() {
		s.MaxT = p.options.MaxT
	}
	return s
}

// sizesFrom enumerates from minN to maxN, in the way that suits the claim.
func (p *planner) sizesFrom(minN, maxN uint64) stage {
	if p.claim.Lazy() {
		return p.stageOf(lazySearch, minN, maxN)
	}
	return p.stageOf(everyShape, minN, maxN)
}

// rangeStages enumerate up to maxN. A step has more work for the range that was chosen for it
// as it stands.
func (p *planner) rangeStages(maxN uint64) []stage {
	own, asChosen := p.defaultN(), !p.changed || p.claim.IsSearched()
	usual, more := p.stepWork(tuning.StepWork), p.stepWork(tuning.OwnRangeWork)
	switch {
	case !p.isBounded() || !asChosen:
		return []stage{p.sizesFrom(0, maxN).sharing(usual)}
	case maxN <= own:
		return []stage{p.sizesFrom(0, maxN).sharing(more)}
	}
	return []stage{p.sizesFrom(0, own).sharing(more), p.sizesFrom(own+1, maxN).sharing(usual)}
}

// stepWork is the bound on a step that is checked along with its claim, and otherwise 0.
func (p *planner) stepWork(work uint64) uint64 {
	if !p.isBounded() {
		return 0
	}
	return work * uint64(max(1, p.options.Effort))
}

func (s stage) sharing(work uint64) stage {
	if s.shared = work; work > 0 {
		s.Work = min(work, cmp.Or(s.Work, work))
	}
	return s
}

// onwardStages go on past the claim's own range, unless a range was asked for.
func (p *planner) onwardStages() []stage {
	c := p.claim
	goesOn := !c.Search.Insists && (c.Search.GoesOn || c.Search.MaxN == 0)
	own, work := p.defaultN(), p.effort.onwardWork()
	if !goesOn || p.options.MaxN > 0 || work == 0 || own >= c.MaxN() || p.split < oneSearch {
		return nil
	}
	s := p.sizesFrom(own+1, c.MaxN()).sharing(work)
	s.onward = true
	return []stage{s}
}

func (p *planner) givenStages() (stages []stage, skipped string) {
	given, sampled := p.given()
	if len(sampled) > 0 {
		skipped = fmt.Sprintf("the cases of a given function are enumerated for n ≤ %d", p.givenLimit())
	}
	if len(given) == 0 {
		return nil, skipped
	}
	return []stage{p.stageOf(givenFunctions, 0, largestN(given)).sharing(p.stepWork(tuning.StepWork))}, skipped
}

func (p *planner) sweepStage(engine Engine, method string, work uint64) stage {
	sizes := p.sizes()
	s := p.stageOf(method, 0, sizes[len(sizes)-1].High)
	s.Engine, s.Work = engine, work
	return s
}

func (p *planner) randomStages() []stage {
	switch {
	case p.claim.IsArithmetic():
		return p.probeStages()
	case len(p.options.Functions) == 0:
		return p.sampledStages()
	case len(p.givenToSample()) == 0: // nor would samples to enumeration
		return nil
	}
	stages := p.sampledStages()
	for i := range stages { // a case on a given function has no bound of its own
		stages[i] = stages[i].sharing(p.stepWork(tuning.StepWork))
	}
	return stages
}

func (p *planner) probeStages() []stage {
	s := p.sweepStage(Random, probes, 2*tuning.ProbeWork)
	if p.mayProbePast() {
		s.MaxN = graph.MaxN
	} else if p.options.Engine != Random { // they would add nothing to the sweep
		return nil
	}
	return []stage{s}
}

// sampledStages has one for each kind of ladder, and one for the listed cases.
func (p *planner) sampledStages() (stages []stage) {
	listed, given, budgets := p.listed(), p.givenToSample(), p.everyBudget()
	switch {
	case p.onlySingleRuns():
	case len(given) > 0 && p.claim.Domain == generators.Functions && len(p.ladders(p.effort)) > 0:
		for i := len(listed); i < len(given); i++ { // there is nothing else to vary
			listed = append(listed, lemma.Case{F: given[i]})
		}
	case len(budgets) > 0 && largestN(given) <= tuning.MaxEveryBudgetN:
		listed = nil // there is no other case
	case p.startsQuickly():
		stages = p.ladderStages(quick)
	default:
		stages = p.ladderStages(p.effort)
	}
	if listed = append(listed, budgets...); len(listed) > 0 {
		stages = append(stages, listedStage(listed))
	}
	if p.hasSingleRuns() {
		stages = append(stages, p.ladderStage(p.effort, p.singleRunLadder()))
	}
	near, far := p.boundaryStages()
	later := slices.Concat(far, p.shareStages())
	if p.startsQuickly() {
		later = append(p.ladderStages(p.effort), later...)
	}
	for i := range later {
		later[i].further = p.startsQuickly()
	}
	return slices.Concat(stages, near, later)
}

func (p *planner) ladderStages(e effort) (stages []stage) {
	for _, l := range p.ladders(e) {
		stages = append(stages, p.ladderStage(e, l))
	}
	return stages
}

func (p *planner) ladderStage(e effort, l ladder) stage {
	given := p.givenToSample()
	s := stage{Stage: Stage{Engine: Random, Method: generatedCases}, ladder: l, units: max(e.ladders(), len(given))}
	for i, rung := range l {
		space := l.space(i)
		switch {
		case space.SingleRuns:
			s.Method = longSingleRuns
		case space.NearMisses:
			s.Method = nearMissesOfG
		}
		if space.SingleRuns || space.Domain.HasBudget() {
			s.MaxT = max(s.MaxT, space.MaxT)
		}
		s.MaxN = max(s.MaxN, largestIn(space))
		s.Work += rung.Work * uint64(s.units)
	}
	if len(given) > 0 {
		s.MaxN = largestN(given)
	}
	return s
}

func listedStage(cases []lemma.Case) stage {
	s := stage{Stage: Stage{Engine: Random, Method: listedCases}, listed: cases, units: len(cases)}
	for _, c := range cases {
		if c.F != nil { // otherwise its unit says what is wrong
			s.MaxN, s.MaxT = max(s.MaxN, c.F.N()), max(s.MaxT, c.T)
		}
	}
	return s
}

func largestN(functions []graph.Function) (n uint64) {
	for _, f := range functions {
		n = max(n, f.N())
	}
	return n
}

// largestIn bounds the n of a generated case.
func largestIn(space generators.Space) uint64 {
	switch {
	case space.Large:
		return graph.MaxN
	case space.Structures != nil:
		return max(space.MaxN, cmp.Or(space.Structures.MaxN, graph.MaxN))
	}
	return space.MaxN
}
