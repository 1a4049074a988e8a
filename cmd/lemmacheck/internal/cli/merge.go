package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (a *app) mergeCommand() *cobra.Command {
	var c common
	var expect string
	cmd := &cobra.Command{
		Use:   "merge DIR... --out DIR",
		Short: "Join the shards of a run",
		Long: "Join the folders of check --shard into the result that one run would give.\n" +
			"If shards are missing or unfinished it names them, and no claim is verified.",
		Example: "  lemmacheck merge shard-* --out merged",
		Args:    cobra.MinimumNArgs(1),
		RunE:    func(_ *cobra.Command, dirs []string) error { return a.merge(&c, dirs, expect) },
	}
	cmd.Flags().StringVar(&c.out, "out", defaultOut, "folder for the merged run")
	cmd.Flags().StringVar(&expect, "expect", "", "refuse shards whose arguments have another checksum; submit sets it")
	c.addSolver(cmd.Flags())
	c.addResults(cmd.Flags())
	return cmd
}

type shard struct {
	dir string
	run *runfolder.Run
}

// readShards returns the shards by their numbers. A missing one has no run.
func (a *app) readShards(dirs []string, out string) (shards []shard, first shard, err error) {
	target, _ := os.Stat(out) // nil if it does not exist yet
	for _, dir := range dirs {
		if info, err := os.Stat(dir); err == nil && os.SameFile(info, target) {
			return nil, first, fmt.Errorf("--out %s is one of the shards; choose another folder", out)
		}
		run, err := runfolder.ReadRun(dir)
		if errors.Is(err, fs.ErrNotExist) {
			a.note("%s holds no run", dir)
			continue
		} else if err != nil {
			return nil, first, err
		}
		if run.Arguments.Shards == 0 {
			return nil, first, fmt.Errorf("%s is not a shard: it was run without --shard", dir)
		}
		if first.run == nil {
			shards, first = make([]shard, run.Arguments.Shards), shard{dir, run}
		}
		like := first.run.Arguments
		like.Shard = run.Arguments.Shard
		if difference := like.Difference(&run.Arguments); difference != "" {
			return nil, first, fmt.Errorf("mismatched shards %s and %s: %s", first.dir, dir, difference)
		}
		if earlier := shards[like.Shard]; earlier.run != nil {
			return nil, first, fmt.Errorf("shard %d is repeated: it is in both %s and %s", like.Shard, earlier.dir, dir)
		}
		shards[like.Shard] = shard{dir, run}
	}
	if first.run == nil {
		err = errors.New("none of the folders holds a run")
	}
	return shards, first, err
}

func (a *app) merge(c *common, dirs []string, expect string) error {
	shards, first, err := a.readShards(dirs, c.out)
	if err != nil {
		return err
	}
	if expect != "" && first.run.Arguments.Digest() != expect {
		return fmt.Errorf("%s is not of the run that was submitted, or an input has changed since: it holds %s",
			first.dir, typeset.Shell(first.run.Arguments.Command...))
	}
	j, err := a.savedJob(first.dir, first.run)
	if err != nil {
		return err
	}
	j.Shard, j.Shards = 0, 0
	if i := slices.Index(j.Command, "--shard"); i >= 0 {
		j.Command = slices.Concat(j.Command[:i], j.Command[min(i+2, len(j.Command)):])
	}
	progress := make([]json.RawMessage, len(shards))
	var missing []string
	for i, s := range shards {
		if s.run == nil {
			missing = append(missing, strconv.Itoa(i))
			continue
		}
		if progress[i] = s.run.Progress; !s.run.Complete() {
			a.note("shard %d is unfinished; to finish it: %s", i, a.catalogue.Command("check", "--resume", "--out", s.dir))
		}
	}
	if len(missing) > 0 {
		a.note("missing shards, of %d: %s", len(shards), strings.Join(missing, ", "))
	}
	work, err := a.newRunner(j, 0)
	if err == nil {
		err = work.Merge(progress)
	}
	if err != nil {
		return err
	}
	if names := work.Redone(); len(names) > 0 {
		a.note("these claims have changed since the shards were saved, so resume each shard for a verdict on them: %s", strings.Join(names, ", "))
	}
	ctx, stop := stoppable(0)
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
	s := &activeRun{app: a, folder: folder, job: j, work: work, merged: true}
	if err := a.makeWay(folder); err != nil {
		return err
	}
	if err := s.start(); err != nil {
		return err
	}
	if err := s.infer(ctx, z, 0); err != nil {
		return err
	}
	if err := s.checkCited(ctx, 0); err != nil {
		return err
	}
	return s.conclude(c)
}
