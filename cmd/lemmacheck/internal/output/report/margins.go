package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

const noMargin = "no margin"

// looseness says plainly how far a case was from its bound.
func looseness(p *lemma.Point) string {
	if !p.Compares() || p.Relation == lemma.Equal || p.Relation == lemma.NotEqual {
		return noMargin
	}
	small, large := p.Left, p.Right
	if p.Relation == lemma.GreaterEq || p.Relation == lemma.Greater {
		small, large = large, small
	}
	_, x := small.Ends()
	y, _ := large.Ends()
	factor := strconv.FormatFloat(y/x, 'g', 3, 64)
	switch {
	case small.Exact != "" && small.Exact == large.Exact:
		return "tight"
	case x <= 0:
		return fmt.Sprintf("loose by %.3g", y-x)
	case factor == "1":
		return "nearly tight"
	case small.Samples+large.Samples > 0:
		return "at least " + factor + "× loose"
	}
	return factor + "× loose"
}

// margin is the tightest case in brief, or the counterexample.
func margin(r *runner.Result) string {
	switch p := r.Tightest; {
	case r.Counterexample != nil:
		return Failure(r)
	case p == nil, r.Error != "":
		return "-"
	case looseness(p) == noMargin:
		return closest(r.Over, p)
	default:
		return closest(r.Over, p) + inPart(p.Part) + largest(r.Largest)
	}
}

func largest(figures []lemma.Figure) string {
	var parts []string
	for _, f := range figures {
		size := strconv.FormatFloat(f.Size, 'g', 3, 64)
		if f.Size >= 100 {
			size = count(uint64(f.Size))
		}
		parts = append(parts, f.Name+" "+size)
	}
	if parts == nil {
		return ""
	}
	return "; largest " + strings.Join(parts, ", largest ")
}

func inPart(name string) string {
	if name == "" {
		return ""
	}
	return ", in part " + name
}

// closest gives the two sides of a case that held.
func closest(over lemma.Over, p *lemma.Point) string {
	switch {
	case p == nil:
		return "-"
	case looseness(p) == noMargin:
		return noMargin + ": not an inequality"
	}
	return fmt.Sprintf("%s: %s %s %s%s", looseness(p), p.Left.Brief(), p.Relation, p.Right.Brief(), at(over, p.N, p.T, nil))
}

var partHeads = []string{"Claim", "Part", "Verdict", "Enumerated", "Sampled", "Tightest case", "At the largest sizes"}

// partRows breaks down the claims that have parts, and those in which a tie in a
// small case hides the margin. It is empty if there are none.
func partRows(results []runfolder.Result) (rows [][]string) {
	for _, r := range results {
		parts := r.Parts
		if len(parts) == 0 && r.Counterexample == nil && r.Error == "" && r.TightestLarge != nil && r.Tightest.Tightness >= 1 {
			parts = []runner.PartResult{{
				Name: "-", Verdict: r.Verdict, Enumerated: r.Exhaustive.Nonvacuous, Sampled: r.Random.Nonvacuous,
				Tightest: r.Tightest, TightestLarge: r.TightestLarge,
			}}
		}
		for _, p := range parts {
			tightest := strings.TrimSuffix(closest(r.Over, p.Tightest), ": not an inequality")
			rows = append(rows, []string{r.Name, p.Name, string(p.Verdict), count(p.Enumerated), count(p.Sampled), tightest, closest(r.Over, p.TightestLarge)})
		}
	}
	if rows == nil {
		return nil
	}
	return append([][]string{partHeads}, rows...)
}
