package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// The steps of a proof, in words.

func hasSteps(results []runfolder.Result) bool {
	return slices.ContainsFunc(results, func(r runfolder.Result) bool { return hasProof(&r) })
}

func hasProof(r *runfolder.Result) bool { return len(r.Steps) > 0 || r.Inference != nil }

// isLinked reports whether some line of its proof has a by.
func isLinked(r *runfolder.Result) bool {
	return r.Inference != nil || slices.ContainsFunc(r.Steps, func(step runfolder.Result) bool { return step.Inference != nil })
}

// IsCutShort reports whether the run was stopped while a line might yet have been refuted.
func IsCutShort(r *runner.Result) bool {
	return !r.Complete && r.Verdict != lemma.Refuted && r.Verdict != lemma.Errored
}

func hasHeld(step *runner.Result) bool { return step.AsExpected() && !IsCutShort(step) }

func countSteps(r *runner.Result, counts func(*runner.Result) bool) (steps int) {
	for i := range r.Steps {
		if counts(&r.Steps[i]) {
			steps++
		}
	}
	return steps
}

func heldSteps(r *runner.Result) int { return countSteps(r, hasHeld) }

func cutSteps(r *runner.Result) int { return countSteps(r, IsCutShort) }

func skippedSteps(r *runner.Result) int {
	return countSteps(r, func(step *runner.Result) bool { return step.Verdict == lemma.Skipped })
}

// someStepOpen reports whether a step that had cases did not come out as expected.
func someStepOpen(r *runner.Result) bool { return heldSteps(r)+skippedSteps(r) < len(r.Steps) }

// Answers gives the verdicts that are news, while the steps are checked.
func Answers(results []runner.Result) (lines []string) {
	for _, r := range results {
		switch ce := r.Counterexample; {
		case len(results) > fewClaims && r.AsExpected():
		case ce == nil:
			lines = append(lines, fmt.Sprintf("%s is %s", Title(&r), r.Verdict))
		default:
			lines = append(lines, fmt.Sprintf("%s is refuted at %s. %s", Title(&r), ce.Where(), Sides(ce.Finding)))
		}
	}
	if len(lines) == 0 {
		return nil
	}
	return append(lines, "now the steps of the proofs; Ctrl-C keeps the verdicts, and --no-steps leaves them out")
}

// stepName is the name of a step within its claim.
func stepName(claim, step *runner.Result) string {
	return strings.TrimPrefix(step.Name, claim.Name+"/")
}

func stepCount(r *runner.Result) string {
	if len(r.Steps) == 0 {
		return "-"
	}
	text := fmt.Sprintf("%d of %d", heldSteps(r), len(r.Steps))
	if skipped := skippedSteps(r); skipped > 0 {
		text += fmt.Sprintf(", %d skipped", skipped)
	}
	if cut := cutSteps(r); cut > 0 {
		text += fmt.Sprintf(", %d cut short", cut)
	}
	if broken := r.BrokenSteps(); len(broken) > 0 {
		text += "; breaks at " + stepName(r, &broken[0])
	}
	return text
}

// Break says where a proof first breaks, or is empty if no step is refuted.
func Break(r *runner.Result) string {
	broken := r.BrokenSteps()
	if len(broken) == 0 {
		return ""
	}
	first := &broken[0]
	text := "breaks at the step " + first.Name
	if first.Place != "" {
		text += " (" + first.Place + ")"
	}
	text += ", which " + Failure(first)
	var later []string
	for _, step := range broken[1:] {
		later = append(later, stepName(r, &step))
	}
	if len(later) > 0 {
		text += ", and also at " + strings.Join(later, ", ")
	}
	return text
}

func proofHeading(r *runner.Result) string {
	if r.Place == "" {
		return "The proof of " + Title(r)
	}
	return "The proof of " + Title(r) + ", " + r.Place
}

// stepRange is what was covered, by enumeration or else by sampling.
func stepRange(r *runner.Result) string {
	enumerated, sampled := Enumerated(r), Sampled(r)
	switch {
	case sampled == "-":
		return enumerated
	case enumerated == "-":
		return "sampled " + sampled
	}
	return enumerated + "; sampled " + sampled
}

// Covered is the range on which a fact was checked, or where it fails.
func Covered(r *runner.Result) string {
	if r.Counterexample != nil {
		return Failure(r)
	}
	return stepRange(r)
}

func slack(r *runner.Result) string {
	text := margin(r)
	if strings.HasPrefix(text, noMargin) {
		return "-"
	}
	return text
}

func stepFormula(r *runner.Result) string {
	formula := cmp.Or(r.Formula, typeset.Plain(r.Statement))
	if r.Where == "" {
		return formula
	}
	return formula + ", where " + r.Where
}

// stepNotes says why a step got no answer, or what a supported one left open.
func stepNotes(r *runner.Result) []string {
	switch r.Verdict {
	case lemma.Refuted:
		return nil
	case lemma.Verified:
		if !r.Partial {
			return nil
		}
	case lemma.Errored:
		return []string{errorLine(r)}
	}
	return r.Notes
}

func stepRows(r *runfolder.Result, formulas displayed) [][]string {
	rows := [][]string{{"Step", "It says", "Formula", "Verdict", "Range", "Closest case"}}
	for i, step := range r.Result.Steps {
		name := fmt.Sprintf("%d. %s", i+1, stepName(&r.Result, &step))
		rows = append(rows, []string{name, step.Scope, formulas.text(&r.Steps[i]), verdict(&step), stepRange(&step), slack(&step)})
	}
	return withLinks(rows, r)
}

// withLinks adds a column that says what each step follows from, if any has a by.
func withLinks(rows [][]string, r *runfolder.Result) [][]string {
	if !isLinked(r) {
		return rows
	}
	rows[0] = append(rows[0], "Follows?")
	for i := range r.Steps {
		rows[i+1] = append(rows[i+1], linkCell(&r.Steps[i]))
	}
	return rows
}

// closingSentences end a proof, and first say whether the claim follows from what it cites.
func closingSentences(r *runfolder.Result) (sentences []string) {
	if r.Inference != nil {
		sentences = append(sentences, "The conclusion "+linkCell(r)+".")
	}
	return append(sentences, statusSentences(r)...)
}

// statusSentences say what the solver left unknown, and what has become of the whole proof.
func statusSentences(r *runfolder.Result) (sentences []string) {
	for _, note := range slices.Concat(unknownNotes(r), cautionNotes(r)) {
		sentences = append(sentences, strings.Join(note, " ")+".")
	}
	if text := proofSentence(r); text != "" {
		sentences = append(sentences, text)
	}
	return sentences
}
