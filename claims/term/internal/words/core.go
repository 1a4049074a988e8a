package words

import (
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// shapers are the four words that a user may define anew. Each stands for the paper's formula,
// for that with another constant, or for the user's.
func shapers() []*tree.Word {
	return []*tree.Word{
		{
			Name: "protected", DefinedAt: inBoxes, Help: "2^(i+1). A position in B_i protects steps 0 to this, rounded down", Usage: tree.AsCall, Yields: true,
			Takes: takes(aNumber("i")), Reads: tree.ReadsCore, StandsFor: is("2^(i + 1)"),
			Meaning: shaper("protect", func(paper *tree.Expr, v lemma.Variant) *tree.Expr {
				power := paper.WithArgs(paper.Args[0], variableOf(paper))
				return chosen(v.Boxes.DepthRule, multiple(v.Boxes.Protect, power), paper)
			}),
		},
		{
			Name: "room", DefinedAt: inBoxes, Help: "t/2^i. B_i has room for this many positions, rounded up", Usage: tree.AsCall, Yields: true,
			Takes: takes(aNumber("i")), Reads: tree.ReadsCore | tree.ReadsT, StandsFor: is("t/2^i"),
			Meaning: shaper("capacity", func(paper *tree.Expr, v lemma.Variant) *tree.Expr {
				return chosen(v.Boxes.RoomRule, multiple(v.Boxes.Capacity, paper), paper)
			}),
		},
		{
			Name: "walker_cap", DefinedAt: inAlgorithm, Help: "2^i. W_i stops after this many steps", Usage: tree.AsCall, Yields: true,
			Takes: takes(aNumber("i")), Reads: tree.ReadsCore, StandsFor: is("2^i"),
			Meaning: shaper("cap-base", func(paper *tree.Expr, v lemma.Variant) *tree.Expr {
				return chosen(v.AllScales.CapRule, withBase(v.AllScales.CapBase, paper), paper)
			}),
		},
		{
			Name: "epoch_length", DefinedAt: inAlgorithm, Help: "2^e. The rounds of epoch e", Usage: tree.AsCall, Yields: true,
			Takes: takes(aNumber("e")), Reads: tree.ReadsCore, StandsFor: is("2^e"),
			Meaning: shaper("epoch-growth", func(paper *tree.Expr, v lemma.Variant) *tree.Expr {
				return chosen(v.AllScales.EpochRule, withBase(v.AllScales.EpochGrowth, paper), paper)
			}),
		},
	}
}

func shaper(constant string, template func(paper *tree.Expr, v lemma.Variant) *tree.Expr) *eval.Meaning {
	return eval.OfCore(constant, func(use *tree.Expr, v lemma.Variant) *tree.Expr {
		return use.Scope.Instantiate(template(use.Word.StandsFor.Tree, v), use.Args[0])
	})
}

func chosen(defined *rule.Rule, byConstant, paper *tree.Expr) *tree.Expr {
	switch {
	case defined != nil:
		return defined.Tree
	case byConstant != nil:
		return byConstant
	}
	return paper
}

func variableOf(template *tree.Expr) *tree.Expr {
	return template.Scope.Atom(template.Scope.Variables[0].Name)
}

// multiple and withBase return nil if the constant is the paper's.
func multiple(r boxes.Ratio, x *tree.Expr) *tree.Expr {
	if r.Den == 0 {
		return nil
	}
	return x.Scope.Apply(tree.Mul, x.Scope.Atom(big.NewRat(int64(r.Num), int64(r.Den)).RatString()), x)
}

func withBase(base uint64, power *tree.Expr) *tree.Expr {
	if base == 0 {
		return nil
	}
	return power.WithArgs(power.Scope.Atom(new(big.Int).SetUint64(base).String()), power.Args[1])
}
