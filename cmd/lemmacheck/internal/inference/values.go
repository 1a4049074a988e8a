package inference

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// sexp is an atom or a list, as the solver prints them.
type sexp struct {
	atom string
	list []sexp
}

var sexpToken = regexp.MustCompile(`[()]|[^\s()]+`)

// parseSexps returns nil unless the parentheses match.
func parseSexps(text string) []sexp {
	open := [][]sexp{nil}
	for _, token := range sexpToken.FindAllString(text, -1) {
		next := sexp{atom: token}
		switch {
		case token == "(":
			open = append(open, nil)
			continue
		case token == ")" && len(open) == 1:
			return nil
		case token == ")":
			next, open = sexp{list: open[len(open)-1]}, open[:len(open)-1]
		}
		open[len(open)-1] = append(open[len(open)-1], next)
	}
	if len(open) > 1 {
		return nil
	}
	return open[0]
}

var (
	exactDecimal = regexp.MustCompile(`^\d+(\.\d+)?$`)
	cutDecimal   = regexp.MustCompile(`^\d+\.\d+\?$`)
)

// rational returns nil if s is no rational number.
func (s sexp) rational() *big.Rat {
	if exactDecimal.MatchString(s.atom) {
		x, _ := new(big.Rat).SetString(s.atom)
		return x
	}
	if len(s.list) < 2 {
		return nil
	}
	x, y := s.list[1].rational(), s.list[len(s.list)-1].rational()
	switch op := s.list[0].atom; {
	case x == nil || y == nil:
	case op == "-" && len(s.list) == 2:
		return x.Neg(x)
	case op == "/" && len(s.list) == 3 && y.Sign() != 0:
		return x.Quo(x, y)
	}
	return nil
}

// approximate returns "" if s is no decimal that has been cut off.
func (s sexp) approximate() string {
	sign := ""
	if len(s.list) == 2 && s.list[0].atom == "-" {
		sign, s = "-", s.list[1]
	}
	if !cutDecimal.MatchString(s.atom) {
		return ""
	}
	return sign + shortened(strings.TrimSuffix(s.atom, "?"))
}

// shortened keeps ten places, or ten digits and an exponent if the first places are all 0.
func shortened(decimal string) string {
	const shown, mostZeros = 10, 3
	whole, places, _ := strings.Cut(decimal, ".")
	digits := strings.TrimLeft(places, "0")
	zeros := len(places) - len(digits)
	switch {
	case whole != "0" || zeros <= mostZeros:
		return whole + "." + places[:min(len(places), shown)] + "…"
	case digits == "":
		return fmt.Sprintf("(a positive number below 10^-%d)", zeros)
	}
	return fmt.Sprintf("%s.%s…·10^-%d", digits[:1], digits[1:min(len(digits), shown)], zeros+1)
}

// parseValues reads so many pairs of a term and its value, given exactly and then as decimals.
// A value that the solver leaves open, such as that of 1/0, is "".
func parseValues(text string, count int) (values []string, ok bool) {
	lists := parseSexps(text)
	if len(lists) != 2 || len(lists[0].list) != count || len(lists[1].list) != count {
		return nil, false
	}
	for i := range count {
		exact, decimal := lists[0].list[i].list, lists[1].list[i].list
		if len(exact) != 2 || len(decimal) != 2 {
			return nil, false
		}
		switch x := exact[1].rational(); {
		case x != nil:
			values = append(values, x.RatString())
		case exact[1].atom == "true", exact[1].atom == "false":
			values = append(values, exact[1].atom)
		default:
			values = append(values, decimal[1].approximate())
		}
	}
	return values, true
}

// parseNames reads a list of names. It returns nil for anything else.
func parseNames(text string) (names []string) {
	lists := parseSexps(text)
	if len(lists) != 1 {
		return nil
	}
	for _, name := range lists[0].list {
		names = append(names, name.atom)
	}
	return names
}
