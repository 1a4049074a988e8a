package report

import (
	"fmt"
	"math"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/generators"
)

// planRows say what the engines were to do, a stage to a row.
func planRows(r *runner.Result) (rows [][]string) {
	label := "plan"
	for _, s := range r.Plan {
		rows = append(rows, []string{label, stageWords(s)})
		label = ""
	}
	return rows
}

func stageWords(s runner.Stage) string {
	words := []string{s.Method}
	switch {
	case s.MinN > 0:
		words = append(words, "n = "+generators.FormatCount(s.MinN)+".."+generators.FormatCount(s.MaxN))
	case s.MaxN > 0:
		words = append(words, "n ≤ "+generators.FormatCount(s.MaxN))
	}
	if s.MaxT > 0 {
		words = append(words, "t ≤ "+generators.FormatCount(s.MaxT))
	}
	if s.Work > 0 {
		words = append(words, "work "+roughWork(s.Work))
	}
	if s.Of != "" {
		words = append(words, "for "+s.Of)
	}
	return string(s.Engine) + ": " + strings.Join(words, ", ")
}

func roughWork(work uint64) string { return fmt.Sprintf("≈ 2^%.0f", math.Log2(float64(work))) }
