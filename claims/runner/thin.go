package runner

// When the generated cases of a claim that held are weak evidence.

import (
	"cmp"
	"fmt"

	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// A case counts as large from these sizes on. Below that t, few boxes are ever full.
const largeN, largeT = 64, 8

const mostUndecided, noLargeCase = "most cases undecided", "no large case"

func (r *Result) noteThinness(sampled *tally, s *search) {
	r.Thin = thinness(r.Random, cmp.Or(sampled.LargeT, sampled.MaxT), s)
	if len(s.options.Functions) > 0 {
		return
	}
	for i := range r.Parts {
		isUnknown := r.Parts[i].Sampled > 0 && sampled.Parts[i].MaxN == 0 // an earlier release did not keep it
		if r.Parts[i].Sampled == 0 || !isUnknown && sampled.Parts[i].MaxN < largeN {
			r.Parts[i].Thin = noLargeCase
		}
	}
}

// thinness is given the greatest t of a case with a large n.
func thinness(sampled Range, tAtLargeN uint64, s *search) string {
	isGenerated := len(s.options.Functions) == 0
	switch {
	case s.onlyShowsWhere():
		return "cut short, as its claim is refuted"
	case sampled.Undecided > sampled.Nonvacuous:
		return mostUndecided
	case isGenerated && sampled.MaxN < largeN:
		return noLargeCase
	case isGenerated && s.claim.Domain.HasBudget() && tAtLargeN < largeT:
		return fmt.Sprintf("no t above %d where n ≥ %d", tAtLargeN, largeN)
	case tuning.MaxHintedT <= sampled.MaxT && sampled.MaxT < s.birthdayThreshold(s.effort):
		return fmt.Sprintf("no t above %d", sampled.MaxT)
	}
	return ""
}
