package runfolder

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/gofrs/flock"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

const (
	runFile    = "run.json"
	reportFile = "report.html"
	lockFile   = ".lemmacheck.lock"
	tempFile   = ".lemmacheck.tmp"
)

// ReportMark is near the top of every report, and marks it as ours to replace.
const ReportMark = `<meta name="generator" content="lemmacheck">`

// Folder is a run folder that this process holds the lock of.
type Folder struct {
	Dir       string
	catalogue claimfile.Catalogue
	lock      *flock.Flock
}

// Open creates the folder if need be and locks it. The lock ends with the
// process, however that ends.
func Open(dir string, catalogue claimfile.Catalogue) (*Folder, error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, fmt.Errorf("cannot make the folder: %w", err)
	}
	lock, err := lockFolder(dir)
	if err != nil {
		return nil, err
	}
	f := &Folder{dir, catalogue, lock}
	report, err := os.ReadFile(f.ReportPath())
	if err == nil && !bytes.Contains(report[:min(len(report), 1024)], []byte(ReportMark)) {
		err = errors.New("it was not written by lemmacheck")
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		f.Close()
		return nil, fmt.Errorf("will not replace %s: %w; move it, or choose another --out", f.ReportPath(), err)
	}
	return f, nil
}

func lockFolder(dir string) (*flock.Flock, error) {
	// NFS grants an exclusive lock only on a file that is open for writing.
	lock := flock.New(filepath.Join(dir, lockFile), flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(0o666))
	locked, err := lock.TryLock()
	switch {
	case errors.Is(err, syscall.ENOLCK), errors.Is(err, errors.ErrUnsupported):
		return nil, fmt.Errorf("cannot lock %s: %w; its file system must support flock, so choose another --out", dir, err)
	case err != nil:
		return nil, fmt.Errorf("cannot write to %s: %w", dir, err)
	case !locked:
		return nil, fmt.Errorf("%s is in use by another run; wait for it, or choose another --out", dir)
	}
	return lock, nil
}

// Close releases the lock.
func (f *Folder) Close() { _ = f.lock.Unlock() } // the process's end releases it anyway

// ReportPath returns the path of the report.
func (f *Folder) ReportPath() string { return filepath.Join(f.Dir, reportFile) }

// replace writes a file atomically: a crash or a full disk leaves the old one.
func (f *Folder) replace(name string, data []byte) error {
	path, temp := filepath.Join(f.Dir, name), filepath.Join(f.Dir, tempFile)
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		_ = os.Remove(temp) // left by a crash, if it is there
		err = writeNew(temp, data)
	}
	if err == nil {
		err = os.Rename(temp, path)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}

func writeNew(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Sync(), file.Close()); err != nil {
		_ = os.Remove(path) // the first error is the one to report
	}
	return err
}

// add saves data without replacing anything, and returns its name: the first of
// stem+suffix, stem_2+suffix, … that is unused or holds data already.
func (f *Folder) add(stem, suffix string, data []byte) (name string, err error) {
	for k := 1; ; k++ {
		if name = stem + suffix; k > 1 {
			name = fmt.Sprintf("%s_%d%s", stem, k, suffix)
		}
		path := filepath.Join(f.Dir, name)
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
			return name, f.replace(name, data)
		} else if err != nil {
			return "", err
		}
		if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
			return name, nil
		}
	}
}

// Create writes a file outside any run folder. It refuses to replace one that
// holds something else.
func Create(path string, data []byte) error {
	if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
		return nil
	} else if err == nil {
		return fmt.Errorf("will not replace %s, which has other contents; move it, or choose another --out", path)
	}
	return cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), writeNew(path, data))
}

// CheckExport finds out before a long run whether [Export] is likely to refuse the path.
func CheckExport(path string) error {
	old, missing := os.Stat(path)
	switch {
	case missing == nil && old.IsDir():
		return fmt.Errorf("cannot write %s: it is a folder", path)
	case missing == nil && !old.Mode().IsRegular():
		return nil
	}
	temp, err := beginExport(path, nil)
	if err != nil {
		return err
	}
	return os.Remove(temp)
}

// beginExport writes the data beside the path, and returns where.
func beginExport(path string, data []byte) (temp string, err error) {
	if _, _, err := decode[Case](path); err == nil {
		return "", fmt.Errorf("will not replace %s, which is a saved run or case", path)
	}
	RemoveLeftovers(path)
	temp = fmt.Sprintf("%s.%d%s", path, os.Getpid(), tempFile)
	if err := writeNew(temp, data); err != nil {
		return "", fmt.Errorf("cannot write %s: %w", path, err)
	}
	return temp, nil
}

// Export writes a file that the user has named, atomically if it is a plain one. It replaces
// what is there, unless that is a saved run or case, and keeps its mode.
func Export(path string, data []byte) error {
	old, missing := os.Lstat(path)
	if missing == nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, 0o666)
	}
	temp, err := beginExport(path, data)
	if err != nil {
		return err
	}
	if missing == nil {
		_ = os.Chmod(temp, old.Mode()) // some file systems have no modes
	}
	return os.Rename(temp, path)
}

func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:8])
}

// Retire makes way for a new run. It copies the earlier one, if there is one, to
// earlier/, and returns its name there.
func (f *Folder) Retire() (kept string, err error) {
	if _, err := ReadRun(f.Dir); errors.Is(err, fs.ErrNotExist) {
		return "", nil
	} else if err != nil {
		return "", fmt.Errorf("%w; move it, or choose another --out", err)
	}
	data, err := os.ReadFile(filepath.Join(f.Dir, runFile))
	if err != nil {
		return "", err
	}
	return f.add("earlier/run_"+digest(data), ".json", data)
}

// SaveRun writes run.json.
func (f *Folder) SaveRun(run *Run) error {
	run.Format, run.Tool = Format, tool
	text, err := json.Marshal(run)
	if err == nil {
		run.Checksum, err = checksum(text)
	}
	if err == nil {
		text, err = Marshal(run)
	}
	if err != nil {
		return err
	}
	return f.replace(runFile, text)
}

// SaveReport writes report.html.
func (f *Folder) SaveReport(page []byte) error { return f.replace(reportFile, page) }

// SaveCase writes a counterexample and its regression test, and returns their
// names. A case too large for a test gets none.
func (f *Folder) SaveCase(spec claimfile.Spec, base uint64, ce *lemma.Counterexample) (caseFile, testFile string, err error) {
	return f.saveCase("", spec, base, ce)
}

// SaveCaseApart is SaveCase for a step of a claim that is itself refuted. It keeps
// cases/*.json to the one case of that claim.
func (f *Folder) SaveCaseApart(spec claimfile.Spec, base uint64, ce *lemma.Counterexample) (caseFile, testFile string, err error) {
	return f.saveCase("steps/", spec, base, ce)
}

func (f *Folder) saveCase(subfolder string, spec claimfile.Spec, base uint64, ce *lemma.Counterexample) (caseFile, testFile string, err error) {
	test, err := f.catalogue.Regression(spec, ce)
	if err != nil {
		return "", "", err
	}
	whole, marshal := *ce, Marshal[Case]
	if whole.Given = 0; ce.Given > 0 {
		// A case file stands alone, so it has the table, though without the layout.
		marshal = func(c Case) ([]byte, error) { return json.Marshal(c) }
	}
	text, err := marshal(Case{Format, spec, base, &whole})
	if err == nil {
		caseFile, err = f.add("cases/"+subfolder+test.Name(), ".json", text)
	}
	fromClosure := test.NeedsUsersPackage() && test.Extension.Func.Name == ""
	if err != nil || test.TooLarge() || fromClosure {
		return caseFile, "", err
	}
	// The name is a digest of the case, so a file of that name tests this case, even
	// if it was edited. A second copy would declare the same test twice.
	testFile = regressionsDir + "/" + subfolder + test.FileName()
	if test.NeedsUsersPackage() {
		testFile = regressionsDir + "/testdata/" + test.FileName() // where the go command ignores it until it is moved
	}
	if _, err := os.Lstat(filepath.Join(f.Dir, testFile)); err == nil {
		return caseFile, testFile, nil
	}
	if text, err = test.Render(); err == nil {
		err = f.replace(testFile, text)
	}
	return caseFile, testFile, err
}
