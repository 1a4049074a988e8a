package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func (c *common) addSolver(f *pflag.FlagSet) {
	f.StringVar(&c.solver, "solver", "", "the Z3 program that decides whether each line with a by follows, or none (default: z3, if it is on the PATH)")
}

const howToInstall = "; install Z3, for example with apt install z3 or brew install z3"

// solver is the one to use, or else why there is none.
type solver struct {
	*inference.Solver
	lacking string
}

// findSolver fails only if the user has named one.
func findSolver(ctx context.Context, path string) (solver, error) {
	if path == inference.NoSolver {
		return solver{lacking: "the solver is turned off"}, nil
	}
	found, err := inference.Find(ctx, path)
	switch {
	case err == nil:
		return solver{Solver: found}, nil
	case ctx.Err() != nil:
		return solver{lacking: "the run was stopped"}, nil //nolint:nilerr // a stopped run still reports
	case path != "":
		return solver{}, fmt.Errorf("--solver: %w", err)
	case errors.Is(err, inference.ErrNoSolver):
		return solver{lacking: err.Error() + howToInstall}, nil
	}
	return solver{lacking: err.Error()}, nil
}

// proofs are the links between the claims of a run, and what is known of each line.
type proofs struct {
	*claimfile.Links
	decided inference.Decided
	// elsewhere has the facts that the run cites, but does not have.
	elsewhere map[*claimfile.Line]inference.Fact
	// onFunction has what the lines cited by a refuted one do on the function that refutes it.
	onFunction map[*claimfile.Line]inference.OnFunction
}

// infer decides the inferences, and saves their problems. It takes at most half of a time
// limit, so that the searches get their turn.
func (s *activeRun) infer(ctx context.Context, z solver, workers int) error {
	s.proofs.Links = s.job.links
	lines := s.proofs.wanted(s.job.Steps)
	if s.job.Shards > 1 {
		z = solver{lacking: "merge decides them, not a shard"}
	}
	if z.Solver == nil {
		s.proofs.decided = inference.Leave(lines, z.lacking)
		return nil
	}
	if deadline, limited := ctx.Deadline(); limited {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Until(deadline)/2)
		defer cancel()
	}
	s.activity.Say("asking Z3 which lines follow")
	s.proofs.decided = z.DecideAll(ctx, lines, cmp.Or(workers, runtime.GOMAXPROCS(0)))
	for _, line := range lines {
		if err := s.saveProblems(line.Claim.Name, s.proofs.decided[line]); err != nil {
			return err
		}
	}
	return nil
}

func (s *activeRun) saveProblems(name string, decided *inference.Inference) (err error) {
	if decided == nil || decided.Problem == "" {
		return nil
	}
	if decided.File, err = s.folder.SaveProblem(name, decided.Problem); err != nil || decided.BaseProblem == "" {
		return err
	}
	decided.BaseFile, err = s.folder.SaveProblem(name+" base", decided.BaseProblem)
	return err
}

// wanted returns the lines whose inferences the run decides. Without its steps, a proof that
// has some is left out whole.
func (p *proofs) wanted(withSteps bool) (lines []*claimfile.Line) {
	for _, claim := range p.Run {
		if withSteps || len(claim.Steps) == 0 {
			lines = append(append(lines, claim.Steps...), claim)
		}
	}
	if withSteps {
		return inference.Under(lines...)
	}
	return lines
}

// eachLine visits the claims and steps that have a result.
func (p *proofs) eachLine(run *runfolder.Run, visit func(*claimfile.Line, *runfolder.Result)) {
	for i, claim := range p.Run {
		result := &run.Results[i]
		visit(claim, result)
		for _, step := range claim.Steps {
			if k := slices.IndexFunc(result.Steps, func(r runfolder.Result) bool { return r.Name == step.Claim.Name }); k >= 0 {
				visit(step, &result.Steps[k])
			}
		}
	}
}

func factOf(r *runner.Result) inference.Fact {
	return inference.Fact{
		Verdict: r.Verdict, Range: report.Covered(r), Thin: report.ThinAsFact(r), CutShort: report.IsCutShort(r), InRest: r.RefutedIn != "",
	}
}

// tried returns what the engines say of each line that they have had.
func (p *proofs) tried(run *runfolder.Run) map[*claimfile.Line]inference.Fact {
	tried := map[*claimfile.Line]inference.Fact{}
	maps.Copy(tried, p.elsewhere)
	p.eachLine(run, func(line *claimfile.Line, result *runfolder.Result) { tried[line] = factOf(&result.Result) })
	return tried
}

// attach gives the results their inferences and, if the run has steps, their proofs.
func (p *proofs) attach(run *runfolder.Run) {
	if p.decided == nil {
		return
	}
	tried := p.tried(run)
	decided := p.decided.Beside(tried, p.onFunction)
	p.eachLine(run, func(line *claimfile.Line, result *runfolder.Result) { result.Inference = decided[line] })
	if !run.Arguments.Steps {
		return
	}
	for i, claim := range p.Run {
		run.Results[i].Proof = decided.Proof(claim, tried)
	}
}

// checkCited tries the lines that the proofs cite, where the search of the run has not.
func (s *activeRun) checkCited(ctx context.Context, workers int) error {
	run, err := s.snapshot()
	if err != nil {
		return err
	}
	s.proofs.onFunction = map[*claimfile.Line]inference.OnFunction{}
	s.proofs.eachLine(run, func(line *claimfile.Line, result *runfolder.Result) {
		if result.Counterexample == nil || result.RefutedIn != "" || !s.proofs.decided.IsDerived(line) {
			return
		}
		if c, err := result.Counterexample.Case(); err == nil { // it has been replayed
			s.proofs.onFunction[line] = inference.TryCited(ctx, line, c.F)
		}
	})
	if s.job.Steps && ctx.Err() == nil {
		return s.checkCitedFacts(ctx, run, workers)
	}
	return nil
}

// checkCitedFacts checks, each at its usual range, the facts that a proof of the run follows
// from and that the run does not have.
func (s *activeRun) checkCitedFacts(ctx context.Context, run *runfolder.Run, workers int) error {
	tried := s.proofs.tried(run)
	following := slices.DeleteFunc(slices.Clone(s.proofs.Run), func(claim *claimfile.Line) bool { return !s.proofs.decided.AllFollow(claim) })
	lines := slices.DeleteFunc(inference.Under(following...), func(line *claimfile.Line) bool {
		_, inRun := tried[line]
		return inRun || line.IsInference()
	})
	if len(lines) == 0 {
		return nil
	}
	s.activity.Say(fmt.Sprintf("checking the %d lines that these proofs cite from others", len(lines)))
	facts := make([]lemma.Claim, len(lines))
	for i, line := range lines {
		facts[i] = line.Claim
	}
	results, err := runner.Check(ctx, runner.Options{Seed: s.job.Seed, Alpha: s.job.Alpha, Workers: workers, Unshrunk: true}, facts...)
	if results == nil {
		return err // any other error is in the result of its fact
	}
	s.proofs.elsewhere = map[*claimfile.Line]inference.Fact{}
	for i, line := range lines {
		s.proofs.elsewhere[line] = factOf(&results[i])
	}
	return nil
}
