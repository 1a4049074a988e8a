package term

import (
	"cmp"
	"strings"
)

// How tightly each kind of operator binds.
const (
	binderStrength = iota
	impliesStrength
	orStrength
	andStrength
	notStrength
	comparisonStrength
	sumStrength
	productStrength
	powerStrength
	callStrength
)

var strengths = map[string]int{
	"let": binderStrength, "forall": binderStrength, "exists": binderStrength,
	"⇒": impliesStrength, "or": orStrength, "and": andStrength, "not": notStrength,
	"≤": comparisonStrength, "<": comparisonStrength, "≥": comparisonStrength,
	">": comparisonStrength, "=": comparisonStrength, "≠": comparisonStrength, "..": comparisonStrength,
	"+": sumStrength, "-": sumStrength, "*": productStrength, "/": productStrength, "neg": productStrength, "^": powerStrength,
}

func (t Term) strength() int {
	if t.isAtom() && strings.ContainsAny(t.Op, "/-^") {
		return productStrength
	}
	if strength, known := strengths[t.Op]; known && !t.isAtom() {
		return strength
	}
	return callStrength
}

// within writes t where at least the given strength is needed.
func (t Term) within(least int) string {
	// A fraction or a negative number needs parentheses only under a sign or a power.
	if t.strength() < least && (!t.isAtom() || least >= powerStrength) {
		return "(" + t.String() + ")"
	}
	return t.String()
}

var (
	infix      = map[string]string{"*": "·", "/": "/", "-": " − ", "..": ".."}
	aggregates = map[string]string{"sum": "sum", "count": "count", "minimum": "min", "maximum": "max"}
)

// String writes t with the parentheses that it needs.
func (t Term) String() string {
	strength := t.strength()
	switch {
	case t.isAtom():
		return t.Op
	case t.isBinder():
		return t.binderString()
	case t.isChance():
		return t.Op + "[" + t.joined(" | ") + "]"
	case t.Op == "neg" && len(t.Args) == 1:
		return "−" + t.Args[0].within(powerStrength)
	case t.Op == "not" && len(t.Args) == 1:
		return "not " + t.Args[0].within(strength)
	case strength == callStrength || len(t.Args) != 2:
		return t.Op + "(" + t.joined(", ") + ")"
	}
	left, right := t.Args[0], t.Args[1]
	switch t.Op {
	case "^":
		return left.within(callStrength) + "^" + right.within(callStrength)
	case "⇒":
		return left.within(orStrength) + " ⇒ " + right.String()
	}
	if t.Op == "/" && right.isAtom() && strings.Contains(right.Op, "/") {
		return left.within(strength) + "/(" + right.Op + ")"
	}
	return left.within(strength) + cmp.Or(infix[t.Op], " "+t.Op+" ") + right.within(strength+1)
}

func (t Term) joined(separator string) string {
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.String()
	}
	return strings.Join(args, separator)
}

func (t Term) binderString() string {
	if t.Op == "let" {
		return "let " + t.variable() + " = " + t.over().within(sumStrength) + ": " + t.body().String()
	}
	text := t.variable() + " in " + t.over().String() + ": " + t.body().String()
	if name, isAggregate := aggregates[t.Op]; isAggregate {
		return name + "(" + text + ")"
	}
	return t.Op + " " + text
}
