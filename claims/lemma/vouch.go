package lemma

import (
	"slices"
	"unsafe"

	"github.com/lemmacheck/lemmacheck/generators"
)

// voucher records what a claim consisted of when it was vouched for.
type voucher struct {
	domain     generators.Domain
	stepwise   bool
	conclusion unsafe.Pointer
	hypotheses []unsafe.Pointer
}

// identity tells functions apart. Package reflect would give the same for two closures
// of one literal, as those of any two formulas are.
func identity[T bool | Outcome](f func(*Trial) T) unsafe.Pointer {
	return *(*unsafe.Pointer)(unsafe.Pointer(&f))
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
	v := &voucher{domain: c.Domain, stepwise: c.Search.Stepwise, conclusion: identity(c.Conclusion)}
	for _, h := range c.Hypotheses {
		v.hypotheses = append(v.hypotheses, identity(h.Holds))
	}
	c.voucher = v
	return c
}

// Vouched reports whether c is still what [Claim.Vouch] was called on.
func (c Claim) Vouched() bool {
	v := c.voucher
	switch {
	case v == nil:
		return false
	case c.Domain != v.domain, identity(c.Conclusion) != v.conclusion:
		return false
	case c.Search.Stepwise && !v.stepwise:
		return false
	}
	isNew := func(h Hypothesis) bool { return !slices.Contains(v.hypotheses, identity(h.Holds)) }
	return !slices.ContainsFunc(c.Hypotheses, isNew)
}
