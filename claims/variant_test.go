package claims_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// guests has sixteen 10-cycles with five queries each. Five of the later ones carry
// a second root five steps on, which the competitor skips and the walkers do not.
func guests() lemma.Case {
	c := lemma.Case{F: generators.MustParse("blocks:n=400,parts=16x0+10"), T: 80}
	for k := range graph.Vertex(16) {
		c.Stream = append(c.Stream, 10*k)
		if k >= 10 && k < 15 {
			c.Stream = append(c.Stream, 10*k+5)
		}
		c.Queries = append(c.Queries, 10*k, 10*k+1, 10*k+2, 10*k+3, 10*k+4)
	}
	for v := graph.Vertex(160); len(c.Stream) < 80; v++ {
		c.Stream = append(c.Stream, v)
	}
	return c
}

func TestKnownCasesOfVariants(t *testing.T) {
	nine := lemma.Case{F: graph.Table{5, 1, 2, 3, 4, 7, 8, 6, 3}, T: 5, Queries: []graph.Vertex{0, 5, 7, 6, 8}}
	for _, c := range []struct {
		claim string
		x     lemma.Case
		want  lemma.Status
	}{
		{"exploration protect=1", nine, lemma.Fails}, {"exploration", nine, lemma.Unmet},
		{"domination protect=1", guests(), lemma.Fails}, {"domination", guests(), lemma.Unmet},
	} {
		if out, err := claimtest.Claim(t, c.claim).Try(c.x); err != nil || out.Status != c.want {
			t.Errorf("%s: %v (%v), %v; want %v", c.claim, out.Status, out, err, c.want)
		}
	}
}

func TestVariantIsRecordedAsAChange(t *testing.T) {
	for words, want := range map[string]string{
		"domination cap-base=2 protect=4/2 capacity=1.0": "",
		"domination core.cap-base=3 protect=1.5":         "cap-base=3, protect=3/2",
		"surrogate-boxes capacity=2 core.capacity=3":     "capacity=2, core.capacity=3",
	} {
		if got := claimtest.Claim(t, words).Change().Words(); got != want {
			t.Errorf("%s: got %q, want %q", words, got, want)
		}
	}
	for set, want := range map[string]string{
		"cap-base=1": "whole number from 2", "cap-base=5/2": "whole number", "epoch-growth=2000": "to 1024",
		"protect=-1": "from 0 to 64", "capacity=0": "positive", "protect=1e-30": "below 2^32", "protekt=1": "nearest: protect",
	} {
		name, value, _ := strings.Cut(set, "=")
		_, err := claimtest.Claim(t, "domination").With(lemma.Change{Set: map[string]string{name: value}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", set, err, want)
		}
	}
}
