// Package input reads functions as people save them: families, lists, lists in
// code, tables, matrices, arrows, DOT and digraph6, in any common text encoding.
// docs/functions.md states the rules. A text that could be two functions is
// refused, with both readings and the flag that chooses.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/dot"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/textfile"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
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

// Form says how rows of numbers make a function.
type Form string

// The forms that a user can ask for.
const (
	List      Form = "list"      // all values in order, whatever their layout
	Pairs     Form = "pairs"     // x, f(x), x, f(x) and so on
	TwoLine   Form = "two-line"  // a row of x above a row of f(x)
	Rows      Form = "rows"      // one function in each row
	Counted   Form = "counted"   // n first, and then a list or pairs
	Adjacency Form = "adjacency" // row x has its 1 in column f(x)
)

// Forms names every [Form].
func Forms() []string {
	return []string{string(List), string(Pairs), string(TwoLine), string(Rows), string(Counted), string(Adjacency)}
}

// The radixes of values that have no prefix such as 0x.
const (
	Decimal     = 10
	Hexadecimal = 16
)

// Options settle what a text leaves open. Form, Columns and Radix are told from
// the text if they are zero.
type Options struct {
	Base Base
	Form Form
	// Columns are those of x and f(x), or of f(x) alone, by name or from 1.
	Columns []string
	Radix   int
}

// Functions are the functions of one source, numbered from 0.
type Functions struct {
	List []graph.Function
	// Base is the number that the user gives to the first vertex.
	Base uint64
	// Summary says what was read from a file or from standard input.
	Summary string
	// Notes tell the user of what was skipped or assumed.
	Notes []string
}

var (
	familyText = regexp.MustCompile(`^[a-z][a-z0-9-]+:(?:$|[^\s\d\[({])`)
	pathText   = regexp.MustCompile(`^[^\[({&]*(?:[/\\]|\.[A-Za-z])|^[^\d\[({&]*$|^[A-Za-z][\w-]*$`)

	errEmpty   = errors.New("there are no values")
	errTooMany = fmt.Errorf("the table is past the limit of %d entries", MaxEntries)
)

// Read reads the functions that the argument of --function stands for: standard
// input for "-", a file if there is one of that name, a family, or itself.
func Read(arg string, stdin io.Reader, options Options) (*Functions, error) {
	_, missing := os.Stat(arg)
	switch {
	case arg == "-":
		text, err := textfile.ReadFrom(stdin, MaxBytes)
		if err != nil {
			return nil, fmt.Errorf("standard input: %w", err)
		}
		return parseNamed("standard input", text, options)
	case missing != nil && (familyText.MatchString(arg) || isFamily(arg)):
		return readFamily(arg, options)
	case missing == nil || pathText.MatchString(arg):
		text, err := textfile.Read(arg, MaxBytes)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%q is neither a file, a list such as 1,2,0,0 nor a family such as cycle:n=100", arg)
		} else if err != nil {
			return nil, err
		}
		return parseNamed(arg, text, options)
	}
	functions, err := parseNamed("the inline function", []byte(arg), options)
	if err == nil {
		functions.Summary = ""
	}
	return functions, err
}

// isFamily catches a family with a bad argument, such as cycle:100, which would
// otherwise be a list with a label.
func isFamily(arg string) bool {
	name, _, _ := strings.Cut(arg, ":")
	return slices.ContainsFunc(generators.Usage(), func(usage string) bool { return strings.HasPrefix(usage, name+":") && name != arg })
}

func readFamily(arg string, options Options) (*Functions, error) {
	if options.Base == 1 {
		return nil, errors.New("a family is numbered from 0, so --base 1 does not apply")
	}
	if err := options.refuseLayout("a family"); err != nil {
		return nil, err
	}
	family, err := generators.Parse(arg)
	return &Functions{List: []graph.Function{family}}, err
}

// refuseLayout is for the forms that have no rows or columns to choose from.
func (o Options) refuseLayout(form string) error {
	if o.Form != "" || o.Columns != nil {
		return fmt.Errorf("--form and --columns do not apply to %s", form)
	}
	return nil
}

func parseNamed(name string, text []byte, options Options) (*Functions, error) {
	functions, err := Parse(text, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	functions.Summary = name + ": " + functions.Summary
	for i, note := range functions.Notes {
		functions.Notes[i] = name + ": " + note
	}
	return functions, nil
}

// Parse reads decoded text, which it may overwrite.
func Parse(text []byte, options Options) (*Functions, error) {
	parse := parseNumbers
	if isDigraph6(text) {
		parse = parseDigraph6
	} else if dot.Begins(text) {
		parse = parseDOT
	}
	got, err := parse(text, options)
	if err != nil {
		return nil, err
	}
	functions := &Functions{Base: got.base, Summary: "read as " + got.String(), Notes: got.notes}
	for _, f := range got.tables {
		functions.List = append(functions.List, f)
	}
	return functions, nil
}
