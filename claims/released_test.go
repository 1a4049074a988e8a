package claims_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/allscales"
)

func TestTheFirstReleaseFindsTheClaimsOfACoreByItsMethod(t *testing.T) {
	core := claims.Core{AllScales: allscales.Reference{}}
	got, want := core.Claims(), claims.ForCore(core)
	if len(got) == 0 || !slices.EqualFunc(got, want, func(a, b claims.Claim) bool { return a.Name == b.Name }) {
		t.Errorf("it has %d claims, and ForCore %d", len(got), len(want))
	}
}
