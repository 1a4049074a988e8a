package runner

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

func TestTightestOfEqualsIsTheEarlierCase(t *testing.T) {
	at := func(unit int, n uint64, tightness float64) margins {
		p := &unitPoint{unit, &lemma.Point{N: n, Tightness: tightness}}
		return margins{p, p}
	}
	for _, c := range []struct {
		first, second   margins
		laterLevel      bool
		tightest, large int
	}{
		{at(5, 8, 0.5), at(3, 8, 0.5), false, 3, 3},
		{at(3, 8, 0.5), at(5, 8, 0.5), false, 3, 3},
		{at(5, 8, 0.5), at(3, 8, 0.5), true, 5, 5},
		{at(3, 8, 0.5), at(5, 8, 0.6), true, 5, 5},
		{at(3, 8, 0.5), at(5, 9, 0.1), true, 3, 5},
		{at(3, 9, 0.1), at(5, 8, 0.5), true, 5, 3},
	} {
		got := c.first
		got.merge(&c.second, c.laterLevel)
		if got.Tightest.Unit != c.tightest || got.Large.Unit != c.large {
			t.Errorf("%+v: got units %d and %d", c, got.Tightest.Unit, got.Large.Unit)
		}
	}
}

func TestCountsNameTheCommonestReason(t *testing.T) {
	if key, total := (counts{"a": 1, "b": 3, "c": 3, "d": 2}).commonest(); key != "b" || total != 9 {
		t.Errorf("got %q of %d", key, total)
	}
	var one tally
	one.countUndecided(2, "why")
	if one.Cases != 1 || one.Parts[1].Undecided["why"] != 1 {
		t.Errorf("got %+v", one)
	}
}
