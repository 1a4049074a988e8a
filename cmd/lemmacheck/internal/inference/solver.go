package inference

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"sync/atomic"
	"time"
)

// Solver is a Z3 program.
type Solver struct {
	path string
	// Version is as the program gives it, such as "Z3 4.8.12".
	Version string
	// Patience is how long it may be silent before it counts as hung.
	Patience time.Duration
	// fault is set once it has hung, so that it costs that time only once.
	fault atomic.Pointer[error]
}

// NoSolver is the value of --solver that turns it off.
const NoSolver = "none"

const (
	// Z3 does not count all its work, so it also gets a time limit, far above what it needs.
	secondsAllowed  = 10
	usualPatience   = 15 * time.Second
	versionPatience = 5 * time.Second
	maxOutput       = 1 << 20
	// megabytesAllowed is several times what any line of the catalogue needs.
	megabytesAllowed = 256
)

// ErrNoSolver is the error if none is asked for, and there is none.
var ErrNoSolver = errors.New("z3 is not on the PATH")

var versionLine = regexp.MustCompile(`^Z3 version (\d+(\.\d+)+)`)

// Find returns the program at path, or if that is empty the z3 on the PATH.
func Find(ctx context.Context, path string) (*Solver, error) {
	if path == "" {
		var err error
		if path, err = exec.LookPath("z3"); err != nil {
			return nil, ErrNoSolver
		}
	}
	s := &Solver{path: path, Patience: usualPatience}
	out, err := s.run(ctx, versionPatience, "", "-version")
	if err != nil {
		return nil, err
	}
	version := versionLine.FindStringSubmatch(out)
	if version == nil {
		return nil, fmt.Errorf("the solver %s is not Z3: asked for its version, it printed %.60q", path, out)
	}
	s.Version = "Z3 " + version[1]
	return s, nil
}

var errHung = errors.New("hangs")

// capped keeps the start of what is written to it.
type capped struct {
	text    bytes.Buffer
	dropped bool
}

func (c *capped) Write(data []byte) (int, error) {
	room := maxOutput - c.text.Len()
	c.text.Write(data[:min(len(data), room)])
	c.dropped = c.dropped || len(data) > room
	return len(data), nil
}

// quickStart gives Z3 large pages where glibc has them. Most questions are so small that
// half of their time would go on its first page faults.
const quickStart = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.top_pad=33554432"

func (s *Solver) run(ctx context.Context, patience time.Duration, input string, args ...string) (string, error) {
	limited, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	var out capped
	cmd := exec.CommandContext(limited, s.path, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(input), &out, &out
	cmd.Env = append([]string{quickStart}, os.Environ()...) // the user's own value comes later, and counts
	endWithChildren(cmd)
	cmd.WaitDelay = time.Second / 2 // a wrapper's children may hold the pipes open
	err := cmd.Run()
	_, ran := errors.AsType[*exec.ExitError](err)
	switch text := strings.TrimSpace(out.text.String()); {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case limited.Err() != nil:
		return "", fmt.Errorf("the solver %s %w: it gave no answer in %s", s.path, errHung, patience)
	case out.dropped:
		return "", fmt.Errorf("the solver %s printed over %d MiB, which is no answer", s.path, maxOutput>>20)
	case ran && strings.Contains(text, "out of memory"):
		return "", fmt.Errorf("the solver %s needed over %d MB%s", s.path, megabytesAllowed, howToHelp)
	case ran:
		return "", fmt.Errorf("the solver %s failed (%w), having printed %.120q", s.path, err, text)
	case err != nil:
		return "", fmt.Errorf("cannot run the solver %s: %w", s.path, err)
	default:
		return text, nil
	}
}

// answer is what the solver says of a problem.
type answer string

const (
	sat     answer = "sat"
	unsat   answer = "unsat"
	givenUp answer = "unknown"
	tooSlow answer = "timeout"
)

// ask returns the answer to a problem, and what follows it if the problem asks for more.
func (s *Solver) ask(ctx context.Context, problem string, asksForMore bool) (a answer, more string, err error) {
	if fault := s.fault.Load(); fault != nil {
		return "", "", *fault
	}
	out, err := s.run(ctx, s.Patience, problem, "-smt2", "-in", fmt.Sprint("-T:", secondsAllowed), fmt.Sprint("-memory:", megabytesAllowed))
	if errors.Is(err, errHung) {
		s.fault.Store(&err)
	}
	if err != nil {
		return "", "", err
	}
	first, more, _ := strings.Cut(out, "\n")
	switch a := answer(strings.TrimSpace(first)); {
	case more != "" && !asksForMore:
	case a == sat, a == unsat, a == givenUp, a == tooSlow:
		return a, more, nil
	}
	return "", "", s.nonsense(out)
}

func (s *Solver) nonsense(out string) error {
	return fmt.Errorf("the solver %s printed %.120q, which is no answer", s.path, out)
}
