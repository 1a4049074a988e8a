package pairing

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// failsWith wants some generated run of up to 128 queries to fail for the given reason, or
// with "" none to fail and many to hold.
func failsWith(t *testing.T, reason string, check func(s Setting, k uint64) lemma.Outcome) {
	t.Helper()
	space := generators.Space{Domain: generators.Policies, SingleRuns: true, MaxN: 512, MaxT: 128, Structures: &generators.Structures{}}
	gen, params, held := space.Gen(), generators.Parameters(1, 0), 0
	for range 200 {
		c := gen(params).Result.(lemma.Case)
		s := Setting{F: c.F, R: c.R(), T: c.T, Coins: graph.Seeded(c.Seed, 1), Dice: graph.Seeded(c.Seed, 2), Spend: func(uint64) {}}
		switch out := check(s, c.Policy); {
		case out.Status == lemma.Holds:
			held++
		case out.Status != lemma.Fails:
		case reason == "":
			t.Fatalf("it fails: %v", out)
		case strings.Contains(out.Why, reason) && out.Finding().Runs != nil:
			return
		}
	}
	if reason != "" || held < 50 {
		t.Errorf("%d runs held, and none failed with %q", held, reason)
	}
}

// altered is the construction with something done to its operation or its virtual transcript.
type altered struct {
	competitor.Normalized
	op      func(actual *competitor.Transcript, op competitor.Op) competitor.Op
	virtual func(actual, virtual *competitor.Transcript) *competitor.Transcript
}

func (a altered) Next(actual *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	op := a.Normalized.Next(actual, n, coins)
	if a.op == nil || op == competitor.Fresh {
		return op
	}
	return a.op(actual, op)
}

func (a altered) Virtual(actual *competitor.Transcript) *competitor.Transcript {
	if a.virtual == nil {
		return a.Normalized.Virtual(actual)
	}
	return a.virtual(actual, a.Normalized.Virtual(actual))
}

// withLastAnswer returns h as it would be with another.
func withLastAnswer(h *competitor.Transcript, answer func(competitor.Step) graph.Node) *competitor.Transcript {
	other := new(competitor.Transcript)
	for i, step := range h.Steps {
		if i == len(h.Steps)-1 {
			step.To = answer(step)
		}
		other.Record(step.Op, step.To)
	}
	return other
}

// oldestRoot takes each root of an open path for the oldest of that length. Any one run fits
// some correspondence, but several runs of A° then share one of A.
func oldestRoot(_, virtual *competitor.Transcript) *competitor.Transcript {
	before := withLastAnswer(virtual, func(step competitor.Step) graph.Node { return step.From })
	return withLastAnswer(virtual, func(step competitor.Step) graph.Node {
		for j, path := range before.Paths {
			if path.Root == step.To && path.State == competitor.Open {
				return before.Paths[before.Oldest(competitor.Op(j))].Root
			}
		}
		return step.To
	})
}

// wastesCoins tosses a coin for the policy that the policy does not see.
type wastesCoins struct {
	competitor.Policy
	graph.Coins
}

func (w *wastesCoins) Pick(k uint64) uint64 { return w.Coins.Pick(2*k) % k }

func (w *wastesCoins) Next(h *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	w.Coins = coins
	return w.Policy.Next(h, n, w)
}

func TestEachPartOfCarryingBackCanFail(t *testing.T) {
	type h = *competitor.Transcript
	youngest := func(actual h, op competitor.Op) competitor.Op {
		for j := len(actual.Paths) - 1; ; j-- {
			if path := actual.Paths[j]; path.State == competitor.Open && path.Length == actual.Paths[op].Length {
				return competitor.Op(j)
			}
		}
	}
	for reason, change := range map[string]altered{
		"":                              {},
		"or extends an open path":       {op: func(h, competitor.Op) competitor.Op { return 0 }},
		"extends the oldest open path":  {op: youngest},
		"virtual run has made as many":  {virtual: func(_, _ h) h { return new(competitor.Transcript) }},
		"corresponds to the actual one": {virtual: func(_, v h) h { return withLastAnswer(v, func(s competitor.Step) graph.Node { return s.From }) }},
		"one correspondence carries":    {virtual: oldestRoot},
		"; instead its query":           {virtual: func(actual, _ h) h { return actual }},
	} {
		failsWith(t, reason, func(s Setting, k uint64) lemma.Outcome {
			_, _, out := s.CarryBack(func(p competitor.Policy) competitor.Normalized {
				change.Normalized = competitor.OldestFirst(p)
				return change
			}, generators.LongPolicy(k))
			return out
		})
	}
	failsWith(t, "another probability", func(s Setting, k uint64) lemma.Outcome {
		construct := func(p competitor.Policy) competitor.Normalized {
			return competitor.OldestFirst(&wastesCoins{Policy: p})
		}
		_, _, out := s.CarryBack(construct, generators.LongPolicy(k))
		return out
	})
}

func TestOnlyOneTrueCollisionIsTheSameAnswer(t *testing.T) {
	f, itself := graph.Table{4, 4, 4, 3, 4}, func(v graph.Vertex) graph.Vertex { return v }
	seen := func(edges ...[2]graph.Vertex) *graph.Explored {
		e := new(graph.Explored)
		for _, edge := range edges {
			e.Link(e.Add(edge[0]), e.Add(edge[1]))
		}
		return e
	}
	first, untrue := seen([2]graph.Vertex{0, 4}, [2]graph.Vertex{1, 4}), seen([2]graph.Vertex{0, 4}, [2]graph.Vertex{3, 4})
	for i, c := range []struct {
		a, b *graph.Explored
		want bool
	}{
		{first, seen([2]graph.Vertex{1, 4}, [2]graph.Vertex{0, 4}), true},
		{seen(), seen(), true},
		{first, seen(), false},
		{first, seen([2]graph.Vertex{0, 4}, [2]graph.Vertex{2, 4}), false},
		{untrue, untrue, false},
	} {
		if sameAnswer(f, c.a, c.b, itself) != c.want {
			t.Errorf("case %d: got %t", i, !c.want)
		}
	}
}

// lateLook is a policy until it has a path of 9 edges, and then extends that if its end is odd.
func lateLook(k uint64) Choice {
	return func(run *competitor.Run, n uint64, coins graph.Coins) competitor.Op {
		for j, path := range run.Paths {
			if path.State == competitor.Open && path.Length == 9 && run.Seen.Vertex(path.End)%2 == 1 {
				return competitor.Op(j)
			}
		}
		return generators.LongPolicy(k).Next(&run.Transcript, n, coins)
	}
}

func TestEachPartOfRedrawingCanFail(t *testing.T) {
	failsWith(t, "", func(s Setting, k uint64) lemma.Outcome {
		return s.Redraw(Oblivious(generators.LongPolicy(k)), (*Run).Odds)
	})
	failsWith(t, "; instead its query", func(s Setting, k uint64) lemma.Outcome { return s.Redraw(lateLook(k), (*Run).Odds) })
	failsWith(t, "not equally likely", func(s Setting, k uint64) lemma.Outcome {
		s.R = graph.Ascending{}
		return s.Redraw(Oblivious(generators.LongPolicy(k)), LeastLabels)
	})
}

func TestEachPartOfTheExchangeCanFail(t *testing.T) {
	equal := func(p, q competitor.Path) bool { return p.Length == q.Length }
	unequal := func(p, q competitor.Path) bool { return p.Length != q.Length }
	failsWith(t, "", func(s Setting, k uint64) lemma.Outcome { return s.Exchange(Oblivious(generators.LongPolicy(k)), equal) })
	failsWith(t, "; instead its query", func(s Setting, k uint64) lemma.Outcome { return s.Exchange(lateLook(k), equal) })
	failsWith(t, "mirror image", func(s Setting, k uint64) lemma.Outcome {
		return s.Exchange(Oblivious(generators.LongPolicy(k)), unequal)
	})
}

// fewLabels draws each label from the lower half of the unused ones.
type fewLabels struct{ wastesCoins }

func (w *fewLabels) Pick(k uint64) uint64 { return w.Coins.Pick(k) / 2 }

func (w *fewLabels) Next(h *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	w.Coins = coins
	return w.Policy.Next(h, n, w)
}

func TestEachPartOfRelabelingCanFail(t *testing.T) {
	type relabel = func(competitor.Algorithm) competitor.Policy
	simulate := func(construct relabel, afterwards func(*Run)) func(Setting, uint64) lemma.Outcome {
		return func(s Setting, k uint64) lemma.Outcome {
			sim := Simulate(generators.LongAlgorithm(k), construct)
			run := s.Play(Oblivious(sim))
			afterwards(run)
			return s.Relabeled(sim, run)
		}
	}
	nothing := func(*Run) {}
	failsWith(t, "", simulate(competitor.Relabel, nothing))
	failsWith(t, "queries, and the simulation", simulate(competitor.Relabel, func(run *Run) { run.f.At(0) }))
	failsWith(t, "not as likely", simulate(func(a competitor.Algorithm) competitor.Policy { return &wastesCoins{Policy: competitor.Relabel(a)} }, nothing))
	failsWith(t, "not as likely", simulate(func(a competitor.Algorithm) competitor.Policy {
		return &fewLabels{wastesCoins{Policy: competitor.Relabel(a)}}
	}, nothing))
	failsWith(t, "is another", simulate(func(a competitor.Algorithm) competitor.Policy {
		return competitor.Relabel(func(seen *graph.Explored, n uint64) graph.Vertex {
			if v := a(seen, n); seen.Edges() < 30 {
				return v
			}
			return generators.Algorithm(0)(seen, n)
		})
	}, nothing))
}

func TestEachPartOfTransposingCanFail(t *testing.T) {
	for reason, scan := range map[string]Scan{
		"": func(run *competitor.Run, _ graph.Stream) graph.Vertex { return run.Scan() },
		"has not been seen before": func(run *competitor.Run, r graph.Stream) graph.Vertex {
			run.Scanned++
			return r.Root(run.Scanned - 1)
		},
		// Where it should pass over a vertex, it takes the least unseen one.
		"transposed in R": func(run *competitor.Run, r graph.Stream) graph.Vertex {
			if run.Seen.Find(r.Root(run.Scanned)) == graph.None {
				return run.Scan()
			}
			run.Scanned++
			return run.Seen.Unseen(0)
		},
	} {
		failsWith(t, reason, func(s Setting, k uint64) lemma.Outcome { return s.Transpose(generators.LongPolicy(k), scan) })
	}
}
