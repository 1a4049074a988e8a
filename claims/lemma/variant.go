package lemma

import (
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
)

// Variant holds the constants of the core. The zero value is the paper's.
type Variant struct {
	AllScales allscales.Variant
	Boxes     boxes.Variant
}

// Variant returns the constants that the core runs under.
func (tr *Trial) Variant() Variant { return Variant{} }
