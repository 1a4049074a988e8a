package exhaustive_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func boundsOf(f graph.Function) (low, high *big.Rat) {
	s, _ := generators.StructureOf(f)
	return exhaustive.OptBounds(s)
}

func structureOn(n, seed uint64) graph.Function {
	space := generators.Space{Structures: &generators.Structures{N: n}}
	return space.Gen()(generators.Parameters(seed, 0)).Result.(generators.Case).F
}

func TestOptBoundsHoldTheExactValue(t *testing.T) {
	functions := []graph.Function{generators.MustParse("blocks:n=18,parts=9x1+1"), generators.MustParse("blocks:n=19,parts=1x1+1")}
	for seed := range uint64(200) {
		functions = append(functions, structureOn(2+seed%14, seed))
	}
	aboveTwo := 0
	for _, f := range functions {
		low, high := boundsOf(f)
		if opt := exhaustive.NewGame(f).Opt(); low.Cmp(opt) > 0 || opt.Cmp(high) > 0 {
			t.Errorf("%s: OPT is %v, outside [%v, %v]", f, opt, low, high)
		}
		if low.Cmp(big.NewRat(2, 1)) > 0 && low.Cmp(high) < 0 {
			aboveTwo++
		}
	}
	if aboveTwo == 0 {
		t.Error("no lower bound came from the argument")
	}
}

func TestOptBoundsAreCloseOnDiluteFunctions(t *testing.T) {
	for _, spec := range []string{
		"blocks:n=2^62,parts=2^61x1+1", "blocks:n=2^62,parts=2^59x3+5",
		"blocks:n=2^62,parts=2^50x2+2/2^52x300+100/2^50x0+1000", "rho:n=2^62,tail=10000,cycle=10000",
	} {
		if low, high := boundsOf(generators.MustParse(spec)); new(big.Rat).Quo(high, low).Cmp(big.NewRat(11, 10)) > 0 {
			t.Errorf("%s: [%s, %s]", spec, low.FloatString(2), high.FloatString(2))
		}
	}
}

// The formula of docs/reductions.md, with L and q in closed form.
func TestLowerBoundHasEachTermOfTheArgument(t *testing.T) {
	const n = 1 << 24
	for _, c := range []struct {
		spec string
		l    float64
		// pairs counts those whose walks can meet within so many steps.
		pairs func(steps float64) float64
		// leaves are the vertices on no cycle, and long those on a cycle that is no fixed point.
		leaves, long float64
	}{
		// A leaf takes two queries, and a fixed point one.
		{"blocks:n=2^24,parts=2^20x1+1", (n + 1<<20) / (1 << 20), func(float64) float64 { return n + 2<<20 }, 1 << 20, 0},
		{"blocks:n=2^24,parts=2^16x1+1", (n + 1<<16) / (1 << 16), func(float64) float64 { return n + 2<<16 }, 1 << 16, 0},
		// On a long cycle an attempt is cut off after two.
		{"blocks:n=2^24,parts=2^20x1+1/1x0+14680064", (2*n - 1<<20) / (1 << 20), func(steps float64) float64 { return 4<<20 + 14680064*(2*steps+1) }, 1 << 20, 14680064},
	} {
		want := max((n+2)/(c.leaves+2), (n-c.long/2+1)/(c.leaves+1))
		for budget := 2; budget < n; budget += (budget + 7) / 8 {
			cut := float64(budget)
			q, pairs := c.pairs(cut)/n/n, cut*(cut-1)/2
			want = max(want, (c.l-q*(c.l*pairs+pairs*(cut-2)/3))/(1+c.l/cut))
		}
		low, high := boundsOf(generators.MustParse(c.spec))
		gotLow, _ := low.Float64()
		if gotHigh, _ := high.Float64(); math.Abs(gotLow/want-1) > 1e-9 || gotHigh != c.l {
			t.Errorf("%s: got [%v, %v], want [%v, %v]", c.spec, gotLow, gotHigh, want, c.l)
		}
	}
}

// On these a birthday search beats every restart, so the lower bound must give way.
func TestLowerBoundAllowsForWalksThatMeet(t *testing.T) {
	for spec, reached := range map[string]int64{"blocks:n=2^40,parts=1x0+2^30+1023x1@each": 1 << 16, "trunk:k=8,d=26": 1300} {
		if low, high := boundsOf(generators.MustParse(spec)); low.Cmp(big.NewRat(reached, 1)) > 0 || high.Cmp(big.NewRat(reached, 1)) < 0 {
			t.Errorf("%s: [%s, %s], but a competitor needs under %d", spec, low.FloatString(2), high.FloatString(2), reached)
		}
	}
}

func TestStrategyOfAStar(t *testing.T) {
	// Any two edges collide, and only a fixed point leaves no path to extend.
	decisions := exhaustive.NewGame(graph.Table{0, 0, 0}).Strategy()
	if len(decisions) != 3 || decisions[0].Extend != 0 || len(decisions[1].Paths)+len(decisions[2].Cycles) != 2 {
		t.Errorf("got %+v", decisions)
	}
}
