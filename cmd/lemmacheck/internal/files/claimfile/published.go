package claimfile

// The definitions of the paper that a claim rests on.

import (
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Digests has one for each of some labels or files.
type Digests map[string]string

// ParseDigests reads a list that [lemma.CheckPassage] has let pass.
func ParseDigests(list string) Digests {
	digests := Digests{}
	for entry := range strings.SplitSeq(list, ",") {
		if i := strings.LastIndexByte(entry, '='); i >= 0 {
			digests[strings.TrimSpace(entry[:i])] = entry[i+1:]
		}
	}
	return digests
}

// String returns the list as a claim file has it.
func (d Digests) String() string {
	var entries []string
	for _, name := range slices.Sorted(maps.Keys(d)) {
		entries = append(entries, name+"="+d[name])
	}
	return strings.Join(entries, ", ")
}

// Uses has the words of a claim by the labels that define them.
type Uses map[string][]string

// UsesOf returns those of a claim and its steps. It is told which of the catalogue's it is, if any.
func UsesOf(c lemma.Claim, builtin string) Uses {
	uses := Uses{}
	for label := range strings.FieldsSeq(readInGo[builtin]) {
		uses[label] = nil
	}
	for _, line := range append([]lemma.Claim{c}, c.Steps...) {
		if line.Tree != nil {
			uses.add(line.Tree.Conclusion)
		}
		for _, h := range line.Hypotheses {
			if h.Tree != nil {
				uses.add(h.Tree)
			}
		}
	}
	return uses
}

func (u Uses) add(formula *tree.Expr) {
	for part := range formula.All() {
		for _, label := range part.Word.DefinedAt {
			if !slices.Contains(u[label], part.Word.Name) {
				u[label] = append(u[label], part.Word.Name)
			}
		}
	}
}

const walkers = "subsec:allscales def:allscales alg:allscales"

// readInGo has the labels for those claims of the catalogue that say more than any formula of theirs.
var readInGo = map[string]string{
	"walk-shape": "sec:prelim", "collision-witness": "sec:prelim", "no-collision-witness": "sec:prelim",
	"termination": walkers, "accounting": walkers,
	"relabel": "sec:standard", "normal-ops": "sec:standard", "uniform-embedding": "sec:standard", "oldest-first": "sec:standard",
	"normal-form":              "sec:standard subsec:main-result",
	"coupling":                 "subsec:setup",
	"boxes":                    "subsec:boxes",
	"overpopulation":           "def:overpopulation",
	"protected-size":           "subsec:boxes",
	"surrogate-boxes":          "subsec:boxes",
	"good-event-union":         "subsec:boxes",
	"literal-disjoint":         "subsec:boxes sec:standard subsec:setup",
	"literal-any-algorithm":    "subsec:boxes subsec:setup",
	"literal-type-reach":       "sec:prelim",
	"literal-same-probability": walkers,
}

// PublishedDefinitions returns the digests that the catalogue was written against.
func PublishedDefinitions(uses Uses) Digests {
	digests := Digests{}
	for label := range uses {
		digests[label] = publishedDefinitions[label]
	}
	return digests
}

// DefiningLabels returns all at which the paper defines a word.
func DefiningLabels() []string { return slices.Sorted(maps.Keys(publishedDefinitions)) }

// These two are what "lemmacheck paper --accept" writes for the published source, into the file
// that "lemmacheck list --format toml" prints.
var publishedDefinitions = Digests{
	"alg:allscales":       "e86152075d43b099",
	"def:allscales":       "2085eb11b1c7c48c",
	"def:overpopulation":  "9c16bb237959350a",
	"lem:goodevent-sharp": "b19761737df494fa",
	"rem:variant":         "48b71935ac2c37b7",
	"sec:prelim":          "3d34a0369c8ea36e",
	"sec:standard":        "a745c8f661b7ed44",
	"subsec:allscales":    "d7301440258928bb",
	"subsec:boxes":        "ff1e556263fc834c",
	"subsec:main-result":  "9a3c865306ecf3e3",
	"subsec:setup":        "831478067bb7b91e",
}

// PublishedProse is the digest of all else in that source.
const PublishedProse = "(main)=22214e2069f3f21c"
