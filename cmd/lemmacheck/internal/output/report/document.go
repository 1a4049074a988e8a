package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/drawing"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// document is a format made of headings, paragraphs and tables. Its methods take
// plain text, and escape it.
type document interface {
	heading(level int, text string)
	paragraph(text string)
	statement(label, source string)
	table(rows [][]string)
	facts(list []story.Fact)
	command(line string)
	figure(fig drawing.Figure)
}

const figureKey = "Roots have a thick ring and their name r_j, and protected vertices are shaded. The competitor's edges are blue and " +
	"carry the time of the query. The offending edge is red and dashed."

// write gives Markdown and LaTeX the same content.
func (r *Report) write(d document) error {
	refutations, err := r.refutations()
	if err != nil {
		return err
	}
	d.heading(1, "lemmacheck report")
	d.paragraph("On the paper " + citation + ".")
	if r.Run != nil {
		headline, _ := r.headline()
		d.paragraph(strings.Join(slices.Concat([]string{headline}, summary(r.results()), []string{approximate(r.results())}), " "))
	}
	main, literal := apart(r.results())
	if len(main) > 0 {
		d.table(resultRows(main))
	}
	if len(literal) > 0 {
		d.heading(2, "Literal readings")
		d.table(resultRows(literal))
	}
	for i, line := range definitionLines(r.definitions()) {
		if i == 0 {
			d.heading(2, "Definitions")
		}
		d.paragraph(line)
	}
	for _, ref := range refutations {
		writeRefutation(d, ref)
	}
	if rows := partRows(r.results()); rows != nil {
		d.heading(2, "Parts and margins")
		d.table(rows)
	}
	for _, result := range r.results() {
		if !result.OfPaper && result.Counterexample == nil {
			d.statement(result.Name, result.Statement)
		}
		for _, note := range notes(&result.Result) {
			d.paragraph("Note on " + result.Name + ": " + strings.TrimSuffix(note, ".") + ".")
		}
	}
	formulas := r.displays()
	for _, result := range r.results() {
		if hasProof(&result) {
			writeProof(d, &result, formulas)
		}
	}
	for _, e := range r.Explorations {
		writeExploration(d, e)
	}
	if r.Run != nil {
		d.heading(2, "How to repeat this run")
		facts := r.provenance()
		d.command(facts[0].Text)
		d.facts(facts[1:])
	}
	return nil
}

func writeProof(d document, result *runfolder.Result, formulas displayed) {
	r := &result.Result
	d.heading(2, proofHeading(r))
	d.statement(cmp.Or(r.Place, "Claim"), r.Statement)
	if text := Break(r); text != "" {
		d.paragraph("This proof does not go through: it " + text + ".")
	}
	if len(r.Steps) > 0 {
		d.table(stepRows(result, formulas))
	}
	for _, step := range r.Steps {
		for _, note := range stepNotes(&step) {
			d.paragraph("Note on " + step.Name + ": " + note + ".")
		}
	}
	for _, sentence := range closingSentences(result) {
		d.paragraph(sentence)
	}
	if rows := factsOf(result); rows != nil {
		d.table(rows)
	}
	for _, sentence := range afterFacts(result) {
		d.paragraph(sentence)
	}
	for _, g := range gapsOf(result) {
		d.heading(2, g.Heading)
		d.paragraph(g.Formula)
		d.paragraph(g.Sentence)
		d.table(g.Values)
	}
}

func writeExploration(d document, e *runfolder.Exploration) {
	d.heading(2, e.Title)
	for _, t := range e.Tables {
		d.paragraph(kindWords(t) + ".")
		d.table(cells(t))
	}
	for _, note := range e.Notes {
		d.paragraph(note)
	}
	d.command(typeset.Shell(e.Command...))
}

func writeRefutation(d document, ref *refutation) {
	d.heading(2, ref.Heading())
	d.statement(cmp.Or(ref.Place, "Claim"), ref.Statement)
	d.paragraph(ref.Difference())
	d.paragraph(ref.Sides() + " " + ref.Smallness())
	d.facts(ref.Facts())
	d.figure(drawing.Counterexample(ref.Story))
	if tl := ref.Story.Timeline(48); tl != nil {
		d.table(tl.Text())
		d.paragraph(timelineKey(ref.Story) + " " + ref.Story.Ending())
	}
	if laws := ref.Counterexample.Laws; laws != nil {
		d.paragraph("The two laws of " + laws.Of + ":")
		d.table(lawRows(laws))
	}
	if ref.Replay != "" {
		d.command(ref.Replay)
	}
}
