package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

type measureFlags struct {
	common
	choice
	measure.Wish
	t                string
	strategy         bool
	algorithms, vary []string
	csv, plot        string
}

func (a *app) measureCommand() *cobra.Command {
	var m measureFlags
	cmd := &cobra.Command{
		Use:   "measure QUANTITY... --function F [--t T]",
		Short: "Compute a quantity: exactly where feasible, else as a confidence interval",
		Long: `The quantities:
  pr_good     Pr[G] at budget t; exact for n ≤ 20
  pr_bad      Pr[¬G], to a small relative error however small it is
  pr_epoch    the probability that an isolated epoch reports a collision within 2t rounds; exact for n ≤ 10
  pr_success  the best competitor's chance of a collision within t queries; exact for n ≤ 19, and bounded above that
  opt         OPT(f); exact for n ≤ 19, and bounded above that
  queries     the expected queries of the algorithm; exact for n ≤ 10, but for independent
  rounds      its expected rounds, likewise

The facts about f are n, has_collision, image_size, components, max_rho, and type_size for each type.
Anything else that a formula can say of f and t works too, such as 'E[rho(r(1))]' --t 1.

` + algorithmHelp + `With several functions or --t all, there is one line or JSON object for each.

To see how a value grows, sweep it: --vary k=2..10 measures once for each k, which is put for {k}
in --function, --t, --set and --define. A sweep prints one table, and so do several algorithms.

` + functionHelp(),
		Example: `  lemmacheck measure opt queries --function 1,2,0,0
  lemmacheck measure pr_good --function cycle:n=2^24 --t 107
  lemmacheck measure queries --algorithm rho --function random:n=2^20
  lemmacheck measure opt --strategy --function rho:n=2^62,tail=10000,cycle=10000
  lemmacheck measure queries/opt --function 'rho:n=2^40,tail=2^{k},cycle=2^{k}' --vary k=2..10 --algorithm all-scales,rho --plot ratio.svg
  lemmacheck measure pr_bad --function cycle:n=2^30 --t '{t}' --vary t=10,100,1000 --csv bad.csv
  lemmacheck shapes 5 --format digraph6 | lemmacheck measure opt pr_good --t all --function -`,
		ValidArgsFunction: oneOf(slices.Concat(quantityNames(), factNames)...),
		RunE:              func(_ *cobra.Command, names []string) error { return a.measure(&m, names) },
	}
	f := cmd.Flags()
	f.StringVar(&m.t, "t", "", "the budget for the probabilities, or all")
	f.BoolVar(&m.strategy, "strategy", false, "with opt, print what the best competitor does")
	f.Var(fraction{&m.Precision}, "precision", "sample until a value is known to within this, such as 1% or 0.01 (default: 5%)")
	f.Var(count{&m.Samples, 16, measure.MostSamples}, "samples", "most samples for an interval (default: 100000, or for a cost or a --precision what the work allows)")
	f.Var(count{&m.Effort, 1, measure.MostEffort}, "effort", "allow each value so many times the usual work, which is about half a minute")
	f.StringArrayVar(&m.vary, "vary", nil, "NAME=A..B or NAME=A,B,C: measure for each value of {NAME}; repeat it for a grid")
	f.StringVar(&m.csv, "csv", "", "write a row for each point, algorithm and quantity to this file, or - for standard output")
	f.StringVar(&m.plot, "plot", "", "draw the values into this .svg, .pdf or .png file")
	f.Var(count{&m.workers, 1, runner.MaxWorkers}, "workers", "goroutines to use (default: one for each core)")
	f.Var(limit{&m.time}, "time", "stop after this long, such as 60s, and print the intervals so far")
	m.addAlpha(f, "chance of error, shared by the intervals of one function")
	f.StringSliceVar(&m.algorithms, "algorithm", nil, "whose queries and rounds are meant, or a list: "+algorithmNames+" (default: all-scales)")
	m.addVariant(f)
	m.addFunction(f)
	m.addSeed(f)
	m.addJSON(f)
	return cmd
}

// fraction is a flag for a number between 0 and 1, which may be written as a percentage.
type fraction struct{ value *float64 }

func (f fraction) Type() string   { return "share" }
func (f fraction) String() string { return strconv.FormatFloat(*f.value, 'g', -1, 64) }

func (f fraction) Set(text string) (err error) {
	digits, isPercentage := strings.CutSuffix(text, "%")
	if *f.value, err = strconv.ParseFloat(strings.TrimSpace(digits), 64); isPercentage {
		*f.value /= 100
	}
	if err != nil || !(*f.value > 0 && *f.value < 1) {
		return errors.New("it must be above 0 and below 100%, such as 5% or 0.05")
	}
	return nil
}

// isSweep reports whether the values make one table.
func (m *measureFlags) isSweep() bool {
	return len(m.vary) > 0 || len(m.algorithms) > 1 || m.csv != "" || m.plot != ""
}

// settleAlgorithms leaves at least one, and each once.
func (m *measureFlags) settleAlgorithms() error {
	var names []string
	for _, name := range m.algorithms {
		name = cmp.Or(strings.TrimSpace(name), algorithm.AllScales)
		if err := algorithm.Check(name); err != nil {
			return err
		}
		names = append(names, name)
	}
	if m.algorithms = distinct.Of(names); len(names) == 0 {
		m.algorithms = []string{algorithm.AllScales}
	}
	return nil
}

// refuseIdle refuses the flags that the items leave without effect.
func (m *measureFlags) refuseIdle(items []measure.Item) error {
	isOpt := func(it measure.Item) bool { return it.Quantity == lemma.Opt }
	switch {
	case m.strategy && !slices.ContainsFunc(items, isOpt):
		return errors.New("--strategy goes with the quantity opt")
	case m.strategy && m.isSweep() && !m.json:
		return errors.New("the table of a sweep has no room for --strategy; add --json")
	case !slices.Equal(m.algorithms, []string{algorithm.AllScales}) && !slices.ContainsFunc(items, measure.Item.ReadsAlgorithm):
		return errors.New("--algorithm goes with the quantities queries and rounds, alone or in a formula")
	}
	return nil
}

func (a *app) measure(m *measureFlags, names []string) error {
	if len(names) == 0 {
		return fmt.Errorf("name at least one quantity: %s", strings.Join(slices.Concat(quantityNames(), factNames), ", "))
	}
	if err := cmp.Or(m.checkAlpha(), m.settleAlgorithms()); err != nil {
		return err
	}
	s, err := a.beginMeasuring(m, names)
	if err != nil {
		return err
	}
	ctx, stop := stoppable(m.time)
	defer stop()
	if m.isSweep() {
		return s.sweep(ctx)
	}
	return s.printAsReady(ctx)
}
