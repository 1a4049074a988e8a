package syntax

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/nearest"
)

// Check reports the first misuse of an operator or a name in e, from the leaves up.
func (n *Notation) Check(e *tree.Expr) error {
	if e.Op != tree.Unknown && e.Fault == nil {
		for _, arg := range e.Args {
			if err := n.Check(arg); err != nil {
				return err
			}
		}
	}
	return n.CheckTop(e)
}

// CheckTop reports a misuse of e's own operator or name. It does not look further down.
func (n *Notation) CheckTop(e *tree.Expr) error {
	w := e.Word
	takes := w.Takes
	switch {
	case e.Fault != nil:
		return e.Fault
	case e.IsTooLong():
		return tree.ErrTooLong
	case e.Op == tree.Unknown:
		return n.unknown(e)
	case e.Op == tree.Numeral:
		_, err := e.Scope.Words.ParseNumeral(e.Name)
		return err
	case e.Op.IsBinder():
		return n.checkBinder(e)
	case e.Op.IsChance():
		return checkChance(e)
	case e.Op.IsShift():
		return checkShift(e)
	case w.Reads.Any(tree.ReadsRun) && e.Scope.Chances > 0 && !e.Scope.Moment.IsBest:
		return fmt.Errorf("%s is about the competitor, whose schedule belongs to one R; bind it with let outside Pr and E, or put it inside best(…)", w.Name)
	case w.TakesMore && len(e.Args) < 2:
		return fmt.Errorf("%s takes two or more arguments", w.Name)
	case w.TakesMore:
		takes = slices.Repeat(takes[:1], len(e.Args))
	case e.IsAtOtherBudget() && len(e.Args) == 1:
		return expect(e.Args[0], w.Name, tree.Number)
	case e.IsAtOtherBudget():
		return fmt.Errorf("%s takes one budget, or none for t", w.Name)
	case len(e.Args) != len(takes):
		return fmt.Errorf("%s takes %d argument(s), not %d", w.Name, len(takes), len(e.Args))
	case e.ComparesVertices():
		return nil
	}
	for i, arg := range e.Args {
		if err := expect(arg, w.Name, takes[i].Type); err != nil {
			return err
		}
	}
	return nil
}

// expect reports an argument of the wrong kind.
func expect(e *tree.Expr, by string, t tree.Type) error {
	switch want := t.Kind(); {
	case e.Kind == want, want == tree.Number && e.Word.IsZeroOrOne:
		return nil
	case e.Kind == tree.Vertex && want == tree.Number:
		return fmt.Errorf("%s needs a number, but %s is a vertex, which can only be compared with another by = or !=", by, printer.Text(e))
	}
	return fmt.Errorf("%s needs %s, but %s is %s", by, t, printer.Text(e), e.Kind)
}

func (n *Notation) unknown(e *tree.Expr) error {
	word, words := e.Name, e.Scope.Words
	switch o := words.Named(word).Op; {
	case len(e.Args) > 0 && o.IsBinder():
		return fmt.Errorf("%s takes a variable, its range and a body", word)
	case len(e.Args) > 0:
		return fmt.Errorf("unknown operator %q", word)
	case slices.Contains(words.Functions(), word):
		return fmt.Errorf(`expected "(" after %s`, word)
	case o.IsChance():
		return fmt.Errorf(`expected "[" after %s`, word)
	}
	if hint := n.adviceOn(word); hint != "" {
		return fmt.Errorf("unknown name %q%s", word, hint)
	}
	letters := strings.Split(word, "")
	isUnknown := func(letter string) bool {
		return e.Scope.Atom(letter).Op == tree.Unknown || e.Scope.Atom(letter).Op == tree.Numeral
	}
	if !slices.ContainsFunc(letters, isUnknown) {
		return fmt.Errorf("unknown name %q; for a product, write %s", word, strings.Join(letters, " * "))
	}
	letter, _ := splitSubscript(strings.TrimRight(word, "′"))
	if utf8.RuneCountInString(letter) == 1 && isUnknown(strings.ToLower(word)) && isUnknown(strings.ToUpper(word)) {
		return fmt.Errorf("unknown name %q; bind it first, as in forall %[1]s in 1..n: …, or make it a constant in a claim file", word)
	}
	valid := slices.Concat(words.Names(), e.Scope.Constants, words.Functions(), []string{"forall", "exists", "let"})
	for _, v := range e.Scope.Variables {
		valid = append(valid, v.Name)
	}
	return nearest.Unknown("name", word, valid)
}

func (n *Notation) checkVariable(s tree.Scope, name string) error {
	if !n.IsName(name) || slices.Contains(keywords, name) {
		return fmt.Errorf("expected the name of a variable, not %q", name)
	}
	if s.Has(name) || s.Atom(name).Op != tree.Unknown && !s.Words.Named(name).Yields {
		return fmt.Errorf("%s has a meaning already; choose another name for the variable", name)
	}
	return nil
}

func (n *Notation) checkBinder(e *tree.Expr) error {
	switch err := n.checkVariable(e.Scope, e.Name); {
	case err != nil:
		return err
	case e.Op != tree.Let:
		return errors.Join(expect(e.Over(), e.Word.Name, tree.Range), expect(e.Body(), e.Word.Name, e.Word.Takes[0].Type))
	case e.Over().Kind != tree.Number && e.Over().Kind != tree.Vertex:
		return fmt.Errorf("let needs a number or a vertex, but %s is %s", printer.Text(e.Over()), e.Over().Kind)
	case e.Body().Kind == tree.Range:
		return errors.New("the body of let cannot be a range")
	}
	return nil
}

func checkChance(e *tree.Expr) error {
	if len(e.Args) > 2 {
		return fmt.Errorf("%s takes one argument and at most one condition", e.Word.Name)
	}
	if err := expect(e.Args[0], e.Word.Name, e.Word.Takes[0].Type); err != nil || len(e.Args) == 1 {
		return err
	}
	return expect(e.Args[1], "|", tree.Condition)
}

func checkShift(e *tree.Expr) error {
	switch {
	case e.Op == tree.Before && e.Scope.Moment.IsBefore:
		return errors.New("before goes back by one query, and cannot stand inside another before")
	case e.Op == tree.Given && e.Scope.Chances < 1:
		return errors.New("given belongs inside Pr or E, where it reads the case's own R")
	case len(e.Args) != 1 || e.Kind == tree.Range:
		return fmt.Errorf("%s takes one number, vertex or condition", e.Word.Name)
	}
	return nil
}
