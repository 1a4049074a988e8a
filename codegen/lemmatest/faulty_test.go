package lemmatest_test

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// faulty is all-scales as someone might write it, with one named fault or none.
type faulty string

func (fault faulty) Ordering(n uint64, coins graph.Coins) graph.Stream {
	r := graph.Prefix(graph.Ascending{}, n)
	if strings.HasPrefix(string(fault), "own generator") {
		coins = graph.Seeded(coins.Pick(1<<62), 0)
	}
	for i := range n {
		var j uint64
		switch fault {
		case "biased shuffle", "own generator, biased shuffle":
			j = coins.Pick(n)
		case "shuffle that moves every vertex":
			j = coins.Pick(max(i, 1))
		case "ordering with replacement":
			r[i], j = coins.Pick(n), i
		default:
			j = coins.Pick(i + 1)
		}
		r[i], r[j] = r[j], r[i]
	}
	return r
}

type faultyRun struct {
	fault          faulty
	f              graph.Function
	memory, source map[graph.Vertex]graph.Vertex
	answer         allscales.Answer
}

type faultyWalker struct {
	r       graph.Stream
	started uint64
	walk    []graph.Vertex
}

func (fault faulty) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	run := faultyRun{fault: fault, f: f, memory: map[graph.Vertex]graph.Vertex{}, source: map[graph.Vertex]graph.Vertex{}}
	scales := graph.CeilLog(f.N()) + 1
	if fault == "missing top scale" {
		scales--
	}
	var r graph.Stream
	walkers := make([]faultyWalker, scales)
	for e := d.FirstEpoch(); ; e++ {
		if r == nil || fault != "ordering reused across epochs" {
			r = d.Ordering()
		}
		for i := range walkers {
			if fault == "separate ordering for each walker" && i > 0 {
				r = d.Ordering()
			}
			if walkers[i].r = r; fault != "walkers not reset" {
				walkers[i] = faultyWalker{r: r}
			}
		}
		if fault == "memory cleared between epochs" {
			clear(run.memory)
			clear(run.source)
		}
		rounds := 1 << e
		if fault == "epochs that do not double" {
			rounds = 1 << d.FirstEpoch()
		}
		for range rounds {
			if !d.Round() {
				return allscales.Answer{}
			}
			for i := range walkers {
				if i > 0 || fault != "missing bottom scale" {
					run.step(&walkers[i], i)
				}
			}
			full := uint64(len(run.memory)) == f.N()
			if full && (run.answer.Outcome == allscales.Stopped || fault == "no collision tested first") {
				return allscales.Answer{Outcome: allscales.NoCollision}
			}
			if run.answer.Outcome != allscales.Stopped {
				return run.answer
			}
		}
	}
}

func (run *faultyRun) step(w *faultyWalker, scale int) {
	fault := run.fault
	if w.walk == nil {
		for fault == "visited roots skipped" && w.started < run.f.N() && run.knows(w.r.Root(w.started)) {
			w.started++
		}
		if w.started == run.f.N() {
			return
		}
		w.walk = []graph.Vertex{w.r.Root(w.started)}
		if w.started++; fault == "starting a walk takes a round" {
			return
		}
	}
	u := w.walk[len(w.walk)-1]
	known := run.knows(u)
	if !known || fault == "known edges queried again" {
		v := run.f.At(u)
		if other, entered := run.source[v]; entered && other != u {
			run.answer = allscales.Answer{Outcome: allscales.Collision, Pair: [2]graph.Vertex{other, u}}
		}
		run.memory[u], run.source[v] = v, u
	}
	v, limit := run.memory[u], 1<<scale
	switch fault {
	case "cap one too high":
		limit++
	case "cap one too low":
		limit--
	}
	repeats := slices.Contains(w.walk, v)
	if repeats && fault == "closed cycle taken for a collision" {
		run.answer = allscales.Answer{Outcome: allscales.Collision, Pair: [2]graph.Vertex{v, u}}
	}
	if len(w.walk) >= limit || repeats && fault != "walker goes round its cycle" || known && fault == "walker stops on known ground" {
		w.walk = nil
	} else {
		w.walk = append(w.walk, v)
	}
	if known && fault == "lookups cost no round" {
		run.step(w, scale)
	}
}

func (run *faultyRun) knows(v graph.Vertex) bool {
	_, known := run.memory[v]
	return known
}

func (fault faulty) boxes(f graph.Function, r graph.Stream, t uint64) boxes.Boxes {
	b := make(boxes.Boxes, boxes.TopScale(t)+1)
	for i := range b {
		room := boxes.Capacity(t, i)
		if other, ok := map[faulty]uint64{"capacity rounded down": t >> i, "capacity one too high": room + 1}[fault]; ok {
			room = other
		}
		for k := range t {
			rho, _ := graph.Walk(f, r.Root(k))
			long := graph.FloorLog(rho) >= i
			if other, ok := map[faulty]bool{"type rounded up": graph.CeilLog(rho) >= i, "only the exact type": graph.FloorLog(rho) == i}[fault]; ok {
				long = other
			}
			if long && uint64(len(b[i])) < room {
				b[i] = append(b[i], k)
			}
		}
	}
	return b
}

func (fault faulty) good(f graph.Function, r graph.Stream, t uint64) bool {
	for i, box := range boxes.Of(f, r, t) {
		depth := cmp.Or(map[faulty]uint64{"G protects half as far": 1 << i, "G leaves out the last step": 2<<i - 1, "G protects twice as far": 4 << i}[fault], 2<<i)
		for _, k := range box {
			for step := uint64(1); step <= depth; step++ {
				j := slices.Index(graph.Prefix(r, t), graph.Step(f, r.Root(k), step))
				if j >= 0 && uint64(j) != k && (uint64(j) > k || fault != "G looks only at later roots") {
					return false
				}
			}
		}
	}
	return true
}

// faultyVirtual is the construction of Lemma 3, with one named fault or none.
type faultyVirtual struct {
	fault   faulty
	policy  competitor.Policy
	h       competitor.Transcript
	pending competitor.Op
	twin    []graph.Node
}

func (fault faulty) oldestFirst(p competitor.Policy) competitor.Normalized {
	return &faultyVirtual{fault: fault, policy: p}
}

func (v *faultyVirtual) Virtual(actual *competitor.Transcript) *competitor.Transcript {
	if v.fault == "policy sees the actual transcript" {
		return actual
	}
	v.h = *v.h.Clone()
	if len(actual.Steps) == 0 {
		v.h, v.twin = competitor.Transcript{}, nil
	} else if len(actual.Steps) > len(v.h.Steps) {
		for x := len(v.twin); x < actual.Placeholders(); x++ {
			v.twin = append(v.twin, graph.Node(x))
		}
		v.h.Record(v.pending, v.twin[actual.Steps[len(actual.Steps)-1].To])
	}
	return &v.h
}

func (v *faultyVirtual) Next(actual *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	op := v.policy.Next(v.Virtual(actual), n, coins)
	if v.pending = op; op == competitor.Fresh {
		return op
	}
	if v.fault == "policy sees the actual transcript" {
		return actual.Oldest(op)
	}
	op = competitor.Op(slices.IndexFunc(actual.Paths, func(p competitor.Path) bool { return v.twin[p.Root] == v.h.Paths[op].Root }))
	chosen := actual.Oldest(op)
	for j, p := range actual.Paths {
		if v.fault == "youngest first" && p.State == competitor.Open && p.Length == actual.Paths[op].Length {
			chosen = competitor.Op(j)
		}
	}
	if actual.Merged || v.fault == "no remapping" {
		return op
	}
	for x, y := actual.Paths[op].Root, actual.Paths[chosen].Root; x != graph.None; x, y = actual.Next(x), actual.Next(y) {
		v.twin[x], v.twin[y] = v.twin[y], v.twin[x]
	}
	return chosen
}
