package termtest

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Grammar writes random formulas. In a template, N stands for a number, C for a
// condition, V for a vertex, J for a position, and X for a new variable, which is in
// scope after the colon. W is such a variable for a vertex.
type Grammar struct {
	*rand.Rand
	// The first list of each kind has the templates without a part of any depth.
	Numbers, Conditions, Vertices [2][]string
	// Bound has what may stand for a variable that is in scope.
	Bound []string

	boundVertices []string
}

// Arithmetic returns the grammar of formulas in n and t.
func Arithmetic(seed uint64) *Grammar {
	return &Grammar{
		Rand: rand.New(rand.NewPCG(seed, 1)),
		Numbers: [2][]string{{"n", "t", "n", "t", "0", "1", "2", "3", "7", "1/2"}, {
			"(N + N)", "(N - N)", "(N * N)", "(N / (1 + max(N, 0)))", "min(N, N)", "max(N, N)", "floor(N)", "ceil(N)", "(N)^2",
			"ceil(log(max(N, 1)))", "floor(log(max(N, 1)))", "cap(N)", "(let X = N: N)", "sum(X in 1..min(N, 3): N)", "count(X in 0..min(N, 3): C)",
			"max(X in 1..max(1, min(N, 3)): N)", "min(X in 0..2: N)",
			"abs(N)", "mod(N, 1 + max(N, 0))", "mod(N, 0 - 3)", "binom(N, 2)", "binom(N, min(ceil(N), 3))",
		}},
		Conditions: [2][]string{{"n > 3", "t = 1"}, {
			"N <= N", "N < N", "N >= N", "N > N", "N = N", "N != N", "N <= N", "(C and C)", "(C or C)", "(C -> C)", "(not C)", "(C <-> C)",
			"(forall X in N..min(N, 4): C)", "(exists X in 0..min(N, 4): C)", "(let X = N: C)",
		}},
	}
}

// Add adds templates of each kind.
func (g *Grammar) Add(numbers, conditions, vertices [2][]string) *Grammar {
	for i := range 2 {
		g.Numbers[i] = append(g.Numbers[i], numbers[i]...)
		g.Conditions[i] = append(g.Conditions[i], conditions[i]...)
		g.Vertices[i] = append(g.Vertices[i], vertices[i]...)
	}
	return g
}

// WithWalks adds what a lazy search can read, but for the competitor.
func (g *Grammar) WithWalks() *Grammar {
	return g.Add(
		[2][]string{{"top_box(J)", "surrogate_size(J)"}, {"rho(V)", "sigma(V)", "type(V)", "arrival(V)", "min(N, rho(V))", "min(arrival(V), N)"}},
		[2][]string{{"G", "in_box(J, 1)", "in_surrogate_box(J, 1, J)"}, {"V = V", "V != V", "rho(V) > N", "N >= type(V)", "arrival(V) <= N", "N > arrival(V)", "in_surrogate_set(V, J)"}},
		[2][]string{{"r(J)"}, {"f(V)", "step(V, ceil(max(N, 0)))", "(let W = V: V)"}})
}

// WithCompetitor adds the words of the competitor.
func (g *Grammar) WithCompetitor() *Grammar {
	return g.Add(
		[2][]string{{"time", "roots", "last", "reach(last)", "reach(J)", "time", "merges"}},
		[2][]string{{"found", "open(J)", "oldest_first"}, {"seen(V)", "queried(V)"}},
		[2][]string{{"r(last)", "start(last)", "start(roots)"}})
}

// WithBefore adds the competitor as it was one query earlier.
func (g *Grammar) WithBefore() *Grammar {
	return g.Add(
		[2][]string{{"before(time)", "before(roots)", "before(reach(J))", "before(merges)", "count(X in 2..time: before(last) = 1)"}},
		[2][]string{
			{"before(open(J))", "before(oldest_first)", "before(found)", "(time > 1 and before(reach(last)) > 1)"},
			{"before(seen(r(J)) or queried(f(r(J))))", "arrival(V) <= before(time)"},
		},
		[2][]string{})
}

// WithBest adds the best competitor.
func (g *Grammar) WithBest() *Grammar {
	return g.Add(
		[2][]string{{"best(time)", "best(reach(last))", "best(before(roots))"}},
		[2][]string{{"best(found)", "best(oldest_first)", "best(seen(r(J)))"}},
		[2][]string{{"best(start(last))"}})
}

// WithChance adds Pr, E and loops over the vertices.
func (g *Grammar) WithChance() *Grammar {
	return g.Add(
		[2][]string{nil, {"Pr[C]", "E[N]", "Pr[C | C or r(1) = given(r(1))]", "E[N | r(J) = given(V)]", "count(W in vertices: C)"}},
		[2][]string{nil, {"(forall W in vertices: C)", "(exists W in vertices: C)"}},
		[2][]string{})
}

func (g *Grammar) pick(templates [2][]string, bound []string, depth int) string {
	options := slices.Concat(templates[0], bound, bound)
	if depth > 0 && g.IntN(5) > 0 {
		options = templates[1]
	}
	return g.Fill(options[g.IntN(len(options))], depth-1)
}

// Fill writes a template out, to some depth.
func (g *Grammar) Fill(template string, depth int) string {
	defer func(bound, vertices []string) { g.Bound, g.boundVertices = bound, vertices }(g.Bound, g.boundVertices)
	var text strings.Builder
	declare := func() {}
	for _, c := range template {
		switch name := fmt.Sprint("x", len(g.Bound)+len(g.boundVertices), "_", depth+1); c {
		case 'N':
			text.WriteString(g.pick(g.Numbers, g.Bound, depth))
		case 'C':
			text.WriteString(g.pick(g.Conditions, nil, depth))
		case 'V':
			text.WriteString(g.pick(g.Vertices, g.boundVertices, depth))
		case 'J':
			text.WriteString([]string{"1", "t", "min(2, t)"}[g.IntN(3)])
		case 'X':
			declare = func() { g.Bound = append(slices.Clip(g.Bound), name) }
			text.WriteString(name)
		case 'W':
			declare = func() { g.boundVertices = append(slices.Clip(g.boundVertices), name) }
			text.WriteString(name)
		case ':':
			declare()
			fallthrough
		default:
			text.WriteRune(c)
		}
	}
	return text.String()
}

// Formula writes a condition.
func (g *Grammar) Formula(depth int) string { return g.Fill("C", depth) }
