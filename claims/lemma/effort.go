package lemma

import (
	"context"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// effort counts work, and notices when the run is stopped.
type effort struct {
	ctx   context.Context
	work  uint64 // roughly, evaluations of f
	polls uint
}

const (
	pollEvery = 16
	// queryWork is a query of all-scales, in evaluations of f.
	queryWork = 16
)

// Spend accounts for about this many evaluations of f. Call it in long loops: it
// bounds shrinking, and ends the case when the run is stopped.
func (tr *Trial) Spend(work uint64) { tr.spend(work) }

func (e *effort) spend(work uint64) {
	e.work += work
	e.polls++
	if (e.polls%pollEvery == 0 || work >= meterStride) && e.ctx.Err() != nil {
		panic(trialError{e.ctx.Err()})
	}
}

// meter counts evaluations of a function, and cuts off a runaway sample.
type meter struct {
	graph.Function
	effort       *effort
	weight, stop uint64
}

type overspent struct{}

// meterStride is the work between two looks at the limit.
const meterStride = 1 << 12

func (m *meter) At(v graph.Vertex) graph.Vertex {
	m.effort.work += m.weight
	if m.effort.work%meterStride < m.weight {
		m.effort.spend(0)
		if m.effort.work > m.stop {
			panic(overspent{})
		}
	}
	return m.Function.At(v)
}

// within runs body on f, and reports whether it stayed within the given work.
func (e *effort) within(limit uint64, f graph.Function, weight uint64, body func(f graph.Function)) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (overspent{}) {
			panic(r)
		}
	}()
	body(&meter{f, e, weight, e.work + limit})
	return true
}
