package claimfile

import (
	"maps"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

func TestEachClaimOfTheCatalogueHasTheDigestsOfItsDefinitions(t *testing.T) {
	for _, c := range claims.Catalogue() {
		uses := UsesOf(c, c.Name)
		if isArithmetic := c.Name == "constants"; isArithmetic != (len(uses) == 0) {
			t.Errorf("%s uses %v", c.Name, uses)
		}
		if err := lemma.CheckPassage(lemma.Passage{DefinitionDigests: PublishedDefinitions(uses).String()}); err != nil {
			t.Errorf("%s: %v", c.Name, err)
		}
	}
	for name := range readInGo {
		if _, err := claims.Lookup(name); err != nil {
			t.Error(err)
		}
	}
}

func TestAClaimUsesTheWordsOfItsHypothesesAndSteps(t *testing.T) {
	c, err := claims.Lookup("good-event-sharp")
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"lem:goodevent-sharp", "sec:prelim", "subsec:boxes", "subsec:setup"}
	if got := slices.Sorted(maps.Keys(UsesOf(c, c.Name))); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if c, err = claims.Lookup("domination"); err != nil || !slices.Contains(UsesOf(c, "")["sec:standard"], "oldest_first") {
		t.Errorf("got %q, %v", UsesOf(c, ""), err)
	}
}
