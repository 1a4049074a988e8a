package cli

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (a *app) codegenCommand() *cobra.Command {
	var c common
	var pkg string
	cmd := &cobra.Command{
		Use:     "codegen CASE... --out DIR",
		Short:   "Write a Go regression test for each saved counterexample",
		Example: "  lemmacheck codegen lemmacheck-out/cases/*.json --out regressions",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, paths []string) error {
			var files []string
			for _, path := range paths {
				file, err := a.writeTest(path, c.out, pkg)
				if err != nil {
					return err
				}
				if files = append(files, file); !c.json {
					fmt.Fprintln(a.stdout, typeset.Printable(file))
				}
			}
			if !c.json {
				return nil
			}
			return printJSON(a, struct {
				Format int      `json:"format"`
				Files  []string `json:"files"`
			}{runfolder.Format, files})
		},
	}
	cmd.Flags().StringVar(&c.out, "out", filepath.Join(defaultOut, "regressions"), "folder for the tests")
	cmd.Flags().StringVar(&pkg, "package", "regressions", "package name of the tests")
	c.addJSON(cmd.Flags())
	return cmd
}

func (a *app) writeTest(casePath, dir, pkg string) (string, error) {
	saved, _, err := runfolder.ReadCase(casePath, a.catalogue)
	if err != nil {
		return "", err
	}
	test, err := a.catalogue.Regression(saved.Spec, saved.Counterexample)
	if err != nil {
		return "", err
	}
	test.Package = pkg
	source, err := test.Render()
	if err != nil {
		return "", fmt.Errorf("%s: %w", casePath, err)
	}
	path := filepath.Join(dir, test.FileName())
	return path, runfolder.Create(path, source)
}
