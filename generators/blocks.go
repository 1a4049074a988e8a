package generators

import (
	"math/bits"
	"regexp"
	"sort"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// block is count copies of one component: a ρ shape, numbered along its walk,
// then forks side tails of the given length that enter that walk at step join.
type block struct {
	count, tail, cycle uint64
	forks, fork, join  uint64
}

func (b *block) size() uint64 { return b.tail + b.cycle + b.forks*b.fork }

// blocks is a union of blocks. The vertices left over are fixed points.
type blocks struct {
	n     uint64
	parts []block
	ends  []uint64
}

func newBlocks(n uint64, parts []block) *blocks {
	f := &blocks{n: n, parts: parts}
	var end uint64
	for i := range parts {
		end += parts[i].count * parts[i].size()
		f.ends = append(f.ends, end)
	}
	return f
}

func (f *blocks) N() uint64 { return f.n }

func (f *blocks) At(v graph.Vertex) graph.Vertex {
	i := sort.Search(len(f.ends), func(i int) bool { return v < f.ends[i] })
	if i == len(f.ends) {
		return v
	}
	b := &f.parts[i]
	at := b.size() - 1 - (f.ends[i]-1-v)%b.size()
	switch rho := b.tail + b.cycle; {
	case at == rho-1:
		return v - at + b.tail
	case at >= rho && (at-rho+1)%b.fork == 0:
		return v - at + b.join
	}
	return v + 1
}

func (f *blocks) family() Family {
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
		separator = "/"
	}
	return Family{f, string(text)}
}

var blockText = regexp.MustCompile(`^([\d^]+)x([\d^]+)\+([\d^]+)(?:\+([\d^]+)x([\d^]+)@([\d^]+))?$`)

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
			b.join = p.parse("join", m[6], 0, b.tail+b.cycle-1)
		}
		high, used := bits.Mul64(b.count, b.size())
		if high != 0 || used > room {
			p.Fail("the parts need more than n vertices")
			break
		}
		parts, room = append(parts, b), room-used
	}
	return newBlocks(n, parts)
}
