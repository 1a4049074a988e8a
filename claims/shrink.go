package claims

import (
	"context"

	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	// Shrinking is bounded in steps and work, not in time, so that it repeats.
	maxShrinkSteps = 1 << 17
	maxShrinkWork  = 200_000_000
	restarts       = 24
	restartSamples = 256
	maxRestartN    = 512
	quickReplay    = 20_000_000
)

// refute records a counterexample, after replaying it.
func (u *unit) refute(c Case, m Minimality) {
	ce, err := u.confirm(u.ctx, c, m)
	if err != nil {
		panic(unitError{err})
	}
	u.found = ce
}

// shrink records a counterexample as small as it can get from c. A candidate
// counts only if it meets the hypotheses and fails.
func (u *unit) shrink(c Case, space generators.Space) {
	if u.options.Unshrunk {
		u.refute(c, Unshrunk)
		return
	}
	u.refute(c, ShrinkTimeUp)
	s := shrinker{u: u, space: space, best: c, stop: u.work + maxShrinkWork}
	u.lastLook = 0 // shrinking heads for the cases that would need the most samples
	defer func() {
		// When time is up, keep what was gained if it can be replayed at once.
		if u.found.Minimality == ShrinkTimeUp && s.bestWork < quickReplay && s.best.Less(c) {
			if ce, err := u.confirm(context.WithoutCancel(u.ctx), s.best, ShrinkTimeUp); err == nil {
				u.found = ce
			}
		}
	}()
	for s.descend(); s.restart(); {
		s.descend()
	}
	if s.spent() {
		u.refute(s.best, ShrinkLimit)
	} else {
		u.refute(s.best, Shrunk)
	}
}

type shrinker struct {
	u              *unit
	space          generators.Space
	best           Case
	bestWork, stop uint64
	steps          int
}

func (s *shrinker) spent() bool {
	return s.steps+restartSamples >= maxShrinkSteps || s.u.work >= s.stop
}

// descend takes the first candidate that fails, until none does.
func (s *shrinker) descend() {
	candidates := s.space.Shrinker()(s.best)
	for value, more := candidates(); more && !s.spent(); value, more = candidates() {
		s.steps++
		if before := s.u.work; s.u.attempt(value.(Case)).Status == Fails {
			s.best, s.bestWork = s.u.Case, s.u.work-before
			candidates = s.space.Shrinker()(s.best)
		}
	}
}

// restart searches afresh below the current size. That gets out of a local
// minimum whose way down needs several changes at once.
func (s *shrinker) restart() bool {
	n := s.best.F.N()
	if s.space.Domain != generators.Runs || s.space.Function != nil || n <= 2 {
		return false
	}
	space := s.space
	space.MaxN, space.Large = min(n-1, maxRestartN), false
	space.MaxT = min(space.MaxT, space.MaxN)
	for i := 0; i < restarts && !s.spent(); i++ {
		s.steps += restartSamples
		p := generators.Parameters(s.best.Seed, uint64(s.steps))
		if c, failed := s.u.climb(space, p, restartSamples, func(out *Outcome) float64 {
			if out.Status != Holds {
				return 2 * noMargin
			}
			return out.tightness()
		}); failed {
			s.best = c
			return true
		}
	}
	return false
}
