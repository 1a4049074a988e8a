package input

import (
	"bytes"
	"regexp"
	"slices"
)

var rowLabel = regexp.MustCompile(`^[\s|"']*(\pL[^\s,;|"'=:]*)["']?\s*(?::=|<-|[=:|,;\s])[\s|]*(?:c?[\[({])?\s*["']?(\w+)`)

var columnNumbers = regexp.MustCompile(`^[\s,;|"]+0[\s,;|"]+1\b`)

// A labelledLine is a row of two-line notation, such as "f(x) 1 2 0".
type labelledLine struct {
	name  string
	label []byte // within the text
}

// labelledLines reports whether the text from start is a row of x and one other row. Above
// them may stand the numbers of the columns, as pandas writes them.
func (r *reader) labelledLines(start int) (lines []labelledLine, ok bool) {
	for line := range bytes.Lines(r.text[start:]) {
		if len(bytes.TrimSpace(line)) == 0 {
			continue
		}
		if lines == nil && columnNumbers.Match(head(line)) {
			lines = append(lines, labelledLine{label: line})
			continue
		}
		m := rowLabel.FindSubmatchIndex(head(line))
		if m == nil || len(namedOnly(lines)) == 2 {
			return nil, false
		}
		if first := line[m[4]:m[5]]; !r.isNumber(string(typeSuffix.ReplaceAll(first, nil))) {
			return nil, false
		}
		end := m[4]
		if open := bytes.LastIndexAny(line[m[3]:end], openers+`"'`); open >= 0 && !bytes.ContainsAny(line[m[3]+open:end], ",;") {
			end = m[3] + open
		}
		lines = append(lines, labelledLine{string(line[m[2]:m[3]]), line[:end]})
	}
	named := namedOnly(lines)
	if len(named) != 2 {
		return nil, false
	}
	upper, lower := named[0].name, named[1].name
	return lines, isXName(upper) || isSwapped(upper, lower) || isSwapped(lower, upper)
}

func namedOnly(lines []labelledLine) []labelledLine {
	return slices.DeleteFunc(slices.Clone(lines), func(l labelledLine) bool { return l.name == "" })
}

func (r *reader) fromLabelledLines(lines []labelledLine) (reading, error) {
	for _, line := range lines {
		blank(line.label)
	}
	if err := r.scan(); err != nil {
		return reading{}, err
	}
	r.splitRows()
	if r.Form != "" && r.Form != TwoLine || r.Columns != nil {
		return reading{}, r.refuseLayout("two labelled rows")
	}
	if named := namedOnly(lines); isSwapped(named[0].name, named[1].name) {
		return r.fromTwoLines(1)
	}
	return r.fromTwoLines(0)
}
