package slurm_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/slurm"
)

var job = slurm.Job{
	Program: "/opt/it's here/check", Dir: "/", Out: "/runs/100%a", Check: []string{"--formula", "n > $(0)"},
	Shards: 3, Partition: "long", CPUs: 4, Options: []string{"--account=lab"}, Digest: "abc",
}

// arguments runs a script with a program that prints its arguments and exits as told.
func arguments(t *testing.T, script func(slurm.Job) string, exit string) (args []string, status int) {
	t.Helper()
	j := job
	j.Program = filepath.Join(t.TempDir(), "it's here")
	if err := os.WriteFile(j.Program, []byte("#!/bin/sh\nprintf '%s\\n' \"$@\"\nexit "+exit+"\n"), 0o755); err != nil {
		t.Fatal(err)
	}
	cmd := exec.CommandContext(t.Context(), "sh", "-c", script(j))
	cmd.Env = append(os.Environ(), "SLURM_ARRAY_TASK_ID=2", "SLURM_CPUS_PER_TASK=4")
	out, _ := cmd.Output() // the status is returned
	return strings.Split(strings.TrimSpace(string(out)), "\n"), cmd.ProcessState.ExitCode()
}

func TestScriptsPassTheirArgumentsWhole(t *testing.T) {
	task, status := arguments(t, slurm.Job.TaskScript, "3")
	want := []string{"check", "--resume", "--shard", "2/3", "--out", "/runs/100%a/shard-2", "--workers", "4", "--formula", "n > $(0)"}
	if !slices.Equal(task, want) || status != 0 {
		t.Errorf("the task runs %q, with status %d", task, status)
	}
	merge, status := arguments(t, slurm.Job.MergeScript, "2")
	want = []string{"merge", "--expect", "abc", "--out", "/runs/100%a", "/runs/100%a/shard-0", "/runs/100%a/shard-1", "/runs/100%a/shard-2"}
	if !slices.Equal(merge, want) || status != 2 {
		t.Errorf("the merge job runs %q, with status %d", merge, status)
	}
}

func TestOptions(t *testing.T) {
	for want, options := range map[string][]string{
		"--output=/runs/100%%a/logs/shard-%a.log --partition=long --account=lab --array=0-2 --requeue --cpus-per-task=4": job.TaskOptions(),
		"--account=lab --clusters=north --wait --dependency=afterany:7":                                                  job.MergeOptions(slurm.ID{Number: "7", Cluster: "north"}, true),
		"--account=lab --dependency=afterany:7":                                                                          job.MergeOptions(slurm.ID{Number: "7"}, false),
	} {
		if got := strings.Join(options, " "); !strings.HasSuffix(got, want) {
			t.Errorf("got %s, want it to end in %s", got, want)
		}
	}
	for option, allowed := range map[string]bool{
		"--mem=8G": true, "-A lab": true, "--wait-all-nodes=1": true, "--array=0-9": false, "-a0-9": false, "--wait": false, "-d afterok:1": false, "lab": false,
	} {
		if err := slurm.CheckOptions([]string{option}); (err == nil) != allowed {
			t.Errorf("%s: %v", option, err)
		}
	}
}
