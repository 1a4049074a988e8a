package input

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/dot"
)

func parseDOT(text []byte, options Options) (reading, error) {
	if err := options.refuseLayout("DOT"); err != nil {
		return reading{}, err
	}
	g, err := dot.Read(text, MaxEntries, func(name []byte) (uint64, error) { return parseNumber(name, options.Radix) })
	if err != nil {
		return reading{}, err
	}
	if len(g.Ends)+len(g.Alone) == 0 {
		return reading{}, errEmpty
	}
	r := reader{Options: options, text: text, values: g.Ends, offsets: g.Offsets}
	got, err := r.fromPairsAt(0)
	for _, v := range g.Alone {
		if err == nil && v-got.base >= got.tables[0].N() {
			err = fmt.Errorf("x = %d is missing: the vertex has no edge out of it", v)
		}
	}
	got.form = "DOT"
	return got, err
}
