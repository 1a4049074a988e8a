// Package work counts what a search does, so that it can be bounded without a clock.
//
// A unit is about one evaluation of f, or one operator on small numbers. All of it is counted
// on one [Meter]. Whatever has a limit of its own takes an [Allowance] on that meter.
package work

import "context"

// Meter counts work, and notices when the run is stopped. The zero value is never stopped.
type Meter struct {
	ctx   context.Context
	done  uint64
	polls uint
}

// NewMeter returns one with no work done, which ctx stops.
func NewMeter(ctx context.Context) Meter { return Meter{ctx: ctx} }

// Stopped is the panic of a meter whose context has ended.
type Stopped struct{ Cause error }

func (s Stopped) Error() string { return s.Cause.Error() }
func (s Stopped) Unwrap() error { return s.Cause }

// To ask the context takes time. It is asked at every so many polls, or after so much work at once.
const pollsPerLook, longWork = 16, 1 << 12

// Done returns all the work so far.
func (m *Meter) Done() uint64 { return m.done }

// Count counts work, and does not look at the run.
func (m *Meter) Count(work uint64) { m.done += work }

// Context returns what stops it.
func (m *Meter) Context() context.Context { return m.ctx }

// Spend counts work, and panics with [Stopped] if it sees that the run is.
func (m *Meter) Spend(work uint64) {
	m.done += work
	m.poll(work)
}

func (m *Meter) poll(workSinceLast uint64) {
	m.polls++
	if m.ctx == nil || m.polls%pollsPerLook != 0 && workSinceLast < longWork {
		return
	}
	if err := m.ctx.Err(); err != nil {
		panic(Stopped{err})
	}
}

// Allowance is a limit on the work that is spent through it. Its meter counts that work too.
type Allowance struct {
	meter       *Meter
	limit, used uint64
	// The meter is polled once used reaches nextPoll. Below nextLook, neither that nor the limit is near.
	nextPoll, nextLook uint64
}

// Allow returns an allowance of so much work.
func (m *Meter) Allow(limit uint64) Allowance {
	return Allowance{meter: m, limit: limit, nextPoll: workPerPoll}
}

// workPerPoll keeps an inner loop from polling at each turn.
const workPerPoll = 1 << 10

// Spend counts work, and reports whether the allowance covers all so far. It is short enough
// for the compiler to inline.
func (a *Allowance) Spend(work uint64) (isCovered bool) {
	a.used += work
	a.meter.done += work
	return a.used < a.nextLook || a.look()
}

func (a *Allowance) look() (isCovered bool) {
	if a.used >= a.nextPoll {
		unpolled := a.used + workPerPoll - a.nextPoll
		a.nextPoll = a.used + workPerPoll
		a.meter.poll(unpolled)
	}
	a.nextLook = min(a.nextPoll, a.limit)
	return a.used <= a.limit
}

// Used returns what has been spent of it.
func (a *Allowance) Used() uint64 { return a.used }

// SetUsed changes that. The meter keeps its count.
func (a *Allowance) SetUsed(used uint64) {
	a.nextPoll += used - a.used
	a.used, a.nextLook = used, 0
}
