//go:build unix

package inference

import (
	"os/exec"
	"syscall"
)

// endWithChildren has cmd, when it is ended, take along what it has started. The solver may
// be a script around Z3.
func endWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
