package lemma

import "slices"

const goodEventName = "good-event"

// GoodEvent is the hypothesis that G holds, for the domains Roots and Runs.
func GoodEvent() Hypothesis {
	return Hypothesis{Name: goodEventName, About: "the good event G holds", Formula: "G", Needs: "G always holds at t = 1", Holds: holdsGood}
}

// OldestFirst is the hypothesis that the competitor is oldest-first, for the
// domain Runs.
func OldestFirst() Hypothesis {
	return Hypothesis{
		Name: "oldest-first", About: "of open paths of equal length, the competitor extends the oldest",
		Formula: "oldest_first", Holds: holdsOldestFirst,
	}
}

func holdsGood(tr *Trial) bool { return tr.Good() }

func holdsOldestFirst(tr *Trial) bool { return !tr.Competitor().OutOfTurn }

// AssumesGood reports whether [GoodEvent] is in force, so that an engine may leave
// out the cases in which G fails.
func (c Claim) AssumesGood() bool { return c.decidesBy(holdsGood) }

// AssumesOldestFirst reports the same of [OldestFirst].
func (c Claim) AssumesOldestFirst() bool { return c.decidesBy(holdsOldestFirst) }

// decidesBy goes by the code, since a user's hypothesis may share a name with a
// built-in one, or be a copy of it with another test.
func (c *Claim) decidesBy(holds func(*Trial) bool) bool {
	return slices.ContainsFunc(c.Hypotheses, func(h Hypothesis) bool { return sameCode(h.Holds, holds) })
}
