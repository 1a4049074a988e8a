package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// largeCase is a function and a budget at which a step says something, and can be decided.
type largeCase struct {
	function string
	t        uint64
}

type largeCases []largeCase

var (
	easyCollision = largeCases{{"constant:n=2^30", 44}}
	inBothClasses = largeCases{{crowns(1<<40, 8), 0}}
	atWarmBudget  = largeCases{{"cycle:n=2^24", 11}}
	atSharpBudget = largeCases{{"cycle:n=2^12", 2}}
)

// largeSteps are the inferences that say nothing at any size that is enumerated. At larger
// ones few cases can be decided, since their bounds are below what a sample resolves, or OPT
// is only bounded. So each gets one that can. So does one fact, whose generated cases are too close
// to call. A step that was released without such cases cannot get any, as saved runs count its stages.
var largeSteps = map[string]largeCases{
	"quantile-budget/nine-tenths": easyCollision,
	"quantile-budget/twice-opt":   easyCollision,

	// On these even the last epoch is often begun, so that samples can tell its chance from 0.
	"epochs/long-epoch-ends": {
		{"blocks:n=64,parts=1x1+1", 9}, {"blocks:n=128,parts=1x1+1", 17}, {"blocks:n=128,parts=1x3+6", 9}, {"blocks:n=256,parts=2x1+2", 20},
	},

	"master/budget-fits":  easyCollision,
	"master/succeeds":     easyCollision,
	"master/seven-tenths": easyCollision,
	"master/four-hundred": easyCollision,

	"good-event-warm/calm-event":  {{"cycle:n=400", 2}},
	"good-event-warm/any-root":    {{"cycle:n=2^10", 2}},
	"good-event-warm/each-event":  {{"cycle:n=2^12", 2}},
	"good-event-warm/product":     {{"cycle:n=2^15", 2}},
	"good-event-warm/given-types": atWarmBudget,
	"good-event-warm/total":       atWarmBudget,

	"good-event-sharp/one-target":     {{"cycle:n=64", 2}},
	"good-event-sharp/average":        {{"cycle:n=64", 2}},
	"good-event-sharp/all-targets":    atSharpBudget,
	"good-event-sharp/bound-by-n":     atSharpBudget,
	"good-event-sharp/bound-by-log-n": atSharpBudget,

	"theorem-warmup/good-enough": atWarmBudget,
	"theorem-warmup/factor":      inBothClasses,
	"theorem-main/good-enough":   atSharpBudget,
	"theorem-main/factor":        inBothClasses,
	"theorem-main/room-to-spare": inBothClasses,
}

func (cases largeCases) listed(_ lemma.Claim, given []graph.Function) (list []lemma.Case) {
	if len(given) > 0 {
		return nil
	}
	for _, x := range cases {
		list = append(list, lemma.Case{F: families(nil, x.function)[0], T: x.t})
	}
	return list
}
