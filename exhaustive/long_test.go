//go:build integration

package exhaustive_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// From n = 7 on, walks reach past B_0's two steps while G can still hold.
func TestIntegrationLazySearchHasTheNaiveWeights(t *testing.T) {
	haveTheNaiveWeights(t, exhaustive.Search{N: 7, T: 3, Good: true}, exhaustive.Search{N: 7, T: 4, Good: true, OldestFirst: true})
}
