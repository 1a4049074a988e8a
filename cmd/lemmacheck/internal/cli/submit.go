package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/slurm"
)

type submitFlags struct {
	common
	job          slurm.Job
	arguments    runfolder.Arguments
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
		Example: "  lemmacheck submit --shards 64 --partition long --time 8:00:00 --cpus 4 --sbatch=--mem=8G --out night -- domination --engine exhaustive --max-n 24",
		RunE:    func(cmd *cobra.Command, args []string) error { return a.submit(&s, cmd, args) },
	}
	f := cmd.Flags()
	f.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.TrimSuffix(name, "-per-task")) // sbatch's own spelling
	})
	f.Var(count{&s.shards, 1, runner.MaxShards}, "shards", "number of tasks")
	f.Var(count{&s.cpus, 1, runner.MaxWorkers}, "cpus", "CPUs for each task")
	f.StringVar(&s.job.Partition, "partition", "", "Slurm partition")
	f.StringVar(&s.job.Time, "time", "", "Slurm time limit for each task, such as 8:00:00 or 8h")
	f.StringArrayVar(&s.job.Options, "sbatch", nil, "any other option of sbatch, such as --sbatch=--account=NAME; repeat it for more")
	f.StringVar(&s.out, "out", defaultOut, "folder for the shards, the logs and the merged run")
	f.BoolVar(&s.wait, "wait", false, "wait for the merge, and print its results")
	f.BoolVar(&s.dryRun, "dry-run", false, "print the sbatch commands and scripts, and submit nothing")
	s.addJSON(f)
	return cmd
}

var slurmTime = regexp.MustCompile(`^(?:(?:\d+-)?\d+(?::\d+){0,2}|(?i:unlimited|infinite))$`)

// checkOptions also refuses an option of sbatch that is given twice, of which it takes the last.
func (s *submitFlags) checkOptions() error {
	given := map[string]bool{"--partition": s.job.Partition != "", "--time": s.job.Time != "", "--cpus-per-task": s.cpus > 0}
	for _, option := range s.job.Options {
		name, _, _ := strings.Cut(option, "=")
		if given[name] {
			return fmt.Errorf("the sbatch option %s is given twice", name)
		}
		given[name] = true
	}
	return slurm.CheckOptions(s.job.Options)
}

// prepare fills in the job. It runs the checks of check, so that a mistake shows
// now and not after hours in the queue.
func (a *app) prepare(s *submitFlags, cmd *cobra.Command, args []string) error {
	if s.shards == 0 {
		return errors.New("--shards is needed")
	}
	if err := s.checkOptions(); err != nil {
		return err
	}
	var c checkFlags
	flags := pflag.NewFlagSet("check", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	c.add(flags)
	refuseRepeats(flags)
	if len(args) > 0 && args[0] == "check" {
		args = args[1:]
	}
	switch err := flags.Parse(args); {
	case err != nil:
		return fmt.Errorf("in the arguments of check: %w", err)
	case flags.Changed("shard") || c.resume:
		return errors.New("submit sets --shard and --resume itself")
	case slices.Contains(c.functions, "-"):
		return errors.New("a job has no standard input; save the function in a file")
	case flags.Changed("out") && cmd.Flags().Changed("out"):
		return errors.New("--out is given twice")
	case flags.Changed("out"):
		s.out = c.out
	}
	j, err := a.job(&c, flags)
	if err == nil {
		_, err = a.newRunner(j, 0)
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
	s.json, s.verbose = s.json || c.json, c.verbose
	s.arguments = j.Arguments
	s.arguments.Shards = int(s.shards)
	s.job.Digest = s.arguments.Digest()
	s.job.Check, s.job.Shards, s.job.CPUs = words(flags, "out", "json", "verbose"), int(s.shards), int(s.cpus)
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
		fmt.Fprint(a.stdout, job.Script(s.wait))
		return nil
	}
	if err := slurm.Available(); err != nil {
		return err
	}
	if strings.Contains(job.Program, string(filepath.Separator)+"go-build") && !s.wait {
		return errors.New("go run deletes its program before the jobs start; use go install, or --wait")
	}
	array, err := a.queueShards(cmd.Context(), s)
	if err != nil {
		return err
	}
	a.note("submitted the array as job %s; its logs are in %s", array, job.LogDir())
	merge, err := slurm.Submit(cmd.Context(), job.MergeOptions(array, s.wait), job.MergeScript())
	if err != nil {
		return fmt.Errorf("the merge job failed (%w); see %s, or once job %s has ended run %s* --out %s",
			err, job.LogDir(), array, a.catalogue.Command("merge", job.ShardDir("")), typeset.Shell(job.Out))
	}
	if s.wait {
		return a.printMerged(s)
	}
	if s.json {
		return printJSON(a, struct {
			Format  int    `json:"format"`
			Array   string `json:"array"`
			Merge   string `json:"merge"`
			Cluster string `json:"cluster,omitempty"`
		}{runfolder.Format, array.Number, merge.Number, array.Cluster})
	}
	fmt.Fprintf(a.stdout, "array job %s, merge job %s; the results will be in %s\n", array, merge, typeset.Printable(s.out))
	return nil
}

// queueShards holds the folder's lock until the array is queued and on record.
func (a *app) queueShards(ctx context.Context, s *submitFlags) (array slurm.ID, err error) {
	folder, err := runfolder.Open(s.job.Out, a.catalogue)
	if err != nil {
		return array, err
	}
	defer folder.Close()
	if err := folder.Admit(s.arguments); err != nil {
		return array, err
	}
	if err := cmp.Or(a.makeWay(folder), os.MkdirAll(s.job.LogDir(), 0o777)); err != nil {
		return array, err
	}
	if array, err = s.job.SubmitArray(ctx); err != nil {
		return array, err
	}
	return array, folder.SaveSubmission(s.arguments)
}

func (a *app) printMerged(s *submitFlags) error {
	merged, err := report.Load(s.job.Out, a.catalogue)
	if err != nil {
		return err
	}
	wanted := s.arguments
	wanted.Shards = 0
	if merged.Run == nil || merged.Run.Arguments.Digest() != wanted.Digest() {
		return fmt.Errorf("the merge job has ended, but %s does not hold its run; see %s", s.out, s.job.LogDir())
	}
	return a.printRun(s.out, merged.Run, &s.common)
}
