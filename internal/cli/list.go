package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/report"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/typeset"
)

type listedClaim struct {
	lemma.About
	Constants  []listedConstant `json:"constants"`
	Hypotheses []described      `json:"hypotheses"`
	Parts      []described      `json:"parts,omitempty"`
	Weakenings []lemma.Change   `json:"weakenings,omitempty"`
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
	cmd := &cobra.Command{
		Use:               "list [CLAIM...]",
		Short:             "List claims, with statement, place in the paper, hypotheses and constants",
		Example:           "  lemmacheck list\n  lemmacheck list domination --json\n  lemmacheck list --file claims.toml",
		ValidArgsFunction: a.completeClaims,
		RunE: func(_ *cobra.Command, names []string) error {
			specs, err := a.specs(&which, names)
			if err != nil {
				return err
			}
			list, err := a.catalogue.Claims(specs)
			if err != nil {
				return err
			}
			return a.list(list, c.json)
		},
	}
	which.addSources(cmd.Flags())
	c.addJSON(cmd.Flags())
	return cmd
}

func (a *app) list(list []lemma.Claim, asJSON bool) error {
	var listed []listedClaim
	for _, c := range list {
		l := listedClaim{c.About, []listedConstant{}, []described{}, nil, c.Weakenings}
		l.Statement = typeset.Plain(l.Statement)
		rows := [][]string{{"claim", l.Statement}}
		for _, k := range c.Constants {
			l.Constants = append(l.Constants, listedConstant{k.Name, k.Value.String(), k.About})
			rows = append(rows, []string{"constant", strings.TrimSuffix(k.Name+" = "+k.Value.String()+": "+k.About, ": ")})
		}
		for _, h := range c.Hypotheses {
			l.Hypotheses = append(l.Hypotheses, described{h.Name, h.About})
			rows = append(rows, []string{"hypothesis", h.Name + ": " + h.About})
		}
		for _, p := range c.Parts {
			l.Parts = append(l.Parts, described{p.Name, p.About})
			rows = append(rows, []string{"part", strings.TrimSuffix(p.Name+": "+p.About, ": ")})
		}
		for _, w := range c.Weakenings {
			rows = append(rows, []string{"refuted by", typeset.Shell(w.Flags()...)})
		}
		rows = append(rows, []string{"scope", c.Scope}, []string{"expected", string(c.Expect)}, []string{"what holds", c.Reading})
		if listed = append(listed, l); !asJSON {
			report.Columns(a.stdout, "", [][]string{{c.Name, c.Place}})
			report.Columns(a.stdout, "  ", slices.DeleteFunc(rows, func(row []string) bool { return row[1] == "" }))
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
		fmt.Fprintln(a.stdout, "Constants of the core, for every claim:")
		report.Columns(a.stdout, "  ", rows)
		return nil
	}
	return printJSON(a, struct {
		Format   int              `json:"format"`
		Claims   []listedClaim    `json:"claims"`
		Variants []listedConstant `json:"variants"`
	}{runfolder.Format, listed, core})
}
