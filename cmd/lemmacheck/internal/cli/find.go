package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

type findFlags struct {
	common
	choice
	trace      bool
	algorithm  string
	maxQueries uint64
	variant    lemma.Variant
}

type found struct {
	Format int `json:"format"`
	// Collision is in the user's numbering, which starts at Base.
	Collision []graph.Vertex     `json:"collision"`
	Value     *graph.Vertex      `json:"value,omitempty"`
	Base      uint64             `json:"base"`
	Queries   uint64             `json:"queries"`
	Rounds    uint64             `json:"rounds"`
	Set       map[string]string  `json:"set,omitempty"`
	Define    []lemma.Definition `json:"define,omitempty"`
	Algorithm string             `json:"algorithm"`
}

func (a *app) findCommand() *cobra.Command {
	var c findFlags
	cmd := &cobra.Command{
		Use:     "find --function F",
		Short:   "Run all-scales and print the collision",
		Long:    "Run Algorithm 1 of the paper on a function, or another algorithm.\n\n" + algorithmHelp + functionHelp(),
		Example: "  lemmacheck find --function sha256:bits=32\n  lemmacheck find --function 1,2,3,1 --base 0 --trace",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) (err error) {
			if c.variant, _, err = a.coreOf(&c.choice); err != nil {
				return err
			}
			given, err := a.readFunctions(&c.common)
			for i := 0; err == nil && i < len(given.List); i++ {
				err = a.find(&c, given.List[i], given.Base)
			}
			return err
		},
	}
	f := cmd.Flags()
	f.BoolVar(&c.trace, "trace", false, "show each round; with --json, on standard error")
	c.maxQueries = input.MaxEntries
	f.Var(count{&c.maxQueries, 1, 1 << 29}, "max-queries", "give up after this many queries, which take about 100 bytes each")
	f.StringVar(&c.algorithm, "algorithm", algorithm.AllScales, algorithmNames)
	c.addVariant(f)
	c.addFunction(f)
	c.addSeed(f)
	c.addJSON(f)
	return cmd
}

const traceKey = `Each line is a round. W_i u→v: the walker of scale i queries f(u) and gets v.
(u→v): that edge is in the memory already, so it takes the round but no query.`

func (a *app) find(c *findFlags, f graph.Function, base uint64) error {
	var trace io.Writer
	if c.trace && c.json {
		trace = a.stderr
	} else if c.trace {
		trace = a.stdout
	}
	if trace != nil {
		fmt.Fprintln(trace, traceKey)
	}
	search := finding{f: f, base: base, coins: graph.Seeded(c.seed, 0), maxQueries: c.maxQueries, trace: trace}
	walkers, change := c.variant.AllScales.At(f.N()), c.variant.Change()
	chosen, err := algorithm.Parse(c.algorithm, walkers.TopScale(f.N()))
	if err != nil {
		return err
	}
	var result allscales.Result
	if own := a.catalogue.Core.AllScales; own != nil && chosen.IsAllScales() {
		result = search.byImplementation(own)
	} else {
		result = search.byWalkers(chosen, walkers)
	}
	out := found{Format: runfolder.Format, Base: base, Queries: result.Queries, Rounds: result.Rounds, Set: change.Set, Define: change.Define, Algorithm: c.algorithm}
	text := "no collision: f is a permutation"
	switch result.Outcome {
	case allscales.Stopped:
		return fmt.Errorf("no answer after %d queries; raise --max-queries if there is memory for it", result.Queries)
	case allscales.Collision:
		u, v := result.Pair[0], result.Pair[1]
		if u == v || max(u, v) >= f.N() || f.At(u) != f.At(v) {
			return fmt.Errorf("the implementation reported %d and %d, which do not collide", u+base, v+base)
		}
		value := f.At(u) + base
		out.Collision, out.Value = numbered(slices.Sorted(slices.Values(result.Pair[:])), base), &value
		text = fmt.Sprintf("collision: f(%d) = f(%d) = %d", out.Collision[0], out.Collision[1], value)
	}
	if c.json {
		return json.NewEncoder(a.stdout).Encode(out)
	}
	fmt.Fprintf(a.stdout, "%s\nqueries: %d, rounds: %d\n", text, out.Queries, out.Rounds)
	return nil
}
