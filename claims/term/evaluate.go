package term

import (
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// Constant returns the value of t if it holds no names.
func (t Term) Constant() (x number.Number, ok bool) {
	ok = !t.IsCondition()
	if ok {
		x = t.value(func(string) number.Number {
			ok = false
			return number.Unknown()
		})
	}
	return x, ok
}

var (
	unary = map[string]func(number.Number) number.Number{
		"neg": number.Number{}.Sub, "log": number.Number.Log, "sqrt": number.Number.Sqrt,
		"floor": number.Number.Floor, "ceil": number.Number.Ceil,
	}
	binary = map[string]func(x, y number.Number) number.Number{
		"+": number.Number.Add, "-": number.Number.Sub, "*": number.Number.Mul, "/": number.Number.Div,
		"^": number.Number.Pow, "min": number.Number.Min, "max": number.Number.Max,
	}
	opposite = map[string]string{"≤": ">", ">": "≤", "<": "≥", "≥": "<", "=": "≠", "≠": "="}
)

func (t Term) isNumeral() bool {
	return len(t.Args) == 0 && strings.IndexAny(t.Op, "0123456789.-") == 0
}

func (t Term) value(name func(string) number.Number) number.Number {
	switch {
	case t.isNumeral():
		return number.MustParse(t.Op)
	case len(t.Args) == 0:
		return name(t.Op)
	case len(t.Args) == 1:
		return unary[t.Op](t.Args[0].value(name))
	}
	x := t.Args[0].value(name)
	for _, arg := range t.Args[1:] {
		x = binary[t.Op](x, arg.value(name))
	}
	return x
}

// scope evaluates terms on one case, and computes each name once.
type scope struct {
	tr     *lemma.Trial
	values map[string]number.Number
}

func newScope(tr *lemma.Trial) *scope { return &scope{tr, map[string]number.Number{}} }

func judge(tr *lemma.Trial, t Term) lemma.Outcome { return newScope(tr).judge(t) }

func (s *scope) name(name string) number.Number {
	x, known := s.values[name]
	switch fact := surveyed[name]; {
	case known:
	case name == "n":
		x = number.Int(s.tr.N())
	case name == "t":
		x = number.Int(s.tr.T)
	case slices.Contains(lemma.Quantities(), lemma.Quantity(name)):
		x = s.tr.Value(lemma.Quantity(name))
	case fact == nil:
		x = s.tr.Const(name)
	case s.tr.Survey() == nil:
		x = number.Unknown()
	default:
		x = number.Int(fact(s.tr.Survey(), s.tr.N()))
	}
	s.values[name] = x
	return x
}

// judge reads from left to right and stops when it can, so that one condition
// may guard the next against a division by zero. An implication whose left side
// is false is true, but vacuous.
func (s *scope) judge(t Term) lemma.Outcome {
	if t.Op == HasCollision {
		return s.judge(Apply("=", t, Atom("1")))
	}
	a := t.Args[0]
	if opposite[t.Op] != "" {
		b := t.Args[1]
		return lemma.Compare(a.String(), a.value(s.name), lemma.Relation(t.Op), b.String(), b.value(s.name))
	}
	if t.Op == "not" && opposite[a.Op] != "" {
		return s.judge(Apply(opposite[a.Op], a.Args...))
	}
	first := s.judge(a)
	switch {
	case t.Op == "not" && first.Status == lemma.Undecided:
		return first
	case t.Op == "not":
		return lemma.Require(first.Status == lemma.Fails, t.String())
	case t.Op == "⇒" && first.Status == lemma.Fails:
		return lemma.Premise(a.String())
	case t.Op == "and" && first.Status == lemma.Fails, t.Op == "or" && first.Status == lemma.Holds:
		return first
	}
	second := s.judge(t.Args[1])
	switch {
	case t.Op == "and":
		return lemma.All(first, second)
	case t.Op == "or" && first.Status == lemma.Unmet && second.Status != lemma.Holds:
		return first
	case first.Status == lemma.Undecided && (second.Status == lemma.Fails || t.Op == "⇒"):
		return first
	}
	return second
}
