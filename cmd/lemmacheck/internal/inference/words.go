package inference

import (
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// wording turns terms of the solver back into formulas.
type wording struct {
	// orderings has the case's own R, and then that of each Pr or E around the term.
	orderings []*logic.Term
	// named has each variable or witness that has got a name, and spelled those names.
	named   []*logic.Term
	spelled []string
}

// Formula returns a term as a user would write it. "Some ordering" becomes Pr[…] > 0.
func Formula(t *logic.Term) term.Term { return newWording().of(t) }

func newWording() *wording { return &wording{orderings: []*logic.Term{logic.R}} }

// name keeps apart the variables that share a name.
func (w *wording) name(v *logic.Term) string {
	if i := slices.IndexFunc(w.named, v.Same); i >= 0 {
		return w.spelled[i]
	}
	name := v.Name
	for k := 2; slices.Contains(w.spelled, name); k++ {
		name = v.Name + "_" + strconv.Itoa(k)
	}
	w.named, w.spelled = append(w.named, v), append(w.spelled, name)
	return name
}

func (w *wording) all(list []*logic.Term) (terms []term.Term) {
	for _, t := range list {
		terms = append(terms, w.of(t))
	}
	return terms
}

var zero = term.Atom("0")

func (w *wording) of(t *logic.Term) term.Term {
	switch {
	case t == logic.True:
		return term.Apply(string(logic.Equal), zero, zero)
	case t.Op == logic.Numeral:
		return numeral(t)
	case t.Op == logic.Variable, t.Op == logic.Witness:
		return term.Atom(w.name(t))
	case t.Op == logic.Notion:
		return w.notion(t)
	case t.Op == logic.Indicator:
		once := logic.NewVariable("once", logic.Whole)
		return w.binder(logic.Bind(logic.Sum, once, t, logic.Int(1), logic.Int(1)))
	case t.Var == nil:
		return term.Apply(string(t.Op), w.all(t.Args)...)
	case t.Var.Sort == logic.Ordering:
		return w.chance(t)
	}
	return w.binder(t)
}

// numeral writes a fraction or a negative number with its operator, so that it gets the
// parentheses that it needs.
func numeral(t *logic.Term) term.Term {
	x := term.Atom(t.Value.Num().String())
	if t.Value.Sign() < 0 {
		x = term.Apply("neg", term.Atom(x.Op[1:]))
	}
	if t.Value.IsInt() {
		return x
	}
	return term.Apply(string(logic.Div), x, term.Atom(t.Value.Denom().String()))
}

func (w *wording) notion(t *logic.Term) term.Term {
	around := w.orderings
	defer func() { w.orderings = around }()
	if t.R != nil { // the arguments are inside given too
		w.orderings = slices.Clip(around[:1+max(0, slices.IndexFunc(around, t.R.Same))])
	}
	said := term.Apply(t.Name, w.all(t.Args)...)
	if t.Budget != nil && t.Budget != logic.T {
		said.Args = append(said.Args, w.of(t.Budget))
	}
	if !t.Moment.IsNow() {
		said = w.atMoment(t, said)
	}
	for range len(around) - len(w.orderings) {
		said = term.Apply("given", said)
	}
	return said
}

// atMoment puts a notion inside before or best. An argument that reads a competitor stays outside.
func (w *wording) atMoment(t *logic.Term, said term.Term) term.Term {
	if i := slices.IndexFunc(t.Args, func(arg *logic.Term) bool { return arg.Has((*logic.Term).IsOfRun) }); i >= 0 {
		outside := len(w.named)
		defer func() { w.named, w.spelled = w.named[:outside], w.spelled[:outside] }()
		v, value, inner := logic.NewVariable("x", t.Args[i].Sort), said.Args[i], *t
		inner.Args = slices.Clone(t.Args)
		inner.Args[i], said.Args[i] = v, w.of(v)
		return term.Apply("let", w.of(v), value, w.atMoment(&inner, said))
	}
	if t.Moment.IsBefore {
		said = term.Apply("before", said)
	}
	if t.Moment.IsBest {
		said = term.Apply("best", said)
	}
	return said
}

func (w *wording) binder(t *logic.Term) term.Term {
	over := term.Atom("vertices")
	if t.Var.Sort == logic.Whole {
		over = term.Apply("..", w.all(t.Over())...)
	}
	op, body := string(t.Op), t.Body()
	if t.Op == logic.Sum && body.Op == logic.Indicator {
		op, body = "count", body.Args[0]
	}
	outside := len(w.named)
	defer func() { w.named, w.spelled = w.named[:outside], w.spelled[:outside] }()
	return term.Apply(op, term.Atom(w.name(t.Var)), over, w.of(body))
}

func (w *wording) chance(t *logic.Term) term.Term {
	if quantity, ok := w.chanceOfG(t); ok {
		return quantity
	}
	w.orderings = append(w.orderings, t.Var)
	defer func() { w.orderings = w.orderings[:len(w.orderings)-1] }()
	body := w.of(t.Body())
	switch {
	case t.Op == logic.Exists:
		return term.Apply(string(logic.Greater), term.Apply(string(logic.Pr), body), zero)
	case t.Args[0] == logic.True:
		return term.Apply(string(t.Op), body)
	}
	return term.Apply(string(t.Op), body, w.of(t.Args[0]))
}

// chanceOfG gives pr_good(s) or pr_bad(s), which is the only way to say G at another budget.
func (w *wording) chanceOfG(t *logic.Term) (quantity term.Term, ok bool) {
	name, event := "pr_good", t.Body()
	if event.Op == logic.Not {
		name, event = "pr_bad", event.Args[0]
	}
	if t.Op != logic.Pr || event.Op != logic.Notion || event.Name != "G" || event.Budget == logic.T {
		return quantity, false
	}
	return term.Apply(name, w.of(event.Budget)), true
}
