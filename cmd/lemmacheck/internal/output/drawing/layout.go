package drawing

import (
	"math"
	"math/cmplx"
	"slices"
)

// point is x + iy, with y pointing down.
type point = complex128

const (
	radius  = 13.0 // of a vertex
	spacing = 56.0 // between the ends of an edge
	margin  = 34.0
	perRow  = 7 // vertices of a plain path
)

func polar(r, angle float64) point { return cmplx.Rect(r, angle) }

func unit(p point) point { return p / complex(cmplx.Abs(p), 0) }

func (c *Component) layOut() {
	vs := c.Vertices
	children := make([][]int, len(vs))
	// Walking as many steps as there are vertices ends on the cycle, or at the end.
	end := 0
	for i := 0; i < len(vs) && vs[end].next >= 0; i++ {
		end = vs[end].next
	}
	ring := []int{end}
	for v := vs[end].next; v >= 0 && v != end; v = vs[v].next {
		ring = append(ring, v)
	}
	first := slices.Index(ring, slices.Min(ring))
	ring = slices.Concat(ring[first:], ring[:first])
	branches := false
	for i, v := range vs {
		if !slices.Contains(ring, i) {
			children[v.next] = append(children[v.next], i)
			branches = branches || len(children[v.next]) > 1
		}
	}
	if len(ring) == 1 && !branches {
		c.snake(end, children)
	} else {
		c.radial(ring, children)
	}
	low, high := vs[0].at, vs[0].at
	for _, v := range vs {
		low = complex(min(real(low), real(v.at)), min(imag(low), imag(v.at)))
		high = complex(max(real(high), real(v.at)), max(imag(high), imag(v.at)))
	}
	pad := complex(margin, margin)
	if len(vs) == 1 {
		pad = complex(radius+8, margin)
	}
	for i := range vs {
		vs[i].at += pad - low
	}
	c.size, c.centre = high-low+2*pad, c.centre+pad-low
}

// snake winds a plain path into rows.
func (c *Component) snake(end int, children [][]int) {
	path := []int{end}
	for len(children[path[0]]) > 0 {
		path = slices.Insert(path, 0, children[path[0]][0])
	}
	for k, v := range path {
		row, column := k/perRow, k%perRow
		if row%2 == 1 {
			column = perRow - 1 - column
		}
		c.Vertices[v].at = complex(float64(column)*spacing, float64(row)*spacing*1.2)
	}
	c.centre = c.Vertices[end].at
}

// radial puts the cycle on a circle, and gives each tree a wedge outside it.
func (c *Component) radial(ring []int, children [][]int) {
	leaves := make([]float64, len(children))
	var count func(v int) float64
	count = func(v int) float64 {
		for _, w := range children[v] {
			leaves[v] += count(w)
		}
		leaves[v] = max(leaves[v], 1)
		return leaves[v]
	}
	for _, v := range ring {
		count(v)
	}
	inner, share := 0.0, 2*math.Pi/float64(len(ring))
	if len(ring) > 1 {
		inner = spacing / 2 / math.Sin(share/2)
	}
	var place func(v int, r, middle, wedge float64)
	place = func(v int, r, middle, wedge float64) {
		c.Vertices[v].at = polar(r, middle)
		if len(children[v]) == 0 {
			return
		}
		wedge = min(wedge, leaves[v]*1.1, 1.5*math.Pi)
		angle, next := middle-wedge/2, r+spacing
		if len(children[v]) > 1 {
			next = max(next, 2.8*radius*leaves[v]/wedge)
		}
		for _, w := range children[v] {
			part := wedge * leaves[w] / leaves[v]
			place(w, next, angle+part/2, part)
			angle += part
		}
	}
	for k, v := range ring {
		place(v, inner, math.Pi+float64(k)*share, share)
	}
}

// away returns the direction from a vertex that is farthest from its edges and
// from the directions given.
func (c *Component) away(i int, taken ...point) point {
	v := c.Vertices[i]
	for j, w := range c.Vertices {
		if j != i && (w.next == i || v.next == j) {
			taken = append(taken, unit(w.at-v.at))
		}
	}
	// Of equally free directions, prefer outwards and then upwards.
	outwards := point(-1i)
	if cmplx.Abs(v.at-c.centre) > 1 && len(taken) > 1 {
		outwards = unit(unit(v.at-c.centre) - 0.1i)
	}
	var best point
	score := math.Inf(-1)
	for k := range 24 {
		d, gap := polar(1, float64(k)*math.Pi/12), 1.3
		for _, other := range taken {
			gap = min(gap, cmplx.Abs(d-other))
		}
		if s := gap - 0.05*cmplx.Abs(d-outwards); s > score {
			best, score = d, s
		}
	}
	return best
}

// curve is a cubic Bézier curve, with a place for its label.
type curve struct{ from, pull, push, to, label point }

func (c *Component) edge(i int) curve {
	v := c.Vertices[i]
	if v.next == i {
		d := c.away(i)
		left, right := d*polar(1, -0.55), d*polar(1, 0.55)
		return curve{v.at + left*radius, v.at + left*(radius+25), v.at + right*(radius+25), v.at + right*(radius+1), v.at + d*polar(radius+18, 0.75)}
	}
	w := c.Vertices[v.next]
	along := unit(w.at - v.at)
	side, bend := along*-1i, point(0) // to the left, which on a cycle is outside
	if w.next == i {
		bend = 18
	}
	middle := (v.at+w.at)/2 + side*bend
	from, to := v.at+unit(middle-v.at)*radius, w.at+unit(middle-w.at)*(radius+1)
	return curve{from, (from + 2*middle) / 3, (to + 2*middle) / 3, to, middle + side*(10-bend/5)}
}

// tag returns where the name of a root goes.
func (c *Component) tag(i int) point {
	v := c.Vertices[i]
	if v.next == i {
		return v.at + c.away(i, c.away(i), c.away(i)*polar(1, 0.6), c.away(i)*polar(1, -0.6), c.away(i)*1i, c.away(i)*-1i)*(radius+10)
	}
	return v.at + c.away(i)*(radius+11)
}
