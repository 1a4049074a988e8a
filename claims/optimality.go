package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// What Proposition 2 and the two theorems share.

const againstOptBounds = "the upper bound on OPT shows that f is in the class, and the conclusion is compared with the lower one"

// inClass reports whether OPT(f) is at most the threshold. If the bounds on OPT do
// not settle that, the case is undecided.
func inClass(tr *lemma.Trial, threshold number.Number) bool {
	return optIs(tr, lemma.LessEq, threshold)
}

// optIs is inClass with < or ≤.
func optIs(tr *lemma.Trial, below lemma.Relation, threshold number.Number) bool {
	if !tr.Sure(lemma.Compare("the edges of a witness", number.Int(2), below, "threshold", threshold)) {
		return false
	}
	out := lemma.Compare("OPT", tr.SureOptBounds(), below, "threshold", threshold)
	if out.Status == lemma.Undecided {
		out = lemma.Compare("OPT", tr.OptBounds(), below, "threshold", threshold)
	}
	if out.Status == lemma.Undecided {
		tr.Undecided("f is not shown to be in the class, nor outside it: the threshold lies between the bounds on OPT")
	}
	return out.Status == lemma.Holds
}

// instanceOptimal compares all-scales with OPT(f). At large n it holds only
// against the lower bound on OPT, and fails only against the upper one.
func instanceOptimal(tr *lemma.Trial) lemma.Outcome {
	ratio := tr.Const("factor").Mul(logOf(tr.N()).Add(number.Int(2)))
	queries, opt := tr.Value(lemma.Queries), tr.SureOptBounds()
	tr.Record("OPT at least", opt.Low().Floor())
	tr.Record("queries/OPT", queries.Div(opt.Low()))
	bound := ratio.Mul(opt.Low())
	out := lemma.AtMost("expected queries", queries, "factor·(log n + 2)·OPT", bound)
	if out.Status != lemma.Holds {
		bound = ratio.Mul(tr.OptBounds())
		out = lemma.AtMost("expected queries", queries, "factor·(log n + 2)·OPT", bound)
	}
	if out.Status == lemma.Undecided {
		out = out.Because("the cost of all-scales lies between what the lower and the upper bound on OPT allow")
	}
	return out.VacuousIf(bound.Count() >= tr.N(), "the bound is below n, which no run exceeds")
}
