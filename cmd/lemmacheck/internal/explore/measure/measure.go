package measure

import (
	"context"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Looks returns the sizes of the samples to take in turn. Under a time limit small ones come
// first, so that there is something to show when it is up.
func Looks(ctx context.Context, most uint64) []uint64 {
	const fewest, growth = 8, 8
	sizes := []uint64{most}
	if _, limited := ctx.Deadline(); !limited {
		return sizes
	}
	for size := most / growth; size >= fewest; size /= growth {
		sizes = append(sizes, size)
	}
	slices.Reverse(sizes)
	return sizes
}

// SureOpt returns OPT(f), or the bounds on it that need no sample.
func SureOpt(f graph.Function) number.Number {
	var judge lemma.Judge
	judge.Begin(context.Background(), &lemma.Claim{Domain: generators.Functions})
	judge.Load(lemma.Case{F: f})
	return judge.Trial().SureOptBounds()
}

// Item is something to measure: a quantity, or else an expression.
type Item struct {
	Name       string
	Quantity   lemma.Quantity
	expression lemma.Claim
}

// NewItem reads the name of a quantity, or an expression.
func NewItem(text string, definitions term.Defined) (Item, error) {
	if q := lemma.Quantity(text); slices.Contains(lemma.Quantities(), q) {
		return Item{Name: text, Quantity: q}, nil
	}
	e, err := parseFact(text, definitions)
	if err != nil {
		return Item{}, err
	}
	if q := lemma.Quantity(e.value.Word.Name); len(e.value.Args) == 0 && slices.Contains(lemma.Quantities(), q) {
		return Item{Name: e.Text, Quantity: q}, nil // such as Pr[G]
	}
	return Item{Name: e.Text, expression: e.Claim}, nil
}

// NeedsBudget reports whether it depends on t.
func (it Item) NeedsBudget() bool {
	return it.Quantity.NeedsBudget() || it.Quantity == "" && it.expression.Domain.HasBudget()
}

// RunsAllScales reports whether it is an expression with a cost in it.
func (it Item) RunsAllScales() bool {
	isCost := func(e *tree.Expr) bool {
		return e.Word.Name == string(lemma.Queries) || e.Word.Name == string(lemma.Rounds)
	}
	return it.Quantity == "" && it.expression.Tree.Written.Has(isCost)
}

// Value is what is known of an item.
type Value struct {
	number.Number
	// Planted is set if its samples were made to fail G.
	Planted bool
	// Early is set if time ran out before its largest sample.
	Early bool
}

// Each measures the items at budget t, and passes on each value as soon as it is final. An item
// that time left no value for is not passed on. Each interval has the measurer's chance of error.
func Each(ctx context.Context, m *lemma.Measurer, items []Item, t uint64, begin func(Item), done func(Item, Value)) error {
	if slices.ContainsFunc(items, func(it Item) bool { return it.Quantity == lemma.Opt }) && hasNoBounds(m.F) {
		_, err := m.Measure(ctx, lemma.Opt, t) // its refusal should not wait for the others
		return err
	}
	looks, alpha, most := Looks(ctx, m.Samples), m.Alpha, m.Samples
	defer func() { m.Alpha, m.Samples = alpha, most }()
	m.Alpha /= float64(len(looks))
	known, open := map[string]Value{}, slices.Clone(items)
	for _, m.Samples = range looks {
		for _, it := range slices.Clone(open) {
			if ctx.Err() != nil {
				break
			}
			begin(it)
			v, err := it.once(ctx, m, t)
			if err != nil && ctx.Err() != nil {
				continue
			}
			if err != nil {
				passOnEarly(open, known, done)
				return err
			}
			known[it.Name] = v
			if samples := v.Value().Samples; m.Samples == most || samples == 0 || it.Quantity == "" {
				done(it, v)
				open = slices.DeleteFunc(open, func(other Item) bool { return other.Name == it.Name })
			}
		}
	}
	for _, it := range open {
		if _, has := known[it.Name]; !has && it.Quantity == lemma.Opt && isQuicklyBounded(m.F) {
			known[it.Name] = Value{Number: SureOpt(m.F)}
		}
	}
	passOnEarly(open, known, done)
	return nil
}

func hasNoBounds(f graph.Function) bool {
	_, known := generators.StructureOf(f)
	_, isTable := f.(graph.Table)
	return !known && !isTable && f.N() > lemma.MaxSurveyN
}

func isQuicklyBounded(f graph.Function) bool {
	const quickN = 1 << 20
	_, known := generators.StructureOf(f)
	return f.N() > lemma.Opt.ExactN() && (known || f.N() <= quickN)
}

func passOnEarly(open []Item, known map[string]Value, done func(Item, Value)) {
	for _, it := range open {
		if v, has := known[it.Name]; has {
			v.Early = true
			done(it, v)
		}
	}
}

func (it Item) once(ctx context.Context, m *lemma.Measurer, t uint64) (v Value, err error) {
	if it.Quantity != "" {
		v.Number, err = m.Measure(ctx, it.Quantity, t)
		v.Planted = m.Planted()
		return v, err
	}
	c, err := it.expression.Using(m.Core).With(m.Variant.Change())
	if err != nil {
		return v, err
	}
	valuer := NewValuer(ctx, &c)
	valuer.Narrow = true
	if !it.NeedsBudget() {
		t = 0
	}
	// A case with the seed 0 is enumerated furthest, so the default seed leads to that.
	if v.Number, err = valuer.Of(lemma.Case{F: m.F, T: t, Alpha: m.Alpha, Seed: m.Seed - 1}); err != nil {
		err = fmt.Errorf("%s has no value: %w", it.Name, err)
	}
	v.Planted = valuer.Planted()
	return v, err
}
