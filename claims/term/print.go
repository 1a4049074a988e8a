package term

import (
	"cmp"
	"strings"
)

// How tightly each kind of sign binds. A call binds tightest.
const (
	binderStrength = iota - 10
	iffStrength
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

func (t Term) strength() int {
	switch {
	case !t.isAtom():
		return bySpelling[t.Op].row().strength
	case strings.ContainsAny(t.Op, "/-^"):
		return productStrength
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

// plainNumeral leaves no point at either end, where it would run into the .. of a range.
func plainNumeral(text string) string {
	if strings.HasPrefix(text, ".") {
		return "0" + text
	}
	return strings.TrimSuffix(text, ".")
}

var infix = map[op]string{opMul: "·", opDiv: "/", opSub: " − ", opRange: ".."}

// String writes t with the parentheses that it needs.
func (t Term) String() string {
	o, strength := bySpelling[t.Op], t.strength()
	switch {
	case t.isNumeral():
		return plainNumeral(t.Op)
	case t.isAtom():
		return t.Op
	case t.isBinder():
		return t.binderString()
	case o.isChance():
		return t.Op + "[" + t.joined(" | ") + "]"
	case o == opNeg && len(t.Args) == 1:
		return "−" + t.Args[0].within(powerStrength)
	case o == opNot && len(t.Args) == 1:
		return "not " + t.Args[0].within(strength)
	case strength == callStrength || len(t.Args) != 2:
		return t.Op + "(" + t.joined(", ") + ")"
	}
	left, right := t.Args[0], t.Args[1]
	switch o {
	case opPow:
		return left.within(callStrength) + "^" + right.within(callStrength)
	case opImplies:
		return left.within(orStrength) + " ⇒ " + right.consequence()
	case opIff:
		return left.within(orStrength) + " ⇔ " + right.within(orStrength)
	}
	if o == opDiv && right.isAtom() && strings.Contains(right.Op, "/") {
		return left.within(strength) + "/(" + right.Op + ")"
	}
	return left.within(strength) + cmp.Or(infix[o], " "+t.Op+" ") + right.within(strength+1)
}

// consequence writes the right side of an implication, where a binder needs no parentheses.
func (t Term) consequence() string {
	if t.strength() == iffStrength {
		return "(" + t.String() + ")"
	}
	return t.String()
}

func (t Term) joined(separator string) string {
	args := make([]string, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.String()
	}
	return strings.Join(args, separator)
}

func (t Term) binderString() string {
	o := bySpelling[t.Op]
	if o == opLet {
		return "let " + t.variable() + " = " + t.over().within(sumStrength) + ": " + t.body().String()
	}
	text := t.variable() + " in " + t.over().String() + ": " + t.body().String()
	switch o {
	case opSum, opCount:
		return t.Op + "(" + text + ")"
	case opMinimum, opMaximum:
		return o.row().joins.String() + "(" + text + ")"
	}
	return t.Op + " " + text
}
