// Package sweep measures at many points: over a grid of values, under several algorithms, or on
// many functions. The points run side by side, and their rows come in order.
package sweep

import (
	"errors"
	"fmt"
	"iter"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// MaxPoints is the most that a grid has.
const MaxPoints = 10_000

// Variable is a name with the values that it takes, as they were written.
type Variable struct {
	Name   string
	Values []string
}

// Grid has a point for each choice of values. With no variables it has one.
type Grid []Variable

const namePattern = `\pL[\pL\pN_]*`

var (
	wholeName   = regexp.MustCompile(`^` + namePattern + `$`)
	placeholder = regexp.MustCompile(`\{` + namePattern + `\}`)

	errTooMany = fmt.Errorf("a sweep has at most %d points", MaxPoints)
)

// ParseGrid reads a NAME=VALUES for each variable.
func ParseGrid(texts []string) (g Grid, err error) {
	for _, text := range texts {
		v, err := parseVariable(text)
		switch {
		case err != nil:
		case g.Has(v.Name):
			err = fmt.Errorf("%s is varied twice", v.Name)
		case g.Size()*len(v.Values) > MaxPoints:
			err = fmt.Errorf("%w, and this makes %d", errTooMany, g.Size()*len(v.Values))
		}
		if err != nil {
			return nil, fmt.Errorf("--vary %.60q: %w", text, err)
		}
		g = append(g, v)
	}
	return g, nil
}

func parseVariable(text string) (v Variable, err error) {
	name, list, hasValues := strings.Cut(text, "=")
	if v.Name = strings.TrimSpace(name); !hasValues || !wholeName.MatchString(v.Name) {
		return v, errors.New("it takes a name, = and a range or a list, as in k=2..10 or c=1,3/2,2")
	}
	seen := map[string]bool{}
	for entry := range strings.SplitSeq(list, ",") {
		values, err := valuesOf(strings.TrimSpace(entry))
		if err != nil {
			return v, err
		}
		for _, value := range values {
			if seen[canonical(value)] {
				return v, fmt.Errorf("it has the value %.40s twice", value)
			}
			seen[canonical(value)] = true
		}
		if v.Values = append(v.Values, values...); len(v.Values) > MaxPoints {
			return v, errTooMany
		}
	}
	return v, nil
}

// valuesOf spells out a range. Two dots in a path make none.
func valuesOf(entry string) (values []string, err error) {
	from, to, isRange := strings.Cut(entry, "..")
	switch {
	case entry == "":
		return nil, errors.New("a value is empty")
	case !isRange, strings.Contains(entry, "../"):
		return []string{entry}, nil
	}
	first, last := rational(from), rational(to)
	switch {
	case first == nil || last == nil || !first.IsInt() || !last.IsInt():
		return nil, errors.New("a range goes from one whole number to another, as in 2..10; give other values as a list")
	case first.Cmp(last) > 0:
		return nil, errors.New("a range goes upwards; give other orders as a list")
	case new(big.Rat).Sub(last, first).Cmp(big.NewRat(MaxPoints, 1)) >= 0:
		return nil, fmt.Errorf("%w; a range has every whole number, so for powers of two put 2^{NAME} in the text", errTooMany)
	}
	for x := first; x.Cmp(last) <= 0; x.Add(x, big.NewRat(1, 1)) {
		values = append(values, x.RatString())
	}
	return values, nil
}

// rational returns nil for a value that is no number.
func rational(value string) *big.Rat {
	x, err := number.Parse(strings.TrimSpace(value))
	if err != nil {
		return nil
	}
	exact, _ := new(big.Rat).SetString(x.Value().Exact)
	return exact
}

// canonical is the same for 2^3 and 8.
func canonical(value string) string {
	if x := rational(value); x != nil {
		return x.RatString()
	}
	return value
}

// Has reports whether the name is varied.
func (g Grid) Has(name string) bool {
	return slices.ContainsFunc(g, func(v Variable) bool { return v.Name == name })
}

// Size returns the number of points.
func (g Grid) Size() int {
	size := 1
	for _, v := range g {
		size *= len(v.Values)
	}
	return size
}

// Points yields them with the last variable changing fastest.
func (g Grid) Points() iter.Seq[Point] {
	return func(yield func(Point) bool) {
		for index := range g.Size() {
			p := make(Point, len(g))
			for i, v := range slices.Backward(g) {
				p[i] = Setting{v.Name, v.Values[index%len(v.Values)]}
				index /= len(v.Values)
			}
			if !yield(p) {
				return
			}
		}
	}
}

// Placeholders returns each NAME that stands as {NAME} in the texts.
func Placeholders(texts ...string) (names []string) {
	for _, text := range texts {
		for _, found := range placeholder.FindAllString(text, -1) {
			names = append(names, strings.Trim(found, "{}"))
		}
	}
	return names
}
