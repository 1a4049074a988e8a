package runner

import (
	"context"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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

// shrink records a counterexample as small as it can get from c. A candidate
// counts only if it meets the hypotheses and fails.
func (u *unit) shrink(c lemma.Case, space generators.Space) error {
	if u.options.Unshrunk {
		return u.refute(c, lemma.Unshrunk)
	}
	if err := u.refute(c, lemma.ShrinkTimeUp); err != nil {
		return err
	}
	s := shrinker{u: u, space: space, best: c, stop: u.judge.Work() + maxShrinkWork}
	u.judge.Looks = 1 // shrinking heads for the cases that would need the most samples
	if _, known := generators.StructureOf(c.F); known {
		u.judge.Looks = 2 // the first is only a quick one
	}
	defer func() {
		// When time is up, keep what was gained if it can be replayed at once.
		if u.found.Minimality == lemma.ShrinkTimeUp && s.bestWork < quickReplay && s.best.Less(c) {
			_ = u.confirm(context.WithoutCancel(u.ctx), s.best, lemma.ShrinkTimeUp) // otherwise the first case stays
		}
	}()
	s.descend()
	for s.restart() {
		s.descend()
	}
	if s.spent() {
		return u.refute(s.best, lemma.ShrinkLimit)
	}
	return u.refute(s.best, lemma.Shrunk)
}

type shrinker struct {
	u              *unit
	space          generators.Space
	best           lemma.Case
	bestWork, stop uint64
	steps          int
}

func (s *shrinker) spent() bool {
	return s.steps+2*restartSamples >= maxShrinkSteps || s.u.judge.Work() >= s.stop
}

// descend takes the first candidate that fails, until none does.
func (s *shrinker) descend() {
	candidates := s.space.Shrinker()(s.best)
	for value, more := candidates(); more && !s.spent(); value, more = candidates() {
		s.steps++
		before := s.u.judge.Work()
		if s.u.attempt(value.(lemma.Case)).Status == lemma.Fails {
			s.best, s.bestWork = s.u.judge.Case(), s.u.judge.Work()-before
			candidates = s.space.Shrinker()(s.best)
		}
	}
}

// restart searches below the current size, afresh and from the case scaled down.
// That gets out of a local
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
		var starts []lemma.Case
		if i%2 == 0 {
			starts = space.Scaled(s.best)
		}
		s.steps += restartSamples + len(starts)
		p := generators.Parameters(s.best.Seed, uint64(s.steps))
		effort := climbEffort{samples: restartSamples, fresh: true}
		if found, failed := s.u.climb(space, p, starts, effort, func(*lemma.Outcome) {}); failed && found.F.N() < n {
			s.best = found.Case
			return true
		}
	}
	return false
}
