package input_test

import (
	"errors"
	"fmt"
	"maps"
	"math/bits"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/digraph6"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

func read(text string, base input.Base) (*input.Functions, error) {
	return input.Read("-", strings.NewReader(text), input.Options{Base: base})
}

func utf16Text(text string, mark, bigEndian bool) string {
	if mark {
		text = "\ufeff" + text
	}
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			unit = bits.ReverseBytes16(unit)
		}
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

// spellings are all the function 1,2,0,0, by the number of their first vertex.
var spellings = [2][]string{{
	"1,2,0,0", "1 2 0 0\n", "1;2;0;0", "1\n2\n\n0\n0", "[1, 2, 0, 0]", "(1, 2, 0, 0,)", "[1,2,\n 0,0]", "f = [1, 2, 0, 0]",
	"np.array([1, 2, 0, 0])", "[1 2 0 0]", `{"f": [1, 2, 0, 0]}`, "{\n \"f\": [\n  1,\n  2,\n  0,\n  0\n ]\n}", `["1", "2", "0", "0"]`,
	"0x1, 0X02, 0x0, 0", "1.0 2.0 0.0 0.0", "1.000e+00\n2.000e+00\n0.000e+00\n0.000e+00", "```csv\n1,2,0,0\n```", "# mine, 4 values\n1, 2, 0, 0 // all\n", "values\n1\n2\n0\n0\n", "1,\u00a02,\u00a00,\u00a00",
	"0,1\n1,2\n2,0\n3,0\n", "x,f(x)\n3,0\n1,2\n0,1\n2,0", "A function on 4 vertices\n\nx\tf(x)\n0\t1\n1\t2\n2\t0\n3\t0\n",
	"\"x\";\"y\"\n\"0\";\"1\"\n\"1\";\"2\"\n\"2\";\"0\"\n\"3\";\"0\"\n\"\";\"\"\n", "f(x),x\n1,0\n2,1\n0,2\n0,3", "sep=;\n0;1;;\n1;2;;\n;;;\n2;0;;\n3;0;;",
	"| x | f(x) |\n|---|---|\n| 0 | 1 |\n| 1 | 2 |\n| 2 | 0 |\n| 3 | 0 |", "[[0,1],[1,2],[2,0],[3,0]]", "[(0, 1), (1, 2), (2, 0), (3, 0)]",
	"{0: 1, 1: 2, 2: 0, 3: 0}", `{"0": 1, "1": 2, "2": 0, "3": 0}`, "0 -> 1\n1->2\n2 → 0\n3 ↦ 0", "3 -> 0 -> 1 -> 2 -> 0",
	"digraph { 0 -> 1; 1 -> 2; 2 -> 0; 3 -> 0 }", "&COg_", ">>digraph6<<&COg_\n",
	"let f: [u8; 4] = [1u8, 2, 0, 0];", "&[1, 2, 0, 0]", "f := []int{1, 2, 0, 0}", "std::array<int, 4> f{{1, 2, 0, 0}};", "int f[4] =\n{\n 1, 2,\n 0, 0\n};",
	"byte[] f = {(byte) 1, (byte) 2, 0, 0};", "[np.int64(1), np.int64(2), np.int64(0), np.int64(0)]", `{"n": 4, "f": [1, 2, 0, 0], "name": "mine"}`,
	"In [3]: g(2, 5)\nOut[3]: array([1., 2., 0., 0.], dtype=float32)", "f = 1, 2, 0, 0", "f[0] = 1; f[1] = 2;\nf[2] = 0; f[3] = 0;",
	"[0 1\n 1 2\n 2 0\n 3 0]", "0 1; 1 2; 2 0; 3 0", "(0 1 2 3)\n(1 2 0 0)", "f(x): 1 2 0 0\nx: 0 1 2 3", "x = [0, 1, 2, 3]\ny = [1, 2, 0, 0]",
	"| x | 0 | 1 | 2 | 3 |\n|--|--|--|--|--|\n| f(x) | 1 | 2 | 0 | 0 |", `\begin{pmatrix} 0 & 1 & 2 & 3 \\ 1 & 2 & 0 & 0 \end{pmatrix}`,
	"0    1\n1    2\n2    0\n3    0\ndtype: int64", "   0  1\n0  3  0\n1  0  1\n2  1  2\n3  2  0", "   fx  x\n0   1  0\n1   2  1\n2   0  2\n3   0  3",
	"note,image,x\n\"a, b\",1,0\n,2,1\n7,0,2\nlast one,0,3", "x f(x) remark\n0 1 on the cycle\n1 2\n2 0 ok\n3 0 tail", "a,b,note\n0,1,p\n1,2,q\n2,0,r\n3,0,s",
	"fx,x,\n1,0,0\n2,1,1\n0,2,2\n0,3,3",
	"n = 4\n1 2 0\n0",
	"0000000 1 2 0\n0000003 0\n0000004\n", "000000 1 2\n000004 0 0\n000008\n", "0000: 1 2\n0002: 0 0", "1 2 \\\n0 0", "{1, 2, \\\n0, 0}",
	"| $u$ | $0$ | $1$ | $2$ | $3$ |\n|-|-|-|-|-|\n| $g(u)$ | $1$ | $2$ | $0$ | $0$ |", "$$f = [1, 2, 0, 0]$$",
	"| **x** | \\(f(x)\\) |\n|-|-|\n| `0` | \\(1\\) |\n| `1` | \\(2\\) |\n| `2` | \\(0\\) |\n| `3` | \\(0\\) |",
	"A function on {0, 1, 2, 3}\n0,1\n1,2\n2,0\n3,0", "digraph { 0:e -> 1:w:n; 1 -> {2}; {2 3} -> 0 }",
	`digraph { a [label="0"]; b [label="1"]; a -> b -> 2 -> a; 3 -> a }`,
	"strict digraph \"G 7\" {\n rankdir=LR; node [shape=circle, label=\"a]5\"];\n 3 [color=\"#ff0000\"];\n /* 9 -> 9 */ \"0\" -> \"1\" [weight=2];\n 1 -> 2 -> 0\n subgraph s1 { 3 -> 0 }\n}",
	`STRICT DiGraph "a" + "b" { NODE [shape=box]; 0 -> 1 [label="a" + "b"]; 0 -> 1; 1 -> 2; 2, 3 -> 0 }`,
	"digraph { \"0\" -> <1> -> \"2\\\n\" [label=<<b>5 -- 5</b>>]; {2, 3; 3} -> SubGraph { 0 } };", "```dot\ndigraph { 0->1->2->0 3->0 {} -> 1 }\n```",
	"+---+---+\n| x | f |\n+===+===+\n| 0 | 1 |\n+---+---+\n| 1 | 2 |\n| 2 | 0 |\n| 3 | 0 |\n+---+---+", " x | f\n---+---\n 0 | 1\n 1 | 2\n 2 | 0\n 3 | 0\n(4 rows)",
	" ┏━━━┳━━━┓\n┃ f ┃ x ┃\n┡━━━╇━━━┩\n│ 1 │ 0 │\n│ 2 │ 1 │\n│ 0 │ 2 │\n│ 0 │ 3 │\n└───┴───┘", " ╔═══╗\n║ 1 ║\n║ 2 ║\n║ 0 ║\n║ 0 ║\n╚═══╝",
	"|    |   x |   f |\n|---:|----:|----:|\n|  0 |   3 |   0 |\n|  1 |   0 |   1 |\n|  2 |   1 |   2 |\n|  3 |   2 |   0 |",
	"\\begin{tabular}{lrr}\n\\toprule\n & f & x \\\\\n\\midrule\n0 & 1 & 0 \\\\\n1 & 2 & 1 \\\\\n2 & 0 & 2 \\\\\n3 & 0 & 3 \\\\\n\\bottomrule\n\\end{tabular}",
	"\\begin{tabular}{c|cccc}\n$x$ & 0 & 1 & 2 & 3 \\\\ \\hline\n$f(x)$ & 1 & 2 & 0 & 0\n\\end{tabular}",
	"shape: (4, 2)\n┌───┬───┐\n│ f ┆ x │\n│ i64 ┆ i64 │\n╞═══╪═══╡\n│ 1 ┆ 0 │\n│ 2 ┆ 1 │\n│ 0 ┆ 2 │\n│ 0 ┆ 3 │", "* 1\n* 2\n* 0\n* 0",
	"```json\n{\"x\":1,\"f\":2}\n{\"x\":0,\"f\":1}\n{\"x\":2,\"f\":0}\n{\"x\":3,\"f\":0}\n```", ",0,1,2,3\n,,,,\nx,0,1,2,3\n,,,,\nf,1,2,0,0",
	"---\nf:\n  - 1\n  - 2\n  - 0\n  - 0", "- [0, 1]\n- [1, 2]\n- [2, 0]\n- [3, 0]", "   0  1  2  3\nf  0  1  2  0\nx  3  0  1  2",
	`[{"f": 1, "x": 0}, {"x": 1, "f": 2}, {"f": "0", "x": 2}, {"f": 0, "x": 3}]`,
}, {
	"# name: f\n# type: matrix\n# rows: 1\n# columns: 4\n 2 3 1 1", "# name: f\n# type: int32 matrix \n# ndims: 2 \n 4 1\n 2\n 3\n 1\n 1",
	"? vector(4, i, g(i))\n%12 = [2, 3, 1, 1]", "f(1), f(2), …  2, 3, 1, 1",
	"2,3,1,1|1", "{2, 3, 1, 1} (* f *)|1", "1,2\n2,3\n3,1\n4,1", "{1 -> 2, 2 -> 3, 3 -> 1, 4 -> 1}", "{{1, 2}, {2, 3}, {3, 1}, {4, 1}}",
	"Transformation( [ 2, 3, 1, 1 ] )", "Transformation([1,2,3,4],[2,3,1,1])", "> sample(3, 4, TRUE)\n[1] 2 3\n[3] 1 1", "f <- c(2L, 3L,\n1L, 1L)",
	"     [,1] [,2]\n[1,]    1    2\n[2,]    2    3\n[3,]    3    1\n[4,]    4    1", "4×2 Matrix{Int64}:\n 1 2\n 2 3\n 3 1\n 4 1",
	"Dict{Int64, Int64} with 4 entries:\n 4 => 1\n 2 => 3\n 3 => 1\n 1 => 2", "f =\n\n Columns 1 through 2\n\n 2 3\n\n Columns 3 through 4\n\n 1 1",
	"f = [2 3 ...\n 1 1]';|1", "\"\",\"x\"\n\"1\",2\n\"2\",3\n\"3\",1\n\"4\",1", "In[1]:= Mod[{2, 3, 4, 4}, 3, 1]\nOut[1]= {2, 3, 1, 1}",
	"<|1 -> 2, 2 -> 3, 3 -> 1, 4 -> 1|>",
}}

func TestEverySpellingInEveryEncoding(t *testing.T) {
	for first, list := range spellings {
		for _, text := range list {
			base := input.Detect
			if plain, forced := strings.CutSuffix(text, "|1"); forced {
				text, base = plain, 1
			}
			for _, encoded := range []string{
				text, "\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"), "\n\n" + text + "\n\n",
				utf16Text(text, true, false), utf16Text(text, true, true), utf16Text(text, false, false),
			} {
				got, err := read(encoded, base)
				if err != nil || len(got.List) != 1 || !slices.Equal(graph.Tabulate(got.List[0]), graph.Table{1, 2, 0, 0}) || got.Base != uint64(first) {
					t.Errorf("%q: got %+v, %v", encoded, got, err)
					break
				}
			}
		}
	}
}

func TestBaseIsToldFromTheData(t *testing.T) {
	for text, want := range map[string]string{"1,2,0": "0 [1 2 0] false", "2,3,1": "1 [1 2 0] false", "1,2,2": "0 [1 2 2] true"} {
		got, err := read(text, input.Detect)
		if err != nil || fmt.Sprint(got.Base, got.List[0], len(got.Notes) > 0) != want {
			t.Errorf("%s: got %+v, %v; want %s", text, got, err, want)
		}
	}
}

func TestANumberThatMayHaveAnotherRoleGetsANote(t *testing.T) {
	for text, want := range map[string]string{"3\n1\n2\n0": "--form counted", "(1,3,2)": "not as a cycle", "c(1,3,2)": "[]", "2\n1\n3\n0": "[]"} {
		if got, err := read(text, input.Detect); err != nil || !strings.Contains(fmt.Sprint(got.Notes), want) {
			t.Errorf("%q: got %+v, %v; want %s", text, got, err, want)
		}
	}
}

var mistakes = map[string]string{
	"":                                      "no values",
	"x,f(x)\n":                              "no values",
	"1,2,7":                                 "line 1: f(3) = 7 is out of range",
	"0\n1\n3":                               "line 3: f(2) = 3 is out of range",
	"0,-1":                                  "line 1: the value -1 is out of range",
	"1,2,o,0":                               `"o" is not a whole number`,
	"0,1.5":                                 `"1.5" is not a whole number`,
	"x,f(x)\n0,\n1,":                        "no row has a value",
	"0 1.2E+07":                             "not a whole number",
	"0,\n1,\n2,":                            "f(x) left empty",
	"f\nNaN\n0\n1":                          "line 2",
	"f\nabout 1\n0\n1":                      "line 2",
	"1,,0":                                  "a value is missing",
	"0\n#N/A\n1":                            "line 2",
	"0,1\n1,0\n1,1":                         "line 3: x = 1 is repeated; it is also on line 2",
	"0,1\n1,0\n3,1":                         "line 3: x = 2 is missing",
	"1,0\n2,1\n3,1":                         "x = 0 is missing",
	"0,1\n1,5\n2,0":                         "line 2: f(1) = 5 is out of range",
	"0,1\n1\n2,0":                           "line 2: the row has 1 value",
	"0,1,5\n1,0,5\n2,0,5":                   "3 columns",
	"0,0,1\n2,2,0\n2,0,0":                   "3 rows",
	"[0,1,2]\n[1,2,0]":                      "--form rows",
	"int f[8] = {1, 2, 0};":                 "8 values are declared",
	"array([0, 1, ..., 2, 0])":              "left out",
	"[1, 2, 3] - 1":                         "follows the list",
	"f = [1, 0]\ng = [0, 0]":                "follows the list",
	"Cycles[{{1, 2, 3}}]":                   "not the values",
	"c(1:2, 2:1)":                           "a range",
	"{0: [], 1: [0]}":                       "no vertex after it",
	"{0: [0, 1], 1: [0]}":                   "no arrow of its own",
	"0 <-> 1, 1 <-> 0":                      "left to right",
	"f(0) = 1\ng(1) = 0":                    "a second function",
	"[1] 2 3\n[4] 1 1":                      "3 is next",
	"x,fx,note\n0,1,a\n1,NA,b":              "line 3: column 2",
	"x,fx,note\n0,0,\"a\n1,0,b\n":           "never be closed",
	"[1 2 3; 4 5 6; 7 8 9]":                 "--form list",
	"digraph { 0 -> 1; 1 -> 0;":             "cut short",
	"graph { 0 -- 0 }":                      "undirected",
	"digraph { 0 -> 0 } digraph { 0 -> 0 }": "2 graphs",
	strings.Repeat("[", 200) + "0":          "nested past the limit",
	",x,fx\n0,0,\n1,1,":                     "the row has 2 cell",
	"[1,0":                                  "never closed",
	"0 -> 1\n1 ->\n2 -> 0":                  "line 2: the arrow has no vertex after it",
	"0 -> 1\n1 -> 0\n2":                     "line 3: 2 has no arrow",
	"digraph { 0 -> 0; 1 }":                 "x = 1 is missing",
	"digraph { a -> b }":                    `"a" is not a whole number`,
	"digraph { 0 -> 1; 0 -> 0 }":            "x = 0 is repeated",
	"&COg_\n&C":                             "line 2: a graph on 4 vertices needs",
	"&Ao":                                   "2 out-edges",
	"PK\x03\x04\x00\x00":                    "not a text file",
	"(1,3,2)(4,5)":                          "cycle notation",
	"(1,5,2)":                               "cycle notation",
	"(1 2)(3 4)":                            "cycle notation",
	"[[0, 2, 1], [3, 4]]":                   "cycle notation",
	"(1,2,3,4)(5,6,7,8)(9,10,11,12)(13,14,15,16)":                                     "cycle notation",
	"1 7\n4\n7\n1\n2\n2\n3\n5":                                                        "line 2: the row has 1 value(s), too few",
	"2 3\n1 2 0\n4 4 3":                                                               "line 1: the row has 2 value(s), too few",
	"- - 0\n  - 1\n- - 1\n  - 0":                                                      "line 1",
	"- x: 0\n  f: 1\n- x: 1\n  f: 0":                                                  "not a whole number",
	"# type: uint8 matrix\n# ndims: 2\n 2 2\n 1\n 2\n 2\n 1":                          "Octave",
	"# type: double_range\n# base, limit, increment\n1 3 1":                           "Octave",
	"# type: uint8 matrix\n# ndims: 2\n 1 4\n 1\n 2\n 2":                              "4 values are declared",
	"%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n2 1":               "Matrix Market",
	"*Vertices 2\n*Arcs\n1 2\n2 1":                                                    "Pajek",
	"graph [\n  directed 1\n  node [\n id 0 ]\n]":                                     "GML",
	`{"directed": true, "nodes": [{"id": 0}], "links": [{"source": 0, "target": 0}]}`: "a graph in JSON",
	`[{"x": 0, "f": 0}, {"x": 1, "f": 0}`:                                             "cut short",
	`{"x": 0, "f": 0} {"x": 1}`:                                                       "the row has 1 value",
	"digraph {\n0 -> {1 2} }":                                                         "line 2: x = 0 is repeated",
	"digraph { 0 -> 0; 0 -> 0 }":                                                      "x = 0 is repeated",
	"strict digraph { 0 -> 0; 1 -> 1; 0 -> 1 }":                                       "x = 0 is repeated",
	"digraph { 0; 1 -> 1 }":                                                           "x = 0 is missing",
	"digraph { 0 -> }":                                                                "expected a name",
	"digraph { 0 -> 0 [label=\"a] }":                                                  "never closed",
	"digraph { 0 -> 0 } 1 -> 0":                                                       "nothing after the graph",
	"digraph " + strings.Repeat("{", 200):                                             "nested past the limit",
	"0,99999999999999999999999999 ":                                                   "out of range",
}

func TestMistakesNameTheLineAndCause(t *testing.T) {
	for text, want := range mistakes {
		if got, err := read(text, input.Detect); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "standard input: ") {
			t.Errorf("%q: got %+v, %v; want %q", text, got, err, want)
		}
	}
}

func TestOversizedFileIsRefusedUnread(t *testing.T) {
	path := filepath.Join(t.TempDir(), "huge.txt")
	if err := errors.Join(os.WriteFile(path, nil, 0o666), os.Truncate(path, input.MaxBytes+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := input.Read(path, nil, input.Options{}); err == nil || !strings.Contains(err.Error(), "limit of 1024 MiB") {
		t.Errorf("got %v", err)
	}
}

func TestDigraph6RoundTrip(t *testing.T) {
	for _, loops := range []bool{false, true} {
		var text []byte
		var want []graph.Function
		for shape := range exhaustive.Shapes(6) {
			text, want = digraph6.Append(text, shape.F, loops), append(want, slices.Clone(shape.F))
		}
		got, err := read(string(text), input.Detect)
		if err != nil || !gocmp.Equal(got.List, want) || (len(got.Notes) == 0) != loops {
			t.Errorf("loops %t: %v", loops, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range slices.AppendSeq(slices.Concat(spellings[:]...), maps.Keys(mistakes)) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := read(text, input.Detect)
		if err != nil {
			return
		}
		for _, function := range got.List {
			table := graph.Tabulate(function)
			again, err := read(fmt.Sprint(table), 0)
			if table.Validate() != nil || err != nil || !slices.Equal(graph.Tabulate(again.List[0]), table) {
				t.Errorf("%q gave %v, and that gave %v", text, table, err)
			}
		}
	})
}

func BenchmarkTable(b *testing.B) {
	for _, n := range []uint64{1_000_000, 10_000_000} {
		var text []byte
		for v := range n {
			text = fmt.Appendf(text, "%d,%d\n", v, graph.Mix(v)%n)
		}
		b.Run(fmt.Sprint("rows=", n), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := input.Parse(text, input.Options{Base: input.Detect}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkDOT(b *testing.B) {
	const n = 1 << 21
	for name, format := range map[string]string{"columns": "%d,%d\n", "bare": "%d -> %d;\n", "attributes": "%d -> %d [color=\"red\", weight=2];\n"} {
		var text []byte
		for v := range uint64(n) {
			text = fmt.Appendf(text, format, v, graph.Mix(v)%n)
		}
		if name != "columns" {
			text = slices.Concat([]byte("digraph {\n"), text, []byte("}"))
		}
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := input.Parse(text, input.Options{Base: input.Detect}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
