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
		case "shuffles only 256 positions":
			if j = i; i < 256 {
				j = coins.Pick(i + 1)
			}
		case "coins in a byte":
			j = coins.Pick(min(i+1, 256))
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
	if fault == "no scale above 8" {
		scales = min(scales, 9)
	}
	var r graph.Stream
	walkers := make([]faultyWalker, scales)
	for e := d.FirstEpoch(); ; e++ {
		if r == nil || fault != "ordering reused across epochs" && (fault != "ordering reused from epoch 9 on" || e < 9 || e == d.FirstEpoch()) {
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
		if fault == "epochs stop doubling at 512 rounds" && d.FirstEpoch() == 1 {
			rounds = min(rounds, 512)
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
		if fault == "skips the 500th root" && w.started == 499 && run.f.N() > 500 {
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
	if !known || fault == "known edges queried again" || fault == "queries again past 1000 edges" && len(run.memory) > 1000 {
		v := run.f.At(u)
		if other, entered := run.source[v]; entered && other != u && (fault != "misses a collision past 300 edges" || len(run.memory) <= 300) {
			if fault == "reports a vertex in a byte" {
				other %= 256
			}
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
	case "cap one too high from scale 7 on":
		limit += min(scale/7, 1)
	case "cap in a byte":
		limit = min(limit, 255)
	}
	repeats := slices.Contains(w.walk, v)
	if fault == "remembers 64 steps of a walk" {
		repeats = slices.Contains(w.walk[max(0, len(w.walk)-64):], v)
	}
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
			if long && uint64(len(b[i])) < room && !fault.leavesOut(i, len(b[i]), k, rho) {
				b[i] = append(b[i], k)
			}
		}
	}
	return b
}

// leavesOut keeps a position from a box that it belongs in.
func (fault faulty) leavesOut(scale, inBox int, position, rho uint64) bool {
	switch fault {
	case "no box above scale 6":
		return scale > 6
	case "at most 255 positions in a box":
		return inBox == 255
	case "ρ in a byte":
		return rho%256 < 1<<scale
	case "a tie of ρ is too short from scale 6 on":
		return scale >= 6 && rho == 1<<scale
	case "only B_0 past position 200":
		return scale > 0 && position >= 200
	}
	return false
}

// overlooks keeps G from seeing that a guest lies so many steps after a host.
func (fault faulty) overlooks(scale int, host, guest, steps uint64) bool {
	switch fault {
	case "G follows at most 100 steps":
		return steps > 100
	case "G leaves out the last step from scale 5 on":
		return scale >= 5 && steps == 2<<scale
	case "G protects only the first 128 roots":
		return guest >= 128
	case "G has only the first 64 hosts":
		return host >= 64
	case "G has no scale above 7":
		return scale > 7
	case "G looks only 200 positions back":
		return guest+200 < host
	}
	return false
}

func (fault faulty) good(f graph.Function, r graph.Stream, t uint64) bool {
	roots := graph.Prefix(r, t)
	for i, box := range boxes.Of(f, r, t) {
		depth := cmp.Or(map[faulty]uint64{"G protects half as far": 1 << i, "G leaves out the last step": 2<<i - 1, "G protects twice as far": 4 << i}[fault], 2<<i)
		if fault == "G goes a step further from scale 5 on" && i >= 5 {
			depth++
		}
		for _, k := range box {
			for step, v := uint64(1), f.At(roots[k]); step <= depth; step, v = step+1, f.At(v) {
				j := slices.Index(roots, v)
				if j >= 0 && uint64(j) != k && !fault.overlooks(i, k, uint64(j), step) && (uint64(j) > k || fault != "G looks only at later roots") {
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
