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
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// choice is the flags that say which claims are meant, and how they are changed.
type choice struct {
	formulas, files, defines, sets, drops []string
}

func (c *choice) addSources(f *pflag.FlagSet) {
	f.StringArrayVar(&c.formulas, "formula", nil, "a claim of your own, such as 'queries <= 4/3 * opt'")
	f.StringArrayVar(&c.files, "file", nil, "a TOML file of claims and definitions")
	c.addDefine(f)
}

// own returns what --file, --define and --formula have.
func (c *choice) own(catalogue claimfile.Catalogue) (claimfile.Sources, error) {
	given, err := parseDefines(c.defines)
	if err != nil {
		return claimfile.Sources{}, err
	}
	own, err := claimfile.Read(c.files, given)
	for i := 0; i < len(c.formulas) && err == nil; i++ {
		name := "formula"
		if len(c.formulas) > 1 {
			name += "-" + strconv.Itoa(i+1)
		}
		err = own.Add(term.Named{Name: name, Definition: term.Definition{Formula: c.formulas[i]}})
	}
	if err != nil {
		return own, err
	}
	for i, s := range own.Claims {
		if slices.ContainsFunc(own.Claims[:i], func(other claimfile.Spec) bool { return other.Name == s.Name }) {
			return own, fmt.Errorf("two claims are named %q", s.Name)
		}
	}
	catalogue.ResolveCitations(own.Claims)
	return own, nil
}

// chosen is the claims meant, linked to what they cite.
type chosen struct {
	*claimfile.Links
	// own has all of the user's claims. They are read only once, since a file may be a pipe.
	own []claimfile.Spec
}

func (a *app) choose(c *choice, names []string) (chosen, error) {
	sources, err := c.own(a.catalogue)
	if err != nil {
		return chosen{}, err
	}
	own := sources.Claims
	for i := range own {
		own[i] = a.catalogue.OnCore(own[i])
		for _, reading := range own[i].Readings() {
			a.note("%s", reading)
		}
	}
	specs, err := a.specs(c, names, slices.Clone(own))
	if err != nil {
		return chosen{}, err
	}
	if err := a.change(c, specs, sources.Definitions); err != nil {
		return chosen{}, err
	}
	links, err := a.catalogue.Link(specs, own)
	if err != nil {
		return chosen{}, err
	}
	return chosen{links, own}, a.accountForDefinitions(c, sources, links)
}

// specs returns the claims meant. Names select from the files and the catalogue;
// without any, it is all of the user's own claims, or else the program's defaults.
func (a *app) specs(c *choice, names []string, own []claimfile.Spec) (specs []claimfile.Spec, err error) {
	if len(names) == 0 && len(own) > 0 {
		return own, nil
	}
	if names = a.resolve(names, own); len(names) == 0 {
		names = claimfile.Names(a.catalogue.Defaults())
	}
	fromFiles := own[:len(own)-len(c.formulas)]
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
	return append(specs, own...), nil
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

// change gives the definitions of the core to all claims, and each --set and --drop to those that
// have that name.
func (a *app) change(c *choice, specs []claimfile.Spec, definitions term.Defined) error {
	core, err := readOnce(definitions.For())
	if err != nil {
		return err
	}
	for i := range specs {
		specs[i].Define = core
	}
	list, err := a.catalogue.Claims(specs)
	if err != nil {
		return err
	}
	for i := range specs {
		specs[i].Define = list[i].Change().Define // there is none if they only restate the paper's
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
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if err := apply("constant", name, lemma.Claim.SettableNames, lemma.Change{Set: map[string]string{name: values[name]}}); err != nil {
			return err
		}
	}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(c.drops))) {
		if err := apply("hypothesis", name, lemma.Claim.HypothesisNames, lemma.Change{Drop: []string{name}}); err != nil {
			return err
		}
	}
	return nil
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
