package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

func (a *app) completeClaims(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	list := a.catalogue.Listed()
	for _, c := range list {
		if strings.HasPrefix(typed, c.Name+"/") {
			return claimfile.Names(c.Steps), cobra.ShellCompDirectiveNoFileComp
		}
	}
	return claimfile.Names(list), cobra.ShellCompDirectiveNoFileComp
}

func oneOf(values ...string) cobra.CompletionFunc {
	return cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)
}

// namesIn lists names of one kind from the claims on the command line so far, or
// from the whole catalogue if there are none.
func (a *app) namesIn(args []string, names func(lemma.Claim) []string) (list []string) {
	for _, c := range a.catalogue.Listed() {
		if len(args) == 0 || slices.Contains(a.resolve(args, nil), c.Name) {
			list = append(list, names(c)...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(list)))
}

func (a *app) completeSet(cmd *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	names := lemma.VariantNames()
	if cmd.Name() == "check" {
		names = append(a.namesIn(args, lemma.Claim.ConstantNames), names...)
	}
	for i := range names {
		names[i] += "="
	}
	return names, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}

func (a *app) completeDrop(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
	return a.namesIn(args, lemma.Claim.HypothesisNames), cobra.ShellCompDirectiveNoFileComp
}

func (a *app) completeClaimThenConstant(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	if len(args) == 0 {
		return a.completeClaims(cmd, args, typed)
	}
	return a.namesIn(args, lemma.Claim.ConstantNames), cobra.ShellCompDirectiveNoFileComp
}

// completeFunction offers the families that fit, and otherwise leaves files to the shell.
func completeFunction(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
	var starts []string
	for _, line := range generators.Usage() {
		if name, _, _ := strings.Cut(line, ":"); strings.HasPrefix(name, typed) {
			starts = append(starts, name+":")
		}
	}
	if len(starts) == 0 {
		return nil, cobra.ShellCompDirectiveDefault
	}
	return starts, cobra.ShellCompDirectiveNoSpace
}

// offerValues registers the values of the flags of cmd and of its subcommands.
func (a *app) offerValues(cmd *cobra.Command) {
	byFlag := map[string]cobra.CompletionFunc{
		"engine":    oneOf("both", string(runner.Exhaustive), string(runner.Random)),
		"algorithm": oneOf(algorithm.AllScales, algorithm.Independent, algorithm.Walkers(), algorithm.Birthday, algorithm.Rho),
		"base":      oneOf("0", "1"),
		"form":      oneOf(input.Forms()...),
		"radix":     oneOf("10", "16"),
		"t":         oneOf("all"),
		"format":    oneOf(report.Formats()...),
		"set":       a.completeSet,
		"drop":      a.completeDrop,
		"function":  completeFunction,
	}
	if formats, own := map[string][]string{"shapes": shapeFormats, "list": listFormats, "diff": diffFormats}[cmd.Name()]; own {
		byFlag["format"] = oneOf(formats...)
	}
	for name, complete := range byFlag {
		_ = cmd.RegisterFlagCompletionFunc(name, complete) // it fails for a flag that cmd lacks
	}
	for _, sub := range cmd.Commands() {
		a.offerValues(sub)
	}
}
