package lemma

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// Change is how a claim differs from its definition.
type Change struct {
	// Set replaces constants of the claim, or of the core; see [Variant].
	Set  map[string]string `json:"set,omitempty"`
	Drop []string          `json:"drop,omitempty"`
	// Define has definitions of the core, after any others that they use. Only package term can
	// read them, so make such a change by its function With.
	Define []Definition `json:"define,omitempty"`
}

// IsZero reports whether nothing is changed.
func (ch Change) IsZero() bool { return len(ch.Set)+len(ch.Drop)+len(ch.Define) == 0 }

// Flags returns the command-line arguments that make the change.
func (ch Change) Flags() (flags []string) {
	for _, name := range slices.Sorted(maps.Keys(ch.Set)) {
		flags = append(flags, "--set", name+"="+ch.Set[name])
	}
	for _, name := range ch.Drop {
		flags = append(flags, "--drop", name)
	}
	for _, d := range ch.Define {
		flags = append(flags, "--define", d.String())
	}
	return flags
}

// Words describes the change, such as "factor=1, without oldest-first".
func (ch Change) Words() string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(ch.Set)) {
		parts = append(parts, name+"="+ch.Set[name])
	}
	for _, name := range ch.Drop {
		parts = append(parts, "without "+name)
	}
	for _, d := range ch.Define {
		parts = append(parts, d.String())
	}
	return strings.Join(parts, ", ")
}

// With returns c with constants replaced and hypotheses dropped.
func (c Claim) With(ch Change) (Claim, error) {
	c.Constants, c.Hypotheses = slices.Clone(c.Constants), slices.Clone(c.Hypotheses)
	c.change = Change{Set: cloned(c.change.Set), Drop: slices.Clone(c.change.Drop), Define: c.change.Define}
	c.defined = cloned(c.defined)
	c.Meanings = c.everyMeaning()
	if len(ch.Define) > 0 {
		if err := c.define(ch.Define); err != nil {
			return c, fmt.Errorf("%s: %w", c.Name, err)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(ch.Set)) {
		if err := c.setConstant(name, ch.Set[name]); err != nil {
			return c, fmt.Errorf("%s: %w", c.Name, err)
		}
	}
	for _, name := range ch.Drop {
		if err := c.dropHypothesis(name); err != nil {
			return c, fmt.Errorf("%s: %w", c.Name, err)
		}
	}
	slices.Sort(c.change.Drop)
	maps.DeleteFunc(c.Meanings, func(name, meaning string) bool {
		return meaning == "" || c.change.Set[name] == "" && !slices.Contains(c.change.Drop, name)
	})
	if len(c.Meanings) == 0 {
		c.Meanings = nil // as it is after JSON
	}
	c.Steps = slices.Clone(c.Steps)
	for i, step := range c.Steps {
		var err error
		if c.Steps[i], err = step.With(c.share(ch, step)); err != nil {
			return c, err
		}
	}
	if c.Rest == nil {
		return c, nil
	}
	rest, err := c.Rest.With(c.share(ch, *c.Rest))
	c.Rest = &rest
	return c, err
}

// everyMeaning has each name that a change may have.
func (c *Claim) everyMeaning() map[string]string {
	meanings := cloned(c.Meanings)
	for _, k := range c.variant.Constants() {
		meanings[k.Name], meanings[CorePrefix+k.Name] = k.About, k.About
	}
	for _, k := range c.Constants {
		meanings[k.Name] = k.About
	}
	for _, h := range c.Hypotheses {
		meanings[h.Name] = cmp.Or(h.About, meanings[h.Name])
	}
	return meanings
}

// share returns what a change to c means for one of its steps, or its rest.
func (c *Claim) share(ch Change, step Claim) Change {
	shared := Change{Set: map[string]string{}, Define: ch.Define}
	for name, value := range ch.Set {
		if !slices.Contains(c.ConstantNames(), name) {
			shared.Set[CorePrefix+strings.TrimPrefix(name, CorePrefix)] = value
		} else if slices.Contains(step.ConstantNames(), name) {
			shared.Set[name] = value
		}
	}
	for _, name := range ch.Drop {
		if slices.Contains(step.HypothesisNames(), name) {
			shared.Drop = append(shared.Drop, name)
		}
	}
	return shared
}

// cloned is maps.Clone, but never nil.
func cloned(m map[string]string) map[string]string { return maps.Collect(maps.All(m)) }

func (c *Claim) setConstant(name, text string) error {
	if !slices.Contains(c.SettableNames(), name) {
		return Unknown("constant", name, append(c.ConstantNames(), VariantNames()...))
	}
	i := slices.Index(c.ConstantNames(), name)
	if i < 0 {
		return c.setVariant(name, text)
	}
	k := &c.Constants[i]
	value, err := number.Parse(text)
	if err != nil {
		return fmt.Errorf("constant %s: %w", name, err)
	}
	if sign, _ := value.Signs(number.Number{}); sign <= 0 && k.Positive {
		return fmt.Errorf("constant %s must be positive, not %s", name, value)
	}
	c.record(name, k.Value, value)
	k.Value = value
	return nil
}

// record notes that a constant changes. Back at its own value it is no change.
func (c *Claim) record(name string, from, to number.Number) {
	c.defined[name] = cmp.Or(c.defined[name], from.String())
	c.change.Set[name] = to.String()
	if c.change.Set[name] == c.defined[name] {
		delete(c.change.Set, name)
		delete(c.defined, name)
	}
}

func (c *Claim) dropHypothesis(name string) error {
	if slices.Contains(c.change.Drop, name) {
		return nil
	}
	i := slices.Index(c.HypothesisNames(), name)
	if i < 0 {
		return Unknown("hypothesis", name, c.HypothesisNames())
	}
	c.Hypotheses = slices.Delete(c.Hypotheses, i, i+1)
	c.change.Drop = append(c.change.Drop, name)
	return nil
}

// Change returns all that [Claim.With] has changed.
func (c Claim) Change() Change { return c.change }

// Defined returns the values that [Claim.With] has replaced, by name.
func (c Claim) Defined() map[string]string { return c.defined }
