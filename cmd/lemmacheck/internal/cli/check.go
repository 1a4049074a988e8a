package cli

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

type checkFlags struct {
	common
	choice
	engine, shard         string
	maxN, maxT, effort    uint64
	allN, resume, noSteps bool
}

// incidental are the flags of check that do not change its verdicts.
var incidental = []string{"out", "json", "time", "workers", "resume", "solver", "verbose"}

func (c *checkFlags) add(f *pflag.FlagSet) {
	f.StringVar(&c.engine, "engine", "both", "exhaustive, random or both")
	f.Var(count{&c.maxN, 2, graph.MaxN}, "max-n", "exhaustive range 2..N (default: each claim's own)")
	f.Var(count{&c.maxT, 1, graph.MaxN}, "max-t", "largest budget t")
	f.BoolVar(&c.allN, "all-n", false, "make the exhaustive range every n, up to --max-t")
	f.BoolVar(&c.noSteps, "no-steps", false, "leave out the steps of the proofs")
	f.StringArrayVar(&c.sets, "set", nil, "replace a constant of the claims, or of the algorithm or of G ("+strings.Join(lemma.VariantNames(), ", ")+"): NAME=VALUE")
	f.StringArrayVar(&c.drops, "drop", nil, "drop a hypothesis")
	c.effort = 1
	f.Var(count{&c.effort, 1, runner.MaxEffort}, "effort", "multiply the number of random cases")
	f.StringVar(&c.shard, "shard", "", "do part I of M, written I/M with I from 0")
	f.BoolVar(&c.resume, "resume", false, "continue the run saved in --out")
	c.addAlpha(f, "the most chance that any sampled verdict of the run is wrong")
	c.addSources(f)
	c.addSolver(f)
	c.addFunction(f)
	c.addSeed(f)
	c.addRunning(f)
	c.addResults(f)
}

func (a *app) checkCommand() *cobra.Command {
	var c checkFlags
	cmd := &cobra.Command{
		Use:   "check [CLAIM...]",
		Short: "Check claims; with none named, every statement of the paper",
		Long: "Check claims, and the steps of their proofs, by enumerating small cases and generating large ones.\n" +
			"If Z3 is installed, it also decides whether each line with a by follows from those that it cites.\n\n" +
			"A formula has + - * / ^, comparisons, and, or, not, ->, <->, forall, exists, let, Pr[P | Q] and E[X].\n" +
			"It may also be pasted from LaTeX or typed as on paper, and a note then says how it was read.\n" +
			"Its names are " + strings.Join(term.Names(), ", ") + ".\n" +
			"Its functions are " + strings.Join(term.Functions(), ", ") + ".\n\n" + functionHelp(),
		Example: `  lemmacheck check
  lemmacheck check domination --set factor=1 --drop oldest-first
  lemmacheck check domination --define 'protected(i) = 2^i + 1'
  lemmacheck check domination/competitor-cost --max-n 15
  lemmacheck check transfer --engine exhaustive --all-n --max-t 8
  lemmacheck check --formula 'has_collision -> opt < n'
  lemmacheck check --file claims.toml --json
  lemmacheck check --resume --out night`,
		ValidArgsFunction: a.completeClaims,
		RunE:              func(cmd *cobra.Command, _ []string) error { return a.check(&c, cmd.Flags()) },
	}
	c.add(cmd.Flags())
	return cmd
}

// job is a run about to start: its arguments, and the functions that they name.
type job struct {
	runfolder.Arguments
	tables []byte
	links  *claimfile.Links
}

// job reads and checks the arguments, and touches no folder.
func (a *app) job(c *checkFlags, flags *pflag.FlagSet) (*job, error) {
	j := &job{Arguments: runfolder.Arguments{
		Command: append([]string{a.catalogue.ProgramName(), "check"}, words(flags, incidental...)...),
		Options: runner.Options{Engine: runner.Engine(c.engine), MaxN: c.maxN, MaxT: c.maxT, AllN: c.allN, Seed: c.seed, Alpha: c.alpha, Effort: int(c.effort), Steps: !c.noSteps},
	}}
	if c.engine == "both" {
		j.Engine = ""
	}
	if flags.Changed("shard") {
		index, total, _ := strings.Cut(c.shard, "/")
		var bad [2]error
		j.Shard, bad[0] = strconv.Atoi(index)
		j.Shards, bad[1] = strconv.Atoi(total)
		if errors.Join(bad[:]...) != nil || j.Shards < 1 {
			return nil, fmt.Errorf("--shard takes I/M with 0 ≤ I < M, not %q", c.shard)
		}
	}
	meant, err := a.choose(&c.choice, flags.Args())
	if err != nil {
		return nil, err
	}
	j.Claims, j.Cited, j.links = meant.Specs(), meant.Cited, meant.Links
	j.Clip = c.maxN > 0 && flags.NArg()+len(meant.own) == 0
	a.noteHidden(meant.Claims())
	switch {
	case c.maxN > 0 && namesFunction(flags):
		a.note("--max-n has no effect, since only the given functions are tried")
	case c.maxN > 0 && j.Engine == runner.Random:
		a.note("--max-n does not bound the functions that the random engine generates; --max-t bounds its budgets")
	}
	if namesFunction(flags) {
		given, err := a.readFunctions(&c.common)
		if err != nil {
			return nil, err
		}
		j.Functions = given.List
		j.Function, j.tables = runfolder.Describe(given)
	}
	return j, c.checkAlpha()
}

// noteHidden says where --set went to a claim's own constant, though the core has
// one of that name.
func (a *app) noteHidden(list []lemma.Claim) {
	for _, c := range list {
		for _, name := range lemma.VariantNames() {
			if c.Change().Set[name] != "" && slices.Contains(c.ConstantNames(), name) {
				a.note("%s has a constant %s of its own, which --set replaces; that of the algorithm or of G is %s%[2]s", c.Name, name, lemma.CorePrefix)
			}
		}
	}
}

// savedJob returns the arguments of the run saved in dir.
func (a *app) savedJob(dir string, run *runfolder.Run) (j *job, err error) {
	j = &job{Arguments: run.Arguments}
	if j.Function != nil {
		j.Functions, j.tables, err = j.Function.Load(dir)
	}
	if err == nil {
		j.links, err = a.catalogue.Link(j.Claims, j.Cited)
	}
	return j, err
}

func (a *app) newRunner(j *job, workers uint64) (*runner.Runner, error) {
	list := j.links.Claims()
	if a.catalogue.Extended() {
		for i := range list {
			list[i] = ofThisBuild(list[i])
		}
	}
	o := j.Options
	o.Workers = int(workers)
	return runner.NewRunner(o, list...)
}

// ofThisBuild keeps progress from counting that another build saved, since the user's code may
// have been edited.
func ofThisBuild(c lemma.Claim) lemma.Claim {
	c.Revision, c.Steps = buildNumber(), slices.Clone(c.Steps)
	for i, step := range c.Steps {
		c.Steps[i] = ofThisBuild(step)
	}
	if c.Rest != nil {
		c.Rest = new(ofThisBuild(*c.Rest))
	}
	return c
}

// buildNumber tells this program from other builds of it. It is never 0.
var buildNumber = sync.OnceValue(func() int {
	path, _ := os.Executable()
	program, _ := os.ReadFile(path) // if it cannot be read, all builds count as one
	return int(crc32.ChecksumIEEE(program)>>2) + 1
})

func (a *app) check(c *checkFlags, flags *pflag.FlagSet) error {
	var j *job
	var work *runner.Runner
	var err error
	if explicit := len(words(flags, incidental...)) > 0; explicit || !c.resume {
		if j, err = a.job(c, flags); err == nil {
			work, err = a.newRunner(j, c.workers)
		}
	} else if _, missing := os.Stat(c.out); missing != nil {
		err = fmt.Errorf("there is no run to resume: %w", missing)
	}
	if err != nil {
		return err
	}
	ctx, stop := stoppable(c.time)
	defer stop()
	z, err := findSolver(ctx, c.solver)
	if err != nil {
		return err
	}
	folder, err := runfolder.Open(c.out, a.catalogue)
	if err != nil {
		return err
	}
	defer folder.Close()
	if c.resume {
		j, work, err = a.resume(c, j, work)
	} else {
		err = a.makeWay(folder)
	}
	if err != nil {
		return err
	}
	s := &activeRun{app: a, folder: folder, job: j, work: work}
	if err := s.start(); err != nil {
		return err
	}
	if err := s.infer(ctx, z, int(c.workers)); err != nil {
		return err
	}
	if err := s.run(ctx); err != nil {
		return err
	}
	if err := s.checkCited(ctx, int(c.workers)); err != nil {
		return err
	}
	return s.conclude(&c.common)
}

func (a *app) makeWay(folder *runfolder.Folder) error {
	kept, err := folder.Retire()
	if kept != "" && err == nil {
		a.note("the earlier run in this folder is kept as %s", filepath.Join(folder.Dir, kept))
	}
	return err
}

// resume returns the saved job and its runner. If arguments were given they must
// be the saved ones, and with nothing saved they start the run.
func (a *app) resume(c *checkFlags, given *job, fresh *runner.Runner) (*job, *runner.Runner, error) {
	saved, err := runfolder.ReadRun(c.out)
	switch {
	case errors.Is(err, fs.ErrNotExist) && given != nil:
		a.note("%s holds no run yet, so this one starts from the beginning", c.out)
		return given, fresh, nil
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil, fmt.Errorf("there is no run to resume in %s", c.out)
	case err != nil:
		return nil, nil, err
	}
	if given != nil {
		if difference := saved.Arguments.Difference(&given.Arguments); difference != "" {
			return nil, nil, fmt.Errorf("cannot resume under other arguments: %s; the saved run is %s", difference, typeset.Shell(saved.Arguments.Command...))
		}
	}
	j, err := a.savedJob(c.out, saved)
	if err != nil {
		return nil, nil, err
	}
	work, err := a.newRunner(j, c.workers)
	if err == nil {
		err = work.Restore(saved.Progress)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("cannot resume %s: %w", c.out, err)
	}
	if names := work.Redone(); len(names) > 0 {
		a.note("these claims, or their code, have changed since the run was saved, and start again: %s", strings.Join(names, ", "))
	}
	return j, work, nil
}
