package runner

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/bisect"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// A claim about n and t alone visits no function. Its range is one box, which is
// split until intervals show that no case of a piece fails: the piece is closed. A
// piece that is down to one case is judged exactly. Pieces are taken in order of n
// and then of t, so the first failure is the smallest.
//
// Along a tie no piece closes. When the work runs out, what is left stays open, and
// is only probed.

// boxTally is what a sweep says beside its cases.
type boxTally struct {
	Closed uint64 `json:"closed,omitempty"`
	Open   uint64 `json:"open,omitempty"`
	// FirstOpen names the least case that no closed box holds.
	FirstOpen string `json:"first_open,omitempty"`
	// HeldToN is the n up to which every box is closed.
	HeldToN uint64 `json:"held_to_n,omitempty"`
	// TestedByN is an n by which each part has had a case that was not vacuous, or 0.
	TestedByN uint64 `json:"tested_by_n,omitempty"`
}

// sizes returns the n that the options leave, in order.
func (p *planner) sizes() []lemma.Span {
	if len(p.options.Functions) == 0 {
		return []lemma.Span{{Low: 2, High: cmp.Or(p.options.MaxN, graph.MaxN)}}
	}
	var sizes []lemma.Span
	for _, f := range p.options.Functions {
		sizes = append(sizes, lemma.Span{Low: f.N(), High: f.N()})
	}
	slices.SortFunc(sizes, func(a, b lemma.Span) int { return cmp.Compare(a.Low, b.Low) })
	return slices.Compact(sizes)
}

func sweepLevel(s stage, work func(*unit) error) *level {
	return &level{n: s.MaxN, closes: true, divide: into(1, work)}
}

// mayProbePast reports whether probes go past MaxN, should that leave a part without a case.
// It bounds only enumeration.
func (p *planner) mayProbePast() bool {
	return p.options.MaxN > 0 && len(p.options.Functions) == 0 && p.split >= boundedSteps
}

// probeSizes is what the random engine does.
func (u *unit) probeSizes() error {
	sizes := u.sizes()
	if u.mayProbePast() && u.newSweep(sizes).leavesAPartUntested() {
		sizes = []lemma.Span{{Low: 2, High: graph.MaxN}}
	} else if u.options.Engine != Random {
		return nil
	}
	return u.newSweep(sizes).onlyProbe()
}

type sweep struct {
	*unit
	encloser lemma.Encloser
	readsN   bool
	whole    []lemma.Box

	boxTally
	// leastOpen is the least case of a box that stays open, if Open is not 0.
	leastOpen lemma.Size
	// mayHold are closed boxes in which to look for a case that is not vacuous.
	mayHold []piece
	best    []witnesses // by part
	// testedAt has for each part the least n of a counted case in which it held, or 0.
	testedAt []uint64
	counted  map[lemma.Size]bool
	costly   map[lemma.Size]string // why each was given up
	failed   *lemma.Size
}

// piece is a box with what intervals say of each part there.
type piece struct {
	lemma.Box
	parts []lemma.Enclosure
}

func (p piece) least() lemma.Size { return lemma.Size{N: p.N.Low, T: p.T.Low} }

func (p piece) closed() bool {
	return !slices.ContainsFunc(p.parts, func(e lemma.Enclosure) bool { return e.MayFail })
}

func (p piece) failsThroughout() bool {
	return slices.ContainsFunc(p.parts, func(e lemma.Enclosure) bool { return !e.MayHold && !e.MayBeVacuous })
}

func (p piece) isOneCase() bool { return p.T.Low == p.T.High && p.N.Low == p.N.High }

func compareSizes(a, b lemma.Size) int { return cmp.Or(cmp.Compare(a.N, b.N), cmp.Compare(a.T, b.T)) }

func (u *unit) newSweep(sizes []lemma.Span) *sweep {
	parts := max(1, len(u.claim.Parts))
	s := &sweep{
		unit: u, encloser: u.claim.Search.Arithmetic(*u.claim), readsN: u.claim.Over.ReadsN(),
		best: make([]witnesses, parts), testedAt: make([]uint64, parts), counted: map[lemma.Size]bool{}, costly: map[lemma.Size]string{},
	}
	budgets := lemma.Span{Low: 1, High: 1}
	if u.claim.Domain.HasBudget() {
		budgets.High = cmp.Or(u.options.MaxT, graph.MaxN)
	}
	for _, n := range sizes {
		s.whole = append(s.whole, lemma.Box{N: n, T: budgets})
	}
	return s
}

// enclose cuts a box down to t ≤ n, and bounds it. No box wholly past that is given.
func (s *sweep) enclose(b lemma.Box) piece {
	b.T.High, b.N.Low = min(b.T.High, b.N.High), max(b.N.Low, b.T.Low)
	if !s.readsN {
		b.N.High = max(b.N.Low, b.T.High)
	}
	return piece{b, s.encloser(s.judge.Trial(), b)}
}

func width(span lemma.Span) float64 { return float64(span.High-span.Low) / float64(span.Low) }

// halves splits a piece along n or t: whichever closes more, or else the wider. One case
// has no halves.
func (s *sweep) halves(p piece) []piece {
	var byN, byT []piece
	if s.readsN && p.N.Low < p.N.High {
		lower, upper := p.N.Halves()
		byN = []piece{s.enclose(lemma.Box{N: lower, T: p.T}), s.enclose(lemma.Box{N: upper, T: p.T})}
	}
	if p.T.Low < p.T.High {
		lower, upper := p.T.Halves()
		byT = []piece{s.enclose(lemma.Box{N: p.N, T: lower}), s.enclose(lemma.Box{N: p.N, T: upper})}
	}
	closed := func(pieces []piece) int {
		if pieces == nil {
			return -1
		}
		return len(slices.DeleteFunc(slices.Clone(pieces), func(p piece) bool { return !p.closed() }))
	}
	if cmp.Or(closed(byN)-closed(byT), cmp.Compare(width(p.N), width(p.T))) >= 0 {
		return byN
	}
	return byT
}

func smaller(a, b piece) bool { return compareSizes(a.least(), b.least()) < 0 }

func wider(a, b piece) bool { return max(width(a.N), width(a.T)) > max(width(b.N), width(b.T)) }

// pass splits pieces in the given order until one fails or its work runs out. It
// returns those that are left.
func (s *sweep) pass(pieces []piece, work uint64, before func(a, b piece) bool) []piece {
	stop := s.judge.Work() + work
	return bisect.Split(pieces, before, func(p piece) ([]piece, bool) {
		switch {
		case s.failed != nil || s.judge.Work() >= stop:
			return nil, true
		case p.closed():
			s.Closed++
			if len(s.mayHold) < tuning.MaxKeptBoxes {
				s.mayHold = append(s.mayHold, p)
			}
		case p.isOneCase():
			s.closeByJudging(p.least())
		case p.failsThroughout() && s.try(p.least()) == lemma.Fails:
		default:
			return s.halves(p), false
		}
		return nil, false
	})
}

func (s *sweep) closeByJudging(at lemma.Size) {
	status := s.try(at)
	if status == lemma.Undecided || s.judge.Basis().Partly != "" {
		s.leaveOpen(at)
	} else if status != lemma.Fails {
		s.Closed++
	}
}

func (s *sweep) leaveOpen(at lemma.Size) {
	if s.Open == 0 || compareSizes(at, s.leastOpen) < 0 {
		s.leastOpen = at
	}
	s.Open++
}

func (s *sweep) wholePieces() (pieces []piece) {
	for _, b := range s.whole {
		pieces = append(pieces, s.enclose(b))
	}
	return pieces
}

func (s *sweep) onlyProbe() error {
	s.mayHold = s.wholePieces()
	s.probe(true)
	return s.conclude(lemma.Unconfirmed)
}

func (s *sweep) run() error {
	left := s.pass(s.wholePieces(), tuning.PassWork, smaller)
	if s.failed != nil && s.Open == 0 {
		s.HeldToN = s.failed.N - 1
		return s.conclude(lemma.Smallest)
	}
	if s.failed == nil {
		s.probe(len(left) > 0)
		left = s.pass(left, tuning.ProbeWork, wider)
	}
	for _, p := range left {
		if p.closed() {
			s.Closed++
		} else {
			s.leaveOpen(p.least())
		}
	}
	s.probeCorners(left)
	s.HeldToN = s.level.n
	if s.Open > 0 {
		s.HeldToN, s.FirstOpen = s.leastOpen.N-1, lemma.SizeOf(s.caseAt(s.leastOpen)).Where()
	}
	if s.failed != nil {
		s.HeldToN = 0
	}
	return s.conclude(lemma.Unconfirmed)
}

func (s *sweep) conclude(m lemma.Minimality) error {
	if s.failed == nil {
		s.judgeWitnesses()
	}
	if s.HeldToN < 2 {
		s.HeldToN = 0
	}
	if slices.Min(s.testedAt) > 0 {
		s.TestedByN = slices.Max(s.testedAt)
	}
	s.tally.Boxes = s.boxTally
	if s.failed == nil {
		return nil
	}
	if len(s.options.Functions) > 0 && m == lemma.Smallest {
		m = lemma.AsGiven
	}
	return s.refute(s.caseAt(*s.failed), m)
}
