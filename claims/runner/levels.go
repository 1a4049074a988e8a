package runner

import (
	"context"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The stages of a plan become levels, and each level numbered units.

const (
	// firstRandomRank lets the smallest enumerated sizes go before any sampling.
	firstRandomRank = 3
	// stepRank comes after that of any claim's level.
	stepRank = 1 << 32
	// onwardRank comes after that of any other level of a claim.
	onwardRank = stepRank / 2
)

func (p *planner) exhaustiveLevels(stages []stage) (levels []*level) {
	var onward []*level
	for _, s := range stages {
		own := p.levelsOf(s)
		for _, l := range own {
			l.sharedWork = s.shared
		}
		if s.onward {
			onward = append(onward, inOneUnit(&level{within: own, onward: true, rank: onwardRank}))
		} else {
			levels = append(levels, own...)
		}
	}
	return append(sharingWork(levels), onward...)
}

func (p *planner) levelsOf(s stage) []*level {
	isEarlier := func(l *level) bool { return l.n < s.MinN }
	switch s.Method {
	case everyShape:
		return slices.DeleteFunc(p.audited(p.shapeLevels(s.MaxN)), isEarlier)
	case lazySearch:
		return slices.DeleteFunc(p.audited(p.lazyLevels(s.MaxN)), isEarlier)
	case everyN:
		return p.audited(p.allNLevels(s.MaxT))
	case givenFunctions:
		return []*level{p.givenLevel(s.MaxN)}
	case intervals:
		return []*level{sweepLevel(s, func(u *unit) error { return u.newSweep(p.sizes()).run() })}
	case probes:
		return []*level{sweepLevel(s, (*unit).probeSizes)}
	}
	panic("runner: no levels for " + s.Method)
}

func (p *planner) randomLevels(stages []stage) (levels []*level) {
	// Any unit may go on to shrink, and no shard knows what the others spend.
	judgings := 0
	for _, s := range stages {
		judgings += s.units * (max(1, s.ladder.mostCases()) + maxShrinkJudgings)
	}
	for i, s := range stages {
		if s.Method == probes {
			levels = append(levels, p.levelsOf(s)...)
			continue
		}
		sequence := graph.Mix(uint64(i) + 1)
		work := func(u *unit) error {
			u.alpha = p.errorBudget / float64(judgings)
			params := generators.Parameters(p.options.Seed, sequence+uint64(u.index))
			switch s.Method {
			case listedCases:
				return u.tryListed(s.listed[u.index], params)
			case atBoundaries:
				return u.tryBoundaries(s.ladder)
			case tunedShares:
				return u.tuneShares(s.ladder, params)
			case generatedCases, nearMissesOfG, longSingleRuns:
				return u.climbLadder(s.ladder, params)
			}
			panic("runner: no work for " + s.Method)
		}
		levels = append(levels, &level{
			rank: firstRandomRank + uint64(i), further: s.further, sharedWork: s.shared, divide: into(s.units, work),
		})
	}
	return sharingWork(levels)
}

// into divides a level whose units are known at once.
func into(units int, work func(*unit) error) func(context.Context) (*job, error) {
	return func(context.Context) (*job, error) { return &job{units, work}, nil }
}

// sharingWork puts levels that share their work into one unit.
func sharingWork(levels []*level) []*level {
	if len(levels) == 0 || levels[0].sharedWork == 0 {
		return levels
	}
	return []*level{inOneUnit(&level{within: levels})}
}
