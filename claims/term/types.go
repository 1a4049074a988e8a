package term

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// condition resolves t, and checks that it is one.
func (s scope) condition(t Term) (*expr, error) {
	e := s.resolve(t)
	if err := e.checkWhole(); err != nil {
		return e, err
	}
	if e.kind != aCondition {
		return e, fmt.Errorf("%s is %s, not a condition; compare it with something", t, e.kind)
	}
	return e, nil
}

// checkWhole checks e and all below it.
func (e *expr) checkWhole() error {
	for _, arg := range e.args {
		if err := arg.checkWhole(); err != nil {
			return err
		}
	}
	return e.check()
}

// check reports a misuse of e's own operator or name. It does not look further down.
func (e *expr) check() error {
	takes := e.op.row().takes
	switch {
	case e.op == opUnknown:
		return e.unknown()
	case e.op == opNumeral:
		_, err := number.Parse(e.name)
		return err
	case e.op.isBinder():
		return e.checkBinder()
	case e.op.isChance():
		return e.checkChance()
	case e.op == opGiven:
		return e.checkGiven()
	case e.op.row().reads.any(readsRun) && e.scope.chances > 0:
		return fmt.Errorf("%s is about the competitor, whose schedule belongs to one R; bind it with let outside Pr and E", e.op)
	case e.op == opMin || e.op == opMax:
		if len(e.args) < 2 {
			return fmt.Errorf("%s takes two or more arguments", e.op)
		}
		takes = slices.Repeat(oneNumber, len(e.args))
	case e.isAtOtherBudget() && len(e.args) == 1:
		takes = oneNumber
	case e.isAtOtherBudget():
		return fmt.Errorf("%s takes one budget, or none for t", e.op)
	case len(e.args) != len(takes):
		return fmt.Errorf("%s takes %d argument(s), not %d", e.op, len(takes), len(e.args))
	case e.comparesVertices():
		return nil
	}
	for i, arg := range e.args {
		if err := arg.expect(e.op.String(), takes[i]); err != nil {
			return err
		}
	}
	return nil
}

// expect reports an argument of the wrong kind.
func (e *expr) expect(by string, want kind) error {
	switch {
	case e.kind == want, want == aNumber && e.op == opHasCollision:
		return nil
	case e.kind == aVertex && want == aNumber:
		return fmt.Errorf("%s needs a number, but %s is a vertex, which can only be compared with another by = or !=", by, e)
	}
	return fmt.Errorf("%s needs %s, but %s is %s", by, want, e, e.kind)
}

const binderArguments = "%s takes a variable, its range and a body"

func (e *expr) unknown() error {
	word := e.source.Op
	switch o := bySpelling[word]; {
	case !e.source.isAtom() && o.isBinder():
		return fmt.Errorf(binderArguments, word)
	case !e.source.isAtom():
		return fmt.Errorf("unknown operator %q", word)
	case slices.Contains(Functions(), word):
		return fmt.Errorf(`expected "(" after %s`, word)
	case o.isChance():
		return fmt.Errorf(`expected "[" after %s`, word)
	}
	if hint := adviceOn(word); hint != "" {
		return fmt.Errorf("unknown name %q%s", word, hint)
	}
	letters := strings.Split(word, "")
	isUnknown := func(letter string) bool {
		return e.scope.atom(letter).op == opUnknown || e.scope.atom(letter).op == opNumeral
	}
	if !slices.ContainsFunc(letters, isUnknown) {
		return fmt.Errorf("unknown name %q; for a product, write %s", word, strings.Join(letters, " * "))
	}
	letter, _ := splitSubscript(strings.TrimRight(word, "′"))
	if utf8.RuneCountInString(letter) == 1 && isUnknown(strings.ToLower(word)) && isUnknown(strings.ToUpper(word)) {
		return fmt.Errorf("unknown name %q; bind it first, as in forall %[1]s in 1..n: …, or make it a constant in a claim file", word)
	}
	valid := slices.Concat(Names(), e.scope.constants, Functions(), []string{"forall", "exists", "let"})
	for _, v := range e.scope.variables {
		valid = append(valid, v.name)
	}
	return lemma.Unknown("name", word, valid)
}

var keywords = []string{"forall", "exists", "let", "in", "and", "or", "not"}

func (s scope) checkVariable(name string) error {
	if !IsName(name) || slices.Contains(keywords, name) {
		return fmt.Errorf("expected the name of a variable, not %q", name)
	}
	if s.atom(name).op != opUnknown {
		return fmt.Errorf("%s has a meaning already; choose another name for the variable", name)
	}
	return nil
}

func (e *expr) checkBinder() error {
	if !e.source.Args[0].isAtom() {
		return fmt.Errorf(binderArguments, e.op)
	}
	switch err := e.scope.checkVariable(e.name); {
	case err != nil:
		return err
	case e.op != opLet:
		return errors.Join(e.over().expect(e.op.String(), aRange), e.body().expect(e.op.String(), e.op.row().takes[0]))
	case e.over().kind != aNumber && e.over().kind != aVertex:
		return fmt.Errorf("let needs a number or a vertex, but %s is %s", e.over(), e.over().kind)
	case e.body().kind == aRange:
		return errors.New("the body of let cannot be a range")
	}
	return nil
}

func (e *expr) checkChance() error {
	if len(e.args) > 2 {
		return fmt.Errorf("%s takes one argument and at most one condition", e.op)
	}
	if err := e.args[0].expect(e.op.String(), e.op.row().takes[0]); err != nil || len(e.args) == 1 {
		return err
	}
	return e.args[1].expect("|", aCondition)
}

func (e *expr) checkGiven() error {
	switch {
	case e.scope.chances < 1:
		return errors.New("given belongs inside Pr or E, where it reads the case's own R")
	case len(e.args) != 1 || e.kind == aRange:
		return errors.New("given takes one number, vertex or condition")
	}
	return nil
}

// IsCondition reports whether t is true or false, as opposed to a number or a vertex.
func (t Term) IsCondition() bool { return scope{}.resolve(t).kind == aCondition }

// Constant returns the value of t if it holds only numbers and arithmetic.
func (t Term) Constant() (x number.Number, ok bool) {
	if value := (scope{}).resolve(t).value; value != nil {
		return *value, true
	}
	return x, false
}

// Check reports a misuse of t's own operator. It does not look further down.
func (t Term) Check() error {
	if t.isAtom() {
		return fmt.Errorf("unknown operator %q", t.Op)
	}
	// Without its statement, each name of a later release may be a constant.
	later := slices.DeleteFunc(Names(), func(name string) bool { return bySpelling[name].row().reserved })
	if (scope{constants: later}).resolve(t).check() == nil {
		return nil
	}
	return scope{}.resolve(t).check()
}
