package term

// A user's definitions, as package defined reads them.

import (
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Defined is a user's definitions. Each may use those before it.
type Defined []lemma.Definition

// Override returns the list with the given definitions, which take the place of any of the same
// name. It refuses what is wrong with a definition whoever uses it, such as recursion.
func (list Defined) Override(by ...lemma.Definition) (Defined, error) {
	merged, err := defined.List(list).Override(by)
	return Defined(merged), err
}

// For returns those that the formulas may use, directly or not, and those of the core.
func (list Defined) For(formulas ...string) Defined {
	return Defined(defined.List(list).WithCore(formulas...))
}

// Parse is the function [Parse] for a condition that may use the definitions. A [Statement] that
// has the term needs them too.
func (list Defined) Parse(source string, constants []string) (Term, error) {
	return list.parse(source, constants, tree.Condition)
}

// ParseNumber is [Defined.Parse] for an expression whose value is a number.
func (list Defined) ParseNumber(source string, constants []string) (Term, error) {
	return list.parse(source, constants, tree.Number)
}

func (list Defined) parse(source string, constants []string, want tree.Type) (Term, error) {
	scope, err := defined.List(list).Scope(constants)
	if err != nil {
		return Term{}, err
	}
	parsed, err := words.Notation.Parse(source, scope, want)
	if err != nil {
		return Term{}, err
	}
	return termOf(parsed.Expr), nil
}

// InThePaper returns the paper's formula for the word that d defines, if that is one of the core.
func InThePaper(d lemma.Definition) (formula string, isOfCore bool) {
	if !defined.IsOfCore(d) {
		return "", false
	}
	return printer.Text(words.Vocabulary().Named(d.Word()).StandsFor.Tree), true
}

// With is [lemma.Claim.With] for a change that may have definitions. It reads those of the core,
// and refuses values that make no algorithm. Any other definition is kept only if those use it.
func With(c lemma.Claim, change lemma.Change) (_ lemma.Claim, err error) {
	if change.Define, err = defined.List(change.Define).Core(); err != nil {
		return c, err
	}
	return c.With(change)
}

// Using returns d with those of the definitions that it or its steps use, in place of its own. It
// leaves out those of the core, which are a change to a claim; see [With].
func (d Named) Using(definitions Defined) Named {
	d.Definitions = defined.List(definitions).UsedBy(d.everyFormula()...)
	return d
}

// formulas returns its own and its hypotheses.
func (d Definition) formulas() []string {
	return slices.AppendSeq([]string{d.Formula}, maps.Values(d.Hypotheses))
}

func (d Definition) everyFormula() []string {
	all := d.formulas()
	for _, step := range d.Steps {
		all = append(all, step.formulas()...)
	}
	return all
}

// underCore applies those of the definitions that change the core.
func underCore(c lemma.Claim, definitions []lemma.Definition) (lemma.Claim, error) {
	if !slices.ContainsFunc(definitions, defined.IsOfCore) {
		return c, nil
	}
	return With(c, lemma.Change{Define: definitions})
}
