package input

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	xName     = regexp.MustCompile(`(?i)^(?:x|i|in|input|source|src|from|vertex|node|key|arg|argument|domain|preimage)$`)
	imageName = regexp.MustCompile(`(?i)^(?:f|f_?x|f\.\w\.|f_of_x|y|out|output|target|dst|dest|destination|to|value|image|next|succ|successor)$`)
	callName  = regexp.MustCompile(`^[\pL\w]+[(\[](\pL\w*)[)\]]$`)
	indexName = regexp.MustCompile(`(?i)^(?:|#|index|idx|id|row|unnamed: 0|\.\.\.1)$`)
)

func isXName(name string) bool { return xName.MatchString(name) }

func isImageName(name string) bool { return imageName.MatchString(name) || callName.MatchString(name) }

func namesX(header []string) bool { return slices.ContainsFunc(header, isXName) || namesBoth(header) }

func namesBoth(header []string) bool {
	_, ok := namedColumns(header)
	return ok
}

// isSwapped reports whether two names put f(x) before x.
func isSwapped(first, second string) bool {
	if call := callName.FindStringSubmatch(first); call != nil && call[1] == second {
		return true
	}
	isX := func(name string) bool { return isXName(name) || indexName.MatchString(name) }
	return isX(second) && !isX(first)
}

const noColumn = -1

// columns are the places of x and f(x) in a row. With no x, f(x) is a list.
type columns struct{ x, fx int }

// only returns the one name that passes the test, or noColumn.
func only(header []string, test func(string) bool) int {
	i := slices.IndexFunc(header, test)
	if i < 0 || slices.ContainsFunc(header[i+1:], test) {
		return noColumn
	}
	return i
}

// namedColumns finds x and f(x) by their names.
func namedColumns(header []string) (c columns, ok bool) {
	argument := "x"
	if slices.ContainsFunc(header, callName.MatchString) {
		if c.fx = only(header, callName.MatchString); c.fx != noColumn {
			argument = callName.FindStringSubmatch(header[c.fx])[1]
		}
	} else {
		c.fx = only(header, imageName.MatchString)
	}
	if c.x = only(header, func(name string) bool { return name == argument }); c.x == noColumn {
		c.x = only(header, isXName)
	}
	return c, c.x != noColumn && c.fx != noColumn
}

// askedColumns finds the columns of --columns, by name or else by position.
func askedColumns(asked, header []string) (columns, error) {
	var places []int
	for _, name := range asked {
		place := only(header, func(h string) bool { return h == name && h != "" })
		if position, err := strconv.Atoi(name); place == noColumn && err == nil && 1 <= position && position <= len(header) {
			place = position - 1
		}
		if place == noColumn {
			names := strings.Join(strings.Fields(strings.Join(header, " ")), ", ")
			return columns{}, fmt.Errorf("--columns: no one column is %q; give a position from 1 to %d, or a name of the header (%.200s)", name, len(header), cmp.Or(names, "there is none"))
		}
		places = append(places, place)
	}
	switch {
	case len(places) == 1:
		return columns{noColumn, places[0]}, nil
	case len(places) != 2 || places[0] == places[1]:
		return columns{}, errors.New("--columns takes two different columns X,FX, or FX alone")
	}
	return columns{places[0], places[1]}, nil
}

// chooseColumns goes by the names, and then by what is left without remarks and
// an index.
func (r *reader) chooseColumns(header, firstRow []string) (columns, error) {
	if r.Columns != nil {
		return askedColumns(r.Columns, header)
	}
	if c, ok := namedColumns(header); ok {
		return c, nil
	}
	var left []int
	for i, name := range header {
		if i < len(firstRow) && r.isNumber(firstRow[i]) || isImageName(name) {
			left = append(left, i)
		}
	}
	if len(left) > 2 && indexName.MatchString(header[left[0]]) {
		left = left[1:]
	}
	switch {
	case len(left) == 1 && isImageName(header[left[0]]):
		return columns{noColumn, left[0]}, nil
	case len(left) == 2 && isSwapped(header[left[0]], header[left[1]]):
		return columns{left[1], left[0]}, nil
	case len(left) == 2 && !isImageName(header[left[0]]):
		return columns{left[0], left[1]}, nil
	}
	return columns{}, errWhichColumns
}

var errWhichColumns = errors.New("the header does not say which columns are x and f(x); name them with --columns X,FX")
