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

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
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
			"same, statement-changed, proof-changed, unchecked (it has no claim) or missing (a claim's label is gone).\n" +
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
	source, err := latex.Read(path)
	if err != nil {
		return err
	}
	c, err := a.compare(source, p.files)
	if err == nil && p.accept {
		if err = a.accept(p.files, c.Present()); err == nil {
			c, err = a.compare(source, p.files)
		}
	}
	if err != nil {
		return err
	}
	if len(source.Statements) == 0 {
		c.Notes = append(c.Notes, path+" has no numbered statement and no labelled equation; is it the main file?")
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

func (a *app) compare(source *latex.Paper, files []string) (*paper.Comparison, error) {
	list := a.catalogue.Defaults()
	if len(files) > 0 {
		own, err := (&choice{files: files}).own(a.catalogue)
		if err != nil {
			return nil, err
		}
		links, err := a.catalogue.Link(own.Claims, nil)
		if err != nil {
			return nil, err
		}
		list = links.Claims()
	}
	c, err := paper.Compare(source, list)
	unlabelled := slices.DeleteFunc(list, func(c lemma.Claim) bool { return c.Label != "" || c.OfPaper })
	if err == nil && len(unlabelled) > 0 {
		c.Notes = append(c.Notes, "these claims have no label, so nothing ties them to the paper: "+strings.Join(claimfile.Names(unlabelled), ", "))
	}
	return c, err
}

// accept writes no file unless it can make the text of each.
func (a *app) accept(files []string, passages map[string]lemma.Passage) error {
	if len(passages) == 0 {
		return nil
	}
	edited := map[string][]byte{}
	for _, path := range files {
		old, text, err := recorded(path, passages)
		if err != nil {
			return fmt.Errorf("--accept: %s: %w", path, err)
		}
		if !bytes.Equal(text, old) {
			edited[path] = text
		}
	}
	for _, path := range slices.Sorted(maps.Keys(edited)) {
		if err := runfolder.Export(path, edited[path]); err != nil {
			return err
		}
	}
	a.note("the present text is recorded for %s", strings.Join(slices.Sorted(maps.Keys(passages)), ", "))
	return nil
}

func recorded(path string, passages map[string]lemma.Passage) (old, text []byte, err error) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, nil, errors.New("it is not a file that can be written to")
	}
	if old, err = os.ReadFile(path); err != nil {
		return nil, nil, err
	}
	text, err = claimfile.Record(old, passages)
	return old, text, err
}
