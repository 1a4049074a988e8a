package sweep

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Setting is the value of one variable.
type Setting struct{ Name, Value string }

// Number returns the value, or nil if it is no number.
func (s Setting) Number() *big.Rat { return rational(s.Value) }

// Decimal writes the value as any program reads a number, or is empty if it is none.
func (s Setting) Decimal() string {
	x := s.Number()
	if x == nil {
		return ""
	}
	nearest, _ := x.Float64()
	switch {
	case math.IsInf(nearest, 0):
		return ""
	case x.IsInt() && x.Num().IsInt64():
		return x.RatString()
	}
	return strconv.FormatFloat(nearest, 'g', -1, 64)
}

// Point has a setting for each variable.
type Point []Setting

// JSON returns the point with a number for each value that is one, and a string for any other.
func (p Point) JSON() map[string]json.RawMessage {
	values := map[string]json.RawMessage{}
	for _, s := range p {
		if values[s.Name] = json.RawMessage(s.Decimal()); s.Decimal() == "" {
			values[s.Name], _ = json.Marshal(s.Value) // a string always marshals
		}
	}
	return values
}

// Fill puts in its values for their placeholders.
func (p Point) Fill(text string) string {
	return p.fill(text, func(value string) string { return value })
}

var plainValue = regexp.MustCompile(`^[\w.]+$`)

// FillFormula is Fill for a formula, where a value such as 3/2 must stay in one piece.
func (p Point) FillFormula(formula string) string {
	return p.fill(formula, func(value string) string {
		if !plainValue.MatchString(value) {
			value = "(" + value + ")"
		}
		if strings.Contains(formula, `\`) {
			return "{" + value + "}" // it may be the argument of a LaTeX command
		}
		return value
	})
}

func (p Point) fill(text string, spell func(value string) string) string {
	return placeholder.ReplaceAllStringFunc(text, func(found string) string {
		for _, s := range p {
			if found == "{"+s.Name+"}" {
				return spell(s.Value)
			}
		}
		return found
	})
}

// seedBits keeps a seed exact in any reader of JSON.
const seedBits = 53

// Seed returns the point's own. It depends on nothing but that of the run and the point's values,
// so a longer range leaves the rows of a shorter one as they were.
func (p Point) Seed(ofRun uint64) uint64 {
	if len(p) == 0 {
		return ofRun
	}
	var settings []string
	for _, s := range p {
		settings = append(settings, s.Name+"="+canonical(s.Value))
	}
	slices.Sort(settings)
	digest := sha256.Sum256(fmt.Appendf(nil, "%d %q", ofRun, settings))
	return binary.BigEndian.Uint64(digest[:]) >> (64 - seedBits)
}
