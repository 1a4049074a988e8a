// Package checks holds what the checker adds.
package checks

import (
	"hash/crc32"
	"os"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/command"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Extension returns the additions. The core has a fault while FAULTY is set.
func Extension() command.Extension {
	core := allscales.Variant{}
	if os.Getenv("FAULTY") != "" {
		core.CapBase = 3
	}
	return command.Extension{
		Claims: []lemma.Claim{quickReport()},
		Families: []generators.Kind{{
			Name: "crc", Form: "bits=B", About: "the low B bits of the CRC-32 of x in decimal",
			Build: func(p *generators.Params) graph.Function { return crc{p.Number("bits", 1, 32)} },
		}},
		Core: lemma.Core{AllScales: core},
	}
}

type crc struct{ bits uint64 }

func (f crc) N() uint64 { return 1 << f.bits }

func (f crc) At(v graph.Vertex) graph.Vertex {
	return uint64(crc32.ChecksumIEEE(strconv.AppendUint(nil, v, 10))) % f.N()
}

func quickReport() lemma.Claim {
	return lemma.Claim{
		About:     lemma.About{Name: "quick-report", Statement: "The epoch reports a collision within $c·n$ rounds."},
		Domain:    generators.Orderings,
		Constants: []lemma.Constant{{Name: "c", Value: number.Int(1)}},
		Hypotheses: []lemma.Hypothesis{{Name: "collision", Holds: func(tr *lemma.Trial) bool {
			return tr.Survey().ImageSize < tr.N()
		}}},
		Search: lemma.Search{MaxN: 4, Samples: 4},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return tr.Epoch().ReportsBy("c·n", tr.Const("c").Mul(number.Int(tr.N())))
		},
	}
}
