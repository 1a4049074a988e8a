package cli

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

type paperFlags struct {
	common
	files  []string
	accept bool
}

func (a *app) paperCommand() *cobra.Command {
	var p paperFlags
	cmd := &cobra.Command{
		Use:   "paper FILE.tex",
		Short: "Say which statements of a paper have changed since their claims were written",
		Long: "List each numbered statement and labelled equation of a LaTeX source, with its claims and a state:\n" +
			"same, statement-changed, proof-changed, definition-changed (it defines a word that claims use),\n" +
			"unchecked (it has no claim) or missing (a claim's label is gone). A change to any other text gets a note.\n" +
			"The exit status is 1 if something has changed or is missing. TeX is not run.",
		Example: "  lemmacheck paper paper.tex\n  lemmacheck paper paper.tex --file claims.toml\n  lemmacheck paper paper.tex --file claims.toml --accept",
		Args:    cobra.ExactArgs(1),
		RunE:    func(_ *cobra.Command, args []string) error { return a.paper(&p, args[0]) },
	}
	cmd.Flags().StringArrayVar(&p.files, "file", nil, "a TOML file of claims, to use in place of the built-in ones")
	cmd.Flags().BoolVar(&p.accept, "accept", false, "record the present text for the claims of --file")
	p.addJSON(cmd.Flags())
	return cmd
}

func (a *app) paper(p *paperFlags, path string) error {
	if p.accept && len(p.files) == 0 {
		return fmt.Errorf("--accept writes to the claims of --file; to make the built-in ones your own, run %s > claims.toml", a.catalogue.Command("list", "--format", "toml"))
	}
	source, err := paper.Read(path)
	if err != nil {
		return err
	}
	c, err := a.compare(source, p.files)
	if err == nil && p.accept {
		if err = a.accept(p.files, c); err == nil {
			c, err = a.compare(source, p.files)
		}
	}
	if err != nil {
		return err
	}
	if len(c.Absent) > 0 && (p.accept || c.HasDefinitions()) {
		c.Notes = append(c.Notes, "the paper on collision detection defines words of the claims at "+strings.Join(c.Absent, ", ")+
			", and this one lacks those labels; a change to their definitions is only noted as one to the text")
	}
	for _, note := range c.Notes {
		a.note("%s", note)
	}
	if c.IsStale() {
		a.status = exitRefuted
	}
	if !p.json {
		report.Statements(a.out, c, len(p.files) > 0)
		return nil
	}
	return printJSON(a, struct {
		Format int `json:"format"`
		*paper.Comparison
	}{runfolder.Format, c})
}

func (a *app) compare(source paper.Source, files []string) (*paper.Comparison, error) {
	if len(files) == 0 {
		return paper.Compare(source, paper.OfProgram(a.catalogue.Defaults()))
	}
	own, err := (&choice{files: files}).own(a.catalogue)
	if err != nil {
		return nil, err
	}
	links, err := a.catalogue.Link(own.Claims, nil)
	if err != nil {
		return nil, err
	}
	return paper.Compare(source, paper.OfFiles(own, links.Run))
}

// accept writes no file unless it can make the text of each, and may write to each.
func (a *app) accept(files []string, c *paper.Comparison) error {
	edited := map[string][]byte{}
	for _, path := range files {
		runfolder.RemoveLeftovers(path)
		text, isChanged, err := recorded(path, c)
		if err != nil {
			return fmt.Errorf("--accept: %s: %w", path, err)
		}
		if isChanged {
			edited[path] = text
		}
	}
	for _, path := range slices.Sorted(maps.Keys(edited)) {
		if err := runfolder.Export(path, edited[path]); err != nil {
			return err
		}
	}
	if len(c.Outdated) > 0 {
		a.note("the present text is recorded for %s", strings.Join(slices.Sorted(slices.Values(c.Outdated)), ", "))
	} else if len(edited) > 0 {
		a.note("the present text is recorded")
	}
	return nil
}

func recorded(path string, c *paper.Comparison) (text []byte, isChanged bool, err error) {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return nil, false, errors.New("it is not a file that can be written to")
	}
	old, err := os.ReadFile(path)
	if err != nil {
		return nil, false, err
	}
	if text, err = claimfile.Record(old, c.Passages, c.Definitions); err != nil || bytes.Equal(text, old) {
		return nil, false, err
	}
	// Replacing a file takes only the right to write to its folder, so its own is asked for here.
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		err = file.Close()
	}
	const writable = 0o222
	if err != nil || info.Mode()&writable == 0 {
		return nil, false, errors.New("it is read-only, and is left as it is")
	}
	return text, true, nil
}
