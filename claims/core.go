package claims

import (
	"cmp"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Core replaces parts of the real core by your own, so that the claims test
// those. A nil field keeps the real one.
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
	c.core = core
	return c
}

func (core *Core) isReal() bool {
	return core.AllScales == nil && core.Boxes == nil && core.Good == nil && core.OldestFirst == nil
}

func (core *Core) allScales() allscales.Implementation {
	if core.AllScales == nil {
		return allscales.Reference{}
	}
	return core.AllScales
}

func (core *Core) boxes(f graph.Function, r graph.Stream, t uint64) boxes.Boxes {
	if core.Boxes == nil {
		return boxes.Of(f, r, t)
	}
	return core.Boxes(f, r, t)
}

func (core *Core) oldestFirst(p competitor.Policy) competitor.Normalized {
	if core.OldestFirst == nil {
		return competitor.OldestFirst(p)
	}
	return core.OldestFirst(p)
}

// Claims returns the claims that exercise the replaced parts, each running on
// core: first the paper's, then the conformance checks, which catch what no
// lemma notices.
func (core Core) Claims() []Claim {
	var list []Claim
	if core.AllScales != nil {
		list = append(list, termination(), accounting(), domination(), transfer(), epochs(), masterEpoch(), conformRounds(), conformOrdering())
	}
	if core.Boxes != nil {
		list = append(list, boxesClaim(), protectedSize(), surrogateBoxes())
	}
	if core.Boxes != nil || core.Good != nil {
		list = append(list, exploration(), coverage(), conformBoxes())
	}
	if core.Good != nil && core.AllScales == nil {
		list = append(list, domination(), transfer())
	}
	if core.OldestFirst != nil {
		list = append(list, oldestFirst(), normalForm())
	}
	for i := range list {
		// Your code may keep tables of size n, and is enumerated plainly.
		s := &list[i].Search
		if s.MaxN, s.Large = 4, false; list[i].Domain != generators.Runs {
			s.RandomN = min(cmp.Or(s.RandomN, 64), 64)
		}
		switch list[i].Name {
		case "epochs":
			s.Samples = -1
			s.Listed = func(Claim, []graph.Function) []Case { return smallEpochsCases() }
		case "protected-size":
			s.Listed = nil
		}
		// A conformance check also runs on every labelled case, as the code may use names.
		if list[i].core = core; !strings.HasPrefix(list[i].Name, "conform-") || list[i].Domain == generators.Functions {
			list[i] = list[i].Vouch()
		}
	}
	return list
}
