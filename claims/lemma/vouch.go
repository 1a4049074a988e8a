package lemma

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/generators"
)

// snapshot records what a claim consisted of when it was marked.
type snapshot struct {
	domain      generators.Domain
	stepwise    bool
	conclusion  *seal
	hypotheses  []*seal
	constants   []Constant
	definitions []Definition
}

// snapshot seals the functions of c.
func (c *Claim) snapshot() *snapshot {
	c.sealAll()
	s := &snapshot{domain: c.Domain, stepwise: c.Search.Stepwise, conclusion: c.conclusionSeal(), constants: c.everyConstant()}
	s.definitions = c.CoreDefinitions()
	for _, h := range c.Hypotheses {
		s.hypotheses = append(s.hypotheses, h.seal())
	}
	return s
}

// everyConstant returns the claim's own, and then those of the core.
func (c *Claim) everyConstant() []Constant {
	ofCore := c.variant.Constants()
	for i := range ofCore {
		ofCore[i].Name = CorePrefix + ofCore[i].Name
	}
	return slices.Concat(c.Constants, ofCore)
}

// covers reports whether c has the same conclusion, and no new hypothesis.
func (s *snapshot) covers(c *Claim) bool {
	if s == nil || s.conclusion == nil || c.Domain != s.domain || c.conclusionSeal() != s.conclusion {
		return false
	}
	isNew := func(h Hypothesis) bool { return !slices.Contains(s.hypotheses, h.seal()) }
	return !slices.ContainsFunc(c.Hypotheses, isNew)
}

// Vouch returns c marked as known to meet the conditions of every reduction:
//
//   - It does not depend on the names of vertices.
//   - If it is Stepwise, it holds for a schedule whenever each prefix meets a
//     condition on its edges, its roots and its last edge, and it holds whenever a
//     deadline that it gives the epoch is met.
//
// The engines test the first condition on any other claim, and do without the
// reductions that need the second. That costs time, so vouch for a claim once it
// has passed such a run. The mark lapses if the claim gets another domain,
// conclusion or hypothesis.
func (c Claim) Vouch() Claim {
	c.voucher = c.snapshot()
	if c.Rest != nil {
		c.Rest = new(c.Rest.Vouch())
	}
	return c
}

// Vouched reports whether c is still what [Claim.Vouch] was called on.
func (c Claim) Vouched() bool {
	return c.voucher.covers(&c) && (c.voucher.stepwise || !c.Search.Stepwise)
}

// Searched returns c marked as having had the full search, so that runs give it the quick
// one. The mark lapses with any change to its domain, conclusion, hypotheses, constants or
// core.
func (c Claim) Searched() Claim {
	c.searched = c.snapshot()
	if c.Rest != nil {
		c.Rest = new(c.Rest.Searched())
	}
	return c
}

// IsSearched reports whether c is still what [Claim.Searched] was called on.
func (c Claim) IsSearched() bool {
	if !c.searched.covers(&c) || len(c.Hypotheses) != len(c.searched.hypotheses) || !c.core.IsReal() {
		return false
	}
	if !slices.Equal(c.CoreDefinitions(), c.searched.definitions) {
		return false
	}
	now := c.everyConstant()
	hasChanged := func(then Constant) bool {
		same := func(k Constant) bool { return k.Name == then.Name && k.Value.String() == then.Value.String() }
		return !slices.Contains(c.Search.Unaffected, then.Name) && !slices.ContainsFunc(now, same)
	}
	return !slices.ContainsFunc(c.searched.constants, hasChanged)
}
