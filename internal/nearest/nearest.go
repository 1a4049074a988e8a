// Package nearest words the error for a name that is not known.
package nearest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

const (
	suggestions     = 3
	maxComparedName = 64 // bytes; the distance takes quadratic time
)

// Unknown returns the error for a name that is not among the valid ones. It lists
// the nearest of them.
func Unknown(kind, name string, valid []string) error {
	if len(valid) == 0 {
		return fmt.Errorf("unknown %s %q; there are none", kind, name)
	}
	distance := map[string]int{}
	for _, s := range valid {
		if !strings.Contains(s, name) {
			distance[s] = levenshtein.ComputeDistance(strings.ToLower(name[:min(len(name), maxComparedName)]), s)
		}
	}
	nearest := slices.Compact(slices.Sorted(slices.Values(valid)))
	slices.SortStableFunc(nearest, func(a, b string) int { return distance[a] - distance[b] })
	return fmt.Errorf("unknown %s %q; nearest: %s", kind, name, strings.Join(nearest[:min(len(nearest), suggestions)], ", "))
}
