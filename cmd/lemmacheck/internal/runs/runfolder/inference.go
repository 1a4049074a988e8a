package runfolder

import (
	"regexp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
)

var notInFileName = regexp.MustCompile(`[^a-zA-Z0-9]+`)

const maxStemLength = 60

// SaveProblem writes what the solver was given for a claim or step, and returns the file's name.
func (f *Folder) SaveProblem(name, problem string) (string, error) {
	stem := notInFileName.ReplaceAllString(name, "_")
	stem = stem[:min(len(stem), maxStemLength)]
	return f.add("inferences/"+stem+"_"+digest([]byte(problem)), ".smt2", []byte(problem))
}

// WithStatus returns those of its steps, and then the claim itself, whose inference has that status.
func (r *Result) WithStatus(status inference.Status) (lines []*Result) {
	for i := range r.Steps {
		lines = append(lines, r.Steps[i].WithStatus(status)...)
	}
	if r.Inference != nil && r.Inference.Status == status {
		lines = append(lines, r)
	}
	return lines
}

// Faults returns those lines on which the solver and the engines contradict each other.
func (r *Result) Faults() []*Result {
	return slices.DeleteFunc(r.WithStatus(inference.Unknown), func(line *Result) bool { return !line.Inference.Fault })
}

// Counts reports whether an inference with that status, or a whole proof, keeps the run from
// passing. The proof of a changed or a false claim need not follow.
func (r *Result) Counts(status inference.Status) bool {
	counts := func(line *Result) bool { return !line.Inference.Changed && line.Expect != lemma.Refuted }
	return r.Expect != lemma.Refuted && slices.ContainsFunc(r.WithStatus(status), counts)
}

// FailsToFollow reports whether the run must fail for a gap in the claim's proof, or for a
// gap or a false fact in what it cites.
func (r *Result) FailsToFollow() bool {
	p := r.Proof
	citesFault := p != nil && (p.Status == inference.Gap || p.Status == inference.Broken) && !p.Changed && r.Expect != lemma.Refuted
	return citesFault || r.Counts(inference.Gap)
}
