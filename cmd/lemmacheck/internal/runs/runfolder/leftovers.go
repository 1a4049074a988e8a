package runfolder

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// RemoveLeftovers removes the temporary files of an [Export] to path whose process was killed.
func RemoveLeftovers(path string) {
	entries, _ := os.ReadDir(filepath.Dir(path)) // then there is nothing to remove
	for _, entry := range entries {
		rest, isOfPath := strings.CutPrefix(entry.Name(), filepath.Base(path)+".")
		digits, isTemporary := strings.CutSuffix(rest, tempFile)
		if id, err := strconv.Atoi(digits); isOfPath && isTemporary && err == nil && !isAnotherProcess(id) {
			_ = os.Remove(filepath.Join(filepath.Dir(path), entry.Name())) // it does no harm if it stays
		}
	}
}

func isAnotherProcess(id int) bool {
	process, err := os.FindProcess(id)
	return err == nil && id != os.Getpid() && !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
