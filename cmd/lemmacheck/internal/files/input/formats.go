package input

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// foreign are formats that hold other numbers than x and f(x), and that are not read.
var foreign = []struct {
	name  string
	start *regexp.Regexp
}{
	{"GraphML", regexp.MustCompile(`<graphml\b`)},
	{"GEXF", regexp.MustCompile(`<gexf\b`)},
	{"XML or HTML", regexp.MustCompile(`(?i)^\s*<(?:\?xml|!doctype|html|table)\b`)},
	{"GML", regexp.MustCompile(`(?m)^graph\s*\[\s*[a-z]+ `)},
	{"Pajek", regexp.MustCompile(`(?im)^\*(?:vertices|network)\b`)},
	{"Matrix Market", regexp.MustCompile(`^\s*%%MatrixMarket`)},
	{"DIMACS", regexp.MustCompile(`(?m)^p [a-z]+ \d+ \d+`)},
	{"the plain output of Graphviz", regexp.MustCompile(`^\s*graph(?: [\d.]+){3}\s+(?:node|edge) `)},
	{"LEDA", regexp.MustCompile(`(?m)^LEDA\.GRAPH`)},
	{"a graph in JSON", regexp.MustCompile(`^\s*\{(?s:.*)"(?:nodes|links|multigraph)"\s*:`)},
}

func refuseForeign(text []byte) error {
	for _, format := range foreign {
		if format.start.Match(head(text)) {
			return fmt.Errorf("this is %s, which is not read; save the edges as two columns x and f(x), or as DOT", format.name)
		}
	}
	return nil
}

var adjacentCycles = regexp.MustCompile(`\)\s*\(`)

// isCycles reports whether rows in brackets could be the cycles of a permutation. No other
// rows but those of an S-box have each number only once.
func (r *reader) isCycles() bool {
	isBox := r.isMatrix() && isBoxSize(len(r.values)) && !adjacentCycles.Match(head(r.text))
	if isBox || !r.hasGap(bracket) && !r.clues.cycleLike || r.rows() == len(r.values) {
		return false
	}
	return len(slices.Compact(slices.Sorted(slices.Values(r.values)))) == len(r.values)
}

// fromOneCycleOrList takes one row for a list if it can be one, and refuses cycles.
func (r *reader) fromOneCycleOrList() (reading, error) {
	if got, err := r.fromAll(); err == nil && !r.hasGap(bracket) {
		r.note("this is read as a list of values, not as a cycle")
		return got, nil
	}
	return reading{}, errors.New("this looks like cycle notation, which is not read since it may leave out fixed points; " +
		"save the list of values, as ListPerm does in GAP")
}

var firstRecord = regexp.MustCompile(`^[\s\[]*\{\s*"\pL[^{}\[\]]*\}\s*,?\s*\{`)

// recordsAsTable turns JSON objects, one for each x, into CSV. Any other text stays.
func recordsAsTable(text []byte) ([]byte, error) {
	if !firstRecord.Match(head(text)) {
		return text, nil
	}
	records := json.NewDecoder(bytes.NewReader(text))
	closer := ""
	if bytes.TrimSpace(text)[0] == '[' {
		_, _ = records.Token() // that bracket
		closer = "]"
	}
	var table bytes.Buffer
	var header []string
	rows := csv.NewWriter(&table)
	for k := 1; records.More(); k++ {
		var record map[string]json.RawMessage
		if err := records.Decode(&record); err != nil {
			return nil, fmt.Errorf("JSON record %d: %w", k, err)
		}
		if header == nil {
			place := func(name string) int { return bytes.Index(head(text), []byte(`"`+name+`"`)) }
			header = slices.SortedFunc(maps.Keys(record), func(a, b string) int { return place(a) - place(b) })
			_ = rows.Write(header) // a buffer takes all
		}
		row := make([]string, len(header))
		for i, name := range header {
			row[i] = strings.Trim(string(record[name]), `"`)
		}
		_ = rows.Write(row)
	}
	rows.Flush()
	if string(bytes.TrimSpace(text[records.InputOffset():])) != closer {
		return nil, errors.New("the JSON records are cut short, or other text follows them")
	}
	return table.Bytes(), nil
}
