package rule_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/rule"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

func TestEachSizeHasItsOwnValues(t *testing.T) {
	sum := func(i, n, t uint64) uint64 { return i + 100*n + 100_000*t }
	r := ruletest.OfBoxes(sum)
	for k := range uint64(5000) { // far more than are kept
		if i, n, budget := k%7, 2+k%61, 1+k%53; r.Get(i, n, budget) != sum(i, n, budget) {
			t.Fatalf("at %d, %d and %d it is %d", i, n, budget, r.Get(i, n, budget))
		}
	}
}

func TestFirstAgreesWithTryingEach(t *testing.T) {
	const n = 1 << 40
	square := func(i, _ uint64) uint64 { return min(i+1, 1<<31) * min(i+1, 1<<31) }
	r := ruletest.Caps(square)
	for _, x := range []uint64{1, 2, 4, 5, 4096 * 4096, 4096*4096 + 1, 4097*4097 + 1, 8193 * 8193, n - 1, n} {
		want := uint64(0)
		for square(want, n) < x {
			want++
		}
		if got, reaches := r.First(x, n); got != want || !reaches {
			t.Errorf("the first of %d or more is at %d, not %d", x, want, got)
		}
	}
}

func TestCapsMayStopAtN(t *testing.T) {
	r := ruletest.Caps(func(i, n uint64) uint64 { return min(1<<min(i, 62), n) })
	if i, reaches := r.First(99, 5); i != 3 || reaches {
		t.Errorf("got %d, %v", i, reaches)
	}
}

func TestAValueThatDoesNotGrowIsAFault(t *testing.T) {
	dips := func(at uint64) func(i, _ uint64) uint64 {
		return func(i, _ uint64) uint64 {
			if i == at {
				return i - 1
			}
			return i + 1
		}
	}
	for want, ask := range map[string]func(){
		"walker_cap(3), at n = 9, is 3, and must be more than the 3 before it":             func() { ruletest.Caps(func(i, _ uint64) uint64 { return min(i+1, 3) }).First(9, 9) },
		"epoch_length(4), at n = 9, is 3, and must be at least the 4 before it":            func() { ruletest.Epochs(dips(4)).Get(7, 9, 0) },
		"walker_cap(5000), at n = 9000, is 4999, and must be more than the 5000 before it": func() { ruletest.Caps(dips(5000)).Get(5000, 9000, 0) },
	} {
		var err error
		func() {
			defer rule.Catch(&err)
			ask()
		}()
		if err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
