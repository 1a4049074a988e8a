package input_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/input"
)

var advice = regexp.MustCompile(`(?m)^  --(form|columns|radix) (\S+) reads it as`)

// advised returns what each flag that a refusal names makes of the text.
func advised(t *testing.T, text string, refusal error) (tables []graph.Table) {
	t.Helper()
	for _, m := range advice.FindAllStringSubmatch(refusal.Error(), -1) {
		o := input.Options{Base: input.Detect}
		switch m[1] {
		case "form":
			o.Form = input.Form(m[2])
		case "columns":
			o.Columns = strings.Split(m[2], ",")
		default:
			o.Radix = map[string]int{"10": input.Decimal, "16": input.Hexadecimal}[m[2]]
		}
		got, err := input.Parse([]byte(text), o)
		if err != nil {
			t.Fatalf("%q: the advice %q gives %v", text, m[0], err)
		}
		tables = append(tables, graph.Tabulate(got.List[0]))
	}
	return tables
}

func holds(tables []graph.Table, want graph.Table) bool {
	return slices.ContainsFunc(tables, func(f graph.Table) bool { return slices.Equal(f, want) })
}

func savedFile(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "saved", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestFilesAsProgramsSaveThem(t *testing.T) {
	var expected map[string]struct {
		F         graph.Table `json:"f"`
		MayRefuse bool        `json:"may_refuse"`
	}
	if err := json.Unmarshal(savedFile(t, "expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	for name, want := range expected {
		text := string(savedFile(t, name))
		got, err := read(text, input.Detect)
		switch {
		case err == nil:
			if len(got.List) != 1 || !slices.Equal(graph.Tabulate(got.List[0]), want.F) {
				t.Errorf("%s: %s; want %v", name, got.Summary, want.F)
			}
		case want.F != nil && (!want.MayRefuse || !holds(advised(t, text, err), want.F)):
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRefusalLeadsToEachReading(t *testing.T) {
	for text, readings := range map[string][]graph.Table{
		"1,2,0\n0,0,1":                    {{1, 2, 0}, {1, 2, 0, 0, 0, 1}, {1, 0, 0}},
		"3\n2 3 1":                        {{1, 2, 0}, {3, 2, 3, 1}},
		"2 2\n0 1\n1 0":                   {{1, 0}, {1, 0, 2}},
		"0 1 0\n0 0 1\n1 0 0":             {{1, 2, 0}},
		"0,0,1\n1,1,2\n2,2,0":             {{0, 1, 2}, {1, 2, 0}},
		"0,1,ok\n1,0,ok":                  {{1, 0}},
		"1,0\n1,1\n0,2":                   {{1, 1, 0}},
		"f,g\n1,0\n2,1\n0,2":              {{2, 0, 1}, {1, 2, 0}},
		"x,f(x),g(x)\n0,1,0\n1,1,0":       {{1, 1}, {0, 0}},
		"A\n0\n1\n2\n3\n4\n5\n6\n7\n8\n9": {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, {10, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9}},
		"0 1 2 3 4 5 6 7 8 9 a":           {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10}},
	} {
		got, err := read(text, input.Detect)
		if err == nil {
			t.Errorf("%q: %s", text, got.Summary)
			continue
		}
		for _, want := range readings {
			if !holds(advised(t, text, err), want) {
				t.Errorf("%q: no advice leads to %v: %v", text, want, err)
			}
		}
	}
}

func TestShapesAreReadBack(t *testing.T) {
	for n := 1; n <= 6; n++ {
		var lines []string
		var want []graph.Function
		for shape := range exhaustive.Shapes(n) {
			lines = append(lines, strings.ReplaceAll(strings.Trim(fmt.Sprint(shape.F), "[]"), " ", ","))
			want = append(want, slices.Clone(shape.F))
		}
		if got, err := read(strings.Join(lines, "\n"), input.Detect); err != nil || !gocmp.Equal(got.List, want) {
			t.Errorf("n = %d: got %v, %v", n, got, err)
		}
	}
}

// Padding takes bare edges past the size at which they skip the parser.
func TestLongDOTReadsAsTheParserDoes(t *testing.T) {
	for _, body := range []string{"0->1->2->0; \"3\" ->\n0 }", "0; 1; 0 -> 1; 1 -> 1 }", "0 -> 0; 1 }", "0 -> 0; 0 -> 1; 1 -> 1 }", "0 -> 0;", "0 -- 0 }", "0 -> }"} {
		parsed, parseErr := read("digraph {"+body, input.Detect)
		long, longErr := read("digraph {"+strings.Repeat(" ", 1<<20)+body, input.Detect)
		if (parseErr == nil) != (longErr == nil) || !gocmp.Equal(parsed, long) {
			t.Errorf("%q: %v, %v against %v, %v", body, parsed, parseErr, long, longErr)
		}
	}
}
