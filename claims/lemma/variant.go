package lemma

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
)

// Variant holds the constants and the definitions of the core. The zero value is the paper's.
type Variant struct {
	AllScales allscales.Variant
	Boxes     boxes.Variant

	defined *[]Definition
}

const (
	capBase     = "cap-base"
	epochGrowth = "epoch-growth"
	protect     = "protect"
	capacity    = "capacity"

	// CorePrefix reaches a constant of the core that one of a claim's own hides, as
	// in "core.capacity".
	CorePrefix = "core."

	maxBase  = 1 << 10
	maxRatio = 64
)

// Constants returns the four constants with their values in v.
func (v Variant) Constants() []Constant {
	base := func(x uint64) number.Number { return number.Int(cmp.Or(x, 2)) }
	ratio := func(r boxes.Ratio, paper int) number.Number {
		if r.Den == 0 {
			return number.Int(paper)
		}
		return number.Frac(int64(r.Num), int64(r.Den))
	}
	return []Constant{
		{Name: capBase, Value: base(v.AllScales.CapBase), About: "W_i stops after cap-base^i steps", Positive: true},
		{Name: epochGrowth, Value: base(v.AllScales.EpochGrowth), About: "epoch e lasts epoch-growth^e rounds", Positive: true},
		{Name: protect, Value: ratio(v.Boxes.Protect, 2), About: "a position in B_i protects steps 0 to ⌊protect·2^i⌋"},
		{Name: capacity, Value: ratio(v.Boxes.Capacity, 1), About: "B_i has room for ⌈capacity·t/2^i⌉ positions", Positive: true},
	}
}

// VariantNames returns the names of the constants of the core.
func VariantNames() []string { return Claim{Constants: Variant{}.Constants()}.ConstantNames() }

// With returns v with one constant replaced.
func (v Variant) With(name, text string) (Variant, error) {
	name = strings.TrimPrefix(name, CorePrefix)
	if !slices.Contains(VariantNames(), name) {
		return v, Unknown("constant of the algorithm or of G", name, VariantNames())
	}
	if err := v.refuseIfDefined(name); err != nil {
		return v, err
	}
	value, err := number.Parse(text)
	if err != nil {
		return v, fmt.Errorf("constant %s: %w", name, err)
	}
	x, _ := value.Exact() // whatever parses is rational
	switch name {
	case capBase:
		v.AllScales.CapBase, err = asBase(x)
	case epochGrowth:
		v.AllScales.EpochGrowth, err = asBase(x)
	case protect:
		v.Boxes.Protect, err = asRatio(x, 2)
	case capacity:
		if v.Boxes.Capacity, err = asRatio(x, 1); x.Sign() == 0 {
			err = errors.New("positive")
		}
	}
	if err != nil {
		return v, fmt.Errorf("constant %s must be %w, not %s", name, err, value)
	}
	return v, nil
}

// asBase returns 0 for the paper's value, so that equal variants compare as equal.
func asBase(x *big.Rat) (uint64, error) {
	if !x.IsInt() || x.Cmp(big.NewRat(2, 1)) < 0 || x.Cmp(big.NewRat(maxBase, 1)) > 0 {
		return 0, fmt.Errorf("a whole number from 2 to %d", maxBase)
	}
	if base := x.Num().Uint64(); base > 2 {
		return base, nil
	}
	return 0, nil
}

func asRatio(x *big.Rat, paper int64) (boxes.Ratio, error) {
	switch {
	case x.Sign() < 0 || x.Cmp(big.NewRat(maxRatio, 1)) > 0:
		return boxes.Ratio{}, fmt.Errorf("from 0 to %d", maxRatio)
	case max(x.Num().BitLen(), x.Denom().BitLen()) > 32:
		return boxes.Ratio{}, errors.New("a fraction of numbers below 2^32")
	case x.Cmp(big.NewRat(paper, 1)) == 0:
		return boxes.Ratio{}, nil
	}
	return boxes.Ratio{Num: uint32(x.Num().Uint64()), Den: uint32(x.Denom().Uint64())}, nil
}

// Change returns how v differs from the paper.
func (v Variant) Change() Change {
	ch, paper := Change{Set: map[string]string{}}, Variant{}.Constants()
	for i, k := range v.Constants() {
		if k.Value.String() != paper[i].Value.String() {
			ch.Set[k.Name] = k.Value.String()
		}
	}
	if v.hasRules() {
		ch.Define = slices.Clone(v.definitions())
	}
	return ch
}

// Variant returns the constants of the core, as [Claim.With] has set them.
func (c Claim) Variant() Variant { return c.variant }

// Variant returns the constants that the core runs under, at the sizes of the case.
func (tr *Trial) Variant() Variant {
	if tr.claim.variant.defined == nil || tr.F == nil {
		return tr.claim.variant
	}
	return tr.claim.variant.At(tr.function().N(), tr.T)
}

// setVariant records the change under the shortest name that reaches it.
func (c *Claim) setVariant(name, text string) error {
	changed, err := c.variant.With(name, text)
	if err != nil {
		return err
	}
	name = strings.TrimPrefix(name, CorePrefix)
	i := slices.Index(VariantNames(), name)
	if slices.Contains(c.ConstantNames(), name) {
		name = CorePrefix + name
	}
	c.record(name, c.variant.Constants()[i].Value, changed.Constants()[i].Value)
	c.variant = changed
	return nil
}

// SettableNames returns the names that [Change.Set] may have: those of the claim's
// own constants, which come first and hide any others, and those of the core.
func (c Claim) SettableNames() []string {
	names := c.ConstantNames()
	for _, name := range VariantNames() {
		names = append(names, name, CorePrefix+name)
	}
	return names
}
