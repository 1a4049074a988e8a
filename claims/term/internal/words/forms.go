package words

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// The words that give a formula its shape. Each pass has a case for each, by its Op.

func connectives() []*tree.Word {
	connective := func(name string, o tree.Op, strength tree.Strength, help string, operands ...tree.Parameter) *tree.Word {
		return &tree.Word{Name: name, Help: help, Op: o, Strength: strength, Reserved: true, Takes: operands, Gives: tree.Condition}
	}
	p, q := aCondition("P"), aCondition("Q")
	return []*tree.Word{
		connective("⇔", tree.Iff, tree.IffStrength, "Both hold, or neither", p, q),
		connective("⇒", tree.Implies, tree.ImpliesStrength, "Q holds if P does", p, q),
		connective("or", tree.Or, tree.OrStrength, "One of them holds", p, q),
		connective("and", tree.And, tree.AndStrength, "Both hold", p, q),
		connective("not", tree.Not, tree.NotStrength, "P fails", p),
	}
}

func comparisons() []*tree.Word {
	comparison := func(r lemma.Relation, o tree.Op, help string) *tree.Word {
		return &tree.Word{
			Name: string(r), Help: help, Op: o, Strength: tree.ComparisonStrength, Reserved: true,
			Takes: takes(aNumber("x"), aNumber("y")), Gives: tree.Condition,
		}
	}
	return []*tree.Word{
		comparison(lemma.LessEq, tree.LessEq, "At most"),
		comparison(lemma.Less, tree.Less, "Less than"),
		comparison(lemma.Equal, tree.Equal, "The same number, or the same vertex"),
		comparison(lemma.GreaterEq, tree.GreaterEq, "At least"),
		comparison(lemma.Greater, tree.Greater, "More than"),
		comparison(lemma.NotEqual, tree.NotEqual, "Another number, or another vertex"),
	}
}

func binders() []*tree.Word {
	quantifier := func(name string, o tree.Op, help string) *tree.Word {
		return &tree.Word{
			Name: name, Help: help, Op: o, Usage: tree.AsBinder, Strength: tree.BinderStrength,
			Takes: takes(aCondition("P")), Gives: tree.Condition, Reads: tree.ReadsLoop,
		}
	}
	aggregate := func(name string, o tree.Op, help string, body tree.Parameter) *tree.Word {
		return &tree.Word{Name: name, Help: help, Op: o, Usage: tree.AsBinder, Takes: takes(body), Reads: tree.ReadsLoop}
	}
	return []*tree.Word{
		{
			Name: "..", Help: "The whole numbers from x to y", Op: tree.FromTo, Strength: tree.ComparisonStrength, Reserved: true,
			Takes: takes(aNumber("x"), aNumber("y")), Gives: tree.Range,
		},
		{Name: "let", Help: "Gives a value a name", Op: tree.Let, Usage: tree.AsBinder, Strength: tree.BinderStrength},
		quantifier("forall", tree.Forall, "P holds at each value"),
		quantifier("exists", tree.Exists, "P holds at some value"),
		aggregate("sum", tree.Sum, "The sum over a range", aNumber("x")),
		aggregate("count", tree.Count, "How many values meet P", aCondition("P")),
		aggregate("minimum", tree.Minimum, "The least over a range", aNumber("x")),
		aggregate("maximum", tree.Maximum, "The greatest over a range", aNumber("x")),
		{Name: "Pr", Help: "A probability over R", Op: tree.Pr, Takes: takes(aCondition("P")), Gives: tree.Probability, Reads: ofAllF | tree.ReadsChance},
		{Name: "E", Help: "A mean over R", Op: tree.Mean, Takes: takes(aNumber("x")), Reads: ofAllF | tree.ReadsChance},
		{Name: "given", Help: "Inside Pr or E, its argument on the case's own R", Op: tree.Given, Usage: tree.AsCall},
		{Name: "before", Help: "Its argument just before the competitor's latest query", Op: tree.Before, Usage: tree.AsCall, Yields: true},
		{
			Name: "best", Help: "Its argument at the end of the run of the best competitor", Op: tree.Best, Usage: tree.AsCall, Yields: true,
			Meaning: &eval.Meaning{ExactN: exhaustive.MaxOptN},
		},
	}
}
