package report

import (
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/story"
	"github.com/lemmacheck/lemmacheck/internal/typeset"
)

// Columns writes rows as aligned text, each line starting with indent.
func Columns(w io.Writer, indent string, rows [][]string) {
	var b strings.Builder
	table := tabwriter.NewWriter(&b, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		for _, cell := range row {
			fmt.Fprint(table, typeset.Printable(cell), "\t")
		}
		fmt.Fprintln(table)
	}
	_ = table.Flush() // a strings.Builder cannot fail
	for line := range strings.Lines(b.String()) {
		fmt.Fprintln(w, strings.TrimRight(indent+line, " \n"))
	}
}

const fewProofs = 3

func (r *Report) isShard() bool { return r.Run != nil && r.Run.Arguments.Shards > 1 }

// Text writes the run for a terminal: one table, its notes, and each counterexample.
func (r *Report) Text(w io.Writer) error {
	refutations, err := r.runRefutations()
	if err != nil {
		return err
	}
	main, literal := apart(r.results())
	rows := resultRows(slices.Concat(main, literal))
	if len(literal) > 0 && len(main) > 0 {
		rows = slices.Insert(rows, 1+len(main), make([]string, len(rows[0])))
	}
	Columns(w, "", rows)
	for _, result := range r.results() {
		// Of many proofs, only those with a step that did not hold are listed.
		isOpen := someStepOpen(&result.Result) || len(unknownNotes(&result)) > 0
		if hasProof(&result) && !r.isShard() && (len(main) <= fewProofs || isOpen) {
			proofText(w, &result)
		}
	}
	if rows := partRows(r.results()); rows != nil {
		fmt.Fprintln(w)
		Columns(w, "", rows)
	}
	var remarks [][]string
	for _, result := range r.results() {
		if !result.OfPaper {
			remarks = append(remarks, []string{result.Name + ":", typeset.Plain(result.Statement)})
		}
		for _, note := range notes(&result.Result) {
			remarks = append(remarks, []string{result.Name + ":", note})
		}
		for _, step := range result.Steps {
			if (step.AsExpected() || step.Verdict == lemma.Skipped) && len(main) > fewProofs || r.isShard() {
				continue
			}
			for _, note := range stepNotes(&step.Result) {
				remarks = append(remarks, []string{step.Name + ":", note})
			}
		}
	}
	if len(remarks) > 0 {
		fmt.Fprintln(w)
		Columns(w, "", remarks)
	}
	for _, ref := range refutations {
		fmt.Fprintf(w, "\n%s\n", typeset.Printable(ref.Heading()))
		if ref.Formula != "" {
			Columns(w, "  ", [][]string{{stepFormula(&ref.Result.Result)}})
		}
		Columns(w, "  ", [][]string{{ref.Difference()}, {ref.Sides()}, {ref.Smallness()}})
		facts := factRows(ref.Facts())
		if ref.Replay != "" {
			facts = append(facts, []string{"replay", ref.Replay})
		}
		if ref.Regression != "" {
			test := filepath.Join(r.Dir, ref.Regression)
			if strings.Contains(ref.Regression, "/testdata/") {
				test += " (move it into your own package)"
			}
			facts = append(facts, []string{"test", test})
		}
		Columns(w, "  ", facts)
	}
	for i := range r.results() {
		for _, g := range gapsOf(&r.Run.Results[i]) {
			fmt.Fprintf(w, "\n%s\n", typeset.Printable(g.Heading))
			Columns(w, "  ", [][]string{{g.Formula}, {g.Sentence}})
			for _, row := range g.Values[1:] {
				Columns(w, "    ", [][]string{{row[0] + " = " + row[1]}})
			}
			Columns(w, "  ", [][]string{{"problem", filepath.Join(r.Dir, g.File)}})
		}
	}
	fmt.Fprintf(w, "\n%s\n", typeset.Printable(summary(r.results())))
	if text := approximate(r.results()); text != "" {
		fmt.Fprintln(w, typeset.Printable(text))
	}
	return nil
}

func proofText(w io.Writer, r *runfolder.Result) {
	fmt.Fprintf(w, "\n%s\n", typeset.Printable(proofHeading(&r.Result)))
	if len(r.Steps) > 0 {
		Columns(w, "  ", briefStepRows(r))
	}
	for _, sentence := range closingSentences(r) {
		Columns(w, "  ", [][]string{{sentence}})
	}
	Columns(w, "    ", factsOf(r))
	if text := unusedSentence(r); text != "" {
		Columns(w, "  ", [][]string{{text}})
	}
}

// Steps writes a replayed case step by step, with what was found this time.
func Steps(w io.Writer, s *story.Story, ce *lemma.Counterexample) {
	Columns(w, "  ", factRows(s.Facts(ce)))
	if tl := s.Timeline(400); tl != nil {
		fmt.Fprintln(w)
		Columns(w, "  ", timelineRows(tl))
		Columns(w, "  ", [][]string{{timelineKey}, {s.Ending()}})
	}
	if ce.Laws != nil {
		fmt.Fprintf(w, "\n  The two laws of %s:\n", typeset.Printable(ce.Laws.Of))
		Columns(w, "  ", lawRows(ce.Laws))
	}
}

// ExplorationText writes the answer to a question for a terminal.
func (r *Report) ExplorationText(w io.Writer, e *runfolder.Exploration) {
	fmt.Fprintln(w, typeset.Printable(e.Title))
	for _, t := range e.Tables {
		if len(t.Rows) == 0 {
			continue
		}
		fmt.Fprintf(w, "\n%s\n", typeset.Printable(kindWords(t)))
		Columns(w, "", cells(t))
	}
	fmt.Fprintln(w)
	for _, note := range e.Notes {
		fmt.Fprintln(w, typeset.Printable(note))
	}
	for _, refuted := range e.Refutations {
		replay := r.Catalogue.Command("replay", filepath.Join(r.Dir, refuted.Result.Case))
		Columns(w, "", [][]string{{Title(&refuted.Result.Result) + ":", replay}})
	}
}
