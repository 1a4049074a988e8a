package generators

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Params hands out a family's parameters and keeps the first error. After an
// error it still returns values in range, so that builders need no checks.
type Params struct {
	values map[string]string
	err    error
}

// Fail refuses the parameters.
func (p *Params) Fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

// Text returns a parameter as it was written.
func (p *Params) Text(key string) string {
	text, ok := p.values[key]
	if !ok {
		p.Fail("%s is missing", key)
	}
	delete(p.values, key)
	return text
}

func (p *Params) parse(key, text string, low, high uint64) uint64 {
	x, err := ParseCount(text)
	if err != nil {
		p.Fail("%s: %w", key, err)
	} else if x < low || x > high {
		p.Fail("%s = %s is outside %d..%s", key, text, low, FormatCount(high))
	}
	return max(low, min(x, high))
}

// Number returns a parameter that must be a whole number from low to high.
func (p *Params) Number(key string, low, high uint64) uint64 {
	return p.parse(key, p.Text(key), low, high)
}

// Optional is [Params.Number] for a parameter that may be left out.
func (p *Params) Optional(key string, low, high, fallback uint64) uint64 {
	if _, ok := p.values[key]; !ok {
		return fallback
	}
	return p.Number(key, low, high)
}

func (p *Params) n() uint64 { return p.Number("n", 1, graph.MaxN) }
