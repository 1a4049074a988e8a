package logic

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
)

// Bind returns a binder. Its range is two ends for a whole number, and nothing for a vertex
// or an ordering. Pr and E take their condition in its place.
func Bind(op Op, v, body *Term, over ...*Term) *Term {
	sort := body.Sort
	switch {
	case op == Pr || op == Mean:
		sort = Real
	case op.isQuantifier() && len(over) == 0 && !body.uses(v):
		return body // there is some vertex, and some ordering
	case op == Forall && body == True:
		return True
	}
	return finish(&Term{Op: op, Sort: sort, Var: v, Args: append(slices.Clip(over), body)})
}

// Body returns that of a binder.
func (t *Term) Body() *Term { return t.Args[len(t.Args)-1] }

// Over returns the range of a binder, or the condition of Pr or E.
func (t *Term) Over() []*Term { return t.Args[:len(t.Args)-1] }

func (t *Term) uses(v *Term) bool { return slices.Contains(t.free, v) }

// at returns the body of a binder with x for its variable.
func (t *Term) at(x *Term) *Term { return t.Body().with(t.Var, x) }

// allows says that x is in the range of a binder, or meets the condition of Pr or E.
func (t *Term) allows(x *Term) *Term {
	switch over := t.Over(); len(over) {
	case 1:
		return over[0].with(t.Var, x)
	case 2:
		return between(over[0], x, over[1])
	}
	return True
}

// with puts x for a variable. No binder in t may bind a variable of x.
func (t *Term) with(v, x *Term) *Term {
	return t.rewrite(func(part *Term) *Term {
		if part == v {
			return x
		}
		if !part.uses(v) {
			return part
		}
		return nil
	})
}

// replacing puts x for a closed term or a variable.
func (t *Term) replacing(old, x *Term) *Term {
	return t.rewrite(func(part *Term) *Term {
		if part.Same(old) {
			return x
		}
		if len(part.parts()) == 0 {
			return part
		}
		return nil
	})
}

// rewrite replaces the outermost parts for which change does not return nil.
func (t *Term) rewrite(change func(*Term) *Term) *Term {
	if t == nil {
		return nil
	}
	if changed := change(t); changed != nil {
		return changed
	}
	args := make([]*Term, len(t.Args))
	for i, arg := range t.Args {
		args[i] = arg.rewrite(change)
	}
	switch last := len(args) - 1; {
	case t.Op == Notion:
		notion := *t
		notion.Args, notion.Budget, notion.R = args, t.Budget.rewrite(change), t.R.rewrite(change)
		return finish(&notion)
	case t.Var != nil:
		return Bind(t.Op, t.Var, args[last], args[:last]...)
	}
	return Apply(t.Op, args...)
}

// spell writes t without the names of its bound variables. A part that isWhole is written
// by name.
func (t *Term) spell(bound []*Term, isWhole func(*Term) bool, name func(*Term) string) string {
	var b strings.Builder
	fmt.Fprint(&b, "(", t.Op, " ", t.Sort)
	switch {
	case t.Op == Numeral:
		fmt.Fprint(&b, " ", t.Value)
	case t.Op == Notion:
		fmt.Fprint(&b, " ", t.nameAtMoment())
	case t.Op == Variable:
		fmt.Fprint(&b, " ", slices.Index(bound, t))
	case t.Var != nil:
		fmt.Fprint(&b, " ", t.Var.Sort)
		bound = append([]*Term{t.Var}, bound...)
	}
	for _, part := range t.parts() {
		if isWhole(part) {
			b.WriteString(" " + name(part))
		} else {
			b.WriteString(" " + part.spell(bound, isWhole, name))
		}
	}
	return b.String() + ")"
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:16])
}

// asCall returns t as an unknown function on arguments. Those of a binder are its largest
// parts that have none of its variables, so that two sums are equal if those parts are.
func (t *Term) asCall() (function string, args []*Term) {
	if t.Var == nil {
		return string(t.Op) + " " + t.nameAtMoment(), t.parts()
	}
	isOutside := func(part *Term) bool {
		return !slices.ContainsFunc(part.free, func(v *Term) bool { return !t.uses(v) })
	}
	return t.spell(nil, isOutside, func(part *Term) string {
		args = append(args, part)
		return fmt.Sprint("_", widened(part.Sort))
	}), args
}

// widened is the sort under which a term is passed to an unknown function.
func widened(s Sort) Sort {
	if s == Whole {
		return Real
	}
	return s
}

// isCall reports whether a law or a cited formula may have something to say of t.
func (t *Term) isCall() bool {
	return t.Var != nil || slices.Contains([]Op{Notion, Pow, Log, Sqrt, Floor, Ceil, Min, Max}, t.Op)
}

// some says that a value which the binder allows has the property.
func (t *Term) some(property func(x *Term) *Term) *Term {
	x := NewVariable(t.Var.Name, t.Var.Sort)
	if x.Sort == Ordering {
		return Bind(Exists, x, All(t.allows(x), property(x)))
	}
	return Bind(Exists, x, property(x), t.Over()...)
}

// every says that all those values have it.
func (t *Term) every(property func(x *Term) *Term) *Term {
	x := NewVariable(t.Var.Name, t.Var.Sort)
	return Bind(Forall, x, property(x), t.Over()...)
}

// length returns how many values the range of a binder has, if it has any. The weights of E add up to 1.
func (t *Term) length() *Term {
	switch t.Var.Sort {
	case Vertex:
		return N
	case Ordering:
		return Int(1)
	}
	return minus(Apply(Floor, t.Args[1]), minus(Apply(Ceil, t.Args[0]), Int(1)))
}

// Inhabited says that the range of a binder is not empty, or that the condition of Pr or E
// can happen.
func (t *Term) Inhabited() *Term {
	switch {
	case t.Var.Sort == Whole:
		return below(Int(0), t.length())
	case t.Var.Sort == Vertex, t.fixedBy() != nil:
		return True
	}
	return t.some(func(*Term) *Term { return True })
}

// fixedBy returns an ordering R if the condition of Pr or E says only that some things are as
// they are on R. Such conditions divide all orderings into classes. Otherwise it returns nil.
func (t *Term) fixedBy() (r *Term) {
	isOn := func(ordering *Term) func(*Term) bool {
		return func(part *Term) bool { return part.Same(ordering) }
	}
	condition := t.Args[0]
	condition.each(func(part *Term) {
		if part.Sort == Ordering && (part.isClosed() || t.uses(part)) {
			r = part
		}
	})
	if r == nil {
		return nil
	}
	isPlain := func(part *Term) bool { return !part.Has(isOn(r)) && !part.uses(t.Var) }
	isAsOnR := func(x, y *Term) bool { return !x.Has(isOn(r)) && alike(x.with(t.Var, r), y) }
	var fixes func(q *Term) bool
	fixes = func(q *Term) bool {
		switch q.Op {
		case And:
			return fixes(q.Args[0]) && fixes(q.Args[1])
		case Forall:
			return fixes(q.Body()) && isPlain(Bind(Exists, q.Var, True, q.Over()...))
		case Implies:
			return isPlain(q.Args[0]) && fixes(q.Args[1])
		case Or:
			return isPlain(q.Args[0]) && fixes(q.Args[1]) || isPlain(q.Args[1]) && fixes(q.Args[0])
		case Equal:
			return isAsOnR(q.Args[0], q.Args[1]) || isAsOnR(q.Args[1], q.Args[0])
		}
		return false
	}
	if !fixes(condition) {
		return nil
	}
	return r
}

// alike is [Term.Same] for terms that may have free variables.
func alike(x, y *Term) bool {
	free := slices.Concat(x.free, y.free)
	closed := func(t *Term) *Term {
		for _, v := range free {
			t = finish(&Term{Op: Forall, Var: v, Args: []*Term{t}})
		}
		return t
	}
	return closed(x).Same(closed(y))
}
