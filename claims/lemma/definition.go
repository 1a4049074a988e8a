package lemma

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// Definition gives a formula a name. One of protected(i), room(i), walker_cap(i) or
// epoch_length(e) changes the core.
type Definition struct {
	// Name has the parameters too, as in "paid(j)".
	Name    string `json:"name"`
	Formula string `json:"formula"`
	About   string `json:"about,omitempty"`
	// Label is where a paper defines it, and Digest that of the text that it was written against.
	Label  string `json:"label,omitempty"`
	Digest string `json:"-"`
	// Rule is a definition of the core as package term has read it. Leave it nil.
	Rule *rule.Rule `json:"-"`
}

// Word returns the name without its parameters.
func (d Definition) Word() string {
	word, _, _ := strings.Cut(d.Name, "(")
	return strings.TrimSpace(word)
}

// String returns d as --define takes it.
func (d Definition) String() string {
	return d.Name + " = " + strings.Join(strings.Fields(d.Formula), " ")
}

// shaping is one of the four things that shape the core.
type shaping struct {
	// A definition of the word takes the place of the constant.
	word, constant string
	rule           **rule.Rule
}

func (v *Variant) shapings() [4]shaping {
	return [...]shaping{
		{"protected", protect, &v.Boxes.DepthRule}, {"room", capacity, &v.Boxes.RoomRule},
		{"walker_cap", capBase, &v.AllScales.CapRule}, {"epoch_length", epochGrowth, &v.AllScales.EpochRule},
	}
}

// At returns v for a function on n vertices and a budget t, which a definition may read.
func (v Variant) At(n, t uint64) Variant {
	v.AllScales, v.Boxes = v.AllScales.At(n), v.Boxes.At(n, t)
	return v
}

// definitions returns those of the core, after the others that they use.
func (v Variant) definitions() []Definition {
	if v.defined == nil {
		return nil
	}
	return *v.defined
}

func (v Variant) hasRules() bool {
	return v.Boxes.DepthRule != nil || v.Boxes.RoomRule != nil || v.AllScales.CapRule != nil || v.AllScales.EpochRule != nil
}

// define adds a definition.
func (v *Variant) define(d Definition) error {
	if i := slices.IndexFunc(v.definitions(), func(e Definition) bool { return e.Word() == d.Word() }); i >= 0 {
		if v.definitions()[i].String() != d.String() {
			return fmt.Errorf("%s is defined twice", d.Word())
		}
		return nil
	}
	for _, s := range v.shapings() {
		switch {
		case s.word != d.Word():
		case d.Rule == nil:
			return fmt.Errorf("the definition of %s has not been read; make this change by term.With", s.word)
		case v.Change().Set[s.constant] != "":
			return s.givenTwice()
		case !d.Rule.IsPapers:
			*s.rule = d.Rule
		}
	}
	v.defined = new(append(slices.Clip(v.definitions()), d))
	return nil
}

func (s shaping) givenTwice() error {
	return fmt.Errorf("both the definition %s and the constant %s are given, which say the same thing; leave one out", s.word, s.constant)
}

// refuseIfDefined is for a constant that is about to be set.
func (v *Variant) refuseIfDefined(constant string) error {
	for _, s := range v.shapings() {
		if s.constant == constant && slices.ContainsFunc(v.definitions(), func(d Definition) bool { return d.Word() == s.word }) {
			return s.givenTwice()
		}
	}
	return nil
}

// CoreDefinitions returns those of the core that differ from the paper's, and that may make a
// difference to c.
func (c Claim) CoreDefinitions() (list []Definition) {
	for _, s := range c.variant.shapings() {
		if *s.rule != nil && !slices.Contains(c.Search.Unaffected, CorePrefix+s.constant) {
			i := slices.IndexFunc(c.variant.definitions(), func(d Definition) bool { return d.Rule == *s.rule })
			list = append(list, c.variant.definitions()[i])
		}
	}
	return list
}

// define changes the core. A claim about n or t alone then reads what its definitions read too.
func (c *Claim) define(list []Definition) error {
	for _, d := range list {
		if err := c.variant.define(d); err != nil {
			return err
		}
	}
	c.change.Define = c.variant.Change().Define
	for _, d := range c.CoreDefinitions() {
		if d.Rule.ReadsN() && c.Over != "" {
			c.Over = map[Over]Over{OverNothing: OverN, OverN: OverN, OverT: OverBoth, OverBoth: OverBoth}[c.Over]
		}
		if d.Rule.ReadsT() && c.Over != "" {
			c.Over = map[Over]Over{OverNothing: OverT, OverN: OverBoth, OverT: OverT, OverBoth: OverBoth}[c.Over]
			c.giveBudget()
		}
	}
	return nil
}

func (c *Claim) giveBudget() {
	wasVouched := c.Vouched()
	if c.Domain = generators.Budgets; wasVouched {
		c.voucher = c.snapshot()
	}
}

// maxProtectedSteps is the most that are followed in one case. The paper's boxes protect fewer at
// any budget that a case can have.
const maxProtectedSteps = 1 << 26

// protectsTooMuch accounts for the walks that a definition may ask of G, and reports whether they
// are out of reach.
func (tr *Trial) protectsTooMuch() bool {
	c := tr.claim
	if c.variant.Boxes.DepthRule == nil || tr.world != nil || !c.Domain.HasStream() || !c.Domain.HasBudget() ||
		slices.Contains(c.Search.Unaffected, CorePrefix+protect) {
		return false
	}
	// Most walks end long before.
	const likelyShare = 8
	steps := c.variant.Boxes.MostSteps(tr.N(), tr.T)
	if steps > maxProtectedSteps {
		return true
	}
	tr.meter.Count(steps / likelyShare)
	return false
}
