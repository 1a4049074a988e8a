// Package input reads functions as people have them: families, lists, tables of
// x and f(x), arrows, DOT and digraph6, in any common text encoding. Where a text
// could mean two functions it says which it took, or refuses.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/digraph6"
)

// Limits of the input.
const (
	MaxEntries = 1 << 25
	MaxBytes   = 1 << 30
)

// Base is the number of the first vertex, or Detect.
type Base int

// Detect tells the base from the data.
const Detect Base = -1

// Functions are the functions of one source, numbered from 0.
type Functions struct {
	List []graph.Function
	// Base is the number that the user gives to the first vertex.
	Base uint64
	// Notes tell the user of each guess that was made.
	Notes []string
}

var (
	familyText = regexp.MustCompile(`^[a-z][a-z0-9-]+:`)
	pathText   = regexp.MustCompile(`^[^\[({&]*(?:[/\\]|\.[A-Za-z])|^[^\d\[({&]*$|^[A-Za-z][\w-]*$`)
)

// Read reads the functions that the argument of --function stands for: standard
// input for "-", a file if there is one of that name, a family, or itself.
func Read(arg string, stdin io.Reader, base Base) (*Functions, error) {
	name, text := "the inline function", []byte(arg)
	_, err := os.Stat(arg)
	switch {
	case arg == "-":
		name = "standard input"
		if text, err = read(stdin, 0, MaxBytes); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	case err != nil && familyText.MatchString(arg):
		if base == 1 {
			return nil, errors.New("a family is numbered from 0, so --base 1 does not apply")
		}
		family, err := generators.Parse(arg)
		return &Functions{List: []graph.Function{family}}, err
	case err == nil || pathText.MatchString(arg):
		name = arg
		if text, err = ReadFile(arg, MaxBytes); errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%q is neither a file, a list such as 1,2,0,0 nor a family such as cycle:n=100", arg)
		} else if err != nil {
			return nil, err
		}
	}
	functions, err := Parse(text, base)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	for i, note := range functions.Notes {
		functions.Notes[i] = name + ": " + note
	}
	return functions, nil
}

// Parse reads decoded text. It blanks out comments in text as it goes.
func Parse(text []byte, base Base) (*Functions, error) {
	for line := range bytes.Lines(text) {
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '#' {
			if line = bytes.TrimLeft(line, `"'`); bytes.HasPrefix(line, []byte("&")) || bytes.HasPrefix(line, []byte(digraph6.Header)) {
				return parseDigraph6(text, base)
			}
			break
		}
	}
	r := reader{text: text}
	f, first, err := r.function(base)
	if err != nil {
		return nil, err
	}
	return &Functions{List: []graph.Function{f}, Base: first, Notes: r.notes}, nil
}

func parseDigraph6(text []byte, base Base) (*Functions, error) {
	functions := &Functions{Base: uint64(max(base, 0))}
	lineNumber, entries := 0, 0
	for line := range bytes.Lines(text) {
		lineNumber++
		line, _, _ = bytes.Cut(line, []byte("#"))
		if line = bytes.Trim(line, " \t\n\"'"); len(line) == 0 || string(line) == digraph6.Header {
			continue
		}
		f, filled, err := digraph6.Parse(line)
		if entries += len(f); entries > MaxEntries {
			err = errTooMany
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", lineNumber, err)
		}
		if functions.List = append(functions.List, f); filled {
			functions.Notes = []string{"a vertex with no out-edge is read as a fixed point, since nauty leaves loops out"}
		}
	}
	if len(functions.List) == 0 {
		return nil, errEmpty
	}
	return functions, nil
}

var (
	errEmpty   = errors.New("there are no values")
	errTooMany = fmt.Errorf("the table is past the limit of %d entries", MaxEntries)
)
