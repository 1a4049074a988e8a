package tree

// Op is a form that some pass must tell from others, for its syntax or its laws.
type Op int

// The forms.
const (
	// Plain is a word of which its declaration says all, as it does of rho.
	Plain Op = iota
	Unknown
	Numeral
	Constant
	Variable

	Iff
	Implies
	Or
	And
	Not
	LessEq
	Less
	Equal
	GreaterEq
	Greater
	NotEqual

	Add
	Sub
	Mul
	Div
	Pow
	Neg
	Log
	Ln
	Sqrt
	Floor
	Ceil
	Min
	Max
	Abs
	Mod
	Binom

	Let
	Forall
	Exists
	Sum
	Count
	Minimum
	Maximum
	Pr
	Mean
	Given
	Before
	Best

	// FromTo and Vertices are the ranges of a binder.
	FromTo
	Vertices
	// N, T and Time are the sizes of a case: its vertices, its budget and its queries so far.
	N
	T
	Time
)

var (
	opposites = map[Op]Op{LessEq: Greater, Less: GreaterEq, Equal: NotEqual, GreaterEq: Less, Greater: LessEq, NotEqual: Equal}
	mirrors   = map[Op]Op{LessEq: GreaterEq, Less: Greater, Equal: Equal, GreaterEq: LessEq, Greater: Less, NotEqual: NotEqual}
	joiners   = map[Op]Op{Sum: Add, Count: Add, Minimum: Min, Maximum: Max}
)

// IsComparison reports whether o compares two values.
func (o Op) IsComparison() bool { return LessEq <= o && o <= NotEqual }

// IsBinder reports whether o has a variable, its value or range, and a body.
func (o Op) IsBinder() bool { return Let <= o && o <= Maximum }

// IsAggregate reports whether o makes one number of a range.
func (o Op) IsAggregate() bool { return Sum <= o && o <= Maximum }

// IsChance reports whether o is Pr or E.
func (o Op) IsChance() bool { return o == Pr || o == Mean }

// IsShift reports whether o is its argument, as read on another R or at another [Moment].
func (o Op) IsShift() bool { return Given <= o && o <= Best }

// Opposite returns the comparison that holds where o fails.
func (o Op) Opposite() Op { return opposites[o] }

// Joiner returns what an aggregate puts between its terms.
func (o Op) Joiner() Op { return joiners[o] }

// Unhandled is the panic of a pass that has no case for a word. To guess would verify another
// claim than the one that was written.
type Unhandled struct{ Word *Word }

func (u Unhandled) Error() string {
	return "this version of lemmacheck has the word " + u.Word.Name + ", but cannot work with it here; please report that"
}

// CatchUnhandled turns that panic into an error. Call it by defer.
func CatchUnhandled(err *error) {
	switch r := recover().(type) {
	case nil:
	case Unhandled:
		*err = r
	default:
		panic(r)
	}
}
