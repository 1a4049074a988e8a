package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/internal/report"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/slurm"
	"github.com/lemmacheck/lemmacheck/internal/typeset"
)

type submitFlags struct {
	common
	job          slurm.Job
	shards, cpus uint64
	wait, dryRun bool
}

func (a *app) submitCommand() *cobra.Command {
	var s submitFlags
	cmd := &cobra.Command{
		Use:   "submit --shards M -- CHECK-ARGUMENTS",
		Short: "Run a check as a Slurm job array",
		Long: "Submit one task for each shard, and a job that merges them into --out.\n" +
			"This program and the folder must have the same paths on every node.\nSubmitting the same command again resumes unfinished shards.",
		Example: "  lemmacheck submit --shards 64 --partition long --time 8:00:00 --cpus 4 --out night -- domination --engine exhaustive --max-n 24",
		RunE:    func(cmd *cobra.Command, args []string) error { return a.submit(&s, cmd, args) },
	}
	f := cmd.Flags()
	f.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.TrimSuffix(name, "-per-task")) // sbatch's own spelling
	})
	f.Var(count{&s.shards, 1, claims.MaxShards}, "shards", "number of tasks")
	f.Var(count{&s.cpus, 1, claims.MaxWorkers}, "cpus", "CPUs for each task")
	f.StringVar(&s.job.Partition, "partition", "", "Slurm partition")
	f.StringVar(&s.job.Time, "time", "", "Slurm time limit for each task, such as 8:00:00 or 8h")
	f.StringVar(&s.out, "out", defaultOut, "folder for the shards, the logs and the merged run")
	f.BoolVar(&s.wait, "wait", false, "wait for the merge, and print its results")
	f.BoolVar(&s.dryRun, "dry-run", false, "print the sbatch commands and scripts, and submit nothing")
	s.addJSON(f)
	return cmd
}

var slurmTime = regexp.MustCompile(`^(?:(?:\d+-)?\d+(?::\d+){0,2}|(?i:unlimited|infinite))$`)

// prepare fills in the job. It runs the checks of check, so that a mistake shows
// now and not after hours in the queue.
func (a *app) prepare(s *submitFlags, cmd *cobra.Command, args []string) error {
	if s.shards == 0 {
		return errors.New("--shards is needed")
	}
	var c checkFlags
	flags := pflag.NewFlagSet("check", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	c.add(flags)
	if len(args) > 0 && args[0] == "check" {
		args = args[1:]
	}
	switch err := flags.Parse(args); {
	case err != nil:
		return fmt.Errorf("in the arguments of check: %w", err)
	case flags.Changed("shard") || c.resume:
		return errors.New("submit sets --shard and --resume itself")
	case c.function == "-":
		return errors.New("a job has no standard input; save the function in a file")
	case flags.Changed("out") && cmd.Flags().Changed("out"):
		return errors.New("--out is given twice")
	case flags.Changed("out"):
		s.out = c.out
	}
	j, err := a.job(&c, flags)
	if err == nil {
		_, err = j.runner(0)
	}
	if err != nil {
		return err
	}
	if s.job.Time != "" && !slurmTime.MatchString(s.job.Time) {
		d, err := time.ParseDuration(s.job.Time)
		if err != nil || d <= 0 {
			return fmt.Errorf("--time must be like 8:00:00, 1-12 or 8h, not %q", s.job.Time)
		}
		s.job.Time = strconv.Itoa(int(math.Ceil(d.Minutes())))
	}
	s.json = s.json || c.json
	s.job.Check, s.job.Shards, s.job.CPUs = words(flags, "out", "json"), int(s.shards), int(s.cpus)
	var failed [3]error
	s.job.Program, failed[0] = os.Executable()
	s.job.Dir, failed[1] = os.Getwd()
	s.job.Out, failed[2] = filepath.Abs(s.out)
	if strings.Contains(s.job.Out, `\`) {
		return errors.New("the path of --out has a backslash, which Slurm would drop from the names of its logs")
	}
	return errors.Join(failed[:]...)
}

func (a *app) submit(s *submitFlags, cmd *cobra.Command, args []string) error {
	if err := a.prepare(s, cmd, args); err != nil {
		return err
	}
	job := s.job
	if s.dryRun {
		fmt.Fprintf(a.stdout, "array=$(printf %%s %s | sbatch %s)\n\n", typeset.Shell(job.TaskScript()), typeset.Shell(job.TaskOptions()...))
		fmt.Fprintf(a.stdout, "printf %%s %s | sbatch %s\"${array%%%%;*}\"\n", typeset.Shell(job.MergeScript()), typeset.Shell(job.MergeOptions("", s.wait)...))
		return nil
	}
	if err := slurm.Available(); err != nil {
		return err
	}
	if strings.Contains(job.Program, string(filepath.Separator)+"go-build") && !s.wait {
		return errors.New("go run deletes its program before the jobs start; use go install, or --wait")
	}
	folder, err := runfolder.Open(job.Out)
	if err != nil {
		return err
	}
	_, err = folder.Retire()
	folder.Close()
	if err := cmp.Or(err, os.MkdirAll(job.LogDir(), 0o777)); err != nil {
		return err
	}
	array, err := slurm.Submit(cmd.Context(), job.TaskOptions(), job.TaskScript())
	if err != nil {
		return err
	}
	a.note("submitted the array as job %s; its logs are in %s", array, job.LogDir())
	merge, err := slurm.Submit(cmd.Context(), job.MergeOptions(array, s.wait), job.MergeScript())
	if err != nil {
		return fmt.Errorf("the merge job failed (%w); see %s, or once job %s has ended run %s* --out %s",
			err, job.LogDir(), array, typeset.Shell("lemmacheck", "merge", job.ShardDir("")), typeset.Shell(job.Out))
	}
	if s.wait {
		merged, err := report.Load(job.Out)
		if err != nil {
			return err
		}
		return a.printRun(s.out, merged.Run, s.json)
	}
	if s.json {
		return printJSON(a, struct {
			Format int    `json:"format"`
			Array  string `json:"array"`
			Merge  string `json:"merge"`
		}{runfolder.Format, array, merge})
	}
	fmt.Fprintf(a.stdout, "array job %s, merge job %s; the results will be in %s\n", array, merge, typeset.Printable(s.out))
	return nil
}
