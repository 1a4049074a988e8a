package logic

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// What the solver knows of a word, all of which is from its declaration.

// understood are the words of arithmetic that this package has laws for.
var understood = []tree.Op{tree.Add, tree.Sub, tree.Mul, tree.Div, tree.Pow, tree.Log, tree.Sqrt, tree.Floor, tree.Ceil, tree.Min, tree.Max}

// applied translates a comparison, or arithmetic.
func (tr *translator) applied(w *tree.Word, in surroundings, args ...*Term) *Term {
	if w.Op.IsComparison() || slices.Contains(understood, w.Op) {
		return Apply(Op(w.Name), args...)
	}
	return tr.word(in, &Term{word: w, Args: args})
}

// notion translates a name or a function of the paper.
func (tr *translator) notion(e *tree.Expr, in surroundings) *Term {
	var args []*Term
	for _, arg := range e.Args {
		args = append(args, asNumber(tr.plain(arg, in)))
	}
	var budget, r *Term
	switch {
	case e.Word.Reads.Any(tree.ReadsCore): // the caller puts in the formula that it has in the claim
		panic(tree.Unhandled{Word: e.Word})
	case e.Op == tree.N:
		return N
	case e.Op == tree.T:
		return in.budget
	case e.IsAtOtherBudget():
		budget, args = Apply(Floor, args[0]), nil // what is cited holds for whole budgets only
	case e.Word.Reads.Any(tree.ReadsT):
		budget = in.budget
	}
	if e.Word.Reads.Any(tree.ReadsRoots | tree.ReadsOrdering | tree.ReadsRun) {
		r = in.orderings[e.Scope.Chances]
	}
	use := &Term{word: e.Word, Args: args, Budget: budget, R: r}
	if use.IsOfRun() {
		use.Moment = within(in.moment, e.Scope.Moment)
	}
	return tr.word(in, use)
}

// word returns what the use of a word stands for, or else an unknown function.
func (tr *translator) word(in surroundings, use *Term) *Term {
	w := use.word
	use.Op, use.Sort, use.Name, use.words = Notion, sortOfWord(w), w.Name, tr.words
	unknown := finish(use)
	if w.StandsFor.Tree == nil || w == in.declaring {
		return unknown
	}
	return tr.snippet(w.StandsFor, unknown)
}

// snippet translates a formula from the declaration of a word, at one use of it.
func (tr *translator) snippet(s tree.Snippet, use *Term) *Term {
	in := surroundings{budget: use.Budget, orderings: []*Term{use.R}, declaring: use.word, moment: use.Moment}
	for _, arg := range use.Args {
		in = in.binding(total(arg))
	}
	return tr.plain(s.Tree, in)
}

func sortOfWord(w *tree.Word) Sort {
	switch w.Gives {
	case tree.Condition:
		return Truth
	case tree.Vertex:
		return Vertex
	case tree.Whole:
		return Whole
	case tree.Number, tree.Probability:
		return Real
	default:
		panic(tree.Unhandled{Word: w})
	}
}

// declared returns the range that the word of a notion declares, and what else it says of it.
func declared(x *Term) *Term {
	w, tr, known := x.word, &translator{words: x.words}, True
	switch {
	case w.Counts != "" && x.Args[0].Op == Notion && x.Args[0].Name == w.Counts:
		known = atMost(Int(1), x)
	case w.Least.Tree != nil:
		known = atMost(tr.snippet(w.Least, x), x)
	}
	if w.Greatest.Tree != nil {
		known = All(known, atMost(x, tr.snippet(w.Greatest, x)))
	}
	if w.Also.Tree != nil {
		known = All(known, tr.snippet(w.Also, x))
	}
	if x.Moment.IsBefore {
		later := x.atMoment(tree.Moment{IsBest: x.Moment.IsBest})
		known = implies(below(Int(1), timeOf(x.words, x.Budget, x.R, later.Moment)), known)
		if w.Earlier.Tree != nil {
			known = All(known, tr.snippet(w.Earlier, later))
		}
	}
	if tr.err != nil {
		return True
	}
	return known
}
