package lemma

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Core replaces parts of the real core by your own, so that the claims test
// those. A nil field keeps the real one, and only the real ones follow a [Variant].
type Core struct {
	AllScales allscales.Implementation
	// Boxes stands for [boxes.Of].
	Boxes func(f graph.Function, r graph.Stream, t uint64) boxes.Boxes
	// Good stands for [boxes.Good].
	Good func(f graph.Function, r graph.Stream, t uint64) bool
	// OldestFirst stands for [competitor.OldestFirst].
	OldestFirst func(competitor.Policy) competitor.Normalized
}

// Using returns c running on the given core. Lazy search and the fast exact
// formulas are then off, since their arguments are about the real core.
func (c Claim) Using(core Core) Claim {
	c.core, c.Steps = core, slices.Clone(c.Steps)
	for i := range c.Steps {
		c.Steps[i] = c.Steps[i].Using(core)
	}
	if c.Rest != nil {
		c.Rest = new(c.Rest.Using(core))
	}
	return c
}

// Core returns what [Claim.Using] has replaced.
func (c Claim) Core() Core { return c.core }

// IsReal reports whether nothing is replaced.
func (core Core) IsReal() bool {
	return core.AllScales == nil && core.Boxes == nil && core.Good == nil && core.OldestFirst == nil
}

// filledIn returns core with the real part in each nil field.
func (core Core) filledIn(v Variant, checker *boxes.Checker) Core {
	if core.AllScales == nil {
		core.AllScales = v.AllScales
	}
	if core.Boxes == nil {
		core.Boxes = v.Boxes.Of
	}
	if core.Good == nil {
		core.Good = func(f graph.Function, r graph.Stream, t uint64) bool {
			_, breached := checker.Breach(f, r, t)
			return !breached
		}
	}
	if core.OldestFirst == nil {
		core.OldestFirst = competitor.OldestFirst
	}
	return core
}

var coreClaims func(Core) []Claim

// SetCoreClaims gives [Core.Claims] its catalogue. Package claims calls it when it
// is imported, and nothing else should.
//
// Deprecated: Only the engines need it.
func SetCoreClaims(forCore func(Core) []Claim) { coreClaims = forCore }

// Claims returns claims.ForCore(core). It panics in a program that does not import
// that package.
func (core Core) Claims() []Claim {
	if coreClaims == nil {
		panic("lemma: Core.Claims needs the catalogue; call claims.ForCore")
	}
	return coreClaims(core)
}
