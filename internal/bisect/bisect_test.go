package bisect_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/bisect"
)

func TestMiddleLeavesTwoHalves(t *testing.T) {
	ends := []int64{math.MinInt64, -9, -2, -1, 0, 1, 2, 3, 4, 5, 8, 9, 1000, 1 << 62, math.MaxInt64}
	for i, first := range ends {
		for _, last := range ends[i+1:] {
			if middle := bisect.Middle(first, last); middle < first || middle >= last {
				t.Errorf("%d..%d is split after %d", first, last, middle)
			}
		}
	}
	if got := bisect.Middle[uint64](3, 1000); got != 64 {
		t.Errorf("3..1000 is split after %d", got)
	}
}

func TestLandmarks(t *testing.T) {
	if got := fmt.Sprint(bisect.Landmarks[int64](-3, 10, false), bisect.Landmarks[uint64](6, 16, true)); got != "[-3 1 2 4 8 10] [6 7 8 9 15 16]" {
		t.Error(got)
	}
}

func TestSplitLosesNoNumber(t *testing.T) {
	type span struct{ first, last int64 }
	var seen []int64
	left := bisect.Split([]span{{5, 40}, {-3, 4}}, func(a, b span) bool { return a.first < b.first }, func(s span) ([]span, bool) {
		if s.first < s.last {
			middle := bisect.Middle(s.first, s.last)
			return []span{{s.first, middle}, {middle + 1, s.last}}, false
		}
		if s.first < 20 {
			seen = append(seen, s.first)
		}
		return nil, s.first == 20
	})
	var rest int64
	for _, s := range left {
		rest += s.last - s.first + 1
	}
	if len(seen) != 23 || !slices.IsSorted(seen) || rest != 21 {
		t.Errorf("saw %v, and left %v", seen, left)
	}
}
