package claims_test

import (
	"math"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// noisy is all-scales that asks for each edge a thousand times.
type noisy struct{ allscales.Reference }

type echo struct{ graph.Function }

func (f echo) At(v graph.Vertex) graph.Vertex {
	for range 999 {
		f.Function.At(v)
	}
	return f.Function.At(v)
}

func (all noisy) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	return all.Reference.Run(echo{f}, d)
}

// stubborn is all-scales that keeps its first ordering.
type stubborn struct{ allscales.Reference }

type firstOrdering struct {
	allscales.Driver
	first graph.Stream
}

func (d *firstOrdering) Ordering() graph.Stream {
	if r := d.Driver.Ordering(); d.first == nil {
		d.first = r
	}
	return d.first
}

func (all stubborn) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	return all.Reference.Run(f, &firstOrdering{Driver: d})
}

// asItIs is a construction of Lemma 3 that changes nothing.
type asItIs struct{ competitor.Policy }

func (asItIs) Virtual(actual *competitor.Transcript) *competitor.Transcript { return actual }

func table(values ...graph.Vertex) graph.Table { return values }

// Each part of each claim must be seen to fail by itself, whatever the others do.
func TestEachPartCanFail(t *testing.T) {
	family := generators.MustParse
	boxesByName := func(_ graph.Function, r graph.Stream, _ uint64) boxes.Boxes {
		return boxes.Boxes{{0, 1}, {r.Root(1) % 2}}
	}
	neverGood := func(graph.Function, graph.Stream, uint64) bool { return false }
	unchanged := func(p competitor.Policy) competitor.Normalized { return asItIs{p} }
	collision := lemma.Case{F: table(2, 2, 2), T: 2, Queries: table(0, 1)}
	failing := map[string]struct {
		change string
		core   lemma.Core
		x      lemma.Case
	}{
		"no-collision-witness/fooling": {change: "unknown-edge", x: lemma.Case{F: table(1, 0), Queries: table(0, 1)}},
		"no-collision-witness/cost":    {change: "extra=1", x: lemma.Case{F: table(1, 0)}},
		"accounting/round":             {change: "extra=-1", x: lemma.Case{F: table(1, 0)}},
		"accounting/once":              {core: lemma.Core{AllScales: noisy{}}, x: lemma.Case{F: table(1, 0)}},
		"accounting/memory":            {core: lemma.Core{AllScales: stubborn{}}, x: lemma.Case{F: family("cycles:n=20,lengths=1")}},
		"normal-ops/components":        {change: "no-witness", x: collision},
		"normal-ops/joins":             {change: "no-witness", x: collision},
		"oldest-first/exchange":        {change: "equal-length", x: lemma.Case{F: table(1, 2, 0, 4, 4)}},
		"oldest-first/construction":    {core: lemma.Core{OldestFirst: unchanged}, x: lemma.Case{F: table(1, 0, 3, 2)}},
		"normal-form/construction":     {change: "factor=9/10", x: lemma.Case{F: table(1, 0)}},
		"normal-form/best-policy":      {change: "ratio=9/10", x: lemma.Case{F: table(1, 0)}},
		"quantile-budget/markov":       {change: "markov=1", x: lemma.Case{F: family("rho:n=96,tail=1,cycle=1"), Seed: 1}},
		"quantile-budget/opt":          {change: "markov=1/2", x: lemma.Case{F: family("rho:n=96,tail=1,cycle=1"), Seed: 1}},
		"boxes/first":                  {change: "capacity=1/2", x: lemma.Case{F: table(0, 1), T: 2}},
		"boxes/size":                   {change: "capacity=2", x: lemma.Case{F: table(1, 0), T: 2}},
		"boxes/types":                  {core: lemma.Core{Boxes: boxesByName}, x: lemma.Case{F: table(1, 0), T: 2}},
		"exploration/a":                {change: "good-event", x: lemma.Case{F: table(1, 1), T: 2, Queries: table(0)}},
		"exploration/b":                {change: "oldest-first", x: lemma.Case{F: table(3, 4, 2, 3, 5, 5), T: 3, Queries: table(0, 1, 4)}},
		"exploration/c":                {change: "reach=1/2", x: lemma.Case{F: table(0, 1), T: 1, Queries: table(0)}},
		"epochs/rounds":                {change: "factor=1", x: lemma.Case{F: table(0, 0, 0), T: 1}},
		"epochs/queries":               {core: lemma.Core{AllScales: noisy{}}, x: lemma.Case{F: table(0, 0, 0), T: 1}},
		"master/epoch":                 {change: "rounds=1/2", x: lemma.Case{F: family("constant:n=8"), T: 2}},
		"master/queries":               {change: "factor=1/1000", x: lemma.Case{F: family("constant:n=2^30"), T: 50, Seed: 1}},
		"protected-size/sum":           {change: "offset=1", x: lemma.Case{F: table(0, 1), T: 1}},
		"protected-size/boxes":         {change: "share=1/2", x: lemma.Case{F: table(1, 0), T: 1}},
		"protected-size/surrogate":     {change: "surrogate-share=1/4", x: lemma.Case{F: family("cycle:n=20"), T: 2}},
		"surrogate-boxes/inclusion":    {change: "capacity=1/4", x: lemma.Case{F: table(0, 1, 2), T: 3}},
		"surrogate-boxes/independence": {change: "skip-target", x: lemma.Case{F: table(0, 1, 0), T: 2}},
		"surrogate-boxes/union":        {core: lemma.Core{Good: neverGood}, x: lemma.Case{F: table(0, 1, 2), T: 2}},
		"constants/factor":             {change: "factor=399", x: lemma.Case{F: family("constant:n=2^12"), T: 1}},
		"constants/warm-tenth":         {change: "warm=13", x: lemma.Case{F: family("constant:n=2^12"), T: 1}},
		"constants/sharp-tenth":        {change: "sharp=59", x: lemma.Case{F: family("constant:n=2^12"), T: 1}},
		"constants/warm-class":         {change: "c0=1/299", x: lemma.Case{F: family("constant:n=2^12"), T: 1}},
		"constants/sharp-class":        {change: "c=1/154", x: lemma.Case{F: family("constant:n=2^12"), T: 1}},
		"constants/warm":               {change: "warm=5", x: lemma.Case{F: family("constant:n=2^24"), T: 34}},
		"constants/sharp":              {change: "sharp=13", x: lemma.Case{F: family("constant:n=2^20"), T: 63}},
	}
	for _, claim := range claims.Catalogue() {
		for _, part := range everyPart(claim) {
			name := claim.Name + "/" + part.Name
			c, listed := failing[name]
			if !listed {
				t.Errorf("%s has no failing case", name)
				continue
			}
			changed := claimtest.Claim(t, claim.Name+" "+c.change).Using(c.core)
			if !slices.Contains(changed.Parts, part) {
				changed = *changed.Rest
			}
			var judge lemma.Judge
			judge.Begin(t.Context(), &changed)
			out, err := judge.Try(c.x)
			i := slices.Index(changed.Parts, part)
			if parts := judge.Basis().Parts; err != nil || out.Status != lemma.Fails || parts[i].Status != lemma.Fails {
				t.Errorf("%s: the case gives %v (%v), %v", name, out.Status, out, err)
			}
		}
	}
}

func everyPart(c lemma.Claim) []lemma.Part {
	if c.Rest == nil {
		return c.Parts
	}
	return slices.Concat(c.Parts, c.Rest.Parts)
}

// A loose bound passes every case, so each right side is also held to its value.
func TestBoundsHaveThePapersValues(t *testing.T) {
	family := generators.MustParse
	for _, c := range []struct {
		claim, part string
		x           lemma.Case
		want        float64
	}{
		{"epochs", "rounds", lemma.Case{F: family("constant:n=256"), T: 1}, 8},
		{"epochs", "queries", lemma.Case{F: family("constant:n=256"), T: 1}, (8 + 2) * 8},
		{"master", "queries", lemma.Case{F: family("constant:n=2^30"), T: 50}, 400 * (30 + 2) * 2},
		{"theorem-main", "", lemma.Case{F: family("constant:n=2^30")}, 400 * (30 + 2) * 2},
		{"theorem-warmup", "", lemma.Case{F: family("constant:n=2^40")}, 400 * (40 + 2) * 2},
		{"quantile-budget/any-competitor", "opt", lemma.Case{F: family("constant:n=100")}, 20 * 2},
		{"protected-size", "sum", lemma.Case{F: family("cycle:n=100"), T: 4}, 2 * 4 * (2 + 8)},
		{"protected-size", "surrogate", lemma.Case{F: family("cycle:n=100"), T: 4}, 4*3 + 2*5 + 1*9},
		{"good-event-union", "", lemma.Case{F: family("cycle:n=145"), T: 2}, 2.0 * 4 * 9 / 144},
		{"good-event-warm", "", lemma.Case{F: family("cycle:n=2^24"), T: 2}, 0.2},
		{"good-event-sharp", "", lemma.Case{F: family("cycle:n=2^24"), T: 2}, 0.1},
		{"accounting", "round", lemma.Case{F: family("cycle:n=9")}, 4 + 1},
	} {
		claim := claimtest.Claim(t, c.claim)
		var judge lemma.Judge
		judge.Begin(t.Context(), &claim)
		out, err := judge.Try(c.x)
		if i := slices.IndexFunc(claim.Parts, func(p lemma.Part) bool { return p.Name == c.part }); err == nil && i >= 0 {
			out = judge.Basis().Parts[i]
		}
		if low, _ := out.Right.Value().Ends(); err != nil || out.Status != lemma.Holds || math.Abs(low-c.want) > 1e-9 {
			t.Errorf("%s %s: %v, %v; want a right side of %g", c.claim, c.part, out, err, c.want)
		}
	}
}
