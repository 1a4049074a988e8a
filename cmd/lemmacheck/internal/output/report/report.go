package report

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// Report is what a run folder holds. Run is nil if it has only explorations.
type Report struct {
	Dir          string
	Catalogue    claimfile.Catalogue
	Run          *runfolder.Run
	Explorations []*runfolder.Exploration
}

// Load reads a run folder.
func Load(dir string, catalogue claimfile.Catalogue) (*Report, error) {
	explorations, err := runfolder.ReadExplorations(dir)
	if err != nil {
		return nil, err
	}
	run, err := runfolder.ReadRun(dir)
	if errors.Is(err, fs.ErrNotExist) {
		if len(explorations) == 0 {
			return nil, fmt.Errorf("%s holds no run: there is no run.json", dir)
		}
	} else if err != nil {
		return nil, err
	} else if err := run.AttachTables(dir); err != nil {
		return nil, err
	}
	return &Report{dir, catalogue, run, explorations}, nil
}

// Formats lists the names that [Report.Render] takes.
func Formats() []string { return []string{"html", "markdown", "latex", "junit", "margin", "summary"} }

// Render returns the report in one of the [Formats].
func (r *Report) Render(format string) ([]byte, error) {
	switch format {
	case "html":
		return r.html()
	case "markdown":
		return r.markdown()
	case "latex":
		return r.latex()
	case "junit":
		return r.junit()
	case "margin":
		return r.marginNotes()
	case "summary":
		return r.refereePage()
	}
	return nil, lemma.Unknown("format", format, Formats())
}

func (r *Report) results() []runfolder.Result {
	if r.Run == nil {
		return nil
	}
	return r.Run.Results
}

// refutation is a counterexample, ready to be shown.
type refutation struct {
	*runfolder.Result
	Story  *story.Story
	Replay string
}

func (r *Report) refutation(spec claimfile.Spec, result *runfolder.Result, base uint64) (*refutation, error) {
	claim, err := r.Catalogue.Claim(spec)
	if err != nil {
		return nil, err
	}
	s, err := story.Tell(claim, result.Counterexample, base)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", claim.Name, err)
	}
	ref := &refutation{Result: result, Story: s}
	if result.Case != "" {
		ref.Replay = r.Catalogue.Command("replay", filepath.Join(r.Dir, result.Case))
	}
	return ref, nil
}

func (r *Report) runRefutations() (list []*refutation, err error) {
	if r.Run == nil {
		return nil, nil
	}
	err = r.Run.Refuted(func(spec claimfile.Spec, result *runfolder.Result) error {
		ref, err := r.refutation(spec, result, r.Run.Arguments.Base())
		list = append(list, ref)
		return err
	})
	return list, err
}

// refutations returns those of the run and then those of the explorations.
func (r *Report) refutations() ([]*refutation, error) {
	list, err := r.runRefutations()
	for _, e := range r.Explorations {
		for i := 0; i < len(e.Refutations) && err == nil; i++ {
			var ref *refutation
			ref, err = r.refutation(e.Refutations[i].Spec, &e.Refutations[i].Result, 0)
			list = append(list, ref)
		}
	}
	return list, err
}

func (ref *refutation) Heading() string {
	heading := "Counterexample to " + Title(&ref.Result.Result)
	if ref.RefutedIn != "" {
		heading += ", in its step " + path.Base(ref.RefutedIn)
	}
	return heading
}

func (ref *refutation) Difference() string { return difference(ref.Result.Result) }

func (ref *refutation) Sides() string { return Sides(ref.Counterexample.Finding) }

func (ref *refutation) Smallness() string {
	if ref.Over == lemma.OverNothing {
		return "It depends on neither n nor t."
	}
	return "This case is " + cmp.Or(ref.Counterexample.Minimality.Words(), "as it was saved") + "."
}

func (ref *refutation) Facts() []story.Fact { return ref.Story.Facts(ref.Counterexample) }

// provenance is enough to repeat the run.
func (r *Report) provenance() (facts []story.Fact) {
	if r.Run == nil {
		return nil
	}
	a := r.Run.Arguments
	facts = []story.Fact{
		{Label: "Command", Text: typeset.Shell(a.Command...)},
		{Label: "Seed", Text: strconv.FormatUint(a.Seed, 10)},
		{Label: "Error budget", Text: fmt.Sprint(cmp.Or(a.Alpha, lemma.DefaultAlpha))},
		{Label: "Version", Text: r.Run.Version},
	}
	if version := solverVersion(r.results()); version != "" {
		facts = append(facts, story.Fact{Label: "Solver", Text: version})
	}
	if r.onOwnCore() {
		facts = append(facts, story.Fact{Label: "Core", Text: "that of " + r.Catalogue.ProgramName() + ", not the paper's"})
	}
	return facts
}

func (r *Report) onOwnCore() bool {
	return r.Run != nil && slices.ContainsFunc(r.Run.Arguments.Claims, func(s claimfile.Spec) bool { return s.OwnCore })
}

const pairedKey = "Row k has query k of each run. Letters are the placeholders of its transcript, in order of first appearance, and numbers are the vertices that they stand for."

func timelineKey(s *story.Story) string {
	if s.Paired != nil {
		return pairedKey + " * marks the query that fails."
	}
	return "Row k is the competitor's query k and the walkers' round k. r_j: starts a walk at that root, parentheses mark a lookup in the memory, and * marks the offending edge."
}

func lawRows(laws *lemma.Laws) [][]string {
	rows := [][]string{{"Outcome", laws.Left, laws.Right}}
	for _, row := range laws.Rows {
		rows = append(rows, []string{row.Outcome, row.Left, row.Right})
	}
	if laws.Omitted > 0 {
		rows = append(rows, []string{fmt.Sprintf("and %d more", laws.Omitted), "", ""})
	}
	return rows
}

func resultRows(results []runfolder.Result) [][]string {
	rows := [][]string{tableHeads}
	for _, r := range results {
		rows = append(rows, tableRow(&r))
	}
	if hasSteps(results) {
		return rows
	}
	for i, row := range rows {
		rows[i] = slices.Delete(slices.Clone(row), stepsColumn, stepsColumn+1)
	}
	return rows
}

func factRows(facts []story.Fact) (rows [][]string) {
	for _, f := range facts {
		rows = append(rows, []string{f.Label, f.Text})
	}
	return rows
}
