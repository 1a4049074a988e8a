package claimfile

// A claim may be named by its place in the paper or by its label. Those are turned into its
// name at once, so that nothing that is saved has them.

import (
	"slices"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims"
)

// Resolve returns the names of the claims or steps that a text means. A user's own come before
// the catalogue's. A text that means nothing is returned as it is.
func (cat Catalogue) Resolve(text string, own []Spec) (names []string) {
	isNamed := func(s Spec) bool { return s.Name == text || slices.Contains(s.StepNames(), text) }
	if _, isOwn := named(cat.Own, text); isOwn || slices.ContainsFunc(own, isNamed) {
		return []string{text}
	}
	if names = cat.usersAt(text, own); names != nil {
		return names
	}
	if claim, step, isStep := strings.Cut(text, "/"); isStep {
		if names = cat.Resolve(claim, own); len(names) == 1 {
			return []string{names[0] + "/" + step}
		}
	}
	c, err := claims.Lookup(text)
	if err != nil {
		return []string{text}
	}
	if c.Name != text && c.Label != "" {
		if names = cat.usersAt(c.Label, own); slices.Contains(names, c.Name) {
			return []string{c.Name} // a copy of the catalogue has several with one label
		} else if names != nil {
			return names
		}
	}
	return []string{c.Name}
}

// usersAt returns the claims and steps of the user that have a label or a place.
func (cat Catalogue) usersAt(text string, own []Spec) (names []string) {
	add := func(name, label, place string) {
		if text != "" && (label == text || strings.EqualFold(place, text)) {
			names = append(names, name)
		}
	}
	for _, s := range own {
		add(s.Name, s.Definition.Label, s.Definition.Place)
		for _, step := range s.Definition.Steps {
			add(s.Name+"/"+step.Name, step.Label, "")
		}
	}
	for _, c := range cat.Own {
		add(c.Name, c.Label, c.Place)
	}
	return names
}

// ResolveCitations puts names in the builtin and the by of each claim and step. It stops at
// one that is unknown, which [Catalogue.Link] then reports.
func (cat Catalogue) ResolveCitations(own []Spec) {
	// Most commands need few of the catalogue's proofs, so its names are listed only if need be.
	known := sync.OnceValue(func() map[string]bool {
		names := map[string]bool{}
		for _, name := range cat.EveryName(own) {
			names[name] = true
		}
		return names
	})
	for _, s := range own {
		steps := s.StepNames()
		lines := []*Definition{s.Definition}
		for i := range s.Definition.Steps {
			lines = append(lines, &s.Definition.Steps[i].Definition)
		}
		for _, d := range lines {
			if d.Builtin != "" {
				d.Builtin = Catalogue{}.Resolve(d.Builtin, nil)[0]
			}
			for i, cited := range d.By {
				if slices.Contains(steps, s.Name+"/"+cited) || known()[cited] {
					continue
				}
				names := cat.Resolve(cited, own)
				if len(names) > 1 || names[0] == cited {
					return
				}
				d.By[i] = names[0]
			}
		}
	}
}
