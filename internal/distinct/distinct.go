// Package distinct drops the repeats of a list, and keeps its order.
package distinct

// Of returns each text once, where it first stands.
func Of(texts []string) (once []string) {
	seen := map[string]bool{}
	for _, text := range texts {
		if !seen[text] {
			once, seen[text] = append(once, text), true
		}
	}
	return once
}
