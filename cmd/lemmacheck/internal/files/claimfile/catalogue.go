package claimfile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Catalogue is the claims that a program knows: the paper's, and what the program
// adds. The zero value is lemmacheck's own.
type Catalogue struct {
	// Program is the name by which users run it.
	Program  string
	Own      []lemma.Claim
	Families []string
	Core     lemma.Core
	// Source is the function that generated tests get these additions from.
	Source codegen.Func
}

// ProgramName returns the first word of a command.
func (cat Catalogue) ProgramName() string { return cmp.Or(cat.Program, "lemmacheck") }

// Command returns a command line of this program, quoted for a shell.
func (cat Catalogue) Command(words ...string) string {
	return typeset.Shell(append([]string{cat.ProgramName()}, words...)...)
}

// Extended reports whether the program adds anything.
func (cat Catalogue) Extended() bool { return len(cat.Own)+len(cat.Families) > 0 || !cat.Core.IsReal() }

// Defaults returns the claims that are meant if none is named: the program's own
// and those that exercise its core, or else the paper's.
func (cat Catalogue) Defaults() []lemma.Claim {
	if own := slices.Concat(cat.Own, claims.ForCore(cat.Core)); len(own) > 0 {
		return own
	}
	return claims.Catalogue()
}

// Listed returns the claims to offer by name.
func (cat Catalogue) Listed() []lemma.Claim {
	list := cat.Defaults()
	for _, c := range claims.Catalogue() {
		if _, listed := named(list, c.Name); !listed {
			list = append(list, c)
		}
	}
	return list
}

// Names returns the name of each claim.
func Names(list []lemma.Claim) (names []string) {
	for _, c := range list {
		names = append(names, c.Name)
	}
	return names
}

// EveryName lists each claim and step of the program, and of a user's specs.
func (cat Catalogue) EveryName(specs []Spec) (names []string) {
	for _, c := range cat.Listed() {
		names = slices.Concat(names, []string{c.Name}, Names(c.Steps))
	}
	for _, s := range specs {
		names = slices.Concat(names, []string{s.Name}, s.StepNames())
	}
	return names
}

func named(list []lemma.Claim, name string) (lemma.Claim, bool) {
	for _, c := range list {
		if c.Name == name {
			return c, true
		}
		if step, found := named(c.Steps, name); found {
			return step, true
		}
	}
	return lemma.Claim{}, false
}

// Named returns the spec of a claim that the program knows, and whether it does.
func (cat Catalogue) Named(name string) (Spec, bool) {
	_, own := named(cat.Own, name)
	_, err := claims.Lookup(name)
	return cat.OnCore(Spec{Name: name, Own: own}), own || err == nil
}

// OnCore returns s as it runs in this program.
func (cat Catalogue) OnCore(s Spec) Spec {
	s.OwnCore = !cat.Core.IsReal()
	return s
}

// Claim returns the claim of a spec, with its change applied.
func (cat Catalogue) Claim(s Spec) (lemma.Claim, error) {
	if s.OwnCore && cat.Core.IsReal() {
		return lemma.Claim{}, fmt.Errorf("%s ran with parts of the algorithm replaced by the program that saved it, so only that program can run it again", s.Name)
	}
	c, err := cat.unchanged(s)
	if err != nil {
		return c, err
	}
	if s.OwnCore {
		c = c.Using(cat.Core)
	}
	return term.With(c, s.Change)
}

func (cat Catalogue) unchanged(s Spec) (lemma.Claim, error) {
	if s.Definition != nil {
		c, err := s.named().Claim(claims.Lookup)
		return recognised(c), err
	}
	if s.Own {
		c, known := named(cat.Own, s.Name)
		if !known {
			return c, fmt.Errorf("%s is a Go claim of the program that saved it, so only that program can run it again", s.Name)
		}
		return c, nil
	}
	if s.OwnCore {
		if c, exercises := named(claims.ForCore(cat.Core), s.Name); exercises {
			return c, nil // at sizes that suit a core of one's own
		}
	}
	return claims.Lookup(s.Name)
}

// Claims returns the claim of each spec.
func (cat Catalogue) Claims(specs []Spec) (list []lemma.Claim, err error) {
	list = make([]lemma.Claim, len(specs))
	for i, s := range specs {
		if list[i], err = cat.Claim(s); err != nil {
			return nil, err
		}
	}
	return list, nil
}

// Regression returns the test for a counterexample to the claim of a spec.
func (cat Catalogue) Regression(s Spec, ce *lemma.Counterexample) (r codegen.Regression, err error) {
	x, _ := ce.Case() // a case that is damaged has no family
	family, isFamily := x.F.(generators.Family)
	ownFamily := isFamily && slices.Contains(cat.Families, family.Name())
	r.Counterexample = ce
	r.Extension = codegen.Extension{Func: cat.Source, Claim: s.Own, Core: s.OwnCore, Family: ownFamily}
	if r.Statement, err = s.Statement(); err != nil {
		return r, err
	}
	if r.Claim, err = cat.Claim(s); err != nil || s.Definition == nil || s.Definition.Builtin == "" {
		return r, err
	}
	// A test looks a Go claim up by its own name, and then changes what it has.
	builtin := Spec{Name: s.Definition.Builtin, OwnCore: s.OwnCore}
	original, err := cat.Claim(builtin)
	if err == nil && original.Statement != r.Claim.Statement {
		r.Edited = new(s.named()) // its hypotheses are the file's
		return r, nil
	}
	builtin.Change = r.Claim.Change()
	builtin.Set = maps.Clone(builtin.Set)
	maps.DeleteFunc(builtin.Set, func(name, _ string) bool { return !slices.Contains(original.SettableNames(), name) })
	if err == nil {
		r.Claim, err = cat.Claim(builtin)
	}
	return r, err
}
