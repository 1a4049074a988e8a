package runner

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// Check runs the claims and returns a result for each. If ctx ends first, the
// results cover what was completed. If some claims end in an error, it returns
// those errors together with all the results.
func Check(ctx context.Context, o Options, list ...lemma.Claim) ([]Result, error) {
	r, err := NewRunner(o, list...)
	if err != nil {
		return nil, err
	}
	err = r.Run(ctx)
	return r.Results(), err
}

// CheckSteps checks only the steps of a claim, as [Options.Steps] would. The error of
// a step is in its result.
func CheckSteps(ctx context.Context, o Options, c lemma.Claim) ([]Result, error) {
	o.Steps = true
	r, err := NewRunner(o, c)
	if err != nil {
		return nil, err
	}
	for _, s := range r.searches {
		if !s.isStep {
			s.levels = nil
		}
	}
	_ = r.Run(ctx)
	return r.Results()[0].Steps, nil
}

// Runner is a run that can be watched, saved and continued. Its methods may be
// called while [Runner.Run] is at work.
type Runner struct {
	options  Options
	claims   []lemma.Claim
	split    int
	searches []*search // exhaustive and random for each claim in turn, and then for its steps; last for the rests

	mu      sync.Mutex
	changed sync.Cond
	queue   []*level
	running map[*unit]context.CancelFunc
	redone  []string // claims whose saved progress was dropped
	gaps    bool     // shards were merged, and some work is missing
}

// search is the work on one claim under one engine.
type search struct {
	*planner
	plan   plan
	levels []*level
	// enumerated is set on a random search. It is the exhaustive one of the same claim, whose
	// counterexample makes this one needless.
	enumerated *search
	// sampled is set on an exhaustive search. It is the random one of the same claim.
	sampled *search
	// rest is set on the exhaustive search of a claim that has one, and is that of the rest.
	rest *search
	earlier
	searchState
}

type level struct {
	n, t   uint64
	closes bool   // the range grows when this level is complete
	audit  bool   // its cases repeat those of other levels, without a reduction
	rank   uint64 // levels of all claims take turns by rank
	divide func(context.Context) (*job, error)
	// sharedWork is that of its stage.
	sharedWork uint64
	// within are the levels that its one unit does, as far as its work goes.
	within []*level
	// onward is set if those are past the claim's own range.
	onward bool
	// further is set for the full search of a step that starts quickly.
	further bool

	search   *search
	index    int
	job      *job
	dividing bool
	handed   int // turns given to workers
	levelState
}

// job is a level divided into units.
type job struct {
	units int
	work  func(*unit) error
}

// tools are what a worker keeps from one unit to the next.
type tools struct {
	judge    *lemma.Judge
	walker   *exhaustive.Walker
	explorer *exhaustive.Explorer
	cursor   *exhaustive.ShapeCursor
}

// unit is one piece of work in the hands of a worker.
type unit struct {
	*planner
	tools
	ctx         context.Context
	level       *level
	turn, index int

	alpha        float64 // of each case
	sameFunction bool    // all its cases have one f
	caseStop     uint64  // the work at which the current case is cut off, unless it is 0

	tally  tally
	found  *lemma.Counterexample
	gaveUp string // why, if it did
}

// NewRunner checks the arguments and lays out the work.
func NewRunner(o Options, list ...lemma.Claim) (*Runner, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	if len(list) == 0 {
		return nil, errors.New("there is no claim to check")
	}
	for _, c := range list {
		if err := c.Validate(); err != nil {
			return nil, err
		}
	}
	r := &Runner{options: o, claims: slices.Clone(list), running: map[*unit]context.CancelFunc{}}
	r.changed.L = &r.mu
	if err := r.layOut(currentSplit); err != nil {
		return nil, err
	}
	return r, nil
}

// layOut makes the searches, with no work done.
func (r *Runner) layOut(split int) error {
	alpha := cmp.Or(r.options.Alpha, lemma.DefaultAlpha) / float64(len(r.claims))
	r.split, r.searches = split, nil
	for i := range r.claims {
		c, steps, own := &r.claims[i], r.stepsOf(i), alpha
		if len(steps) > 0 {
			own = alpha / 2 // the steps share the other half
		}
		if err := r.addSearches(newPlanner(c, &r.options, split, false), own); err != nil {
			return err
		}
		parent := r.searches[len(r.searches)-2]
		for k := range steps {
			p := stepPlanner(&steps[k], r.options, split, len(r.searches)/2)
			p.parent = parent
			if err := r.addSearches(p, own/float64(len(steps))); err != nil {
				return err
			}
		}
	}
	if err := r.addRests(); err != nil {
		return err
	}
	for _, s := range r.searches {
		for i, l := range s.levels {
			l.search, l.index = s, i
			if s.isStep {
				l.rank += stepRank
			}
		}
	}
	return nil
}

// stepsOf returns the steps of claim i that this run checks.
func (r *Runner) stepsOf(i int) []lemma.Claim {
	if !r.options.Steps {
		return nil
	}
	return r.claims[i].Steps
}

func (r *Runner) addSearches(p *planner, alpha float64) error {
	if p.errorBudget = alpha; p.claim.Rest != nil {
		p.errorBudget /= 2 // its rest has the other half
	}
	pl, err := p.plan()
	if err != nil {
		return err
	}
	enumerated := &search{planner: p, plan: pl, levels: p.exhaustiveLevels(pl.exhaustive)}
	sampled := &search{planner: p, plan: pl, levels: p.randomLevels(pl.random), enumerated: enumerated}
	enumerated.sampled = sampled
	r.searches = append(r.searches, enumerated, sampled)
	return nil
}

// Run does the work that is left, or as much as it can before ctx ends. An error
// ends only its own claim: Run returns it, and so does that claim's result.
func (r *Runner) Run(ctx context.Context) error {
	r.mu.Lock()
	r.queue, r.gaps = nil, false
	for _, s := range r.searches {
		s.Failure = nil
		for _, l := range s.levels {
			l.handed = l.Done
			r.queue = append(r.queue, l)
		}
	}
	slices.SortStableFunc(r.queue, func(a, b *level) int { return cmp.Compare(a.rank, b.rank) })
	r.mu.Unlock()

	var workers sync.WaitGroup
	for range cmp.Or(r.options.Workers, runtime.GOMAXPROCS(0)) {
		workers.Go(func() { r.work(ctx) })
	}
	workers.Wait()
	var errs []error
	for _, s := range r.searches {
		if _, f := r.outcome(s); f != nil && !f.GaveUp {
			errs = append(errs, f.cause)
		}
	}
	return errors.Join(errs...)
}
