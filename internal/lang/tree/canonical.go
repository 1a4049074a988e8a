package tree

import (
	"fmt"
	"io"
)

// WriteCanonical writes e in a form that only its meaning decides. The names of variables,
// brackets and the spelling of numbers and operators make no difference. Saved runs have digests
// of this form, so it must stay as it is.
func (e *Expr) WriteCanonical(w io.Writer) {
	switch e.Op {
	case Numeral:
		x, _ := e.Value.Exact()
		fmt.Fprintf(w, "(numeral %s)", x)
	case Constant:
		fmt.Fprintf(w, "(constant %s)", e.Name)
	case Variable:
		fmt.Fprintf(w, "(variable %d)", e.Slot())
	default:
		fmt.Fprintf(w, "(word %s", e.Word.Name)
		for _, arg := range e.Args {
			arg.WriteCanonical(w)
		}
		fmt.Fprint(w, ")")
	}
}
