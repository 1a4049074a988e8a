package measure

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// Defaults and limits of a [Wish].
const (
	DefaultPrecision = 0.05
	UsualSamples     = 100_000
	MostSamples      = 1 << 30
	MostEffort       = 1 << 10
)

// Wish is what the user asks of the intervals. A field is 0 if it was not asked for.
type Wish struct {
	Precision       float64
	Samples, Effort uint64
}

// Alone returns the goal of an item that is measured for its own sake. A quantity then gets the
// usual samples, though fewer might reach the default precision.
func (w Wish) Alone(it Item) precision.Goal {
	goal := w.InSweep(it)
	if w.Precision == 0 && it.Quantity != "" && it.Quantity != lemma.PrBad {
		goal.Usual = cmp.Or(w.Samples, UsualSamples)
		goal.Most = max(goal.Most, goal.Usual)
	}
	return goal
}

// InSweep returns the goal of an item that is measured at many points.
func (w Wish) InSweep(it Item) precision.Goal {
	goal := precision.Goal{Precision: cmp.Or(w.Precision, DefaultPrecision), Most: cmp.Or(w.Samples, UsualSamples), Effort: max(w.Effort, 1)}
	switch {
	case w.Precision > 0, it.hasMeanCost():
		// Otherwise the samples stay limited, since a probability near 0 would use up all the work.
		goal.Most = cmp.Or(w.Samples, MostSamples)
	case it.Quantity == lemma.PrGood, it.Quantity == lemma.PrEpoch:
		// These are often near 1, where 5% says little.
		goal.Precision, goal.Usual = 0, goal.Most
	}
	return goal
}
