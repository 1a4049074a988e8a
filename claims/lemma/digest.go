package lemma

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
)

// Digest returns a checksum of what c says as it is tried: its hypotheses, its conclusion, and
// the constants and definitions that make a difference to it. Two formulas that differ only in their names or
// spelling have the same digest. A conclusion in Go also counts by the claim's name.
// The steps, the rest, the search and a replaced core do not count.
func (c Claim) Digest() string {
	const digestBytes = 16
	sum := sha256.New()
	for _, h := range c.Hypotheses {
		if h.Tree != nil {
			h.Tree.WriteCanonical(sum)
		} else {
			fmt.Fprintf(sum, "(hypothesis %q)", h.Name)
		}
	}
	if c.Tree != nil {
		c.Tree.Conclusion.WriteCanonical(sum)
	}
	if c.Tree == nil || !c.Tree.Compiled {
		fmt.Fprintf(sum, "(go %q)", c.Name)
	}
	values := map[string]string{}
	for name, value := range c.variant.Change().Set {
		values[CorePrefix+name] = value
	}
	for _, k := range c.Constants {
		values[k.Name] = k.Value.String()
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if !slices.Contains(c.Search.Unaffected, name) {
			fmt.Fprintf(sum, "(value %q %s)", name, values[name])
		}
	}
	for _, d := range c.CoreDefinitions() {
		fmt.Fprintf(sum, "(definition %q)", d.Word())
		d.Rule.Tree.WriteCanonical(sum)
	}
	return hex.EncodeToString(sum.Sum(nil)[:digestBytes])
}
