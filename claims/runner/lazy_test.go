package runner_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// stepwise returns each lazy claim in all its listed forms, and in some whose
// smallest counterexamples plain enumeration can reach.
func stepwise(t *testing.T) (list []lemma.Claim) {
	t.Helper()
	for _, c := range claims.Catalogue() {
		if !c.Search.Stepwise {
			continue
		}
		list = append(list, c)
		for _, w := range c.Weakenings {
			weakened, err := c.With(w)
			if err != nil {
				t.Fatal(err)
			}
			list = append(list, weakened)
		}
	}
	for _, name := range []string{"domination", "transfer"} {
		for _, flags := range []string{"factor=99/100", "factor=2/3", "factor=1 good-event", "factor=3/2 good-event", "factor=1 oldest-first", "factor=5/4 good-event oldest-first"} {
			list = append(list, claimtest.Claim(t, name+" "+flags))
		}
	}
	for _, variant := range []string{
		"domination factor=1 cap-base=3", "transfer factor=1 protect=1/2", "domination factor=1 capacity=1/2",
		"exploration protect=1/2", "exploration capacity=1/2", "coverage protect=1 capacity=2 reach=1",
	} {
		list = append(list, claimtest.Claim(t, variant))
	}
	return append(list, claimtest.Claim(t, "coverage reach=1"), claimtest.Claim(t, "exploration reach=3/2"))
}

// CI goes one size further.
func TestLazySearchAgreesWithPlainEnumeration(t *testing.T) { lazyAgreesWithPlain(t, 5) }

func lazyAgreesWithPlain(t *testing.T, maxN uint64) {
	t.Helper()
	type summary struct {
		Verdict     lemma.Verdict
		Held, Fails uint64
	}
	for _, c := range stepwise(t) {
		o := runner.Options{Engine: runner.Exhaustive, MaxN: maxN}
		if !slices.Contains(c.HypothesisNames(), "good-event") {
			o.MaxN--
		} else if c.Name == "literal-any-algorithm" {
			o.MaxN, o.MaxT = maxN+1, 4
		}
		var got [2]summary
		for i := range got {
			c.Search.Stepwise = i == 0
			r := claimtest.Check(t, o, c)
			if got[i] = (summary{Verdict: r.Verdict, Held: r.Exhaustive.MaxN}); r.Counterexample != nil {
				got[i].Fails = r.Counterexample.N
			}
			if r.Exhaustive.Undecided > 0 || r.Exhaustive.MaxN > 0 && r.Exhaustive.Lazy != c.Search.Stepwise {
				t.Errorf("%s %s: %+v", c.Name, c.Change().Words(), r.Exhaustive)
			}
		}
		if got[0] != got[1] {
			t.Errorf("%s %s: lazy %+v, plain %+v", c.Name, c.Change().Words(), got[0], got[1])
		}
	}
}

// The twin of a search for every n is a search of each n up to well past it.
func TestAllNAgreesWithEachN(t *testing.T) {
	refuted := 0
	for _, c := range stepwise(t) {
		maxT := uint64(5)
		if !slices.Contains(c.HypothesisNames(), "good-event") {
			maxT = 3
		}
		all := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: maxT, Unshrunk: true}, c)
		least := maxT + 1
		for ; least > 1; least-- {
			if claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: 20, MaxT: least - 1}, c).Verdict != lemma.Refuted {
				break
			}
		}
		if least <= maxT {
			refuted++
		}
		if (all.Verdict == lemma.Refuted) != (least <= maxT) || all.Exhaustive.MaxT != least-1 {
			t.Errorf("%s %s: for every n it is %s after t = %d, but each n holds up to t = %d", c.Name, c.Change().Words(), all.Verdict, all.Exhaustive.MaxT, least-1)
		}
	}
	if refuted < 10 {
		t.Errorf("only %d forms were refuted", refuted)
	}
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 7}, claimtest.Claim(t, "domination factor=1"))
	if ce := r.Counterexample; ce == nil || ce.N != 11 || r.Exhaustive.MaxT != 5 || !r.Exhaustive.AllN {
		t.Errorf("got %+v after %+v", ce, r.Exhaustive)
	}
}

// Below the horizon of 10 rounds, n = 5 to 8 have fewer walkers than any larger n.
func TestAllNCoversTheSmallSizes(t *testing.T) {
	var sizes []uint64
	c := claimtest.Claim(t, "domination")
	conclusion := c.Conclusion
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		if n := uint64(len(tr.Stream)); tr.T == 5 && !slices.Contains(sizes, n) {
			sizes = append(sizes, n) // the length of the stand-in for R gives the size away
		}
		return conclusion(tr)
	}
	claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 5, Workers: 1}, c.Vouch())
	if !slices.Equal(sizes, []uint64{8, 512}) {
		t.Errorf("t = 5 was searched at the sizes %v", sizes)
	}
}
