package lemma

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Case is one input of a claim.
type Case = generators.Case

// Claim is a statement about every case of a domain.
type Claim struct {
	About
	Domain     generators.Domain
	Constants  []Constant
	Hypotheses []Hypothesis
	// Parts lists what the conclusion passes to [Trial.Part], if it has several.
	Parts []Part
	// Conclusion judges a case that meets the hypotheses. It must be deterministic,
	// and several goroutines may call it at once.
	Conclusion func(*Trial) Outcome
	// Tree is its formula as package term has read it. Leave it nil.
	Tree *tree.Formula
	// Computable bounds the cases that the claim can judge. A larger one is undecided.
	Computable Size
	Search     Search
	// Weakenings are changes under which the engines refute the claim. They are
	// the evidence that its check can fail.
	Weakenings []Change
	// Steps are the lines of its proof, in order. Each is named claim/step.
	// [Claim.With] changes them along with the claim.
	Steps []Claim
	// Rest, if set, is what the claim asserts beyond its formula. It has a domain and a search of
	// its own, and is changed and checked along with the claim, whose verdict covers both.
	Rest *Claim
	// Revision is raised when Go code that it runs comes to mean something else, which
	// [Claim.Digest] cannot see. Progress that was saved under another is then done again.
	Revision int

	change            Change
	defined           map[string]string // the values that change.Set replaced
	core              Core
	variant           Variant
	voucher, searched *snapshot
}

// About is what a reader is told of a claim.
type About struct {
	Name string `json:"claim"`
	// Place cites the paper, such as "Lemma 5".
	Place string `json:"place,omitempty"`
	Passage
	// Statement is plain text, with formulas between dollar signs.
	Statement string `json:"statement,omitempty"`
	// RestsOn names the claims that the proof uses.
	RestsOn []string `json:"rests_on,omitempty"`
	// Expect is the verdict that counts as success. Empty means verified or supported.
	Expect Verdict `json:"expect,omitempty"`
	// Reading is set for a sentence that is false if read literally. It gives the
	// reading that holds.
	Reading string `json:"reading,omitempty"`
	// Scope says what the range leaves out, beyond n and t.
	Scope string `json:"scope,omitempty"`
	// Formula is the conclusion as it was written, if it is a formula.
	Formula string `json:"formula,omitempty"`
	// Where lists what a step has of its own: its constants, and its hypotheses.
	Where string `json:"where,omitempty"`
	// Definitions are the user's own that its formulas have, directly or not.
	Definitions []Definition `json:"definitions,omitempty"`
	// Method says which exhaustive search a formula gets, and why.
	Method string `json:"method,omitempty"`
	// Over is set for a claim that reads nothing of f.
	Over Over `json:"over,omitempty"`
	// OfPaper is set in the catalogue. Reports speak of the paper only for such claims.
	OfPaper bool `json:"of_paper,omitempty"`
	// Plot has the report plot a quantity: [PrBad] in the listed cases, or [Queries] against OPT.
	Plot Quantity `json:"plot,omitempty"`
	// Meanings explains the constants and hypotheses that [Claim.With] has changed.
	Meanings map[string]string `json:"meanings,omitempty"`
}

// Constant is a number in a claim that [Change.Set] can replace.
type Constant struct {
	Name  string
	Value number.Number
	About string
	// Positive refuses other values.
	Positive bool
}

// Hypothesis is a condition of a claim that [Change.Drop] can remove.
type Hypothesis struct {
	Name, About string
	// Formula says the same in the formula language, if that can. A claim file that has
	// another formula under this name has edited the hypothesis.
	Formula string
	// Tree is that formula as package term has read it. Leave it nil.
	Tree *tree.Expr
	// Needs tells the reader of a vacuous verdict where the hypothesis can hold.
	Needs string
	// Holds decides the hypothesis. If it is nil, the conclusion builds the
	// hypothesis in when [Trial.Assumes] says so.
	Holds func(*Trial) bool
	// First has lazy search decide it before the conclusion, which may then rely on
	// it. Otherwise it is decided in full only where the conclusion fails.
	First bool
}

// Size bounds n and t. A zero sets no bound.
type Size struct{ N, T uint64 }

// Search tells the engines how far to go. The zero value suits a cheap claim.
type Search struct {
	// MaxN is the exhaustive range when none is asked for; 0 means 5.
	MaxN uint64
	// Insists keeps MaxN even if the search in use is slow to reach it.
	Insists bool
	// GoesOn lets the full search enumerate past MaxN while its work lasts, as it does if
	// MaxN is 0. The claim must then account for its work; see [Trial.Spend].
	GoesOn bool
	// Limit, if set, is the largest n at which the conclusion is exact.
	Limit uint64
	// Stepwise allows lazy search in the domains Runs and Roots. The claim must read R
	// through [Trial.R], and f by walking from its roots.
	Stepwise bool
	// EverySchedule is for a Stepwise claim that depends on the order of the queries.
	EverySchedule bool
	// Horizon lets a Stepwise claim be checked for every n. It returns the last
	// deadline that the claim gives the epoch at budget t. The claim must not read n.
	Horizon func(c Claim, t uint64) uint64
	// MaxQueries returns the most queries after which a Stepwise claim can fail for
	// the first time, on at most n vertices. It counts only with [Claim.Vouch].
	MaxQueries func(c Claim, n uint64) uint64
	// RandomN bounds generated tables. 0 means 64, or in the domain Runs as far as t needs.
	RandomN uint64
	// Samples scales the number of generated cases, for a claim that does not account for its
	// work. 0 means 256, and a negative number leaves only Structures and the Listed cases.
	Samples int
	// UnitWork has no effect.
	//
	// Deprecated: Every search ends with its work.
	UnitWork uint64
	// Large adds generated families on up to 2^62 vertices.
	Large bool
	// Structures, if set, adds generated functions that are known by their structure.
	Structures *generators.Structures
	// SingleRuns adds generated cases of one long run each, in the domains Functions and
	// Policies. Such a case has T > 0, and no bound on n; see [generators.Space]. It counts only
	// with [Claim.Vouch].
	SingleRuns bool
	// Hints are numbers that suggest sizes, lengths and budgets. So do the constants.
	Hints []uint64
	// Unaffected names the constants, the claim's or the core's, that make no difference to it.
	Unaffected []string
	// Listed gives further cases to the random engine. If the run is restricted
	// to some functions, they are passed in.
	Listed func(c Claim, given []graph.Function) []Case
	// Inferred marks a line that is known to follow from others. It gets half the quick search,
	// and undecided generated cases do not make it inconclusive. It counts only with [Claim.Searched].
	Inferred bool
	// Arithmetic lets the engines decide a claim that has [About.Over] box by box. It is
	// given the claim as it is tried, and counts only with [Claim.Vouch].
	Arithmetic func(c Claim) Encloser
}

// ConstantNames returns the names of the constants.
func (c Claim) ConstantNames() (names []string) {
	for _, k := range c.Constants {
		names = append(names, k.Name)
	}
	return names
}

// HypothesisNames returns the names of the hypotheses in force.
func (c Claim) HypothesisNames() (names []string) {
	for _, h := range c.Hypotheses {
		names = append(names, h.Name)
	}
	return names
}

// Const returns the value of a constant. It panics if there is none of that name.
func (c Claim) Const(name string) number.Number { return c.constant(name) }

func (c *Claim) constant(name string) number.Number {
	for i := range c.Constants {
		if c.Constants[i].Name == name {
			return c.Constants[i].Value
		}
	}
	panic(Unknown("constant", name, c.ConstantNames()))
}

// Validate reports why c cannot be run, if it cannot.
func (c Claim) Validate() error {
	switch {
	case c.Name == "":
		return errors.New("a claim needs a name")
	case c.Conclusion == nil:
		return fmt.Errorf("%s: a claim needs a conclusion", c.Name)
	case c.Domain < generators.Functions || c.Domain > generators.Policies:
		return fmt.Errorf("%s: unknown domain %d", c.Name, c.Domain)
	case c.AssumesGood() && (!c.Domain.HasBudget() || !c.Domain.HasStream()):
		return fmt.Errorf("%s: the hypothesis good-event needs the domain Roots or Runs", c.Name)
	case c.Domain != generators.Runs && c.AssumesOldestFirst():
		return fmt.Errorf("%s: the hypothesis oldest-first needs the domain Runs", c.Name)
	case c.Domain != generators.Runs && c.Domain != generators.Roots && c.Search.Stepwise:
		return fmt.Errorf("%s: Stepwise needs the domain Runs or Roots", c.Name)
	}
	if c.Rest != nil {
		if c.Rest.Rest != nil || len(c.Rest.Steps) > 0 {
			return fmt.Errorf("%s: its Rest cannot have steps, or a Rest of its own", c.Name)
		}
		if err := c.Rest.Validate(); err != nil {
			return err
		}
	}
	for _, step := range c.Steps {
		if len(step.Steps) > 0 {
			return fmt.Errorf("%s: a step cannot have steps of its own", step.Name)
		}
		if err := step.Validate(); err != nil {
			return err
		}
	}
	return nil
}

// Lazy reports whether the exhaustive engine runs c by lazy search. Its argument is
// about the real core.
func (c Claim) Lazy() bool { return c.Search.Stepwise && c.core.IsReal() }

// MaxN returns the largest n to which the exhaustive engine can take c.
func (c Claim) MaxN() uint64 {
	if c.IsArithmetic() {
		return graph.MaxN
	}
	if c.Lazy() {
		return exhaustive.MaxLazyT
	}
	return min(cmp.Or(c.Search.Limit, exhaustive.MaxShapeN), exhaustive.MaxShapeN)
}
