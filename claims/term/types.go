package term

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// scope is what a term can refer to, besides the vocabulary.
type scope struct {
	constants []string
	variables []variable // the outermost first
	chances   int        // how many Pr and E it is inside
}

type variable struct {
	name          string
	kind          kind
	isProbability bool
}

// slot returns the place of a variable, or -1.
func (s scope) slot(name string) int {
	return slices.IndexFunc(s.variables, func(v variable) bool { return v.name == name })
}

// means reports whether t is the given name of the vocabulary, and not hidden.
func (s scope) means(t Term, name string) bool {
	return t.isAtom() && t.Op == name && !slices.Contains(s.constants, name)
}

// binding returns the scope in which name stands for a value, or ranges over one.
func (s scope) binding(name string, over Term) scope {
	v := variable{name, s.kindOf(over), s.isProbability(over)}
	switch {
	case s.means(over, allVertices):
		v.kind = aVertex
	case v.kind == aRange:
		v.kind = aNumber
	}
	s.variables = append(slices.Clip(s.variables), v)
	return s
}

// operands yields each term that t evaluates, with its scope.
func (s scope) operands(t Term) iter.Seq2[Term, scope] {
	return func(yield func(Term, scope) bool) {
		if t.isBinder() {
			_ = yield(t.over(), s) && yield(t.body(), s.binding(t.variable(), t.over()))
			return
		}
		for _, arg := range t.Args {
			if !yield(arg, s.under(t.Op)) {
				return
			}
		}
	}
}

// under returns the scope of the arguments of an operator that is no binder.
func (s scope) under(op string) scope {
	switch op {
	case "Pr", "E":
		s.chances++
	case "given":
		s.chances--
	}
	return s
}

// word returns the entry of t's own operator or name. That of a constant, a variable
// or a numeral reads nothing.
func (s scope) word(t Term) (w word, known bool) {
	switch {
	case !t.isAtom():
		return operatorWord(t.Op)
	case t.isNumeral() || slices.Contains(s.constants, t.Op):
		return word{}, true
	case s.slot(t.Op) >= 0:
		return word{gives: s.variables[s.slot(t.Op)].kind}, true
	}
	return nameWord(t.Op)
}

func (s scope) kindOf(t Term) kind {
	switch {
	case t.isBinder() && t.Op == "let":
		return s.binding(t.variable(), t.over()).kindOf(t.body())
	case t.is("forall") || t.is("exists"):
		return aCondition
	case t.is("given"):
		return s.kindOf(t.Args[0])
	}
	w, _ := s.word(t)
	return w.gives
}

func (s scope) expect(op string, arg Term, want kind) error {
	got := s.kindOf(arg)
	switch {
	case got == want, want == aNumber && arg.Op == HasCollision:
		return nil
	case got == aVertex && want == aNumber:
		return fmt.Errorf("%s needs a number, but %s is a vertex, which can only be compared with another by = or !=", op, arg)
	}
	return fmt.Errorf("%s needs %s, but %s is %s", op, want, arg, got)
}

// check reports a misuse of t's own operator or name. It does not look further down.
func (s scope) check(t Term) error {
	if _, binds := binders[t.Op]; binds && !t.isAtom() {
		return s.checkBinder(t)
	}
	w, known := s.word(t)
	switch {
	case t.isNumeral():
		_, err := number.Parse(t.Op)
		return err
	case t.isChance():
		return s.checkChance(t)
	case t.is("given"):
		return s.checkGiven(t)
	case !known && t.isAtom():
		return s.unknownName(t.Op)
	case !known:
		return fmt.Errorf("unknown operator %q", t.Op)
	case w.reads.any(readsRun) && s.chances > 0:
		return fmt.Errorf("%s is about the competitor, whose schedule belongs to one R; bind it with let outside Pr and E", t.Op)
	case t.is("min") || t.is("max"):
		if len(t.Args) < 2 {
			return fmt.Errorf("%s takes two or more arguments", t.Op)
		}
		w.takes = slices.Repeat(oneNumber, len(t.Args))
	case len(t.Args) != len(w.takes):
		return fmt.Errorf("%s takes %d argument(s), not %d", t.Op, len(w.takes), len(t.Args))
	case s.comparesVertices(t):
		w.takes = []kind{aVertex, aVertex}
	}
	for i, arg := range t.Args {
		if err := s.expect(t.Op, arg, w.takes[i]); err != nil {
			return err
		}
	}
	return nil
}

func (s scope) comparesVertices(t Term) bool {
	return (t.is("=") || t.is("≠")) && s.kindOf(t.Args[0]) == aVertex && s.kindOf(t.Args[1]) == aVertex
}

func (s scope) unknownName(name string) error {
	if slices.Contains(Functions(), name) {
		return fmt.Errorf(`expected "(" after %s`, name)
	}
	if name == "Pr" || name == "E" {
		return fmt.Errorf(`expected "[" after %s`, name)
	}
	valid := slices.Concat(Names(), s.constants, Functions(), []string{"forall", "exists", "let"})
	for _, v := range s.variables {
		valid = append(valid, v.name)
	}
	return lemma.Unknown("name", name, valid)
}

var keywords = []string{"forall", "exists", "let", "in", "and", "or", "not"}

func (s scope) checkVariable(name string) error {
	if !IsName(name) || slices.Contains(keywords, name) {
		return fmt.Errorf("expected the name of a variable, not %q", name)
	}
	if _, taken := s.word(Atom(name)); taken {
		return fmt.Errorf("%s has a meaning already; choose another name for the variable", name)
	}
	return nil
}

func (s scope) checkBinder(t Term) error {
	if !t.isBinder() || !t.Args[0].isAtom() {
		return fmt.Errorf("%s takes a variable, its range and a body", t.Op)
	}
	if err := s.checkVariable(t.variable()); err != nil {
		return err
	}
	inside := s.binding(t.variable(), t.over())
	if t.Op != "let" {
		return errors.Join(s.expect(t.Op, t.over(), aRange), inside.expect(t.Op, t.body(), binders[t.Op]))
	}
	if k := s.kindOf(t.over()); k != aNumber && k != aVertex {
		return fmt.Errorf("let needs a number or a vertex, but %s is %s", t.over(), k)
	}
	if inside.kindOf(t.body()) == aRange {
		return errors.New("the body of let cannot be a range")
	}
	return nil
}

func (s scope) checkChance(t Term) error {
	if len(t.Args) > 2 {
		return fmt.Errorf("%s takes one argument and at most one condition", t.Op)
	}
	averaged := map[string]kind{"Pr": aCondition, "E": aNumber}[t.Op]
	if err := s.expect(t.Op, t.Args[0], averaged); err != nil || len(t.Args) == 1 {
		return err
	}
	return s.expect("|", t.Args[1], aCondition)
}

func (s scope) checkGiven(t Term) error {
	switch {
	case s.chances < 1:
		return errors.New("given belongs inside Pr or E, where it reads the case's own R")
	case len(t.Args) != 1 || s.kindOf(t.Args[0]) == aRange:
		return errors.New("given takes one number, vertex or condition")
	}
	return nil
}

// checkWhole checks t and all below it.
func (s scope) checkWhole(t Term) error {
	if _, binds := binders[t.Op]; binds && !t.isAtom() && !t.isBinder() {
		return s.check(t)
	}
	for operand, inside := range s.operands(t) {
		if err := inside.checkWhole(operand); err != nil {
			return err
		}
	}
	return s.check(t)
}

// IsCondition reports whether t is true or false, as opposed to a number or a vertex.
func (t Term) IsCondition() bool { return scope{}.kindOf(t) == aCondition }

// Check reports a misuse of t's own operator. It does not look further down.
func (t Term) Check() error {
	if t.isAtom() {
		return fmt.Errorf("unknown operator %q", t.Op)
	}
	// Without its statement, each name of a later release may be a constant.
	if (scope{constants: slices.Collect(maps.Keys(laterNames))}).check(t) == nil {
		return nil
	}
	return scope{}.check(t)
}
