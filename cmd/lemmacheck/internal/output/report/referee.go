package report

// One page for a review. Its reader has the paper and nothing else, so it names statements by
// their places, and has none of the words of the glossary.

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

// A page at 11 points holds about this much. Empty lines count.
const pageLetters, pageLines = 3000, 44

// review is the page while it is written.
type review struct {
	*Report
	markdown
	// longest is the most entries that a list shows before it counts the rest.
	longest  int
	formulas displayed
}

// refereePage shortens its lists until they fit. A list that is cut says by how much.
func (r *Report) refereePage() ([]byte, error) {
	if r.Run == nil {
		return nil, errors.New("a summary is of a run of check, and this folder has only explorations")
	}
	const longestList = 32
	formulas := r.displays()
	for longest := longestList; ; longest-- {
		p := &review{Report: r, longest: longest, formulas: formulas}
		text := p.write()
		if longest == 1 || utf8.RuneCount(text) <= pageLetters && strings.Count(string(text), "\n") <= pageLines {
			return text, nil
		}
	}
}

func (p *review) write() []byte {
	p.heading(3, "Computer check of “"+paperTitle+"”")
	p.paragraph(strings.Join(p.outcome(), " "))
	p.section("Counterexamples", p.counterexamples())
	p.section("Tested at least this far", p.ranges())
	p.runIn("Proofs", p.proofs())
	p.runIn("Notation", p.notation())
	p.runIn("Weaker evidence", p.weaknesses())
	p.runIn("Not checked", p.omissions())
	p.section("False only if read word for word", p.literalReadings())
	p.repeating()
	return p.text()
}

func (p *review) section(title string, entries []string) {
	if len(entries) == 0 {
		return
	}
	fmt.Fprintf(p, "**%s**\n\n", title)
	for _, entry := range entries {
		fmt.Fprintf(p, "- %s\n", typeset.Markdown(entry))
	}
	p.WriteString("\n")
}

// runIn is a section of one paragraph.
func (p *review) runIn(title string, sentences []string) {
	if len(sentences) > 0 {
		fmt.Fprintf(p, "**%s.** ", title)
		p.paragraph(strings.Join(sentences, " "))
	}
}

// where returns the claims that pass a test, but for the literal readings.
func (p *review) where(test func(*runfolder.Result) bool) (found []*runfolder.Result) {
	for i := range p.Run.Results {
		if r := &p.Run.Results[i]; !isLiteral(*r) && test(r) {
			found = append(found, r)
		}
	}
	return found
}

func hasNoCounterexample(r *runfolder.Result) bool {
	return r.Verdict == lemma.Verified || r.Verdict == lemma.Supported
}

func isRefuted(r *runfolder.Result) bool { return r.Verdict == lemma.Refuted }

// outcome says first what a reader would least want to miss.
func (p *review) outcome() (sentences []string) {
	if p.onOwnCore() {
		sentences = append(sentences, "This run tested the code of "+brief(p.Catalogue.ProgramName())+" in place of the paper's algorithm or definitions.")
	}
	if refuted := p.where(isRefuted); len(refuted) > 0 {
		sentences = append(sentences, "A counterexample was found to "+p.names(refuted)+".")
	}
	if held := p.where(hasNoCounterexample); len(held) > 0 {
		sentences = append(sentences, "The tests found no counterexample to "+plural(len(held), "statement")+".")
	} else if len(p.where(isRefuted)) == 0 && len(p.refutedLiterally()) == 0 {
		sentences = append(sentences, "No statement got an answer.")
	}
	if literal := len(p.refutedLiterally()); literal > 0 {
		sentences = append(sentences, "A literal reading fails for "+plural(literal, "sentence")+".")
	}
	if failing := p.where(hasFailingProof); len(failing) > 0 {
		sentences = append(sentences, "The proof does not go through for "+p.names(failing)+".")
	}
	if !p.Run.Complete() {
		sentences = append(sentences, "The run was stopped before it had done all that was asked.")
	}
	if a := p.Run.Arguments; a.Shards > 1 {
		sentences = append(sentences, fmt.Sprintf("This is only one of %d parts of a run.", a.Shards))
	}
	if p.Run.Arguments.Function != nil {
		sentences = append(sentences, "Only functions that were given to it were tried.")
	}
	sentences = append(sentences, "A test is no proof beyond its range.")
	if changes := p.changes(); len(changes) > 0 {
		sentences = append(sentences, "“As changed” means with "+p.list(changes)+".")
	}
	return sentences
}

// changes has each once, by what it means where that is known.
func (p *review) changes() (changes []string) {
	for i := range p.Run.Results {
		r := &p.Run.Results[i]
		for _, name := range slices.Sorted(maps.Keys(r.Set)) {
			changes = append(changes, fmt.Sprintf("%s = %s in place of %s%s", brief(name), brief(r.Set[name]), r.Defined[name], meaningOf(&r.Result, name)))
		}
		for _, name := range r.Drop {
			changes = append(changes, "no hypothesis "+quoted(cmp.Or(typeset.Plain(r.Meanings[name]), name)))
		}
		for _, d := range r.Define {
			if papers, isOfCore := term.InThePaper(d); isOfCore {
				changes = append(changes, brief(d.String())+" in place of "+papers)
			}
		}
	}
	return distinct.Of(changes)
}

func meaningOf(r *runner.Result, name string) string {
	if r.Meanings[name] == "" {
		return ""
	}
	return " (" + brief(typeset.Plain(r.Meanings[name])) + ")"
}

func (p *review) counterexamples() (entries []string) {
	for _, r := range p.where(isRefuted) {
		entries = append(entries, capital(cite(r))+" "+p.failure(&r.Result))
	}
	return p.entries(entries)
}

// failure is a counterexample in a line. A function is given if it is short.
func (p *review) failure(r *runner.Result) string {
	const longestTable = 16
	ce := r.Counterexample
	text := "fails" + at(r.Over, ce.N, ce.T, ce.Bound)
	if r.Over == "" && len(ce.F) > 0 && len(ce.F) <= longestTable {
		text += fmt.Sprintf(", with f(0), f(1), … = %s", strings.ReplaceAll(strings.Trim(fmt.Sprint(ce.F), "[]"), " ", ", "))
	}
	return text + ": it needs " + needed(ce) + "."
}

func needed(ce *lemma.Counterexample) string {
	if ce.Compares() {
		return fmt.Sprintf("%s %s %s, and these are %s and %s", brief(ce.Left.Name), ce.Relation, brief(ce.Right.Name), ce.Left.Brief(), ce.Right.Brief())
	}
	return "that " + brief(ce.Why)
}

func (p *review) refutedLiterally() []runfolder.Result {
	_, literal := apart(p.Run.Results)
	return slices.DeleteFunc(literal, func(r runfolder.Result) bool { return !isRefuted(&r) })
}

func (p *review) literalReadings() (entries []string) {
	for _, r := range p.refutedLiterally() {
		sentence, _, _ := strings.Cut(typeset.Plain(r.Statement), ". ")
		place, ce := brief(cmp.Or(r.Place, r.Name)), r.Counterexample
		if isChanged(&r) {
			place += asChanged
		}
		entries = append(entries, fmt.Sprintf("%s,%s: %s.", place, at(r.Over, ce.N, ce.T, ce.Bound), brief(strings.TrimSuffix(sentence, "."))))
	}
	return p.entries(entries)
}

// repeating leaves out a command that would fill the page.
func (p *review) repeating() {
	const longestCommand = 600
	tools := "lemmacheck " + brief(p.Run.Version)
	if solver := solverVersion(p.results()); solver != "" {
		tools += " and " + brief(solver)
	}
	command := typeset.Shell(p.Run.Arguments.Command...)
	if len(command) > longestCommand {
		p.paragraph("Made with " + tools + ". The command is too long for this page, and is in the file run.json.")
		return
	}
	p.paragraph("To repeat this, with " + tools + ":")
	p.command(command)
}
