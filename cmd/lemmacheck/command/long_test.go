//go:build integration

package command_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func TestIntegrationProgramInAnotherModule(t *testing.T) {
	m := testmodule.New(t).Require()
	if err := os.CopyFS(m.Dir, os.DirFS("testdata/checker")); err != nil {
		t.Fatal(err)
	}
	m.MustGo("build", "-o", "checker", ".")
	checker := func(wantStatus int, line string, wants ...string) {
		t.Helper()
		out, status := m.Run("sh", "-c", "./checker "+line)
		missing := slices.DeleteFunc(wants, func(want string) bool { return regexp.MustCompile(want).MatchString(out) })
		if status != wantStatus || len(missing) > 0 {
			t.Fatalf("checker %s: exit status %d, and no %q in\n%s", line, status, missing, out)
		}
	}
	checker(0, "list", "quick-report", "conform-rounds", "c = 1")
	checker(0, "check quick-report termination", "quick-report .* verified", "termination .* verified, n ≤ 4")
	checker(0, "find --function crc:bits=16 --trace", "epoch 1 round 1: ", "collision: f")
	checker(0, "measure queries --function crc:bits=2", "exact")
	checker(0, "report lemmacheck-out --format markdown", "Core: that of checker")

	checker(3, "check quick-report --time 1ns --out night", "checker check --resume --out night")
	checker(0, "check --resume --out night", "verified")
	checker(3, "check quick-report --shard 0/2 --out s0")
	checker(3, "check quick-report --shard 1/2 --out s1")
	checker(0, "merge s0 s1 --out merged", "verified")
	checker(0, "submit --shards 2 --dry-run -- quick-report --function crc:bits=8", "/checker check --resume --shard")

	// One case is a table, and the other can only name the user's hash.
	checker(1, "check quick-report --set c=1/2 --out weak", "refuted at n = 2", "checker replay weak/cases/")
	checker(1, "check quick-report --set c=1/8192 --function crc:bits=13 --out weak", "family +crc:bits=13")
	checker(1, "replay weak/cases/*.json", "your queries", "The case refutes the claim")
	checker(0, "report weak --format html", "<svg", `class="timeline"`)
	t.Setenv("FAULTY", "yes")
	checker(1, "check conform-rounds --out faulty", "conform-rounds .* refuted")
	if out := m.Test(false, "./weak/...", "./faulty/..."); strings.Count(out, "--- PASS") != 2 || !strings.Contains(out, "--- FAIL: TestConformRounds") {
		t.Errorf("the generated tests give:\n%s", out)
	}

	// lemmacheck itself must not replay such a case on the real core, and call it fixed.
	cases, _ := filepath.Glob(filepath.Join(m.Dir, "faulty", "cases", "*"))
	if status, _, notes := run(nil, "replay", cases[0]); status != 2 || !strings.Contains(notes, "only that program") {
		t.Errorf("exit status %d: %s", status, notes)
	}
	// Nor may another build of the program trust this one's progress.
	m.MustGo("build", "-o", "checker", "-ldflags=-s", ".")
	checker(0, "check --resume --out night", "have changed since the run was saved")
}
