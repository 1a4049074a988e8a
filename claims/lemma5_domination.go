package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
)

func domination() Claim {
	return Claim{
		About: About{
			Name: "domination", Place: "Lemma 5", RestsOn: []string{"exploration", "accounting"},
			Statement: "On $G$, an edge that the competitor finds with its query number $t′ ≤ t$ is in the isolated epoch's " +
				"memory by round $2t′$, unless a collision has been reported by then.",
		},
		Domain:     generators.Runs,
		Constants:  []Constant{positive("factor", "2", "the deadline for time t′ is round ⌊factor·t′⌋")},
		Hypotheses: []Hypothesis{GoodEvent(), OldestFirst()},
		Search:     Search{MaxN: 16, Stepwise: true, Large: true, horizon: factorRounds},
		Weakenings: []Change{
			set("factor", "1"), set("factor", "3/2"),
			{Set: map[string]string{"factor": "1"}, Drop: []string{"oldest-first"}},
			{Set: map[string]string{"factor": "1"}, Drop: []string{"good-event"}},
		},
		Conclusion: func(tr *Trial) Outcome {
			run, epoch, factor := tr.Competitor(), tr.race(true), tr.Const("factor")
			var worstRound, worstTime uint64 = 0, 1
			for time := uint64(1); time <= uint64(len(run.Steps)); time++ {
				edge, allowed := run.Seen.Source(int(time-1)), factor.Mul(number.Int(time))
				arrived := func() bool { return epoch.reported() || epoch.memory.Knows(edge) }
				if !epoch.until(arrived, allowed.Count()) {
					return tr.late(epoch, arrived, allowed.Count()).at(edge).
						because("the edge of query %d is not in memory by its deadline, and no collision has been reported", time)
				}
				if epoch.rounds*worstTime > worstRound*time {
					worstRound, worstTime = epoch.rounds, time
				}
			}
			return AtMost("round of arrival", number.Int(worstRound), "factor·t′", factor.Mul(number.Int(worstTime)))
		},
	}
}

func factorRounds(c *Claim, t uint64) uint64 { return c.constant("factor").Mul(number.Int(t)).Count() }

// late is the failure for an event that missed its deadline. It runs on to see
// how late the event is, except in a lazy search, where that would branch.
func (tr *Trial) late(epoch *execution, arrived func() bool, deadline uint64) Outcome {
	if tr.world == nil && epoch.until(arrived, 4*(deadline+tr.T)+64) {
		return AtMost("round of arrival", number.Int(epoch.rounds), "deadline", number.Int(deadline))
	}
	return AtMost("round of arrival, at the earliest", number.Int(max(epoch.rounds, deadline)+1), "deadline", number.Int(deadline))
}
