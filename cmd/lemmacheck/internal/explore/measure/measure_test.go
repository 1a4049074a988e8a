package measure_test

import (
	"context"
	"slices"
	"testing"
	"time"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestSmallSamplesComeFirstOnlyUnderATimeLimit(t *testing.T) {
	limited, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	if free, timed := measure.Looks(t.Context(), 1000), measure.Looks(limited, 1000); !slices.Equal(free, []uint64{1000}) || !slices.Equal(timed, []uint64{15, 125, 1000}) {
		t.Errorf("got %v and %v", free, timed)
	}
}

// The time is up when the third value is begun, which is the second look at pr_good.
func TestAStopKeepsTheIntervalSoFarAndSharesTheError(t *testing.T) {
	ctx, stop := context.WithTimeout(t.Context(), time.Hour)
	defer stop()
	var items []measure.Item
	for _, text := range []string{"pr_good", "components"} {
		it, err := measure.NewItem(text, nil)
		if err != nil {
			t.Fatal(err)
		}
		items = append(items, it)
	}
	m := &lemma.Measurer{F: generators.MustParse("cycle:n=2^40"), Seed: 1, Samples: 1 << 21, Alpha: 0.07}
	var order []string
	begun := 0
	begin := func(measure.Item) {
		if begun++; begun == 3 {
			stop()
		}
		if m.Alpha > 0.0101 {
			t.Errorf("one of seven looks has alpha %g", m.Alpha)
		}
	}
	err := measure.Each(ctx, m, items, 8, begin, func(it measure.Item, v measure.Value) {
		order = append(order, it.Name)
		if isSampled := it.Quantity == lemma.PrGood; v.Early != isSampled || isSampled && v.Value().Samples == 0 {
			t.Errorf("%s is %s, early: %t", it.Name, v.Number, v.Early)
		}
	})
	if err != nil || !slices.Equal(order, []string{"components", "pr_good"}) {
		t.Errorf("got %v, %v", order, err)
	}
}
