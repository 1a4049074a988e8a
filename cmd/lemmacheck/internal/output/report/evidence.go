package report

// What is said of one claim: its verdict, its warnings and how hard it was tried.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// warnings are what qualifies the verdict.
func warnings(r *runner.Result) []string {
	list := slices.Concat(r.Notes, thinNote(r))
	if r.Error != "" {
		list = append(list, errorLine(r))
	}
	if r.Approximate {
		list = append(list, "it rests in part on sampled mean costs, whose intervals are approximate")
	}
	// The scope of a user's claim is its "about", which is shown whatever the verdict.
	held := r.Counterexample == nil && r.Exhaustive.Nonvacuous+r.Random.Nonvacuous > 0
	if r.Scope != "" && (!r.OfPaper || held) {
		list = append(list, r.Scope)
	}
	return list
}

// thinNote leaves out what is the paper's, whose full search the tests have run.
func thinNote(r *runner.Result) []string {
	if r.Thin == "" || r.OfPaper && r.IsZero() {
		return nil
	}
	return []string{"the sampling was thin: " + whyThin(r)}
}

// notes are all that there is to say besides the row.
func notes(r *runner.Result) []string {
	if r.Method == "" {
		return warnings(r)
	}
	return append(warnings(r), r.Method)
}

// verdictWithRange is a verdict with the range that it is about, or with where the claim fails.
func verdictWithRange(result *runfolder.Result) string {
	r := &result.Result
	text, remark, _ := strings.Cut(rowVerdict(result), ", ")
	switch enumerated := Enumerated(r); {
	case r.Counterexample != nil:
		text += at(r.Over, r.Counterexample.N, r.Counterexample.T, r.Counterexample.Bound)
	case r.Verdict == lemma.Verified:
		text += ", " + enumerated
	case len(r.UndecidedBudgets) > 0:
		text += ", " + undecidedAt(r)
	case r.Verdict == lemma.Supported && r.Random.MaxN > 0 && r.Over != lemma.OverNothing:
		text += ", " + sampledTo(r)
	}
	return strings.TrimSuffix(text+", "+remark, ", ")
}

// verdictWithSamples also says how far the samples of a verified claim went, unless its row has
// a remark to make.
func verdictWithSamples(result *runfolder.Result) string {
	r, text := &result.Result, verdictWithRange(result)
	if rowVerdict(result) != string(lemma.Verified) || r.Over != "" || r.Random.Cases == 0 {
		return text
	}
	if r.Random.MaxN > r.Exhaustive.MaxN {
		return text + ", " + sampledTo(r)
	}
	return text + ", no large sample"
}

func sampledTo(r *runner.Result) string { return "sampled to n " + roughly(r.Random.MaxN) }

// undecidedAt lists the undecided budgets, with each run of them as a range.
func undecidedAt(r *runner.Result) string {
	const mostShown = 8
	var runs []string
	for rest := r.UndecidedBudgets; len(rest) > 0; {
		length := 1
		for length < len(rest) && rest[length] == rest[0]+uint64(length) {
			length++
		}
		text := fmt.Sprint(rest[0])
		if length > 1 {
			text += fmt.Sprint("..", rest[length-1])
		}
		runs, rest = append(runs, text), rest[length:]
	}
	if len(runs) > mostShown {
		runs = append(runs[:mostShown], "…")
	}
	return "undecided at t = " + strings.Join(runs, ", ")
}

func fullTitle(r *runner.Result) string { return strings.TrimPrefix(r.Place+", ", ", ") + Title(r) }

// evidenceRows say how hard a claim was tried.
func evidenceRows(result *runfolder.Result) (rows [][]string) {
	r := &result.Result
	add := func(label, text string) {
		if text != "-" && !strings.HasPrefix(text, noMargin) {
			rows = append(rows, []string{label, text})
		}
	}
	add("every case", Enumerated(r))
	add("sampled", Sampled(r))
	if cases := nonvacuous(r); cases != "-" && r.Exhaustive.Boxes == 0 {
		add("cases", cases+" met the hypotheses")
	} else {
		add("cases", cases)
	}
	if r.Counterexample != nil {
		return rows
	}
	add("closest case", margin(r))
	if len(r.Parts) == 0 {
		add("at large n", closest(r.Over, r.TightestLarge))
	}
	for _, p := range r.Parts {
		words := []string{fmt.Sprintf("%s: %s, on %s enumerated and %s sampled cases", p.Name, p.Verdict, count(p.Enumerated), count(p.Sampled))}
		for _, point := range []*lemma.Point{p.Tightest, p.TightestLarge} {
			if point != nil && looseness(point) != noMargin {
				words = append(words, closest(r.Over, point))
			}
		}
		add("part", strings.Join(words, "; "))
	}
	return rows
}
