package lemma

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Minimality says how small a counterexample is known to be.
type Minimality string

// Only Smallest is a statement about all other cases.
const (
	Smallest     Minimality = "smallest"      // every smaller n of the range holds
	Unconfirmed  Minimality = "unconfirmed"   // enumerated, but smaller n were not all decided
	Shrunk       Minimality = "shrunk"        // the shrinker found nothing smaller
	ShrinkLimit  Minimality = "shrink-limit"  // the shrinker used up its steps
	ShrinkTimeUp Minimality = "shrink-timeup" // the run was stopped while shrinking
	Unshrunk     Minimality = "unshrunk"      // shrinking was turned off
	AsGiven      Minimality = "given"         // f was given, and was enumerated as it is
)

// Words describes m to a reader.
func (m Minimality) Words() string {
	return map[Minimality]string{
		Smallest:     "the smallest: every case of the range with a smaller n holds",
		Unconfirmed:  "not known to be the smallest: smaller n were not all decided",
		Shrunk:       "shrunk, but not known to be the smallest",
		ShrinkLimit:  "not fully shrunk: the shrink ran out of steps",
		ShrinkTimeUp: "not fully shrunk: the shrink ran out of time",
		Unshrunk:     "not shrunk",
		AsGiven:      "on the given function, whose cases were enumerated",
	}[m]
}

// Counterexample is a refuting case in its saved form.
type Counterexample struct {
	N uint64 `json:"n"`
	T uint64 `json:"t,omitempty"`
	// F and Stream are whole up to n = [generators.MaxWritten]. Above that, F is
	// left out if Family names it, and Seed continues Stream.
	F      []graph.Vertex `json:"f,omitempty"`
	Family string         `json:"family,omitempty"`
	// Given is set for a larger table. It is the number of that table, from 1, among
	// the functions given to the run, and stands for F in JSON; see [Counterexample.Attach].
	Given      int            `json:"given,omitempty"`
	Stream     []graph.Vertex `json:"stream,omitempty"`
	Queries    []graph.Vertex `json:"queries,omitempty"`
	Policy     uint64         `json:"policy,omitempty"`
	Seed       uint64         `json:"seed,omitempty"`
	Alpha      float64        `json:"alpha,omitempty"`
	Minimality Minimality     `json:"minimality,omitempty"`
	Finding
}

// MarshalJSON leaves out a given table, which a run would otherwise write each
// time it saves.
func (ce Counterexample) MarshalJSON() ([]byte, error) {
	type fields Counterexample
	if ce.Given > 0 {
		ce.F = nil
	}
	return json.Marshal(fields(ce))
}

// Attach gives F back to a counterexample read from JSON, from the functions that
// its run was given.
func (ce *Counterexample) Attach(given []graph.Function) error {
	if ce.Given < 0 || ce.Given > len(given) {
		return fmt.Errorf("the case is about given function number %d, of %d", ce.Given, len(given))
	}
	if ce.Given > 0 {
		ce.F = graph.Tabulate(given[ce.Given-1])
	}
	return nil
}

// Case returns the case that ce was saved from.
func (ce *Counterexample) Case() (Case, error) {
	c := Case{F: graph.Table(ce.F), T: ce.T, Stream: ce.Stream, Queries: ce.Queries, Policy: ce.Policy, Seed: ce.Seed, Alpha: ce.Alpha}
	if len(ce.F) == 0 {
		if ce.Family == "" {
			return c, errors.New("the case has neither f nor a family")
		}
		family, err := generators.Parse(ce.Family)
		if err != nil {
			return c, err
		}
		c.F = family
	} else if family, ok := ce.structure(); ok {
		c.F = family
	}
	if c.F.N() != ce.N {
		return c, fmt.Errorf("n is %d, but the function has %d vertices", ce.N, c.F.N())
	}
	return c, nil
}

// structure returns the family of a case that also has its table, if the table would
// hide something: past the n of an exact OPT, its bounds follow from the structure.
func (ce *Counterexample) structure() (family generators.Family, ok bool) {
	if ce.Family == "" || ce.N <= exhaustive.MaxOptN {
		return family, false
	}
	family, err := generators.Parse(ce.Family)
	if err != nil || family.N() != uint64(len(ce.F)) {
		return family, false
	}
	_, known := generators.StructureOf(family)
	return family, known && slices.Equal(graph.Tabulate(family), ce.F)
}

// Where names the case, such as "n = 3, t = 2, f = 1,2,0".
func (ce *Counterexample) Where() string {
	p := Point{N: ce.N, T: ce.T, Function: cmp.Or(ce.Family, "a table")}
	if ce.N <= maxPointN {
		p.F = ce.F
	}
	return p.Where()
}
