package cli

// Definitions on the command line, and the core that they and --set make.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

func (c *choice) addDefine(f *pflag.FlagSet) {
	f.StringArrayVar(&c.defines, "define", nil,
		"name a formula, or change protected(i), room(i), walker_cap(i) or epoch_length(e): 'protected(i) = 2^i + 1'")
}

// addVariant is for a command that has no claim.
func (c *choice) addVariant(f *pflag.FlagSet) {
	f.StringArrayVar(&c.sets, "set", nil, "replace a constant of the algorithm or of G ("+strings.Join(lemma.VariantNames(), ", ")+"): NAME=VALUE")
	f.StringArrayVar(&c.files, "file", nil, "a TOML file, for its definitions")
	c.addDefine(f)
}

func parseDefines(texts []string) (list []lemma.Definition, err error) {
	for _, text := range texts {
		name, formula, _ := strings.Cut(text, "=")
		name = strings.TrimSuffix(strings.TrimSpace(name), ":") // as in :=
		d := lemma.Definition{Name: strings.TrimSpace(name), Formula: strings.Join(strings.Fields(formula), " ")}
		if d.Name == "" || d.Formula == "" {
			return nil, fmt.Errorf("--define takes a name, = and a formula, as in 'protected(i) = 2^i + 1', not %.80q", text)
		}
		list = append(list, d)
	}
	return list, nil
}

// readOnce returns definitions of the core whose values all claims can share. Those that only
// restate the paper's have none to work out, and stay as they are.
func readOnce(core term.Defined) (term.Defined, error) {
	under, err := term.With(lemma.Claim{}, lemma.Change{Define: core})
	if err != nil || under.Change().IsZero() {
		return core, err
	}
	return under.Change().Define, nil
}

// coreOf returns the core of a command that has no claim, and the definitions that its
// formulas may use.
func (a *app) coreOf(c *choice, formulas ...string) (v lemma.Variant, used term.Defined, err error) {
	sources, used, err := c.definitionsFor(a.catalogue, formulas)
	if err != nil {
		return v, nil, err
	}
	a.noteUnused(sources, used)
	v, err = variantOf(used, c.sets)
	return v, used, err
}

// definitionsFor returns those of the core, and those that the formulas use.
func (c *choice) definitionsFor(catalogue claimfile.Catalogue, formulas []string) (sources claimfile.Sources, used term.Defined, err error) {
	if sources, err = c.own(catalogue); err != nil {
		return sources, nil, err
	}
	if len(c.files) > 0 && len(sources.Definitions) == 0 {
		return sources, nil, fmt.Errorf("this command reads only the definitions of a file, and %s has none", c.files[0])
	}
	used = sources.Definitions.For(formulas...)
	return sources, used, c.refuseUnused(used)
}

func variantOf(definitions term.Defined, sets []string) (v lemma.Variant, err error) {
	under, err := term.With(lemma.Claim{}, lemma.Change{Define: definitions})
	if err != nil {
		return v, err
	}
	values, err := parseSets(sets)
	if err != nil {
		return v, err
	}
	v = under.Variant()
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if v, err = v.With(name, values[name]); err != nil {
			return v, err
		}
	}
	return v, nil
}

// accountForDefinitions refuses, or else points out, each that has no effect on a run.
func (a *app) accountForDefinitions(c *choice, sources claimfile.Sources, links *claimfile.Links) error {
	used := sources.Definitions.For()
	for _, s := range slices.Concat(links.Specs(), links.Cited) {
		used = claimfile.Merged(used, s.Definitions())
	}
	if err := c.refuseUnused(used); err != nil {
		return err
	}
	a.noteUnused(sources, used)
	var effective []lemma.Definition
	for _, claim := range links.Claims() {
		for _, line := range append([]lemma.Claim{claim}, claim.Steps...) {
			effective = append(effective, line.CoreDefinitions()...)
		}
	}
	for _, d := range links.Run[0].Claim.Variant().Change().Define {
		if d.Rule != nil && !d.Rule.IsPapers && !defines(effective, d) {
			a.note("no claim of this run depends on %s", d.Name)
		}
	}
	return nil
}

func defines(list []lemma.Definition, d lemma.Definition) bool {
	return slices.ContainsFunc(list, func(e lemma.Definition) bool { return e.Word() == d.Word() })
}

const wordsOfCore = "those that change the algorithm or G are protected(i), room(i), walker_cap(i) and epoch_length(e)"

func (c *choice) refuseUnused(used term.Defined) error {
	given, _ := parseDefines(c.defines) // they have been read once
	for _, d := range given {
		if !defines(used, d) {
			return fmt.Errorf("nothing uses the definition of %s; %s", d.Name, wordsOfCore)
		}
	}
	return nil
}

// noteUnused is for a definition of a file that none of its claims uses either. Its name may be
// a slip for one of the core.
func (a *app) noteUnused(sources claimfile.Sources, used term.Defined) {
	for _, s := range sources.Claims {
		used = claimfile.Merged(used, s.Definitions())
	}
	for _, d := range sources.Definitions {
		if !defines(used, d) {
			a.note("nothing uses the definition of %s; %s", d.Name, wordsOfCore)
		}
	}
}
