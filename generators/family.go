package generators

import (
	"fmt"
	"maps"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Family is a function given by a short text such as "cycle:n=2^24". It keeps
// no table, so n may be as large as [graph.MaxN].
type Family struct {
	graph.Function
	spec string
}

// String returns the text that [Parse] reads.
func (f Family) String() string { return f.spec }

// Name returns the part of the text before the colon.
func (f Family) Name() string {
	name, _, _ := strings.Cut(f.spec, ":")
	return name
}

// Usage describes each family in one line, sorted by name.
func Usage() []string {
	var lines []string
	all := kinds()
	for _, name := range slices.Sorted(maps.Keys(all)) {
		lines = append(lines, fmt.Sprintf("%-44s %s", name+":"+all[name].form, all[name].about))
	}
	return lines
}

// Parse reads a family from text of the form NAME:KEY=VALUE,…. A number is
// decimal, hexadecimal or a power such as 2^24.
func Parse(spec string) (Family, error) {
	name, list, _ := strings.Cut(strings.ReplaceAll(spec, " ", ""), ":")
	kind, ok := kindNamed(name)
	if !ok {
		return Family{}, fmt.Errorf("unknown family %q; the families are %s",
			name, strings.Join(slices.Sorted(maps.Keys(kinds())), ", "))
	}
	p := &Params{values: map[string]string{}}
	for pair := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' }) {
		key, value, ok := strings.Cut(pair, "=")
		if _, again := p.values[key]; !ok || again {
			p.Fail("%q is not a new KEY=VALUE", pair)
		}
		p.values[key] = value
	}
	f := kind.build(p)
	if len(p.values) > 0 {
		p.Fail("unknown parameter %q", slices.Min(slices.Collect(maps.Keys(p.values))))
	}
	if p.err != nil {
		return Family{}, fmt.Errorf("family %s: %w; write %s:%s", name, p.err, name, kind.form)
	}
	return Family{f, name + ":" + list}, nil
}

// MustParse is [Parse] on a text that is known to be valid.
func MustParse(spec string) Family {
	f, err := Parse(spec)
	if err != nil {
		panic(err)
	}
	return f
}

// ParseCount reads a whole number: decimal, hexadecimal or a power such as 2^24.
func ParseCount(text string) (uint64, error) {
	bad := fmt.Errorf("%q is not a whole number below 2^64", text)
	if hex, ok := strings.CutPrefix(text, "0x"); ok {
		x, err := strconv.ParseUint(hex, 16, 64)
		if err != nil {
			return 0, bad
		}
		return x, nil
	}
	baseText, exponentText, isPower := strings.Cut(text, "^")
	base, err := strconv.ParseUint(baseText, 10, 64)
	if err != nil {
		return 0, bad
	}
	if !isPower {
		return base, nil
	}
	exponent, err := strconv.ParseUint(exponentText, 10, 6)
	if err != nil {
		return 0, bad
	}
	power := uint64(1)
	for range exponent {
		var high uint64
		if high, power = bits.Mul64(power, base); high != 0 {
			return 0, bad
		}
	}
	return power, nil
}

// FormatCount writes large powers of two as such, and other numbers in decimal.
func FormatCount(x uint64) string {
	if x >= 1<<12 && x&(x-1) == 0 {
		return "2^" + strconv.Itoa(graph.FloorLog(x))
	}
	return strconv.FormatUint(x, 10)
}

// resized returns the family with another n, if it has such a member.
func (f Family) resized(n uint64) (Family, bool) {
	name, list, _ := strings.Cut(f.spec, ":")
	pairs := strings.Split(list, ",")
	for i, pair := range pairs {
		if strings.HasPrefix(pair, "n=") {
			pairs[i] = "n=" + FormatCount(n)
		} else if strings.HasPrefix(pair, "bits=") {
			pairs[i] = "bits=" + strconv.Itoa(graph.FloorLog(n))
		}
	}
	g, err := Parse(name + ":" + strings.Join(pairs, ","))
	return g, err == nil
}
