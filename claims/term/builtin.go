package term

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// copied is a claim written in Go, as a claim file has it.
type copied struct {
	lemma.Claim
	// idle has a reason for each hypothesis of the file that cannot take effect on the claim.
	idle map[string]error
	// foreign are the constants of the file that the Go claim does not have.
	foreign []string
}

// fromBuiltin takes a constant that differs from the Go claim's for a change to it, and a
// hypothesis that differs for an edit.
func (d Named) fromBuiltin(builtin Lookup) (c copied, err error) {
	if c.Claim, err = builtin(d.Builtin); err != nil {
		return c, fmt.Errorf("%s: builtin: %w", d.Name, err)
	}
	if d.Formula != "" && oneLine(d.Formula) != c.Formula {
		return c, fmt.Errorf("%s has both a formula and a builtin that does not say the same; delete the builtin to check this formula", d.Name)
	}
	// The file's constants come after this, so that none can hide a word from the solver alone.
	if c.Claim, err = compile.WithTrees(c.Claim); err != nil {
		return c, fmt.Errorf("%s: builtin: %w", d.Name, err)
	}
	c.Name, c.Steps, c.Constants = d.Name, nil, slices.Clone(c.Constants)
	c.Expect = cmp.Or(d.Expect, c.Expect)
	if d.Place != "" && d.Place != c.Place || d.About != "" && d.About != c.Scope {
		c.Scope = compile.Sentences(d.Place, d.About, c.Scope)
	}
	whole := d.lemmaOf(builtin)
	change := lemma.Change{Set: map[string]string{}, Drop: d.leftOut(c.Claim)}
	for _, name := range slices.Sorted(maps.Keys(d.Constants)) {
		value, err := number.Parse(d.Constants[name])
		switch {
		case err != nil:
			return c, fmt.Errorf("%s: constant %s: %w", d.Name, name, err)
		case slices.Contains(c.ConstantNames(), name):
			change.Set[name] = d.Constants[name]
			continue
		case !slices.Contains(whole.ConstantNames(), name):
			c.foreign = append(c.foreign, name)
		}
		c.Constants = append(c.Constants, lemma.Constant{Name: name, Value: value})
	}
	// A step that is written in Go holds without the hypotheses of its lemma, unless it has one of the same name.
	assumed := slices.DeleteFunc(sortedNames(d.Hypotheses), func(name string) bool {
		return slices.Contains(whole.HypothesisNames(), name) && !slices.Contains(c.HypothesisNames(), name)
	})
	scope, err := d.scope(c.ConstantNames())
	if err != nil {
		return c, fmt.Errorf("%s: %w", d.Name, err)
	}
	read := func(name string) (*tree.Expr, error) { return d.hypothesis(name, scope) }
	c.Claim, c.idle = compile.Assume(c.Claim, assumed, read)
	if c.Rest != nil {
		c.Rest = c.restUnder(slices.DeleteFunc(assumed, func(name string) bool { return c.idle[name] != nil }), read)
	}
	c.Claim, err = c.With(change)
	return c, err
}

// restUnder gives the rest of c the hypotheses that have taken effect on c. If one speaks of
// what its cases lack, such as t, then none of them meets it, and there is no rest.
func (c copied) restUnder(assumed []string, read func(name string) (*tree.Expr, error)) *lemma.Claim {
	rest := *c.Rest
	rest.Constants = slices.Clone(rest.Constants)
	for _, k := range c.Constants {
		if !slices.Contains(rest.ConstantNames(), k.Name) {
			rest.Constants = append(rest.Constants, k)
		}
	}
	rest, idle := compile.Assume(rest, assumed, read)
	if len(idle) > 0 {
		return nil
	}
	return &rest
}

// lemmaOf returns the claim of the catalogue that d is a step of, or else the zero claim.
func (d Named) lemmaOf(builtin Lookup) lemma.Claim {
	for _, full := range []string{d.Builtin, d.Name} {
		if name, _, isStep := strings.Cut(full, "/"); isStep {
			if c, err := builtin(name); err == nil {
				return c
			}
		}
	}
	return lemma.Claim{}
}

// leftOut returns the hypotheses that a file has deleted. One that names none of the
// claim's only adds its own.
func (d Named) leftOut(c lemma.Claim) (names []string) {
	restated := false
	for _, h := range c.Hypotheses {
		if _, named := d.Hypotheses[h.Name]; named {
			restated = true
		} else if h.Formula != "" {
			names = append(names, h.Name)
		}
	}
	if !restated {
		return nil
	}
	return names
}
