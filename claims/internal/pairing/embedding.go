package pairing

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Placement is a consistent embedding of a transcript, which its moves keep so. Each move
// undoes itself, and so permutes E_H.
type Placement struct {
	f graph.Function
	h *competitor.Transcript
	// Vertices has the image of each placeholder.
	Vertices   []graph.Vertex
	used       map[graph.Vertex]bool
	components []component
}

// component lists its placeholders walk by walk. Only a collision gives it two walks.
type component []graph.Node

// NewPlacement starts from the embedding of a run.
func NewPlacement(f graph.Function, h *competitor.Transcript, embedding []graph.Vertex) *Placement {
	p := &Placement{f: f, h: h, Vertices: slices.Clone(embedding), used: make(map[graph.Vertex]bool, len(embedding))}
	for _, v := range embedding {
		p.used[v] = true
	}
	entered := make([]bool, len(embedding))
	for _, step := range h.Steps {
		entered[step.To] = true
	}
	of := make([]int, len(embedding)) // component, counted from 1
	for _, onCycles := range []bool{false, true} {
		for _, path := range h.Paths {
			if entered[path.Root] == onCycles && of[path.Root] == 0 {
				p.addWalk(path.Root, of)
			}
		}
	}
	return p
}

func (p *Placement) addWalk(x graph.Node, of []int) {
	var walk component
	k := len(p.components) + 1
	for ; x != graph.None && of[x] == 0; x = p.h.Next(x) {
		walk, of[x] = append(walk, x), k
	}
	if x == graph.None || of[x] == k {
		p.components = append(p.components, walk)
		return
	}
	for _, y := range walk {
		of[y] = of[x]
	}
	p.components[of[x]-1] = append(p.components[of[x]-1], walk...)
}

// Components returns the number of them.
func (p *Placement) Components() int { return len(p.components) }

// Swap exchanges the images of two components, if they have one shape.
func (p *Placement) Swap(i, j int) {
	a, b := p.components[i], p.components[j]
	if len(a) != len(b) {
		return
	}
	swap := func() {
		for k := range a {
			p.Vertices[a[k]], p.Vertices[b[k]] = p.Vertices[b[k]], p.Vertices[a[k]]
		}
	}
	if swap(); !p.keepsEdges(a) || !p.keepsEdges(b) {
		swap()
	}
}

func (p *Placement) keepsEdges(c component) bool {
	return !slices.ContainsFunc(c, func(x graph.Node) bool {
		return p.h.Next(x) != graph.None && p.f.At(p.Vertices[x]) != p.Vertices[p.h.Next(x)]
	})
}

// Shift moves a component that begins at one of two vertices to the other, if it fits there.
// A second walk begins as much further on.
func (p *Placement) Shift(i int, from, to graph.Vertex) {
	c, n := p.components[i], p.f.N()
	if p.Vertices[c[0]] == to {
		from, to = to, from
	}
	if p.Vertices[c[0]] != from {
		return
	}
	before := make([]graph.Vertex, len(c))
	for k, x := range c {
		before[k] = p.Vertices[x]
		delete(p.used, before[k])
		if k > 0 && p.h.Next(c[k-1]) == x {
			p.Vertices[x] = p.f.At(p.Vertices[c[k-1]])
		} else {
			p.Vertices[x] = (before[k] + to + n - from) % n
		}
	}
	if p.keepsEdges(c) && p.occupy(c) {
		return
	}
	for k, x := range c {
		p.Vertices[x], p.used[before[k]] = before[k], true
	}
}

// occupy marks the images of c as used, unless one of them is.
func (p *Placement) occupy(c component) bool {
	for k, x := range c {
		if p.used[p.Vertices[x]] {
			for _, y := range c[:k] {
				delete(p.used, p.Vertices[y])
			}
			return false
		}
		p.used[p.Vertices[x]] = true
	}
	return true
}

// redraw tries to move each component, and to swap it with one of its size.
func (p *Placement) redraw(dice graph.Coins) {
	bySize := map[int][]int{}
	for i, c := range p.components {
		here := p.Vertices[c[0]]
		for _, there := range []graph.Vertex{dice.Pick(p.f.N()), inAnotherCopy(p.f, here, dice), p.f.At(here)} {
			if p.Vertices[c[0]] == here && dice.Pick(4) > 0 {
				p.Shift(i, here, there)
			}
		}
		peers := append(bySize[len(c)], i)
		bySize[len(c)] = peers
		p.Swap(i, peers[dice.Pick(uint64(len(peers)))])
	}
}

// inAnotherCopy returns the same place in any copy of the component of v, if f has a structure.
func inAnotherCopy(f graph.Function, v graph.Vertex, dice graph.Coins) graph.Vertex {
	if structure, known := generators.ShortcutsOf(f); known {
		var first graph.Vertex
		for _, kind := range structure.Components() {
			if v-first < kind.Count*kind.Size {
				return first + dice.Pick(kind.Count)*kind.Size + (v-first)%kind.Size
			}
			first += kind.Count * kind.Size
		}
	}
	return dice.Pick(f.N())
}
