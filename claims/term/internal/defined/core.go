package defined

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// demands are what the core asks of the values of one word.
type demands struct {
	mayReadT bool
	from     uint64
	growth   rule.Growth
	// whole makes a count of a value, or says why it cannot.
	whole func(number.Number) (*big.Int, error)
}

var demandsOf = map[string]demands{
	"protected":    {mayReadT: true, whole: roundedBy(number.Number.Floor)},
	"room":         {mayReadT: true, whole: roundedBy(number.Number.Ceil)},
	"walker_cap":   {growth: rule.Rises, whole: positiveWhole},
	"epoch_length": {from: 1, growth: rule.NeverFalls, whole: positiveWhole},
}

func roundedBy(round func(number.Number) number.Number) func(number.Number) (*big.Int, error) {
	return func(x number.Number) (*big.Int, error) {
		rounded, isExact := round(x).Exact()
		switch {
		case !isExact:
			return nil, errors.New("is too close to a whole number to be rounded for certain")
		case rounded.Sign() < 0:
			return nil, fmt.Errorf("is %s, and cannot be negative", x)
		}
		return rounded.Num(), nil
	}
}

func positiveWhole(x number.Number) (*big.Int, error) {
	exact, isExact := x.Exact()
	switch {
	case !isExact || !exact.IsInt():
		return nil, fmt.Errorf("is %s, and must be a whole number; round it by ceil or floor", x)
	case exact.Sign() <= 0:
		return nil, fmt.Errorf("is %s, and must be at least 1", x)
	}
	return exact.Num(), nil
}

// Core returns the definitions of the core, each with its rule, and the others that they use.
func (list List) Core() (List, error) {
	if _, err := list.Scope(nil); err != nil {
		return nil, err
	}
	core := list.WithCore()
	err := core.each(func(d lemma.Definition, head syntax.Head, known *tree.Vocabulary) (err error) {
		if i := core.index(d.Word()); IsOfCore(d) && d.Rule == nil {
			core[i].Name = head.String()
			core[i].Rule, err = core[:i].ruleOf(head, d.Formula, known)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return core, core.tryOut()
}

// ruleOf reads a definition of the core that comes after those of the list.
func (list List) ruleOf(head syntax.Head, formula string, known *tree.Vocabulary) (*rule.Rule, error) {
	word, d := words.Vocabulary().Named(head.Name), demandsOf[head.Name]
	if len(head.Parameters) != 1 {
		return nil, fmt.Errorf("it takes one parameter, as in %s(%s)", word.Name, word.Takes[0].Name)
	}
	e, err := words.Notation.ParseBody(head, formula, known, tree.Number)
	if err != nil {
		return nil, err
	}
	if e, err = list.writtenOut(e); err != nil {
		return nil, err
	}
	if err := d.allows(e); err != nil {
		return nil, err
	}
	value := eval.Alone(e)
	return &rule.Rule{
		Word: head.Name, Tree: e, From: d.from, Growth: d.growth, IsPapers: bounds.Identical(e, word.StandsFor.Tree),
		Value: func(i, n, t uint64) (*big.Int, error) {
			x, err := value(i, n, t)
			if err != nil {
				return nil, fmt.Errorf("has no value: %w", err)
			}
			return d.whole(x)
		},
	}, nil
}

// writtenOut puts in each definition that e uses, also those of the core.
func (list List) writtenOut(e *tree.Expr) (_ *tree.Expr, err error) {
	e = e.Rewritten(func(part *tree.Expr) *tree.Expr {
		if !part.Word.Reads.Any(tree.ReadsCore) || err != nil {
			return part
		}
		i := list.index(part.Word.Name)
		if i < 0 {
			err = fmt.Errorf("it uses %s, so define that before it; a definition cannot be recursive", part.Word.Name)
			return part
		}
		if part.Size()*list[i].Rule.Tree.Size() > tree.MaxLength {
			err = tree.ErrTooLong
			return part
		}
		return part.Scope.Instantiate(list[i].Rule.Tree, part.Args[0])
	})
	return e, err
}

func (d demands) allows(e *tree.Expr) error {
	allowed, sizes := tree.ReadsN|tree.ReadsLoop, "n"
	if d.mayReadT {
		allowed, sizes = allowed|tree.ReadsT, "t and n"
	}
	for part := range e.All() {
		if part.Word.Reads&^allowed != 0 {
			return fmt.Errorf("it reads %s, and may read only its parameter, %s", printer.Text(part), sizes)
		}
	}
	return nil
}

// triedSizes are where the rules are tried before a run. Any other value is checked when it is read.
var triedSizes = []uint64{1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 100, 1 << 10, 1<<20 + 1, graph.MaxN}

// tryOut refuses rules that make no algorithm.
func (list List) tryOut() (err error) {
	c, err := lemma.Claim{}.With(lemma.Change{Define: list})
	if err != nil || !slices.ContainsFunc(list, IsOfCore) {
		return err
	}
	defer rule.Catch(&err)
	for k, n := range triedSizes[1:] {
		v := c.Variant().At(n, 1).AllScales
		if top := v.TopScale(n); v.Cap(top) < n {
			v.CapRule.Fail(uint64(top), n, 0, "is still below n = %d, which some cap must reach", n)
		}
		v.LastEpoch(n)
		for _, t := range triedSizes[:k+2] {
			b := c.Variant().At(n, t).Boxes
			b.Room(t, boxes.TopScale(t))
			b.Depth(boxes.TopScale(t))
		}
	}
	return nil
}
