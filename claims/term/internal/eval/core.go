package eval

// The words that shape the core stand for formulas, which a user may change.

import (
	"context"
	"errors"
	"sync/atomic"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// OfCore returns the meaning of such a word, whose definition replaces the named constant.
func OfCore(constant string, formula func(use *tree.Expr, v lemma.Variant) *tree.Expr) *Meaning {
	type compiled struct {
		lemma.Variant
		value  numeric
		readsT bool
	}
	return &Meaning{Constant: constant, Bounds: bounds.Rule{Formula: formula}, Number: func(use *tree.Expr) func(*State) number.Number {
		var latest atomic.Pointer[compiled] // a run has one variant
		return func(s *State) number.Number {
			v, c := s.Trial.Variant().At(0, 0), latest.Load()
			if c == nil || c.Variant != v {
				meant := formula(use, v)
				c = &compiled{v, numberOf(meant), meant.Reads.Any(tree.ReadsT)}
				latest.Store(c)
			}
			if c.readsT && s.Trial.T == 0 {
				s.Trial.Abort("the definition of %s reads t, and the claim has no budget; give it a premise such as t >= 1,", printer.Text(use))
			}
			return c.value(s)
		}
	}}
}

// UnderCore returns e with each such word written out as it is under v.
func UnderCore(e *tree.Expr, v lemma.Variant) *tree.Expr {
	if !e.Reads.Any(tree.ReadsCore) {
		return e
	}
	return e.Rewritten(func(part *tree.Expr) *tree.Expr {
		if formula := MeaningOf(part.Word).Bounds.Formula; formula != nil {
			return formula(part, v)
		}
		return part
	})
}

// sized is a function of which only the size is read.
type sized uint64

func (n sized) N() uint64                    { return uint64(n) }
func (sized) At(v graph.Vertex) graph.Vertex { return v }

// Alone compiles a number that reads only n, t and one variable, for use without a case.
func Alone(e *tree.Expr) func(i, n, t uint64) (number.Number, error) {
	x := numberOf(e)
	return func(i, n, t uint64) (result number.Number, err error) {
		c := &lemma.Claim{Domain: generators.Budgets, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return evaluate(tr, func(s *State) lemma.Outcome {
				s.bind(0, value{number: number.Int(i)})
				result = x(s)
				return lemma.Require(true, "")
			})
		}}
		var j lemma.Judge
		var out lemma.Outcome
		j.Begin(context.Background(), c)
		err = j.Guard(func() {
			j.Load(lemma.Case{F: sized(n), T: t})
			out = j.Decide()
		})
		switch {
		case err != nil:
			return result, errors.Unwrap(err) // without the name and the case
		case out.Status != lemma.Holds:
			return result, errors.New(out.Why)
		}
		return result, result.Err()
	}
}
