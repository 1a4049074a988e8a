package input

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// A layout says what divides the values into rows.
type layout int

const (
	byLines layout = iota // outside brackets
	byWraps               // lines inside one pair of brackets
	byMarks               // nested brackets or semicolons, as only a matrix has
)

// splitRows finds the rows. A semicolon ends a row only if values are also
// divided in another way, since 1;2;0 is a list.
func (r *reader) splitRows() layout {
	var semicolons, others bool
	for _, g := range r.gaps[1:] {
		semicolons = semicolons || g&(semicolon|lineBreak) == semicolon
		others = others || g == 0 || g == comma
	}
	breaks := lineBreak | bracket
	if semicolons && others {
		breaks |= semicolon
	}
	kind := byLines
	if r.hasGap(breaks &^ lineBreak) {
		kind = byMarks
	} else if r.clues.bracketed {
		kind = byWraps
	}
	for i, g := range r.gaps[1:] {
		if g&breaks != 0 || kind == byWraps && g == wrap {
			r.rowEnds = append(r.rowEnds, uint32(i+1))
		}
	}
	r.rowEnds = append(r.rowEnds, uint32(len(r.values)))
	return kind
}

func (r *reader) rows() int { return len(r.rowEnds) }

func (r *reader) row(k int) (start, end int) {
	if k > 0 {
		start = int(r.rowEnds[k-1])
	}
	return start, int(r.rowEnds[k])
}

func (r *reader) width(k int) int {
	start, end := r.row(k)
	return end - start
}

// oddRow returns the first row, from row k on, of another width, or -1.
func (r *reader) oddRow(k, width int) int {
	for ; k < r.rows(); k++ {
		if r.width(k) != width {
			return k
		}
	}
	return -1
}

func (r *reader) isMatrix() bool { return r.oddRow(0, r.width(0)) < 0 }

func (r *reader) refuseRagged() error {
	odd := r.oddRow(0, r.width(0))
	if odd < 0 {
		return nil
	}
	start, _ := r.row(odd)
	return r.errorOf(start, "the row has %d value(s), but the first has %d", r.width(odd), r.width(0))
}

// counts reports whether values at the given stride count up from 0 or 1, as a
// row or column of x does.
func (r *reader) counts(start, length, stride int) bool {
	for k := range length {
		if r.values[start+k*stride] != r.values[start]+uint64(k) {
			return false
		}
	}
	return r.values[start] <= 1
}

func (r *reader) fromAll() (reading, error) { return r.fromList(0, len(r.values)) }

// fromColumns reads two columns, counted from 0.
func (r *reader) fromColumns(x, y int) (reading, error) {
	if err := r.refuseRagged(); err != nil {
		return reading{}, err
	}
	width := r.width(0)
	got, err := r.fromPairs(r.rows(), func(k int) (int, int) { return k*width + x, k*width + y })
	got.form, got.flag = fmt.Sprintf("x in column %d and f(x) in column %d", x+1, y+1), fmt.Sprintf("--columns %d,%d", x+1, y+1)
	return got, err
}

func (r *reader) fromPairsAt(start int) (reading, error) {
	count := len(r.values) - start
	if count%2 != 0 {
		return reading{}, r.errorOf(len(r.values)-1, "the last x has no value")
	}
	return r.fromPairs(count/2, func(k int) (x, y int) { return start + 2*k, start + 2*k + 1 })
}

// fromTwoLines reads the row xRow as x, and the other as f(x).
func (r *reader) fromTwoLines(xRow int) (reading, error) {
	if r.rows() != 2 {
		return reading{}, fmt.Errorf("two-line notation has two rows, not %d", r.rows())
	}
	n := r.width(0)
	if r.width(1) != n {
		return reading{}, r.errorOf(n, "the row has %d value(s), but the one above has %d", r.width(1), n)
	}
	got, err := r.fromPairs(n, func(k int) (x, y int) { return xRow*n + k, (1-xRow)*n + k })
	got.form, got.flag = "two-line notation", formFlag(TwoLine)
	return got, err
}

// fromEachRow reads one function from each row, all numbered alike.
func (r *reader) fromEachRow() (reading, error) {
	got := reading{form: "one in each row", flag: formFlag(Rows)}
	if len(r.values) > MaxEntries {
		return reading{}, errTooMany
	}
	base, bothFit := r.baseOf(r.values, r.width(0))
	if got.base = base; bothFit {
		got.notes = []string{bothFitNote(base)}
	}
	for k := range r.rows() {
		start, end := r.row(k)
		f, err := r.renumbered(start, end, base)
		if err != nil {
			return reading{}, err
		}
		got.tables = append(got.tables, f)
	}
	return got, nil
}

// fromCounted reads n, or "n n" for vertices and edges, and then a list or pairs.
func (r *reader) fromCounted() (got reading, err error) {
	n, start := r.values[0], 1
	if r.rows() > 1 && r.width(0) == 2 && r.values[1] == n {
		start = 2
	}
	switch rest := uint64(len(r.values) - start); {
	case n > 0 && rest == n:
		got, err = r.fromList(start, len(r.values))
	case n > 0 && rest == 2*n:
		got, err = r.fromPairsAt(start)
	default:
		err = r.errorOf(0, "the count is %d, but %d values follow", n, rest)
	}
	got.form, got.flag = "a count and then "+got.form, formFlag(Counted)
	return got, err
}

func (r *reader) isAdjacency() bool {
	return r.isMatrix() && r.rows() == r.width(0) && slices.Max(r.values) == 1
}

func (r *reader) fromAdjacency() (reading, error) {
	if !r.isAdjacency() {
		return reading{}, errors.New("an adjacency matrix is square, and holds 0 and 1")
	}
	f := make(graph.Table, r.rows())
	for v := range f {
		start, end := r.row(v)
		row := r.values[start:end]
		w := slices.Index(row, 1)
		if w < 0 || slices.Contains(row[w+1:], 1) {
			return reading{}, r.errorOf(start, "row %d of the adjacency matrix does not have exactly one 1, so it is no function", v+1)
		}
		f[v] = graph.Vertex(w)
	}
	return reading{form: "an adjacency matrix", flag: formFlag(Adjacency), tables: []graph.Table{f}, base: uint64(max(r.Base, 0))}, nil
}

// dropLabels removes the numbers above and beside a matrix, as pandas writes them
// and as S-boxes are printed. Beside a single column they are x, and stay.
func (r *reader) dropLabels() (dropped bool) {
	columns, body := r.width(0), r.rows()-1
	if body < 2 || r.oddRow(1, columns+1) >= 0 || !r.counts(0, columns, 1) {
		return false
	}
	first := r.values[0]
	for k := range body {
		label := r.values[columns+k*(columns+1)] - first
		if label != uint64(k) && label != uint64(k*columns) {
			return false
		}
	}
	kept := 0
	for k := range body {
		start := columns + k*(columns+1)
		end := start + columns + 1
		if columns > 1 {
			start++
		}
		copy(r.offsets[kept:], r.offsets[start:end])
		copy(r.gaps[kept:], r.gaps[start:end])
		kept += copy(r.values[kept:], r.values[start:end])
		r.rowEnds[k] = uint32(kept)
	}
	r.values, r.offsets, r.gaps, r.rowEnds = r.values[:kept], r.offsets[:kept], r.gaps[:kept], r.rowEnds[:body]
	r.note("the first row is read as the numbers of the columns")
	return true
}
