package cli

import (
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/drawing"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

type drawFlags struct {
	common
	choice
	t     uint64
	roots []string
}

// A budget is drawn up to maxDrawnT, and chosen up to usualDrawnT.
const usualDrawnT, maxDrawnT = 6, 64

var sheets = map[string]func(*story.Story) string{".svg": drawing.SheetSVG, ".tex": drawing.SheetTikZ, ".tikz": drawing.SheetTikZ}

func (a *app) drawCommand() *cobra.Command {
	var d drawFlags
	cmd := &cobra.Command{
		Use:   "draw --function F [--t T] --out FILE",
		Short: "Draw a function with its roots, boxes and timeline, as SVG or TikZ",
		Long: "Draw f with the roots r_1..r_t, the boxes B_i, whether G holds, and the first 2t rounds of an isolated epoch.\n" +
			"FILE ends in .svg, or for TikZ in .tex or .tikz. That file compiles alone, and can be \\input.\n\n" + functionHelp(),
		Example: "  lemmacheck draw --function 1,2,3,1,5,4 --t 2 --roots 0,4 --out f.svg\n  lemmacheck draw --function random:n=40,seed=3 --out f.tex",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return a.draw(&d, cmd.Flags().Changed("t")) },
	}
	f := cmd.Flags()
	f.Var(count{&d.t, 0, maxDrawnT}, "t", fmt.Sprintf("the budget, or 0 for the function alone (default: ⌈√n⌉, up to %d)", usualDrawnT))
	f.StringSliceVar(&d.roots, "roots", nil, "the first vertices of the ordering R (default: --seed draws them)")
	f.StringVar(&d.out, "out", "", "the file to write")
	d.addVariant(f)
	d.addFunction(f)
	d.addSeed(f)
	return cmd
}

func (a *app) draw(d *drawFlags, hasBudget bool) error {
	sheet := sheets[strings.ToLower(filepath.Ext(d.out))]
	if sheet == nil {
		return fmt.Errorf("--out takes a file that ends in .svg, .tex or .tikz, not %q", d.out)
	}
	variant, _, err := a.coreOf(&d.choice)
	if err != nil {
		return err
	}
	given, err := a.readFunctions(&d.common)
	if err != nil {
		return err
	}
	if len(given.List) != 1 {
		return fmt.Errorf("draw takes one function, and was given %d", len(given.List))
	}
	c := lemma.Case{F: given.List[0], T: d.t}
	if !hasBudget {
		c.T = uint64(max(len(d.roots), int(min(math.Ceil(math.Sqrt(float64(c.F.N()))), usualDrawnT))))
	}
	if c.T > min(c.F.N(), maxDrawnT) {
		return fmt.Errorf("t = %d is outside 0..%d", c.T, min(c.F.N(), maxDrawnT))
	}
	if c.Stream, err = d.ordering(c.F.N(), given.Base); err != nil {
		return err
	}
	c.Seed = d.seed
	s := story.OfOrdering(c, variant, given.Base)
	if len(drawing.Counterexample(s).Components) == 0 {
		return errors.New("this function is too large to draw whole; give a --t of 1 or more, to draw what the walkers reach")
	}
	return runfolder.Export(d.out, []byte(sheet(s)))
}

func (d *drawFlags) ordering(n, base uint64) (r graph.Order, err error) {
	seen := map[graph.Vertex]bool{}
	for _, text := range d.roots {
		v, err := generators.ParseCount(strings.TrimSpace(text))
		if err != nil || v < base || v-base >= n || seen[v] {
			return nil, fmt.Errorf("--roots takes distinct vertices in %d..%d, and %q is not one", base, n-1+base, text)
		}
		r, seen[v] = append(r, v-base), true
	}
	return r, nil
}
