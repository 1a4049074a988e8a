// Package rule holds a user's definition of the algorithm or of G as the core reads it: a whole
// number for each scale or epoch, which may depend on n and t.
//
// Values are worked out when they are first asked for, and checked then. One that makes no
// algorithm is a panic with a [Fault].
package rule

import (
	"fmt"
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

const (
	// Most stands for any larger value too. No run gets that far.
	Most = 1 << 63
	// maxN is the largest n. A value that must grow need not do so past it.
	maxN = 1 << 62
	// Listed is how many values are kept, and checked in turn. A later one is checked only
	// against the one before it.
	Listed = 1 << 12
)

// Growth is what a value must do from one scale or epoch to the next.
type Growth int

// The kinds of growth.
const (
	Any Growth = iota
	NeverFalls
	// Rises holds until a value is at least n.
	Rises
)

// Rule is one definition. It is safe for concurrent use. A nil Rule reads nothing.
type Rule struct {
	// Word is its name, such as "protected".
	Word string
	// Tree is its formula. The one variable in scope is the scale or the epoch.
	Tree *tree.Expr
	// Value returns the formula rounded as the word says, or why there is no such value. It is
	// given 0 for an n or t that the formula does not read.
	Value func(i, n, t uint64) (*big.Int, error)
	// From is the first scale or epoch.
	From   uint64
	Growth Growth
	// IsPapers is set if it only restates the definition of the paper.
	IsPapers bool

	tables [cached]atomic.Pointer[table]
	firsts [cached]atomic.Pointer[first]
}

// Of the sizes that were asked for, the latest with each hash is kept.
const cachedBits, cached = 8, 1 << 8

func slot(a, b uint64) uint64 { return (a*31 + b) * 0x9e3779b97f4a7c15 >> (64 - cachedBits) }

// table has the values from From on. It is never changed.
type table struct {
	n, t   uint64
	values []uint64
}

// Fault is a value that makes no algorithm.
type Fault struct{ error }

// Catch turns a [Fault] into an error. Call it by defer.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case Fault:
		*err = r
	default:
		panic(r)
	}
}

// ReadsN reports whether its values depend on n.
func (r *Rule) ReadsN() bool { return r != nil && r.Tree.Reads.Any(tree.ReadsN) }

// ReadsT reports whether they depend on t.
func (r *Rule) ReadsT() bool { return r != nil && r.Tree.Reads.Any(tree.ReadsT) }

// sizes leaves out those that the formula does not read.
func (r *Rule) sizes(n, t uint64) (uint64, uint64) {
	if r.ReadsN() && n == 0 || r.ReadsT() && t == 0 {
		panic("rule: " + r.Word + " reads a size that it was not given; call At on the variant")
	}
	if !r.ReadsN() {
		n = 0
	}
	if !r.ReadsT() {
		t = 0
	}
	return n, t
}

// Fail panics with a [Fault] that names the place.
func (r *Rule) Fail(i, n, t uint64, format string, args ...any) {
	place := fmt.Sprintf("%s(%d)", r.Word, i)
	switch n, t = r.sizes(n, t); {
	case n > 0 && t > 0:
		place += fmt.Sprintf(", at n = %d and t = %d,", n, t)
	case n > 0:
		place += fmt.Sprintf(", at n = %d,", n)
	case t > 0:
		place += fmt.Sprintf(", at t = %d,", t)
	}
	panic(Fault{fmt.Errorf("%s %s", place, fmt.Sprintf(format, args...))})
}

// Exact returns a value, however large.
func (r *Rule) Exact(i, n, t uint64) *big.Int {
	n, t = r.sizes(n, t)
	x, err := r.Value(i, n, t)
	if err != nil {
		r.Fail(i, n, t, "%v", err)
	}
	return x
}

// Get returns a value, or [Most] if that is less.
func (r *Rule) Get(i, n, t uint64) uint64 {
	n, t = r.sizes(n, t)
	k := max(i, r.From) - r.From
	if k >= Listed {
		if last := r.Get(r.From+Listed-1, n, t); r.Growth != Any && last >= maxN {
			return Most
		}
		return r.after(saturated(r.Exact(i-1, n, t)), i, n, t)
	}
	kept := &r.tables[slot(n, t)]
	known := kept.Load()
	if known == nil || known.n != n || known.t != t {
		known = &table{n: n, t: t}
	}
	if k >= uint64(len(known.values)) {
		known = r.extended(known, k)
		kept.Store(known)
	}
	return known.values[k]
}

func (r *Rule) extended(known *table, k uint64) *table {
	values := slices.Clip(known.values)
	if len(values) == 0 {
		values = append(values, saturated(r.Exact(r.From, known.n, known.t)))
	}
	for next := uint64(len(values)); next <= k; next++ {
		values = append(values, r.after(values[next-1], r.From+next, known.n, known.t))
	}
	return &table{known.n, known.t, values}
}

// after returns the value at i, and checks it against the one before.
func (r *Rule) after(before, i, n, t uint64) uint64 {
	if r.Growth != Any && before >= maxN {
		return Most
	}
	x := saturated(r.Exact(i, n, t))
	switch {
	case r.Growth == NeverFalls && x < before:
		r.Fail(i, n, t, "is %d, and must be at least the %d before it", x, before)
	case r.Growth == Rises && x <= before && (n == 0 || before < n):
		r.Fail(i, n, t, "is %d, and must be more than the %d before it", x, before)
	}
	return x
}

func saturated(x *big.Int) uint64 {
	if !x.IsUint64() {
		return Most
	}
	return min(x.Uint64(), Most)
}
