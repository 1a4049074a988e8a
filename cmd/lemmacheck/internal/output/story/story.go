// Package story runs the core on a counterexample and records what a reader needs
// to check it by hand: the boxes, each query, and each walker's rounds.
package story

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Story is a counterexample, told in the user's numbering.
type Story struct {
	Case    lemma.Case
	Domain  generators.Domain
	Base    uint64
	Variant lemma.Variant
	// Over is set if the claim reads nothing of f, which is then not told.
	Over lemma.Over
	// Edge is the source of the offending edge, if there is one.
	Edge *graph.Vertex

	// The rest is set as far as the domain has it.
	Roots     graph.Order
	Boxes     boxes.Boxes
	Protected *graph.Explored
	Breach    *boxes.Breach
	Run       *competitor.Run
	// Rounds holds the moves of the isolated epoch, by round and scale.
	Rounds   [][]allscales.Move
	Answer   allscales.Answer
	Deadline int // 0 if the claim has none
	// Due is set if the deadline is for Edge, not for a collision.
	Due bool
	// Paired are the runs of a pairing that failed. Run is then the first of them.
	Paired lemma.PairedRuns
	// Own is what the claim's core does, where it has replaced the real one.
	Own OwnCore
}

const (
	maxRoots  = 1 << 15
	maxRounds = 1 << 16
	// maxProtected leaves out the boxes only under a definition that protects far more than the paper.
	maxProtected = 1 << 26
)

// Tell runs the core on ce, a counterexample to the claim.
func Tell(claim lemma.Claim, ce *lemma.Counterexample, base uint64) (*Story, error) {
	c, err := ce.Case()
	if err != nil {
		return nil, err
	}
	claim, c = claim.ForSaved(c)
	domain, variant := claim.Domain, claim.Variant().At(ce.N, c.T)
	if err := c.Validate(domain); err != nil {
		return nil, err
	}
	s := &Story{Case: c, Domain: domain, Base: base, Variant: variant, Over: claim.Over}
	if ce.Edge != nil && *ce.Edge < ce.N {
		s.Edge = ce.Edge
	}
	if ce.Runs != nil {
		return s, s.tellRuns(*ce.Runs)
	}
	if !domain.HasStream() || c.T > maxRoots {
		return s, nil
	}
	r := c.R()
	if domain.HasBudget() {
		s.fillBoxes(r)
	} else {
		s.Roots = graph.Prefix(r, min(ce.N, 64))
	}
	if domain == generators.Runs {
		s.Run = new(competitor.Run)
		s.Run.Reset(c.F, r)
		if err := s.Run.Replay(c.Queries); err != nil {
			return nil, err
		}
	}
	if ce.Compares() && strings.HasPrefix(ce.Left.Name, "round") {
		deadline, _ := ce.Right.Ends()
		s.Deadline = int(min(deadline, maxRounds))
		// The first release also called the round of transfer's report an arrival.
		s.Due = strings.HasPrefix(ce.Left.Name, "round of arrival") && claim.Name != "transfer"
	}
	if s.Deadline > 0 || s.Due || domain == generators.Orderings {
		s.runEpoch(r, min(maxRounds, 4*s.Deadline+256))
	}
	return s, s.watchOwnCore(claim)
}

// OfOrdering tells of a function, a budget and an ordering that refute nothing. With the
// budget 0 it has only the function.
func OfOrdering(c lemma.Case, variant lemma.Variant, base uint64) *Story {
	s := &Story{Case: c, Domain: generators.Roots, Base: base, Variant: variant.At(c.F.N(), c.T)}
	if c.T > 0 {
		r := c.R()
		s.fillBoxes(r)
		s.runEpoch(r, 2*int(c.T))
	}
	return s
}

func (s *Story) fillBoxes(r graph.Stream) {
	f, t, variant := s.Case.F, s.Case.T, s.Variant.Boxes
	if s.Roots = graph.Prefix(r, t); variant.MostSteps(f.N(), t) > maxProtected {
		return
	}
	s.Boxes = variant.Of(f, r, t)
	s.Protected = variant.Protected(s.Boxes, f, r)
	checker := boxes.Checker{Variant: variant}
	if breach, breached := checker.Breach(f, r, t); breached {
		s.Breach = &breach
	}
}

func (s *Story) runEpoch(r graph.Stream, rounds int) {
	var moves []allscales.Move
	ws := allscales.Walkers{Variant: s.Variant.AllScales, Trace: func(m allscales.Move) { moves = append(moves, m) }}
	ws.Start(s.Case.F)
	ws.Epoch(r)
	for len(s.Rounds) < rounds && s.Answer.Outcome == allscales.Stopped {
		if s.Due && s.Edge != nil && ws.Memory.Knows(*s.Edge) {
			break
		}
		moves = nil
		s.Answer = ws.Round()
		slices.Reverse(moves)
		s.Rounds = append(s.Rounds, moves)
	}
}

// Name returns the user's name for a vertex.
func (s *Story) Name(v graph.Vertex) string { return strconv.FormatUint(v+s.Base, 10) }

const maxListed = 100

// List writes vertices in the user's numbering, cut short if there are many.
func (s *Story) List(vertices []graph.Vertex) string {
	var names []string
	for _, v := range vertices[:min(len(vertices), maxListed)] {
		names = append(names, s.Name(v))
	}
	if len(vertices) > maxListed {
		names = append(names, fmt.Sprintf("… (%d in all)", len(vertices)))
	}
	return strings.Join(names, ", ")
}

// Fact is one line about a case.
type Fact struct{ Label, Text string }

// Facts lists the parts of the case, and the boxes and G where it has them.
// Positions count from 1, as in the paper.
func (s *Story) Facts(ce *lemma.Counterexample) []Fact {
	var facts []Fact
	add := func(wanted bool, label, text string) {
		if wanted {
			facts = append(facts, Fact{label, text})
		}
	}
	add(s.Over.ReadsN(), "n", generators.FormatCount(ce.N))
	add(ce.T > 0, "t", generators.FormatCount(ce.T))
	if ce.Bound != nil {
		add(true, "with", ce.Bound.Words(s.Base))
	}
	if s.Over != "" {
		return facts
	}
	add(len(ce.F) > 0, fmt.Sprintf("f(%d), f(%d), …", s.Base, s.Base+1), s.List(ce.F))
	add(ce.Family != "" && (len(ce.F) == 0 || len(ce.F) > maxListed), "family", ce.Family)
	add(len(ce.Stream) > 0, "ordering R", s.List(ce.Stream))
	add(len(ce.Queries) > 0 || s.Domain == generators.Subsets, "queries", cmp.Or(s.List(ce.Queries), "none"))
	add(s.Domain == generators.Policies || s.Paired != nil, "policy", strconv.FormatUint(ce.Policy, 10))
	add(ce.Seed != 0 && (uint64(len(ce.Stream)) < ce.N || s.Paired != nil), "seed", strconv.FormatUint(ce.Seed, 10))
	return append(facts, s.BoxFacts()...)
}

// BoxFacts gives the boxes, and whether G holds. A user's own come before the paper's.
func (s *Story) BoxFacts() []Fact {
	if s.Boxes == nil {
		return nil
	}
	good := "holds: no root is protected by another"
	if b := s.Breach; b != nil {
		good = fmt.Sprintf("fails: r_%d lies %d step(s) after r_%d, which is in B_%d", b.Target+1, b.Steps, b.From+1, b.Scale)
	}
	var ownBoxes string
	if s.Own.Boxes != nil {
		ownBoxes = boxWords(s.Own.Boxes)
	}
	return append(beside("boxes", ownBoxes, boxWords(s.Boxes)), beside("G", s.Own.G, good)...)
}

func beside(label, own, papers string) []Fact {
	if own == "" {
		return []Fact{{label, papers}}
	}
	return []Fact{{"your " + label, own}, {"the paper's " + label, papers}}
}

func boxWords(b boxes.Boxes) string {
	var parts []string
	for i, box := range b {
		parts = append(parts, fmt.Sprintf("B_%d = {%s}", i, ranges(box)))
	}
	return strings.Join(parts, ", ")
}

// ranges writes positions from 1, with runs as 1..6.
func ranges(positions []uint64) string {
	var parts []string
	for i := 0; i < len(positions); i++ {
		first := i
		for i+1 < len(positions) && positions[i+1] == positions[i]+1 {
			i++
		}
		if i < first+2 {
			i = first
		}
		part := strconv.FormatUint(positions[first]+1, 10)
		if i > first {
			part += ".." + strconv.FormatUint(positions[i]+1, 10)
		}
		if parts = append(parts, part); len(parts) == 16 {
			return strings.Join(parts, ", ") + ", …"
		}
	}
	return strings.Join(parts, ", ")
}
