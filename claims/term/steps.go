package term

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Step returns step i standing alone: with full names for itself and what it cites, and with
// the constants and hypotheses that it shares.
func (d Named) Step(i int) (Named, error) { return d.step(i, d.premises()) }

// premises returns the hypotheses of a claim that has a formula, with those that the formula has
// before an implication.
func (d Named) premises() []compile.Premise {
	if d.Builtin != "" {
		return nil
	}
	s, err := d.parse(nil)
	if err != nil {
		return nil // the claim itself reports that
	}
	premises, _ := s.Hoist()
	return premises
}

func (d Named) step(i int, premises []compile.Premise) (Named, error) {
	step := d.Steps[i]
	step.Name = d.Name + "/" + step.Name
	all, unwritten := maps.Collect(maps.All(d.Hypotheses)), map[string]Term{}
	for _, p := range premises {
		if _, isWritten := all[p.Name]; !isWritten {
			all[p.Name], unwritten[p.Name] = printer.Text(p.Expr), termOf(p.Expr)
		}
	}
	shared := maps.Clone(all)
	for _, name := range step.Without {
		if _, known := all[name]; !known {
			return step, fmt.Errorf("%s: without: %w", step.Name, lemma.Unknown("hypothesis", name, sortedNames(all)))
		}
		delete(shared, name)
		delete(unwritten, name)
	}
	if len(unwritten) > 0 {
		step.Premises = unwritten
	}
	var err error
	if step.Hypotheses, err = union("hypothesis", shared, step.Hypotheses); err == nil {
		step.Constants, err = union("constant", d.Constants, step.Constants)
	}
	if err != nil {
		return step, fmt.Errorf("%s: %w", step.Name, err)
	}
	step.Without, step.By = nil, d.inFull(step.By)
	step.Definitions = defined.List(slices.Concat(d.Definitions, step.Definitions)).WithCore(step.formulas()...)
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

// StepClaims returns the claim of each step.
func (d Named) StepClaims(builtin Lookup) (steps []lemma.Claim, err error) {
	return d.stepClaims(builtin, d.premises())
}

func (d Named) stepClaims(builtin Lookup, premises []compile.Premise) (steps []lemma.Claim, err error) {
	if d.Builtin != "" {
		premises = nil // its steps take only what the file has written
	}
	steps = make([]lemma.Claim, len(d.Steps))
	for i := range steps {
		step, err := d.step(i, premises)
		if err != nil {
			return nil, err
		}
		if steps[i], err = step.claim(builtin, d.Steps[i].takenOver(premises)); err != nil {
			return nil, err
		}
		steps[i].Where = d.Steps[i].own()
	}
	return steps, nil
}

// takenOver returns the trees that a step has of its claim as they are. A constant of its own may
// hide a name in them, and then they mean something else to it.
func (d Definition) takenOver(premises []compile.Premise) map[string]*tree.Expr {
	trees := map[string]*tree.Expr{}
	for _, p := range premises {
		if len(d.Constants) == 0 && !slices.Contains(d.Without, p.Name) {
			trees[p.Name] = p.Expr
		}
	}
	return trees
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
