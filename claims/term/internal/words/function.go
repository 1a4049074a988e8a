package words

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// The words that speak of f as a whole.

// HasCollision is the name of a condition that may also stand as a number.
const HasCollision = "has_collision"

func sizes() []*tree.Word {
	return []*tree.Word{
		{
			Name: "n", Help: "The number of vertices", Op: tree.N, Usage: tree.AsName, Reserved: true,
			Gives: tree.Whole, Reads: tree.ReadsN,
			Meaning: &eval.Meaning{Whole: eval.Of0(func(in eval.View) uint64 { return in.N() })},
		},
		{
			Name: "t", Help: "The budget, in 1..n", Op: tree.T, Usage: tree.AsName, Reserved: true,
			Gives: tree.Whole, Reads: tree.ReadsT,
			Meaning: &eval.Meaning{Whole: eval.Of0(func(in eval.View) uint64 { return in.Trial.T })},
		},
	}
}

func facts() []*tree.Word {
	return []*tree.Word{
		{
			Name: HasCollision, DefinedAt: inPreliminaries, Help: "f has a collision. It may also stand as 0 or 1", Usage: tree.AsName, Reserved: true,
			Gives: tree.Condition, IsZeroOrOne: true, Reads: ofStructure,
			Meaning: surveyed(func(s *lemma.Survey, n uint64) uint64 { return min(1, n-s.ImageSize) }),
		},
		{
			Name: "image_size", DefinedAt: inPreliminaries, Help: "The number of values that f takes", Usage: tree.AsName, Reserved: true,
			Gives: tree.Whole, Reads: ofStructure, Least: is("1"), Greatest: is("n"),
			Meaning: surveyed(func(s *lemma.Survey, _ uint64) uint64 { return s.ImageSize }),
		},
		{
			Name: "components", DefinedAt: inPreliminaries, Help: "The number of cycles", Usage: tree.AsName, Reserved: true,
			Gives: tree.Whole, Reads: ofStructure, Least: is("1"), Greatest: is("n"),
			Meaning: surveyed(func(s *lemma.Survey, _ uint64) uint64 { return s.Components }),
		},
		{
			Name: "max_rho", DefinedAt: inPreliminaries, Help: "The greatest ρ(v)", Usage: tree.AsName, Reserved: true,
			Gives: tree.Whole, Reads: ofStructure, Least: is("1"), Greatest: is("n"),
			Meaning: surveyed(func(s *lemma.Survey, _ uint64) uint64 { return s.MaxRho }),
		},
		{Name: "vertices", Help: "The range of all vertices", Op: tree.Vertices, Usage: tree.AsName, Gives: tree.Range, Reads: ofStructure},
		{
			Name: "type_size", DefinedAt: inPreliminaries, Help: "The number of vertices of type i", Usage: tree.AsCall,
			Takes: takes(aNatural("i")), Gives: tree.Whole, Reads: ofStructure, Least: is("0"), Greatest: is("n"), Counts: "type",
			Meaning: &eval.Meaning{Number: eval.Of1(typeSize)},
		},
	}
}

// surveyed is unknown for a function that is too large to survey.
func surveyed(fact func(s *lemma.Survey, n uint64) uint64) *eval.Meaning {
	return &eval.Meaning{Number: eval.Of0(func(in eval.View) number.Number {
		if survey := in.Trial.Survey(); survey != nil {
			return number.Int(fact(survey, in.N()))
		}
		return number.Unknown()
	})}
}

func typeSize(in eval.View, i uint64) number.Number {
	switch survey := in.Trial.Survey(); {
	case survey == nil:
		return number.Unknown()
	case i < uint64(len(survey.Types)):
		return number.Int(survey.Types[i])
	}
	return number.Int(0)
}

func quantities() []*tree.Word {
	const ofRestarts = ofStructure | tree.ReadsWalkers | tree.ReadsRestarts
	return []*tree.Word{
		{
			Name: string(lemma.PrGood), DefinedAt: inBoxes, Help: "Pr[G]", Usage: tree.AsName, Reserved: true, TakesBudget: true,
			Gives: tree.Probability, Reads: ofAllF | tree.ReadsT | tree.ReadsBoxes, StandsFor: is("Pr[G]"),
			Meaning: eval.Quantity(lemma.PrGood),
		},
		{
			Name: string(lemma.PrBad), DefinedAt: inBoxes, Help: "Pr[¬G], to a small relative error", Usage: tree.AsName, TakesBudget: true,
			Gives: tree.Probability, Reads: ofAllF | tree.ReadsT | tree.ReadsBoxes, StandsFor: is("Pr[not G]"),
			Meaning: eval.Quantity(lemma.PrBad),
		},
		{
			Name: string(lemma.PrEpoch), DefinedAt: inIsolatedEpoch, Help: "p̄, the chance that an isolated epoch reports a collision within 2t rounds",
			Usage: tree.AsName, Reserved: true, TakesBudget: true,
			Gives: tree.Probability, Reads: ofAllF | tree.ReadsT | tree.ReadsWalkers, Also: is("pr_epoch = Pr[reported(2 * t)]"),
			Meaning: eval.Quantity(lemma.PrEpoch),
		},
		{
			Name: string(lemma.PrSuccess), DefinedAt: inCompetitor, Help: "The best competitor's chance of a collision within t queries", Usage: tree.AsName, TakesBudget: true,
			Gives: tree.Probability, Reads: ofStructure | tree.ReadsT,
			Meaning: eval.Quantity(lemma.PrSuccess),
		},
		{
			Name: string(lemma.Opt), DefinedAt: inResult, Help: "OPT(f)", Usage: tree.AsName, Reserved: true,
			Reads: ofStructure, Least: is("0"),
			Meaning: eval.Quantity(lemma.Opt),
		},
		{
			Name: string(lemma.Queries), DefinedAt: inAlgorithm, Help: "The expected queries of all-scales", Usage: tree.AsName, Reserved: true,
			Reads: ofRestarts, Least: is("0"),
			Meaning: eval.Quantity(lemma.Queries),
		},
		{
			Name: string(lemma.Rounds), DefinedAt: inAlgorithm, Help: "The expected rounds of all-scales", Usage: tree.AsName, Reserved: true,
			Reads: ofRestarts, Least: is("0"),
			Meaning: eval.Quantity(lemma.Rounds),
		},
		{
			Name: "pr_begins", DefinedAt: inAlgorithm, Help: "The chance that all-scales begins epoch e", Usage: tree.AsCall,
			Takes: takes(aNatural("e")), Gives: tree.Probability, Reads: ofAllF | tree.ReadsWalkers | tree.ReadsRestarts,
			Meaning: &eval.Meaning{
				Number: eval.Of1(func(in eval.View, e uint64) number.Number { return in.Trial.PrBegins(e) }),
				ExactN: exhaustive.MaxCostN,
			},
		},
	}
}
