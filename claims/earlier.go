package claims

import "slices"

// restatement is added to the revision of a step whose formula differs from that of version 0.2.
// Only runs from before there were digests need it, so the list is closed.
func restatement(step string) int {
	const aboveAnyOther = 10
	if slices.Contains(restated, step) {
		return aboveAnyOther
	}
	return 0
}

var restated = []string{
	"quantile-budget/nine-tenths", "quantile-budget/twice-opt", "transfer/within-budget",
	"master/budget-fits", "master/seven-tenths", "master/four-hundred",
	"good-event-warm/union", "good-event-warm/product", "good-event-warm/total",
	"good-event-sharp/set-size", "good-event-sharp/hit", "good-event-sharp/union", "good-event-sharp/all-targets",
	"theorem-warmup/good-enough", "theorem-warmup/factor", "theorem-main/good-enough", "theorem-main/factor",
}
