package claims

// The work on a claim under one engine is a track. A track is a list of levels,
// and a level a numbered list of units, each a function of the arguments alone.
// A track's counterexample is that of its first failing unit, whichever worker
// or shard happened to finish first.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// Check runs the claims and returns a result for each. If ctx ends first, the
// results cover what was completed. If some claims end in an error, it returns
// those errors together with all the results.
func Check(ctx context.Context, o Options, list ...Claim) ([]Result, error) {
	r, err := NewRunner(o, list...)
	if err != nil {
		return nil, err
	}
	err = r.Run(ctx)
	return r.Results(), err
}

// Runner is a run that can be watched, saved and continued. Its methods may be
// called while [Runner.Run] is at work.
type Runner struct {
	options Options
	claims  []Claim
	tracks  []*track // exhaustive and random for each claim in turn

	mu      sync.Mutex
	changed sync.Cond
	queue   []*level
	running map[*unit]context.CancelFunc
	gaps    bool // shards were merged, and some work is missing
}

type track struct {
	claim   *Claim
	levels  []*level
	skipped string // why there are no levels
	// senior is the exhaustive track, whose counterexample makes this one needless.
	senior *track
	trackState
}

type level struct {
	n, t   uint64
	closes bool   // the range grows when this level is complete
	audit  bool   // its cases repeat those of other levels, without a reduction
	rank   uint64 // levels of all claims take turns by rank
	plan   func(context.Context) (*plan, error)

	track    *track
	index    int
	planned  *plan
	planning bool
	handed   int // turns given to workers
	levelState
}

type plan struct {
	units int
	work  func(*unit)
}

// unit is one piece of work in the hands of a worker.
type unit struct {
	*Trial
	explorer     *exhaustive.Explorer
	level        *level
	turn, index  int
	alpha        float64
	sameFunction bool // all its cases have one f
	options      *Options
	tally        tally
	found        *Counterexample
}

// unitError is a panic with an error that already names its case.
type unitError struct{ error }

func (u *unit) count(out *Outcome) float64 { return u.tally.count(u.Trial, u.index, out) }

// NewRunner checks the arguments and lays out the work.
func NewRunner(o Options, list ...Claim) (*Runner, error) {
	if err := o.validate(); err != nil {
		return nil, err
	}
	if len(list) == 0 {
		return nil, errors.New("there is no claim to check")
	}
	r := &Runner{options: o, claims: slices.Clone(list), running: map[*unit]context.CancelFunc{}}
	r.changed.L = &r.mu
	for i := range r.claims {
		c := &r.claims[i]
		if err := c.validate(); err != nil {
			return nil, err
		}
		enumerated := &track{claim: c}
		sampled := &track{claim: c, senior: enumerated}
		if o.Engine != Random {
			var err error
			if enumerated.levels, enumerated.skipped, err = c.exhaustiveLevels(&r.options); err != nil {
				return nil, err
			}
		}
		// Once the cases of given functions are enumerated, sampling adds nothing.
		if o.Engine != Exhaustive && (len(o.Functions) == 0 || len(enumerated.levels) == 0) {
			sampled.levels = c.randomLevels(&r.options, cmp.Or(o.Alpha, DefaultAlpha)/float64(len(list)))
		}
		r.tracks = append(r.tracks, enumerated, sampled)
	}
	for _, tk := range r.tracks {
		for i, l := range tk.levels {
			l.track, l.index = tk, i
		}
	}
	return r, nil
}

// Run does the work that is left, or as much as it can before ctx ends. An error
// ends only its own claim: Run returns it, and so does that claim's result.
func (r *Runner) Run(ctx context.Context) error {
	r.mu.Lock()
	r.queue, r.gaps = nil, false
	for _, tk := range r.tracks {
		tk.Failure = nil
		for _, l := range tk.levels {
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
	for _, tk := range r.tracks {
		if f := tk.standingFailure(); f != nil {
			errs = append(errs, f.cause)
		}
	}
	return errors.Join(errs...)
}

func (r *Runner) work(ctx context.Context) {
	tr, explorer := newTrial(ctx, nil), new(exhaustive.Explorer)
	for {
		u := &unit{Trial: tr, explorer: explorer, options: &r.options}
		unitCtx, cancel := context.WithCancel(ctx)
		p, more := r.take(ctx, u, cancel)
		if !more {
			cancel()
			return
		}
		var err error
		if p == nil {
			p, err = u.level.plan(unitCtx)
			err = r.finishPlan(u, p, err)
		} else {
			tr.ctx, tr.claim, tr.work, tr.lastLook = unitCtx, u.level.track.claim, 0, looks-1
			tr.load(Case{})
			err = u.do(p)
			r.finish(u, err == nil, ctx.Err() != nil)
		}
		if stopped := unitCtx.Err(); err != nil && (stopped == nil || !errors.Is(err, stopped)) {
			r.fail(u, err)
		}
		cancel()
	}
}

func (r *Runner) fail(u *unit, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !u.level.needless(u.index) {
		u.level.track.Failure = &failure{position{u.level.index, u.index}, err.Error(), err}
		r.cancelNeedless()
	}
}

func (u *unit) do(p *plan) (err error) {
	defer u.recoverInto(&err)
	p.work(u)
	return nil
}

// take gives u a unit of the first level that has one, or a level to plan, in
// which case the plan is nil. It waits while only planning is under way.
func (r *Runner) take(ctx context.Context, u *unit, cancel context.CancelFunc) (p *plan, more bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for ctx.Err() == nil {
		i := 0
		for i < len(r.queue) {
			l := r.queue[i]
			for slices.Contains(l.Ahead, l.handed) || l.handed < l.Done {
				l.handed++
			}
			index := r.unitAt(l, l.handed)
			switch {
			case l.planning:
				i++
			case l.Units != nil && index >= *l.Units, l.needless(index):
				l.planned, r.queue = nil, slices.Delete(r.queue, i, i+1)
			default:
				u.level, u.turn, u.index, r.running[u] = l, l.handed, index, cancel
				if l.planning = l.planned == nil; !l.planning {
					l.handed++
				}
				return l.planned, true
			}
		}
		if len(r.queue) == 0 {
			break
		}
		r.changed.Wait()
	}
	return nil, false
}

// unitAt returns the unit that this shard does at its given turn in l. Shards
// take turns, starting with a different one in each level.
func (r *Runner) unitAt(l *level, turn int) int {
	shards := max(1, r.options.Shards)
	return turn*shards + (r.options.Shard+l.index*7)%shards
}

// refutedBefore reports whether a counterexample already comes before the unit.
func (l *level) refutedBefore(unit int) bool {
	tk := l.track
	return tk.senior != nil && tk.senior.Found != nil ||
		tk.Found != nil && !tk.Found.Unfinished && tk.Found.compare(l.index, unit) <= 0
}

// needless reports whether the unit can no longer change the result.
func (l *level) needless(unit int) bool {
	tk := l.track
	switch {
	case l.refutedBefore(unit):
		return true
	case tk.senior != nil && tk.senior.Failure != nil:
		return true
	}
	return tk.Failure != nil && tk.Failure.compare(l.index, unit) <= 0
}

func (r *Runner) finishPlan(u *unit, p *plan, err error) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	defer r.changed.Broadcast()
	delete(r.running, u)
	l := u.level
	if l.planning = false; err != nil {
		return err
	}
	if l.Units != nil && *l.Units != p.units {
		return fmt.Errorf("%s: the saved run splits its work differently from this version", l.track.claim.Name)
	}
	units := p.units
	l.planned, l.Units = p, &units
	return nil
}

func (r *Runner) finish(u *unit, complete, stopping bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	delete(r.running, u)
	l, tk := u.level, u.level.track
	if u.found == nil {
		if complete {
			l.Tally.merge(&u.tally, false)
			l.markDone(u.turn)
		}
		return
	}
	if complete || stopping {
		tk.offer(&found{position{l.index, u.index}, u.tally, u.found, !complete})
	}
	r.cancelNeedless()
}

func (r *Runner) cancelNeedless() {
	for other, cancel := range r.running {
		if other.level.needless(other.index) {
			cancel()
		}
	}
}
