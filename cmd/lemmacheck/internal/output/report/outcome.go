package report

// What a run comes to, in a few sentences.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (r *Report) headline() (text, mood string) {
	text, mood = headline(r.results())
	if r.onOwnCore() && mood == "refuted" {
		text = "A claim is refuted with this program's own code in place of the paper's algorithm or definitions."
	}
	return text, mood
}

// headline never says more of the paper than the claims tried can bear.
func headline(results []runfolder.Result) (text, class string) {
	main, _ := apart(results)
	paper := slices.DeleteFunc(slices.Clone(main), func(r runfolder.Result) bool { return !r.OfPaper || !r.IsZero() })
	refuted := func(r runfolder.Result) bool { return r.Verdict == lemma.Refuted && !r.AsExpected() }
	broken := func(r runfolder.Result) bool {
		return (len(r.BrokenSteps()) > 0 || hasGap(&r) || proofStatus(&r) == inference.Broken) && r.Expect != lemma.Refuted
	}
	unanswered := func(r runfolder.Result) bool {
		return !r.AsExpected() || len(r.Faults()) > 0 || r.Expect != lemma.Refuted && (someStepOpen(&r.Result) || len(unknownNotes(&r)) > 0 || cutFacts(&r) > 0)
	}
	switch {
	case slices.ContainsFunc(paper, refuted):
		return "A statement of the paper is refuted.", "refuted"
	case slices.ContainsFunc(main, refuted):
		return "A changed claim, or one of your own, is refuted.", "refuted"
	case slices.ContainsFunc(main, broken):
		return "No claim is refuted, but a proof no longer goes through.", "refuted"
	case slices.ContainsFunc(results, unanswered):
		return "Some claims or steps got no answer.", "unanswered"
	case len(paper) == 0:
		return "Every claim came out as expected.", "verified"
	}
	return "No counterexample to the " + plural(len(paper), "statement") + " of the paper tried here.", "verified"
}

// summary has a sentence on the claims, one on their proofs, and one on each proof that fails.
func summary(results []runfolder.Result) (sentences []string) {
	main, literal := apart(results)
	tally, changed := map[lemma.Verdict]int{}, 0
	for _, r := range main {
		if tally[r.Verdict]++; !r.IsZero() {
			changed++
		}
	}
	var parts, first []string
	for _, v := range []lemma.Verdict{lemma.Refuted, lemma.Verified, lemma.Supported, lemma.Vacuous, lemma.Inconclusive, lemma.Errored} {
		if tally[v] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", tally[v], v))
		}
	}
	if len(main) > 1 {
		first = append(first, fmt.Sprintf("Of %s: %s.", plural(len(main), "claim"), strings.Join(parts, ", ")))
	}
	if changed > 0 && len(main) > 1 {
		first = append(first, plural(changed, "claim")+" had a constant or a definition changed, or a hypothesis dropped.")
	}
	if len(literal) > 0 {
		refuted := len(slices.DeleteFunc(slices.Clone(literal), func(r runfolder.Result) bool { return r.Verdict != lemma.Refuted }))
		first = append(first, fmt.Sprintf("Of %s false as written (literal-…): %d refuted.", plural(len(literal), "sentence"), refuted))
	}
	totals := strings.TrimSpace(stepTotal(results) + " " + inferenceTotal(results))
	sentences = slices.Concat([]string{strings.Join(first, " "), totals}, breakSentences(results), gapSentences(results), doubtSentences(results))
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
}

func stepTotal(results []runfolder.Result) string {
	var held, skipped, cut, steps int
	for _, result := range results {
		r := &result.Result
		held, skipped, cut, steps = held+heldSteps(r), skipped+skippedSteps(r), cut+cutSteps(r), steps+len(r.Steps)
	}
	if steps == 0 {
		return ""
	}
	total := fmt.Sprintf("Of %s of the proofs, %d held", plural(steps, "step"), held)
	if cut > 0 {
		total += fmt.Sprintf(", and the run was stopped before %d had been tried in full", cut)
	}
	if skipped > 0 {
		total += fmt.Sprintf(", and the options left %d with no case", skipped)
	}
	return total + "."
}

func inferenceTotal(results []runfolder.Result) string {
	count := func(status inference.Status) (lines int) {
		for i := range results {
			lines += len(results[i].WithStatus(status))
		}
		return lines
	}
	follow, unknown := count(inference.Follows), count(inference.Unknown)
	decided := follow + unknown + count(inference.Gap)
	if decided == 0 {
		return ""
	}
	total := fmt.Sprintf("Of %s citing others, %d followed from them", plural(decided, "line"), follow)
	if unknown > 0 {
		total += fmt.Sprintf(", and Z3 left %d unknown", unknown)
	}
	return total + "."
}

// breakSentences name the proofs that have a refuted step.
func breakSentences(results []runfolder.Result) (sentences []string) {
	for _, result := range results {
		r := &result.Result
		switch text := Break(r); {
		case text == "":
		case r.Verdict == lemma.Refuted:
			sentences = append(sentences, fmt.Sprintf("The proof of %s %s.", Title(r), text))
		default:
			sentences = append(sentences, fmt.Sprintf("The claim %s may survive, but this proof of it does not: it no longer goes through, and %s.", Title(r), text))
		}
	}
	return sentences
}

// doubtSentences name the refuted lines that Z3 has derived all the same.
func doubtSentences(results []runfolder.Result) (sentences []string) {
	for i := range results {
		for _, line := range results[i].WithStatus(inference.Unknown) {
			if isDisputed(line) {
				sentences = append(sentences, fmt.Sprintf("%s: %s. What Z3 was given is saved in the run's folder as %s.",
					Title(&line.Result), line.Inference.Note, line.Inference.File))
			}
		}
	}
	return sentences
}

// gapSentences name the proofs that do not follow, and say why some lines were not put to Z3.
func gapSentences(results []runfolder.Result) (sentences []string) {
	var reasons []string
	unchecked := 0
	for i := range results {
		r := &results[i]
		for _, line := range r.WithStatus(inference.Unchecked) {
			if unchecked++; !slices.Contains(reasons, line.Inference.Note) {
				reasons = append(reasons, line.Inference.Note)
			}
		}
		switch gaps := r.WithStatus(inference.Gap); {
		case len(gaps) > 0:
			sentences = append(sentences, fmt.Sprintf("The proof of %s has a gap at %s.", Title(&r.Result), lineName(r, gaps[0])))
		case proofStatus(r) == inference.Gap, proofStatus(r) == inference.Broken && len(r.BrokenSteps()) == 0 && r.Verdict != lemma.Refuted:
			sentences = append(sentences, proofSentence(r))
		}
	}
	if unchecked > 0 {
		sentences = append(sentences, fmt.Sprintf("%s citing others went unchecked: %s.", plural(unchecked, "line"), strings.Join(reasons, "; ")))
	}
	return sentences
}
