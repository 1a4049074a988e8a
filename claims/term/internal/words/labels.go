package words

// Where the paper defines its words, by the labels of its source.
var (
	inResult        = []string{"subsec:main-result"}
	inPreliminaries = []string{"sec:prelim"}
	inRemark1       = []string{"rem:variant"}
	inNormalForm    = []string{"sec:standard"}
	inCoupling      = []string{"subsec:setup"}
	inCompetitor    = []string{"sec:standard", "subsec:setup"}
	inBoxes         = []string{"subsec:boxes"}
	inSurrogates    = []string{"lem:goodevent-sharp"}
	// The algorithm is given in words and as code, and its section says what a round costs.
	inAlgorithm     = []string{"subsec:allscales", "def:allscales", "alg:allscales"}
	inIsolatedEpoch = append([]string{"subsec:setup"}, inAlgorithm...)
)
