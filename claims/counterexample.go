package claims

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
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
	}
	if c.F.N() != ce.N {
		return c, fmt.Errorf("n is %d, but the function has %d vertices", ce.N, c.F.N())
	}
	return c, nil
}

// Where names the case, such as "n = 3, t = 2, f = 1,2,0".
func (ce *Counterexample) Where() string {
	p := Point{N: ce.N, T: ce.T, Function: cmp.Or(ce.Family, "a table")}
	if ce.N <= maxPointN {
		p.F = ce.F
	}
	return p.Where()
}

// Replay judges a saved case again.
func (c Claim) Replay(ctx context.Context, ce *Counterexample) (Outcome, error) {
	return newTrial(ctx, &c).replay(ce)
}

func (tr *Trial) replay(ce *Counterexample) (Outcome, error) {
	x, err := ce.Case()
	if err != nil {
		return Outcome{}, err
	}
	return tr.try(x)
}

// confirm saves a failing case, reads it back and runs it again. Nothing is
// reported that has not been through here.
func (u *unit) confirm(ctx context.Context, x Case, m Minimality) (*Counterexample, error) {
	c := u.claim
	ce := &Counterexample{N: x.F.N(), T: x.T, Stream: x.Stream, Queries: x.Queries, Policy: x.Policy, Seed: x.Seed, Alpha: x.Alpha, Minimality: m}
	family, named := x.F.(generators.Family)
	if named {
		ce.Family = family.String()
	}
	if !named || ce.N <= generators.MaxWritten {
		ce.F = graph.Tabulate(x.F)
	}
	if len(ce.F) > generators.MaxWritten {
		ce.Given = 1 + slices.IndexFunc(u.options.Functions, func(f graph.Function) bool {
			table, ok := f.(graph.Table)
			return ok && &table[0] == &ce.F[0]
		})
	}
	if c.Domain.HasStream() && ce.N <= generators.MaxWritten {
		ce.Stream = graph.Prefix(x.R(), ce.N)
	}
	saved, err := json.Marshal(ce)
	if ce = new(Counterexample); err == nil {
		err = cmp.Or(json.Unmarshal(saved, ce), ce.Attach(u.options.Functions))
	}
	if err != nil {
		return nil, err
	}
	again := newTrial(ctx, c)
	out, err := again.replay(ce)
	if err != nil {
		return nil, err
	}
	if out.Status != Fails {
		return nil, fmt.Errorf("%s: a counterexample did not fail when replayed, at %s; a claim must be deterministic, and %s", c.Name, summarize(x).Where(), stepwiseReads)
	}
	if ce.Finding = out.Finding(); !again.sampled {
		ce.Alpha = 0 // nothing was sampled
	}
	return ce, nil
}

// Point is a case in brief, with what the conclusion found there.
type Point struct {
	N uint64 `json:"n"`
	T uint64 `json:"t,omitempty"`
	// F is set for a small table, and otherwise Function names the family or kind.
	F        []graph.Vertex `json:"f,omitempty"`
	Function string         `json:"function,omitempty"`
	Stream   []graph.Vertex `json:"stream,omitempty"`
	Queries  []graph.Vertex `json:"queries,omitempty"`
	// Tightness is 1 at a tie, and for 0 ≤ x ≤ y it is x/y. It is -2 if the
	// conclusion is not an inequality.
	Tightness float64 `json:"tightness"`
	Finding
}

const maxPointN = 24

func summarize(c Case) *Point {
	p := &Point{N: c.F.N(), T: c.T, Function: c.Kind()}
	if family, ok := c.F.(generators.Family); p.N <= maxPointN {
		p.F, p.Function = slices.Clone(graph.Tabulate(c.F)), ""
		p.Stream, p.Queries = slices.Clone(c.Stream), slices.Clone(c.Queries)
	} else if ok {
		p.Function = family.String()
	}
	return p
}

// Where names the case, such as "n = 3, t = 2, f = 1,2,0".
func (p *Point) Where() string {
	text := "n = " + generators.FormatCount(p.N)
	if p.T > 0 {
		text += ", t = " + generators.FormatCount(p.T)
	}
	if p.F == nil {
		return text + ", " + p.Function
	}
	values := make([]string, len(p.F))
	for v, w := range p.F {
		values[v] = strconv.FormatUint(w, 10)
	}
	return text + ", f = " + strings.Join(values, ",")
}
