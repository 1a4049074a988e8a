package rule

// first is an answer of [Rule.First].
type first struct {
	x, n    uint64
	i       uint64
	reaches bool
}

// First returns the first scale or epoch whose value is at least x, for a rule that grows and
// reads no t. If there is none, it returns the last that it looked at.
func (r *Rule) First(x, n uint64) (i uint64, reaches bool) {
	n, _ = r.sizes(n, 0)
	kept := &r.firsts[slot(x, n)]
	known := kept.Load()
	if known == nil || known.x != x || known.n != n {
		known = &first{x: x, n: n}
		known.i, known.reaches = r.search(min(x, Most), n)
		kept.Store(known)
	}
	return known.i, known.reaches
}

// search goes through the listed values one by one, since a later one may be too large to
// compute. Then it doubles and bisects.
func (r *Rule) search(x, n uint64) (i uint64, reaches bool) {
	value := func(i uint64) uint64 { return r.Get(i, n, 0) }
	for i = r.From; i < r.From+Listed; i++ {
		switch {
		case value(i) >= x:
			return i, true
		case r.Growth == Rises && i > r.From && value(i) <= value(i-1): // it has passed n
			return i - 1, false
		}
	}
	low, high := i-1, i
	for ; value(high) < x; low, high = high, min(2*high, maxN) {
		if high == maxN {
			return high, false
		}
	}
	for low+1 < high {
		if middle := low + (high-low)/2; value(middle) < x {
			low = middle
		} else {
			high = middle
		}
	}
	return high, true
}
