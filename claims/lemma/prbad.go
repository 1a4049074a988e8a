package lemma

import (
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Plain sampling says nothing of Pr[¬G] once that is small. So a breach is planted: one
// root is put some steps after another. The sample is a hit if the real test of G names
// just that breach as its first. Each ordering on which G fails has one first breach, and
// every planting is as likely, so Pr[¬G] is a known weight times the chance of a hit.
// That chance is large, and gets an exact binomial interval. (This is the method of Karp
// and Luby.)

// planter makes orderings with a breach.
type planter struct {
	// weight is Pr[¬G] over the chance of a hit.
	weight number.Number
	// plant returns the first t roots and the breach. It is not ok if the planting is void.
	plant func(f graph.Function, coins graph.Coins) (r graph.Order, b boxes.Breach, ok bool)
}

// hits plants a breach, and reports whether the test of G names it as its first.
func (p planter) hits(checker *boxes.Checker, f graph.Function, t uint64, coins graph.Coins) bool {
	r, planted, ok := p.plant(f, coins)
	if !ok {
		return false
	}
	first, breached := checker.Breach(f, r, t)
	first.Scale = 0
	return breached && first == planted
}

func (q *quantities) prBad(t uint64) number.Number {
	tr := q.tr
	plain := func() number.Number { return number.Int(1).Sub(q.prGood(t)) }
	if tr.claim.core.Good != nil || tr.N() <= exhaustive.MaxGoodN || t == 1 || t > MaxSampledT || q.fewPrefixes(t) {
		return plain()
	}
	variant := tr.Variant().Boxes.At(tr.N(), t)
	p, on := intoBoxes(variant, tr.N(), t), tr.F
	if f, known := generators.StructureOf(tr.F); known {
		if other := ontoWalks(variant, f, t); other.weight.Float() < p.weight.Float() {
			p, on = other, f
		}
	}
	switch weight := p.weight.Float(); {
	case weight >= 1:
		return plain()
	case weight == 0:
		return number.Number{} // no walk has a second vertex that could be protected
	}
	q.planted = true
	hits := tr.sampler.probabilityOn(on, q.seriesAt(PrBad, t), 1, func(f graph.Function, coins graph.Coins) bool {
		tr.meter.Count(rootWork * t)
		return p.hits(&tr.storage.checker, f, t, coins)
	})
	return hits.Mul(p.weight)
}

// intoBoxes draws all roots but a target, and puts that on a step that the others could
// protect. A root's boxes can only grow when the target is left out, so no breach is missed.
func intoBoxes(v boxes.Variant, n, t uint64) planter {
	var allSlots number.Number
	for i := range boxes.TopScale(t) + 1 {
		allSlots = allSlots.Add(number.Int(min(v.Room(t, i), t-1)).Mul(number.Int(v.Depth(i))))
	}
	// If there are too many to count, the weight is past 1, and nothing is planted.
	slots, weight := allSlots.Count(), number.Int(t).Mul(allSlots).Div(number.Int(n-t+1))
	var d deck
	return planter{weight, func(f graph.Function, coins graph.Coins) (graph.Order, boxes.Breach, bool) {
		target, slot := coins.Pick(t), coins.Pick(slots)
		others := graph.Prefix(d.shuffle(n, coins), t-1)
		r := slices.Insert(others, int(target), 0)
		for from, depth := range depthsOf(v, v.Surrogate(f, r, t, target, t), t) {
			if slot >= depth {
				slot -= depth
				continue
			}
			guest := graph.Step(f, r[from], slot+1)
			taken := slices.Contains(r[:target], guest) || slices.Contains(r[target+1:], guest)
			r[target] = guest
			return r, boxes.Breach{From: uint64(from), Target: target, Steps: slot + 1}, !taken
		}
		return nil, boxes.Breach{}, false
	}}
}

// depthsOf returns the last step that each of t positions protects.
func depthsOf(v boxes.Variant, b boxes.Boxes, t uint64) []uint64 {
	depths := make([]uint64, t)
	for i, box := range b {
		depth := v.Depth(i)
		for _, k := range box {
			depths[k] = max(depths[k], depth)
		}
	}
	return depths
}

// ontoWalks first draws a vertex and a step of its walk, and makes both roots. It suits a
// function on which few walks are long, as most orderings then leave the boxes empty.
func ontoWalks(v boxes.Variant, f *generators.Structure, t uint64) planter {
	n, classes := f.N(), f.Classes()
	var deepest uint64
	for i := range boxes.TopScale(t) + 1 {
		deepest = max(deepest, v.Depth(i))
	}
	steps := func(c generators.Class) uint64 { return min(c.Cycle+c.LastSigma-1, deepest) }
	// ends[i] counts the pairs of a vertex and a step, through class i.
	pairs, ends := new(big.Int), make([]*big.Int, len(classes))
	for i, c := range classes {
		pairs = new(big.Int).Add(pairs, new(big.Int).Mul(new(big.Int).SetUint64(c.Size()), new(big.Int).SetUint64(steps(c))))
		ends[i] = pairs
	}
	weight := number.Rat(new(big.Rat).SetInt(pairs)).Mul(number.Int(t)).Mul(number.Int(t - 1)).Div(number.Int(n)).Div(number.Int(n - 1))
	var d deck
	return planter{weight, func(f graph.Function, coins graph.Coins) (graph.Order, boxes.Breach, bool) {
		pair := pickBelow(coins, pairs)
		class := classes[slices.IndexFunc(ends, func(end *big.Int) bool { return pair.Cmp(end) < 0 })]
		b := boxes.Breach{From: coins.Pick(t), Target: coins.Pick(t - 1), Steps: 1 + coins.Pick(steps(class))}
		if b.Target >= b.From {
			b.Target++
		}
		host := class.Vertex(coins.Pick(class.Size()))
		guest := graph.Step(f, host, b.Steps)
		if guest == host {
			return nil, b, false
		}
		rest, r := graph.Continue([]graph.Vertex{host, guest}, d.shuffle(n, coins)), make(graph.Order, t)
		next := uint64(2)
		for j := range t {
			if j != b.From && j != b.Target {
				r[j] = rest.Root(next)
				next++
			}
		}
		r[b.From], r[b.Target] = host, guest
		return r, b, true
	}}
}

// pickBelow returns a uniform number below a positive limit.
func pickBelow(coins graph.Coins, limit *big.Int) *big.Int {
	const chunk = 32
	for {
		x := new(big.Int)
		for left := limit.BitLen(); left > 0; left -= chunk {
			width := uint(min(left, chunk))
			x.Lsh(x, width).Add(x, new(big.Int).SetUint64(coins.Pick(1<<width)))
		}
		if x.Cmp(limit) < 0 {
			return x
		}
	}
}
