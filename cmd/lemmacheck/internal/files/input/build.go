package input

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// fromList reads the values from start to end as f(0), f(1) and so on.
func (r *reader) fromList(start, end int) (reading, error) {
	values := r.values[start:end:end]
	base, bothFit := r.baseOf(values, len(values))
	f, err := r.renumbered(start, end, base)
	got := reading{form: "a list", flag: formFlag(List), tables: []graph.Table{f}, base: base}
	if bothFit {
		got.notes = []string{bothFitNote(base)}
	}
	return got, err
}

func bothFitNote(base uint64) string {
	return fmt.Sprintf("numbering from 0 and from 1 both fit; taking %d (--base 0 or --base 1 settles it)", base)
}

// baseOf tells how the values of a function on n vertices are numbered.
func (r *reader) baseOf(values []uint64, n int) (base uint64, bothFit bool) {
	switch {
	case r.Base != Detect:
		return uint64(r.Base), false
	case slices.Contains(values, 0):
		return 0, false
	case slices.Max(values) >= uint64(n):
		return 1, false
	case r.clues.fromOne:
		return 1, true
	}
	return 0, true
}

func (r *reader) renumbered(start, end int, base uint64) (graph.Table, error) {
	f := graph.Table(r.values[start:end:end])
	n := f.N()
	if n > MaxEntries {
		return nil, errTooMany
	}
	if base > 0 {
		f = slices.Clone(f) // another reading may need the values
	}
	for v, value := range f {
		if value < base || value >= n+base {
			return nil, r.errorOf(start+v, "f(%d) = %d is out of range: %d values numbered from %d lie in %d..%d", uint64(v)+base, value, n, base, base, n+base-1)
		}
		f[v] -= base
	}
	return f, nil
}

// A pairing gives the indices of the two values of the k-th pair.
type pairing func(k int) (x, y int)

// baseOfPairs is 1 unless 0 occurs. A value of 0 with no x = 0 shows a missing row.
func (r *reader) baseOfPairs(n int, pair pairing) uint64 {
	if r.Base != Detect {
		return uint64(r.Base)
	}
	for k := range n {
		if x, y := pair(k); r.values[x] == 0 || r.values[y] == 0 {
			return 0
		}
	}
	return 1
}

// fromPairs builds f from n pairs x, f(x) in any order.
func (r *reader) fromPairs(n int, pair pairing) (reading, error) {
	base := r.baseOfPairs(n, pair)
	f := make(graph.Table, n)
	from := make([]uint32, n) // the index of each value, plus 1
	stray := -1
	for k := range n {
		x, y := pair(k)
		switch v := r.values[x] - base; {
		case r.values[x] < base:
			return reading{}, r.errorOf(x, "x = 0 is out of range when numbering from 1")
		case v >= uint64(n):
			stray = x
		case from[v] != 0:
			return reading{}, r.errorOf(x, "x = %d is repeated; it is also on line %d", r.values[x], r.lineAt(int(r.offsets[from[v]-1])))
		default:
			f[v], from[v] = r.values[y]-base, uint32(y)+1
		}
	}
	if stray >= 0 {
		return reading{}, r.errorOf(stray, "x = %d is missing, although x = %d is here", uint64(slices.Index(from, 0))+base, r.values[stray])
	}
	for v, w := range f {
		if w >= f.N() {
			return reading{}, r.errorOf(int(from[v]-1), "f(%d) = %d is out of range %d..%d, or the row for x = %[2]d is missing",
				uint64(v)+base, w+base, base, f.N()+base-1)
		}
	}
	return reading{form: "pairs x, f(x)", flag: formFlag(Pairs), tables: []graph.Table{f}, base: base}, nil
}
