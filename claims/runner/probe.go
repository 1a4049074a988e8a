package runner

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/bisect"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Probes are single cases of a sweep. They look for a failure in what stayed open.
// They also find, for each part, a case that is not vacuous and one that is tight,
// which a closed box does not give.

// witnesses are cases in which a part holds, by its intervals.
type witnesses struct {
	found           bool
	first, tightest lemma.Size
	tightness       float64
	// large is the tightest of those with the largest n.
	large          lemma.Size
	largeTightness float64
}

func (w *witnesses) offer(at lemma.Size, tightness float64) {
	if !w.found {
		*w = witnesses{true, at, at, tightness, at, tightness}
	}
	if compareSizes(at, w.first) < 0 {
		w.first = at
	}
	// Intervals are not exact enough to tell one tie from another.
	const tie = 1e-12
	if tightness > w.tightness+tie {
		w.tightest, w.tightness = at, tightness
	}
	if at.N > w.large.N || at.N == w.large.N && tightness > w.largeTightness {
		w.large, w.largeTightness = at, tightness
	}
}

// caseAt gives the case a function only because every case has one.
func (s *sweep) caseAt(at lemma.Size) lemma.Case {
	c := lemma.Case{F: generators.MustParse("constant:n=" + generators.FormatCount(at.N))}
	if s.claim.Domain.HasBudget() {
		c.T = at.T
	}
	return c
}

func (s *sweep) decide(at lemma.Size) lemma.Outcome {
	if why := s.costly[at]; why != "" {
		return lemma.Outcome{Status: lemma.Undecided, Why: why}
	}
	s.judge.Load(s.caseAt(at))
	s.judge.Trial().Spend(tuning.CaseWork)
	out := s.judge.Decide()
	if s.judge.Basis().GaveUp && out.Status == lemma.Undecided {
		s.costly[at] = out.Why
	}
	if out.Status == lemma.Fails && s.failed == nil {
		s.failed = &at
	}
	return out
}

func (s *sweep) countOnce(at lemma.Size, out *lemma.Outcome) {
	if s.counted[at] {
		return
	}
	s.counted[at] = true
	s.count(out, s.judge.Basis(), true)
	for part, least := range s.testedAt {
		if s.partHolds(part, out) && (least == 0 || at.N < least) {
			s.testedAt[part] = at.N
		}
	}
}

// try judges a case that intervals leave open. One that is too costly stays so.
func (s *sweep) try(at lemma.Size) lemma.Status {
	out := s.decide(at)
	if s.costly[at] == "" {
		s.countOnce(at, &out)
	}
	return out.Status
}

// screen bounds one case, and judges it only if it may fail. It reports whether the
// case may meet the hypotheses of each part, as bits.
func (s *sweep) screen(at lemma.Size) (meets uint64) {
	p := s.enclose(lemma.Box{N: lemma.Span{Low: at.N, High: at.N}, T: lemma.Span{Low: at.T, High: at.T}})
	for i, part := range p.parts {
		if part.MayHold || part.MayFail {
			meets |= 1 << (i % 64)
		}
		if part.MayHold && !part.MayBeVacuous && p.closed() {
			s.best[i].offer(at, part.Tightness)
		}
	}
	if !p.closed() && !s.counted[at] {
		s.try(at)
	}
	return meets
}

// probe goes along the landmarks of t at each landmark of n, and along those of n at
// the first two t. If no box is open it needs fewer.
func (s *sweep) probe(open bool) {
	stop := s.judge.Work() + 2*tuning.ProbeWork
	for _, b := range s.whole {
		if !s.readsN {
			s.along(bisect.Landmarks(1, min(b.T.High, b.N.High), true), stop, func(t uint64) lemma.Size { return lemma.Size{N: max(b.N.Low, t), T: t} })
			continue
		}
		for t := uint64(1); t <= min(2, b.T.High); t++ {
			s.along(bisect.Landmarks(b.N.Low, b.N.High, true), stop, func(n uint64) lemma.Size { return lemma.Size{N: n, T: t} })
		}
		sizes := bisect.Landmarks(b.N.Low, b.N.High, open)
		for i, n := range sizes {
			if thinned := !open && i > tuning.DenseLandmarks && i%tuning.Thinning != 0 && n < b.N.High; thinned || b.T.High <= 2 {
				continue
			}
			s.along(bisect.Landmarks(1, min(b.T.High, n), open), stop, func(t uint64) lemma.Size { return lemma.Size{N: n, T: t} })
		}
	}
}

// along screens the cases of a line, and closes in on each edge of a premise.
func (s *sweep) along(values []uint64, stop uint64, at func(uint64) lemma.Size) {
	going := func() bool { return s.failed == nil && s.judge.Work() < stop }
	var before uint64
	for i := 0; i < len(values) && going(); i++ {
		meets := s.screen(at(values[i]))
		if i > 0 && meets != before {
			for low, high := values[i-1], values[i]; high-low > 1 && going(); {
				if middle := low + (high-low)/2; s.screen(at(middle)) == before {
					low = middle
				} else {
					high = middle
				}
			}
		}
		before = meets
	}
}

func (s *sweep) probeCorners(pieces []piece) {
	stop := s.judge.Work() + tuning.ProbeWork
	for _, p := range pieces {
		if s.failed != nil || s.judge.Work() > stop {
			return
		}
		for _, n := range []uint64{p.N.Low, p.N.High} {
			s.screen(lemma.Size{N: n, T: p.T.Low})
			s.screen(lemma.Size{N: n, T: min(n, p.T.High)})
		}
	}
}

// seekWitness splits the closed boxes for a case that meets the hypotheses of a part.
// If the work runs out first, the part is not known to be vacuous.
func (s *sweep) seekWitness(part int) {
	stop := s.judge.Work() + tuning.PassWork
	larger := func(a, b piece) bool { return smaller(b, a) }
	bisect.Split(s.mayHold, larger, func(p piece) ([]piece, bool) {
		switch {
		case s.best[part].found || s.failed != nil:
			return nil, true
		case !p.parts[part].MayHold:
			return nil, false
		case s.judge.Work() > stop:
			s.tally.countUndecided(len(s.claim.Parts), "no case was found that meets the hypotheses, though some may")
			return nil, true
		case p.isOneCase() || !p.parts[part].MayBeVacuous:
			if out := s.decide(p.least()); s.partHolds(part, &out) {
				s.best[part].offer(p.least(), lemma.NoMargin)
			}
		}
		return s.halves(p), false
	})
}

// leavesAPartUntested reports whether no case is found for some part. It counts nothing.
func (s *sweep) leavesAPartUntested() bool {
	defer func() { s.tally = tally{} }()
	s.mayHold = s.wholePieces()
	for part := range s.best {
		if s.seekWitness(part); !s.best[part].found {
			return s.failed == nil
		}
	}
	return false
}

func (s *sweep) partHolds(part int, out *lemma.Outcome) bool {
	if parts := s.judge.Basis().Parts; len(parts) > 0 && out.Status != lemma.Undecided {
		return parts[part].Status == lemma.Holds
	}
	return out.Status == lemma.Holds
}

func (s *sweep) alreadyHeld(part int) bool {
	if len(s.tally.Parts) > 0 {
		return s.tally.Parts[part].Nonvacuous > 0
	}
	return s.tally.Nonvacuous > 0
}

// judgeWitnesses counts the cases that the verdict shows. Intervals have closed them,
// so one that exact arithmetic cannot decide is passed over.
func (s *sweep) judgeWitnesses() {
	for part := range s.best {
		if !s.best[part].found && !s.alreadyHeld(part) {
			s.seekWitness(part)
		}
		w := s.best[part]
		if !w.found {
			continue
		}
		for _, at := range slices.Compact([]lemma.Size{w.first, w.tightest, w.large}) {
			if out := s.decide(at); out.Status == lemma.Holds {
				s.countOnce(at, &out)
			}
		}
		if !s.alreadyHeld(part) {
			s.tally.countUndecided(len(s.claim.Parts), "intervals show that it holds, but no single case could be decided")
		}
	}
	if s.tally.Cases == 0 {
		// The largest case says best which hypothesis can never be met.
		last := s.whole[len(s.whole)-1]
		at := lemma.Size{N: last.N.High, T: 1}
		if !s.readsN {
			at.N = last.N.Low
		}
		if s.try(at); s.costly[at] != "" {
			s.tally.countUndecided(len(s.claim.Parts), s.costly[at])
		}
	}
}
