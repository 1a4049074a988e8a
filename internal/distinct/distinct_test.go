package distinct_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

func TestEachTextKeepsItsFirstPlace(t *testing.T) {
	if got := distinct.Of([]string{"b", "a", "b", "", "c", "a"}); !slices.Equal(got, []string{"b", "a", "", "c"}) {
		t.Errorf("got %q", got)
	}
}
