package runner

import (
	"cmp"
	"context"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// maxShrinkJudgings counts a rough look and two close ones at each step.
const maxShrinkJudgings = 3 * tuning.MaxShrinkSteps

// shrink records a counterexample as small as it can get from c. A candidate
// counts only if it meets the hypotheses and fails.
func (u *unit) shrink(c lemma.Case, space generators.Space) error {
	c.Alpha = u.alpha
	if u.options.Unshrunk {
		return u.refute(c, lemma.Unshrunk)
	}
	if err := u.refute(c, lemma.ShrinkTimeUp); err != nil {
		return err
	}
	s := &shrinker{tester: tester{unit: u, caseWork: unlimited, looks: tuning.ShrinkLooks}, best: c, stop: u.judge.Work() + tuning.MaxShrinkWork}
	defer func() {
		// When time is up, keep what was gained if it can be replayed at once.
		if u.found.Minimality == lemma.ShrinkTimeUp && s.bestWork < tuning.QuickReplayWork && s.best.Less(c) {
			_ = u.confirm(context.WithoutCancel(u.ctx), s.best, lemma.ShrinkTimeUp) // otherwise the first case stays
		}
	}()
	for more := true; more; more = s.restart(space) {
		if space.SingleRuns {
			s.cutToRun()
		}
		climb.Climber[lemma.Case]{Objective: s}.Shrink(space, s.best, s.spent)
		if s.spent() {
			return s.end(c, lemma.ShrinkLimit)
		}
	}
	return s.end(c, lemma.Shrunk)
}

// end records the best case. The first has been replayed already, which may have taken long.
func (s *shrinker) end(first lemma.Case, m lemma.Minimality) error {
	if s.best.Less(first) {
		return s.refute(s.best, m)
	}
	s.found.Minimality = m
	return nil
}

// shrinker is a tester that keeps the least case that fails.
type shrinker struct {
	tester
	best           lemma.Case
	bestWork, stop uint64
	steps          int
}

func (s *shrinker) Score(c lemma.Case) float64 {
	s.steps++
	before, score := s.Work(), s.tester.Score(c)
	if score == climb.Found && c.Less(s.best) {
		c.Alpha = s.alpha
		s.best, s.bestWork = c, s.Work()-before
	}
	return score
}

func (s *shrinker) Rescore(best climb.Point[lemma.Case]) float64 { return best.Score }

func (s *shrinker) spent() bool {
	return s.steps+2*tuning.RestartSamples >= tuning.MaxShrinkSteps || s.Work() >= s.stop
}

// restart searches below the current size, afresh and from the case scaled down. That gets
// out of a local minimum whose way down needs several changes at once.
func (s *shrinker) restart(space generators.Space) (found bool) {
	n, asked := s.best.F.N(), s.claim.Search
	if asked.Samples < 0 || space.Function != nil || n <= 2 {
		return false
	}
	limit, work := min(n-1, tuning.MaxRestartN), uint64(unlimited)
	if space.Domain != generators.Runs && !space.SingleRuns {
		limit, work = min(limit, cmp.Or(asked.RandomN, tuning.DefaultRandomN)), tuning.RestartWork
	}
	s.caseWork = work
	defer func() { s.caseWork = unlimited }()
	space.MaxN, space.MaxT = limit, max(1, min(space.MaxT, limit))
	space.Large, space.Structures = false, s.structures(limit)
	for i := 0; i < tuning.Restarts && !s.spent() && s.best.F.N() == n; i++ {
		var starts []lemma.Case
		if i%2 == 0 {
			starts = space.Scaled(s.best)
		}
		climber := climb.Climber[lemma.Case]{Objective: s, Params: generators.Parameters(s.best.Seed, uint64(s.steps))}
		climber.Climb(climb.Rung[lemma.Case]{Space: space, Cases: tuning.RestartSamples, Work: min(work, s.stop-s.Work())}, starts)
	}
	return s.best.F.N() < n
}
