package runfolder

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

func TestLockFileIsOpenForWriting(t *testing.T) {
	folder, err := Open(t.TempDir(), claimfile.Catalogue{})
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	links, _ := filepath.Glob("/proc/self/fd/*")
	found := false
	for _, link := range links {
		if target, _ := os.Readlink(link); filepath.Base(target) != lockFile {
			continue
		}
		found = true
		// The link's permissions are the mode in which the file is open.
		if info, err := os.Lstat(link); err != nil || info.Mode()&0o200 == 0 {
			t.Errorf("NFS would refuse this lock: %v, %v", info.Mode(), err)
		}
	}
	if !found {
		t.Error("the lock file is not open")
	}
	if _, err := Open(folder.Dir, claimfile.Catalogue{}); err == nil || !strings.Contains(err.Error(), "in use") {
		t.Errorf("a second lock gives %v", err)
	}
}
