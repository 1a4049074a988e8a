package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
)

type measureFlags struct {
	common
	t         string
	samples   uint64
	strategy  bool
	algorithm string
	sets      []string
	variant   lemma.Variant
	core      lemma.Core
}

type measured struct {
	Format int            `json:"format"`
	N      uint64         `json:"n"`
	T      uint64         `json:"t,omitempty"`
	F      []graph.Vertex `json:"f,omitempty"`
	// Set has the constants of the core that differ from the paper's.
	Set map[string]string `json:"set,omitempty"`
	// Algorithm is the one whose queries and rounds are given, if it is not all-scales.
	Algorithm string `json:"algorithm,omitempty"`
	// Values has an entry for each quantity.
	Values map[lemma.Quantity]number.Value `json:"values"`
	// Notes says how far each interval on OPT can be trusted.
	Notes    []string  `json:"notes,omitempty"`
	Strategy *strategy `json:"strategy,omitempty"`
}

const maxEveryT = 64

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

` + algorithmHelp + `With several functions or --t all, there is one line or JSON object for each.

` + functionHelp(),
		Example: `  lemmacheck measure opt queries --function 1,2,0,0
  lemmacheck measure pr_good --function cycle:n=2^24 --t 107
  lemmacheck measure queries --algorithm rho --function random:n=2^20
  lemmacheck measure opt --strategy --function rho:n=2^62,tail=10000,cycle=10000
  lemmacheck shapes 5 --format digraph6 | lemmacheck measure opt pr_good --t all --function -`,
		ValidArgsFunction: oneOf(quantityNames()...),
		RunE:              func(_ *cobra.Command, names []string) error { return a.measure(&m, names) },
	}
	f := cmd.Flags()
	f.StringVar(&m.t, "t", "", "the budget for the probabilities, or all")
	f.BoolVar(&m.strategy, "strategy", false, "with opt, print what the best competitor does")
	m.samples = 100_000
	f.Var(count{&m.samples, 16, 1 << 30}, "samples", "most samples for an interval; costly ones are fewer")
	m.addAlpha(f, "chance of error, shared by the intervals of one function")
	addAlgorithm(f, &m.algorithm)
	addVariant(f, &m.sets)
	m.addFunction(f)
	m.addSeed(f)
	m.addJSON(f)
	return cmd
}

func quantityNames() (names []string) {
	for _, q := range lemma.Quantities() {
		names = append(names, string(q))
	}
	return names
}

func quantities(names []string) (list []lemma.Quantity, needBudget bool, err error) {
	valid := quantityNames()
	if len(names) == 0 {
		return nil, false, fmt.Errorf("name at least one quantity: %s", strings.Join(valid, ", "))
	}
	for _, name := range names {
		if !slices.Contains(valid, name) {
			return nil, false, lemma.Unknown("quantity", name, valid)
		}
		if q := lemma.Quantity(name); !slices.Contains(list, q) {
			list, needBudget = append(list, q), needBudget || q.NeedsBudget()
		}
	}
	return list, needBudget, nil
}

// budgets returns the values of t for a function on n vertices.
func (m *measureFlags) budgets(n uint64, needed bool) ([]uint64, error) {
	switch {
	case m.t == "" && needed:
		return nil, errors.New("pr_good, pr_bad, pr_epoch and pr_success need a budget: --t T, or --t all")
	case m.t == "", m.t == "all" && !needed:
		return []uint64{0}, nil
	case m.t == "all" && n > maxEveryT:
		return nil, fmt.Errorf("--t all is for n ≤ %d", maxEveryT)
	case m.t == "all":
		return graph.Prefix(graph.Ascending{}, n+1)[1:], nil
	}
	var t uint64
	if err := (count{&t, 1, n}).Set(m.t); err != nil {
		return nil, fmt.Errorf("--t %s: %w", m.t, err)
	}
	return []uint64{t}, nil
}

func (a *app) measure(m *measureFlags, names []string) error {
	wanted, needBudget, err := quantities(names)
	if err := cmp.Or(err, m.checkAlpha()); err != nil {
		return err
	}
	if m.strategy && !slices.Contains(wanted, lemma.Opt) {
		return errors.New("--strategy goes with the quantity opt")
	}
	if m.algorithm == algorithm.AllScales {
		m.algorithm = ""
	}
	if m.algorithm != "" && !slices.Contains(wanted, lemma.Queries) && !slices.Contains(wanted, lemma.Rounds) {
		return errors.New("--algorithm goes with the quantities queries and rounds")
	}
	if m.variant, err = parseVariant(m.sets); err != nil {
		return err
	}
	m.core = a.catalogue.Core
	given, err := a.readFunctions(&m.common)
	if err != nil {
		return err
	}
	for batch := range slices.Chunk(given.List, 256) {
		rows, failures := make([][]measured, len(batch)), make([]error, len(batch))
		var group errgroup.Group
		group.SetLimit(runtime.GOMAXPROCS(0))
		for i, f := range batch {
			group.Go(func() error {
				rows[i], failures[i] = m.measureOne(f, wanted, needBudget)
				return nil
			})
		}
		if err := cmp.Or(group.Wait(), cmp.Or(failures...)); err != nil {
			return err
		}
		for i, f := range batch {
			for _, row := range rows[i] {
				if len(given.List) > 1 {
					row.F = numbered(graph.Tabulate(f), given.Base)
				}
				if err := a.printMeasured(m, row, wanted, len(given.List) > 1 || m.t == "all"); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (m *measureFlags) measureOne(f graph.Function, wanted []lemma.Quantity, needBudget bool) (rows []measured, err error) {
	budgets, err := m.budgets(f.N(), needBudget)
	if err != nil {
		return nil, err
	}
	measurer := lemma.Measurer{F: f, Seed: m.seed, Alpha: m.alpha / float64(len(wanted)*len(budgets)), Samples: m.samples, Variant: m.variant, Core: m.core, Algorithm: m.algorithm}
	// What cannot be sampled comes first, so that a refusal comes at once.
	order := slices.Clone(wanted)
	if i := slices.Index(order, lemma.Opt); i > 0 {
		order[0], order[i] = order[i], order[0]
	}
	for _, t := range budgets {
		row := measured{Format: runfolder.Format, N: f.N(), T: t, Set: m.variant.Change().Set, Algorithm: m.algorithm, Values: map[lemma.Quantity]number.Value{}}
		for _, q := range order {
			if len(rows) > 0 && !q.NeedsBudget() {
				row.Values[q] = rows[0].Values[q]
				continue
			}
			x, err := measurer.Measure(context.Background(), q, t)
			if err != nil {
				return nil, err
			}
			row.Values[q] = x.Value()
			if q != lemma.Opt {
				continue
			}
			row.Notes = optNotes(f, x)
			if m.strategy {
				row.Strategy = strategyFor(f, x, measurer.WalkerCap())
			}
		}
		rows = append(rows, row)
	}
	return rows, nil
}

func numbered(vertices []graph.Vertex, base uint64) []graph.Vertex {
	list := slices.Clone(vertices)
	for i := range list {
		list[i] += base
	}
	return list
}

func (a *app) printMeasured(m *measureFlags, row measured, wanted []lemma.Quantity, oneOfMany bool) error {
	if m.json {
		return json.NewEncoder(a.stdout).Encode(row)
	}
	if oneOfMany {
		var fields []string
		if row.F != nil {
			fields = append(fields, "f="+string(appendList(nil, row.F)))
		}
		if row.T > 0 {
			fields = append(fields, fmt.Sprintf("t=%d", row.T))
		}
		for _, q := range wanted {
			fields = append(fields, fmt.Sprintf("%s=%s", q, row.Values[q]))
		}
		fmt.Fprintln(a.stdout, strings.Join(fields, "\t"))
		row.Strategy.write(a.out)
		return nil
	}
	var lines [][]string
	for _, q := range wanted {
		v := row.Values[q]
		low, _ := v.Ends()
		remark := fmt.Sprintf("exact, %.6g", low)
		switch {
		case v.Exact != "":
		case q == lemma.Opt:
			remark = strings.Join(row.Notes, "; ")
		case q == lemma.PrSuccess:
			remark = "rigorous bounds"
		case v.Approximate:
			remark = fmt.Sprintf("approximate interval from %d samples", v.Samples)
		default:
			remark = fmt.Sprintf("exact binomial interval from %d samples, alpha %g", v.Samples, m.alpha)
		}
		lines = append(lines, []string{string(q), v.String(), remark})
	}
	a.out.Table("", lines)
	row.Strategy.write(a.out)
	return nil
}
