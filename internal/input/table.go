package input

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// function reads the text as a list of values or as pairs x, f(x), and returns
// the function and its base.
func (r *reader) function(base Base) (graph.Table, uint64, error) {
	if err := r.blankComments(); err != nil {
		return nil, 0, err
	}
	var header []string
	dot := r.blankDOT()
	if !dot {
		header = r.blankTitles()
	}
	if err := r.scan(); err != nil {
		return nil, 0, err
	}
	if len(r.values) == 0 {
		if len(header) > 0 {
			return nil, 0, fmt.Errorf("%w, only words such as %.40q", errEmpty, header[0])
		}
		return nil, 0, errEmpty
	}
	if len(r.arrows) > 0 || dot {
		return r.fromArrows(base, dot)
	}
	pairs, err := r.hasPairs(header)
	if err != nil {
		return nil, 0, err
	}
	if !pairs {
		return r.fromList(base)
	}
	swap := 0
	if xSecond.MatchString(strings.Join(header, " ")) {
		swap = 1
		r.note("the header puts f(x) before x")
	}
	return r.fromPairs(len(r.rowEnds), func(k int) (x, y int) { return 2*k + swap, 2*k + 1 - swap }, base)
}

func (r *reader) row(k int) (start, end int) {
	if k > 0 {
		start = int(r.rowEnds[k-1])
	}
	return start, int(r.rowEnds[k])
}

// hasPairs tells two columns from a list that runs over several lines, and
// refuses rows that look like neither.
func (r *reader) hasPairs(header []string) (bool, error) {
	rows, twos, odd, even := len(r.rowEnds), 0, -1, true
	width := int(r.rowEnds[0])
	for k := range rows {
		start, end := r.row(k)
		if even = even && end-start == width; end-start == 2 {
			twos++
		} else if odd < 0 {
			odd = k
		}
	}
	switch {
	case twos >= 2 && 2*twos >= rows, twos > 0 && len(header) == 2 && !r.bracketed && (rows > 1 || header[0] == "x"):
		if odd >= 0 {
			start, end := r.row(odd)
			return false, r.errorOf(start, "the row has %d value(s), but x and f(x) are two; if this is one list, put it in brackets", end-start)
		}
		return true, nil
	case even && width == 1 && len(header) > 0 && len(header) <= 2 && strings.EqualFold(header[0], "x"):
		return false, r.errorOf(0, "the header names x, but no row has a value f(x) beside it")
	case even && width == 1 && rows > 2 && !r.bracketed && r.counts(rows, 1) && bytes.ContainsAny(r.text, ",;\t"):
		return false, r.errorOf(0, "this looks like a column of x with f(x) left empty; if it is one list, put it in brackets")
	case rows == 1 || even && width == 1:
		return false, nil
	case r.bracketed:
		return false, r.errorOf(width, "a second list starts here; give one function, or several in digraph6")
	case even && (len(header) == width || rows > 2 && r.counts(rows, width) || rows == 2 && r.counts(width, 1)),
		even && rows > 2 && slices.Max(r.values) < uint64(width) && !slices.Equal(r.values[:width], r.values[width:2*width]):
		return false, r.errorOf(0, "these look like %d rows of %d columns; give two columns x, f(x), or if this is one list, put it in brackets", rows, width)
	}
	r.note("its %d lines are read as one list of %d values", rows, len(r.values))
	return false, nil
}

// counts reports whether the values at the given stride count up from 0 or 1, as
// a row or column of x would.
func (r *reader) counts(length, stride int) bool {
	for k := range length {
		if r.values[k*stride] != r.values[0]+uint64(k) {
			return false
		}
	}
	return r.values[0] <= 1
}

func (r *reader) fromList(base Base) (graph.Table, uint64, error) {
	n := uint64(len(r.values))
	if n > MaxEntries {
		return nil, 0, errTooMany
	}
	first := uint64(max(base, 0))
	if base == Detect && !slices.Contains(r.values, 0) {
		if highest := slices.Max(r.values); highest >= n {
			first = 1
		} else {
			r.note("numbering from 0 and from 1 both fit; taking 0 (--base 0 or --base 1 settles it)")
		}
	}
	for i, value := range r.values {
		if value < first || value >= n+first {
			return nil, 0, r.errorOf(i, "f(%d) = %d is out of range: %d values numbered from %d lie in %d..%d", uint64(i)+first, value, n, first, first, n+first-1)
		}
		r.values[i] -= first
	}
	return r.values, first, nil
}

func (r *reader) fromArrows(base Base, dot bool) (graph.Table, uint64, error) {
	joined := make([]bool, len(r.values)+1)
	for _, to := range r.arrows {
		if int(to) == len(r.values) || !r.bracketed && !dot && bytes.Contains(r.text[r.offsets[to-1]:r.offsets[to]], []byte("\n")) {
			return nil, 0, r.errorOf(int(to-1), "the arrow has no vertex after it")
		}
		joined[to-1], joined[to] = true, true
	}
	if i := slices.Index(joined, false); i < len(r.values) && (!dot || len(r.arrows) == 0) {
		return nil, 0, r.errorOf(i, "%d has no arrow", r.values[i])
	}
	f, first, err := r.fromPairs(len(r.arrows), func(k int) (x, y int) { return int(r.arrows[k]) - 1, int(r.arrows[k]) }, base)
	for i := 0; err == nil && i < len(r.values); i++ {
		if v := r.values[i]; v < first || v-first >= f.N() {
			err = r.errorOf(i, "x = %d is missing: the vertex has no edge out of it", v)
		}
	}
	return f, first, err
}

// fromPairs builds f from n pairs, each given by the indices of its two values.
func (r *reader) fromPairs(n int, pair func(k int) (x, y int), base Base) (graph.Table, uint64, error) {
	first := uint64(max(base, 0))
	if base == Detect {
		// With no x = 0, the rows count from 1, unless a value of 0 shows that row
		// to be missing.
		first = 1
		for k := range n {
			if x, y := pair(k); r.values[x] == 0 || r.values[y] == 0 {
				first = 0
			}
		}
	}
	f, from, stray := make(graph.Table, n), make([]uint32, n), -1 // from is an index + 1
	for k := range n {
		x, y := pair(k)
		switch v := r.values[x] - first; {
		case r.values[x] < first:
			return nil, 0, r.errorOf(x, "x = 0 is out of range when numbering from 1")
		case v >= uint64(n):
			stray = x
		case from[v] != 0:
			return nil, 0, r.errorOf(x, "x = %d is repeated; it is also on line %d", r.values[x], r.lineAt(int(r.offsets[from[v]-1])))
		default:
			f[v], from[v] = r.values[y]-first, uint32(y)+1
		}
	}
	if stray >= 0 {
		return nil, 0, r.errorOf(stray, "x = %d is missing, although x = %d is here (if this is one list, put it in brackets)",
			uint64(slices.Index(from, 0))+first, r.values[stray])
	}
	for v, w := range f {
		if w >= f.N() {
			return nil, 0, r.errorOf(int(from[v]-1), "f(%d) = %d is out of range %d..%d, or the row for x = %[2]d is missing",
				uint64(v)+first, w+first, first, f.N()+first-1)
		}
	}
	return f, first, nil
}
