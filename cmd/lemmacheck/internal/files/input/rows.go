package input

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// fromRows decides what rows of numbers mean, unless the user has said so.
func (r *reader) fromRows(header []string) (reading, error) {
	kind := r.splitRows()
	if kind == byLines && !r.clues.oneList && r.dropLabels() {
		kind = byMarks
	}
	switch {
	case r.Columns != nil:
		return r.fromAskedColumns(header)
	case r.Form != "":
		return r.fromAskedForm()
	case r.clues.oneList:
		return r.fromAll()
	case r.isCycles():
		return r.fromOneCycleOrList()
	case r.isShapes():
		return r.fromEachRow()
	case kind == byLines && r.beginsWithCount():
		return r.refuseCount()
	case r.hasPairs(kind, header):
		return r.fromTwoColumns(header)
	case r.rows() == 1 || r.rows() == len(r.values):
		return r.fromOneLine(header)
	}
	return r.fromWideRows(kind)
}

func (r *reader) fromAskedForm() (reading, error) {
	switch r.Form {
	case Pairs:
		return r.fromPairsAt(0)
	case TwoLine:
		return r.fromTwoLines(0)
	case Rows:
		return r.fromEachRow()
	case Counted:
		return r.fromCounted()
	case Adjacency:
		return r.fromAdjacency()
	default:
		return r.fromAll()
	}
}

func (r *reader) fromAskedColumns(header []string) (reading, error) {
	if len(header) != r.width(0) {
		header = make([]string, r.width(0))
	}
	chosen, err := askedColumns(r.Columns, header)
	if err != nil {
		return reading{}, err
	}
	if chosen.x != noColumn {
		return r.fromColumns(chosen.x, chosen.fx)
	}
	if err := r.refuseRagged(); err != nil {
		return reading{}, err
	}
	for k := range r.rows() {
		i := k*len(header) + chosen.fx
		r.values[k], r.offsets[k] = r.values[i], r.offsets[i]
	}
	return r.fromList(0, r.rows())
}

// isShapes reports whether the rows are the first three or more that the command
// "shapes" prints.
func (r *reader) isShapes() bool {
	const enough = 3
	n := r.width(0)
	if r.rows() < enough || n > exhaustive.MaxShapeN || r.values[0] >= uint64(n) {
		return false
	}
	k := 0
	for shape := range exhaustive.Shapes(n) {
		if start, end := r.row(k); !slices.Equal(shape.F, r.values[start:end]) {
			return false
		}
		if k++; k == r.rows() {
			return true
		}
	}
	return false
}

// beginsWithCount reports whether the first line could be n, as in contests.
func (r *reader) beginsWithCount() bool {
	if r.rows() < 2 || r.width(0) > 2 || r.width(1) < 2 {
		return false
	}
	if r.width(0) == 2 && r.width(1) == 2 && r.values[2] > 1 {
		return false // pairs in descending order
	}
	_, err := r.fromCounted()
	return err == nil
}

func (r *reader) refuseCount() (reading, error) {
	choice := &choiceError{cause: "the first line may be a count, or part of the function"}
	choice.offer(r.fromCounted())
	if r.width(0) == 2 && r.isMatrix() {
		choice.offer(r.fromPairsAt(0))
	} else {
		choice.offer(r.fromAll())
	}
	return reading{}, choice
}

// hasPairs reports whether most rows have two values.
func (r *reader) hasPairs(kind layout, header []string) bool {
	twos := 0
	for k := range r.rows() {
		if r.width(k) == 2 {
			twos++
		}
	}
	if kind == byWraps {
		// A short list may happen to be wrapped after two values.
		if twos < r.rows() || twos < 2 {
			return false
		}
		_, err := r.fromColumns(0, 1)
		return err == nil || twos > 2
	}
	underHeader := len(header) == 2 && (r.rows() > 1 || header[0] == "x")
	return twos >= 2 && 2*twos >= r.rows() || twos > 0 && underHeader
}

func (r *reader) fromTwoColumns(header []string) (reading, error) {
	if odd := r.oddRow(0, 2); odd >= 0 {
		start, _ := r.row(odd)
		return reading{}, r.errorOf(start, "the row has %d value(s), but x and f(x) are two", r.width(odd))
	}
	switch {
	case len(header) != 2:
	case isSwapped(header[0], header[1]):
		return r.fromColumns(1, 0)
	case isImageName(header[0]):
		choice := &choiceError{cause: fmt.Sprintf("the header %q does not say which column is x", header)}
		choice.offer(r.fromColumns(0, 1))
		choice.offer(r.fromColumns(1, 0))
		if len(choice.readings) > 1 {
			return reading{}, choice
		}
		if len(choice.readings) == 1 {
			return choice.readings[0], nil
		}
	}
	got, err := r.fromColumns(0, 1)
	if err != nil {
		choice := &choiceError{cause: err.Error()}
		choice.offer(r.fromColumns(1, 0))
		return reading{}, choice
	}
	return got, nil
}

// fromOneLine reads one row or one column, unless it is a column of x alone.
func (r *reader) fromOneLine(header []string) (reading, error) {
	isColumn := r.rows() == len(r.values) && !r.clues.bracketed
	counts := r.counts(0, len(r.values), 1)
	switch {
	case !isColumn:
	case namesX(header) && (len(header) == 2 && namesBoth(header) || len(header) == 1 && counts):
		return reading{}, r.errorOf(0, "the header names x, but no row has a value f(x) beside it")
	case r.rows() > 2 && counts && bytes.ContainsAny(r.text, ",;\t"):
		return reading{}, r.errorOf(0, "this looks like a column of x with f(x) left empty; if it is the identity, give --form list")
	case r.values[0] == uint64(len(r.values)-1) && r.rows() > 2:
		r.note("the first value is read as f of the first vertex; if it is a count, give --form counted")
	}
	return r.fromAll()
}

// fromWideRows reads two-line notation, a wrapped list or an S-box, and refuses
// rows that could also be something else.
func (r *reader) fromWideRows(kind layout) (reading, error) {
	choice := &choiceError{cause: fmt.Sprintf("these %d rows do not say how they make a function", r.rows())}
	if r.isAdjacency() {
		choice.cause = "this looks like an adjacency matrix, which is not a list"
		choice.offer(r.fromAdjacency())
		choice.offer(r.fromEachRow())
		choice.offer(r.fromAll())
		return reading{}, choice
	}
	if r.beginWithPositions() {
		choice.cause = "each row begins with the count of the values before it; if those are offsets, delete them"
		choice.offer(r.fromAll())
		return reading{}, choice
	}
	hasRowOfX := r.rows() == 2 && r.width(0) > 2 && r.counts(0, r.width(0), 1)
	if hasRowOfX && (r.isMatrix() || kind == byMarks) && !r.areSeparateLists() {
		got, err := r.fromTwoLines(0)
		if err != nil {
			choice.cause = err.Error()
			choice.offer(r.fromAll())
			return reading{}, choice
		}
		return got, nil
	}
	hasColumnOfX := r.offerColumns(choice)
	choice.offer(r.fromTwoLines(0))
	if r.mayBeSeveral(kind) {
		choice.offer(r.fromEachRow())
	}
	isBox := r.isMatrix() && isBoxSize(len(r.values))
	if odd := r.shortRow(kind); odd >= 0 {
		start, _ := r.row(odd)
		choice.cause = r.errorOf(start, "the row has %d value(s), too few for a list that goes on, so it may hold something else", r.width(odd)).Error()
	} else if len(choice.readings) == 0 && !hasColumnOfX && (kind != byMarks || isBox) {
		got, err := r.fromAll()
		got.form = fmt.Sprintf("a list in %d rows", r.rows())
		return got, err
	}
	if r.isMatrix() {
		choice.cause = fmt.Sprintf("these %d rows of %d columns do not say how they make a function", r.rows(), r.width(0))
	}
	choice.offer(r.fromAll())
	return reading{}, choice
}

// beginWithPositions reports whether the first column is too regular to be values.
func (r *reader) beginWithPositions() bool {
	const fewestRows = 3
	for k := range r.rows() {
		if start, _ := r.row(k); r.values[start] != r.values[0]+uint64(start-k) {
			return false
		}
	}
	return r.rows() >= fewestRows && r.width(0) > 2 && r.values[0] <= 1
}

// shortRow returns a row at which no list would be wrapped, or -1. Such a row may hold
// sizes, or be all that a cell of one column has.
func (r *reader) shortRow(kind layout) int {
	if second, _ := r.row(1); kind != byLines || r.gaps[second]&comma != 0 {
		return -1
	}
	if r.width(0) < r.width(1) && r.oddRow(1, r.width(1)) < 0 {
		return 0
	}
	widest := 0
	for k := range r.rows() {
		widest = max(widest, r.width(k))
	}
	for k := range r.rows() - 1 {
		if 2*r.width(k) <= widest {
			return k
		}
	}
	return -1
}

// areSeparateLists tells [0, 1, 2] above [1, 2, 0] from the rows of one matrix.
func (r *reader) areSeparateLists() bool {
	between := r.gaps[r.width(0)]
	return between&bracket != 0 && between&lineBreak != 0 && r.gaps[1] == comma
}

// offerColumns offers the pairs of columns that are a function, and reports
// whether some column counts as x does.
func (r *reader) offerColumns(choice *choiceError) (hasColumnOfX bool) {
	const fewestRows, mostColumns = 3, 4
	if r.rows() < fewestRows || !r.isMatrix() {
		return false
	}
	width := r.width(0)
	for x := range min(width, mostColumns) {
		counts := r.counts(x, r.rows(), width)
		hasColumnOfX = hasColumnOfX || counts && (x == 0 || width <= mostColumns)
		for y := range min(width, mostColumns) {
			if y != x && (x < y && x <= 1 || counts) && (x == 0 || width <= mostColumns) {
				choice.offer(r.fromColumns(x, y))
			}
		}
	}
	return hasColumnOfX
}

// mayBeSeveral reports whether nothing shows that the rows continue one list.
func (r *reader) mayBeSeveral(kind layout) bool {
	const shortest = 3
	second, end := r.row(1)
	switch {
	case kind != byLines:
		return kind == byMarks
	case r.gaps[second]&comma != 0, r.width(r.rows()-1) < shortest:
		return false
	}
	repeats := slices.Equal(r.values[:second], r.values[second:end])
	return r.rows() == 2 || !repeats
}
