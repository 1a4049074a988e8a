package claimfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Line is a claim or a step, with what it cites.
type Line struct {
	Spec       Spec
	Definition term.Named
	// Claim is as it is tried.
	Claim lemma.Claim
	// Parent is the claim of a step, and Steps are the steps of a claim.
	Parent *Line
	Steps  []*Line
	// Cites has a line for each name in its by, once it has been linked.
	Cites []*Line

	linked bool
}

// IsInference reports whether the line has a by. Any other is a fact.
func (l *Line) IsInference() bool { return l.Definition.By != nil }

// IsChanged reports whether --set, --drop or a definition of the core has reached the line or its claim.
func (l *Line) IsChanged() bool {
	return !l.Claim.Change().IsZero() || l.Parent != nil && l.Parent.IsChanged()
}

// Links are the claims of a run, with all that they cite.
type Links struct {
	// Run has a line for each claim of the run.
	Run []*Line
	// Cited are the user's claims that those reach, and that are not in the run.
	Cited []Spec

	catalogue Catalogue
	others    []Spec
	// The claims so far, by name.
	ofUser, ofCatalogue map[string]*Line
	path                []*Line
}

// Link resolves each by of the claims of a run. A user's claim may cite the others, whose own
// citations must be sound too.
func (cat Catalogue) Link(run, others []Spec) (*Links, error) {
	l := &Links{catalogue: cat, others: others, ofUser: map[string]*Line{}, ofCatalogue: map[string]*Line{}}
	for _, s := range run {
		line, err := l.add(s)
		if err != nil {
			return nil, err
		}
		l.Run = append(l.Run, line)
	}
	if err := l.linkAll(l.Run); err != nil {
		return nil, err
	}
	cited := l.Cited
	for _, s := range others {
		line, err := l.ofUser[s.Name], error(nil)
		if line == nil {
			line, err = l.add(s)
		}
		if err == nil {
			err = l.linkAll([]*Line{line})
		}
		if err != nil {
			return nil, err
		}
	}
	l.Cited = slices.Clip(cited) // without those that only the others reach
	return l, nil
}

// Claims returns those of the run, as they are tried.
func (l *Links) Claims() (list []lemma.Claim) {
	for _, line := range l.Run {
		list = append(list, line.Claim)
	}
	return list
}

// Specs returns those of the run.
func (l *Links) Specs() (specs []Spec) {
	for _, line := range l.Run {
		specs = append(specs, line.Spec)
	}
	return specs
}

func (l *Links) linkAll(claims []*Line) error {
	for _, claim := range claims {
		for _, line := range append([]*Line{claim}, claim.Steps...) {
			if err := l.link(line); err != nil {
				return err
			}
		}
	}
	return nil
}

func (l *Links) add(s Spec) (line *Line, err error) {
	line = &Line{Spec: s}
	if line.Claim, err = l.catalogue.Claim(s); err != nil || s.Own {
		return line, err
	}
	if line.Definition, err = definitionOf(s); err != nil {
		return nil, err
	}
	if len(line.Claim.Steps) < len(line.Definition.Steps) {
		line.Definition.By = nil // a core of one's own gets the claim without its proof
	}
	for i, c := range line.Claim.Steps {
		step := &Line{Claim: c, Parent: line}
		if step.Definition, err = line.Definition.Step(i); err != nil {
			return nil, err
		}
		if step.Spec, err = s.Step(c.Name, c.Change()); err != nil {
			return nil, err
		}
		line.Steps = append(line.Steps, step)
	}
	if s.Definition != nil {
		l.ofUser[s.Name] = line
	} else {
		l.ofCatalogue[s.Name] = line
	}
	return line, nil
}

func (l *Links) link(line *Line) error {
	if i := slices.Index(l.path, line); i >= 0 {
		return fmt.Errorf("these cite each other in a circle: %s", strings.Join(lineNames(append(l.path[i:], line)), ", "))
	}
	if line.linked || !line.IsInference() {
		return nil
	}
	if line.Claim.Formula == "" {
		return fmt.Errorf("%s has a by, but it is written in Go and has no formula that could follow", line.Claim.Name)
	}
	l.path = append(l.path, line)
	for _, name := range line.Definition.By {
		cited, err := l.find(line, name)
		if err == nil {
			err = line.mayCite(cited)
		}
		if err != nil {
			return fmt.Errorf("%s: by: %w", line.Claim.Name, err)
		}
		if err := l.link(cited); err != nil {
			return err
		}
		line.Cites = append(line.Cites, cited)
	}
	l.path, line.linked = l.path[:len(l.path)-1], true
	return nil
}

func (l *Line) mayCite(cited *Line) error {
	name := cited.Claim.Name
	switch {
	case cited == l, cited == l.Parent:
		return fmt.Errorf("citing %s would argue in a circle", name)
	case l.Parent != nil && slices.Index(l.Parent.Steps, cited) > slices.Index(l.Parent.Steps, l):
		return fmt.Errorf("%s is a later step; a step cites only earlier ones, so that no circle can form", name)
	case cited.Claim.Formula == "", cited.Spec.Own:
		return fmt.Errorf("%s is written in Go and has no formula, so nothing can follow from it", name)
	case slices.Contains(l.Cites, cited):
		return fmt.Errorf("%s is cited twice", name)
	}
	return nil
}

// find looks among the steps of a claim, then among the user's claims if it is one of them,
// and then in the catalogue.
func (l *Links) find(from *Line, name string) (*Line, error) {
	if step := from.step(from.Claim.Name + "/" + name); step != nil {
		return step, nil
	}
	if step := from.Parent.step(name); step != nil {
		return step, nil
	}
	candidates := l.catalogue.paperSpecs(name)
	known := l.ofCatalogue
	if own := l.usersSpecs(name); len(own) > 0 && from.Spec.Definition != nil {
		candidates, known = own, l.ofUser
	}
	for _, s := range candidates {
		line, err := known[s.Name], error(nil)
		if line == nil {
			line, err = l.addCited(s, from)
		}
		if err != nil || s.Name == name {
			return line, err
		}
		if step := line.step(name); step != nil {
			return step, nil
		}
	}
	return nil, lemma.Unknown("step or claim", name, l.names(from))
}

// covers reports whether a name is that of a claim, or may be that of one of its steps.
func covers(claim, name string) bool { return name == claim || strings.HasPrefix(name, claim+"/") }

func (l *Links) usersSpecs(name string) (specs []Spec) {
	for _, line := range l.Run {
		if line.Spec.Definition != nil && covers(line.Spec.Name, name) {
			specs = append(specs, line.Spec)
		}
	}
	for _, s := range l.others {
		if covers(s.Name, name) {
			specs = append(specs, s)
		}
	}
	return specs
}

func (cat Catalogue) paperSpecs(name string) []Spec {
	claim, _, _ := strings.Cut(name, "/")
	if s, known := cat.Named(claim); known {
		return []Spec{s}
	}
	return nil
}

// addCited adds a claim that is not in the run. It gets the core of the line that cites it.
func (l *Links) addCited(s Spec, from *Line) (*Line, error) {
	if s.Definition != nil {
		l.Cited = append(l.Cited, s)
	}
	core := from.Claim.Variant().Change()
	s.Change = lemma.Change{Set: map[string]string{}, Define: core.Define}
	for name, value := range core.Set {
		s.Set[lemma.CorePrefix+name] = value
	}
	return l.add(l.catalogue.OnCore(s))
}

func (l *Line) step(name string) *Line {
	if l == nil {
		return nil
	}
	for _, step := range l.Steps {
		if step.Claim.Name == name {
			return step
		}
	}
	return nil
}

// names lists what a line may have meant.
func (l *Links) names(from *Line) (names []string) {
	for _, step := range cmp.Or(from.Parent, from).Definition.Steps {
		names = append(names, step.Name)
	}
	for _, line := range l.Run {
		names = slices.Concat(names, []string{line.Claim.Name}, lineNames(line.Steps))
	}
	return append(names, l.catalogue.EveryName(l.others)...)
}

func lineNames(lines []*Line) (names []string) {
	for _, line := range lines {
		names = append(names, line.Claim.Name)
	}
	return names
}
