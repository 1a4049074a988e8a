package cli

import (
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// strategy is what the best competitor known does. One of its fields is set.
type strategy struct {
	Decisions []exhaustive.Decision `json:"decisions,omitempty"`
	// Cutoff is the steps after which it leaves a root for a fresh one.
	Cutoff uint64 `json:"cutoff,omitempty"`
	// Everything is set if it does no better than to query every vertex.
	Everything bool `json:"everything,omitempty"`
}

func strategyFor(f graph.Function, opt number.Number, walkerCap uint64) *strategy {
	if f.N() <= exhaustive.MaxOptN {
		return &strategy{Decisions: exhaustive.NewGame(f).Strategy()}
	}
	if opt.Value().Samples > 0 {
		return &strategy{Cutoff: walkerCap}
	}
	if sign, _ := opt.High().Signs(number.Int(f.N())); sign == 0 {
		return &strategy{Everything: true}
	}
	structure, _ := generators.StructureOf(f) // or n would be the upper bound
	restart, _ := structure.Restart()
	return &strategy{Cutoff: restart.Cutoff}
}

func (s *strategy) write(w screen.Screen) {
	switch {
	case s == nil:
	case s.Everything:
		fmt.Fprintln(w, "\nThe upper bound is met by querying every vertex.")
	case s.Cutoff > 0:
		fmt.Fprintf(w, "\nThe upper bound is met with the cutoff %d: walk from a fresh root for at most that many steps, or until the walk repeats, and start again.\n", s.Cutoff)
	default:
		rows := [][]string{{"Open paths", "Closed cycles", "Next query"}}
		for _, d := range s.Decisions {
			next := fmt.Sprintf("extend the path of length %d", d.Extend)
			if d.Extend == 0 {
				next = "start a root"
			}
			rows = append(rows, []string{lengths(d.Paths), lengths(d.Cycles), next})
		}
		fmt.Fprintln(w, "\nWhat the best competitor does, by the lengths in edges of what it has found. It stops at a collision.")
		w.Table("  ", rows)
	}
}

func lengths(list []int) string {
	if len(list) == 0 {
		return "none"
	}
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(list), "[]"), " ", ", ")
}
