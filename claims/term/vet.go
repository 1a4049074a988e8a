package term

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Vet refuses what [Named.Claim] refuses, and also a constant or a hypothesis that would
// have no effect though it seems to have one. Call it on what a user has just written. Claim
// lets those pass, so that a saved run still opens.
func (d Named) Vet(builtin Lookup) error {
	c, err := d.Claim(builtin)
	if err != nil {
		return err
	}
	premises := d.premises()
	for i := range d.Steps {
		step, _ := d.step(i, premises) // Claim has built it
		if err := step.vet(builtin, d.Steps[i].Definition, c.Steps[i]); err != nil {
			return err
		}
	}
	return d.vet(builtin, d.Definition, c)
}

// vet looks at what d has itself. The rest it shares with its claim.
func (d Named) vet(builtin Lookup, own Definition, built lemma.Claim) error {
	var c copied
	var original lemma.Claim
	if d.Builtin != "" {
		c, _ = d.fromBuiltin(builtin)
		original, _ = builtin(d.Builtin)
		if err := d.hidesFrom(original); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.idle)) {
		_, isOwn := own.Hypotheses[name]
		if slices.Contains(original.HypothesisNames(), name) || isOwn && !d.someStepTakes(name) {
			return fmt.Errorf("%s: hypothesis %s: %w", d.Name, name, c.idle[name])
		}
	}
	for _, name := range slices.Sorted(maps.Keys(own.Constants)) {
		ofCore := slices.Contains(lemma.VariantNames(), name) && !slices.Contains(original.ConstantNames(), name)
		switch {
		case !ofCore && !slices.Contains(c.foreign, name) || d.uses(name, built, builtin):
		case ofCore:
			return fmt.Errorf("%s: no formula uses the constant %s; to change that of the algorithm or of G, give --set %[2]s=%s", d.Name, name, own.Constants[name])
		default:
			return fmt.Errorf("%s: no formula uses it, and to the builtin it is an %w", d.Name, lemma.Unknown("constant", name, original.ConstantNames()))
		}
	}
	return nil
}

// hidesFrom refuses a constant under which the formulas of a builtin would say something else
// than its Go code does.
func (d Named) hidesFrom(builtin lemma.Claim) error {
	builtin, _ = compile.WithTrees(builtin) // Claim has read them
	for _, name := range sortedNames(d.Constants) {
		hidden := words.Vocabulary().Named(name)
		if !hidden.IsName() || slices.Contains(builtin.ConstantNames(), name) {
			continue
		}
		for _, e := range treesOf(builtin) {
			if e.Mentions(hidden) {
				return fmt.Errorf("%s: the constant %s would hide that name in %s, which the builtin %s tests; give the constant another name",
					d.Name, name, printer.Text(e), d.Builtin)
			}
		}
	}
	return nil
}

// treesOf returns the formula of a claim and its hypotheses.
func treesOf(c lemma.Claim) (trees []*tree.Expr) {
	if c.Tree != nil {
		trees = append(trees, c.Tree.Written)
	}
	for _, p := range premisesOf(c) {
		trees = append(trees, p.Expr)
	}
	return trees
}

func (d Definition) someStepTakes(hypothesis string) bool {
	return slices.ContainsFunc(d.Steps, func(step Named) bool { return step.Formula != "" && !slices.Contains(step.Without, hypothesis) })
}

// uses reports whether a formula of d or of its steps has the constant, or a Go step does.
func (d Definition) uses(constant string, built lemma.Claim, builtin Lookup) bool {
	if slices.ContainsFunc(treesOf(built), func(e *tree.Expr) bool { return e.HasConstant(constant) }) {
		return true
	}
	for i, step := range d.Steps {
		if step.Builtin != "" {
			if c, _ := builtin(step.Builtin); slices.Contains(c.ConstantNames(), constant) {
				return true
			}
		}
		if step.uses(constant, built.Steps[i], builtin) {
			return true
		}
	}
	return false
}

// Readings says how each formula was read, of those that d and its steps have in LaTeX or
// as on paper. Only the command needs this.
func (d Named) Readings() []string { return d.readings(d.Name, nil, d.Definitions) }

func (d Definition) readings(name string, shared []string, definitions defined.List) (lines []string) {
	constants := slices.AppendSeq(slices.Clip(shared), maps.Keys(d.Constants))
	scope, _ := definitions.Scope(constants) // Vet reports any mistake
	echo := func(what, source string) {
		if parsed, err := words.Notation.Parse(source, scope, tree.Condition); err == nil && parsed.IsAsOnPaper {
			lines = append(lines, fmt.Sprintf("%s is read as %s", what, printer.Text(parsed.Expr)))
		}
	}
	echo(name, d.Formula)
	for _, h := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		echo("the hypothesis "+h+" of "+name, d.Hypotheses[h])
	}
	for _, step := range d.Steps {
		lines = append(lines, step.readings(name+"/"+step.Name, constants, definitions)...)
	}
	return lines
}
