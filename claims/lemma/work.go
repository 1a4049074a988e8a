package lemma

import (
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// queryWork is a query of all-scales, in evaluations of f.
const queryWork = 16

// Spend accounts for about this many evaluations of f. Call it in long loops: it
// bounds shrinking, and ends the case when the run is stopped.
func (tr *Trial) Spend(work uint64) { tr.meter.Spend(work) }

// Allow returns a limit for a loop of your own. Its method Spend is [Trial.Spend], and also
// reports whether the limit still covers all that it was given.
func (tr *Trial) Allow(limit uint64) work.Allowance { return tr.meter.Allow(limit) }

// metered counts the evaluations of a function, and cuts off a runaway sample.
type metered struct {
	graph.Function
	meter        *work.Meter
	weight, stop uint64
}

type overspent struct{}

// meteredStride is the work between two looks at the limit.
const meteredStride = 1 << 12

func (m *metered) At(v graph.Vertex) graph.Vertex {
	m.meter.Count(m.weight)
	if m.meter.Done()%meteredStride < m.weight {
		m.meter.Spend(0)
		if m.meter.Done() > m.stop {
			panic(overspent{})
		}
	}
	return m.Function.At(v)
}

// within runs body on f, and reports whether it stayed within the given work.
func (tr *Trial) within(limit uint64, f graph.Function, weight uint64, body func(f graph.Function)) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (overspent{}) {
			panic(r)
		}
	}()
	body(&metered{f, &tr.meter, weight, tr.meter.Done() + limit})
	return true
}
