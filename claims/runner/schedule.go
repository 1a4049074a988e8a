package runner

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

func (r *Runner) work(ctx context.Context) {
	own := tools{new(lemma.Judge), new(exhaustive.Walker), new(exhaustive.Explorer), new(exhaustive.ShapeCursor)}
	defer own.cursor.Close()
	for more := true; more; {
		more = r.workOnce(ctx, own)
	}
}

// workOnce plans a level or does a unit, and reports whether there was one.
func (r *Runner) workOnce(ctx context.Context, own tools) bool {
	unitCtx, cancel := context.WithCancel(ctx)
	defer cancel()
	u := &unit{tools: own, ctx: unitCtx}
	p, more := r.take(ctx, u, cancel)
	if !more {
		return false
	}
	var err error
	if p == nil {
		p, err = u.level.plan(unitCtx)
		err = r.finishPlan(u, p, err)
	} else {
		err = u.do(unitCtx, p)
		r.finish(u, err == nil, ctx.Err() != nil)
	}
	if stopped := unitCtx.Err(); err != nil && !errors.Is(err, stopped) {
		r.fail(u, err)
	}
	return true
}

func (u *unit) do(ctx context.Context, p *plan) error {
	u.judge.Begin(limited{ctx, u}, u.claim)
	err := ctx.Err()
	if err != nil {
		return err
	}
	panicked := u.judge.Guard(func() { err = p.work(u) })
	return cmp.Or(panicked, err)
}

// take gives u a unit of the first level that has one, or a level to plan, in
// which case the plan is nil. It waits while only planning is under way.
func (r *Runner) take(ctx context.Context, u *unit, cancel context.CancelFunc) (p *plan, more bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for ctx.Err() == nil {
		l := r.firstWithWork()
		if len(r.queue) == 0 {
			break
		}
		if l == nil {
			r.changed.Wait()
			continue
		}
		u.planner, u.level = l.track.planner, l
		u.turn, u.index = l.handed, r.unitAt(l, l.handed)
		r.running[u] = cancel
		if l.hasTinyUnits() {
			u.tally.startFrom(&l.Tally, u.index)
		}
		if l.planned == nil {
			l.planning = true
		} else {
			l.handed++
		}
		return l.planned, true
	}
	return nil, false
}

// firstWithWork drops the levels of the queue that need no more, and returns the
// first that is not being planned.
func (r *Runner) firstWithWork() *level {
	for i := 0; i < len(r.queue); {
		l := r.queue[i]
		for l.handed < l.Done || slices.Contains(l.Ahead, l.handed) {
			l.handed++
		}
		next := r.unitAt(l, l.handed)
		allHanded := l.Units != nil && next >= *l.Units
		switch {
		case l.planning:
			i++
		case allHanded || r.needless(l, next):
			l.planned = nil
			r.queue = slices.Delete(r.queue, i, i+1)
		default:
			return l
		}
	}
	return nil
}

// shardShift moves the first turn from shard to shard between levels.
const shardShift = 7

// unitAt returns the unit that this shard does at its given turn in l. Shards
// take turns, starting with a different one in each level.
func (r *Runner) unitAt(l *level, turn int) int {
	if l.track.Undivided {
		return turn
	}
	shards := max(1, r.options.Shards)
	return turn*shards + (r.options.Shard+l.track.firstShard+l.index*shardShift)%shards
}

// refutedBefore reports whether a counterexample already comes before the unit.
func (l *level) refutedBefore(unit int) bool {
	tk := l.track
	if tk.seniorRefutes() {
		return true
	}
	return tk.Found != nil && !tk.Found.Unfinished && tk.Found.compare(l.index, unit) <= 0
}

// needless reports whether the unit can no longer change the result.
func (r *Runner) needless(l *level, unit int) bool {
	tk := l.track
	switch {
	case l.refutedBefore(unit), tk.seniorFails(), r.leavesOut(l):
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
	l.planning = false
	if err != nil {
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
	if u.found == nil && complete {
		l.Tally.merge(&u.tally, false)
		l.markDone(u.turn)
	} else if u.found != nil && (complete || stopping) {
		if l.hasTinyUnits() {
			u.tally.forgetMargins() // they depend on which units had ended
		}
		tk.offer(&found{position{l.index, u.index}, u.tally, u.found, !complete})
	}
	if tk.Found != nil {
		r.cancelNeedless()
	}
}

func (r *Runner) fail(u *unit, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.needless(u.level, u.index) {
		u.level.track.Failure = &failure{position{u.level.index, u.index}, err.Error(), errors.As(err, new(gaveUp)), err}
		r.cancelNeedless()
	}
}

func (r *Runner) cancelNeedless() {
	for other, cancel := range r.running {
		if r.needless(other.level, other.index) {
			cancel()
		}
	}
}
