// Package bisect splits ranges of whole numbers until each piece can be decided. It serves
// the range of n and t, and that of a variable in a formula. It imports nothing of this
// module, so any package may use it.
package bisect

import (
	"container/heap"
	"math/bits"
	"slices"
)

// Whole is a type of whole numbers.
type Whole interface{ int64 | uint64 }

// Middle returns the last number of the lower half of a range with two or more. While the
// range holds several powers of two that is one of them, since ⌈log x⌉ jumps there.
func Middle[T Whole](first, last T) T {
	if first < 0 && last >= 0 {
		return ^T(0) // -1
	}
	if low, high := ceilLog(first), ceilLog(last); low < high {
		return 1 << ((low + high) / 2)
	}
	return first + (last-first)/2
}

func ceilLog[T Whole](x T) int { return bits.Len64(uint64(max(x, 1) - 1)) }

// Landmarks lists the ends of a range and the powers of two in it, in order, and if asked
// their neighbours.
func Landmarks[T Whole](first, last T, neighbours bool) []T {
	values := []T{first, last}
	for power := T(1); power > 0; power *= 2 {
		values = append(values, power)
		if neighbours {
			values = append(values, power-1, power+1)
		}
	}
	slices.Sort(values)
	return slices.DeleteFunc(slices.Compact(values), func(x T) bool { return x < first || x > last })
}

// Split shows visit the pieces in the given order, and puts in place of each the smaller
// ones that visit returns. If visit stops it, Split returns the pieces that are left,
// the current one among them.
func Split[P any](pieces []P, before func(a, b P) bool, visit func(P) (smaller []P, stop bool)) (left []P) {
	q := &queue[P]{slices.Clone(pieces), before}
	heap.Init(q)
	for q.Len() > 0 {
		smaller, stop := visit(q.pieces[0])
		if stop {
			break
		}
		heap.Pop(q)
		for _, piece := range smaller {
			q.pieces = append(q.pieces, piece)
			heap.Fix(q, q.Len()-1)
		}
	}
	return q.pieces
}

// queue is a heap of pieces. None passes through Push or Pop, which would allocate.
type queue[P any] struct {
	pieces []P
	before func(a, b P) bool
}

func (q *queue[P]) Len() int           { return len(q.pieces) }
func (q *queue[P]) Less(i, j int) bool { return q.before(q.pieces[i], q.pieces[j]) }
func (q *queue[P]) Swap(i, j int)      { q.pieces[i], q.pieces[j] = q.pieces[j], q.pieces[i] }
func (q *queue[P]) Push(piece any)     { q.pieces = append(q.pieces, piece.(P)) }
func (q *queue[P]) Pop() any {
	q.pieces = q.pieces[:len(q.pieces)-1]
	return nil
}
