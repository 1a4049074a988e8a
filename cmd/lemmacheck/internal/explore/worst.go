package explore

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
)

const (
	worstCases = 400
	// maxWorstShapeN is the largest n at which every shape is tried instead.
	maxWorstShapeN = 8
	maxDrawnN      = 80
)

// valuer keeps the reason why the latest case had no value.
type valuer struct {
	*measure.Valuer
	readsOpt bool
	failure  error
}

func newValuer(ctx context.Context, c *lemma.Claim) *valuer {
	return &valuer{Valuer: measure.NewValuer(ctx, c), readsOpt: strings.Contains(c.Statement, string(lemma.Opt))}
}

// of returns the value, which is unknown if it is undefined or out of reach.
func (v *valuer) of(c lemma.Case) number.Number {
	c.Alpha = confidence
	x, err := v.Of(c)
	v.failure = cmp.Or(err, v.failure)
	return x
}

// Worst searches the functions on n vertices for the largest value of an expression. A t
// of 0 is searched too, if the expression reads it.
func Worst(ctx context.Context, o Options, expression string, n, t uint64) (*exploration, error) {
	read, err := measure.Parse(expression, o.Definitions)
	if err != nil {
		return nil, err
	}
	c, err := read.Claim.With(o.Variant.Change())
	if err != nil {
		return nil, err
	}
	var starts []lemma.Case
	for i, f := range o.Functions {
		if n = cmp.Or(n, f.N()); f.N() != n {
			return nil, fmt.Errorf("the search is on %d vertices, but a given function has %d", n, f.N())
		}
		starts = append(starts, lemma.Case{F: f, T: t, Seed: uint64(i + 1)})
	}
	switch {
	case n < 2:
		return nil, errors.New("the search needs a size: --n N, with N at least 2")
	case t > n:
		return nil, fmt.Errorf("t = %d is outside 1..%d", t, n)
	case t > 0 && !c.Domain.HasBudget():
		return nil, errors.New("the expression does not read t, so leave out --t")
	}
	space := *cmp.Or(c.Search.Structures, &generators.Structures{MaxT: n})
	space.N, space.T = n, t
	if !c.Domain.HasBudget() {
		space.MaxT = 0
	}
	for i := range starts {
		starts[i].T = cmp.Or(t, min(space.MaxT, n))
	}
	e := &exploration{Question: fmt.Sprintf("worst %s at n = %d, t = %d", expression, n, t), Title: "Where is " + read.Text + " largest?"}
	cases := generators.Space{Domain: c.Domain, MaxT: space.MaxT, Structures: &space}
	var winner lemma.Case
	kind := runfolder.Estimate
	if n <= maxWorstShapeN && len(starts) == 0 {
		kind, winner = runfolder.Exact, worstOfShapes(newValuer(ctx, &c), space)
		if ctx.Err() != nil {
			kind = runfolder.Search // some shapes were left out
		}
	} else {
		winner = o.highest(ctx, cases, starts, worstCases, func() *objective {
			v := newValuer(ctx, &c)
			return &objective{score: v.score, work: v.Work}
		})
	}
	return o.showWorst(ctx, e, kind, &c, append(starts, winner), cases)
}

// diluteN is an n from which on many functions have close bounds on OPT.
const diluteN = 1 << 20

func (v *valuer) score(c lemma.Case) float64 {
	if v.readsOpt && c.F.N() >= diluteN {
		// A wide interval on OPT would win by its width.
		var wide bool
		v.Load(c)
		if err := v.Guard(func() { wide = lemma.FarApart(v.Trial().SureOptBounds()) }); wide || err != nil {
			return climb.None
		}
	}
	x := v.of(c)
	score := x.Float()
	if value := x.Value(); value.Samples == 0 {
		score, _ = value.Ends() // of bounds, only the lower one shows a large value
	}
	if math.IsNaN(score) {
		return climb.None
	}
	return score
}

func worstOfShapes(v *valuer, space generators.Structures) (winner lemma.Case) {
	top := math.Inf(-1)
	for shape := range exhaustive.Shapes(int(space.N)) {
		for t := max(space.T, min(space.MaxT, 1)); t <= cmp.Or(space.T, min(space.MaxT, space.N)); t++ {
			c := lemma.Case{F: slices.Clone(shape.F), T: t}
			if x := v.of(c).Float(); x > top {
				winner, top = c, x
			}
		}
	}
	return winner
}

// showWorst measures the given cases and then the winner, afresh and closely.
func (o Options) showWorst(ctx context.Context, e *exploration, kind runfolder.TableKind, c *lemma.Claim, cases []lemma.Case, space generators.Space) (*exploration, error) {
	v, winner := newValuer(context.WithoutCancel(ctx), c), cases[len(cases)-1]
	v.Narrow = true
	if winner.F == nil && ctx.Err() == nil {
		v.of(space.Gen()(generators.Parameters(o.Seed, 0)).Result.(lemma.Case))
		return nil, fmt.Errorf("the expression has a value on no function tried: %w", cmp.Or(v.failure, errors.New("it is out of reach")))
	}
	t := newTable(kind, "the largest value found", "role", "", "function", "function", "t", "t", "value", "value")
	for i, x := range cases {
		if x.F == nil {
			continue
		}
		if x.Seed != 0 {
			x.Seed = ^x.Seed // other samples than those that chose it
		}
		role, budget := text("given"), text("-")
		if i == len(cases)-1 {
			role = text("winner")
		}
		if x.T > 0 {
			budget = value(number.Int(x.T))
		}
		t.Add(role, name(x.F), budget, value(v.of(x)))
	}
	if table, ok := winner.F.(graph.Table); ok && table.N() <= maxDrawnN {
		e.Extremal = []runfolder.Extremal{{Title: "The winner", F: table}}
	} else if winner.F != nil {
		drawKinds(e, winner.F)
		var kinds []string
		for _, drawn := range e.Extremal {
			kinds = append(kinds, strings.TrimSuffix(drawn.Title, " (drawn shorter)"))
		}
		e.Notes = append(e.Notes, "The winner consists of "+cmp.Or(strings.Join(kinds, "; "), "no known kinds")+".")
	}
	if kind != runfolder.Exact {
		e.Notes = append(e.Notes, "The search climbs among functions with a few kinds of component. A larger value may exist.")
	}
	if s := space.Structures; s.MaxCost > 0 && s.N > s.MaxCost {
		e.Notes = append(e.Notes, fmt.Sprintf("So that all-scales can be sampled, it kept to functions with OPT at most %d.", s.MaxCost))
	}
	return finish(ctx, e, t), nil
}
