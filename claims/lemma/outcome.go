package lemma

import (
	"fmt"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Status is what one case says of a claim.
type Status int

// The zero Status is none of these, so an empty Outcome is an error, not a pass.
const (
	Holds     Status = iota + 1
	Fails            // the case refutes the claim
	Unmet            // a hypothesis fails, or the bound says nothing
	Undecided        // an interval contains the bound, or a value is out of reach
)

func (s Status) String() string {
	return map[Status]string{Holds: "holds", Fails: "fails", Unmet: "vacuous", Undecided: "undecided"}[s]
}

// Relation compares the two sides of a conclusion.
type Relation string

// The relations of [Compare].
const (
	LessEq    Relation = "≤"
	Less      Relation = "<"
	GreaterEq Relation = "≥"
	Greater   Relation = ">"
	Equal     Relation = "="
	NotEqual  Relation = "≠"
)

// Outcome is a claim's judgement of one case. Build it with [Compare], [AtMost],
// [Require], [Premise] and [All].
type Outcome struct {
	Status Status
	// Relation is empty if the conclusion compares no numbers.
	Relation            Relation
	LeftName, RightName string
	Left, Right         number.Number
	// Why is the condition tested, or the hypothesis that was not met.
	Why string

	part  string
	edge  *graph.Vertex
	laws  *Laws
	runs  *PairedRuns
	bound *Bindings
}

// Compare judges left against right. It is undecided if their intervals overlap.
// It panics on an undefined number, which ends the run with an error.
func Compare(leftName string, left number.Number, r Relation, rightName string, right number.Number) Outcome {
	least, greatest := left.Signs(right)
	if least != greatest {
		for _, err := range []error{left.Err(), right.Err()} {
			if err != nil {
				panic(trialError{err})
			}
		}
	}
	status := Status(0)
	for sign := least; sign <= greatest; sign++ {
		next := Fails
		if r.Allows(sign) {
			next = Holds
		}
		if status != 0 && status != next {
			status = Undecided
			break
		}
		status = next
	}
	return Outcome{Status: status, Relation: r, LeftName: leftName, Left: left, RightName: rightName, Right: right}
}

// Allows reports whether r holds when left − right has the given sign.
func (r Relation) Allows(sign int) bool {
	switch r {
	case LessEq:
		return sign <= 0
	case Less:
		return sign < 0
	case GreaterEq:
		return sign >= 0
	case Greater:
		return sign > 0
	case Equal:
		return sign == 0
	case NotEqual:
		return sign != 0
	}
	panic(fmt.Sprintf("unknown relation %q", string(r)))
}

// AtMost judges left ≤ right.
func AtMost(leftName string, left number.Number, rightName string, right number.Number) Outcome {
	return Compare(leftName, left, LessEq, rightName, right)
}

// Require judges a condition that compares no numbers.
func Require(ok bool, condition string) Outcome {
	if ok {
		return Outcome{Status: Holds, Why: condition}
	}
	return Outcome{Status: Fails, Why: condition}
}

// Premise makes the case vacuous, because the given premise is not met.
func Premise(premise string) Outcome { return Outcome{Status: Unmet, Why: premise} }

// VacuousIf makes an outcome that holds vacuous, if the case could not have failed.
// The premise says what a case needs in order to count. A failure stays one.
func (o Outcome) VacuousIf(cannotFail bool, premise string) Outcome {
	if cannotFail && o.Status != Fails {
		return Premise(premise)
	}
	return o
}

// precedence ranks the statuses for [All]. An empty Outcome comes first, so that it
// is noticed.
var precedence = [...]int{0: 5, Fails: 4, Undecided: 3, Holds: 2, Unmet: 1}

// All returns the first outcome that fails, or else one that is undecided, or
// else the tightest that holds. It is vacuous only if all of them are.
func All(first Outcome, rest ...Outcome) Outcome {
	for i := range rest {
		next := &rest[i]
		tighter := first.Status == Holds && next.Status == Holds && next.Tightness() > first.Tightness()
		if tighter || precedence[next.Status] > precedence[first.Status] {
			first = *next
		}
	}
	return first
}

// NoMargin is the tightness of a conclusion that is not an inequality.
//
// Deprecated: Only the engines need it.
const NoMargin = -2

// Tightness is 1 at a tie and falls as the inequality gets looser. For 0 ≤ x ≤ y
// it is x/y.
func (o *Outcome) Tightness() float64 {
	if o.Relation == "" {
		return NoMargin
	}
	return o.Relation.Tightness(o.Left.Float(), o.Right.Float())
}

// Tightness is [Outcome.Tightness] for the given sides.
func (r Relation) Tightness(left, right float64) float64 {
	var x, y float64
	switch r {
	case GreaterEq, Greater:
		x, y = right, left
	case LessEq, Less:
		x, y = left, right
	default:
		return NoMargin
	}
	switch {
	case math.IsNaN(x + y), math.IsInf(x, 0), math.IsInf(y, 0):
		return NoMargin
	case x == y && y == 0:
		return 0 // 0 ≤ 0 says nothing of how good a bound is
	}
	scale := max(math.Abs(x), math.Abs(y))
	return 1 + x/scale - y/scale
}

// Because adds an explanation to a failure. Call it only then, as it formats.
func (o Outcome) Because(format string, args ...any) Outcome {
	o.Why = fmt.Sprintf(format, args...)
	return o
}

// At marks the offending edge by its source.
func (o Outcome) At(source graph.Vertex) Outcome {
	o.edge = &source
	return o
}

// Where records the value of a bound variable. Call it from the innermost outwards,
// and only on a failure.
func (o Outcome) Where(b Binding) Outcome {
	all := Bindings{b}
	if o.bound != nil {
		all = append(all, *o.bound...)
	}
	o.bound = &all
	return o
}

// String gives the two sides, or else the condition.
func (o Outcome) String() string { return o.Finding().String() }

// Finding returns o as it is shown and saved.
func (o Outcome) Finding() Finding {
	f := Finding{Part: o.part, Why: o.Why, Edge: o.edge, Laws: o.laws, Runs: o.runs, Bound: o.bound}
	if o.Relation != "" {
		f.Left, f.Relation, f.Right = &Side{o.LeftName, o.Left.Value()}, o.Relation, &Side{o.RightName, o.Right.Value()}
	}
	return f
}
