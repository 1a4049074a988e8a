package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

type listedClaim struct {
	lemma.About
	Constants  []listedConstant `json:"constants"`
	Hypotheses []described      `json:"hypotheses"`
	Parts      []described      `json:"parts,omitempty"`
	Weakenings []lemma.Change   `json:"weakenings,omitempty"`
	Steps      []listedClaim    `json:"steps,omitempty"`
}

type listedConstant struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	About string `json:"about,omitempty"`
}

type described struct {
	Name  string `json:"name"`
	About string `json:"about"`
}

func (a *app) listCommand() *cobra.Command {
	var c common
	var which choice
	var format string
	cmd := &cobra.Command{
		Use:               "list [CLAIM...]",
		Short:             "List claims, with statement, place in the paper, hypotheses and constants",
		Example:           "  lemmacheck list\n  lemmacheck list domination --json\n  lemmacheck list domination --format toml > mine.toml\n  lemmacheck list --file claims.toml",
		ValidArgsFunction: a.completeClaims,
		RunE: func(_ *cobra.Command, names []string) error {
			meant, err := a.choose(&which, names)
			if err != nil {
				return err
			}
			specs := meant.Specs()
			if !slices.Contains(listFormats, format) {
				return lemma.Unknown("format", format, listFormats)
			}
			if format == "toml" && c.json {
				return errors.New("choose one of --json and --format toml")
			}
			if format == "toml" {
				return a.catalogue.Write(a.stdout, specs)
			}
			list, err := a.catalogue.Claims(specs)
			if err != nil {
				return err
			}
			return a.list(list, c.json)
		},
	}
	which.addSources(cmd.Flags())
	cmd.Flags().StringVar(&format, "format", "text", "text, or toml for a claim file with the steps of each proof")
	c.addJSON(cmd.Flags())
	return cmd
}

var listFormats = []string{"text", "toml"}

func listing(c lemma.Claim) listedClaim {
	l := listedClaim{About: c.About, Constants: []listedConstant{}, Hypotheses: []described{}, Weakenings: c.Weakenings}
	l.Statement = typeset.Plain(l.Statement)
	for _, k := range c.Constants {
		l.Constants = append(l.Constants, listedConstant{k.Name, k.Value.String(), k.About})
	}
	for _, h := range c.Hypotheses {
		l.Hypotheses = append(l.Hypotheses, described{h.Name, h.About})
	}
	for _, p := range c.Parts {
		l.Parts = append(l.Parts, described{p.Name, p.About})
	}
	for _, step := range c.Steps {
		l.Steps = append(l.Steps, listing(step))
	}
	return l
}

func (l listedClaim) rows() [][]string {
	rows := [][]string{{"claim", l.Statement}}
	add := func(label, name, about string) {
		rows = append(rows, []string{label, strings.TrimSuffix(name+": "+about, ": ")})
	}
	for _, k := range l.Constants {
		add("constant", k.Name+" = "+k.Value, k.About)
	}
	for _, h := range l.Hypotheses {
		add("hypothesis", h.Name, h.About)
	}
	for _, p := range l.Parts {
		add("part", p.Name, p.About)
	}
	for _, step := range l.Steps {
		add("step", step.Name, step.Scope)
	}
	for _, w := range l.Weakenings {
		add("refuted by", typeset.Shell(w.Flags()...), "")
	}
	rows = append(rows, []string{"label", l.Label}, []string{"scope", l.Scope}, []string{"search", l.Method}, []string{"expected", string(l.Expect)}, []string{"what holds", l.Reading})
	return slices.DeleteFunc(rows, func(row []string) bool { return row[1] == "" })
}

func (a *app) list(list []lemma.Claim, asJSON bool) error {
	var listed []listedClaim
	var definitions []lemma.Definition
	for _, c := range list {
		definitions = claimfile.Merged(definitions, c.Change().Define, c.Definitions)
		for _, step := range c.Steps {
			definitions = claimfile.Merged(definitions, step.Definitions)
		}
		l := listing(c)
		if listed = append(listed, l); !asJSON {
			a.out.Table("", [][]string{{c.Name, c.Place}})
			a.out.Table("  ", l.rows())
			fmt.Fprintln(a.stdout)
		}
	}
	var core []listedConstant
	var rows [][]string
	for _, k := range (lemma.Variant{}).Constants() {
		core = append(core, listedConstant{k.Name, k.Value.String(), k.About})
		rows = append(rows, []string{k.Name + " = " + k.Value.String(), k.About})
	}
	if !asJSON {
		fmt.Fprintln(a.stdout, "Constants of the algorithm and of G, for every claim:")
		a.out.Table("  ", rows)
		if len(definitions) > 0 {
			a.out.Heading("Definitions")
			report.Definitions(a.out, "  ", definitions)
		}
		return nil
	}
	return printJSON(a, struct {
		Format      int                `json:"format"`
		Claims      []listedClaim      `json:"claims"`
		Variants    []listedConstant   `json:"variants"`
		Definitions []lemma.Definition `json:"definitions,omitempty"`
	}{runfolder.Format, listed, core, definitions})
}
