// Package slurm submits a sharded check as a job array, and a merge job that
// waits for it. All scheduling is Slurm's.
package slurm

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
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
	// Options are further options of sbatch, for the array and the merge job.
	Options []string
	// Digest names the arguments of the check. The merge job refuses other shards.
	Digest string
}

// ownOptions are those that the array and the merge job depend on, with their
// short forms.
var ownOptions = map[string]string{"--array": "-a", "--dependency": "-d", "--wait": "-W", "--wrap": "", "--parsable": "", "--test-only": ""}

// CheckOptions refuses an option that would undo what a [Job] sets up.
func CheckOptions(options []string) error {
	for _, option := range options {
		if !strings.HasPrefix(option, "-") {
			return fmt.Errorf("%q is not an option of sbatch; write it whole, such as --sbatch=--account=NAME", option)
		}
		name, _, _ := strings.Cut(option, "=")
		for long, short := range ownOptions {
			if name == long || short != "" && strings.HasPrefix(name, short) {
				return fmt.Errorf("the sbatch option %s cannot be passed on, since submit arranges the jobs itself", long)
			}
		}
	}
	return nil
}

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
		j.Shards-1, typeset.Shell(j.ShardDir("")), typeset.Shell(j.Program, "merge", "--expect", j.Digest, "--out", j.Out)) + scriptEnd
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
	return append(options, j.Options...)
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
// so that it can name the shards that are missing. A job's number means something
// only on its own cluster, so the merge job goes there too.
func (j Job) MergeOptions(array ID, wait bool) []string {
	options := j.options("lemmacheck-merge", "merge.log")
	if array.Cluster != "" {
		options = append(options, "--clusters="+array.Cluster)
	}
	if wait {
		options = append(options, "--wait")
	}
	return append(options, "--dependency=afterany:"+array.Number)
}

// Script returns shell commands that submit both jobs.
func (j Job) Script(wait bool) string {
	return fmt.Sprintf(`array=$(printf %%s %s | sbatch %s) || exit 2
case $array in *";"*) cluster=--clusters=${array#*;} ;; *) cluster= ;; esac

printf %%s %s | sbatch %s"${array%%%%;*}" $cluster
`, typeset.Shell(j.TaskScript()), typeset.Shell(j.TaskOptions()...),
		typeset.Shell(j.MergeScript()), typeset.Shell(j.MergeOptions(ID{}, wait)...))
}
