//go:build !unix

package inference

import "os/exec"

func endWithChildren(*exec.Cmd) {}
