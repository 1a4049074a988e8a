//go:build unix

package inference_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
)

// program writes a shell script.
func program(t *testing.T, script string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "solver")
	must(t, os.WriteFile(path, []byte("#!/bin/sh\n"+script+"\n"), 0o700))
	return path
}

// mock is a solver that gives its version as Z3 does, and otherwise runs the script.
func mock(t *testing.T, script string) *inference.Solver {
	t.Helper()
	s, err := inference.Find(t.Context(), program(t, "if [ \"$1\" = -version ]; then echo 'Z3 version 4.8.12 - 64 bit'; exit; fi\n"+script))
	must(t, err)
	return s
}

func TestAFaultySolverNeverGivesFollows(t *testing.T) {
	for script, want := range map[string]string{
		"exit 3":                        "failed (exit status 3)",
		"echo unsat; kill -SEGV $$":     "failed (signal: segmentation fault",
		"true":                          `printed "", which is no answer`,
		"echo maybe":                    `printed "maybe", which is no answer`,
		"echo unsatisfied":              "no answer",
		"echo '(error x)'; echo unsat":  "no answer",
		"echo unsat; echo '(error x)'":  "no answer",
		"echo unsat":                    "contradict each other",
		"echo sat":                      "no answer",
		"echo unknown":                  "gave up",
		"echo timeout":                  "gave up",
		"yes unsat | head -c 100000000": "over 1 MiB",
		"echo unsat; yes '' | head -c 2000000; echo '(error x)'":         "over 1 MiB",
		"echo '(error \"out of memory\")'; exit 101":                     "needed over 256 MB",
		"if grep -q nlsat; then echo unsat; else echo sat; fi":           "known to err",
		"if grep -q 'using smt'; then echo unknown; else echo unsat; fi": "known to err",
	} {
		got := mock(t, script).Decide(t.Context(), following(t, "t^2 <= n^2"))
		if got.Status != inference.Unknown || !strings.Contains(got.Note, want) || got.Values != nil {
			t.Errorf("%s: got %s, %q", script, got.Status, got.Note)
		}
	}
}

// provesAll answers unsat if there is a goal, and otherwise as it is told.
func provesAll(t *testing.T, withoutGoal string) *inference.Solver {
	t.Helper()
	return mock(t, "if grep -q 'The conclusion fails'; then echo unsat; else echo "+withoutGoal+"; fi")
}

func TestAnOpenQuestionOfConsistencyGetsANote(t *testing.T) {
	for answer, noted := range map[string]bool{"sat": false, "unknown": true, "timeout": true} {
		got := provesAll(t, answer).Decide(t.Context(), following(t, "t <= n"))
		if got.Status != inference.Follows || strings.Contains(got.Note, "could not tell whether") != noted {
			t.Errorf("%s: got %s, %q", answer, got.Status, got.Note)
		}
	}
}

func TestAProofIsLinearAndHasItsMemoryBounded(t *testing.T) {
	arguments := filepath.Join(t.TempDir(), "arguments")
	s := mock(t, `echo "$@" > '`+arguments+`'; if grep -q 'The conclusion fails'; then echo unsat; else echo sat; fi`)
	got := s.Decide(t.Context(), following(t, "t^2/n <= t * min(n, opt * t)"))
	isNonlinear := regexp.MustCompile(`nlsat|\(\* [a-z]|\(\* \(to_real|\(check-sat\)`)
	if got.Status != inference.Follows || isNonlinear.MatchString(got.Problem) {
		t.Errorf("%s, with %q in\n%s", got.Status, isNonlinear.FindString(got.Problem), got.Problem)
	}
	if given, _ := os.ReadFile(arguments); !strings.Contains(string(given), "-memory:256") {
		t.Errorf("Z3 was run with %s", given)
	}
}

func TestASolverThatHangsIsAskedOnce(t *testing.T) {
	asked := filepath.Join(t.TempDir(), "asked")
	s := mock(t, "echo x >> '"+asked+"'; exec sleep 600")
	s.Patience = time.Second
	for range 2 {
		if got := s.Decide(t.Context(), following(t, "t <= n")); got.Status != inference.Unknown || !strings.Contains(got.Note, "hangs") {
			t.Errorf("got %s, %q", got.Status, got.Note)
		}
	}
	if times, _ := os.ReadFile(asked); len(times) > len("x\n") {
		t.Errorf("it was asked %d times", len(times)/2)
	}
}

func TestAStoppedRunEndsTheSolverAndItsChildren(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(pipe, 0o600))
	s := mock(t, "sleep 600 > '"+pipe+"'; echo unsat")
	s.Patience = time.Hour
	ctx, cancel := context.WithCancel(t.Context())
	var child sync.WaitGroup
	defer child.Wait()
	child.Go(func() {
		held, _ := os.Open(pipe) // it opens once the script's child runs, and ends when that does
		cancel()
		_, _ = io.ReadAll(held)
		held.Close()
	})
	if got := s.Decide(ctx, following(t, "t <= n")); got.Status != inference.Unchecked || !strings.Contains(got.Note, "stopped") {
		t.Errorf("got %s, %q", got.Status, got.Note)
	}
}

func TestFindRefusesWhatIsNotZ3(t *testing.T) {
	for path, want := range map[string]string{
		filepath.Join(t.TempDir(), "none"): "cannot run the solver",
		program(t, "echo cvc5"):            "is not Z3",
		program(t, "exit 1"):               "failed",
	} {
		if _, err := inference.Find(t.Context(), path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	t.Setenv("PATH", t.TempDir())
	if _, err := inference.Find(t.Context(), ""); !errors.Is(err, inference.ErrNoSolver) {
		t.Error(err)
	}
}

func TestNothingThatAUserWroteReachesTheSolver(t *testing.T) {
	line := linked(t, `
[[claim]]
name = "mine)(assert false)("
about = "mine"
formula = "forall mine_x in 1..t: sum(mine_j in 1..mine_x: rho(r(mine_j))) <= mine_c * assert"
constants = { mine_c = 3, assert = 2 }
hypotheses = { "mine (exit)" = "exists mine_v in vertices: rho(mine_v) > 1" }
by = []`)
	given := filepath.Join(t.TempDir(), "given")
	mock(t, "cat >> '"+given+"'; echo unknown").Decide(t.Context(), line)
	text, err := os.ReadFile(given)
	must(t, err)
	if found := regexp.MustCompile(`mine|exit|assert false`).Find(text); found != nil || !strings.Contains(string(text), "(forall ((") {
		t.Errorf("the solver was given %q, or no quantifier", found)
	}
}

func TestWhatCannotBeTranslatedIsUnknown(t *testing.T) {
	doubling := "let a0 = n + t: "
	for _, i := range strings.Split("abcdefghijklmnopqrstuvwxyz", "") {
		doubling = strings.ReplaceAll(doubling+"let a1 = a0 * a0: ", "a0", "x"+i)
		doubling = strings.ReplaceAll(doubling, "a1", "a0")
	}
	for formula, want := range map[string]string{
		"((((((max_rho)^4)^4)^4)^4)^4)^4 >= 1":                               "a degree above 12",
		"let a = n * n * t: let b = a * a: b * b * n > 0":                    "a degree above 12",
		"((n + t + opt + queries + rounds + max_rho + image_size)^4)^2 >= n": "over 4096 terms",
		doubling + "a0 > 0":         "with each let written out",
		"Pr[Pr[G | not G] = 0] = 1": "a condition that may not happen",
	} {
		if got := mock(t, "echo unsat").Decide(t.Context(), following(t, formula)); got.Status != inference.Unknown || !strings.Contains(got.Note, want) {
			t.Errorf("%.30s: got %s, %q", formula, got.Status, got.Note)
		}
	}
}

func TestValuesOfAGapAreReadExactly(t *testing.T) {
	const exact = "((u0 7) (u1 (- (/ 1.0 3.0))) (u2 (root-obj (+ (^ x 2) (- 2)) 1)) (u3 true))"
	const decimal = "((u0 7) (u1 (- 0.33?)) (u2 (- 1.41421356237309?)) (u3 true))"
	s := mock(t, "echo sat; if grep -q get-value; then echo '"+exact+decimal+"'; fi")
	got := s.Decide(t.Context(), following(t, "opt <= queries or has_collision"))
	if v := got.Values; got.Status != inference.Gap || v["n"] != "7" || v["opt"] != "-1/3" || v["queries"] != "-1.4142135623…" || v["has_collision"] != "true" {
		t.Errorf("got %s, %v, %q", got.Status, got.Values, got.Note)
	}
}

func TestATinyValueOfAGapKeepsItsDigits(t *testing.T) {
	const values = "((u0 7) (u1 (root-obj x 2))) ((u0 7) (u1 0.00000000000141421356237309?))"
	s := mock(t, "echo sat; if grep -q get-value; then echo '"+values+"'; fi")
	if got := s.Decide(t.Context(), following(t, "opt = 0")); got.Values["opt"] != "1.414213562…·10^-12" {
		t.Errorf("got %v, %q", got.Values, got.Note)
	}
}
