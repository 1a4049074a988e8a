package user

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/codegen/lemmatest"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// lateCap is the constant to break: at 1, each walk is one step too long.
const lateCap = 0

type mine struct{ allscales.Reference } // keeps the reference shuffle

func (mine) Run(f graph.Function, d allscales.Driver) allscales.Answer {
	n := f.N()
	memory, source := map[graph.Vertex]graph.Vertex{}, map[graph.Vertex]graph.Vertex{}
	for e := d.FirstEpoch(); ; e++ {
		r := d.Ordering()
		walks, started := make([][]graph.Vertex, graph.CeilLog(n)+1), make([]uint64, graph.CeilLog(n)+1)
		for range 1 << e {
			if !d.Round() {
				return allscales.Answer{}
			}
			var answer allscales.Answer
			for i, walk := range walks {
				if walk == nil {
					walk = []graph.Vertex{r.Root(started[i])}
					started[i]++
				}
				u := walk[len(walk)-1]
				v, known := memory[u]
				if !known {
					v = f.At(u)
					if other, entered := source[v]; entered {
						answer = allscales.Answer{Outcome: allscales.Collision, Pair: [2]graph.Vertex{other, u}}
					}
					memory[u], source[v] = v, u
				}
				if walks[i] = append(walk, v); len(walk) == 1<<i+lateCap || slices.Contains(walk, v) {
					walks[i] = nil
				}
			}
			if answer.Outcome == allscales.Collision {
				return answer
			}
			if uint64(len(memory)) == n {
				return allscales.Answer{Outcome: allscales.NoCollision}
			}
		}
	}
}

func myCore() claims.Core { return claims.Core{AllScales: mine{}} }

func TestMyAllScales(t *testing.T) { lemmatest.Core(t, myCore, lemmatest.Options{}) }
