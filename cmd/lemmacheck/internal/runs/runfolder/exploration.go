package runfolder

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Exploration is the answer to one question of the explore command.
type Exploration struct {
	Format   int      `json:"format"`
	Tool     string   `json:"tool"`
	Version  string   `json:"version"`
	Question string   `json:"question"`
	Title    string   `json:"title"`
	Command  []string `json:"command"`
	// Complete is false if time ran out.
	Complete bool       `json:"complete"`
	Tables   []Table    `json:"tables"`
	Notes    []string   `json:"notes,omitempty"`
	Plots    []Plot     `json:"plots,omitempty"`
	Extremal []Extremal `json:"extremal,omitempty"`
	// Refutations are counterexamples that the question turned up.
	Refutations []Refutation `json:"refutations,omitempty"`
}

// Table holds exact values or estimates, never both.
type Table struct {
	Title   string            `json:"title"`
	Kind    TableKind         `json:"kind"`
	Columns []Column          `json:"columns"`
	Rows    []map[string]Cell `json:"rows"`
}

// TableKind says what sort of knowledge a table holds.
type TableKind string

// A search lists verdicts, each with its own range.
const (
	Exact    TableKind = "exact"
	Estimate TableKind = "estimate"
	Search   TableKind = "search"
)

// Column gives the key of a column in the rows, and its heading.
type Column struct {
	Key   string `json:"key"`
	Title string `json:"title"`
}

// Cell is a text or a number.
type Cell struct {
	Text string `json:"text,omitempty"`
	number.Value
}

// Add appends a row, with a cell for each column.
func (t *Table) Add(cells ...Cell) {
	row := map[string]Cell{}
	for i, column := range t.Columns {
		row[column.Key] = cells[i]
	}
	t.Rows = append(t.Rows, row)
}

// Plot is a few series of points.
type Plot struct {
	Title  string   `json:"title"`
	X      string   `json:"x"`
	Y      string   `json:"y"`
	Series []Series `json:"series"`
}

// Series is one set of marks in a plot.
type Series struct {
	Name   string  `json:"name"`
	Line   bool    `json:"line,omitempty"`
	Points []Point `json:"points"`
}

// Point is a value, or an interval if Low < High.
type Point struct {
	X    float64 `json:"x"`
	Low  float64 `json:"low"`
	High float64 `json:"high"`
}

// Add appends a value at x, unless nothing is known of it.
func (s *Series) Add(x float64, v number.Value) {
	if low, high := v.Ends(); !math.IsNaN(low) {
		s.Points = append(s.Points, Point{x, low, high})
	}
}

// Extremal is a function worth drawing.
type Extremal struct {
	Title string         `json:"title"`
	F     []graph.Vertex `json:"f"`
}

// Refutation is a refuted claim, with enough to replay it.
type Refutation struct {
	Spec   claimfile.Spec `json:"spec"`
	Result Result         `json:"result"`
}

const explorationsDir = "explorations"

// SaveExploration writes e with its cases. It replaces only an earlier answer to
// the same question.
func (f *Folder) SaveExploration(e *Exploration) error {
	e.Format, e.Tool = Format, tool
	for i := range e.Refutations {
		r := &e.Refutations[i]
		var err error
		if r.Result.Case, r.Result.Regression, err = f.SaveCase(r.Spec, 0, r.Result.Counterexample); err != nil {
			return err
		}
	}
	text, err := Marshal(e)
	if err != nil {
		return err
	}
	words, _, _ := strings.Cut(e.Question, " ")
	name := fmt.Sprintf("%s/%s_%s.json", explorationsDir, words, digest([]byte(e.Question))[:8])
	if _, err := readExploration(filepath.Join(f.Dir, name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return f.replace(name, text)
}

func readExploration(path string) (*Exploration, error) {
	e, _, err := decode[Exploration](path)
	if err == nil && (e.Tool != tool || slices.ContainsFunc(e.Refutations, func(r Refutation) bool { return r.Result.Counterexample == nil })) {
		err = damaged(path, errors.New("it is not an exploration"))
	}
	for i := 0; err == nil && i < len(e.Refutations); i++ {
		fillIn(&e.Refutations[i].Result.Result)
	}
	return e, err
}

var explorationName = regexp.MustCompile(`_[0-9a-f]{8}\.json$`)

// ReadExplorations returns those of a folder, in order of their file names.
func ReadExplorations(dir string) (list []*Exploration, err error) {
	entries, err := os.ReadDir(filepath.Join(dir, explorationsDir))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, entry := range entries {
		if explorationName.MatchString(entry.Name()) {
			e, err := readExploration(filepath.Join(dir, explorationsDir, entry.Name()))
			if err != nil {
				return nil, err
			}
			list = append(list, e)
		}
	}
	return list, err
}
