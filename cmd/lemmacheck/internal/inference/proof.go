package inference

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// The statuses that only a whole proof has.
const (
	// Broken is for a proof that follows from a line that is refuted.
	Broken    Status = "broken"
	NotLinked Status = "not-linked"
)

// Proof says whether a claim follows from its facts, through every inference under it.
type Proof struct {
	Status Status `json:"status"`
	// At names the lines that keep it from following.
	At    []string `json:"at,omitempty"`
	Facts []Fact   `json:"facts,omitempty"`
	// Unused are the steps of the claim that it does not rest on.
	Unused []string `json:"unused,omitempty"`
	// Changed is set if --set, --drop or a definition of the core has reached a line under it.
	Changed bool `json:"changed,omitempty"`
}

// Fact is what the engines say of a line. Its verdict is empty if they have not tried it.
type Fact struct {
	Name    string        `json:"claim"`
	Place   string        `json:"place,omitempty"`
	Verdict lemma.Verdict `json:"verdict,omitempty"`
	Range   string        `json:"range,omitempty"`
	// Thin says why its generated cases are weak evidence, if they are.
	Thin string `json:"thin,omitempty"`
	// CutShort is set if the run was stopped before the engines were through with it.
	CutShort bool `json:"cut_short,omitempty"`
	// InRest is set if what is refuted is not its formula, but what it asserts beside that.
	InRest bool `json:"-"`
}

// Decided has the inference of each line.
type Decided map[*claimfile.Line]*Inference

// Under returns a line and all that it rests on, each after what it cites.
func Under(lines ...*claimfile.Line) (all []*claimfile.Line) {
	seen := map[*claimfile.Line]bool{}
	var visit func(line *claimfile.Line)
	visit = func(line *claimfile.Line) {
		if seen[line] {
			return
		}
		seen[line] = true
		for _, cited := range line.Cites {
			visit(cited)
		}
		all = append(all, line)
	}
	for _, line := range lines {
		visit(line)
	}
	return all
}

// Leave returns the inferences among the lines as unchecked, for the given reason.
func Leave(lines []*claimfile.Line, why string) Decided {
	decided := Decided{}
	for _, line := range lines {
		if line.IsInference() {
			decided[line] = undecided(line)
			decided[line].Note = why
		}
	}
	return decided
}

// DecideAll decides the inferences among the lines, so many at a time.
func (s *Solver) DecideAll(ctx context.Context, lines []*claimfile.Line, workers int) Decided {
	decided, turns := Leave(lines, stopped), make(chan struct{}, workers)
	var running sync.WaitGroup
	for _, line := range lines {
		if !line.IsInference() || ctx.Err() != nil {
			continue
		}
		turns <- struct{}{}
		running.Go(func() {
			*decided[line] = *s.Decide(ctx, line)
			<-turns
		})
	}
	running.Wait()
	return decided
}

// AllFollow reports whether each inference under a line does.
func (d Decided) AllFollow(line *claimfile.Line) bool {
	return !slices.ContainsFunc(Under(line), func(l *claimfile.Line) bool { return l.IsInference() && d[l].Status != Follows })
}

// Proof sums up the proof of a claim. It is nil if the claim has neither steps nor a by.
func (d Decided) Proof(claim *claimfile.Line, tried map[*claimfile.Line]Fact) *Proof {
	switch {
	case claim.IsInference():
	case len(claim.Claim.Steps) > 0:
		return &Proof{Status: NotLinked}
	default:
		return nil
	}
	p, under, at := &Proof{Status: Follows}, Under(claim), map[Status][]string{}
	for _, line := range under {
		fact := tried[line]
		fact.Name, fact.Place = line.Claim.Name, line.Claim.Place
		if !line.IsInference() {
			p.Facts = append(p.Facts, fact)
		}
		status := d.statusOf(line, fact)
		at[status] = append(at[status], fact.Name)
		p.Changed = p.Changed || line.IsChanged()
	}
	for _, worst := range []Status{Unchecked, Unknown, Broken, Gap} {
		if len(at[worst]) > 0 {
			p.Status, p.At = worst, at[worst]
		}
	}
	for _, step := range claim.Steps {
		if !slices.Contains(under, step) {
			p.Unused = append(p.Unused, strings.TrimPrefix(step.Claim.Name, claim.Claim.Name+"/"))
		}
	}
	return p
}

// statusOf is what one line makes of a proof that rests on it.
func (d Decided) statusOf(line *claimfile.Line, fact Fact) Status {
	switch verdict := fact.Verdict; {
	case line.IsInference() && d[line].Status == Gap:
		return Gap
	case verdict == lemma.Refuted:
		return Broken
	case line.IsInference() && verdict != lemma.Errored:
		return d[line].Status
	case fact.CutShort:
		return Unknown
	case verdict == lemma.Verified, verdict == lemma.Supported:
		return Follows
	case verdict == "":
		return Unchecked
	}
	return Unknown
}
