package term

import (
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Vet refuses what [Named.Claim] refuses, and also a constant or a hypothesis that would
// have no effect though it seems to have one. Call it on what a user has just written. Claim
// lets those pass, so that a saved run still opens.
func (d Named) Vet(builtin Lookup) error {
	if _, err := d.Claim(builtin); err != nil {
		return err
	}
	for i := range d.Steps {
		step, _ := d.Step(i) // Claim has built it
		if err := step.vet(builtin, d.Steps[i].Definition); err != nil {
			return err
		}
	}
	return d.vet(builtin, d.Definition)
}

// vet looks at what d has itself. The rest it shares with its claim.
func (d Named) vet(builtin Lookup, own Definition) error {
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
		case !ofCore && !slices.Contains(c.foreign, name) || d.uses(name, builtin):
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
	builtin, _ = withTrees(builtin) // Claim has read them
	trees := []fmt.Stringer{builtin.Tree}
	for _, h := range builtin.Hypotheses {
		trees = append(trees, h.Tree)
	}
	for _, name := range slices.Sorted(maps.Keys(d.Constants)) {
		if !bySpelling[name].isName() || slices.Contains(builtin.ConstantNames(), name) {
			continue
		}
		for _, tree := range trees {
			if e, ok := tree.(*expr); ok && e.source.mentions(name) {
				return fmt.Errorf("%s: the constant %s would hide that name in %s, which the builtin %s tests; give the constant another name",
					d.Name, name, e, d.Builtin)
			}
		}
	}
	return nil
}

func (d Definition) someStepTakes(hypothesis string) bool {
	return slices.ContainsFunc(d.Steps, func(step Named) bool { return step.Formula != "" && !slices.Contains(step.Without, hypothesis) })
}

// uses reports whether a formula of d or of its steps has the constant, or a Go step does.
func (d Definition) uses(constant string, builtin Lookup) bool {
	for _, text := range slices.AppendSeq([]string{d.Formula}, maps.Values(d.Hypotheses)) {
		if lexemes, _ := lex(text); slices.ContainsFunc(lexemes, func(l lexeme) bool { return l.text == constant }) {
			return true
		}
	}
	return slices.ContainsFunc(d.Steps, func(step Named) bool {
		if step.Builtin != "" {
			if c, _ := builtin(step.Builtin); slices.Contains(c.ConstantNames(), constant) {
				return true
			}
		}
		return step.uses(constant, builtin)
	})
}

// Readings says how each formula was read, of those that d and its steps have in LaTeX or
// as on paper. Only the command needs this.
func (d Named) Readings() []string { return d.readings(d.Name, nil) }

func (d Definition) readings(name string, shared []string) (lines []string) {
	sc := scope{constants: slices.AppendSeq(slices.Clip(shared), maps.Keys(d.Constants))}
	echo := func(what, source string) {
		p := newParser(sc, source)
		if t, err := p.whole(aCondition); err == nil && p.asOnPaper {
			lines = append(lines, fmt.Sprintf("%s is read as %s", what, t))
		}
	}
	echo(name, d.Formula)
	for _, h := range slices.Sorted(maps.Keys(d.Hypotheses)) {
		echo("the hypothesis "+h+" of "+name, d.Hypotheses[h])
	}
	for _, step := range d.Steps {
		lines = append(lines, step.readings(name+"/"+step.Name, sc.constants)...)
	}
	return lines
}
