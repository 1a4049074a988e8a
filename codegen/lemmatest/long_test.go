//go:build integration

package lemmatest_test

import (
	"bytes"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func TestIntegrationEveryFaultOfAllScalesIsCaught(t *testing.T) {
	for fault, want := range allScalesFaults {
		catches(t, fault, lemma.Core{AllScales: fault}, want)
	}
}

func TestIntegrationEveryFaultOfBoxesAndGIsCaught(t *testing.T) {
	for fault, want := range boxFaults {
		catches(t, fault, lemma.Core{Boxes: fault.boxes, Good: fault.good}, want)
	}
}

// The smallest case is far past enumeration, and the paper's G fails in it.
func TestIntegrationWeakerGIsMetByNearMisses(t *testing.T) {
	exploration, err := claims.Lookup("exploration")
	if err != nil {
		t.Fatal(err)
	}
	exploration = exploration.Using(lemma.Core{Good: faulty("G protects half as far").good})
	known := lemma.Case{F: graph.Table{5, 1, 2, 3, 4, 7, 8, 6, 3}, T: 5, Queries: []graph.Vertex{0, 5, 7, 6, 8}}
	if out, err := exploration.Try(known); err != nil || out.Status != lemma.Fails {
		t.Errorf("the known case gives %v, %v", out, err)
	}
	for seed := range uint64(4) {
		o := runner.Options{Seed: seed}
		if seed > 0 {
			o.Engine = runner.Random
		}
		results, err := runner.Check(t.Context(), o, exploration)
		if ce := results[0].Counterexample; err != nil || ce == nil || ce.N > 9 {
			t.Errorf("seed %d: got %+v, %v", seed, ce, err)
		}
	}
}

func TestIntegrationUsersModuleFromFaultToFix(t *testing.T) {
	m := testmodule.New(t).Require()
	claim, implementation := m.Read("testdata/user/claim_test.go"), m.Read("testdata/user/allscales_test.go")
	m.Write("claim_test.go", bytes.Replace(claim, []byte("number.Int(1)"), []byte("number.Frac(1, 2)"), 1))
	m.Write("allscales_test.go", bytes.Replace(implementation, []byte("lateCap = 0"), []byte("lateCap = 1"), 1))
	if out := m.Test(false); !strings.Contains(out, "epoch-is-fast: refuted at n = 2") || !strings.Contains(out, "conform-rounds: refuted") {
		t.Fatal(out)
	}
	generated, err := filepath.Glob(filepath.Join(m.Dir, "testdata", "lemmacheck", "*_test.go"))
	must(t, err)
	for _, path := range generated {
		m.Write(filepath.Base(path), m.Read(path))
	}
	if out := m.Test(false, "-skip", "^Test(EpochIsFast|MyAllScales)$"); strings.Count(out, "--- FAIL") != len(generated) || len(generated) < 2 {
		t.Fatalf("not all %d generated tests fail while the faults are there:\n%s", len(generated), out)
	}
	m.Write("claim_test.go", claim)
	m.Write("allscales_test.go", implementation)
	if out := m.Test(true); strings.Count(out, "--- PASS") != len(generated)+2 || !strings.Contains(out, "epoch-is-fast: verified") {
		t.Fatal(out)
	}
}

func TestIntegrationEveryFaultOfTheVirtualTranscriptIsCaught(t *testing.T) {
	for fault, want := range map[faulty]string{
		"":                                  "",
		"no remapping":                      "oldest-first normal-form",
		"youngest first":                    "oldest-first normal-form",
		"policy sees the actual transcript": "oldest-first normal-form",
	} {
		catches(t, fault, lemma.Core{OldestFirst: fault.oldestFirst}, want)
	}
}
