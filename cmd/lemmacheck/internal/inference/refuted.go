package inference

// The engines and the solver check each other. A line that follows may well be false, but only
// on a function where something that it cites is false too.

import (
	"context"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// OnFunction is what the lines that a line cites come to on one function.
type OnFunction int

// The answers of [TryCited].
const (
	NotAllTried OnFunction = iota
	OneFails
	AllHold
)

const (
	faulty = "Z3 derives it, yet it fails on a function where all that it cites holds. That is a fault of lemmacheck or of Z3"
	unsure = "Z3 derives it, yet it is refuted, and nothing that it cites was found to fail. " +
		"One of those fails where it was not tried, or else that is a fault of lemmacheck or of Z3"
	undefined = "Z3 takes each of its values to be defined, but its check has ended in an error"
)

// IsDisputed reports whether it is unknown because the engines refute what the solver derives.
func (i *Inference) IsDisputed() bool { return i.Fault || i.Note == unsure }

// IsDerived reports whether the solver has answered that a line follows, be it only as a hint.
func (d Decided) IsDerived(line *claimfile.Line) bool { return d[line] != nil && d[line].derived }

// TryCited tries what a line cites in every case on f, as far as the work of a step goes.
func TryCited(ctx context.Context, line *claimfile.Line, f graph.Function) OnFunction {
	if len(line.Cites) == 0 {
		return AllHold
	}
	citing := line.Claim
	citing.Steps, citing.Rest = nil, nil
	for _, cited := range line.Cites {
		c := cited.Claim
		c.Steps, c.Rest = nil, nil // only its formula is cited
		citing.Steps = append(citing.Steps, c)
	}
	results, err := runner.CheckSteps(ctx, runner.Options{Engine: runner.Exhaustive, Functions: []graph.Function{f}}, citing)
	isOpen := func(r runner.Result) bool { return r.Exhaustive.MaxN == 0 || r.Exhaustive.Undecided > 0 }
	switch {
	case slices.ContainsFunc(results, func(r runner.Result) bool { return r.Verdict == lemma.Refuted }):
		return OneFails
	case err != nil, slices.ContainsFunc(results, isOpen):
		return NotAllTried
	}
	return AllHold
}

// Beside returns the inferences less each "follows" that the engines speak against. For a
// refuted line, cited has what [TryCited] says on the function of its counterexample.
func (d Decided) Beside(tried map[*claimfile.Line]Fact, cited map[*claimfile.Line]OnFunction) Decided {
	isRefuted := func(line *claimfile.Line) bool { return tried[line].Verdict == lemma.Refuted && !tried[line].InRest }
	checked := maps.Clone(d)
	for line, inference := range d {
		doubted := *inference
		doubted.Status = Unknown
		switch {
		case !inference.derived:
			continue
		case tried[line].Verdict == lemma.Errored:
			doubted.Note = undefined
		case !isRefuted(line), cited[line] == OneFails:
			continue
		case cited[line] == AllHold:
			doubted.Note, doubted.Fault = faulty, true
		case slices.ContainsFunc(Under(line.Cites...), isRefuted):
			continue
		default:
			doubted.Note = unsure
		}
		checked[line] = &doubted
	}
	return checked
}
