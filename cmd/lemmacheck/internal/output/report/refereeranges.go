package report

// How far the page for a review says that each statement was tested.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// ranges has an entry for the statements that were tested alike. It gives the least that is true of each.
func (p *review) ranges() (entries []string) {
	held := p.where(hasNoCounterexample)
	slices.SortStableFunc(held, func(a, b *runfolder.Result) int {
		return cmp.Or(cmp.Compare(enumeratedN(b), enumeratedN(a)), cmp.Compare(everyCase(b), everyCase(a)), cmp.Compare(magnitude(b), magnitude(a)))
	})
	for len(held) > 0 {
		first := held[0]
		alike := slices.IndexFunc(held, func(r *runfolder.Result) bool {
			return everyCase(r) != everyCase(first) || magnitude(r) != magnitude(first)
		})
		if alike < 0 {
			alike = len(held)
		}
		entries = append(entries, rangeHead(held[:alike])+": "+p.names(held[:alike])+".")
		held = held[alike:]
	}
	return p.entries(entries)
}

func rangeHead(alike []*runfolder.Result) string {
	least := sampledN(slices.MinFunc(alike, func(a, b *runfolder.Result) int { return cmp.Compare(sampledN(a), sampledN(b)) }))
	switch all := everyCase(alike[0]); {
	case all == "" && least == 0:
		return "Some cases only"
	case all == "":
		return "Samples to n = " + roundedDown(least)
	case least == 0:
		return all
	default:
		return all + ", samples to n = " + roundedDown(least)
	}
}

// everyCase is empty unless all of a statement was tried on every case of some range.
func everyCase(r *runfolder.Result) string {
	switch enumerated, e := Enumerated(&r.Result), r.Exhaustive; {
	case r.Verdict != lemma.Verified, enumerated == "-", enumerated == aPart, strings.HasSuffix(enumerated, someParts):
		return ""
	case e.AllN:
		return fmt.Sprintf("Every case with t ≤ %d, at every n", e.MaxT)
	case enumerated == everyValue:
		return "Every case"
	case e.Functions > 0:
		return "Every case on " + enumerated
	default:
		return "Every case with " + enumerated
	}
}

func enumeratedN(r *runfolder.Result) uint64 {
	if everyCase(r) == "" {
		return 0
	}
	return r.Exhaustive.MaxN
}

func sampledN(r *runfolder.Result) uint64 {
	if r.Over == lemma.OverNothing {
		return 0
	}
	return r.Random.MaxN
}

// magnitude tells no sample from small ones, and those from large ones.
func magnitude(r *runfolder.Result) int {
	const bitsPerClass = 24
	if sampledN(r) == 0 {
		return 0
	}
	return 1 + graph.FloorLog(sampledN(r))/bitsPerClass
}

// roundedDown gives a long number as a power of two.
func roundedDown(n uint64) string {
	if text, isExact := strings.CutPrefix(roughly(n), "= "); isExact {
		return text
	}
	return generators.FormatCount(1 << graph.FloorLog(n))
}
