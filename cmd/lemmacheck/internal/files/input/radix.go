package input

import (
	"bytes"
	"errors"
	"fmt"
	"math/bits"
)

const (
	// maxReread is the largest text that is also tried as hexadecimal unasked.
	maxReread = 16 << 20
	// smallestBox is the n of a 4-bit S-box.
	smallestBox = 16
)

func isBoxSize(n int) bool { return n >= smallestBox && bits.OnesCount(uint(n)) == 1 }

// parseNumbers reads the values as decimal, and as hexadecimal where the text
// suggests it.
func parseNumbers(text []byte, options Options) (reading, error) {
	if err := refuseForeign(text); err != nil {
		return reading{}, err
	}
	r := reader{Options: options, text: text}
	if options.Radix != 0 {
		return r.read()
	}
	if len(text) > maxReread {
		got, err := r.read()
		if errors.Is(err, errHexDigits) {
			err = fmt.Errorf("%w; --radix 16 reads hexadecimal", err)
		}
		return got, err
	}
	asHex := reader{Options: options, text: bytes.Clone(text)}
	asHex.Radix = Hexadecimal
	decimal, err := r.read()
	if err == nil && r.clues.hexTitle == "" {
		return decimal, nil
	}
	hex, hexErr := asHex.read()
	switch {
	case !asHex.clues.bareHex:
		return decimal, err
	case hexErr != nil && errors.Is(err, errHexDigits):
		return reading{}, fmt.Errorf("%w; and with --radix 16, %w", err, hexErr)
	case hexErr != nil:
		return decimal, err
	}
	hex.form, hex.flag, decimal.flag = hex.form+" in hexadecimal", "--radix 16", "--radix 10"
	isBox := isBoxSize(len(hex.tables[0])) && hex.base == 0
	switch {
	case err != nil && isBox:
		return hex, nil
	case err != nil:
		return reading{}, &choiceError{err.Error(), []reading{hex}}
	case r.clues.hexTitle == "f" && !isBox: // the usual name of a column
		return decimal, nil
	}
	cause := fmt.Sprintf("%.40q may be a title or hexadecimal", r.clues.hexTitle)
	return reading{}, &choiceError{cause, []reading{decimal, hex}}
}
