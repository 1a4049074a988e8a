//go:build integration && unix

package cli_test

import (
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func TestIntegrationKilledRunsResumeToTheSameResult(t *testing.T) {
	args := []string{"check", "domination", "exploration", "literal-type-reach", "--max-t", "8", "--no-steps", "--json"}
	want, _ := run(t, 0, append(args, "--out", t.TempDir())...)
	dir := t.TempDir()
	first, _ := start(t, append(args, "--out", dir, "--workers", "1")...)
	await(t, dir, func(r *runfolder.Run) bool { return r.Results[0].Exhaustive.MaxN > 0 })
	must(t, first.Process.Kill())
	_ = first.Wait() // it was killed
	for _, delay := range []time.Duration{0, 30 * time.Millisecond, 1010 * time.Millisecond} {
		cmd, _ := start(t, "check", "--resume", "--out", dir, "--workers", "1")
		time.Sleep(delay)
		_ = cmd.Process.Kill() // it may have finished
		_ = cmd.Wait()
	}
	if got, _ := run(t, 0, "check", "--resume", "--out", dir, "--json"); got != want {
		t.Error(gocmp.Diff(want, got))
	}
}

func TestIntegrationLongScripts(t *testing.T) { runScripts(t, "testdata/long") }

func TestIntegrationProofs(t *testing.T) { runScripts(t, "testdata/proofs") }
