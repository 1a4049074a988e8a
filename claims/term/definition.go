package term

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Definition is a claim or a step as a claim file has it.
type Definition struct {
	Formula string `json:"formula"`
	// Builtin names a claim that is written in Go. A formula beside it is the catalogue's.
	Builtin string `json:"builtin,omitempty"`
	About   string `json:"about,omitempty"`
	Place   string `json:"place,omitempty"`
	lemma.Passage
	Hypotheses map[string]string `json:"hypotheses,omitempty"`
	// Premises has the trees of those hypotheses that [Named.Step] has taken from the formula of
	// a claim. Nobody wrote their text, so it is only for show.
	Premises  map[string]Term   `json:"premises,omitempty"`
	Constants map[string]string `json:"constants,omitempty"`
	Expect    lemma.Verdict     `json:"expect,omitempty"`
	// MaxN, if set, is the exhaustive range when none is asked for.
	MaxN       uint64         `json:"max_n,omitempty"`
	Weakenings []lemma.Change `json:"weakenings,omitempty"`
	// Without lists the hypotheses of its claim that a step does not take.
	Without []string `json:"without,omitempty"`
	// By names what it follows from. It is nil for a fact, and empty if the laws suffice.
	By    []string `json:"by,omitzero"`
	Steps []Named  `json:"steps,omitempty"`
}

// Named is a definition with its name.
type Named struct {
	Name string `json:"name"`
	Definition
}

// Step returns step i standing alone: with full names for itself and what it cites, and with
// the constants and hypotheses that it shares.
func (d Named) Step(i int) (Named, error) {
	step := d.Steps[i]
	step.Name = d.Name + "/" + step.Name
	all, premises := d.sharedHypotheses()
	shared := maps.Clone(all)
	for _, name := range step.Without {
		if _, known := all[name]; !known {
			return step, fmt.Errorf("%s: without: %w", step.Name, lemma.Unknown("hypothesis", name, slices.Collect(maps.Keys(all))))
		}
		delete(shared, name)
		delete(premises, name)
	}
	if len(premises) > 0 {
		step.Premises = premises
	}
	var err error
	if step.Hypotheses, err = union("hypothesis", shared, step.Hypotheses); err == nil {
		step.Constants, err = union("constant", d.Constants, step.Constants)
	}
	if err != nil {
		return step, fmt.Errorf("%s: %w", step.Name, err)
	}
	step.Without, step.By = nil, d.inFull(step.By)
	return step, nil
}

// inFull gives each of d's steps among the names as claim/step.
func (d Named) inFull(names []string) []string {
	names = slices.Clone(names)
	for i, name := range names {
		if slices.ContainsFunc(d.Steps, func(step Named) bool { return step.Name == name }) {
			names[i] = d.Name + "/" + name
		}
	}
	return names
}

// sharedHypotheses returns the named hypotheses, and the premises of the formula under
// the names by which they are dropped. Those also come as trees.
func (d Named) sharedHypotheses() (all map[string]string, trees map[string]Term) {
	if d.Builtin != "" {
		return d.Hypotheses, nil
	}
	s, err := d.Statement()
	if err != nil {
		return d.Hypotheses, nil // the claim itself reports that
	}
	all, trees = map[string]string{}, map[string]Term{}
	premises, _ := s.hoist(scope{constants: slices.Collect(maps.Keys(d.Constants))})
	for _, p := range premises {
		text, isWritten := d.Hypotheses[p.name]
		if !isWritten {
			text, trees[p.name] = p.String(), p.source
		}
		all[p.name] = text
	}
	return all, trees
}

// hypothesis reads one by its name. Text that is not that of its tree has been edited.
func (d Definition) hypothesis(name string, sc scope) (*expr, error) {
	if tree, isShared := d.Premises[name]; isShared && tree.String() == d.Hypotheses[name] {
		return sc.condition(tree)
	}
	return sc.parse(d.Hypotheses[name], aCondition)
}

func union(what string, shared, own map[string]string) (map[string]string, error) {
	all := maps.Collect(maps.All(shared))
	for _, name := range slices.Sorted(maps.Keys(own)) {
		if _, taken := all[name]; taken {
			return nil, fmt.Errorf("its claim has a %s named %s already", what, name)
		}
		all[name] = own[name]
	}
	return all, nil
}

// Statement parses a definition that has a formula.
func (d Named) Statement() (*Statement, error) {
	constants := slices.Sorted(maps.Keys(d.Constants))
	for _, name := range constants {
		if !IsName(name) {
			return nil, fmt.Errorf("%s: constant %q: a name has letters, digits and _ only", d.Name, name)
		}
	}
	s := &Statement{Name: d.Name, About: d.About, Constants: d.Constants, Expect: d.Expect, Hypotheses: map[string]Term{}}
	var err error
	if s.Conclusion, err = Parse(d.Formula, constants); err != nil {
		return nil, fmt.Errorf("%s: %w", d.Name, err)
	}
	for _, name := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		h, err := d.hypothesis(name, scope{constants: constants})
		if err != nil {
			return nil, fmt.Errorf("%s: hypothesis %s: %w", d.Name, name, err)
		}
		s.Hypotheses[name] = h.source
	}
	return s, nil
}

// Lookup returns a claim that is written in Go.
type Lookup func(name string) (lemma.Claim, error)

// Claim returns the claim with its steps.
func (d Named) Claim(builtin Lookup) (c lemma.Claim, err error) {
	if d.Builtin != "" {
		var edited copied
		edited, err = d.fromBuiltin(builtin)
		c = edited.Claim
	} else {
		c, err = d.fromFormula()
	}
	if err != nil {
		return c, err
	}
	c.Passage = d.passageOver(c.Passage)
	if d.MaxN > 0 {
		c.Search.MaxN, c.Search.Insists = d.MaxN, true
	}
	for _, change := range d.Weakenings {
		if _, err := c.With(change); err != nil {
			return c, fmt.Errorf("a weakening of %w", err)
		}
	}
	if len(d.Weakenings) > 0 {
		c.Weakenings = d.Weakenings
	}
	if c.Steps, err = d.StepClaims(builtin); d.By != nil || len(c.RestsOn) == 0 {
		c.RestsOn = d.restsOn(c.Steps)
	}
	return c, err
}

// passageOver returns that of d, or that of its builtin if d says no more than that.
func (d Definition) passageOver(builtin lemma.Passage) lemma.Passage {
	own := d.Passage
	own.Label = cmp.Or(own.Label, builtin.Label)
	if own == (lemma.Passage{Label: builtin.Label}) {
		return builtin
	}
	return own
}

// restsOn returns the other claims that d or its steps cite, or that its steps in Go rest on.
func (d Named) restsOn(steps []lemma.Claim) (claims []string) {
	cited := d.inFull(d.By)
	for _, step := range steps {
		cited = append(cited, step.RestsOn...)
	}
	own, _, _ := strings.Cut(d.Name, "/")
	for _, name := range cited {
		if claim, _, _ := strings.Cut(name, "/"); claim != own && !slices.Contains(claims, claim) {
			claims = append(claims, claim)
		}
	}
	return claims
}

// StepClaims returns the claim of each step.
func (d Named) StepClaims(builtin Lookup) (steps []lemma.Claim, err error) {
	steps = make([]lemma.Claim, len(d.Steps))
	for i := range steps {
		step, err := d.Step(i)
		if err != nil {
			return nil, err
		}
		if steps[i], err = step.Claim(builtin); err != nil {
			return nil, err
		}
		steps[i].Where = d.Steps[i].own()
	}
	return steps, nil
}

// own lists the constants and hypotheses that a step adds.
func (d Definition) own() string {
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(d.Constants)) {
		parts = append(parts, name+" = "+d.Constants[name])
	}
	for _, name := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		parts = append(parts, d.Hypotheses[name])
	}
	return strings.Join(parts, ", ")
}

func (d Named) fromFormula() (c lemma.Claim, err error) {
	s, err := d.Statement()
	if err != nil {
		return c, err
	}
	if c, err = s.Claim(); err != nil {
		return c, fmt.Errorf("%s: %w", d.Name, err)
	}
	c.Formula = oneLine(d.Formula)
	// Only the catalogue has a Place, so that an edited copy is not taken for the paper.
	if d.Place != "" {
		c.Scope = strings.TrimSpace(d.Place + ". " + d.About)
	}
	return c, nil
}

func oneLine(formula string) string { return strings.Join(strings.Fields(formula), " ") }
