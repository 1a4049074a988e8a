package cli

// How the flags of measure become tasks. Without --vary there is one point.

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// measuring is one use of the command.
type measuring struct {
	*app
	*measureFlags
	names []string
	grid  sweep.Grid
	// usual is the wording of the first point that has one. It serves all if --define is not varied.
	usual wording
	// sharedVariant is that of every point, if neither --set nor --define is varied.
	sharedVariant *lemma.Variant
	// fixed has what each --function without a varied name stands for. Standard input is read only once.
	fixed map[string]*input.Functions
	// isCutShort is set once the tasks have ended before their last.
	isCutShort bool
	// doing is what the line of progress says.
	doing string
}

func (s *measuring) say(doing string) {
	s.doing = doing
	s.activity.Say(doing)
}

// wording is the definitions at a point, and the items as those make them.
type wording struct {
	definitions term.Defined
	items       []measure.Item
}

// subject is what one task is about.
type subject struct {
	wording
	point   sweep.Point
	variant lemma.Variant
	seed    uint64
	// f is nil if the point could not be read. It has that place among the given functions.
	f         graph.Function
	place     int
	given     *input.Functions
	algorithm string
	// hasEveryBudget is set under --t all.
	hasEveryBudget bool
	isUnreadable   bool
}

// beginMeasuring refuses what is wrong at every point, as far as that is quick to see.
func (a *app) beginMeasuring(m *measureFlags, names []string) (s *measuring, err error) {
	s = &measuring{app: a, measureFlags: m, names: names, fixed: map[string]*input.Functions{}}
	if s.grid, err = sweep.ParseGrid(m.vary); err != nil {
		return nil, err
	}
	if err := s.refuseStrayNames(); err != nil {
		return nil, err
	}
	if err := s.findUsualWording(); err != nil {
		return nil, err
	}
	if err := cmp.Or(m.refuseIdle(s.usual.items), s.refuseIdleBudget(), s.checkOutputs()); err != nil {
		return nil, err
	}
	if !s.isVaried(slices.Concat(m.sets, m.defines)...) {
		variant, err := variantOf(s.usual.definitions, m.sets)
		if err != nil {
			return nil, err
		}
		s.sharedVariant = &variant
	}
	if err := m.checkFunctions(); err != nil {
		return nil, err
	}
	for _, source := range m.functions {
		if !s.isVaried(source) && s.fixed[source] == nil {
			if s.fixed[source], err = a.readSource(&m.functionFlags, source); err != nil {
				return nil, s.hintAtVary(source, err)
			}
		}
	}
	return s, nil
}

func (s *measuring) isVaried(texts ...string) bool {
	return slices.ContainsFunc(sweep.Placeholders(texts...), s.grid.Has)
}

// refuseStrayNames is for a name that is varied and not used, or the reverse. In a formula braces
// may be LaTeX's, and without --vary those of a file's name.
func (s *measuring) refuseStrayNames() error {
	outsideFormulas := sweep.Placeholders(slices.Concat(s.functions, s.sets, []string{s.t})...)
	for _, v := range s.grid {
		if !slices.Contains(outsideFormulas, v.Name) && !slices.Contains(sweep.Placeholders(s.defines...), v.Name) {
			return fmt.Errorf("nothing uses --vary %s; put {%[1]s} into --function, --t, --set or --define", v.Name)
		}
	}
	for _, name := range outsideFormulas {
		if len(s.grid) > 0 && !s.grid.Has(name) {
			return fmt.Errorf("{%s} has no values; give --vary %[1]s=VALUES", name)
		}
	}
	return nil
}

func (s *measuring) hintAtVary(source string, err error) error {
	if names := sweep.Placeholders(source); len(names) > 0 {
		return fmt.Errorf("%w; to put values for {%s}, give --vary %[2]s=VALUES", err, names[0])
	}
	return err
}

// refuseIdleBudget is for a varied t on which no value depends.
func (s *measuring) refuseIdleBudget() error {
	if s.isVaried(s.t) && !s.isVaried(s.defines...) && !slices.ContainsFunc(s.usual.items, measure.Item.NeedsBudget) {
		return fmt.Errorf("--t %s is varied, but nothing that is measured reads t", s.t)
	}
	return nil
}

func (s *measuring) findUsualWording() (first error) {
	for p := range s.grid.Points() {
		filled := s.choiceAt(p)
		sources, used, err := filled.definitionsFor(s.catalogue, s.names)
		if err == nil {
			s.usual.definitions = used
			s.usual.items, err = itemsOf(s.names, used, 1)
		}
		if err == nil {
			s.noteUnused(sources, used)
			return nil
		}
		if first = cmp.Or(first, err); !s.isVaried(s.defines...) {
			break
		}
	}
	return first
}

func (s *measuring) choiceAt(p sweep.Point) choice {
	filled := choice{files: s.files}
	for _, text := range s.defines {
		filled.defines = append(filled.defines, p.FillFormula(text))
	}
	for _, text := range s.sets {
		filled.sets = append(filled.sets, p.Fill(text))
	}
	return filled
}

// read returns what all tasks of a point share. With an error it still has items, to name the rows.
func (s *measuring) read(p sweep.Point) (at subject, err error) {
	defer rule.Catch(&err)
	at = subject{wording: s.usual, point: p, seed: p.Seed(s.seed), hasEveryBudget: p.Fill(s.t) == everyBudget}
	filled := s.choiceAt(p)
	if s.isVaried(s.defines...) {
		if _, at.definitions, err = filled.definitionsFor(s.catalogue, s.names); err != nil {
			return at, err
		}
	}
	if s.sharedVariant != nil {
		at.variant = *s.sharedVariant
	} else if at.variant, err = variantOf(at.definitions, filled.sets); err != nil {
		return at, err
	}
	if at.given, err = s.functionsAt(p); err != nil {
		return at, err
	}
	if !s.isVaried(s.defines...) && !slices.Contains(s.names, everyType) {
		return at, nil
	}
	largest := slices.MaxFunc(at.given.List, func(f, g graph.Function) int { return cmp.Compare(f.N(), g.N()) })
	items, err := itemsOf(s.names, at.definitions, largest.N())
	if err == nil {
		at.items = items
	}
	return at, err
}

func (s *measuring) functionsAt(p sweep.Point) (*input.Functions, error) {
	var each []*input.Functions
	for _, source := range s.functions {
		functions, isFixed := s.fixed[source]
		if !isFixed {
			var err error
			if functions, err = s.readSource(&s.functionFlags, p.Fill(source)); err != nil {
				return nil, err
			}
		}
		each = append(each, functions)
	}
	return s.joinFunctions(each), nil
}

// tasks yields one for each point, function and algorithm. It sees whether time is up after each batch.
func (s *measuring) tasks(ctx context.Context, batch int) iter.Seq2[*subject, sweep.Task] {
	return func(yield func(*subject, sweep.Task) bool) {
		begun := 0
		for p := range s.grid.Points() {
			at, err := s.read(p)
			s.activity.Say(s.doing) // reading has said its own
			functions := []graph.Function{nil}
			if err == nil {
				functions = at.given.List
			}
			for at.place, at.f = range functions {
				for _, at.algorithm = range s.algorithms {
					if begun > 0 && begun%batch == 0 && ctx.Err() != nil {
						s.isCutShort = true
						return
					}
					begun++
					if !yield(s.task(at, err)) {
						return
					}
				}
			}
		}
	}
}

func (s *measuring) task(at subject, err error) (*subject, sweep.Task) {
	task := sweep.Task{Items: at.items, Goal: s.Alone, Err: err}
	if s.isSweep() {
		task.Goal = s.InSweep
	}
	if err == nil {
		task.Budgets, task.Err = budgetsOf(at.point.Fill(s.t), at.f.N(), at.items)
	}
	if at.isUnreadable = task.Err != nil; at.isUnreadable {
		task.Budgets = []uint64{0}
		return &at, task
	}
	intervals := len(at.items) * len(task.Budgets) * len(s.algorithms)
	task.Measurer = lemma.Measurer{
		F: at.f, Seed: at.seed, Alpha: s.alpha / float64(intervals),
		Variant: at.variant, Core: s.catalogue.Core, Algorithm: at.algorithm,
	}
	return &at, task
}
