package words

import (
	"math"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/rule"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

func walkers() []*tree.Word {
	return []*tree.Word{
		{
			Name: "cap", DefinedAt: inAlgorithm, Help: "The least cap of at least l steps", Usage: tree.AsCall,
			Takes: takes(tree.Parameter{Name: "l", Type: tree.Steps}), Gives: tree.Whole, Reads: tree.ReadsWalkers, Least: is("1"),
			Meaning: &eval.Meaning{Number: eval.Of1(walkerCap), Bounds: bounds.Rule{OfSteps: capsBetween}},
		},
		{
			Name: "arrival", DefinedAt: inIsolatedEpoch, Help: "The first round of the isolated epoch by whose end v's edge is in memory or a collision has been reported",
			Usage: tree.AsCall, Takes: takes(vertexV), Gives: tree.Whole, StopsEarly: true, Least: is("1"),
			Reads:   tree.ReadsF | tree.ReadsOrdering | tree.ReadsWalkers | tree.ReadsEpoch,
			Meaning: &eval.Meaning{Count: eval.View.Arrival, InCase: arrivals},
		},
		{
			Name: "reported", DefinedAt: inIsolatedEpoch, Help: "The isolated epoch reports a collision within s rounds", Usage: tree.AsCall, Yields: true,
			Takes: takes(aNatural("s")), Gives: tree.Condition, Reads: ofAllF | tree.ReadsOrdering | tree.ReadsWalkers,
			Meaning: &eval.Meaning{Truth: eval.Of1(eval.View.Reported)},
		},
	}
}

func walkerCap(in eval.View, steps uint64) number.Number {
	v := in.Trial.Variant().AllScales
	if v.CapRule != nil {
		return in.Charge(definedCap(v, in.Trial, steps))
	}
	return in.Charge(number.Int(v.Cap(1)).Pow(number.Int(v.TopScale(steps))))
}

// definedCap needs a trial only if the definition reads n.
func definedCap(v allscales.Variant, tr *lemma.Trial, steps uint64) number.Number {
	scale, n := v.TopScale(steps), uint64(0)
	if x := v.Cap(scale); x < rule.Most {
		return number.Int(x)
	}
	if v.CapRule.ReadsN() {
		n = tr.N()
	}
	return number.Rat(new(big.Rat).SetInt(v.CapRule.Exact(uint64(scale), n, 0)))
}

func capsBetween(v lemma.Variant, low, high int64) interval.Interval {
	if v.AllScales.CapRule.ReadsN() {
		return interval.AtLeast(1)
	}
	base := bounds.Around(number.Int(v.AllScales.Cap(1)))
	capFor := func(steps int64) interval.Interval {
		if v.AllScales.CapRule != nil {
			return bounds.Around(definedCap(v.AllScales, nil, uint64(max(steps, 1))))
		}
		scale := int64(v.AllScales.TopScale(uint64(max(steps, 1))))
		return base.Pow(interval.Ints(scale, scale))
	}
	return capFor(low).Hull(capFor(high))
}

// arrivals end once W_0 has every edge (Remark 2), unless the algorithm is a user's own.
func arrivals(in eval.View) interval.Interval {
	full := in.Trial.Variant().AllScales.FullRound(in.N())
	if _, isReal := in.Trial.Core().AllScales.(allscales.Variant); isReal && full <= graph.MaxN {
		return interval.Ints(1, int64(full))
	}
	return interval.AtLeast(0)
}

// otherAlgorithms end on every f, as no edge is queried twice and their roots reach every vertex.
func otherAlgorithms() []*tree.Word {
	const reads = ofStructure | tree.ReadsWalkers | tree.ReadsRestarts
	lone := func(queries eval.Function[number.Number]) *eval.Meaning {
		return &eval.Meaning{Number: queries, ExactN: exhaustive.MaxCostN, UsualN: tuning.OrderingsN}
	}
	return []*tree.Word{
		{
			Name: "queries_independent", DefinedAt: inRemark1, Help: "The expected queries of the original all-scales of Remark 1. It is always sampled",
			Usage: tree.AsName, Yields: true, Reads: reads, Least: is("0"), Greatest: is("n"),
			Meaning: &eval.Meaning{Number: eval.Of0(func(in eval.View) number.Number { return in.Trial.IndependentQueries() }), ExactN: 1},
		},
		{
			Name: "queries_walker", DefinedAt: inAlgorithm, Help: "The expected queries of W_i alone, or of the top walker if there is no W_i",
			Usage: tree.AsCall, Yields: true, Takes: takes(aNatural("i")), Reads: reads, Least: is("0"), Greatest: is("n"),
			Meaning: lone(eval.Of1(func(in eval.View, i uint64) number.Number { return in.Trial.WalkerQueries(i) })),
		},
		{
			Name: "queries_birthday", DefinedAt: inAlgorithm, Help: "Those of the birthday attack, which is W_0 alone",
			Usage: tree.AsName, Yields: true, Reads: reads, Least: is("0"), Greatest: is("n"),
			Meaning: lone(eval.Of0(func(in eval.View) number.Number { return in.Trial.WalkerQueries(0) })),
		},
		{
			Name: "queries_rho", DefinedAt: inAlgorithm, Help: "Those of the ρ method, which is the top walker alone",
			Usage: tree.AsName, Yields: true, Reads: reads, Least: is("0"), Greatest: is("n"),
			Meaning: lone(eval.Of0(func(in eval.View) number.Number { return in.Trial.WalkerQueries(math.MaxUint64) })),
		},
	}
}
