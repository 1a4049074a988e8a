package measure

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// SureOpt returns OPT(f), or the bounds on it that need no sample.
func SureOpt(f graph.Function) number.Number {
	var judge lemma.Judge
	judge.Begin(context.Background(), &lemma.Claim{Domain: generators.Functions})
	judge.Load(lemma.Case{F: f})
	return judge.Trial().SureOptBounds()
}

// ErrStopped is the error of an item that time left no value for.
var ErrStopped = errors.New("time ran out before its first interval")

// Value is what is known of an item.
type Value struct {
	Item
	Number number.Number
	// Err says why there is no number, if there is none.
	Err error
	// Look is the last that was taken towards the Goal.
	Look precision.Look
	Goal precision.Goal
	// Planted is set if its samples were made to fail G.
	Planted bool
	// WalkerCap is that of the lone walker whose cost was sampled for OPT, or 0.
	WalkerCap uint64
}

// Each measures the items at budget t, and yields each as soon as it is final. Each has the
// measurer's chance of error.
func Each(ctx context.Context, m *lemma.Measurer, items []Item, t uint64, goalOf func(Item) precision.Goal) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		var open []*narrowing
		for _, it := range items {
			n := &narrowing{Value: Value{Item: it, Err: ErrStopped, Goal: goalOf(it)}, m: m, t: t}
			if it.Quantity == lemma.Opt && hasNoBounds(m.F) {
				open = slices.Insert(open, 0, n) // its refusal should not wait for the others
			} else {
				open = append(open, n)
			}
		}
		// Under a time limit they take turns, so that each has something to show when it is up.
		_, takeTurns := ctx.Deadline()
		for len(open) > 0 {
			switch n := open[0]; {
			case n.look(ctx):
				if open = open[1:]; !yield(n.Value) {
					return
				}
			case takeTurns:
				open = append(open[1:], n)
			}
		}
	}
}

func hasNoBounds(f graph.Function) bool {
	_, known := generators.StructureOf(f)
	_, isTable := f.(graph.Table)
	return !known && !isTable && f.N() > lemma.MaxSurveyN
}

// narrowing is an item that is being measured. Its value is the best so far.
type narrowing struct {
	Value
	m    *lemma.Measurer
	t    uint64
	next func() (number.Number, precision.Look, error)
}

// look takes one more, and reports whether the value is final.
func (n *narrowing) look(ctx context.Context) (isFinal bool) {
	if ctx.Err() != nil {
		n.stop()
		return true
	}
	if n.next == nil {
		if err := n.begin(ctx); err != nil {
			n.Err = err
			return true
		}
	}
	x, look, err := n.next()
	_, _, isKnown := x.Ends()
	switch {
	case err != nil && ctx.Err() != nil:
		n.stop()
	case err != nil && look.End != precision.NotYet && n.Err == nil:
		n.Look.End = look.End
	case err != nil && look.End == precision.OutOfWork:
		n.Err = fmt.Errorf("%w%s", err, n.moreEffort())
	case err != nil:
		n.Err = err
	case isKnown:
		n.Number, n.Look, n.Err = x, look, nil
		n.Planted, n.WalkerCap = n.m.Planted(), n.m.WalkerCap()
	case look.End != precision.NotYet:
		n.Look = look
		n.Err = errors.New("the intervals that it is made of are too wide" + n.remedy())
	}
	return err != nil || look.End != precision.NotYet
}

func (n *narrowing) begin(ctx context.Context) error {
	if n.expression == nil {
		n.next = n.m.LooksAt(ctx, n.Quantity, n.t, n.Goal)
		return nil
	}
	c, err := n.expression.Using(n.m.Core).With(n.m.Variant.Change())
	if err != nil {
		return err
	}
	if !n.NeedsBudget() {
		n.t = 0
	}
	n.next = n.m.LooksAtSide(ctx, &c, n.t, n.Goal)
	return nil
}

// stop keeps the interval so far. OPT has bounds even without one.
func (n *narrowing) stop() {
	if n.Err != nil && n.Quantity == lemma.Opt && isQuicklyBounded(n.m.F) {
		n.Number, n.Err = SureOpt(n.m.F), nil
	}
	n.Look.End = precision.Stopped
}

func isQuicklyBounded(f graph.Function) bool {
	const quickN = 1 << 20
	_, known := generators.StructureOf(f)
	return f.N() > lemma.Opt.ExactN() && (known || f.N() <= quickN)
}
