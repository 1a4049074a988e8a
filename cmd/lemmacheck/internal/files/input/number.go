package input

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"unicode"
)

var scientific = regexp.MustCompile(`^(\d)\.?(\d*)[eE]\+?(\d\d?)$`)

// withoutExponent rewrites a whole number such as NumPy's 1.20e+01. It leaves
// 1.2E+07 alone, since a spreadsheet may have rounded one that large.
func withoutExponent(field []byte) []byte {
	m := scientific.FindSubmatch(field)
	if m == nil {
		return field
	}
	places, _ := strconv.Atoi(string(m[3])) // two digits at most
	fraction := m[2]
	if places < 5 {
		fraction = slices.Concat(fraction, []byte("0000"))
	}
	if places > len(fraction) || len(bytes.Trim(fraction[places:], "0")) > 0 {
		return field
	}
	return slices.Concat(m[1], fraction[:places])
}

var (
	hexDigits = regexp.MustCompile(`^[[:xdigit:]]+$`)
	// 2L in R, 2U in C, 2u8 in Rust.
	typeSuffix = regexp.MustCompile(`_?(?:[ui](?:8|16|32|64|size)|[uU]?LL?|[uU])$`)
	ellipsis   = regexp.MustCompile(`^(?:\.\.|…|⋮|⋯)`)

	// errHexDigits ends the message about a value that only hexadecimal allows.
	errHexDigits = errors.New("is not a whole number")
)

const valueBits = 63

// parseNumber reads a whole number. One with no prefix is decimal, unless the
// radix is Hexadecimal.
func parseNumber(field []byte, radix int) (uint64, error) {
	digits, radix := digitsOf(bytes.TrimPrefix(field, []byte("+")), max(radix, Decimal))
	value, err := strconv.ParseUint(string(digits), radix, valueBits)
	switch {
	case err == nil:
		return value, nil
	case errors.Is(err, strconv.ErrRange) || bytes.HasPrefix(field, []byte("-")) && len(field) > 1:
		return 0, fmt.Errorf("the value %.40s is out of range", field)
	case hexDigits.Match(field):
		return 0, fmt.Errorf("%.40q %w", field, errHexDigits)
	case ellipsis.Match(field):
		return 0, fmt.Errorf("%.40q stands for values that were left out; save the whole function", field)
	}
	return 0, fmt.Errorf("%.40q is not a whole number", field)
}

// digitsOf strips a prefix, a zero fraction or an exponent.
func digitsOf(field []byte, radix int) ([]byte, int) {
	if bytes.HasPrefix(field, []byte("0x")) || bytes.HasPrefix(field, []byte("0X")) {
		return field[2:], Hexadecimal
	}
	if radix == Hexadecimal {
		return field, radix
	}
	const thousands = 3 // 2.0 is 2, but 2.000 might be two thousand
	whole, fraction, ok := bytes.Cut(field, []byte("."))
	if ok && len(fraction) != thousands && len(bytes.Trim(fraction, "0")) == 0 {
		return whole, radix
	}
	if bytes.ContainsAny(field, "eE") {
		return withoutExponent(field), radix
	}
	return field, radix
}

func (r *reader) isNumber(field string) bool {
	_, err := parseNumber([]byte(field), r.Radix)
	return err == nil
}

// parseValue reads a value of the function.
func (r *reader) parseValue(field []byte) (uint64, error) {
	value, err := parseNumber(field, r.Radix)
	if err == nil && r.Radix == Hexadecimal && !bytes.ContainsAny(field, "xX") && bytes.ContainsFunc(field, unicode.IsLetter) {
		r.clues.bareHex = true
	}
	return value, err
}
