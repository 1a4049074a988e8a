// Package rundiff compares two saved runs, claim by claim and step by step.
package rundiff

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// Kind is what differs.
type Kind string

// The kinds. A definition is the formula of a claim, with its constants and hypotheses.
const (
	Gone       Kind = "gone"
	Added      Kind = "added"
	Verdict    Kind = "verdict"
	Inference  Kind = "inference"
	Proof      Kind = "proof"
	Definition Kind = "definition"
	Range      Kind = "range"
	Label      Kind = "label"
)

// Change is one difference in a claim or a step.
type Change struct {
	Claim string `json:"claim"`
	Place string `json:"place,omitempty"`
	Kind  Kind   `json:"kind"`
	Old   string `json:"old"`
	New   string `json:"new"`
	Worse bool   `json:"worse"`
}

// line is a claim or a step of a run.
type line struct {
	*runfolder.Result
	spec claimfile.Spec
	// of is the claim of a step that ran with it.
	of string
}

func linesOf(run *runfolder.Run) (lines []line) {
	for i := range run.Results {
		claim := line{Result: &run.Results[i], spec: run.Arguments.Claims[i]}
		lines = append(lines, claim)
		for k := range claim.Steps {
			step := line{Result: &claim.Steps[k], of: claim.Name}
			step.spec, _ = claim.spec.Step(step.Name, step.Change) // without a definition, only the results are compared
			lines = append(lines, step)
		}
	}
	return lines
}

func indexOf(lines []line, name string) int {
	return slices.IndexFunc(lines, func(l line) bool { return l.Name == name })
}

// find prefers a line that ran in the same way, as a step may also run alone.
func find(lines []line, like line) (l line, found bool) {
	i := slices.IndexFunc(lines, func(l line) bool { return l.Name == like.Name && l.of == like.of })
	if i < 0 {
		i = indexOf(lines, like.Name)
	}
	if i < 0 {
		return l, false
	}
	return lines[i], true
}

// Compare lists what got worse, and then the rest. Covered words the range of a result.
func Compare(before, after *runfolder.Run, covered func(*runner.Result) string) []Change {
	changes, was, is := []Change{}, linesOf(before), linesOf(after)
	for _, old := range was {
		if now, kept := find(is, old); kept {
			changes = append(changes, differences(old, now, covered)...)
		} else if old.of == "" || indexOf(is, old.of) >= 0 {
			changes = append(changes, Change{old.Name, old.Place, Gone, old.outcome(), "", true})
		}
	}
	for _, now := range is {
		if _, known := find(was, now); known {
			continue
		}
		if now.of == "" || indexOf(was, now.of) >= 0 || now.fails() {
			changes = append(changes, Change{now.Name, now.Place, Added, "", now.outcome(), false})
		}
	}
	worse := slices.DeleteFunc(slices.Clone(changes), func(c Change) bool { return !c.Worse })
	return append(worse, slices.DeleteFunc(changes, func(c Change) bool { return c.Worse })...)
}

// fails reports whether it is worth a row of its own, beside that of its new claim.
func (l line) fails() bool { return !l.AsExpected() || l.inference() == inference.Gap }

func (l line) outcome() string {
	if l.Inference == nil {
		return string(l.Verdict)
	}
	return string(l.Verdict) + ", " + string(l.Inference.Status)
}

func (l line) inference() inference.Status {
	if l.Inference == nil {
		return ""
	}
	return l.Inference.Status
}

func (l line) proof() inference.Status {
	if l.Proof == nil {
		return ""
	}
	return l.Proof.Status
}

func differences(old, now line, covered func(*runner.Result) string) (changes []Change) {
	add := func(kind Kind, was, is string, worse bool) {
		if was != is {
			changes = append(changes, Change{now.Name, now.Place, kind, was, is, worse})
		}
	}
	add(Verdict, string(old.Verdict), string(now.Verdict), isWorseVerdict(old, now))
	add(Inference, string(old.inference()), string(now.inference()), isWorseStatus(old.inference(), now.inference()))
	if was, is := old.proof(), now.proof(); was != old.inference() || is != now.inference() {
		add(Proof, string(was), string(is), isWorseStatus(was, is))
	}
	was, is := old.definition(now), now.definition(old)
	add(Definition, without(was, is), without(is, was), false)
	add(Label, old.Label, now.Label, false)
	add(Range, covered(&old.Result.Result), covered(&now.Result.Result), false)
	return changes
}

// strength orders the verdicts of a claim that should hold. The others say nothing.
var strength = map[lemma.Verdict]int{lemma.Verified: 2, lemma.Supported: 1}

func isWorseVerdict(old, now line) bool {
	expectsOtherwise := now.Expect == old.Expect && (now.Expect == lemma.Refuted || now.Expect == lemma.Vacuous)
	switch {
	case now.Verdict == lemma.Errored:
		return true
	case expectsOtherwise && (old.AsExpected() || now.AsExpected()):
		return old.AsExpected()
	}
	return now.Verdict == lemma.Refuted || strength[now.Verdict] < strength[old.Verdict]
}

// firmness orders the statuses of an inference or a proof. One that was not tried has 0.
var firmness = map[inference.Status]int{inference.Follows: 1, inference.Unknown: -1, inference.Gap: -2, inference.Broken: -2}

func isWorseStatus(was, is inference.Status) bool {
	isCut := was != "" && was != inference.NotLinked && (is == "" || is == inference.NotLinked)
	return isCut || firmness[is] < firmness[was]
}

// definition lists the parts of what was tried. Those of the catalogue are not saved, so the
// text counts only if the other line has one too.
func (l line) definition(other line) (parts []string) {
	if d := l.spec.Definition; d != nil && other.spec.Definition != nil {
		parts = append(parts, oneLine(cmp.Or(d.Formula, "builtin "+d.Builtin)))
		for _, name := range slices.Sorted(maps.Keys(d.Constants)) {
			parts = append(parts, name+" = "+d.Constants[name])
		}
		for _, name := range slices.Sorted(maps.Keys(d.Hypotheses)) {
			parts = append(parts, name+": "+oneLine(d.Hypotheses[name]))
		}
		for _, used := range l.Definitions {
			parts = append(parts, used.String())
		}
		if d.Expect != "" {
			parts = append(parts, "expect "+string(d.Expect))
		}
		if d.By != nil {
			parts = append(parts, "by ["+strings.Join(d.By, ", ")+"]")
		}
		if d.Induction != "" {
			parts = append(parts, "induction on "+d.Induction)
		}
	}
	if !l.IsZero() {
		parts = append(parts, l.Words())
	}
	return parts
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// without joins the parts that the others lack.
func without(parts, others []string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(p string) bool { return slices.Contains(others, p) }), "; ")
}

// CountWorse returns how many of the changes are for the worse.
func CountWorse(changes []Change) (count int) {
	for _, c := range changes {
		if c.Worse {
			count++
		}
	}
	return count
}
