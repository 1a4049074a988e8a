package runner_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestPropCannotPassAFalseClaim(t *testing.T) {
	for seed := range int64(6) {
		parameters := gopter.DefaultTestParametersWithSeed(seed)
		parameters.MinSuccessfulTests, parameters.Workers = 1+int(seed), 1+int(seed%2)
		result := runner.Prop(claimtest.Claim(t, "transfer factor=4/3"), runner.Options{Engine: runner.Random}).Check(parameters)
		if result.Status != gopter.TestFailed || result.Args[0].Arg.(*lemma.Counterexample).N > 33 || !strings.Contains(fmt.Sprint(result.Labels), "transfer factor=4/3") {
			t.Errorf("seed %d: got %+v", seed, result)
		}
	}
	for _, claim := range []lemma.Claim{bySize("V"), bySize("U"), {}} {
		if result := runner.Prop(claim, runner.Options{}).Check(gopter.DefaultTestParametersWithSeed(1)); result.Status != gopter.TestError {
			t.Errorf("got %+v", result)
		}
	}
}

func TestLaterTestsOfAPropTryNewCases(t *testing.T) {
	checked := false
	c := bySize("H")
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(!checked || tr.N() < 4, "n is small") }
	prop, parameters := runner.Prop(c, runner.Options{Workers: 1}), gopter.DefaultTestParametersWithSeed(1)
	if first := prop(gopter.DefaultGenParameters()); first.Status != gopter.PropTrue {
		t.Fatalf("got %+v", first)
	}
	checked = true
	if result := prop.Check(parameters); result.Status != gopter.TestFailed || result.Args[0].Arg.(*lemma.Counterexample).N != 4 {
		t.Errorf("got %+v", result)
	}
}

func ExampleProp() {
	domination, _ := claims.Lookup("domination")
	weakened, _ := domination.With(lemma.Change{Set: map[string]string{"factor": "1"}, Drop: []string{"good-event"}})
	result := runner.Prop(weakened, runner.Options{}).Check(gopter.DefaultTestParametersWithSeed(1))
	fmt.Println(result.Status, result.Labels[1])
	// Output: FAILED false here: round of arrival (3) ≤ deadline (2)
}
