package graph

import "math"

// Step returns the vertex that lies the given number of steps after u.
func Step(f Function, u Vertex, steps uint64) Vertex {
	for ; steps > 0; steps-- {
		u = f.At(u)
	}
	return u
}

// Walk returns ρ(u), the number of steps until the walk from u first repeats a
// vertex, and σ(u), the length of its tail. It takes O(ρ) time and O(1) memory.
func Walk(f Function, u Vertex) (rho, sigma uint64) {
	return walkUpTo(f, u, math.MaxUint64)
}

// Type returns ⌊log ρ(u)⌋.
func Type(f Function, u Vertex) int {
	rho, _ := Walk(f, u)
	return FloorLog(rho)
}

// RhoUpTo returns min(ρ(u), limit) for limit ≥ 1. It reads only the first
// limit-1 edges of the walk.
func RhoUpTo(f Function, u Vertex, limit uint64) uint64 {
	rho, _ := walkUpTo(f, u, limit)
	return rho
}

// walkUpTo is Brent's cycle search, cut off after limit-1 steps. Brent may not
// have noticed a repeat by then, but after any repeat the last vertex lies on
// the cycle and has occurred before, which a second pass finds out.
func walkUpTo(f Function, u Vertex, limit uint64) (rho, sigma uint64) {
	mark, markedAt, last := u, uint64(0), u
	for step := uint64(1); step < limit; step++ {
		last = f.At(last)
		if last == mark {
			return withCycle(f, u, step-markedAt)
		}
		if step&(step-1) == 0 {
			mark, markedAt = last, step
		}
	}
	first := uint64(0)
	for v := u; v != last; v = f.At(v) {
		first++
	}
	if first == limit-1 {
		return limit, 0
	}
	cycle := uint64(1)
	for v := f.At(last); v != last; v = f.At(v) {
		cycle++
	}
	return withCycle(f, u, cycle)
}

func withCycle(f Function, u Vertex, cycle uint64) (rho, sigma uint64) {
	for ahead := Step(f, u, cycle); u != ahead; sigma++ {
		u, ahead = f.At(u), f.At(ahead)
	}
	return sigma + cycle, sigma
}

// Survey returns ρ of every vertex and the number of components, in O(n) time.
func (f Table) Survey() (rho []uint64, components uint64) {
	const onPath = math.MaxUint64
	rho = make([]uint64, len(f))
	var path []Vertex
	for start := range f {
		v := Vertex(start)
		for path = path[:0]; rho[v] == 0; v = f[v] {
			rho[v] = onPath
			path = append(path, v)
		}
		tail := len(path)
		if rho[v] == onPath {
			components++
			for tail--; path[tail] != v; {
				tail--
			}
			for _, w := range path[tail:] {
				rho[w] = uint64(len(path) - tail)
			}
		}
		for i := tail - 1; i >= 0; i-- {
			rho[path[i]] = rho[f[path[i]]] + 1
		}
	}
	return rho, components
}
