package cli

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// choice is the flags that say which claims are meant.
type choice struct {
	formulas, files, sets, drops []string
	// read has the user's claims once they are read, since a file may be a pipe.
	read []claimfile.Spec
}

func (c *choice) addSources(f *pflag.FlagSet) {
	f.StringArrayVar(&c.formulas, "formula", nil, "a claim of your own, such as 'queries <= 4/3 * opt'")
	f.StringArrayVar(&c.files, "file", nil, "a TOML file of claims")
}

// own returns the claims of --file and --formula.
func (c *choice) own(catalogue claimfile.Catalogue) (specs []claimfile.Spec, err error) {
	for _, path := range c.files {
		more, err := catalogue.Read(path)
		if err != nil {
			return nil, err
		}
		specs = append(specs, more...)
	}
	for i, text := range c.formulas {
		name := "formula"
		if len(c.formulas) > 1 {
			name += "-" + strconv.Itoa(i+1)
		}
		spec := claimfile.Spec{Name: name, Definition: &claimfile.Definition{Formula: text}}
		if err := spec.Vet(); err != nil {
			return nil, err
		}
		specs = append(specs, spec)
	}
	for i, s := range specs {
		if slices.ContainsFunc(specs[:i], func(other claimfile.Spec) bool { return other.Name == s.Name }) {
			return nil, fmt.Errorf("two claims are named %q", s.Name)
		}
	}
	catalogue.ResolveCitations(specs)
	_, err = catalogue.Link(specs, nil)
	return specs, err
}

// cited returns the claims of the files that the chosen ones cite, and that are not chosen.
// Call it after specs.
func (a *app) cited(c *choice, chosen []claimfile.Spec) ([]claimfile.Spec, error) {
	links, err := a.catalogue.Link(chosen, c.read)
	if err != nil {
		return nil, err
	}
	return links.Cited, nil
}

// specs returns the claims meant. Names select from the files and the catalogue;
// without any, it is all of the user's own claims, or else the program's defaults.
func (a *app) specs(c *choice, names []string) ([]claimfile.Spec, error) {
	own, err := c.own(a.catalogue)
	if err != nil {
		return nil, err
	}
	for i := range own {
		own[i] = a.catalogue.OnCore(own[i])
		for _, reading := range own[i].Readings() {
			a.note("%s", reading)
		}
	}
	c.read = slices.Clone(own)
	if len(names) == 0 && len(own) > 0 {
		return a.change(c, own)
	}
	if names = a.resolve(names, own); len(names) == 0 {
		names = claimfile.Names(a.catalogue.Defaults())
	}
	fromFiles := own[:len(own)-len(c.formulas)]
	var specs []claimfile.Spec
	selectsOwn := false
	for i, name := range names {
		k := slices.IndexFunc(own, func(s claimfile.Spec) bool { return s.Name == name })
		withStep := slices.IndexFunc(own, func(s claimfile.Spec) bool { return slices.Contains(s.StepNames(), name) })
		spec, known := a.catalogue.Named(name)
		switch {
		case slices.Contains(names[:i], name), k >= len(fromFiles):
		case k >= 0:
			specs, selectsOwn = append(specs, own[k]), true
		case withStep >= 0:
			if spec, err = own[withStep].Step(name, lemma.Change{}); err != nil {
				return nil, err
			}
			specs, selectsOwn = append(specs, spec), true
		case !known:
			return nil, lemma.Unknown("claim", name, a.catalogue.EveryName(own))
		default:
			specs = append(specs, spec)
		}
	}
	if selectsOwn {
		own = own[len(fromFiles):]
	}
	return a.change(c, append(specs, own...))
}

// resolve turns places and labels into names. The two words of Lemma 5 need no quotes.
func (a *app) resolve(words []string, own []claimfile.Spec) (names []string) {
	for i := 0; i < len(words); i++ {
		meant := a.catalogue.Resolve(words[i], own)
		if i+1 < len(words) && placeNumber.MatchString(words[i+1]) {
			place := words[i] + " " + words[i+1]
			if both := a.catalogue.Resolve(place, own); both[0] != place {
				meant, i = both, i+1
			}
		}
		names = append(names, meant...)
	}
	return names
}

var placeNumber = regexp.MustCompile(`^\(?\d`)

// change gives each --set and --drop to the claims that have that name.
func (a *app) change(c *choice, specs []claimfile.Spec) ([]claimfile.Spec, error) {
	list, err := a.catalogue.Claims(specs)
	if err != nil {
		return nil, err
	}
	apply := func(kind, name string, names func(lemma.Claim) []string, change lemma.Change) (err error) {
		var valid []string
		for i, claim := range list {
			if valid = append(valid, names(claim)...); slices.Contains(names(claim), name) && err == nil {
				list[i], err = claim.With(change)
				specs[i].Change = list[i].Change()
			}
		}
		if !slices.Contains(valid, name) {
			return lemma.Unknown(kind, name, valid)
		}
		return err
	}
	values, err := parseSets(c.sets)
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if err := apply("constant", name, lemma.Claim.SettableNames, lemma.Change{Set: map[string]string{name: values[name]}}); err != nil {
			return nil, err
		}
	}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(c.drops))) {
		if err := apply("hypothesis", name, lemma.Claim.HypothesisNames, lemma.Change{Drop: []string{name}}); err != nil {
			return nil, err
		}
	}
	return specs, nil
}

func parseSets(sets []string) (map[string]string, error) {
	values := map[string]string{}
	for _, set := range sets {
		name, value, ok := strings.Cut(set, "=")
		name, value = strings.TrimSpace(name), strings.TrimSpace(value)
		if earlier, again := values[name]; !ok || again && earlier != value {
			return nil, fmt.Errorf("--set takes NAME=VALUE, once for each name, not %q", set)
		}
		values[name] = value
	}
	return values, nil
}

// addVariant adds --set to a command that has no claim.
func addVariant(f *pflag.FlagSet, sets *[]string) {
	f.StringArrayVar(sets, "set", nil, "replace a constant of the algorithm or of G ("+strings.Join(lemma.VariantNames(), ", ")+"): NAME=VALUE")
}

func parseVariant(sets []string) (v lemma.Variant, err error) {
	values, err := parseSets(sets)
	if err != nil {
		return v, err
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if v, err = v.With(name, values[name]); err != nil {
			return v, err
		}
	}
	return v, nil
}
