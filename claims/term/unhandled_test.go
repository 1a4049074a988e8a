package term

import (
	"errors"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// declareToy puts a word into the table that no pass has a case for.
func declareToy(t *testing.T, row operator) {
	t.Helper()
	const spare = opHull // no formula can spell it
	kept := operators[spare]
	row.spelling, row.binaryBound = "toy", kept.binaryBound
	operators[spare], bySpelling["toy"] = row, spare
	t.Cleanup(func() {
		operators[spare] = kept
		delete(bySpelling, "toy")
	})
}

func TestAWordWithoutACaseIsAnErrorInEveryPass(t *testing.T) {
	one, root := Atom("1"), Apply("r", Atom("1"))
	isSmall := func(x Term) Term { return Apply("≤", x, Atom("n")) }
	overRoots := func(body Term) Term { return Apply("toy", Atom("j"), Apply("..", one, Atom("t")), body) }
	evaluated := func(e *expr) { e.condition(final) }
	bounded := func(e *expr) { newEncloser(nil, lemma.Variant{}).condition(e, nil) }
	translated := func(e *expr) {
		if _, err := (Named{}).Logic(lemma.Claim{Tree: e}); err != nil {
			panic(err)
		}
	}
	for name, c := range map[string]struct {
		row     operator
		formula Term
		passes  []func(*expr)
	}{
		"a number":     {function("", oneNumber, aNumber, ofRun), isSmall(Apply("toy", one)), []func(*expr){translated}},
		"a name":       {operator{usage: asName, reads: ofAllF}, isSmall(Atom("toy")), []func(*expr){translated}},
		"a count":      {cutCount("", readsF), isSmall(Apply("toy", root)), []func(*expr){translated}},
		"a vertex":     {function("", oneNumber, aVertex, ofRun), Apply("=", Apply("toy", one), root), nil},
		"a condition":  {function("", vertexAndNumber, aCondition, ofBoxes), Apply("toy", root, one), nil},
		"a connective": {connective("", orStrength, twoConditions), Apply("toy", isSmall(one), isSmall(one)), []func(*expr){bounded}},
		"an aggregate": {operator{usage: asBinder, takes: oneNumber, joins: opMul}, isSmall(overRoots(one)), []func(*expr){bounded, translated}},
	} {
		t.Run(name, func(t *testing.T) {
			declareToy(t, c.row)
			if _, err := (Statement{Name: "toy", Conclusion: c.formula}).Claim(); !errors.As(err, new(unhandled)) {
				t.Errorf("the claim is built with the error %v", err)
			}
			for i, pass := range slices.Concat(c.passes, []func(*expr){evaluated}) {
				var err error
				func() {
					defer catchUnhandled(&err)
					pass(scope{}.resolve(c.formula))
				}()
				if err == nil {
					t.Errorf("pass %d has guessed", i)
				}
			}
		})
	}
}
