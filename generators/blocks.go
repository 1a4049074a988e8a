package generators

import (
	"bytes"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// block is count copies of one component: a ρ shape, numbered along its walk,
// then forks side tails of the given length that enter that walk at step join. With
// each set, that many enter every vertex of the cycle instead.
type block struct {
	count, tail, cycle uint64
	forks, fork, join  uint64
	each               bool
}

func (b *block) rho() uint64 { return b.tail + b.cycle }

func (b *block) sideTails() uint64 {
	if b.each {
		return b.forks * b.cycle
	}
	return b.forks
}

func (b *block) size() uint64 { return b.rho() + b.sideTails()*b.fork }

// joinOf returns the step at which the side tail through a place in the block enters.
func (b *block) joinOf(at uint64) uint64 {
	if b.each {
		return b.tail + (at-b.rho())/b.fork/b.forks
	}
	return b.join
}

// Structure is a function that is known by a few kinds of component, each repeated
// many times. The vertices left over are fixed points.
type Structure struct {
	n     uint64
	parts []block
	ends  []uint64
}

func newStructure(n uint64, parts []block) *Structure {
	f := &Structure{n: n, parts: parts}
	var end uint64
	for i := range parts {
		end += parts[i].count * parts[i].size()
		f.ends = append(f.ends, end)
	}
	return f
}

// N returns the number of vertices.
func (f *Structure) N() uint64 { return f.n }

// locate returns the block of v and its place there, or nil for a fixed point left over.
func (f *Structure) locate(v graph.Vertex) (b *block, at uint64) {
	const fewParts = 8
	i := 0
	if len(f.ends) > fewParts {
		i, _ = slices.BinarySearch(f.ends, v+1)
	}
	for i < len(f.ends) && f.ends[i] <= v {
		i++
	}
	if i == len(f.ends) {
		return nil, 0
	}
	b = &f.parts[i]
	size, fromEnd := b.size(), f.ends[i]-1-v
	if b.count > 1 {
		fromEnd %= size
	}
	return b, size - 1 - fromEnd
}

// At returns f(v).
func (f *Structure) At(v graph.Vertex) graph.Vertex {
	b, at := f.locate(v)
	if b == nil {
		return v
	}
	switch rho := b.rho(); {
	case at == rho-1:
		return v - at + b.tail
	case at >= rho && (at-rho+1)%b.fork == 0:
		return v - at + b.joinOf(at)
	}
	return v + 1
}

func (f *Structure) family() Family {
	text := strconv.AppendUint([]byte("blocks:n="), f.n, 10)
	separator := ",parts="
	put := func(before string, x uint64) { text = strconv.AppendUint(append(text, before...), x, 10) }
	for _, b := range f.parts {
		put(separator, b.count)
		put("x", b.tail)
		put("+", b.cycle)
		if b.forks > 0 {
			put("+", b.forks)
			put("x", b.fork)
			put("@", b.join)
		}
		if b.forks > 0 && b.each {
			text = append(text[:bytes.LastIndexByte(text, '@')], "@each"...)
		}
		separator = "/"
	}
	return Family{f, string(text)}
}

var blockText = regexp.MustCompile(`^([\d^]+)x([\d^]+)\+([\d^]+)(?:\+([\d^]+)x([\d^]+)@([\d^]+|each))?$`)

func listedBlocks(p *Params) graph.Function {
	n := p.n()
	room := n
	var parts []block
	for text := range strings.SplitSeq(p.Text("parts"), "/") {
		m := blockText.FindStringSubmatch(text)
		if m == nil {
			p.Fail("part %q is not COUNTxTAIL+CYCLE", text)
			break
		}
		b := block{count: p.parse("count", m[1], 1, n), tail: p.parse("tail", m[2], 0, n), cycle: p.parse("cycle", m[3], 1, n)}
		if m[4] != "" {
			b.forks = p.parse("forks", m[4], 1, n)
			b.fork = p.parse("fork length", m[5], 1, n/b.forks)
			if b.each = m[6] == "each"; !b.each {
				b.join = p.parse("join", m[6], 0, b.rho()-1)
			} else if b.forks*b.fork > n/b.cycle {
				p.Fail("the parts need more than n vertices")
				break
			}
		}
		high, used := bits.Mul64(b.count, b.size())
		if high != 0 || used > room {
			p.Fail("the parts need more than n vertices")
			break
		}
		parts, room = append(parts, b), room-used
	}
	return newStructure(n, parts)
}
