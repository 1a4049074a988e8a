package input

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// A reading is one way to take a text as functions.
type reading struct {
	form   string // in words
	flag   string // that asks for this reading
	tables []graph.Table
	base   uint64
	notes  []string
}

const shownValues = 8

func (g reading) String() string {
	f := g.tables[0]
	var values []string
	for _, w := range f[:min(len(f), shownValues)] {
		values = append(values, strconv.FormatUint(w+g.base, 10))
	}
	if len(f) > shownValues {
		values = append(values, "…")
	}
	form := g.form + ","
	if len(g.tables) > 1 {
		form = fmt.Sprintf("%d functions (%s), the first with", len(g.tables), g.form)
	}
	return fmt.Sprintf("%s n = %d, numbered from %d, f = %s", form, len(f), g.base, strings.Join(values, ","))
}

func (g reading) equals(other reading) bool {
	return slices.EqualFunc(g.tables, other.tables, slices.Equal)
}

// A choiceError refuses a text whose reading the user must choose.
type choiceError struct {
	cause    string
	readings []reading
}

// offer adds a reading, if the text fits it and it is a new one.
func (c *choiceError) offer(g reading, err error) {
	if err == nil && !slices.ContainsFunc(c.readings, g.equals) {
		c.readings = append(c.readings, g)
	}
}

func (c *choiceError) Error() string {
	lines := []string{c.cause}
	for _, g := range c.readings {
		lines = append(lines, fmt.Sprintf("  %s reads it as %s", g.flag, g))
	}
	return strings.Join(lines, "\n")
}

func formFlag(form Form) string { return "--form " + string(form) }
