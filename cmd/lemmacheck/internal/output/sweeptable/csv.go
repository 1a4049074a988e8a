package sweeptable

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

// Columns are those of the CSV, after the varied names.
func Columns() []string {
	return []string{"algorithm", "quantity", "low", "high", "exact", "approximate", "note"}
}

// CSV has a header, and a row for each cell.
func (t Table) CSV() []byte {
	names := t.names()
	rows := [][]string{slices.Concat(names, Columns())}
	for _, l := range t.Lines {
		var point []string
		for _, name := range names {
			point = append(point, numberOrText(l.setting(name)))
		}
		for _, c := range l.Cells {
			rows = append(rows, slices.Concat(point, []string{asText(l.Algorithm), asText(c.Quantity)}, c.fields(), []string{asText(c.Note)}))
		}
	}
	var b bytes.Buffer
	_ = csv.NewWriter(&b).WriteAll(rows) // a buffer takes all
	return b.Bytes()
}

func numberOrText(s sweep.Setting) string { return cmp.Or(s.Decimal(), asText(s.Value)) }

// fields are low, high, exact and approximate.
func (c Cell) fields() []string {
	approximate := strconv.FormatBool(c.Value.Approximate)
	if !c.hasValue() {
		return []string{"", "", "", approximate}
	}
	low, high := c.Value.Ends()
	exact := c.Value.Exact
	if strings.Contains(exact, "/") {
		exact = asText(exact)
	}
	return []string{strconv.FormatFloat(low, 'g', -1, 64), strconv.FormatFloat(high, 'g', -1, 64), exact, approximate}
}

var (
	formulaStart = regexp.MustCompile(`^\s*[-+=@]`)
	// Two numbers with a slash can be a date only if one of them is a month.
	dateOrTime = regexp.MustCompile(`^(?:(?:0?\d|1[0-2])/\d{1,4}|\d{1,4}/(?:0?\d|1[0-2])|\d{1,4}[-:]\d{1,4}|\d{1,4}(?:[-/:.]\d{1,4}){2})$`)
)

// asText puts an apostrophe before what a spreadsheet would run as a formula, or turn into a date.
// Quotes alone do not stop that.
func asText(text string) string {
	text = typeset.Printable(text)
	if formulaStart.MatchString(text) || dateOrTime.MatchString(text) {
		return "'" + text
	}
	return text
}
