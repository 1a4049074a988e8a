package paper_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readJSON[T any](t *testing.T, path string) (value T) {
	t.Helper()
	text, err := os.ReadFile(path)
	must(t, err)
	must(t, json.Unmarshal(text, &value))
	return value
}

// claimsOn returns a claim file with a claim for each passage.
func claimsOn(passages []lemma.Passage) (file []byte) {
	for i, p := range passages {
		file = fmt.Appendf(file, "[[claim]]\nname = 'c%d'\nformula = 'n > 1'\nlabel = %q\nstatement_digest = %q\nproof_digest = %q\n",
			i, p.Label, p.StatementDigest, p.ProofDigest)
	}
	return file
}

func compare(t *testing.T, pair, when string, file []byte) *paper.Comparison {
	t.Helper()
	path := filepath.Join(t.TempDir(), "claims.toml")
	must(t, os.WriteFile(path, file, 0o666))
	own, err := claimfile.Read([]string{path}, nil)
	must(t, err)
	links, err := claimfile.Catalogue{}.Link(own.Claims, nil)
	must(t, err)
	source, err := paper.Read(filepath.Join("testdata/pairs", pair, when, "paper.tex"))
	must(t, err)
	c, err := paper.Compare(source, paper.OfFiles(own, links.Run))
	must(t, err)
	return c
}

func accepted(t *testing.T, pair string, file []byte) []byte {
	t.Helper()
	c := compare(t, pair, "before", file)
	file, err := claimfile.Record(file, c.Passages, c.Definitions)
	must(t, err)
	return file
}

func states(c *paper.Comparison) map[string]paper.State {
	tied := map[string]paper.State{}
	for _, row := range c.Statements {
		if len(row.Claims) > 0 {
			tied[row.Label] = row.State
		}
	}
	return tied
}

func notes(c *paper.Comparison, about string) bool {
	return slices.ContainsFunc(c.Notes, func(note string) bool { return strings.Contains(note, about) })
}

func TestEachPairHasItsAnswer(t *testing.T) {
	for pair, want := range readJSON[map[string]map[string]paper.State](t, "testdata/pairs/expected.json") {
		var passages []lemma.Passage
		for label := range want {
			passages = append(passages, lemma.Passage{Label: label})
		}
		file := accepted(t, pair, claimsOn(passages))
		if c := compare(t, pair, "before", file); c.Count(paper.Same) != len(want) || notes(c, "--accept") || notes(c, "has changed") {
			t.Errorf("%s, unchanged: got %v, %q", pair, states(c), c.Notes)
		}
		if got := states(compare(t, pair, "after", file)); !maps.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", pair, got, want)
		}
	}
}

// The fixture has what release 1e624b3 recorded for each pair that it read. Never regenerate it.
func TestTheDigestsOfTheLastReleaseStayValid(t *testing.T) {
	for pair, passages := range readJSON[map[string][]lemma.Passage](t, "testdata/version0.3.json") {
		file := claimsOn(passages)
		c := compare(t, pair, "before", file)
		if seesMore := len(c.Outdated) > 0; c.Count(paper.Same) != len(passages) || notes(c, "sees more") != seesMore {
			t.Errorf("%s: got %v, %q", pair, states(c), c.Notes)
		}
		if c = compare(t, pair, "before", accepted(t, pair, file)); c.IsStale() || notes(c, "--accept") {
			t.Errorf("%s, accepted again: got %v, %q", pair, states(c), c.Notes)
		}
	}
}

func TestOnlyARecordOfThatReleaseIsHeldToLess(t *testing.T) {
	const pair = "paragraph-proof" // whose proofs it did not see
	passages := readJSON[map[string][]lemma.Passage](t, "testdata/version0.3.json")[pair]
	later := append(claimsOn(passages), `prose_digests = "(main)=0000000000000000"`...)
	if c := compare(t, pair, "before", later); c.Count(paper.ProofChanged) != len(passages) {
		t.Errorf("got %v", states(c))
	}
}

func TestALemmaWithNoProofIsNoted(t *testing.T) {
	c := compare(t, "proves-deferred", "before", claimsOn([]lemma.Passage{{Label: "lem:a"}, {Label: "lem:b"}}))
	if notes(c, "no proof of Lemma 1") || !notes(c, "no proof of Lemma 2 (lem:b)") {
		t.Errorf("got %q", c.Notes)
	}
}
