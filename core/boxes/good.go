package boxes

import "github.com/lemmacheck/lemmacheck/core/graph"

// Breach is a reason why G fails: the root at position Target lies Steps steps
// after the root at position From, which is in the box of the given Scale.
type Breach struct {
	From, Target, Steps uint64
	Scale               int
}

// Good reports whether the good event G holds for the first t roots of r.
func Good(f graph.Function, r graph.Stream, t uint64) bool { return Variant{}.Good(f, r, t) }

// Good is the function [Good] under v.
func (v Variant) Good(f graph.Function, r graph.Stream, t uint64) bool {
	_, breached := (&Checker{Variant: v}).Breach(f, r, t)
	return !breached
}

// Checker decides G again and again without allocating. The zero value is ready.
type Checker struct {
	Variant Variant

	roots graph.Explored
	room  filler
}

// Breach returns the first reason why G fails, if it does.
func (c *Checker) Breach(f graph.Function, r graph.Stream, t uint64) (Breach, bool) {
	variant := c.Variant.on(f, t)
	if t == 1 && variant.DepthRule != nil {
		return Breach{}, false // there is no other root, however long the walk
	}
	c.roots.Reset()
	for k := range t {
		c.roots.Add(r.Root(k))
	}
	c.room.start(&variant, TopScale(t)+1, t)
	for k := range t {
		root := c.roots.Vertex(graph.Node(k))
		scale := variant.deepest(c.room.place(f, root))
		if scale < 0 {
			continue // with less capacity than the paper's, even B_0 fills up
		}
		depth := variant.stepsFrom(f, root, scale)
		for step, v := uint64(1), root; step <= depth; step++ {
			next := f.At(v)
			if next == root || next == v {
				break // the rest of the walk repeats
			}
			v = next
			if target := c.roots.Find(v); target != graph.None {
				return Breach{k, uint64(target), step, scale}, true
			}
		}
	}
	return Breach{}, false
}
