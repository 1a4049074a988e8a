package syntax

import (
	"regexp"
	"slices"
)

// A comma between two numerals, with no space, may be meant as part of one number.

const aboutCommas = "a number has no comma: write 1000 or 1.5, and between two arguments put a space after the comma"

var (
	endsInNumeral = regexp.MustCompile(`(?:^|[^\pL\d_])(\d+)$`)
	leadingDigits = regexp.MustCompile(`^\d+`)
)

// digitsAround returns those that touch a comma on its two sides, if there are any on both.
func (p *parser) digitsAround(comma lexeme) (before, after string, tight bool) {
	if comma.text != "," {
		return "", "", false
	}
	left := endsInNumeral.FindStringSubmatch(string(p.runes[max(0, comma.column-maxGroup) : comma.column-1]))
	after = leadingDigits.FindString(string(p.runes[comma.column:min(len(p.runes), comma.column+maxGroup)]))
	if left == nil || after == "" {
		return "", "", false
	}
	return left[1], after, true
}

// maxGroup is as far as digitsAround looks.
const maxGroup = 8

// checkCommas refuses a comma of a call that is likelier to be part of a number. Only min
// and max take any count of arguments, so that elsewhere the count shows the slip.
func (p *parser) checkCommas(commas []lexeme, anyCount bool) {
	spaced := slices.ContainsFunc(commas, func(comma lexeme) bool { return p.runes[comma.column] == ' ' })
	for _, comma := range commas {
		before, after, tight := p.digitsAround(comma)
		padded, thousands := len(after) > 1 && after[0] == '0', len(before) <= 3 && len(after) == 3
		if tight && (padded || anyCount && len(commas) > 1 && (thousands || spaced)) {
			p.fail(comma, aboutCommas)
		}
	}
}
