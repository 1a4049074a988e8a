// Package explore gathers evidence on the paper's open problems and on how tight
// its statements are. Exact values and estimates go in separate tables, and
// nothing here is a proof about larger n.
package explore

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Options bound a question.
type Options struct {
	Seed uint64
	// MaxN is the largest n at which every shape is visited; 0 leaves it to the question.
	MaxN      uint64
	Workers   int
	Catalogue claimfile.Catalogue
	// Functions, if any, take the place of those that a question would choose.
	Functions []graph.Function
	// Variant and Definitions are for the questions about no claim.
	Variant     lemma.Variant
	Definitions term.Defined
	// Solver, if set, decides inferences. Cited are the user's claims that a claim may cite.
	Solver *inference.Solver
	Cited  []claimfile.Spec
}

type (
	exploration = runfolder.Exploration
	table       = runfolder.Table
	cell        = runfolder.Cell
	series      = runfolder.Series
)

func newTable(kind runfolder.TableKind, title string, keysAndTitles ...string) *table {
	t := &table{Title: title, Kind: kind, Rows: []map[string]cell{}}
	for pair := range slices.Chunk(keysAndTitles, 2) {
		t.Columns = append(t.Columns, runfolder.Column{Key: pair[0], Title: pair[1]})
	}
	return t
}

func text(s string) cell { return cell{Text: s} }

func value(x number.Number) cell { return cell{Value: x.Value()} }

func list(f graph.Table) cell {
	return text(strings.ReplaceAll(strings.Trim(fmt.Sprint(f), "[]"), " ", ","))
}

// name is how a table refers to a function.
func name(f graph.Function) cell {
	if family, ok := f.(generators.Family); ok {
		return text(family.String())
	}
	const longest = 64
	if f.N() > longest {
		return text(fmt.Sprintf("a table on %d vertices", f.N()))
	}
	return list(graph.Tabulate(f))
}

// NameFunctions marks an answer as being about given functions, so that it is saved
// beside the answer about the question's own.
func NameFunctions(e *exploration, given []graph.Function) {
	if len(given) > 0 {
		words := fmt.Sprintf(" on %.80s", name(given[0]).Text)
		if len(given) > 1 {
			words += fmt.Sprintf(" and %d more", len(given)-1)
		}
		e.Question, e.Title = e.Question+words, e.Title+" ("+words[1:]+")"
	}
}

// sizes returns the n whose shapes a question visits, which is none if it was given functions.
func (o Options) sizes(first, fallback uint64) (sizes []uint64, err error) {
	if o.MaxN == 1 || o.MaxN > exhaustive.MaxCostN {
		return nil, fmt.Errorf("exact values are within reach for --max-n 2 to %d", exhaustive.MaxCostN)
	}
	for n := first; n <= cmp.Or(o.MaxN, fallback) && len(o.Functions) == 0; n++ {
		sizes = append(sizes, n)
	}
	return sizes, nil
}

// givenBySize parts the given functions into those with exact costs, and the rest.
func (o Options) givenBySize() (small []graph.Table, large []graph.Function) {
	for _, f := range o.Functions {
		if f.N() <= exhaustive.MaxCostN {
			small = append(small, graph.Tabulate(f))
		} else {
			large = append(large, f)
		}
	}
	return small, large
}

// drawKinds adds a drawing of each kind of component of a structure.
func drawKinds(e *exploration, f graph.Function) {
	structure, known := generators.StructureOf(f)
	if !known {
		return
	}
	for _, c := range structure.Components() {
		sketch, shortened := c.Sketch()
		title := c.String()
		if shortened {
			title += " (drawn shorter)"
		}
		e.Extremal = append(e.Extremal, runfolder.Extremal{Title: title, F: sketch})
	}
}

// NameChange marks an answer as being about changed constants, so that it is saved
// beside the answer about the paper's.
func NameChange(e *exploration, change lemma.Change) {
	if !change.IsZero() {
		e.Question += " with " + change.Words()
		e.Title += " (with " + change.Words() + ")"
	}
}

const timeRanOut = "Time ran out, so this is what was known by then."

// share returns a context that has one in so many parts of the time that is left.
func share(ctx context.Context, parts int) (context.Context, context.CancelFunc) {
	if deadline, limited := ctx.Deadline(); limited {
		return context.WithTimeout(ctx, time.Until(deadline)/time.Duration(parts))
	}
	return context.WithCancel(ctx)
}

// finish notes whether time ran out.
func finish(ctx context.Context, e *exploration, tables ...*table) *exploration {
	for _, t := range tables {
		e.Tables = append(e.Tables, *t)
	}
	if e.Complete = ctx.Err() == nil; !e.Complete {
		e.Notes = append(e.Notes, timeRanOut)
	}
	return e
}

// inParallel runs do for 0..count-1 on all workers, and reports whether it was
// left to finish.
func (o Options) inParallel(ctx context.Context, count int, do func(i int)) bool {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range cmp.Or(o.Workers, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < count && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	workers.Wait()
	return ctx.Err() == nil
}

// worstShape returns the first shape on n vertices with the highest score. A nil
// score leaves a shape out.
func (o Options) worstShape(ctx context.Context, n uint64, score func(graph.Table) *big.Rat) (worst graph.Table, highest *big.Rat, done bool) {
	var shapes []graph.Table
	for shape := range exhaustive.Shapes(int(n)) {
		shapes = append(shapes, slices.Clone(shape.F))
	}
	scores := make([]*big.Rat, len(shapes))
	done = o.inParallel(ctx, len(shapes), func(i int) { scores[i] = score(shapes[i]) })
	for i, s := range scores {
		if s != nil && (highest == nil || s.Cmp(highest) > 0) {
			worst, highest = shapes[i], s
		}
	}
	return worst, highest, done
}

// exactQueries returns nil if ctx ends.
func (o Options) exactQueries(ctx context.Context, f graph.Table) *big.Rat {
	epochs, err := exhaustive.NewEpochsUnder(ctx, o.Variant.AllScales, f)
	if err != nil {
		return nil
	}
	queries, _ := epochs.Cost()
	return queries
}
