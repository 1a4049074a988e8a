package sweep

import (
	"cmp"
	"context"
	"iter"
	"runtime"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// Task is the items of one function under one algorithm.
type Task struct {
	Measurer lemma.Measurer
	Items    []measure.Item
	// Budgets has the values of t, or just 0.
	Budgets []uint64
	Goal    func(measure.Item) precision.Goal
	// Err, if set, says why nothing can be measured. Each item then gets it for a value.
	Err error
}

// Row is one value of a task.
type Row[About any] struct {
	// About is what the caller gave with the task.
	About About
	T     uint64
	measure.Value
}

// maxAhead bounds the tasks that wait for an earlier one to be done, and so their memory.
const maxAhead = 256

// Run measures tasks on so many workers, or on every core if that is 0. It yields the rows
// of each task as soon as those of the tasks before it have been. Every task that it takes gets all
// its rows, so it is for the tasks to end when time is up. They are taken on the caller's goroutine.
func Run[About any](ctx context.Context, workers int, tasks iter.Seq2[About, Task]) iter.Seq[Row[About]] {
	return func(yield func(Row[About]) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		q := queue[About]{turns: make(chan struct{}, cmp.Or(workers, runtime.GOMAXPROCS(0))), yield: yield}
		for about, task := range tasks {
			if !q.awaitTurn() {
				return
			}
			// There is room for each row, so that no worker waits for its turn to be printed.
			rows := make(chan Row[About], len(task.Items)*len(task.Budgets))
			q.waiting = append(q.waiting, rows)
			running.Go(func() {
				task.measure(ctx, func(t uint64, v measure.Value) { rows <- Row[About]{about, t, v} })
				close(rows)
				<-q.turns
			})
		}
		q.drain()
	}
}

// queue passes on rows in the order of their tasks.
type queue[About any] struct {
	turns   chan struct{}
	waiting []chan Row[About]
	yield   func(Row[About]) bool
}

// awaitTurn passes on rows until another task may begin. It returns false if no more are wanted.
func (q *queue[About]) awaitTurn() bool {
	for {
		var first chan Row[About]
		if len(q.waiting) > 0 {
			first = q.waiting[0]
		}
		turns := q.turns
		if len(q.waiting) >= max(maxAhead, cap(turns)) {
			turns = nil
		}
		select {
		case turns <- struct{}{}:
			return true
		case row, isOpen := <-first:
			if !isOpen {
				q.waiting = q.waiting[1:]
			} else if !q.yield(row) {
				return false
			}
		}
	}
}

func (q *queue[About]) drain() {
	for _, rows := range q.waiting {
		for row := range rows {
			if !q.yield(row) {
				return
			}
		}
	}
}

// measure gives each item a value at each budget. One that does not read t is measured once.
func (task *Task) measure(ctx context.Context, send func(t uint64, v measure.Value)) {
	var settled []measure.Value
	open := slices.Clone(task.Items)
	if task.Err != nil {
		for _, it := range open {
			settled = append(settled, measure.Value{Item: it, Err: task.Err})
		}
		open = nil
	}
	for _, t := range task.Budgets {
		for _, v := range settled {
			send(t, v)
		}
		for v := range measure.Each(ctx, &task.Measurer, open, t, task.Goal) {
			if send(t, v); !v.NeedsBudget() {
				settled = append(settled, v)
			}
		}
		open = slices.DeleteFunc(open, func(it measure.Item) bool { return !it.NeedsBudget() })
	}
}
