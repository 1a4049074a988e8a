// Package cli is the command line: one file for each command. Results go to
// standard output, and progress and notes to standard error.
package cli

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// Exit statuses.
const (
	exitExpected = 0
	exitRefuted  = 1
	// ExitError is for bad usage, bad input or a failure to run.
	ExitError      = 2
	exitUnanswered = 3
)

const defaultOut = "lemmacheck-out"

// app is one invocation.
type app struct {
	catalogue claimfile.Catalogue
	stdin     io.Reader
	stdout    *bufio.Writer
	stderr    io.Writer
	// out is stdout as a place for tables.
	out      screen.Screen
	activity *screen.Activity
	status   int
}

// Main runs the command and returns its exit status.
func Main(catalogue claimfile.Catalogue, args []string, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	a := &app{catalogue: catalogue, stdin: stdin, activity: screen.NewActivity(stderr)}
	defer a.activity.Close()
	a.stdout, a.stderr = bufio.NewWriterSize(a.activity.Around(stdout), 1<<16), a.activity.Around(stderr)
	a.out = screen.Like(stdout, a.stdout)
	root := &cobra.Command{
		Use:   catalogue.ProgramName(),
		Short: "Test the proofs of a paper on collision detection against a running all-scales algorithm",
		Long: `lemmacheck tests the proofs of "Collision Detection is Instance Õptimal Under the
Birthday Threshold" against a running all-scales algorithm.

Exit status: 0 every claim came out as expected; 1 a claim expected to hold was
refuted; 2 bad usage, bad input or a failure to run; 3 some claim got no answer.`,
		Example: `  lemmacheck check
  lemmacheck check domination --set factor=1
  lemmacheck check --formula 'queries <= 4/3 * opt'
  lemmacheck measure opt queries --function 1,2,0,0`,
		Version: version(), SilenceUsage: true, SilenceErrors: true,
	}
	root.AddCommand(a.checkCommand(), a.listCommand(), a.measureCommand(), a.findCommand(), a.shapesCommand(), a.replayCommand(),
		a.codegenCommand(), a.reportCommand(), a.mergeCommand(), a.submitCommand(), a.exploreCommand(), a.paperCommand(), a.diffCommand(), a.drawCommand())
	refuseRepeatsUnder(root)
	a.offerValues(root)
	root.SetArgs(append([]string{}, args...))
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	if err := cmp.Or(execute(root), a.stdout.Flush()); err != nil {
		a.complain(err.Error())
		return ExitError
	}
	return a.status
}

// execute turns a panic into an error. A user's own function or core may cause one.
func execute(root *cobra.Command) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case rule.Fault:
			err = r
		default:
			err = fmt.Errorf("panic: %v\n%s", r, debug.Stack())
		}
	}()
	return root.Execute()
}

func (a *app) complain(message string) {
	fmt.Fprintf(a.stderr, "%s: %s\n", a.catalogue.ProgramName(), message)
}

// release is raised whenever main is released with changes.
const release = "0.4.0"

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s+%.12s", release, setting.Value)
			}
		}
	}
	return release
}

func (a *app) note(format string, args ...any) {
	_ = a.stdout.Flush() // keeps the order on a terminal; Main reports the error
	fmt.Fprintln(a.stderr, "note:", typeset.Printable(fmt.Sprintf(format, args...)))
}

func printJSON[T any](a *app, value T) error {
	text, err := runfolder.Marshal(value)
	if err == nil {
		_, err = a.stdout.Write(text)
	}
	return err
}

// stoppable returns a context that ends at Ctrl-C, SIGTERM or the time limit, if
// there is one. Signals often come in pairs, so only a later one kills the process.
func stoppable(limit time.Duration) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, func() { time.AfterFunc(3*time.Second, stop) })
	if limit == 0 {
		return ctx, stop
	}
	ctx, cancel := context.WithTimeout(ctx, limit)
	return ctx, func() { cancel(); stop() }
}

// exitStatus puts an error first, then a refutation, then a missing answer.
func exitStatus(results []runfolder.Result) int {
	var counted []runner.Result
	for _, r := range results {
		counted = append(append(counted, r.Result), r.CountedSteps()...)
	}
	status := exitExpected
	for _, r := range counted {
		switch {
		case r.Verdict == lemma.Errored:
			return ExitError
		case r.AsExpected():
		case r.Verdict == lemma.Refuted:
			status = exitRefuted
		case status == exitExpected:
			status = exitUnanswered
		}
	}
	for i := range results {
		if r := &results[i]; r.FailsToFollow() {
			status = exitRefuted
		} else if (r.Counts(inference.Unknown) || len(r.Faults()) > 0) && status == exitExpected {
			status = exitUnanswered
		}
	}
	return status
}
