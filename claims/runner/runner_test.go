package runner_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// mixed has verified, supported and refuted claims, under each kind of level.
func mixed(t *testing.T) []lemma.Claim {
	t.Helper()
	list := []lemma.Claim{
		claimtest.Claim(t, "transfer"), claimtest.Claim(t, "domination factor=1"), claimtest.Claim(t, "domination factor=5/4"),
		claimtest.Claim(t, "boxes"), claimtest.Claim(t, "literal-type-reach"), claimtest.Claim(t, "good-event-sharp"), claimtest.Claim(t, "epochs"),
	}
	for i, n := range []uint64{9, 11, 6, 4, 5, 3, 4} {
		list[i].Search.MaxN = n
		list[i] = list[i].Searched()
	}
	list[5].Search.Structures = nil
	list[6].Search.Listed = nil
	list[6].Search.Structures = nil
	// It climbs among structures, and samples nothing.
	return append(list, claimtest.Claim(t, "overpopulation"))
}

var quick = runner.Options{Seed: 3, MaxT: 12}

func newRunner(t *testing.T, o runner.Options) *runner.Runner {
	t.Helper()
	r, err := runner.NewRunner(o, mixed(t)...)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func finish(t *testing.T, r *runner.Runner) json.RawMessage {
	t.Helper()
	err := r.Run(t.Context())
	saved, saveErr := r.Save()
	if err := errors.Join(err, saveErr); err != nil {
		t.Fatal(err)
	}
	return saved
}

func resultText(t *testing.T, results []runner.Result) string {
	t.Helper()
	text, err := json.MarshalIndent(results, "", " ")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestConcurrentRunsAreAFunctionOfTheirArguments(t *testing.T) {
	o := quick
	o.Workers = 1
	whole := newRunner(t, o)
	progress := finish(t, whole)
	want := resultText(t, whole.Results())
	same := func(t *testing.T, got []runner.Result) {
		t.Helper()
		if diff := gocmp.Diff(want, resultText(t, got)); diff != "" {
			t.Error(diff)
		}
	}
	t.Run("workers and order of claims", func(t *testing.T) {
		list := mixed(t)
		slices.Reverse(list)
		o.Workers = 5
		results, err := runner.Check(t.Context(), o, list...)
		if err != nil {
			t.Fatal(err)
		}
		slices.Reverse(results)
		same(t, results)
	})
	t.Run("stopped and resumed", func(t *testing.T) {
		var saved json.RawMessage
		for slice := time.Millisecond; ; slice += slice / 2 {
			r := newRunner(t, quick)
			if saved != nil {
				if err := r.Restore(saved); err != nil {
					t.Fatal(err)
				}
			}
			ctx, cancel := context.WithTimeout(t.Context(), slice)
			err := r.Run(ctx)
			cancel()
			if err == nil {
				saved, err = r.Save()
			}
			if err != nil {
				t.Fatal(err)
			}
			if results := r.Results(); !slices.ContainsFunc(results, func(r runner.Result) bool { return !r.Complete }) {
				same(t, results)
				return
			}
		}
	})
	t.Run("shards", func(t *testing.T) {
		var parts []json.RawMessage
		for o.Shard, o.Shards = 0, 3; o.Shard < o.Shards; o.Shard++ {
			r := newRunner(t, o)
			parts = append(parts, finish(t, r))
			neverGreen(t, r.Results())
		}
		merged := newRunner(t, quick)
		if err := merged.Merge(parts); err != nil {
			t.Fatal(err)
		}
		same(t, merged.Results())
		if merged = newRunner(t, quick); merged.Merge([]json.RawMessage{parts[0], nil, parts[2]}) != nil {
			t.Fatal("a missing shard is not an error")
		}
		neverGreen(t, merged.Results())
		if err := newRunner(t, quick).Merge([]json.RawMessage{parts[0], parts[0], parts[2]}); err == nil {
			t.Error("a repeated shard was merged")
		}
	})
	// Saved progress names units by number. If this changes, add a split or raise
	// the revision of the claim.
	t.Run("split", func(t *testing.T) {
		digest := sha256.New()
		digest.Write(bytes.Join(regexp.MustCompile(`"units":\d+`).FindAll(progress, -1), nil))
		for _, r := range whole.Results() {
			fmt.Fprintln(digest, r.Exhaustive, r.Random)
		}
		if got := fmt.Sprintf("%.8x", digest.Sum(nil)); got != "9343b8208bb8a748" {
			t.Errorf("the work is now split as %s", got)
		}
	})
}

func neverGreen(t *testing.T, results []runner.Result) {
	t.Helper()
	for _, r := range results {
		if r.Verdict != lemma.Inconclusive && r.Verdict != lemma.Refuted || r.Exhaustive.MaxN > 0 && r.Verdict != lemma.Refuted ||
			r.Counterexample != nil && r.Counterexample.Minimality == lemma.Smallest && r.Counterexample.N > 2 {
			t.Errorf("%s is %s up to n = %d on part of the work", r.Name, r.Verdict, r.Exhaustive.MaxN)
		}
	}
}

func TestNoTimeMeansNoVerdict(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	results, err := runner.Check(ctx, quick, mixed(t)...)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		if r.Verdict != lemma.Inconclusive || r.Complete {
			t.Errorf("%s: %s", r.Name, r.Verdict)
		}
	}
}

func TestProgressOfAnotherSplitIsRefused(t *testing.T) {
	saved, err := newRunner(t, quick).Save()
	if err != nil {
		t.Fatal(err)
	}
	other := regexp.MustCompile(`"split":\d+`).ReplaceAll(saved, []byte(`"split":999`))
	if err := newRunner(t, quick).Restore(other); err == nil || !strings.Contains(err.Error(), "splits work differently") {
		t.Errorf("got %v", err)
	}
}
