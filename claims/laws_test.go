package claims

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// twin is a claim on the tree of transcripts, and the same computed run by run.
type twin struct{ quick, naive lemma.Claim }

func twins() []twin {
	embedding, normal := uniformEmbedding(), oldestFirst()
	embedding.Conclusion = uniformRunByRun
	normal.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		out := sameRunByRun(tr, generators.Policy(tr.Policy))
		if isFirstPolicy(tr) {
			out = lemma.All(exchangeableRunByRun(tr), out)
		}
		return out
	}
	return []twin{{uniformEmbedding(), embedding}, {oldestFirst(), normal}}
}

func statuses(t testing.TB, c lemma.Claim, n int) (list []lemma.Status) {
	t.Helper()
	policies := uint64(1)
	if c.Domain == generators.Policies {
		policies = policiesTried
	}
	for shape := range exhaustive.Shapes(n) {
		for k := range policies {
			out, err := c.Try(lemma.Case{F: shape.F, Policy: k})
			if err != nil {
				t.Fatal(err)
			}
			list = append(list, out.Status)
		}
	}
	return list
}

func TestTheTreeOfTranscriptsAgreesWithEveryRun(t *testing.T) {
	for _, pair := range twins() {
		for _, change := range append(pair.quick.Weakenings, lemma.Change{}) {
			quick, _ := pair.quick.With(change)
			naive, _ := pair.naive.With(change)
			got, want := statuses(t, quick, 5), statuses(t, naive, 5)
			for i := range want {
				if got[i] != want[i] {
					t.Errorf("%s, %v, case %d: got %v, want %v", quick.Name, change, i, got[i], want[i])
				}
			}
		}
	}
}

func BenchmarkTreeVersusEveryRun(b *testing.B) {
	for _, pair := range twins() {
		for i, c := range []lemma.Claim{pair.quick, pair.naive} {
			b.Run(c.Name+"-n8/"+[]string{"tree", "every-run"}[i], func(b *testing.B) {
				for b.Loop() {
					statuses(b, c, 8)
				}
			})
		}
	}
}
