package lemmatest_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen/lemmatest"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Constructions for Lemma 3 that are right, and others that go wrong only late in a run.
var (
	rightConstructions = []faulty{"swaps", "rotates", "shuffles with its own coins", "stays oldest-first after a merge"}
	lateConstructions  = []faulty{
		// on a long path
		"swaps only the first 9 vertices", "swaps only the first 64 vertices", "no remapping from length 40 on", "lengths compared in 5 bits",
		// after many queries
		"no remapping after 300 queries", "forgets the correspondence at query 256", "shows the policy the actual run after 200 queries",
		"fixed coins after 500 queries", "asks the policy again after 100 queries",
		// among many equal paths
		"looks only 16 paths back", "path numbers in a byte", "takes the 12th equal path for the 11th",
		// after a merge
		"drops the correspondence at a merge after 30 queries", "swaps unequal paths after the third merge", "mistakes a merged path of 20 edges",
	}
)

type lateVirtual struct {
	fault   faulty
	policy  competitor.Policy
	h       competitor.Transcript
	pending competitor.Op
	twin    []graph.Node
	// peers are the open paths that were as long as the one last extended.
	peers []competitor.Op
}

func (fault faulty) lateOldestFirst(p competitor.Policy) competitor.Normalized {
	return &lateVirtual{fault: fault, policy: p}
}

func (v *lateVirtual) Virtual(actual *competitor.Transcript) *competitor.Transcript {
	switch time := len(actual.Steps); time {
	case 0:
		v.h, v.twin = competitor.Transcript{}, nil
	case len(v.h.Steps) + 1:
		for x := len(v.twin); x < actual.Placeholders(); x++ {
			v.twin = append(v.twin, graph.Node(x))
		}
		answer, wasMerged := actual.Steps[time-1].To, v.h.Merged
		if v.fault == "takes the 12th equal path for the 11th" && len(v.peers) >= 12 && answer == actual.Paths[v.peers[11]].Root {
			answer = actual.Paths[v.peers[10]].Root
		}
		v.h.Record(v.pending, v.twin[answer])
		if v.fault == "forgets the correspondence at query 256" && time == 256 ||
			v.fault == "drops the correspondence at a merge after 30 queries" && time > 30 && actual.Merged && !wasMerged {
			slices.Sort(v.twin)
		}
	}
	return &v.h
}

type fixedCoins struct{}

func (fixedCoins) Pick(uint64) uint64 { return 0 }

func (v *lateVirtual) ask(actual *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	h, time := v.Virtual(actual), len(actual.Steps)
	switch {
	case v.fault == "shows the policy the actual run after 200 queries" && time > 200:
		if op := v.policy.Next(actual, n, coins); op == competitor.Fresh || h.Paths[op].State == competitor.Open {
			return op
		}
	case v.fault == "fixed coins after 500 queries" && time > 500:
		coins = fixedCoins{}
	case v.fault == "asks the policy again after 100 queries" && time > 100:
		if op := v.policy.Next(h, n, coins); op == competitor.Fresh || h.Oldest(op) == op {
			return op
		}
	}
	return v.policy.Next(h, n, coins)
}

func (v *lateVirtual) Next(actual *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	if v.pending, v.peers = v.ask(actual, n, coins), v.peers[:0]; v.pending == competitor.Fresh {
		return competitor.Fresh
	}
	root := v.h.Paths[v.pending].Root
	// A fault may lose the path. To panic then would be an error, which needs no check to find it.
	op := competitor.Op(max(0, slices.IndexFunc(actual.Paths, func(p competitor.Path) bool { return v.twin[p.Root] == root })))
	length, merges := actual.Paths[op].Length, 0
	for j, p := range actual.Paths {
		if p.State == competitor.Absorbed {
			merges++
		}
		if p.State == competitor.Open && v.fault.takesForEqual(p.Length, length, int(op)-j) {
			v.peers = append(v.peers, competitor.Op(j))
		}
	}
	firstOpen := competitor.Op(slices.IndexFunc(actual.Paths, func(p competitor.Path) bool { return p.State == competitor.Open }))
	switch {
	case v.fault == "swaps unequal paths after the third merge" && merges >= 3:
		v.swap(actual, op, firstOpen)
		return firstOpen
	case v.fault == "mistakes a merged path of 20 edges" && actual.Merged && length >= 20 && actual.Paths[v.pending].State == competitor.Open:
		return v.pending
	case actual.Merged && v.fault != "stays oldest-first after a merge", len(v.peers) == 0,
		v.fault == "no remapping from length 40 on" && length >= 40, v.fault == "no remapping after 300 queries" && len(actual.Steps) > 300:
		return op
	}
	v.remap(actual, op, coins)
	return v.peers[0]
}

func (fault faulty) takesForEqual(length, wanted, older int) bool {
	switch fault {
	case "lengths compared in 5 bits":
		return length%32 == wanted%32
	case "looks only 16 paths back":
		return length == wanted && older <= 16
	}
	return length == wanted
}

func (v *lateVirtual) remap(actual *competitor.Transcript, op competitor.Op, coins graph.Coins) {
	switch v.fault {
	case "rotates":
		for i := slices.Index(v.peers, op); i > 0; i-- {
			v.swap(actual, v.peers[i], v.peers[i-1])
		}
	case "path numbers in a byte":
		v.swap(actual, op%256, v.peers[0])
	default:
		v.swap(actual, op, v.peers[0])
	}
	if others := v.peers[1:]; v.fault == "shuffles with its own coins" && len(others) > 1 {
		v.swap(actual, others[0], others[coins.Pick(uint64(len(others)))])
	}
}

func (v *lateVirtual) swap(actual *competitor.Transcript, a, b competitor.Op) {
	most := map[faulty]int{"swaps only the first 9 vertices": 9, "swaps only the first 64 vertices": 64}[v.fault]
	x, y := actual.Paths[a].Root, actual.Paths[b].Root
	for done := 0; x != graph.None && y != graph.None && (most == 0 || done < most); done++ {
		v.twin[x], v.twin[y] = v.twin[y], v.twin[x]
		x, y = actual.Next(x), actual.Next(y)
	}
}

func refutations(t *testing.T, core lemma.Core, o runner.Options) (refuted map[string]*lemma.Counterexample, failures []string) {
	t.Helper()
	r, refuted := &recorder{TB: t}, map[string]*lemma.Counterexample{}
	for _, result := range lemmatest.Core(r, func() lemma.Core { return core }, lemmatest.Options{Options: o}) {
		if result.Counterexample != nil {
			refuted[result.Name] = result.Counterexample
		}
	}
	return refuted, r.failures
}

func lateFaultIsCaught(t *testing.T, fault faulty, o runner.Options) *lemma.Counterexample {
	t.Helper()
	refuted, failures := refutations(t, lemma.Core{OldestFirst: fault.lateOldestFirst}, o)
	if ce := refuted["oldest-first"]; ce == nil || ce.Runs == nil {
		t.Fatalf("%q is not caught by a single run: %.300q", fault, failures)
	}
	return refuted["oldest-first"]
}

func TestAFaultOnALongPathShrinksToTwoSuchPaths(t *testing.T) {
	if ce := lateFaultIsCaught(t, "swaps only the first 9 vertices", runner.Options{MaxT: 32}); ce.N > 24 || ce.T < 18 {
		t.Errorf("got n = %d, t = %d", ce.N, ce.T)
	}
}
