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

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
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
		case want.MayRefuse && strings.Contains(err.Error(), "which is not read") && len(advised(t, text, err)) == 0:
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

func TestThousandsInAColumnOrAList(t *testing.T) {
	const n = 1100
	var want graph.Table
	var values, pairs []string
	grouped := func(x uint64) string {
		if x < 1000 {
			return fmt.Sprint(x)
		}
		return fmt.Sprintf("%d,%03d", x/1000, x%1000)
	}
	for v := range uint64(n) {
		want = append(want, (v*v+1000)%n)
		values, pairs = append(values, grouped(want[v])), append(pairs, grouped(v)+"\t"+grouped(want[v]))
	}
	for _, text := range []string{strings.Join(values, "\n"), strings.Join(values, " "), strings.Join(values, ", "), "x\tf\n" + strings.Join(pairs, "\n")} {
		if got, err := read(text, input.Detect); err != nil || !slices.Equal(graph.Tabulate(got.List[0]), want) {
			t.Errorf("%.30q: got %v", text, err)
		}
	}
	for _, text := range []string{strings.Join(values[:900], "\n"), strings.ReplaceAll(strings.Join(values, "\n"), ",", " ")} {
		if got, err := read(text, input.Detect); err == nil {
			t.Errorf("%.30q: %s", text, got.Summary)
		}
	}
	// Here every comma is followed by three digits, and yet divides two columns.
	var table strings.Builder
	for v := range 500 {
		fmt.Fprintf(&table, "%d,%d\n", v+1, 100+v%400)
	}
	if got, err := read(table.String(), input.Detect); err != nil || got.List[0].N() != 500 || got.List[0].At(1) != 100 {
		t.Errorf("got %v", err)
	}
}

func TestOffsetsAndBrokenLinesAreNeverValues(t *testing.T) {
	const nine = "1 2 3 4 5 6 7 8 9"
	for text, want := range map[string]graph.Table{
		"0000000 " + nine + "\n0000011 0\n0000012\n": {1, 2, 3, 4, 5, 6, 7, 8, 9, 0}, // in octal
		"[" + nine + " 1\\\n0 0]":                    {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 0},
		"0000 0002 0001":                             {0, 2, 1},
	} {
		if got, err := read(text, input.Detect); err != nil || !slices.Equal(graph.Tabulate(got.List[0]), want) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]string{
		"0000000 0 0 0 0\n*\n0000020\n":      "od -v prints them",
		"0000000 1 2 0 0\n0000005 1 1 1 1\n": "begins at position 0000005, but 4 is next",
		"0 3 1 2\n3 0 0 5\n6 1 1 1":          "if those are offsets",
		"arc 0 1 red thin\narc 1 0 red thin": "keep only the numbers",
		"$10, $01, $02":                      "no values",
	} {
		if got, err := read(text, input.Detect); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}
