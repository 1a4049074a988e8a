package algebra

import (
	"fmt"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

func TestEqualTermsCancel(t *testing.T) {
	x, y, one := Atom(0), Atom(1), Constant(number.Int(1))
	root, _ := x.Scale(number.Int(2))[0].Raise(1, 2)
	inverse, _ := y[0].Raise(-1, 1)
	for want, s := range map[string]Sum{
		"0": x.Add(y).Mul(x.Sub(y)).Sub(x.Mul(x)).Add(y.Mul(y)),
		"1": x.Add(one).Sub(x),
		"2": Sum{root.Mul(root)}.Sub(x).Sub(x).Add(y.Mul(Sum{inverse})).Add(one),
	} {
		if value, ok := s.Value(); !ok || value.String() != want {
			t.Errorf("got %v, want %s", s, want)
		}
	}
	if _, ok := x.Add(one).Value(); ok {
		t.Error("x + 1 is taken for a constant")
	}
	if _, ok := root.Raise(1, 2); ok {
		t.Error("a fourth root has no whole number of halves")
	}
	if k, ok := x.Sub(y).Scale(number.Int(3)).Add(one).Multiple(y.Sub(x)); fmt.Sprint(k, ok) != "-3 true" {
		t.Errorf("got %s, %v", k, ok)
	}
}
