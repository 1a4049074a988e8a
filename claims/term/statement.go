package term

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Statement is a claim written as terms.
type Statement struct {
	Name string
	// About is a description in plain text.
	About string
	// Conclusion is a condition. The left side of an implication at its top counts
	// as a hypothesis, named premise, premise-2 and so on.
	Conclusion Term
	Hypotheses map[string]Term
	// Constants holds exact numbers such as "4/3".
	Constants map[string]string
	// Definitions are those that its terms may use.
	Definitions []lemma.Definition
	Expect      lemma.Verdict
	// Parts, if set, names the conjuncts of the conclusion.
	Parts []string
}

// Claim returns s as a claim. Its domain and its search follow from what it reads.
func (s Statement) Claim() (c lemma.Claim, err error) {
	resolved := compile.Statement{
		About:      lemma.About{Name: s.Name, Scope: s.About, Expect: s.Expect},
		Hypotheses: map[string]*tree.Expr{}, Parts: s.Parts,
	}
	if resolved.Constants, err = valuesOf(s.Constants); err != nil {
		return c, err
	}
	scope, err := defined.List(s.Definitions).Scope(sortedNames(s.Constants))
	if err != nil {
		return c, err
	}
	for _, name := range sortedNames(s.Hypotheses) {
		if resolved.Hypotheses[name], err = s.Hypotheses[name].condition(scope); err != nil {
			return c, err
		}
	}
	if resolved.Formula, err = s.Conclusion.condition(scope); err != nil {
		return c, err
	}
	if c, err = resolved.Claim(); err != nil {
		return c, err
	}
	c.Definitions = slices.DeleteFunc(slices.Clone(s.Definitions), defined.IsOfCore)
	return underCore(c, s.Definitions)
}

func sortedNames[V Term | string](table map[string]V) []string {
	return slices.Sorted(maps.Keys(table))
}

func valuesOf(constants map[string]string) (list []lemma.Constant, err error) {
	for _, name := range sortedNames(constants) {
		value, err := number.Parse(constants[name])
		if words.Vocabulary().Named(name).Reserved {
			err = errors.New("that name is taken")
		}
		if err != nil {
			return nil, fmt.Errorf("constant %s: %w", name, err)
		}
		list = append(list, lemma.Constant{Name: name, Value: value})
	}
	return list, nil
}

// Statement parses a definition that has a formula.
func (d Named) Statement() (*Statement, error) {
	parsed, err := d.parse(nil)
	if err != nil {
		return nil, err
	}
	s := &Statement{Name: d.Name, About: d.About, Constants: d.Constants, Expect: d.Expect, Hypotheses: map[string]Term{}}
	s.Conclusion, s.Definitions = termOf(parsed.Formula), defined.List(d.Definitions).WithCore(d.formulas()...)
	for name, h := range parsed.Hypotheses {
		s.Hypotheses[name] = termOf(h)
	}
	return s, nil
}
