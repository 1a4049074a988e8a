package work_test

import (
	"context"
	"errors"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/work"
)

func TestAnAllowanceCountsOnItsMeterAndCoversOnlyItsOwnWork(t *testing.T) {
	var meter work.Meter
	allowance := meter.Allow(10)
	meter.Spend(100)
	if !allowance.Spend(10) || allowance.Spend(1) {
		t.Error("an allowance of 10 must cover 10, and not 11")
	}
	allowance.SetUsed(0)
	if !allowance.Spend(5) || allowance.Used() != 5 || meter.Done() != 116 {
		t.Errorf("used %d, with %d on the meter", allowance.Used(), meter.Done())
	}
}

func TestAStoppedRunIsNoticedByEitherWayToSpend(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	meter := work.NewMeter(ctx)
	allowance := meter.Allow(1 << 40)
	for name, spend := range map[string]func(){"meter": func() { meter.Spend(1) }, "allowance": func() { allowance.Spend(1) }} {
		func() {
			defer func() {
				if err, _ := recover().(error); !errors.Is(err, context.Canceled) {
					t.Errorf("%s: got %v", name, err)
				}
			}()
			for range 1 << 15 {
				spend()
			}
		}()
	}
}
