package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

type measureFlags struct {
	common
	choice
	t           string
	samples     uint64
	strategy    bool
	algorithm   string
	variant     lemma.Variant
	definitions term.Defined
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

The facts about f are n, has_collision, image_size, components, max_rho, and type_size for each type.
Anything else that a formula can say of f and t works too, such as 'E[rho(r(1))]' --t 1.

` + algorithmHelp + `With several functions or --t all, there is one line or JSON object for each.

` + functionHelp(),
		Example: `  lemmacheck measure opt queries --function 1,2,0,0
  lemmacheck measure pr_good --function cycle:n=2^24 --t 107
  lemmacheck measure queries --algorithm rho --function random:n=2^20
  lemmacheck measure opt --strategy --function rho:n=2^62,tail=10000,cycle=10000
  lemmacheck shapes 5 --format digraph6 | lemmacheck measure opt pr_good --t all --function -`,
		ValidArgsFunction: oneOf(slices.Concat(quantityNames(), factNames)...),
		RunE:              func(_ *cobra.Command, names []string) error { return a.measure(&m, names) },
	}
	f := cmd.Flags()
	f.StringVar(&m.t, "t", "", "the budget for the probabilities, or all")
	f.BoolVar(&m.strategy, "strategy", false, "with opt, print what the best competitor does")
	m.samples = 100_000
	f.Var(count{&m.samples, 16, 1 << 30}, "samples", "most samples for an interval; costly ones are fewer")
	f.Var(limit{&m.time}, "time", "stop after this long, such as 60s, and print the intervals so far")
	m.addAlpha(f, "chance of error, shared by the intervals of one function")
	addAlgorithm(f, &m.algorithm)
	m.addVariant(f)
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

// everyType stands for type_size(i) at each type i.
const everyType = "type_size"

var factNames = []string{"n", term.HasCollision, "image_size", "components", "max_rho", everyType}

// items reads what is to be measured on functions with up to n vertices.
func (m *measureFlags) items(names []string, n uint64) (list []measure.Item, err error) {
	if len(names) == 0 {
		return nil, fmt.Errorf("name at least one quantity: %s", strings.Join(slices.Concat(quantityNames(), factNames), ", "))
	}
	for _, name := range names {
		texts := []string{name}
		if name == everyType {
			texts = nil
			for i := range graph.FloorLog(n) + 1 {
				texts = append(texts, fmt.Sprintf("%s(%d)", everyType, i))
			}
		}
		for _, text := range texts {
			it, err := measure.NewItem(text, m.definitions)
			isDefined := defines(m.definitions, lemma.Definition{Name: text})
			if err != nil && term.IsName(text) && !isDefined && !slices.Contains(slices.Concat(term.Names(), term.Functions()), text) {
				err = lemma.Unknown("quantity", text, slices.Concat(quantityNames(), factNames))
			}
			if err != nil {
				return nil, err
			}
			if !slices.ContainsFunc(list, func(other measure.Item) bool { return other.Name == it.Name }) {
				list = append(list, it)
			}
		}
	}
	return list, nil
}

// budgets returns the values of t for a function on n vertices.
func (m *measureFlags) budgets(n uint64, needed bool) ([]uint64, error) {
	switch {
	case m.t == "" && needed:
		return nil, errors.New("pr_good, pr_bad, pr_epoch, pr_success and whatever else reads t need a budget: --t T, or --t all")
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

func (m *measureFlags) check(wanted []measure.Item) error {
	has := func(q lemma.Quantity) bool {
		return slices.ContainsFunc(wanted, func(it measure.Item) bool { return it.Quantity == q })
	}
	if m.algorithm == algorithm.AllScales {
		m.algorithm = ""
	}
	switch {
	case m.strategy && !has(lemma.Opt):
		return errors.New("--strategy goes with the quantity opt")
	case m.algorithm != "" && !has(lemma.Queries) && !has(lemma.Rounds):
		return errors.New("--algorithm goes with the quantities queries and rounds")
	case m.algorithm != "" && slices.ContainsFunc(wanted, measure.Item.RunsAllScales):
		return errors.New("in an expression, queries and rounds are those of all-scales, so measure it without --algorithm")
	}
	return m.checkAlpha()
}

// measuring is one use of the command.
type measuring struct {
	*app
	*measureFlags
	wanted []measure.Item
	// lineByLine is set for one function and one budget as text, whose values are printed one by one.
	lineByLine bool
}

func (a *app) measure(m *measureFlags, names []string) (err error) {
	if m.variant, m.definitions, err = a.coreOf(&m.choice, names...); err != nil {
		return err
	}
	wanted, err := m.items(names, 1)
	if err := cmp.Or(err, m.check(wanted)); err != nil {
		return err
	}
	given, err := a.readFunctions(&m.common)
	if err != nil {
		return err
	}
	largest := slices.MaxFunc(given.List, func(f, g graph.Function) int { return cmp.Compare(f.N(), g.N()) })
	wanted, _ = m.items(names, largest.N()) // they have been read once
	s := measuring{a, m, wanted, len(given.List) == 1 && m.t != "all" && !m.json}
	ctx, stop := stoppable(m.time)
	defer stop()
	for batch := range slices.Chunk(given.List, 256) {
		if ctx.Err() != nil {
			a.status = exitUnanswered
			break
		}
		if err := s.batch(ctx, batch, given); err != nil {
			return err
		}
	}
	if a.status == exitUnanswered {
		a.note("time ran out before every value was known")
	}
	return nil
}

// batch measures functions side by side, and prints each as soon as those before it are done.
func (s measuring) batch(ctx context.Context, functions []graph.Function, given *input.Functions) error {
	ctx, cancel := context.WithCancel(ctx)
	var workers sync.WaitGroup
	defer workers.Wait()
	defer cancel()
	rows, failures := make([]chan measured, len(functions)), make([]error, len(functions))
	for i, f := range functions {
		// There is room for each row, so that no worker waits for its turn to be printed.
		room := uint64(1)
		if s.t == "all" {
			room = min(f.N(), maxEveryT)
		}
		rows[i] = make(chan measured, room)
	}
	var next atomic.Int64
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := next.Add(1) - 1; i < int64(len(functions)); i = next.Add(1) - 1 {
				failures[i] = s.function(ctx, functions[i], rows[i])
				close(rows[i])
			}
		})
	}
	for i, f := range functions {
		for row := range rows[i] {
			if family, ok := f.(generators.Family); ok && len(given.List) > 1 {
				row.Family = family.String()
			} else if len(given.List) > 1 {
				row.F = numbered(graph.Tabulate(f), given.Base)
			}
			if err := s.print(row, len(rows[i]) == 0); err != nil {
				return err
			}
		}
		if failures[i] != nil {
			return failures[i]
		}
	}
	return nil
}

func (s measuring) print(row measured, isLatest bool) error {
	if len(row.Missing) > 0 {
		s.status = exitUnanswered
	}
	if s.lineByLine {
		for _, name := range row.Missing {
			s.printValue(name, s.wanted, "-", "time ran out before its first interval")
		}
		row.Strategy.write(s.out)
		return nil
	}
	if err := s.printRow(s.measureFlags, row, s.wanted); err != nil || !isLatest {
		return err
	}
	return s.stdout.Flush()
}

// function sends a row for each budget.
func (s measuring) function(ctx context.Context, f graph.Function, rows chan<- measured) error {
	budgets, err := s.budgets(f.N(), slices.ContainsFunc(s.wanted, measure.Item.NeedsBudget))
	if err != nil {
		return err
	}
	measurer := &lemma.Measurer{
		F: f, Seed: s.seed, Alpha: s.alpha / float64(len(s.wanted)*len(budgets)), Samples: s.samples,
		Variant: s.variant, Core: s.catalogue.Core, Algorithm: s.algorithm,
	}
	var first measured
	for k, t := range budgets {
		row := measured{Format: runfolder.Format, N: f.N(), T: t, Set: s.variant.Change().Set, Define: s.definitions, Algorithm: s.algorithm, Values: map[string]number.Value{}}
		var open []measure.Item
		for _, it := range s.wanted {
			if v, known := first.Values[it.Name]; known && !it.NeedsBudget() {
				row.Values[it.Name] = v
			} else {
				open = append(open, it)
			}
		}
		begin := func(it measure.Item) { s.activity.Say("measuring " + it.Name) }
		if err := measure.Each(ctx, measurer, open, t, begin, func(it measure.Item, v measure.Value) { s.add(&row, measurer, it, v) }); err != nil {
			return err
		}
		for _, it := range open {
			if _, known := row.Values[it.Name]; !known {
				row.Missing = append(row.Missing, it.Name)
			}
		}
		if rows <- row; k == 0 {
			first = row
		}
	}
	return nil
}

func (s measuring) add(row *measured, m *lemma.Measurer, it measure.Item, v measure.Value) {
	row.Values[it.Name] = v.Value()
	row.Notes = append(row.Notes, notesOn(m.F, it, v)...)
	if it.Quantity == lemma.Opt && s.strategy {
		row.Strategy = strategyFor(m.F, v.Number, m.WalkerCap())
	}
	if s.lineByLine {
		s.printValue(it.Name, s.wanted, v.Value().String(), s.remark(m.F, it, v))
	}
}

func numbered(vertices []graph.Vertex, base uint64) []graph.Vertex {
	list := slices.Clone(vertices)
	for i := range list {
		list[i] += base
	}
	return list
}
