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

// workOnce divides a level or does a unit, and reports whether there was one.
func (r *Runner) workOnce(ctx context.Context, own tools) bool {
	unitCtx, cancel := context.WithCancel(ctx)
	defer cancel()
	u := &unit{tools: own, ctx: unitCtx}
	j, more := r.take(ctx, u, cancel)
	if !more {
		return false
	}
	var err error
	if j == nil {
		j, err = u.level.divide(unitCtx)
		err = r.finishDividing(u, j, err)
	} else {
		err = u.do(unitCtx, j)
		r.finish(u, err == nil, ctx.Err() != nil)
	}
	if stopped := unitCtx.Err(); err != nil && !errors.Is(err, stopped) {
		r.fail(u, err)
	}
	return true
}

func (u *unit) do(ctx context.Context, j *job) error {
	u.judge.Begin(limited{ctx, u}, u.claim)
	err := ctx.Err()
	if err != nil {
		return err
	}
	panicked := u.judge.Guard(func() { err = j.work(u) })
	return cmp.Or(panicked, err)
}

// take gives u a unit of the first level that has one, or a level to divide, in
// which case the job is nil. It waits while only dividing is under way.
func (r *Runner) take(ctx context.Context, u *unit, cancel context.CancelFunc) (j *job, more bool) {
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
		u.planner, u.level = l.search.planner, l
		u.turn, u.index = l.handed, r.unitAt(l, l.handed)
		r.running[u] = cancel
		if l.hasTinyUnits() {
			u.tally.startFrom(&l.Tally, u.index)
		}
		if l.job == nil {
			l.dividing = true
		} else {
			l.handed++
		}
		return l.job, true
	}
	return nil, false
}

// firstWithWork drops the levels of the queue that need no more, and returns the
// first that is not being divided.
func (r *Runner) firstWithWork() *level {
	for i := 0; i < len(r.queue); {
		l := r.queue[i]
		for l.handed < l.Done || slices.Contains(l.Ahead, l.handed) {
			l.handed++
		}
		next := r.unitAt(l, l.handed)
		allHanded := l.Units != nil && next >= *l.Units
		switch {
		case l.dividing:
			i++
		case allHanded || r.needless(l, next):
			l.job = nil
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
	if l.search.Undivided {
		return turn
	}
	shards := max(1, r.options.Shards)
	return turn*shards + (r.options.Shard+l.search.firstShard+l.index*shardShift)%shards
}

// refutedBefore reports whether a counterexample already comes before the unit.
func (l *level) refutedBefore(unit int) bool {
	s := l.search
	if s.enumerationRefutes() {
		return true
	}
	return s.Found != nil && !s.Found.Unfinished && s.Found.compare(l.index, unit) <= 0
}

// needless reports whether the unit can no longer change the result.
func (r *Runner) needless(l *level, unit int) bool {
	s := l.search
	switch {
	case l.refutedBefore(unit), s.enumerationFails(), r.leavesOut(l):
		return true
	}
	return s.Failure != nil && s.Failure.compare(l.index, unit) <= 0
}

func (r *Runner) finishDividing(u *unit, j *job, err error) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	defer r.changed.Broadcast()
	delete(r.running, u)
	l := u.level
	l.dividing = false
	if err != nil {
		return err
	}
	if l.Units != nil && *l.Units != j.units {
		return fmt.Errorf("%s: the saved run splits its work differently from this version", l.search.claim.Name)
	}
	units := j.units
	l.job, l.Units = j, &units
	return nil
}

func (r *Runner) finish(u *unit, complete, stopping bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	delete(r.running, u)
	l, s := u.level, u.level.search
	if u.found == nil && complete {
		l.Tally.merge(&u.tally, false)
		l.markDone(u.turn)
	} else if u.found != nil && (complete || stopping) {
		if l.hasTinyUnits() {
			u.tally.forgetMargins() // they depend on which units had ended
		}
		s.offer(&found{position{l.index, u.index}, u.tally, u.found, !complete})
	}
	if s.Found != nil {
		r.cancelNeedless()
	}
}

func (r *Runner) fail(u *unit, err error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.needless(u.level, u.index) {
		u.level.search.Failure = &failure{position{u.level.index, u.index}, err.Error(), errors.As(err, new(gaveUp)), err}
		r.cancelNeedless()
	}
}

// cancelNeedless goes by a unit's turn, as the worker of one that holds several levels moves its index.
func (r *Runner) cancelNeedless() {
	for other, cancel := range r.running {
		if r.needless(other.level, r.unitAt(other.level, other.turn)) {
			cancel()
		}
	}
}
