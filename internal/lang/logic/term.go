package logic

import (
	"math/big"
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Sort is the type of a term.
type Sort int

// The sorts. An ordering is an R.
const (
	Truth Sort = iota
	Whole
	Real
	Vertex
	Ordering
)

func (s Sort) isNumber() bool { return s == Whole || s == Real }

// Op says what a term is. Those that formulas have are spelled as there.
type Op string

// The operators.
const (
	Numeral  Op = "numeral"
	Variable Op = "variable"
	Witness  Op = "witness" // a value that is known only to exist
	Notion   Op = "notion"  // one of the paper's, such as rho
	Always   Op = "true"

	Not     Op = "not"
	And     Op = "and"
	Or      Op = "or"
	Implies Op = "⇒"

	LessEq    Op = "≤"
	Less      Op = "<"
	Equal     Op = "="
	GreaterEq Op = "≥"
	Greater   Op = ">"
	NotEqual  Op = "≠"

	Add       Op = "+"
	Sub       Op = "-"
	Mul       Op = "*"
	Div       Op = "/"
	Pow       Op = "^"
	Log       Op = "log"
	Sqrt      Op = "sqrt"
	Floor     Op = "floor"
	Ceil      Op = "ceil"
	Min       Op = "min"
	Max       Op = "max"
	Indicator Op = "indicator" // 1 if its condition holds, and else 0

	Forall  Op = "forall"
	Exists  Op = "exists"
	Sum     Op = "sum"
	Minimum Op = "minimum"
	Maximum Op = "maximum"
	Pr      Op = "Pr"
	Mean    Op = "E"
)

var opposites = map[Op]Op{LessEq: Greater, Less: GreaterEq, Equal: NotEqual, GreaterEq: Less, Greater: LessEq, NotEqual: Equal}

// IsComparison reports whether o compares two values.
func (o Op) IsComparison() bool { return opposites[o] != "" }

func (o Op) isQuantifier() bool { return o == Forall || o == Exists }

// Term is a condition, a number, a vertex or an ordering. It is never changed.
type Term struct {
	Op   Op
	Sort Sort
	// Name is that of a notion, a variable or a witness.
	Name  string
	Value *big.Rat
	// Args are the operands. A binder has its body last, and before that the two ends of
	// its range, or for Pr and E the condition.
	Args []*Term
	// Var is what a binder binds.
	Var *Term
	// Budget and R are those at which a notion is read, if it depends on them.
	Budget, R *Term
	// Moment is that of a notion about the competitor.
	Moment tree.Moment

	// word is the declaration of a notion, if it has one, and words is where that is from.
	word  *tree.Word
	words *tree.Vocabulary
	free  []*Term
	// id is the same for closed terms that differ only in the names of bound variables.
	id    string
	size  int
	scene *scene
	// extent is its own as a polynomial in what is unknown.
	extent extent
	// tooIntricate is set if that of some part is past the limits.
	tooIntricate bool
}

// MaxSize is the most operators that a formula may have once each let is written out.
const MaxSize = 20_000

// TooLarge reports whether t is past [MaxSize]. Nothing else may then be done with it.
func (t *Term) TooLarge() bool { return t.size > MaxSize }

// True is the condition that always holds.
var True = finish(&Term{Op: Always})

// N is the number of vertices.
var N = NewNotion("n", Whole, nil, nil)

// finish works out what follows from the parts of t.
func finish(t *Term) *Term {
	t.free, t.size, t.id, t.scene = nil, 1, "", nil
	t.extent = t.ownExtent()
	t.tooIntricate = t.extent.degree > MaxDegree || t.extent.terms > MaxTerms
	for _, part := range t.parts() {
		t.tooIntricate = t.tooIntricate || part.tooIntricate
		t.size = min(t.size+part.size, MaxSize+1)
		t.scene = t.scene.joined(part.scene)
		for _, v := range part.free {
			if v != t.Var && !slices.Contains(t.free, v) {
				t.free = append(t.free, v)
			}
		}
	}
	if t.isClosed() && !t.TooLarge() {
		t.id = digest(t.spell(nil, (*Term).isClosed, func(part *Term) string { return part.id }))
	}
	return t
}

// parts returns the operands, and then the budget and the ordering of a notion.
func (t *Term) parts() []*Term {
	parts := slices.Clip(t.Args)
	if t.Budget != nil {
		parts = append(parts, t.Budget)
	}
	if t.R != nil {
		parts = append(parts, t.R)
	}
	return parts
}

func (t *Term) isClosed() bool { return len(t.free) == 0 }

// Same reports whether two closed terms are one, up to the names of bound variables.
func (t *Term) Same(other *Term) bool { return t == other || t.id != "" && t.id == other.id }

// Has reports whether t or something in it passes the test.
func (t *Term) Has(test func(*Term) bool) bool {
	return test(t) || slices.ContainsFunc(t.parts(), func(part *Term) bool { return part.Has(test) })
}

// each visits t and all that is in it.
func (t *Term) each(visit func(*Term)) {
	t.Has(func(part *Term) bool {
		visit(part)
		return false
	})
}

// Number returns a numeral.
func Number(x *big.Rat) *Term {
	if x.IsInt() {
		return finish(&Term{Op: Numeral, Sort: Whole, Value: x})
	}
	return finish(&Term{Op: Numeral, Sort: Real, Value: x})
}

// Int returns a whole numeral.
func Int(x int64) *Term { return Number(big.NewRat(x, 1)) }

// NewVariable returns a variable that differs from all others, whatever its name.
func NewVariable(name string, sort Sort) *Term {
	v := &Term{Op: Variable, Sort: sort, Name: name, size: 1, extent: ofUnknown}
	v.free = []*Term{v}
	return v
}

// newWitness returns the same witness for the same origin.
func newWitness(name string, sort Sort, origin string, in *scene) *Term {
	return &Term{Op: Witness, Sort: sort, Name: name, id: digest("witness " + origin), size: 1, extent: ofUnknown, scene: in}
}

// NewNotion returns a notion of the paper. The budget and R are nil if it does not depend on them.
func NewNotion(name string, sort Sort, budget, r *Term, args ...*Term) *Term {
	return finish(&Term{Op: Notion, Sort: sort, Name: name, Args: args, Budget: budget, R: r})
}

// Apply returns an operator that binds nothing, on one or two operands.
func Apply(op Op, args ...*Term) *Term {
	if simpler := simplified(op, args); simpler != nil {
		return simpler
	}
	return finish(&Term{Op: op, Sort: sortOf(op, args), Args: args})
}

func sortOf(op Op, args []*Term) Sort {
	switch op {
	case Floor, Ceil, Indicator:
		return Whole
	case Div, Pow, Log, Sqrt:
		return Real
	case Add, Sub, Mul, Min, Max:
		return max(args[0].Sort, args[1].Sort)
	case Not, And, Or, Implies, LessEq, Less, Equal, GreaterEq, Greater, NotEqual:
		return Truth
	}
	panic("the solver is told nothing of the operator " + op)
}

// simplified returns nil if there is nothing to simplify.
func simplified(op Op, args []*Term) *Term {
	x, y := args[0], args[len(args)-1]
	switch {
	case op == Not && x.Op == Not:
		return x.Args[0]
	case op == Not && x.Op.IsComparison():
		return Apply(opposites[x.Op], x.Args...)
	case (op == And || op == Implies) && x == True:
		return y
	case op == And && y == True:
		return x
	case (op == Or || op == Implies) && y == True, op == Or && x == True:
		return True
	case (op == Floor || op == Ceil) && x.Sort == Whole:
		return x
	case x.Value != nil && y.Value != nil:
		return folded(op, x.Value, y.Value)
	case op == Pow && y.Op == Numeral && y.Value.Sign() < 0:
		return Apply(Div, Int(1), Apply(Pow, x, minus(Int(0), y)))
	case (op == Add || op == Sub) && y.is(0), (op == Mul || op == Div) && y.is(1):
		return x
	case op == Mul && x.is(1):
		return y
	}
	return nil
}

func (t *Term) is(x int64) bool { return t.Value != nil && t.Value.Cmp(big.NewRat(x, 1)) == 0 }

// maxFoldedBits keeps a chain of lets from squaring a numeral again and again.
const maxFoldedBits = 1 << 12

func folded(op Op, x, y *big.Rat) *Term {
	z := new(big.Rat)
	switch {
	case x.Num().BitLen()+x.Denom().BitLen()+y.Num().BitLen()+y.Denom().BitLen() > maxFoldedBits:
	case op == Add:
		return Number(z.Add(x, y))
	case op == Sub:
		return Number(z.Sub(x, y))
	case op == Mul:
		return Number(z.Mul(x, y))
	case op == Div && y.Sign() != 0:
		return Number(z.Quo(x, y))
	}
	return nil
}

// All returns the conjunction of any number of conditions.
func All(conditions ...*Term) *Term {
	all := True
	for _, c := range conditions {
		all = Apply(And, all, c)
	}
	return all
}

func not(p *Term) *Term        { return Apply(Not, p) }
func implies(p, q *Term) *Term { return Apply(Implies, p, q) }
func equal(x, y *Term) *Term   { return Apply(Equal, x, y) }
func atMost(x, y *Term) *Term  { return Apply(LessEq, x, y) }
func below(x, y *Term) *Term   { return Apply(Less, x, y) }
func plus(x, y *Term) *Term    { return Apply(Add, x, y) }
func minus(x, y *Term) *Term   { return Apply(Sub, x, y) }
func times(x, y *Term) *Term   { return Apply(Mul, x, y) }

func between(low, x, high *Term) *Term { return All(atMost(low, x), atMost(x, high)) }
