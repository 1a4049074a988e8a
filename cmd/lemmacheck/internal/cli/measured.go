package cli

// How the values of measure are printed.

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

type measured struct {
	Format int            `json:"format"`
	N      uint64         `json:"n"`
	T      uint64         `json:"t,omitempty"`
	F      []graph.Vertex `json:"f,omitempty"`
	// Family stands for F, if that is one.
	Family string `json:"family,omitempty"`
	// Set has the constants of the core that differ from the paper's.
	Set map[string]string `json:"set,omitempty"`
	// Define has the definitions of the core, and those that the expressions use.
	Define []lemma.Definition `json:"define,omitempty"`
	// Algorithm is the one whose queries and rounds are given, if it is not all-scales.
	Algorithm string `json:"algorithm,omitempty"`
	// Values has an entry for each quantity, but for those that time left Missing.
	Values  map[string]number.Value `json:"values"`
	Missing []string                `json:"missing,omitempty"`
	// Notes says what the intervals rest on, where that is not plain sampling.
	Notes    []string  `json:"notes,omitempty"`
	Strategy *strategy `json:"strategy,omitempty"`
}

const (
	plantingNote = "by planting: each sample puts one root on another's walk, and is weighed by the chance of that"
	earlyNote    = "time ran out before the largest sample"
)

// notesOn returns what the JSON says of a value besides its ends.
func notesOn(f graph.Function, it measure.Item, v measure.Value) (notes []string) {
	if it.Quantity == lemma.Opt {
		notes = optNotes(f, v.Number)
	}
	if v.Planted {
		notes = append(notes, "the interval for "+it.Name+" is "+plantingNote)
	}
	if v.Early {
		notes = append(notes, "for "+it.Name+", "+earlyNote)
	}
	return notes
}

// remark says how sure a value is.
func (m *measureFlags) remark(f graph.Function, it measure.Item, x measure.Value) string {
	v := x.Value()
	low, _ := v.Ends()
	var text string
	switch {
	case v.Exact != "" && !strings.Contains(v.Exact, "/"):
		text = "exact"
	case v.Exact != "":
		text = fmt.Sprintf("exact, %.6g", low)
	case it.Quantity == lemma.Opt:
		text = strings.Join(optNotes(f, x.Number), "; ")
	case v.Samples == 0:
		text = "rigorous bounds"
	case v.Approximate:
		text = fmt.Sprintf("approximate interval from %d samples", v.Samples)
	case x.Planted:
		text = fmt.Sprintf("interval from %d samples, wrong with chance at most %g, %s", v.Samples, m.alpha, plantingNote)
	case it.Quantity == "":
		text = fmt.Sprintf("interval from %d samples, wrong with chance at most %g", v.Samples, m.alpha)
	default:
		text = fmt.Sprintf("exact binomial interval from %d samples, wrong with chance at most %g", v.Samples, m.alpha)
	}
	if x.Early {
		text += "; " + earlyNote
	}
	return text
}

// usualValue is the columns that are kept for a value among others.
const usualValue = 8

// printValue prints one line at once. The names are padded, as the later ones are known.
func (a *app) printValue(name string, items []measure.Item, value, remark string) {
	longest := 0
	for _, it := range items {
		longest = max(longest, len([]rune(it.Name)))
	}
	room := 0
	if len(items) > 1 {
		room = usualValue
	}
	a.out.Table("", [][]string{{fmt.Sprintf("%-*s", longest, name), fmt.Sprintf("%-*s", room, value), remark}})
	_ = a.stdout.Flush() // Main reports the error
}

// printRow prints the values of one function and budget on one line.
func (a *app) printRow(m *measureFlags, row measured, items []measure.Item) error {
	if m.json {
		return json.NewEncoder(a.stdout).Encode(row)
	}
	var fields []string
	if row.F != nil {
		fields = append(fields, "f="+string(appendList(nil, row.F)))
	}
	if row.Family != "" {
		fields = append(fields, "f="+row.Family)
	}
	if row.T > 0 {
		fields = append(fields, fmt.Sprintf("t=%d", row.T))
	}
	for _, it := range items {
		if v, known := row.Values[it.Name]; known {
			fields = append(fields, fmt.Sprintf("%s=%s", it.Name, v))
		}
	}
	fmt.Fprintln(a.stdout, strings.Join(fields, "\t"))
	row.Strategy.write(a.out)
	return nil
}
