package term

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/defined"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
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
	// Definitions are those that its formulas may use. A step has those of its claim.
	Definitions []lemma.Definition `json:"definitions,omitempty"`
	Expect      lemma.Verdict      `json:"expect,omitempty"`
	// MaxN, if set, is the exhaustive range when none is asked for.
	MaxN       uint64         `json:"max_n,omitempty"`
	Weakenings []lemma.Change `json:"weakenings,omitempty"`
	// Without lists the hypotheses of its claim that a step does not take.
	Without []string `json:"without,omitempty"`
	// By names what it follows from. It is nil for a fact, and empty if the laws suffice.
	By []string `json:"by,omitzero"`
	// Induction, if set, is what it follows by induction on: "queries", or the variable of its
	// outermost forall.
	Induction string  `json:"induction,omitempty"`
	Steps     []Named `json:"steps,omitempty"`
}

// Named is a definition with its name.
type Named struct {
	Name string `json:"name"`
	Definition
}

// Lookup returns a claim that is written in Go.
type Lookup func(name string) (lemma.Claim, error)

// Claim returns the claim with its steps.
func (d Named) Claim(builtin Lookup) (lemma.Claim, error) {
	c, err := d.claim(builtin, nil)
	if err != nil {
		return c, err
	}
	return underCore(c, d.Definitions)
}

// claim is given the trees of those hypotheses that have been read already.
func (d Named) claim(builtin Lookup, known map[string]*tree.Expr) (c lemma.Claim, err error) {
	if d.Builtin != "" {
		var edited copied
		edited, err = d.fromBuiltin(builtin)
		c = edited.Claim
	} else {
		c, err = d.fromFormula(known)
	}
	if err != nil {
		return c, err
	}
	if err := d.checkInduction(c); err != nil {
		return c, fmt.Errorf("%s: induction: %w", d.Name, err)
	}
	c.Passage = d.passageOver(c.Passage)
	if used := defined.List(d.Definitions).UsedBy(d.formulas()...); len(used) > 0 {
		c.Definitions = used
	}
	if d.MaxN > 0 {
		c.Search.MaxN, c.Search.Insists = d.MaxN, true
	}
	if d.MaxN > 0 && c.Rest != nil { // fromBuiltin has copied it
		c.Rest.Search.MaxN, c.Rest.Search.Insists = d.MaxN, true
	}
	for _, change := range d.Weakenings {
		if _, err := c.With(change); err != nil {
			return c, fmt.Errorf("a weakening of %w", err)
		}
	}
	if len(d.Weakenings) > 0 {
		c.Weakenings = d.Weakenings
	}
	if c.Steps, err = d.stepClaims(builtin, premisesOf(c)); d.By != nil || len(c.RestsOn) == 0 {
		c.RestsOn = d.restsOn(c.Steps)
	}
	return c, err
}

func (d Named) fromFormula(known map[string]*tree.Expr) (c lemma.Claim, err error) {
	s, err := d.parse(known)
	if err != nil {
		return c, err
	}
	if s.Constants, err = valuesOf(d.Constants); err == nil {
		c, err = s.Claim()
	}
	if err != nil {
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

// parse reads the formula, and the hypotheses that are not known.
func (d Named) parse(known map[string]*tree.Expr) (s compile.Statement, err error) {
	constants := sortedNames(d.Constants)
	for _, name := range constants {
		if !IsName(name) {
			return s, fmt.Errorf("%s: constant %q: a name has letters, digits and _ only", d.Name, name)
		}
	}
	scope, err := d.scope(constants)
	if err != nil {
		return s, fmt.Errorf("%s: %w", d.Name, err)
	}
	formula, err := words.Notation.Parse(d.Formula, scope, tree.Condition)
	if err != nil {
		return s, fmt.Errorf("%s: %w", d.Name, err)
	}
	s.About, s.Formula = lemma.About{Name: d.Name, Scope: d.About, Expect: d.Expect}, formula.Expr
	s.Hypotheses = map[string]*tree.Expr{}
	for _, name := range sortedNames(d.Hypotheses) {
		if s.Hypotheses[name] = known[name]; known[name] != nil {
			continue
		}
		if s.Hypotheses[name], err = d.hypothesis(name, scope); err != nil {
			return s, fmt.Errorf("%s: hypothesis %s: %w", d.Name, name, err)
		}
	}
	return s, nil
}

func (d Definition) scope(constants []string) (tree.Scope, error) {
	return defined.List(d.Definitions).Scope(constants)
}

// hypothesis reads one by its name. Text that is not that of its tree has been edited.
func (d Definition) hypothesis(name string, scope tree.Scope) (*tree.Expr, error) {
	if premise, isShared := d.Premises[name]; isShared && premise.String() == d.Hypotheses[name] {
		return premise.condition(scope)
	}
	parsed, err := words.Notation.Parse(d.Hypotheses[name], scope, tree.Condition)
	return parsed.Expr, err
}

// passageOver returns that of d, with the digests of its builtin if it has none for the same label.
func (d Definition) passageOver(builtin lemma.Passage) lemma.Passage {
	own := d.Passage
	own.Label = cmp.Or(own.Label, builtin.Label)
	if own.Label == builtin.Label && own.StatementDigest+own.ProofDigest == "" {
		own.StatementDigest, own.ProofDigest = builtin.StatementDigest, builtin.ProofDigest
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

// Logic returns what the solver is told of d. The claim is d as it is tried, and gives the
// constants and the hypotheses that are left. Only the command needs this.
func (d Named) Logic(c lemma.Claim) (logic.Statement, error) {
	c, err := compile.WithTrees(c)
	if err != nil {
		return logic.Statement{}, err
	}
	if c.Tree == nil {
		return logic.Statement{}, errors.New("it is written in Go, and has no formula")
	}
	var hypotheses []*tree.Expr
	for _, p := range premisesOf(c) {
		hypotheses = append(hypotheses, eval.UnderCore(p.Expr, c.Variant()))
	}
	read := map[string]bool{}
	s, err := logic.Translate(hypotheses, eval.UnderCore(c.Tree.Conclusion, c.Variant()), func(name string) *big.Rat {
		read[name] = true
		x, _ := c.Const(name).Exact()
		return x
	})
	for _, k := range c.Constants {
		if d.Builtin != "" && c.Change().Set[k.Name] != "" && !read[k.Name] {
			err = fmt.Errorf("its formula does not have the changed constant %s, so it no longer says what is tested", k.Name)
		}
	}
	return s, err
}

// premisesOf returns the hypotheses that have a formula. That of a builtin does without the others.
func premisesOf(c lemma.Claim) (premises []compile.Premise) {
	for _, h := range c.Hypotheses {
		if h.Tree != nil {
			premises = append(premises, compile.Premise{Name: h.Name, Expr: h.Tree})
		}
	}
	return premises
}
