package lemmatest_test

import (
	"context"
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen/lemmatest"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// The searches keep little and discard much.
func init() { debug.SetGCPercent(800) }

// recorder stands in for the user's *testing.T.
type recorder struct {
	testing.TB
	failures []string
}

func (r *recorder) Errorf(format string, args ...any) {
	r.failures = append(r.failures, fmt.Sprintf(format, args...))
}

func (*recorder) Logf(string, ...any) {}

// catches runs the checks on a core, and wants exactly the given claims to refute
// it.
func catches(t *testing.T, fault faulty, core lemma.Core, want string) {
	t.Helper()
	r := &recorder{TB: t}
	var caught []string
	for _, result := range lemmatest.Core(r, func() lemma.Core { return core }, lemmatest.Options{Options: runner.Options{MaxT: 8}}) {
		if ce := result.Counterexample; ce != nil {
			caught = append(caught, result.Name)
			if ce.Minimality != lemma.Smallest && ce.Minimality != lemma.Shrunk || ce.N > 30 {
				t.Errorf("%s: %s has a case with n = %d that is %s", fault, result.Name, ce.N, ce.Minimality)
			}
		}
	}
	if got := strings.Join(caught, " "); got != want || len(r.failures) < len(caught) || want == "" && len(r.failures) > 0 {
		t.Errorf("%q is caught by %q with %d failures, want %q", fault, got, len(r.failures), want)
	}
}

// allScalesFaults lists the claims that catch each fault. CI tries them all.
var allScalesFaults = map[faulty]string{
	"":                                   "",
	"own generator":                      "",
	"cap one too high":                   "termination conform-rounds",
	"cap one too low":                    "conform-rounds",
	"walker stops on known ground":       "domination transfer conform-rounds",
	"separate ordering for each walker":  "accounting conform-rounds",
	"lookups cost no round":              "accounting conform-rounds",
	"memory cleared between epochs":      "accounting conform-rounds",
	"ordering reused across epochs":      "accounting conform-rounds",
	"missing top scale":                  "conform-rounds",
	"missing bottom scale":               "termination conform-rounds",
	"walkers not reset":                  "termination accounting conform-rounds",
	"epochs that do not double":          "termination accounting conform-rounds",
	"visited roots skipped":              "accounting domination transfer conform-rounds",
	"starting a walk takes a round":      "termination conform-rounds",
	"known edges queried again":          "accounting",
	"walker goes round its cycle":        "domination transfer conform-rounds",
	"closed cycle taken for a collision": "termination conform-rounds",
	"no collision tested first":          "termination transfer conform-rounds",
	"biased shuffle":                     "conform-ordering",
	"own generator, biased shuffle":      "conform-ordering",
	"shuffle that moves every vertex":    "conform-ordering",
	"ordering with replacement":          "conform-ordering",
}

func TestFaultsOfAllScalesAreCaught(t *testing.T) {
	for _, fault := range []faulty{"", "walker stops on known ground"} {
		catches(t, fault, lemma.Core{AllScales: fault}, allScalesFaults[fault])
	}
}

func TestAWrongRoundIsToldInWords(t *testing.T) {
	const want = "in round 1 the implementation does as Algorithm 1, which queries 0 and gives no answer; instead it makes no query and gives no answer"
	conform, err := claims.Lookup("conform-rounds")
	if err != nil {
		t.Fatal(err)
	}
	out, err := conform.Using(lemma.Core{AllScales: idle{}}).Try(lemma.Case{F: graph.Table{1, 1}, Stream: []graph.Vertex{0, 1}})
	if err != nil || out.Why != want {
		t.Errorf("got %q, %v", out.Why, err)
	}
}

// boxFaults is the same for the boxes and G.
var boxFaults = map[faulty]string{
	"":                            "",
	"capacity rounded down":       "conform-boxes",
	"capacity one too high":       "boxes surrogate-boxes conform-boxes",
	"type rounded up":             "boxes surrogate-boxes conform-boxes",
	"only the exact type":         "boxes surrogate-boxes exploration coverage conform-boxes",
	"G protects half as far":      "exploration conform-boxes",
	"G leaves out the last step":  "conform-boxes",
	"G protects twice as far":     "surrogate-boxes conform-boxes",
	"G looks only at later roots": "exploration conform-boxes",
}

func TestFaultsOfBoxesAndGAreCaught(t *testing.T) {
	for _, fault := range []faulty{"", "only the exact type", "G protects half as far"} {
		catches(t, fault, lemma.Core{Boxes: fault.boxes, Good: fault.good}, boxFaults[fault])
	}
}

func TestAFaultOfTheVirtualTranscriptIsCaught(t *testing.T) {
	const fault faulty = "no remapping"
	catches(t, fault, lemma.Core{OldestFirst: fault.oldestFirst}, "oldest-first normal-form")
}

// idle is all-scales that waits before it starts. Its isolated epoch is correct.
type idle struct{ allscales.Reference }

func (all idle) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	for round := 0; round < 1000 && d.FirstEpoch() == 1; round++ {
		if !d.Round() {
			return allscales.Answer{}
		}
	}
	return all.Reference.Run(f, d)
}

func TestEpochsRunsTheImplementation(t *testing.T) {
	epochs, err := claims.Lookup("epochs")
	if err != nil {
		t.Fatal(err)
	}
	results, err := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive}, epochs.Using(lemma.Core{AllScales: idle{}}))
	if ce := results[0].Counterexample; err != nil || ce == nil || ce.N != 2 || ce.Part != "rounds" {
		t.Errorf("got %+v, %v", results[0], err)
	}
}

func TestVacuousClaimDoesNotPass(t *testing.T) {
	r := &recorder{TB: t}
	lemmatest.Claim(r, func() lemma.Claim {
		return lemma.Claim{About: lemma.About{Name: "empty"}, Conclusion: func(*lemma.Trial) lemma.Outcome { return lemma.Premise("pigs fly") }}.Searched()
	}, lemmatest.Options{})
	if len(r.failures) != 1 || !strings.Contains(r.failures[0], "vacuous") || !strings.Contains(r.failures[0], "pigs fly") {
		t.Errorf("got %q", r.failures)
	}
}

func TestFailureLogsTheWholeCase(t *testing.T) {
	r := &recorder{TB: t}
	lemmatest.Claim(r, func() lemma.Claim {
		c, _ := claims.Lookup("literal-disjoint")
		c.Expect = ""
		return c
	}, lemmatest.Options{Options: runner.Options{Seed: 41}})
	for _, want := range []string{"f: [2 2 2]", "ordering: [0 1 2]", "queries: [0 1]", "seed of the run: 41"} {
		if len(r.failures) != 1 || !strings.Contains(r.failures[0], want) {
			t.Errorf("%q lacks %q", r.failures, want)
		}
	}
}

func shortWalks() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: "short-walks"},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.AtMost("largest ρ", number.Int(tr.Survey().MaxRho), "n", number.Int(tr.N()))
		},
	}
}

func ExampleClaim() {
	t := exampleT{} // in a test, this is its *testing.T
	fmt.Println(lemmatest.Claim(t, shortWalks, lemmatest.Options{}).Verdict)
	// Output: verified
}

type exampleT struct{ testing.TB }

func (exampleT) Helper()                  {}
func (exampleT) Logf(string, ...any)      {}
func (exampleT) Context() context.Context { return context.Background() }
