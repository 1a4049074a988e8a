package claims

import (
	"fmt"
	"math"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// theorem is the form that the two theorems share. class returns the bound on
// OPT(f) that defines the class, given n and the constant c.
func theorem(about About, c, threshold, needs string, class func(n uint64, c number.Number) number.Number, exponents ...int) Claim {
	about.Scope = "a lone walker shows that f is in the class; the conclusion is compared with the lower bound OPT ≥ 2"
	return Claim{
		About:  about,
		Domain: generators.Functions,
		Constants: []Constant{
			positive("c", c, "the class is OPT(f) ≤ "+threshold),
			positive("factor", "400", "the queries are at most factor·(log n + 2)·OPT"),
		},
		Hypotheses: []Hypothesis{{
			Name: "in-class", About: "OPT(f) ≤ " + threshold, Needs: "with the paper's constant the class is empty below n = " + needs,
			Holds: func(tr *Trial) bool { return tr.inClass(class(tr.N(), tr.Const("c"))) },
		}},
		Search: Search{MaxN: 5, Limit: exhaustive.MaxCostN, Samples: -1, Listed: func(_ Claim, given []graph.Function) (list []Case) {
			specs := []string{"constant:n=2^" + strconv.Itoa(exponents[0])}
			for _, exponent := range exponents[1:] {
				specs = append(specs, easyFamilies(exponent)...)
			}
			for _, f := range families(given, specs...) {
				list = append(list, Case{F: f})
			}
			return list
		}},
		Weakenings: []Change{set("factor", "1/100")},
		Conclusion: (*Trial).instanceOptimal,
	}
}

// easyFamilies are functions on 2^exponent vertices with collisions that a few
// dozen queries find, and for larger n a few hundred.
func easyFamilies(exponent int) []string {
	n := fmt.Sprintf("n=2^%d", exponent)
	specs := []string{
		fmt.Sprintf("k-to-one:%s,k=2^%d", n, exponent-6), "rho:" + n + ",tail=9,cycle=8", "scales:" + n + ",top=3,planted=2",
	}
	if exponent > 48 {
		specs = append(specs, fmt.Sprintf("k-to-one:%s,k=2^%d", n, exponent-14), "scales:"+n+",top=12,planted=5",
			fmt.Sprintf("two-scale:%s,long=64,short=2,count=2^%d", n, exponent-9))
	}
	return specs
}

// inClass reports whether OPT(f) is shown to be at most the threshold.
func (tr *Trial) inClass(threshold number.Number) bool {
	// A witness has two edges.
	if !tr.Sure(AtMost("", number.Int(2), "", threshold)) {
		return false
	}
	upper, found := tr.optAbove(threshold.Count())
	return found && tr.Sure(AtMost("", upper, "", threshold))
}

const (
	walkerPilots   = 16
	maxWalkerPilot = 1 << 14
)

// optAbove returns an upper bound on OPT(f): itself at small n, and otherwise the
// cost of the best lone walker. It gives up if a pilot needs far more than hope.
func (tr *Trial) optAbove(hope uint64) (upper number.Number, found bool) {
	if tr.N() <= exhaustive.MaxOptN {
		return tr.Value(Opt), true
	}
	if tr.facts.walker == nil {
		coins, best, least := tr.coins("pilot"), -1, walkerPilots*min(4*hope+16, maxWalkerPilot)
		for scale := 0; uint64(1)<<scale <= least; scale++ {
			var total uint64
			for i := 0; i < walkerPilots && total < least; i++ {
				tr.poll()
				total += tr.walkers.Only(tr.F, graph.NewShuffle(tr.N(), coins), least-total, scale).Queries
			}
			if tr.work += queryWork * total; total < least {
				best, least = scale, total
			}
		}
		tr.facts.walker = &best
	}
	scale := *tr.facts.walker
	if scale < 0 {
		return upper, false
	}
	return tr.expectation("a lone walker", func(f graph.Function, coins graph.Coins) uint64 {
		return tr.walkers.Only(f, graph.NewShuffle(f.N(), coins), math.MaxUint64, scale).Queries
	}), true
}

// instanceOptimal compares all-scales with OPT(f). At large n it holds only
// against a lower bound on OPT, and fails only against an upper one.
func (tr *Trial) instanceOptimal() Outcome {
	ratio, queries := tr.Const("factor").Mul(logOf(tr.N()).Add(number.Int(2))), tr.Value(Queries)
	if tr.N() <= exhaustive.MaxOptN {
		return AtMost("expected queries", queries, "factor·(log n + 2)·OPT", ratio.Mul(tr.Value(Opt)))
	}
	out := AtMost("expected queries", queries, "factor·(log n + 2)·2, as OPT ≥ 2", ratio.Mul(number.Int(2)))
	if out.Status == Holds {
		return out
	}
	if upper, found := tr.optAbove(maxWalkerPilot); found {
		if refuted := AtMost("expected queries", queries, "factor·(log n + 2) × a lone walker's cost", ratio.Mul(upper)); refuted.Status == Fails {
			return refuted
		}
	}
	out.Status = Undecided
	return out.Because("the bound lies between what the lower and the upper bound on OPT give")
}
