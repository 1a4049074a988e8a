package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (a *app) reportCommand() *cobra.Command {
	var format, out string
	cmd := &cobra.Command{
		Use:   "report DIR",
		Short: "Render a saved run as HTML, Markdown, LaTeX, JUnit XML, notes in the margin of a paper, or a page for a review",
		Example: "  lemmacheck report lemmacheck-out --format markdown\n  lemmacheck report lemmacheck-out --format latex --out erratum.tex\n" +
			"  lemmacheck report lemmacheck-out --format margin --out verdicts.tex\n  lemmacheck report lemmacheck-out --format summary",
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			r, err := report.Load(args[0], a.catalogue)
			if err != nil {
				return err
			}
			text, err := r.Render(format)
			if err != nil {
				return err
			}
			if out != "" && out != "-" {
				return runfolder.Export(out, text)
			}
			_, err = a.stdout.Write(text)
			return err
		},
	}
	cmd.Flags().StringVar(&format, "format", "html", strings.Join(report.Formats(), ", "))
	cmd.Flags().StringVar(&out, "out", "", "file to write (default: standard output)")
	return cmd
}
