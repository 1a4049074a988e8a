package climb_test

import (
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/internal/climb"
)

// upTo is the numbers from 0 to itself. A number scales by 4.
type upTo uint64

func (s upTo) Gen() gopter.Gen           { return gen.UInt64Range(0, uint64(s)) }
func (s upTo) Scaled(x uint64) []uint64  { return []uint64{min(4*x, uint64(s))} }
func (s upTo) Shrinker() gopter.Shrinker { return gen.UInt64Shrinker }
func (s upTo) Move(x uint64, p *gopter.GenParameters) uint64 {
	return min(max(x+uint64(p.Rng.Intn(3)), 1)-1, uint64(s))
}

// counted is an objective at one unit of work a case.
type counted struct {
	score func(uint64) float64
	work  uint64
}

func (o *counted) Work() uint64                             { return o.work }
func (o *counted) Rescore(best climb.Point[uint64]) float64 { return best.Score }
func (o *counted) Score(x uint64) float64 {
	o.work++
	return o.score(x)
}

func climber(seed int64, score func(uint64) float64) climb.Climber[uint64] {
	return climb.Climber[uint64]{Objective: &counted{score: score}, Params: gopter.DefaultGenParameters().CloneWithSeed(seed)}
}

func from(least uint64) func(uint64) float64 {
	return func(x uint64) float64 {
		if x >= least {
			return climb.Found
		}
		return float64(x)
	}
}

func TestLadderReachesWhatNoSingleClimbDoes(t *testing.T) {
	const top = 1 << 40
	var rungs []climb.Rung[uint64]
	for size := upTo(4); size <= top; size *= 4 {
		rungs = append(rungs, climb.Rung[uint64]{Space: size, Cases: 64, Work: 64, Climbs: 2, Optional: size > 16})
	}
	for seed := range int64(20) {
		if best := climber(seed, from(top)).Climb(climb.Rung[uint64]{Space: upTo(top), Cases: 2000, Work: 2000}, nil); best.Score == climb.Found {
			t.Errorf("seed %d: one climb got there", seed)
		}
		for goesOn, want := range map[bool]uint64{true: top, false: 16} {
			bests := climber(seed, from(top)).Ladder(rungs, nil, func([]climb.Point[uint64]) bool { return goesOn })
			if got := bests[len(bests)-1].Case; got != want {
				t.Errorf("seed %d: got to %d, want %d", seed, got, want)
			}
		}
	}
}

// Even numbers all tie just short of the goal, and only a climb among the odd ones gets there.
func TestKindsGetPastAPlateau(t *testing.T) {
	var last uint64
	score := func(x uint64) float64 {
		if last = x; x%2 == 0 {
			return 1 << 20
		}
		return from(1 << 20)(x)
	}
	parity := func() int { return int(last % 2) }
	for seed := range int64(10) {
		plain := climb.Rung[uint64]{Space: doubling{1000}, Cases: 2000, Work: 2000}
		byKind := plain
		byKind.Kind = parity
		if climber(seed, score).Climb(plain, []uint64{2}).Score == climb.Found || climber(seed, score).Climb(byKind, []uint64{2}).Score != climb.Found {
			t.Errorf("seed %d: kinds made no difference", seed)
		}
	}
}

// doubling moves an odd number up, and leaves an even one.
type doubling struct{ upTo }

func (doubling) Move(x uint64, _ *gopter.GenParameters) uint64 { return x + x%2*(x+1) }

func TestClimbEndsWithItsCasesOrItsWork(t *testing.T) {
	for _, r := range []climb.Rung[uint64]{{Cases: 7, Work: 99}, {Cases: 99, Work: 7}} {
		c := climber(1, func(uint64) float64 { return climb.None })
		r.Space = upTo(9)
		if best := c.Climb(r, nil); best.Score != climb.None || c.Work() != 7 {
			t.Errorf("got %v after %d cases", best, c.Work())
		}
	}
}

func TestShrinkReachesTheMinimumUnlessItIsSpent(t *testing.T) {
	for spent, want := range map[bool]uint64{false: 37, true: 1000} {
		if got := climber(1, from(37)).Shrink(upTo(1000), 1000, func() bool { return spent }); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
}
