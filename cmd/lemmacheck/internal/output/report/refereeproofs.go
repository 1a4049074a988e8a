package report

// What the page for a review says of proofs, and of all that it cannot vouch for.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

func hasFalseLine(r *runfolder.Result) bool { return len(r.BrokenSteps()) > 0 }

func hasFailingProof(r *runfolder.Result) bool {
	return !isRefuted(r) && (hasFalseLine(r) || hasGap(r) || proofStatus(r) == inference.Broken)
}

func isDerived(r *runfolder.Result) bool {
	return proofStatus(r) == inference.Follows && cutFacts(r) == 0 && !isRefuted(r) && !hasFailingProof(r)
}

// proofs has those that fail first, as a list is cut at its end.
func (p *review) proofs() (entries []string) {
	for _, r := range p.where(func(r *runfolder.Result) bool { return hasFailingProof(r) || hasFalseLine(r) }) {
		entries = append(entries, "The proof of "+cite(r)+" "+p.fault(r))
	}
	entries = p.entries(entries)
	return slices.Concat(entries, p.lineCount(), p.derivations())
}

func (p *review) lineCount() []string {
	var lines, held, broken int
	for _, r := range p.Run.Results {
		lines, held, broken = lines+len(r.Steps), held+heldSteps(&r.Result), broken+len(r.BrokenSteps())
	}
	if held+broken == 0 {
		return nil
	}
	text := fmt.Sprintf("Of %s of the proofs, %d held when tested alone", plural(lines, "line"), held)
	if broken > 0 {
		text += fmt.Sprintf(", and %d failed", broken)
	}
	return []string{text + "."}
}

// fault says where a proof first fails.
func (p *review) fault(r *runfolder.Result) string {
	if broken := r.BrokenSteps(); len(broken) > 0 {
		line := &broken[0]
		return "has a false line: " + citeLine(line.Place, line.Name) + " " + p.failure(line)
	}
	if gaps := r.WithStatus(inference.Gap); len(gaps) > 0 {
		line := "its conclusion"
		if gaps[0] != r {
			line = citeLine(gaps[0].Place, gaps[0].Name)
		}
		return "has a gap: " + line + " does not follow from what it cites."
	}
	var lines []string
	for _, name := range r.Proof.At {
		lines = append(lines, p.citeByName(name))
	}
	if proofStatus(r) == inference.Gap {
		return "rests on a gap at " + p.list(distinct.Of(lines)) + "."
	}
	return "rests on what is false: " + p.list(distinct.Of(lines)) + "."
}

// derivations says from what each proof follows, unless all of that lies under another.
func (p *review) derivations() (entries []string) {
	derived := p.where(isDerived)
	if len(derived) == 0 {
		return nil
	}
	var tops []string
	for _, r := range derived {
		if !slices.ContainsFunc(derived, func(other *runfolder.Result) bool { return liesUnder(r, other) }) {
			tops = append(tops, p.derivation(r))
		}
	}
	all := "By the solver Z3, each of these follows for every n ≤ 2^62 from standard rules for sums and probabilities, and from lines that are only tested: " +
		p.names(derived) + "."
	return append([]string{all}, p.entries(tops)...)
}

func liesUnder(r, other *runfolder.Result) bool {
	isMissing := func(f inference.Fact) bool {
		return !slices.ContainsFunc(other.Proof.Facts, func(g inference.Fact) bool { return g.Name == f.Name })
	}
	return len(r.Proof.Facts) > 0 && len(r.Proof.Facts) < len(other.Proof.Facts) && !slices.ContainsFunc(r.Proof.Facts, isMissing)
}

func (p *review) derivation(r *runfolder.Result) string {
	if len(r.Proof.Facts) == 0 {
		return capital(cite(r)) + " needs no such line."
	}
	var sources []string
	for _, f := range r.Proof.Facts {
		owner, _, _ := strings.Cut(f.Name, "/")
		statement, _ := splitPlace(f.Place)
		sources = append(sources, cmp.Or(statement, quoted(owner)))
	}
	slices.Sort(sources)
	return fmt.Sprintf("%s rests on %s, of %s.", capital(cite(r)), plural(len(r.Proof.Facts), "such line"), p.list(together(distinct.Of(sources))))
}

// sentence is nothing if no claim passes the test.
func (p *review) sentence(format string, test func(*runfolder.Result) bool) []string {
	if found := p.where(test); len(found) > 0 {
		return []string{fmt.Sprintf(format, p.names(found))}
	}
	return nil
}

func (p *review) weaknesses() []string {
	held := func(test func(*runfolder.Result) bool) func(*runfolder.Result) bool {
		return func(r *runfolder.Result) bool { return hasNoCounterexample(r) && test(r) }
	}
	return slices.Concat(
		p.thinness(),
		p.sentence("“Every case” has further limits, such as a fixed set of algorithms, for %s.", held(func(r *runfolder.Result) bool {
			return r.Verdict == lemma.Verified && r.Scope != "" && !strings.Contains(r.Name, "/") // a step's scope is its wording
		})),
		p.sentence("Z3 derived only part of %s.", func(r *runfolder.Result) bool {
			return isDerived(r) && slices.ContainsFunc(r.Plan, func(stage runner.Stage) bool { return stage.Of != "" })
		}),
		p.sentence("Expected costs were estimated with no guarantee for %s.", held(func(r *runfolder.Result) bool { return r.Approximate })),
		p.sentence("The assumptions of a derived line may contradict each other in %s.", func(r *runfolder.Result) bool { return len(cautionNotes(r)) > 0 }),
	)
}

// thinness names the thin statements, counts the thin lines, and says which derivations assume any.
func (p *review) thinness() []string {
	var thin []string
	lines := 0
	for _, r := range p.Run.Results {
		lines += countSteps(&r.Result, func(step *runner.Result) bool { return hasHeld(step) && ThinAsFact(step) != "" })
	}
	if lines > 0 {
		thin = append(thin, plural(lines, "line")+" of the proofs")
	}
	thin = append(thin, p.sentence("some or all of %s", func(r *runfolder.Result) bool {
		return hasNoCounterexample(r) && (ThinAsFact(&r.Result) != "" || len(r.UndecidedBudgets) > 0)
	})...)
	var sentences []string
	if len(thin) > 0 {
		sentences = append(sentences, "Only few or small cases tested "+strings.Join(thin, ", and ")+".")
	}
	return append(sentences, p.sentence("Z3 assumed weakly tested lines for %s.", func(r *runfolder.Result) bool {
		return isDerived(r) && slices.ContainsFunc(r.Proof.Facts, func(f inference.Fact) bool { return f.Thin != "" })
	})...)
}

func (p *review) omissions() []string {
	verdict := func(verdicts ...lemma.Verdict) func(*runfolder.Result) bool {
		return func(r *runfolder.Result) bool { return slices.Contains(verdicts, r.Verdict) }
	}
	isOpen := func(r *runfolder.Result) bool {
		return hasProof(r) && !isRefuted(r) && !isDerived(r) && !hasFailingProof(r)
	}
	entries := slices.Concat(
		p.sentence("No case met the hypotheses of %s.", verdict(lemma.Vacuous, lemma.Skipped)),
		p.sentence("The tests gave no answer on %s.", verdict(lemma.Inconclusive)),
		p.sentence("The tests ended in an error on %s.", verdict(lemma.Errored)),
		p.sentence("Whether the conclusion follows from the lines of the proof, for %s.", isOpen),
		p.sentence("Some lines of the proof of %s.", func(r *runfolder.Result) bool { return heldSteps(&r.Result)+len(r.BrokenSteps()) < len(r.Steps) }),
	)
	if bare := p.where(func(r *runfolder.Result) bool { return !hasProof(r) && !isRefuted(r) }); len(bare) > fewClaims {
		entries = append(entries, fmt.Sprintf("The proofs of %d statements.", len(bare)))
	} else if len(bare) > 0 {
		entries = append(entries, "The proof of "+p.names(bare)+".")
	}
	return append(entries, "Whatever is not named here.")
}
