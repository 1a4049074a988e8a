package claims_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func TestTheoremsReachAnOptOfTwentyThousand(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Random}, claimtest.Claim(t, "theorem-warmup"))
	if r.Verdict != lemma.Supported || len(r.Largest) != 2 || r.Largest[0].Size < 20_000 || r.Largest[1].Size < 2 || r.Random.Kinds["structure"] == 0 {
		t.Errorf("%s %v, with %+v from %v", r.Verdict, r.Notes, r.Largest, r.Random.Kinds)
	}
}

// lowScales is all-scales without its walkers above scale 14. It is told of a smaller n.
type lowScales struct{ allscales.Reference }

type fewerVertices struct{ graph.Function }

func (f fewerVertices) N() uint64 { return min(f.Function.N(), 1<<14) }

func (all lowScales) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	return all.Reference.Run(fewerVertices{f}, d)
}

func TestTheoremsNeedTheHighScales(t *testing.T) {
	for _, name := range []string{"theorem-main", "master"} {
		c := claimtest.Claim(t, name)
		listed := c.Search.Listed(c, nil)
		hardest := listed[0]
		if name == "master" {
			hardest = listed[len(listed)-2]
		}
		hardest.Seed = 1
		if out, err := c.Using(lemma.Core{AllScales: lowScales{}}).Try(hardest); err != nil || out.Status == lemma.Holds {
			t.Errorf("%s: got %s, %v", name, out.Status, err)
		}
	}
}
