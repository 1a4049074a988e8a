package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

type replayed struct {
	Case string `json:"case"`
	claimfile.Spec
	// Status is fails, holds, vacuous or undecided.
	Status  string `json:"status"`
	Refutes bool   `json:"refutes"`
	lemma.Finding
}

func (a *app) replayCommand() *cobra.Command {
	var c common
	cmd := &cobra.Command{
		Use:     "replay CASE...",
		Short:   "Run saved counterexamples again, step by step",
		Long:    "Run saved counterexamples again. The exit status is 1 if one still refutes its claim.",
		Example: "  lemmacheck replay lemmacheck-out/cases/*.json",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			var results []replayed
			for _, path := range paths {
				result, err := a.replay(cmd.Context(), path, !c.json)
				if err != nil {
					return err
				}
				results = append(results, result)
			}
			if !c.json {
				return nil
			}
			return printJSON(a, struct {
				Format  int        `json:"format"`
				Results []replayed `json:"results"`
			}{runfolder.Format, results})
		},
	}
	c.addJSON(cmd.Flags())
	return cmd
}

func (a *app) replay(ctx context.Context, path string, tell bool) (replayed, error) {
	saved, claim, err := runfolder.ReadCase(path, a.catalogue)
	if err != nil {
		return replayed{}, err
	}
	ce := saved.Counterexample
	out, err := claim.Replay(ctx, ce)
	if err != nil {
		return replayed{}, fmt.Errorf("%s: %w", path, err)
	}
	ce.Finding = out.Finding() // what is shown is what happens now, not what was saved
	verdict := fmt.Sprintf("The case does not refute the claim (%s: %s).", out.Status, out)
	switch {
	case out.Status == lemma.Fails:
		a.status, verdict = exitRefuted, report.Sides(ce.Finding)+" The case refutes the claim."
	case out.Status == lemma.Undecided && a.status == exitExpected:
		a.status = exitUnanswered
	}
	if tell {
		s, err := story.Tell(claim, ce, saved.Base)
		if err != nil {
			return replayed{}, fmt.Errorf("%s: %w", path, err)
		}
		a.out.Table("", [][]string{
			{path + ": " + report.Title(&runner.Result{About: claim.About, Change: claim.Change()})},
			{"  As defined: " + typeset.Plain(claim.Statement)},
		})
		report.Definitions(a.out, "  ", claimfile.Merged(claim.Change().Define, claim.Definitions))
		report.Steps(a.out, s, ce)
		fmt.Fprintf(a.stdout, "  %s\n\n", typeset.Printable(verdict))
	}
	return replayed{path, saved.Spec, out.Status.String(), out.Status == lemma.Fails, ce.Finding}, nil
}
