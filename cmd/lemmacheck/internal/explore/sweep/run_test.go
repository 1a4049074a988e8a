package sweep_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/generators"
)

// tasks are more than may wait, with a slow one first and a bad one among them.
func tasks(yield func(int, sweep.Task) bool) {
	for i := range 300 {
		task := sweep.Task{
			Measurer: lemma.Measurer{F: generators.MustParse(fmt.Sprintf("random:n=%d", 30+i)), Seed: uint64(i)},
			Items:    []measure.Item{measure.Of(lemma.Queries), measure.Of(lemma.PrGood)},
			Budgets:  []uint64{5, 6}, Goal: measure.Wish{Samples: 16}.InSweep,
		}
		switch i {
		case 0:
			task.Goal = measure.Wish{Samples: 20_000}.Alone
		case 7:
			task.Err = errors.New("unreadable")
		}
		if !yield(i, task) {
			return
		}
	}
}

func text(about int, t uint64, v measure.Value) string {
	return fmt.Sprint(about, " ", t, " ", v.Name, " ", v.Number, " ", v.Err)
}

// The twin measures each value in turn.
func TestWorkersChangeNeitherTheRowsNorTheirOrder(t *testing.T) {
	var want []string
	for i, task := range tasks {
		for _, budget := range task.Budgets {
			for v := range measure.Each(t.Context(), &task.Measurer, task.Items, budget, task.Goal) {
				if task.Err != nil {
					v = measure.Value{Item: v.Item, Err: task.Err}
				}
				want = append(want, text(i, budget, v))
			}
		}
	}
	for _, workers := range []int{1, 5} {
		var got []string
		for row := range sweep.Run(t.Context(), workers, tasks) {
			got = append(got, text(row.About, row.T, row.Value))
		}
		if !slices.Equal(got, want) {
			t.Errorf("%d workers give other rows: %q", workers, got)
		}
	}
}

func TestWorkersEndWhenNoMoreRowsAreWanted(t *testing.T) {
	taken := 0
	counted := func(yield func(int, sweep.Task) bool) {
		tasks(func(i int, task sweep.Task) bool {
			taken++
			return yield(i, task)
		})
	}
	for range sweep.Run(t.Context(), 2, counted) {
		break
	}
	if taken == 300 {
		t.Error("every task was taken")
	}
}
