//go:build unix

package cli_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// start runs the command as a process of its own.
func start(t *testing.T, args ...string) (*exec.Cmd, *bytes.Buffer) {
	t.Helper()
	cmd, out := exec.CommandContext(t.Context(), "lemmacheck", args...), new(bytes.Buffer)
	cmd.Stdout = out
	must(t, cmd.Start())
	return cmd, out
}

// await waits until the saved run is as wanted.
func await(t *testing.T, dir string, ready func(*runfolder.Run) bool) {
	t.Helper()
	for range 6000 {
		saved, err := runfolder.ReadRun(dir)
		if err == nil && ready(saved) {
			return
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatalf("a reader saw a half-written run: %v", err)
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Fatal("the run was never saved as wanted")
}

func TestSignalsEndARunWithItsCompletedRange(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		dir := t.TempDir()
		cmd, out := start(t, "check", "domination", "--no-steps", "--engine", "exhaustive", "--max-n", "30", "--json", "--out", dir)
		await(t, dir, func(r *runfolder.Run) bool { return r.Results[0].Exhaustive.MaxN > 0 })
		if _, notes := run(t, 2, "check", "boxes", "--out", dir); !strings.Contains(notes, "in use by another run") {
			t.Errorf("a second run in the folder: %s", notes)
		}
		must(t, errors.Join(cmd.Process.Signal(signal), cmd.Wait()))
		var got struct{ Results []runner.Result }
		must(t, json.Unmarshal(out.Bytes(), &got))
		r := got.Results[0]
		if r.Complete || r.Verdict != lemma.Verified || r.Exhaustive.MaxN >= 30 || len(r.Notes) == 0 {
			t.Fatalf("%v: got %+v", signal, r)
		}
		_, err := os.Stat(filepath.Join(dir, "report.html"))
		if must(t, err); signal == syscall.SIGINT {
			continue
		}
		// The counts are exactly those of a run asked for that range.
		whole, _ := run(t, 0, "check", "domination", "--no-steps", "--engine", "exhaustive", "--max-n", fmt.Sprint(r.Exhaustive.MaxN), "--json", "--out", t.TempDir())
		must(t, json.Unmarshal([]byte(whole), &got))
		if diff := gocmp.Diff(got.Results[0].Exhaustive, r.Exhaustive); diff != "" {
			t.Error(diff)
		}
	}
}

func TestSignalsKeepTheFinishedRowsOfASweep(t *testing.T) {
	file := filepath.Join(t.TempDir(), "rows.csv")
	// The second point would take days.
	cmd := exec.CommandContext(t.Context(), "lemmacheck", "measure", "queries", "--function", "random:n={n}", "--vary", "n=4,2^20..1048999",
		"--precision", "0.001%", "--effort", "1000", "--workers", "1", "--json", "--csv", file)
	out, err := cmd.StdoutPipe()
	must(t, errors.Join(err, cmd.Start()))
	lines := bufio.NewScanner(out)
	if !lines.Scan() || !strings.Contains(lines.Text(), `"vary":{"n":4}`) {
		t.Fatalf("the first line is %q", lines.Text())
	}
	must(t, cmd.Process.Signal(syscall.SIGINT))
	rows := 1
	for lines.Scan() {
		rows++
	}
	status := statusOf(cmd.Wait())
	saved, err := os.ReadFile(file)
	if must(t, err); status != 3 || rows > 2 || bytes.Count(saved, []byte("\n")) != 1+rows || !bytes.Contains(saved, []byte("\n4,all-scales,queries,")) {
		t.Errorf("exit status %d, after %d lines:\n%s", status, rows, saved)
	}
}

// A limit on file size fails a write part-way, as a full disk does.
func TestFullDiskLeavesEarlierResultsWhole(t *testing.T) {
	dir := t.TempDir()
	run(t, 0, "check", "literal-disjoint", "--out", dir)
	contents := func() map[string]string {
		files := map[string]string{}
		must(t, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				var data []byte
				data, err = os.ReadFile(path)
				files[path] = string(data)
			}
			return err
		}))
		return files
	}
	before := contents()
	out, err := exec.CommandContext(t.Context(), "sh", "-c", `trap '' XFSZ; ulimit -f 1; exec lemmacheck check boxes --out "$0"`, dir).CombinedOutput()
	if statusOf(err) != 2 || !strings.Contains(string(out), "cannot write") || !maps.Equal(before, contents()) {
		t.Errorf("%v: %s", err, out)
	}
}
