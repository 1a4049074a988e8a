package generators

import (
	"crypto/sha256"
	"encoding/binary"
	"math"
	"math/big"
	"math/bits"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// A saved case may name a family, so the values of these functions never change.
var families = map[string]kind{
	"cycle":     {"n=N", "one cycle through all vertices", cycle},
	"constant":  {"n=N", "every vertex maps to 0", constant},
	"random":    {"n=N,seed=S", "a pseudo-random function", random},
	"quadratic": {"n=N,c=1", "x^2 + c mod n", quadratic},
	"sha256":    {"bits=B", "the first B bits of SHA-256 of x as 8 big-endian bytes", truncatedSHA256},
	"k-to-one":  {"n=N,k=K,seed=S", "K vertices share each value", kToOne},
	"cycles":    {"n=N,lengths=4/3", "as many cycles of each length as fit", cycles},
	"rho":       {"n=N,tail=A,cycle=B", "as many rho shapes as fit", rhos},
	"scales":    {"n=N,top=K,planted=S,every=E", "cycles of 2^1..2^K; one in E of those of 2^S is a rho", scales},
	"two-scale": {"n=N,long=A,short=B,count=C", "C cycles of A with a tail of B at each vertex, and one long cycle", twoScale},
	"blocks":    {"n=N,parts=2x0+4/1x3+5", "COUNTxTAIL+CYCLE rho shapes; +FORKSxLENGTH@JOIN or @each adds side tails", listedBlocks},
	"trunk":     {"k=K,d=D", "a long cycle with 2^D leaves on each vertex, among short cycles at K/2 scales", trunk},
}

type computed struct {
	n  uint64
	at func(graph.Vertex) graph.Vertex
}

// structured is a function with a quick formula of its own, and the same shape as a
// structure.
type structured struct {
	computed
	shape      *Structure
	sameLabels bool
}

func (f *computed) N() uint64                      { return f.n }
func (f *computed) At(v graph.Vertex) graph.Vertex { return f.at(v) }

func cycle(p *Params) graph.Function {
	n := p.n()
	next := func(v graph.Vertex) graph.Vertex {
		if v+1 == n {
			return 0
		}
		return v + 1
	}
	return &structured{computed{n, next}, newStructure(n, []block{{count: 1, cycle: n}}), true}
}

func constant(p *Params) graph.Function {
	n := p.n()
	star := newStructure(n, []block{{count: 1, cycle: 1, forks: n - 1, fork: 1}})
	return &structured{computed{n, func(graph.Vertex) graph.Vertex { return 0 }}, star, true}
}

func random(p *Params) graph.Function {
	n, key := p.n(), graph.Mix(p.Optional("seed", 0, math.MaxUint64, 1))
	return &computed{n, func(v graph.Vertex) graph.Vertex {
		w, _ := bits.Mul64(graph.Mix(graph.Mix(v)^key), n)
		return w
	}}
}

func mulAddMod(a, b, c, n uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return (bits.Rem64(high, low, n) + c%n) % n
}

func quadratic(p *Params) graph.Function {
	n, c := p.n(), p.Optional("c", 0, math.MaxUint64, 1)
	return &computed{n, func(v graph.Vertex) graph.Vertex { return mulAddMod(v, v, c, n) }}
}

func truncatedSHA256(p *Params) graph.Function {
	width := p.Number("bits", 1, 62)
	return &computed{1 << width, func(v graph.Vertex) graph.Vertex {
		var x [8]byte
		binary.BigEndian.PutUint64(x[:], v)
		sum := sha256.Sum256(x[:])
		return binary.BigEndian.Uint64(sum[:]) >> (64 - width)
	}}
}

// kToOne sends each run of k vertices through an affine bijection, so that the
// values are distinct and spread over all runs.
func kToOne(p *Params) graph.Function {
	n := p.n()
	k, key := p.Number("k", 1, n), graph.Mix(p.Optional("seed", 0, math.MaxUint64, 1))
	a := key%n + 1
	for new(big.Int).GCD(nil, nil, new(big.Int).SetUint64(a), new(big.Int).SetUint64(n)).Uint64() != 1 {
		a++
	}
	b := graph.Mix(key)
	return &computed{n, func(v graph.Vertex) graph.Vertex { return mulAddMod(a, v/k, b, n) }}
}

func cycles(p *Params) graph.Function {
	n := p.n()
	var parts []block
	var total uint64
	for text := range strings.SplitSeq(p.Text("lengths"), "/") {
		length := p.parse("lengths", text, 1, n)
		parts = append(parts, block{cycle: length})
		total = min(total+length, n+1)
	}
	if total > n {
		p.Fail("the lengths add up to more than n")
	}
	for i := range parts {
		parts[i].count = n / total
	}
	return newStructure(n, parts)
}

func rhos(p *Params) graph.Function {
	n := p.n()
	tail := p.Number("tail", 0, n-1)
	length := p.Number("cycle", 1, n-tail)
	return newStructure(n, []block{{count: n / (tail + length), tail: tail, cycle: length}})
}

// scales gives each cycle length an equal share of the vertices.
func scales(p *Params) graph.Function {
	n := p.Number("n", 4, graph.MaxN)
	top := p.Optional("top", 1, 61, uint64(graph.FloorLog(n)/2))
	planted := p.Optional("planted", 1, top, (top+1)/2)
	every := p.Optional("every", 1, n, 1)
	if n/top>>top == 0 {
		p.Fail("n is too small for cycles of length 2^%d", top)
	}
	var parts []block
	for i := uint64(1); i <= top; i++ {
		count := n / top >> i
		if i == planted {
			rho := block{count: (count + every - 1) / every, tail: 1 << (i - 1), cycle: 1 << (i - 1)}
			parts, count = append(parts, rho), count-rho.count
		}
		parts = append(parts, block{count: count, cycle: 1 << i})
	}
	return newStructure(n, parts)
}

// twoScale has witnesses with one edge on a long cycle and one on a short tail.
// All other vertices lie on one cycle, where a walker pays its full cap.
func twoScale(p *Params) graph.Function {
	n := p.Number("n", 2, graph.MaxN)
	short := p.Number("short", 1, n-1)
	long := p.Number("long", 1, n/(short+1))
	size := long * (short + 1)
	end := size * p.Optional("count", 1, n/size, 1)
	parts := []block{{count: end / size, cycle: long, forks: 1, fork: short, each: true}}
	if end < n {
		parts = append(parts, block{count: 1, cycle: n - end})
	}
	next := func(v graph.Vertex) graph.Vertex {
		switch at := v % size; {
		case v >= end && v+1 == n:
			return end
		case v >= end:
			return v + 1
		case at < long:
			return v - at + (at+1)%long
		default:
			return v - long
		}
	}
	return &structured{computed{n, next}, newStructure(n, parts), false}
}

// trunk is hard for every lone walker. Its leaves are a share 2^(−k/2) of the vertices.
// The short cycles have a walker with cap c pay about √c for each root, so a larger cap
// covers more of the trunk and tries fewer leaves, in like measure.
func trunk(p *Params) graph.Function {
	k := p.Number("k", 4, 30)
	d := p.Optional("d", 0, 60-2*k, 0)
	if k%2 != 0 {
		p.Fail("k must be even")
	}
	n := uint64(1) << (2*k + d + 2)
	parts := []block{{count: 1, cycle: n >> (k/2 + d), forks: 1 << d, fork: 1, each: true}}
	for i := uint64(1); i <= k/2; i++ {
		parts = append(parts, block{count: n >> (3*i + 1), cycle: 1 << (2 * i)})
	}
	return newStructure(n, parts)
}
