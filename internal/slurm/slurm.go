// Package slurm submits a sharded check as a job array, and a merge job that
// waits for it. All scheduling is Slurm's.
package slurm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/typeset"
)

// Job is a check to be run in shards.
type Job struct {
	// Program, Dir and Out are absolute, and must be the same on every node.
	Program, Dir, Out string
	// Check holds the arguments of check, without --out, --shard and --resume.
	Check  []string
	Shards int
	// Partition, Time and CPUs are passed on to sbatch if set.
	Partition, Time string
	CPUs            int
}

// ErrMissing is the error when Slurm is not installed.
var ErrMissing = errors.New("sbatch was not found, so Slurm is not available here; run the shards yourself, for example with " +
	"parallel lemmacheck check … --shard {}/M --out shard-{} ::: $(seq 0 M-1), and then lemmacheck merge shard-* --out DIR")

// ShardDir returns the folder of one shard.
func (j Job) ShardDir(i string) string { return filepath.Join(j.Out, "shard-"+i) }

// LogDir returns the folder of the jobs' output.
func (j Job) LogDir() string { return filepath.Join(j.Out, "logs") }

// A verdict is not a failure of the job, so statuses 1 and 3 become 0.
const scriptEnd = "\nstatus=$?\ncase $status in 1 | 3) exit 0 ;; *) exit $status ;; esac\n"

// TaskScript returns the script of the array. With --resume, a task that Slurm
// requeues continues where it was.
func (j Job) TaskScript() string {
	workers := ` --workers "${SLURM_CPUS_PER_TASK:-1}"`
	if slices.ContainsFunc(j.Check, func(arg string) bool { return strings.HasPrefix(arg, "--workers") }) {
		workers = ""
	}
	return fmt.Sprintf("#!/bin/sh\ncd %s || exit 2\n%s --resume --shard \"$SLURM_ARRAY_TASK_ID\"/%d --out %s\"$SLURM_ARRAY_TASK_ID\"%s %s",
		typeset.Shell(j.Dir), typeset.Shell(j.Program, "check"), j.Shards, typeset.Shell(j.ShardDir("")), workers, typeset.Shell(j.Check...)) + scriptEnd
}

// MergeScript returns the script of the merge job.
func (j Job) MergeScript() string {
	return fmt.Sprintf("#!/bin/sh\nset --\nfor i in $(seq 0 %d); do set -- \"$@\" %s\"$i\"; done\n%s \"$@\"",
		j.Shards-1, typeset.Shell(j.ShardDir("")), typeset.Shell(j.Program, "merge", "--out", j.Out)) + scriptEnd
}

func (j Job) options(name, log string) []string {
	// Slurm expands % in a file name, unless the name has a backslash.
	dir := strings.ReplaceAll(j.LogDir(), "%", "%%")
	options := []string{"--parsable", "--job-name=" + name, "--open-mode=append", "--output=" + filepath.Join(dir, log)}
	if j.Partition != "" {
		options = append(options, "--partition="+j.Partition)
	}
	if j.Time != "" {
		options = append(options, "--time="+j.Time)
	}
	return options
}

// TaskOptions returns the arguments of sbatch for the array.
func (j Job) TaskOptions() []string {
	options := append(j.options("lemmacheck", "shard-%a.log"), fmt.Sprintf("--array=0-%d", j.Shards-1), "--requeue")
	if j.CPUs > 0 {
		options = append(options, "--cpus-per-task="+strconv.Itoa(j.CPUs))
	}
	return options
}

// MergeOptions returns those for the merge job. It runs however the tasks end,
// so that it can name the shards that are missing.
func (j Job) MergeOptions(array string, wait bool) []string {
	options := j.options("lemmacheck-merge", "merge.log")
	if wait {
		options = append(options, "--wait")
	}
	return append(options, "--dependency=afterany:"+array)
}

// Available returns [ErrMissing] if there is no sbatch.
func Available() error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return ErrMissing
	}
	return nil
}

var jobID = regexp.MustCompile(`(?m)^(\d+)(?:;.*)?$`)

// Submit hands a script to sbatch and returns the job's number. That is set even
// with an error if the job was accepted and then failed.
func Submit(ctx context.Context, options []string, script string) (id string, err error) {
	var out, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "sbatch", options...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(script), &out, &complaints
	err = cmd.Run()
	if m := jobID.FindSubmatch(out.Bytes()); m != nil {
		id = string(m[1])
	} else if err == nil {
		err = fmt.Errorf("no job number in %q", out.String())
	}
	if err != nil {
		return id, fmt.Errorf("sbatch: %w: %s", err, strings.TrimSpace(complaints.String()))
	}
	return id, nil
}
