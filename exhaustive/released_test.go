package exhaustive_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// Progress that the first release saved names openings by their place in this list.
func TestListedOpeningsAreThoseOfTheFirstRelease(t *testing.T) {
	digest := sha256.New()
	for _, s := range []exhaustive.Search{
		{N: 14, T: 8, Good: true, OldestFirst: true}, {N: 11, T: 6, Good: true}, {N: 6, T: 5, OldestFirst: true}, {N: 5, T: 5},
		{N: 512, T: 8, Good: true, OldestFirst: true, Unbounded: true},
	} {
		openings, err := s.Openings(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintln(digest, openings)
	}
	if got := fmt.Sprintf("%.8x", digest.Sum(nil)); got != "9e459af3ecd7aeb8" {
		t.Errorf("the digest is %s", got)
	}
}
