package report

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// fewClaims is the most that are taken to have been asked for one by one.
const fewClaims = 4

// pipeWidth is that of a run's text where no terminal sets one.
const pipeWidth = 100

var colours = map[string]screen.Colour{
	"verified": screen.Green, "supported": screen.Cyan, "refuted": screen.Red, "expected": screen.Magenta, "unanswered": screen.Yellow,
}

// terminal is a run that is being written as text.
type terminal struct {
	*Report
	screen.Screen
	verbose bool
	// commands is the screen for what may be copied. It wraps only on a real terminal.
	commands screen.Screen
}

func (r *Report) isShard() bool { return r.Run != nil && r.Run.Arguments.Shards > 1 }

func (r *Report) hasFewClaims() bool { return len(r.results()) <= fewClaims }

// Text writes a line for each claim, then all that went otherwise than expected, and last the
// outcome. Verbose adds the plan and the evidence for each claim.
func (r *Report) Text(s screen.Screen, verbose bool) error {
	refutations, err := r.runRefutations()
	if err != nil {
		return err
	}
	var said strings.Builder
	s.Writer = io.MultiWriter(s.Writer, &said)
	t := terminal{r, s, verbose, s}
	t.Width = cmp.Or(t.Width, pipeWidth)
	t.overview()
	if list := r.definitions(); len(list) > 0 {
		t.Heading("Definitions")
		Definitions(t.Screen, "  ", list)
	}
	for i := range r.results() {
		t.details(i)
	}
	for _, ref := range refutations {
		if t.shows(ref) {
			t.counterexample(ref)
		}
	}
	for i := range r.results() {
		t.gaps(i)
	}
	t.outcome()
	if words := wordsIn(said.String()); words != nil {
		fmt.Fprintln(t)
		t.Table("", words)
	}
	return nil
}

func (t terminal) overview() {
	main, literal := apart(t.results())
	rows := [][]screen.Cell{screen.Plain("In the paper", "Claim", "Verdict", "Proof")}
	for _, r := range slices.Concat(main, literal) {
		row := screen.Plain(cmp.Or(r.Place, "-"), Title(&r.Result), verdictWithSamples(&r), strings.TrimPrefix(proofState(&r), "proof "))
		row[2].Colour = colours[rowMood(&r)]
		rows = append(rows, row)
	}
	if !hasSteps(t.results()) {
		rows[0] = rows[0][:len(rows[0])-1]
	}
	if !slices.ContainsFunc(t.results(), func(r runfolder.Result) bool { return r.Place != "" }) {
		for i := range rows {
			rows[i] = rows[i][1:]
		}
	}
	t.Cells("", rows)
}

// isUsers reports whether the user wrote or changed it.
func isUsers(r *runfolder.Result) bool { return !r.OfPaper || !r.IsZero() }

// details writes what there is to say of a claim besides its line.
func (t terminal) details(i int) {
	r := &t.Run.Results[i]
	var rows [][]string
	if t.verbose || !r.OfPaper && t.hasFewClaims() {
		rows = append(rows, []string{"says", typeset.Plain(r.Statement)})
	}
	if t.verbose {
		rows = slices.Concat(rows, planRows(&r.Result), evidenceRows(r))
	}
	for _, note := range t.notesOn(r) {
		rows = append(rows, []string{"note", note})
	}
	isOpen := r.Verdict != lemma.Refuted && (someStepOpen(&r.Result) || len(unknownNotes(r)) > 0 || len(cautionNotes(r)) > 0 || cutFacts(r) > 0)
	withSteps := len(r.Steps) > 0 && !t.isShard() && (t.verbose || isOpen)
	withFacts := hasProof(r) && !t.isShard() && (t.verbose || isOpen || t.hasFewClaims() && proofStatus(r) == inference.Follows)
	if rows == nil && !withSteps && !withFacts {
		return
	}
	t.Heading(fullTitle(&r.Result))
	t.Table("  ", rows)
	if withSteps {
		t.steps(r)
	}
	if withFacts {
		for _, sentence := range closingSentences(r) {
			t.Paragraph("  ", sentence)
		}
		t.facts(r)
		for _, sentence := range afterFacts(r) {
			t.Paragraph("  ", sentence)
		}
	}
}

// notesOn leaves out only the notes on what is the paper's and came out as expected.
func (t terminal) notesOn(r *runfolder.Result) (list []string) {
	switch {
	case t.verbose:
		list = notes(&r.Result)
	case isUsers(r) || !r.AsExpected() || !r.Complete:
		list = warnings(&r.Result)
	}
	for _, step := range r.Steps {
		isNews := !step.AsExpected() && step.Verdict != lemma.Skipped
		if t.isShard() || !t.verbose && IsCutShort(&step.Result) { // the table of steps says so
			continue
		}
		if !t.verbose && !isNews && (!isUsers(r) || r.Verdict == lemma.Refuted) {
			continue
		}
		for _, note := range slices.Concat(stepNotes(&step.Result), thinNote(&step.Result)) {
			list = append(list, stepName(&r.Result, &step.Result)+": "+note)
		}
	}
	return list
}

func (t terminal) steps(r *runfolder.Result) {
	rows := [][]screen.Cell{screen.Plain("Step", "Verdict", "Remarks")}
	for _, step := range r.Steps {
		if !t.verbose && hasHeld(&step.Result) {
			continue
		}
		var remarks []string
		if IsCutShort(&step.Result) {
			remarks = append(remarks, "cut short")
		}
		if room := slack(&step.Result); room != "-" && step.Counterexample == nil {
			remarks = append(remarks, room)
		}
		if isLinked(r) {
			remarks = append(remarks, linkCell(&step))
		}
		row := screen.Plain(stepName(&r.Result, &step.Result), verdictWithRange(&step), strings.Join(remarks, "; "))
		row[1].Colour = colours[rowMood(&step)]
		rows = append(rows, row)
	}
	if len(rows) > 1 {
		fmt.Fprintln(t)
		t.Cells("  ", rows)
	}
}

// facts gives a verified one only the range that was enumerated, unless all is asked for.
func (t terminal) facts(r *runfolder.Result) {
	rows := factsOf(r)
	for _, row := range rows {
		if last := len(row) - 1; !t.verbose && row[last-1] == string(lemma.Verified) {
			row[last], _, _ = strings.Cut(row[last], "; ")
		}
	}
	t.Table("    ", rows)
}

// shows reports whether a counterexample is news. That of a step is not, once its claim has one.
func (t terminal) shows(ref *refutation) bool {
	ofRefuted := func(claim runfolder.Result) bool { return claim.Counterexample != nil && claim.HasStep(ref.Result) }
	return t.verbose || !slices.ContainsFunc(t.results(), ofRefuted) && (!ref.AsExpected() || t.hasFewClaims())
}

func (t terminal) counterexample(ref *refutation) {
	t.Heading(ref.Heading())
	if ref.Formula != "" && ref.RefutedIn == "" {
		t.Paragraph("  ", stepFormula(&ref.Result.Result))
	}
	for _, sentence := range []string{ref.Difference(), ref.Sides(), ref.Smallness()} {
		t.Paragraph("  ", sentence)
	}
	t.Table("  ", factRows(ref.Facts()))
	var files [][]string
	if ref.Replay != "" {
		files = append(files, []string{"replay", ref.Replay})
	}
	if ref.Regression != "" {
		test := filepath.Join(t.Dir, ref.Regression)
		if strings.Contains(ref.Regression, "/testdata/") {
			test += " (move it into your own package)"
		}
		files = append(files, []string{"test", test})
	}
	t.commands.Table("  ", files)
}

func (t terminal) gaps(i int) {
	for _, g := range gapsOf(&t.Run.Results[i]) {
		t.Heading(g.Heading)
		t.Paragraph("  ", g.Formula)
		t.Paragraph("  ", g.Sentence)
		for _, row := range g.Values[1:] {
			t.Paragraph("    ", row[0]+" = "+row[1])
		}
		t.commands.Paragraph("  ", "Z3 was given "+filepath.Join(t.Dir, g.File))
	}
}

func (t terminal) outcome() {
	fmt.Fprintln(t)
	text, mood := t.headline()
	t.Coloured("", screen.Cell{Text: text, Colour: colours[mood]})
	for _, sentence := range summary(t.results()) {
		t.Paragraph("", sentence)
	}
	if t.verbose {
		t.Paragraph("", approximate(t.results()))
	}
}
