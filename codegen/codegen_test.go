package codegen_test

import (
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func eleven() codegen.Regression {
	c, _ := claims.Lookup("domination")
	c, _ = c.With(lemma.Change{Set: map[string]string{"factor": "1"}})
	return codegen.Regression{Claim: c, Counterexample: &lemma.Counterexample{
		N: 11, T: 6, F: []graph.Vertex{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1},
		Stream: []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}, Queries: []graph.Vertex{0, 6, 8, 1, 7, 10},
	}}
}

// Package lemmatest's tests compile and run this file in a module of its own.
func TestSameCaseSameBytes(t *testing.T) {
	got, err := eleven().Render()
	want, readErr := os.ReadFile("testdata/domination_test.go")
	if diff := gocmp.Diff(string(want), string(got)); err != nil || readErr != nil || diff != "" {
		t.Error(err, readErr, diff)
	}
}

func TestRefusals(t *testing.T) {
	for want, spoil := range map[string]func(*codegen.Regression){
		"not a Go identifier": func(r *codegen.Regression) { r.Package = "x; func init() {}" },
		"at most":             func(r *codegen.Regression) { r.Counterexample.F = make([]graph.Vertex, codegen.MaxLiteral+1) },
		"no counterexample":   func(r *codegen.Regression) { r.Counterexample = nil },
	} {
		r := eleven()
		spoil(&r)
		if _, err := r.Render(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func ExampleRegression() {
	c, _ := claims.Lookup("literal-disjoint")
	results, _ := runner.Check(context.Background(), runner.Options{}, c)
	source, _ := codegen.Regression{Claim: c, Counterexample: results[0].Counterexample}.Render()
	for line := range strings.Lines(string(source)) {
		if strings.HasPrefix(line, "\t\tF:") || strings.Contains(line, "Lookup") {
			fmt.Println(strings.TrimSpace(line))
		}
	}
	// Output:
	// claim, err := claims.Lookup("literal-disjoint")
	// F:       graph.Table{2, 2, 2},
}
