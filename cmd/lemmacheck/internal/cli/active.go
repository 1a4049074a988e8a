package cli

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"time"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// activeRun is a runner at work in its folder.
type activeRun struct {
	*app
	folder *runfolder.Folder
	job    *job
	work   *runner.Runner
	proofs proofs
	merged bool // the work was done by shards
	// announced is set once the verdicts of the claims have been given.
	announced bool
}

const saveEvery = time.Second

func (s *activeRun) snapshot() (*runfolder.Run, error) {
	progress, err := s.work.Save()
	run := &runfolder.Run{Version: version(), Arguments: s.job.Arguments, Progress: progress}
	for _, r := range s.work.Results() {
		run.Results = append(run.Results, runfolder.ResultOf(r))
	}
	s.proofs.attach(run)
	return run, err
}

func (s *activeRun) save() error {
	run, err := s.snapshot()
	if err != nil {
		return err
	}
	return s.folder.SaveRun(run)
}

// announce gives the verdicts of the claims as soon as only steps are left.
func (s *activeRun) announce() {
	if s.announced || !s.job.Steps || s.job.Shards > 1 || !s.work.OnlyStepsLeft() {
		return
	}
	s.announced = true
	for _, line := range report.Answers(s.work.Results()) {
		s.note("%s", line)
	}
}

func (s *activeRun) progress() string {
	done, levels := s.work.Progress()
	what := "the claims"
	if s.work.OnlyStepsLeft() {
		what = "the steps of the proofs"
	}
	return fmt.Sprintf("checking %s, %.0f%% of the searches done", what, 100*done/float64(max(levels, 1)))
}

// start saves the arguments before any work, so that a crash can be resumed and a
// folder that cannot be written costs no time.
func (s *activeRun) start() error {
	if s.job.tables != nil {
		if err := s.folder.SaveTables(s.job.tables); err != nil {
			return err
		}
	}
	return s.save()
}

// run works until done or stopped, saving as it goes. If a save fails it stops.
func (s *activeRun) run(ctx context.Context) error {
	if os.Getenv("GOGC") == "" {
		// A search keeps little and discards much, so collecting half as often saves a tenth of its time.
		const heapGrowth = 200
		defer debug.SetGCPercent(debug.SetGCPercent(heapGrowth))
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	done := make(chan struct{})
	go func() {
		_ = s.work.Run(ctx) // each error is in the result of its claim
		close(done)
	}()
	s.activity.Follow(s.progress)
	defer s.activity.Say("writing the report")
	ticker := time.NewTicker(saveEvery / 10)
	defer ticker.Stop()
	var saveErr error
	for next := time.Now().Add(saveEvery); ; {
		select {
		case <-done:
			if saveErr != nil {
				_ = s.save() // keep what was done, if that is possible
			}
			return saveErr
		case now := <-ticker.C:
			s.announce()
			if now.After(next) && ctx.Err() == nil {
				if saveErr = s.save(); saveErr != nil {
					cancel()
				}
				next = time.Now().Add(pauseAfterSave(time.Since(now)))
			}
		}
	}
}

// pauseAfterSave keeps saving to a fiftieth of the time, if that puts only a few seconds of
// work at risk. A large counterexample is slower still to write, and gets a fifth.
func pauseAfterSave(took time.Duration) time.Duration {
	return max(saveEvery, min(50*took, 5*saveEvery), 4*took)
}

// conclude writes the cases, run.json and the report, and prints the results. It
// prints them even if the writing fails.
func (s *activeRun) conclude(c *common) error {
	run, err := s.snapshot()
	if err != nil {
		return err
	}
	failure := run.Refuted(func(spec claimfile.Spec, r *runfolder.Result) error {
		save := s.folder.SaveCase
		if slices.ContainsFunc(run.Results, func(claim runfolder.Result) bool { return claim.Counterexample != nil && claim.HasStep(r) }) {
			save = s.folder.SaveCaseApart
		}
		caseFile, test, err := save(spec, s.job.Base(), r.Counterexample)
		if err == nil {
			r.Case, r.Regression = caseFile, test
		}
		return err
	})
	if failure = cmp.Or(failure, s.folder.SaveRun(run)); failure == nil {
		failure = s.finishFolder(s.folder)
	}
	if err := cmp.Or(s.printRun(s.folder.Dir, run, c), failure); err != nil {
		return err
	}
	if !run.Complete() && !s.merged && s.status != ExitError {
		s.note("to continue: %s", s.catalogue.Command("check", "--resume", "--out", s.folder.Dir))
	}
	s.nameReport(s.folder.ReportPath(), c)
	return nil
}

// nameReport ends the text of a run.
func (a *app) nameReport(path string, c *common) {
	if c.json {
		a.note("the report is %s", path)
	} else {
		a.out.Unwrapped().Paragraph("", "The report is "+path)
	}
}

// finishFolder writes what follows from the saved results.
func (a *app) finishFolder(folder *runfolder.Folder) error {
	fenced, err := folder.FenceTests()
	if err != nil {
		return err
	}
	if fenced {
		a.note("the Go module here does not require lemmacheck, so %s keeps the regression tests out of it",
			filepath.Join(folder.Dir, "regressions", "go.mod"))
	}
	r, err := report.Load(folder.Dir, a.catalogue)
	if err != nil {
		return err
	}
	page, err := r.Render("html")
	if err != nil {
		return err
	}
	return folder.SaveReport(page)
}

// printRun prints the results and sets the exit status.
func (a *app) printRun(dir string, run *runfolder.Run, c *common) error {
	a.status = exitStatus(run.Results)
	for _, r := range run.Results {
		for _, counted := range append(r.CountedSteps(), r.Result) {
			if counted.Error != "" {
				a.complain(counted.Error)
			}
		}
	}
	if !c.json {
		return (&report.Report{Dir: dir, Catalogue: a.catalogue, Run: run}).Text(a.out, c.verbose)
	}
	return printJSON(a, struct {
		Format   int                `json:"format"`
		Complete bool               `json:"complete"`
		Results  []runfolder.Result `json:"results"`
	}{runfolder.Format, run.Complete(), run.Results})
}
