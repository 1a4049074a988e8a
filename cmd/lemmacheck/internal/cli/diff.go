package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/rundiff"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

var diffFormats = []string{"text", "markdown"}

func (a *app) diffCommand() *cobra.Command {
	var c common
	var format string
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Compare two saved runs",
		Long: "Compare two run folders: verdicts, ranges, which lines follow, and claims or steps that were added or are gone.\n" +
			"The exit status is 1 if a verdict got worse, a line no longer follows, or something is gone.",
		Example: "  lemmacheck diff accepted lemmacheck-out\n  lemmacheck diff accepted lemmacheck-out --format markdown",
		Args:    cobra.ExactArgs(2),
		RunE: func(_ *cobra.Command, dirs []string) error {
			if !slices.Contains(diffFormats, format) {
				return lemma.Unknown("format", format, diffFormats)
			}
			if format != "text" && c.json {
				return errors.New("choose one of --json and --format markdown")
			}
			return a.diff(dirs[0], dirs[1], format, c.json)
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "text, or markdown for a pull request")
	c.addJSON(cmd.Flags())
	return cmd
}

func (a *app) diff(oldDir, newDir, format string, asJSON bool) error {
	before, err := a.runToCompare(oldDir)
	if err != nil {
		return err
	}
	after, err := a.runToCompare(newDir)
	if err != nil {
		return err
	}
	changes := rundiff.Compare(before, after, report.Covered)
	if rundiff.CountWorse(changes) > 0 {
		a.status = exitRefuted
	}
	switch {
	case asJSON:
		return printJSON(a, struct {
			Format  int              `json:"format"`
			Worse   bool             `json:"worse"`
			Changes []rundiff.Change `json:"changes"`
		}{runfolder.Format, a.status == exitRefuted, changes})
	case format == "markdown":
		report.ChangesMarkdown(a.stdout, changes)
	default:
		report.ChangesText(a.out, changes)
	}
	return nil
}

func (a *app) runToCompare(dir string) (*runfolder.Run, error) {
	run, err := runfolder.ReadRun(dir)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s holds no run: there is no run.json", dir)
	case err != nil:
		return nil, err
	case run.Arguments.Shards > 1:
		a.note("%s is one shard of %d, so it has only part of each range; merge them first", dir, run.Arguments.Shards)
	case !run.Complete():
		a.note("the run in %s was stopped before its end, so its verdicts and ranges may fall short", dir)
	}
	return run, nil
}
