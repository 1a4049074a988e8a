package runner

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Prop returns a claim as a property for gopter's Properties and TestingRun.
//
// A hundred random cases would pass most false claims. So the first test is a whole
// [Check] under the options, with a seed from gopter unless they have one, and each later
// test is a short climb. A counterexample comes shrunk, in the arguments and labels of the
// result. A claim that gets no verdict is an error. The property never counts as proved.
//
// gopter passes any property if its Workers or MinSuccessfulTests is 0.
func Prop(c lemma.Claim, o Options) gopter.Prop {
	p := &property{claim: c, options: o}
	return func(params *gopter.GenParameters) *gopter.PropResult {
		// gopter's workers share one generator, and go on after a failure.
		p.mu.Lock()
		defer p.mu.Unlock()
		if p.ending == nil {
			p.ending = p.test(params.NextUint64())
		}
		if p.ending != nil {
			return p.ending
		}
		return &gopter.PropResult{Status: gopter.PropTrue}
	}
}

type property struct {
	claim   lemma.Claim
	options Options

	mu     sync.Mutex
	tests  uint64
	ending *gopter.PropResult
}

// test returns nil if the claim holds. The k-th test spends 1/(k(k + 1)) of the error budget.
func (p *property) test(seed uint64) *gopter.PropResult {
	p.tests++
	o := p.options
	o.Alpha = cmp.Or(o.Alpha, lemma.DefaultAlpha) / float64(p.tests*(p.tests+1))
	if p.tests > 1 {
		o.Seed = seed
		return p.climbOnce(o)
	}
	o.Seed = cmp.Or(o.Seed, seed)
	results, err := Check(context.Background(), o, p.claim)
	if err != nil {
		return &gopter.PropResult{Status: gopter.PropError, Error: err}
	}
	for _, r := range append(results, results[0].CountedSteps()...) {
		if r.Counterexample != nil {
			return refutation(r.Name, r.Change, r.Counterexample, o.Seed)
		}
		if r.Verdict != lemma.Verified && r.Verdict != lemma.Supported {
			err := fmt.Errorf("%s is %s: %s", r.Name, r.Verdict, strings.Join(r.Notes, "; "))
			return &gopter.PropResult{Status: gopter.PropError, Error: err}
		}
	}
	return nil
}

func (p *property) climbOnce(o Options) *gopter.PropResult {
	c := &p.claim
	if c.Search.Samples < 0 || c.IsArithmetic() || o.Engine == Exhaustive {
		return nil
	}
	u := &unit{planner: newPlanner(c, &o, currentSplit, false), tools: tools{judge: new(lemma.Judge)}, ctx: context.Background(), index: int(p.tests)}
	rungs := slices.DeleteFunc(slices.Concat(u.ladders(u.effort)...), func(r climb.Rung[lemma.Case]) bool { return r.Optional })
	short := ladder{rungs[u.index%len(rungs)]}
	short[0].Cases, short[0].Climbs = tuning.PropSamples, 1
	u.alpha = o.Alpha / float64(short.mostCases()+maxShrinkJudgings)
	err := u.do(u.ctx, &job{work: func(u *unit) error { return u.climbLadder(short, generators.Parameters(o.Seed, 0)) }})
	switch {
	case err != nil:
		return &gopter.PropResult{Status: gopter.PropError, Error: err}
	case u.found != nil:
		return refutation(c.Name, c.Change(), u.found, o.Seed)
	}
	return nil
}

// shownCase is a counterexample as gopter prints it.
type shownCase struct{ *lemma.Counterexample }

func (s shownCase) String() string {
	const longest = 64
	text := s.Where()
	for _, list := range []struct {
		name     string
		vertices []graph.Vertex
	}{{"R", s.Stream}, {"queries", s.Queries}} {
		if k := len(list.vertices); k > 0 && k <= longest {
			text += fmt.Sprintf(", %s = %v", list.name, list.vertices)
		}
	}
	return text
}

func refutation(name string, change lemma.Change, ce *lemma.Counterexample, seed uint64) *gopter.PropResult {
	labels := []string{strings.TrimSpace(name + " " + change.Words()), "false here: " + ce.String(), "this case is " + ce.Minimality.Words(), fmt.Sprint("Options.Seed = ", seed)}
	if ce.Bound != nil {
		labels = append(labels, "with "+ce.Bound.Words(0))
	}
	shown := shownCase{ce}.String()
	arg := &gopter.PropArg{Label: "case", Arg: ce, ArgFormatted: shown, OrigArg: ce, OrigArgFormatted: shown}
	return &gopter.PropResult{Status: gopter.PropFalse, Labels: labels, Args: []*gopter.PropArg{arg}}
}
