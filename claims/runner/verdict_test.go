package runner_test

import (
	"context"
	"fmt"
	"strings"
	"sync"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// bySize is a claim whose outcome at each n is spelled by a letter: Holds, Vacuous,
// Undecided, Fails or Partly. Each string is a part, and larger n repeat its last letter.
func bySize(parts ...string) lemma.Claim {
	c := lemma.Claim{About: lemma.About{Name: "by-size"}, Domain: generators.Budgets, Search: lemma.Search{MaxN: 3, RandomN: 8, Samples: 16}}
	outcome := func(tr *lemma.Trial, letters string) lemma.Outcome {
		switch letters[min(int(tr.N())-2, len(letters)-1)] {
		case 'V':
			return lemma.Premise("it applies")
		case 'U':
			return lemma.Outcome{Status: lemma.Undecided}
		case 'F':
			return lemma.Require(false, "it holds")
		case 'P':
			tr.Partly("half of it was skipped")
		}
		return lemma.Require(true, "it holds")
	}
	if len(parts) == 1 {
		c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return outcome(tr, parts[0]) }
		return c.Vouch()
	}
	for _, letters := range parts {
		c.Parts = append(c.Parts, lemma.Part{Name: letters})
	}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		out := lemma.Premise("some part applies")
		for _, letters := range parts {
			out = lemma.All(out, tr.Part(letters, outcome(tr, letters)))
		}
		return out
	}
	return c.Vouch()
}

// Enumeration sees the first two letters, and sampling all of them.
func TestVerdictIsTheWeakestThatTheCasesAllow(t *testing.T) {
	for parts, want := range map[string]lemma.Verdict{
		"H": lemma.Verified, "VH": lemma.Verified, "HHU": lemma.Verified, "HHP": lemma.Verified,
		"VVH": lemma.Supported, "VVP": lemma.Supported, "V": lemma.Vacuous,
		"HUH": lemma.Inconclusive, "UH": lemma.Inconclusive, "VVHU": lemma.Inconclusive, "VVU": lemma.Inconclusive, "HPH": lemma.Inconclusive,
		"H VH": lemma.Verified, "HV VH": lemma.Verified, "H VVH": lemma.Supported, "VVH H": lemma.Supported,
		"H V": lemma.Vacuous, "VVH V": lemma.Vacuous, "H VVU": lemma.Inconclusive, "H HUH": lemma.Inconclusive, "H VVHU": lemma.Inconclusive,
	} {
		if r := claimtest.Check(t, runner.Options{}, bySize(strings.Fields(parts)...)); r.Verdict != want {
			t.Errorf("%s: %s %v, want %s", parts, r.Verdict, r.Notes, want)
		}
	}
}

func TestVerdictCallsACaseSmallestOnlyIfAllBelowHeld(t *testing.T) {
	for letters, want := range map[string]lemma.Minimality{
		"F": lemma.Smallest, "HF": lemma.Smallest, "VHF": lemma.Smallest, "UF": lemma.Unconfirmed, "HUF": lemma.Unconfirmed,
	} {
		r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 4}, bySize(letters))
		if got := r.Counterexample.Minimality; got != want {
			t.Errorf("%s: %s, want %s", letters, got, want)
		}
	}
	// A shard has seen only some of the smaller cases.
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, Shards: 2}, bySize("HF"))
	if r.Counterexample.Minimality != lemma.Unconfirmed || r.Exhaustive.MaxN != 0 {
		t.Errorf("a shard reports %s after n = %d", r.Counterexample.Minimality, r.Exhaustive.MaxN)
	}
	if r := claimtest.Check(t, runner.Options{Shards: 1}, bySize("H")); r.Verdict != lemma.Verified || r.Exhaustive.MaxN != 3 {
		t.Errorf("the only shard is %s to n = %d", r.Verdict, r.Exhaustive.MaxN)
	}
}

func TestVerdictNotesNameTheirCause(t *testing.T) {
	for parts, want := range map[string]string{
		"H V": `no case tested the part "V"`, "V": "this premise failed: it applies", "HU": "were undecided", "H": "", "H VH": "",
	} {
		notes := strings.Join(claimtest.Check(t, runner.Options{}, bySize(strings.Fields(parts)...)).Notes, "; ")
		if !strings.Contains(notes, want) || want == "" && notes != "" {
			t.Errorf("%s: the notes are %q, want %q", parts, notes, want)
		}
	}
	limited := bySize("H")
	limited.Search.Limit = 3
	for maxN, notes := range map[uint64]int{3: 0, 4: 1} {
		if r := claimtest.Check(t, runner.Options{MaxN: maxN, Clip: true}, limited); len(r.Notes) != notes {
			t.Errorf("asked for n ≤ %d, the notes are %q", maxN, r.Notes)
		}
	}
}

func TestCountsAndRange(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 4, MaxT: 3}, bySize("VHU", "HVH"))
	// There are 3, 7 and 19 shapes, with 2, 3 and 3 budgets.
	want := runner.Range{MaxN: 4, MaxT: 3, Cases: 6 + 21 + 57, Nonvacuous: 6 + 21, Undecided: 57}
	if diff := gocmp.Diff(want, r.Exhaustive); diff != "" || r.Parts[0].Enumerated != 21 || r.Parts[1].Enumerated != 6+57 {
		t.Errorf("%s%+v", diff, r.Parts)
	}
}

func TestSampledValueVerifiesNothing(t *testing.T) {
	c := lemma.Claim{
		About: lemma.About{Name: "sampled"}, Search: lemma.Search{Limit: 100},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.AtMost("queries", tr.Value(lemma.Queries), "1000", number.Int(1000))
		},
	}
	r := claimtest.Check(t, runner.Options{Functions: []graph.Function{generators.MustParse("constant:n=50")}}, c)
	if r.Verdict != lemma.Inconclusive || r.Exhaustive.Nonvacuous != 0 || !strings.Contains(r.Notes[0], "had to be sampled") {
		t.Errorf("%s %v", r.Verdict, r.Notes)
	}
}

func TestAlphaCoversEveryClaimCaseAndShrinkStep(t *testing.T) {
	const alpha, shrinkSteps = 0.01, 1 << 17
	var mu sync.Mutex
	var each float64
	c := bySize("H")
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		mu.Lock()
		defer mu.Unlock()
		each = max(each, tr.Alpha)
		return lemma.Require(true, "")
	}
	c.Search.Listed = func(lemma.Claim, []graph.Function) []lemma.Case { return []lemma.Case{{F: graph.Table{0, 0}, T: 1}} }
	results, err := runner.Check(t.Context(), runner.Options{Engine: runner.Random, Alpha: alpha}, c, c, c)
	if err != nil {
		t.Fatal(err)
	}
	// Each unit may go on to shrink: the listed case, and the four ladders. A case is judged
	// up to three times.
	const claims, units, judgings = 3, 5, 3
	most := claims * judgings * float64(results[0].Random.Cases+units*shrinkSteps)
	if spent := each * most; spent > alpha || spent < 0.99*alpha {
		t.Errorf("a run may spend %g of %g", spent, alpha)
	}
}

func TestErrorEndsOnlyItsOwnClaim(t *testing.T) {
	broken := bySize("H")
	broken.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(6/(3-tr.N()) > 0, "") }
	results, err := runner.Check(t.Context(), runner.Options{}, broken, bySize("H"), claimtest.Claim(t, "literal-disjoint"))
	if err == nil || results[0].Error != err.Error() || results[0].AsExpected() {
		t.Fatalf("got %+v, %v", results[0], err)
	}
	if got := fmt.Sprint(results[0].Verdict, " ", results[1].Verdict, " ", results[2].Verdict); got != "error verified refuted" {
		t.Error(got)
	}
}

func TestTightestCaseOverallAndAtTheLargestSizes(t *testing.T) {
	c := bySize("H")
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		return lemma.AtMost("", number.Int(1), "", number.Int(tr.T+tr.N()-2))
	}
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 6}, c.Vouch())
	if got := fmt.Sprint(r.Tightest.N, r.Tightest.T, r.Tightest.Tightness, r.TightestLarge.N, r.TightestLarge.T, r.TightestLarge.Tightness); got != "2 1 1 5 5 0.125" {
		t.Error(got)
	}
}

func ExampleCheck() {
	twoEdges := lemma.Claim{
		About: lemma.About{Name: "two-edges"},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.AtMost("2", number.Int(2), "OPT", tr.Value(lemma.Opt))
		},
	}
	results, _ := runner.Check(context.Background(), runner.Options{Engine: runner.Exhaustive, MaxN: 5}, twoEdges)
	fmt.Println(results[0].Verdict, "for n ≤", results[0].Exhaustive.MaxN)
	// Output: verified for n ≤ 5
}
