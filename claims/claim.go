package claims

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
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
	// Computable bounds the cases that the claim can judge. A larger one is undecided.
	Computable Size
	Search     Search
	// Weakenings are changes under which the engines refute the claim. They are
	// the evidence that its check can fail.
	Weakenings []Change
	// Revision is raised when the claim comes to mean something else. Progress that
	// was saved under another revision is then done again.
	Revision int

	change  Change
	defined map[string]string // the values that change.Set replaced
	core    Core
	voucher *voucher
}

// About is what a reader is told of a claim.
type About struct {
	Name string `json:"claim"`
	// Place cites the paper, such as "Lemma 5".
	Place string `json:"place,omitempty"`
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
	// Needs tells the reader of a vacuous verdict where the hypothesis can hold.
	Needs string
	// Holds decides the hypothesis. If it is nil, the conclusion builds the
	// hypothesis in when [Trial.Assumes] says so.
	Holds func(*Trial) bool
}

// Size bounds n and t. A zero sets no bound.
type Size struct{ N, T uint64 }

// Search tells the engines how far to go. The zero value suits a cheap claim.
type Search struct {
	// MaxN is the exhaustive range when none is asked for; 0 means 5.
	MaxN uint64
	// Limit, if set, is the largest n at which the conclusion is exact.
	Limit uint64
	// Stepwise allows lazy search in the domain Runs. The claim must read R through
	// [Trial.R], and f by walking from its roots.
	Stepwise bool
	// Horizon lets a Stepwise claim be checked for every n. It returns the last
	// deadline that the claim gives the epoch at budget t. The claim must not read n.
	Horizon func(c Claim, t uint64) uint64
	// RandomN bounds generated tables; 0 means 64.
	RandomN uint64
	// Samples is the number of cases in a unit of the random engine. 0 means 128,
	// and a negative number leaves only the Listed cases.
	Samples int
	// Large adds generated families on up to 2^62 vertices.
	Large bool
	// Listed gives further cases to the random engine. If the run is restricted
	// to some functions, they are passed in.
	Listed func(c Claim, given []graph.Function) []Case
}

// Change is how a claim differs from its definition.
type Change struct {
	Set  map[string]string `json:"set,omitempty"`
	Drop []string          `json:"drop,omitempty"`
}

// IsZero reports whether nothing is changed.
func (ch Change) IsZero() bool { return len(ch.Set)+len(ch.Drop) == 0 }

// Flags returns the command-line arguments that make the change.
func (ch Change) Flags() (flags []string) {
	for _, name := range slices.Sorted(maps.Keys(ch.Set)) {
		flags = append(flags, "--set", name+"="+ch.Set[name])
	}
	for _, name := range ch.Drop {
		flags = append(flags, "--drop", name)
	}
	return flags
}

// Words describes the change, such as "factor=1, without oldest-first".
func (ch Change) Words() string {
	var parts []string
	for flag := range slices.Chunk(ch.Flags(), 2) {
		parts = append(parts, map[string]string{"--drop": "without "}[flag[0]]+flag[1])
	}
	return strings.Join(parts, ", ")
}

func set(name, value string) Change { return Change{Set: map[string]string{name: value}} }

func drop(names ...string) Change { return Change{Drop: names} }

// With returns c with constants replaced and hypotheses dropped.
func (c Claim) With(ch Change) (Claim, error) {
	c.Constants, c.Hypotheses = slices.Clone(c.Constants), slices.Clone(c.Hypotheses)
	total, defined := Change{Set: map[string]string{}, Drop: slices.Clone(c.change.Drop)}, map[string]string{}
	maps.Copy(total.Set, c.change.Set)
	maps.Copy(defined, c.defined)
	for _, name := range slices.Sorted(maps.Keys(ch.Set)) {
		i := slices.Index(c.ConstantNames(), name)
		if i < 0 {
			return c, fmt.Errorf("%s: %w", c.Name, Unknown("constant", name, c.ConstantNames()))
		}
		value, err := number.Parse(ch.Set[name])
		if err != nil {
			return c, fmt.Errorf("%s: constant %s: %w", c.Name, name, err)
		}
		if sign, _ := value.Signs(number.Number{}); sign <= 0 && c.Constants[i].Positive {
			return c, fmt.Errorf("%s: constant %s must be positive, not %s", c.Name, name, value)
		}
		defined[name] = cmp.Or(defined[name], c.Constants[i].Value.String())
		c.Constants[i].Value, total.Set[name] = value, value.String()
		if total.Set[name] == defined[name] {
			delete(total.Set, name)
			delete(defined, name)
		}
	}
	for _, name := range ch.Drop {
		i := slices.Index(c.HypothesisNames(), name)
		switch {
		case i >= 0:
			c.Hypotheses, total.Drop = slices.Delete(c.Hypotheses, i, i+1), append(total.Drop, name)
		case !slices.Contains(total.Drop, name):
			return c, fmt.Errorf("%s: %w", c.Name, Unknown("hypothesis", name, c.HypothesisNames()))
		}
	}
	slices.Sort(total.Drop)
	c.change, c.defined = total, defined
	return c, nil
}

// Change returns all that [Claim.With] has changed.
func (c Claim) Change() Change { return c.change }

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

func (c *Claim) validate() error {
	switch {
	case c.Name == "":
		return errors.New("a claim needs a name")
	case c.Conclusion == nil:
		return fmt.Errorf("%s: a claim needs a conclusion", c.Name)
	case c.Domain < generators.Functions || c.Domain > generators.Policies:
		return fmt.Errorf("%s: unknown domain %d", c.Name, c.Domain)
	case c.AssumesGood() && (!c.Domain.HasBudget() || !c.Domain.HasStream()):
		return fmt.Errorf("%s: the hypothesis good-event needs the domain Roots or Runs", c.Name)
	case c.Domain != generators.Runs && (c.Search.Stepwise || c.AssumesOldestFirst()):
		return fmt.Errorf("%s: Stepwise and the hypothesis oldest-first need the domain Runs", c.Name)
	}
	return nil
}

// Unknown returns the error for a name that is not among the valid ones. It lists
// the nearest of them.
func Unknown(kind, name string, valid []string) error {
	if len(valid) == 0 {
		return fmt.Errorf("unknown %s %q; there are none", kind, name)
	}
	distance := func(s string) int {
		if strings.Contains(s, name) {
			return 0
		}
		return levenshtein.ComputeDistance(strings.ToLower(name[:min(len(name), 64)]), s)
	}
	nearest := slices.Compact(slices.Sorted(slices.Values(valid)))
	slices.SortStableFunc(nearest, func(a, b string) int { return distance(a) - distance(b) })
	return fmt.Errorf("unknown %s %q; nearest: %s", kind, name, strings.Join(nearest[:min(len(nearest), 3)], ", "))
}
