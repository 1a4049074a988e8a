package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// Whether the lines of a proof follow, in words.

func proofStatus(r *runfolder.Result) inference.Status {
	if r.Proof == nil {
		return ""
	}
	return r.Proof.Status
}

const cutShort = ", cut short"

// cutFacts counts the facts under a proof that were not tried in full.
func cutFacts(r *runfolder.Result) (cut int) {
	if r.Proof == nil {
		return 0
	}
	for _, f := range r.Proof.Facts {
		if f.CutShort {
			cut++
		}
	}
	return cut
}

// hasGap reports whether a line of its own proof, or of one that it cites, does not follow.
func hasGap(r *runfolder.Result) bool {
	return len(r.WithStatus(inference.Gap)) > 0 || proofStatus(r) == inference.Gap
}

// rowVerdict is the verdict of a claim, which also says if its proof does not follow.
func rowVerdict(r *runfolder.Result) string {
	text := verdict(&r.Result)
	if (hasGap(r) || proofStatus(r) == inference.Broken) && text == string(r.Verdict) && r.Verdict != lemma.Refuted {
		return text + notByItsProof
	}
	return text
}

// proofCell counts the steps that held, and says whether the proof follows.
func proofCell(r *runfolder.Result) string {
	var state string
	switch gaps, unknown := r.WithStatus(inference.Gap), r.WithStatus(inference.Unknown); {
	case len(gaps) > 0:
		state = "gap at " + lineName(r, gaps[0])
	case len(unknown) > 0:
		state = "unknown at " + lineName(r, unknown[0])
	case proofStatus(r) == inference.Gap:
		state = "gap at " + r.Proof.At[0]
	case cutFacts(r) > 0:
		state = "its facts were cut short"
	case proofStatus(r) == inference.Follows:
		state = string(inference.Follows)
	default:
		return stepCount(&r.Result)
	}
	return strings.TrimPrefix(stepCount(&r.Result)+"; ", "-; ") + state
}

// proofState says in a few words what has become of a proof.
func proofState(r *runfolder.Result) string {
	gaps, broken := r.WithStatus(inference.Gap), r.BrokenSteps()
	switch status := proofStatus(r); {
	case !hasProof(r):
		return ""
	case slices.ContainsFunc(r.WithStatus(inference.Unknown), isDisputed):
		return "Z3 and the search disagree"
	case len(broken) > 0:
		return "proof breaks at " + stepName(&r.Result, &broken[0])
	case len(gaps) > 0:
		return "proof has a gap at " + lineName(r, gaps[0])
	case status == inference.Gap:
		return "proof has a gap at " + r.Proof.At[0]
	case status == inference.Broken:
		return "proof rests on a refuted line"
	case cutFacts(r) > 0:
		return "proof cut short: " + plural(cutFacts(r), "fact") + " not tried in full"
	case status == inference.Follows:
		return "proof follows"
	case cutSteps(&r.Result) > 0:
		return "proof cut short: " + plural(cutSteps(&r.Result), "step") + " not tried in full"
	case status == inference.Unknown:
		return "unknown if the proof follows"
	case len(r.Steps) == 0:
		return "proof not checked"
	case heldSteps(&r.Result) < len(r.Steps):
		return fmt.Sprintf("%d of %s held", heldSteps(&r.Result), plural(len(r.Steps), "step"))
	case len(r.Steps) == 1:
		return "its step holds"
	}
	return fmt.Sprintf("all %d steps hold", len(r.Steps))
}

func isDisputed(line *runfolder.Result) bool { return line.Inference.IsDisputed() }

func lineName(claim, line *runfolder.Result) string {
	if line == claim {
		return "its conclusion"
	}
	return stepName(&claim.Result, &line.Result)
}

// citing says what a line is to follow from.
func citing(i *inference.Inference) string {
	return cmp.Or(strings.Join(i.By, ", "), fromNothing) + byInduction(i)
}

const fromNothing = "its hypotheses and the laws"

func byInduction(i *inference.Inference) string {
	switch {
	case i.Induction == "":
		return ""
	case i.IsOnQueries():
		return ", by induction on the queries"
	}
	return ", by induction on " + i.Induction
}

// partWords says which part of an induction has a gap or is unknown. It is empty for any other line.
func partWords(i *inference.Inference) string {
	switch {
	case i.Part == "":
		return ""
	case i.Part == inference.Base && i.IsOnQueries():
		return "the base, after the first query"
	case i.Part == inference.Base:
		return "the base, at the first value of " + i.Induction
	case i.IsOnQueries():
		return "the step, from one query to the next"
	}
	return fmt.Sprintf("the step, from %s to %[1]s + 1", i.Induction)
}

// linkCell says whether a line follows, and from what.
func linkCell(r *runfolder.Result) string {
	switch i := r.Inference; {
	case i == nil:
		return "fact"
	case i.Status == inference.Follows:
		return "follows from " + citing(i)
	case i.Status == inference.Gap:
		return "does not follow from " + citing(i)
	case i.Status == inference.Unknown:
		return "may or may not follow from " + citing(i)
	default:
		return "is meant to follow from " + citing(i) + ", which was not checked"
	}
}

// gap is a line that does not follow, ready to be shown.
type gap struct {
	Heading, Formula, Sentence string
	// Values has a row of heads first.
	Values [][]string
	File   string
}

func gapsOf(claim *runfolder.Result) (gaps []gap) {
	for _, line := range claim.WithStatus(inference.Gap) {
		i := line.Inference
		g := gap{Heading: "Gap at " + Title(&line.Result), Formula: stepFormula(&line.Result), File: i.File, Values: [][]string{{"Term", "Value"}}}
		if line.Place != "" {
			g.Heading += ", " + line.Place
		}
		g.Sentence = "It does not follow from " + citing(i) + "."
		if i.Part != "" {
			g.Sentence += " The gap is in " + partWords(i) + "."
		}
		g.Sentence += " Under these values, which need not come from a real function, what it may assume holds and it fails."
		if i.Note != "" {
			g.Sentence += " But " + i.Note + "."
		}
		shorterFirst := func(a, b string) int {
			return cmp.Or(cmp.Compare(utf8.RuneCountInString(a), utf8.RuneCountInString(b)), cmp.Compare(a, b))
		}
		for _, term := range slices.SortedFunc(maps.Keys(i.Values), shorterFirst) {
			g.Values = append(g.Values, []string{term, i.Values[term]})
		}
		gaps = append(gaps, g)
	}
	return gaps
}

// unknownNotes has a name and a reason for each line that the solver left undecided.
func unknownNotes(claim *runfolder.Result) (rows [][]string) {
	for _, line := range claim.WithStatus(inference.Unknown) {
		note := "it is unknown whether this follows: " + line.Inference.Note
		if part := partWords(line.Inference); part != "" {
			note += " (in " + part + ")"
		}
		rows = append(rows, []string{line.Name + ":", note})
	}
	return rows
}

// cautionNotes are those on lines that follow.
func cautionNotes(claim *runfolder.Result) (rows [][]string) {
	for _, line := range claim.WithStatus(inference.Follows) {
		if line.Inference.Note != "" {
			rows = append(rows, []string{line.Name + ":", "it follows, but " + line.Inference.Note})
		}
	}
	return rows
}

// nameInPaper cites a statement with a proof as the paper does. Steps share their places.
func nameInPaper(r *runfolder.Result) string {
	if r.OfPaper && r.IsZero() && len(r.Steps) > 0 {
		return r.Place
	}
	return Title(&r.Result)
}

// proofSentence says what has become of a proof as a whole.
func proofSentence(r *runfolder.Result) string {
	p, name := r.Proof, nameInPaper(r)
	if p == nil {
		return ""
	}
	at := strings.Join(p.At, ", ")
	switch {
	case p.Status == inference.NotLinked:
		return "The lines of this proof are tested, but not whether " + name + " follows from them."
	case p.Status == inference.Follows && len(p.Facts) == 0:
		return name + " follows, for every n up to 2^62, from its hypotheses and the laws alone."
	case p.Status == inference.Follows:
		return name + " follows, for every n up to 2^62, from these facts, each checked on the range beside it."
	case p.Status == inference.Gap && slices.Equal(p.At, []string{r.Name}):
		return ""
	case p.Status == inference.Gap:
		return "The proof of " + name + " has a gap at " + at + "."
	case p.Status == inference.Broken:
		return brokenSentence(r)
	case r.Inference.Status == inference.Unchecked:
		return ""
	case cutFacts(r) > 0:
		return name + " does not count as following, since the run was stopped before each fact under it was tried in full."
	}
	return "It is open whether " + name + " follows, for want of an answer on " + at + "."
}

// brokenSentence names the refuted lines under a claim, which does not rest on itself.
func brokenSentence(r *runfolder.Result) string {
	under := slices.DeleteFunc(slices.Clone(r.Proof.At), func(name string) bool { return name == r.Name })
	if len(under) == 0 {
		return nameInPaper(r) + " is refuted, though no counterexample was found to a line that its proof rests on."
	}
	for _, f := range r.Proof.Facts {
		if i := slices.Index(under, f.Name); i >= 0 && f.Place != "" {
			under[i] += " (" + f.Place + ")"
		}
	}
	return "The proof of " + nameInPaper(r) + " rests on what is refuted: " + strings.Join(under, ", ") + "."
}

// factsOf returns a table of the facts of a proof whose inferences were decided.
func factsOf(r *runfolder.Result) (rows [][]string) {
	if r.Proof == nil || len(r.Proof.Facts) == 0 || r.Inference.Status == inference.Unchecked || hasGap(r) {
		return nil
	}
	rows = [][]string{{"Fact", "In the paper", "Verdict", "Range"}}
	for _, f := range r.Proof.Facts {
		verdict := cmp.Or(string(f.Verdict), "not tried")
		if f.CutShort {
			verdict += cutShort
		}
		rows = append(rows, []string{f.Name, cmp.Or(f.Place, "-"), verdict, cmp.Or(f.Range, "-")})
	}
	return rows
}

// afterFacts are the sentences below the table of [factsOf].
func afterFacts(r *runfolder.Result) []string {
	return slices.DeleteFunc([]string{thinSentence(r), unusedSentence(r)}, func(sentence string) bool { return sentence == "" })
}

// thinSentence names the weakest of the facts in [factsOf].
func thinSentence(r *runfolder.Result) string {
	if factsOf(r) == nil {
		return ""
	}
	var thin []string
	for _, f := range r.Proof.Facts {
		if f.Thin != "" {
			thin = append(thin, f.Name+" ("+f.Thin+")")
		}
	}
	if len(thin) == 0 {
		return ""
	}
	return fmt.Sprintf("The sampling was thin for %d of these %s: %s.", len(thin), plural(len(r.Proof.Facts), "fact"), strings.Join(thin, "; "))
}

func unusedSentence(r *runfolder.Result) string {
	if r.Proof == nil || len(r.Proof.Unused) == 0 {
		return ""
	}
	return "It does not use these steps, which are tested all the same: " + strings.Join(r.Proof.Unused, ", ") + "."
}

// solverVersion is that of the program which decided the inferences, if one did.
func solverVersion(results []runfolder.Result) (version string) {
	for _, r := range results {
		if r.Inference != nil {
			version = cmp.Or(version, r.Inference.Solver)
		}
		version = cmp.Or(version, solverVersion(r.Steps))
	}
	return version
}
