package exhaustive_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

func TestCursorAgreesWithListing(t *testing.T) {
	var cursor exhaustive.ShapeCursor
	defer cursor.Close()
	for n := 1; n <= 10; n++ {
		var all []graph.Table
		for shape := range exhaustive.Shapes(n) {
			all = append(all, slices.Clone(shape.F))
		}
		count := uint64(len(all))
		if got := exhaustive.NumShapes(n); got != count {
			t.Errorf("n = %d: %d shapes, want %d", n, got, count)
		}
		for _, i := range []uint64{0, 0, count / 3, count / 3, count - 1, count / 2, 0} {
			if got := cursor.At(n, i); !slices.Equal(got, all[i]) {
				t.Errorf("n = %d: shape %d is %v, want %v", n, i, got, all[i])
			}
		}
	}
	if got := exhaustive.NumShapes(16); got != 3799624 {
		t.Errorf("n = 16: %d shapes", got)
	}
}
