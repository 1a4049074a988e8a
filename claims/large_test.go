package claims_test

import (
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// lowScales is all-scales without its walkers above scale 14. It is told of a smaller n.
type lowScales struct{ allscales.Reference }

type fewerVertices struct{ graph.Function }

func (f fewerVertices) N() uint64 { return min(f.Function.N(), 1<<14) }

func (all lowScales) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	return all.Reference.Run(fewerVertices{f}, d)
}
