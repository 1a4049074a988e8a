package generators

import (
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Shrinker lists cases of s that are [Case.Less] than a given one. Each is valid
// and meets the hypotheses that s builds in.
func (s Space) Shrinker() gopter.Shrinker {
	return func(value any) gopter.Shrink {
		c := value.(Case)
		return each(s.recipes(c), func(recipe func() Case) (Case, bool) {
			candidate := recipe()
			return candidate, candidate.F.N() >= 2 && candidate.Less(c)
		})
	}
}

// maxEdited bounds the functions that are shrunk vertex by vertex.
const maxEdited = 1024

// recipes puts off building each candidate, as most are never asked for.
func (s Space) recipes(c Case) (list []func() Case) {
	planned := c.plan != nil
	if planned {
		for _, b := range s.smaller(c.plan) {
			list = append(list, func() Case { return s.build(b) })
		}
	}
	n := c.F.N()
	if !planned && s.Domain == Runs && s.Function == nil {
		for _, b := range s.blueprintsOf(c) {
			list = append(list, func() Case { return s.build(b) })
		}
	}
	c.plan = nil
	edit := func(change func(*Case)) {
		list = append(list, func() Case {
			d := c
			change(&d)
			if d.F.N() < 2 {
				return d
			}
			return s.fit(d, wishQueries(d.Queries))
		})
	}
	if family, ok := c.F.(Family); ok && s.Function == nil {
		list = append(list, s.resizings(c, family)...)
	}
	if f, ok := StructureOf(c.F); ok && s.Function == nil && !planned {
		list = append(list, s.structureRecipes(c, f)...)
	}
	if s.Function == nil && n <= maxEdited {
		c.F = graph.Tabulate(c.F)
		if s.Domain.HasStream() {
			c.Stream = graph.Prefix(c.R(), n)
		}
		s.tableEdits(c, edit)
	}
	if _, isTable := c.F.(graph.Table); isTable && s.Function == nil && n > maxEdited && n <= MaxWritten {
		for _, keep := range below(n, 2) {
			edit(func(d *Case) { *d = c.without(graph.Prefix(graph.Ascending{}, n)[keep:]...) })
		}
	}
	for _, t := range below(c.T, 1) {
		edit(func(d *Case) { d.T = t })
	}
	for _, k := range below(uint64(len(c.Queries)), 0) {
		edit(func(d *Case) { d.Queries = c.Queries[:k] })
	}
	for i := range min(len(c.Queries), 256) {
		edit(func(d *Case) { d.Queries = slices.Delete(slices.Clone(c.Queries), i, i+1) })
	}
	for _, k := range below(min(c.Policy, 8), 0) {
		edit(func(d *Case) { d.Policy = k })
	}
	edit(func(d *Case) { d.Seed = 0 })
	return list
}

// resizings tries smaller members of a family, with t as it is and scaled as √n.
func (s Space) resizings(c Case, family Family) (list []func() Case) {
	exponent := uint64(graph.CeilLog(family.N()))
	for _, e := range below(exponent, 1) {
		smaller, ok := family.resized(1 << e)
		if !ok {
			continue
		}
		for _, t := range slices.Compact([]uint64{c.T, max(min(c.T, 1), c.T>>((exponent-e+2)/2)), max(min(c.T, 1), c.T>>((exponent-e)/2))}) {
			list = append(list, func() Case { return s.onto(smaller, t, c) })
		}
	}
	return list
}

func (s Space) tableEdits(c Case, edit func(func(*Case))) {
	f, n := c.F.(graph.Table), c.F.N()
	remove := func(vertices []graph.Vertex) {
		edit(func(d *Case) {
			*d = c.without(vertices...)
			d.T = max(min(c.T, 1), c.T-min(c.T, uint64(len(c.Queries)-len(d.Queries))))
		})
		if c.T > 1 {
			edit(func(d *Case) { *d = c.without(vertices...); d.T-- })
		}
	}
	if s.Domain.HasStream() {
		edit(func(d *Case) { *d = c.inStreamOrder() })
	}
	all := graph.Prefix(graph.Ascending{}, n)
	for _, keep := range below(n, 2) {
		remove(all[keep:])
	}
	for _, component := range components(f) {
		if len(component) > 1 {
			remove(component)
		}
	}
	for v := n; v > 0; v-- {
		remove(all[v-1 : v])
	}
	for v, w := range f {
		if w != graph.Vertex(v) {
			edit(func(d *Case) {
				g := slices.Clone(f)
				g[v] = graph.Vertex(v)
				d.F = g
			})
		}
	}
}

func components(f graph.Table) (list [][]graph.Vertex) {
	of := make([]int, len(f)) // component, counted from 1
	for start := range f {
		var path []graph.Vertex
		v := graph.Vertex(start)
		for ; of[v] == 0; v = f[v] {
			of[v], path = len(list)+1, append(path, v)
		}
		k := of[v]
		if k > len(list) {
			list = append(list, nil)
		}
		for _, w := range path {
			of[w] = k
		}
		list[k-1] = append(list[k-1], path...)
	}
	return list
}

// without deletes vertices from a case with a table. A walk steps over them.
func (c Case) without(vertices ...graph.Vertex) Case {
	f := c.F.(graph.Table)
	gone := make([]bool, len(f))
	for _, v := range vertices {
		gone[v] = true
	}
	name := make([]graph.Vertex, len(f))
	var g graph.Table
	for v, w := range f {
		if gone[v] {
			continue
		}
		for steps := 0; gone[w]; steps++ {
			if w = f[w]; steps == len(vertices) {
				w = graph.Vertex(v) // the whole cycle is gone
			}
		}
		name[v], g = g.N(), append(g, w)
	}
	rename := func(list []graph.Vertex) (renamed []graph.Vertex) {
		for _, v := range list {
			if !gone[v] {
				renamed = append(renamed, name[v])
			}
		}
		return renamed
	}
	c.F, c.Stream, c.Queries = graph.Table(rename(g)), rename(c.Stream), rename(c.Queries)
	return c
}

// inStreamOrder renames the vertices so that R is 0, 1, 2, ….
func (c Case) inStreamOrder() Case { return c.renamed(c.Stream) }

// renamed gives each vertex its position in an ordering for its name.
func (c Case) renamed(order graph.Order) Case {
	position := make([]graph.Vertex, len(order))
	for j, v := range order {
		position[v] = graph.Vertex(j)
	}
	rename := func(list []graph.Vertex) []graph.Vertex {
		list = slices.Clone(list)
		for i, v := range list {
			list[i] = position[v]
		}
		return list
	}
	c.F, c.Stream, c.Queries = graph.Relabel(c.F, order), rename(c.Stream), rename(c.Queries)
	return c
}
