//go:build integration

package term_test

import (
	"testing"
)

func TestIntegrationLongRangesThatStayOpen(t *testing.T) {
	wantVerdicts(t, map[string]string{
		"floor(n/2) + ceil(n/2) = n and n != 2^50 + 1":                 "refuted",
		"forall x in 1..2^40: floor(x/2) + ceil(x/2) = x":              "supported: ranges of n and t open",
		"(forall x in 1..2^40: floor(x/2) + ceil(x/2) = x) -> n < 0":   "inconclusive",
		"forall x in 1..2^40: forall y in 1..2^40: x + y > components": "inconclusive: takes over",
	})
}
