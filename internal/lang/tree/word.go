package tree

import (
	"math/big"
	"slices"
)

// Word is the declaration of a name, a function or an operator.
type Word struct {
	Name string
	// Help says what it means, in one line of the manual.
	Help string
	// DefinedAt has the labels at which the paper defines it.
	DefinedAt []string
	Op        Op
	Usage     Usage
	// Strength is how tightly a sign binds.
	Strength Strength
	// Reserved is set for the words of the first release, which no constant may take. A
	// constant hides any later name, so that an older claim file keeps its meaning.
	Reserved bool
	// Yields is set for one that a variable may hide too, and a constant even before a
	// parenthesis. An older claim file may have either under its name.
	Yields bool

	// Takes has each argument, or for a binder its body.
	Takes []Parameter
	// TakesMore lets it have any number of further arguments like the last.
	TakesMore bool
	// TakesBudget lets a name be read at another budget than t, as in pr_good(s).
	TakesBudget bool
	Gives       Type
	// IsZeroOrOne marks a condition that may also stand as a number.
	IsZeroOrOne bool

	Reads Reads
	// StopsEarly marks a count that can be cut off at a bound, which spares the rest of a walk
	// or of the epoch.
	StopsEarly bool

	// Least and Greatest bound its value in every case. Either may be left out.
	Least, Greatest Snippet
	// Also is one more condition that always holds of it, for the solver.
	Also Snippet
	// Earlier is a condition that always holds of its value before the latest query, for the
	// solver. Before the first query that value need not be in its range.
	Earlier Snippet
	// Counts names the function whose values it counts. At such a value it is at least 1.
	Counts string
	// StandsFor says it in other words, in which its parameters are variables. The solver is
	// told that in its place. Inside it, the word itself is an unknown.
	StandsFor Snippet

	Meaning Meaning
	// Template is set for a user's definition. It returns the formula that one use stands for,
	// whose first variables are the parameters.
	Template func(at Scope, args []*Expr) (*Expr, error)
}

// Parameter is an argument as a word declares it.
type Parameter struct {
	Name string
	Type Type
}

// Snippet is a formula within a declaration. Its text is parsed when the vocabulary is made.
type Snippet struct {
	Text string
	Tree *Expr
}

// Meaning is how a word is evaluated and bounded. The passes that do so know its full type.
type Meaning interface {
	// IsArithmetic reports whether its value follows from those of its arguments alone.
	IsArithmetic() bool
	// Fold returns that value.
	Fold(args []Value) Value
}

// Value is a number that is known without a case.
type Value interface {
	Err() error
	Exact() (x *big.Rat, isRational bool)
	Whole() (x int64, isWhole bool)
	Float() float64
}

// Usage is how a word is written.
type Usage int

// The usages.
const (
	AsSign   Usage = iota // between or before its operands, or with brackets
	AsCall                // with its arguments in parentheses
	AsBinder              // with a variable, its range or value, and a body
	AsName                // alone
)

// Strength is how tightly a sign binds. The zero value, that of a call, is the tightest.
type Strength int

// The strengths.
const (
	BinderStrength Strength = iota - 10
	IffStrength
	ImpliesStrength
	OrStrength
	AndStrength
	NotStrength
	ComparisonStrength
	SumStrength
	ProductStrength
	PowerStrength
	CallStrength
)

// Type is that of a value or of a parameter.
type Type int

// The types. A vertex is not a number, so that no formula can depend on the names of vertices.
const (
	Number Type = iota
	Condition
	Vertex
	Range

	// These say more of the number that a word gives.
	Whole
	Probability

	// These say more of the number that a word takes.
	Position // a whole number in 1..t
	Natural  // a whole number from 0 on
	Steps    // any number, which is rounded up
)

// Kind returns the one of the first four types that t belongs to.
func (t Type) Kind() Type {
	if t > Range {
		return Number
	}
	return t
}

func (t Type) String() string {
	return [...]string{"a number", "a condition", "a vertex", "a range"}[t.Kind()]
}

// IsName reports whether w is written alone.
func (w *Word) IsName() bool { return w.Usage == AsName }

// IsArithmetic reports whether the value of w follows from those of its arguments alone.
func (w *Word) IsArithmetic() bool { return w.Meaning != nil && w.Meaning.IsArithmetic() }

// noWord is the word of a numeral, a constant, a variable, and of what is unknown.
var noWord = &Word{Op: Unknown}

// Vocabulary is the words of a language.
type Vocabulary struct {
	list   []*Word
	byName map[string]*Word
	byOp   map[Op]*Word
	// numeral reads a number.
	numeral func(text string) (Value, error)
	// base has the other words, if this one has added a definition to it.
	base *Vocabulary
}

// NewVocabulary keeps the words, in their order.
func NewVocabulary(numeral func(text string) (Value, error), words ...*Word) *Vocabulary {
	v := &Vocabulary{list: words, byName: map[string]*Word{}, byOp: map[Op]*Word{}, numeral: numeral}
	for _, w := range words {
		v.byName[w.Name], v.byOp[w.Op] = w, w
	}
	return v
}

// With returns the vocabulary that has one more word, a definition.
func (v *Vocabulary) With(w *Word) *Vocabulary {
	return &Vocabulary{list: append(slices.Clip(v.list), w), byName: map[string]*Word{w.Name: w}, byOp: v.byOp, numeral: v.numeral, base: v}
}

// All returns the words in the order of their declarations.
func (v *Vocabulary) All() []*Word { return v.list }

// Named returns a word, or else one whose Op is [Unknown].
func (v *Vocabulary) Named(name string) *Word {
	for ; v != nil; v = v.base {
		if w, known := v.byName[name]; known {
			return w
		}
	}
	return noWord
}

// Of returns the word of a form other than [Plain].
func (v *Vocabulary) Of(o Op) *Word { return v.byOp[o] }

// ParseNumeral reads a number.
func (v *Vocabulary) ParseNumeral(text string) (Value, error) { return v.numeral(text) }

// Names returns the words that are written alone.
func (v *Vocabulary) Names() []string { return v.spelledAs(AsName) }

// Functions returns the words that take arguments in parentheses.
func (v *Vocabulary) Functions() []string {
	return append(v.spelledAs(AsCall), v.Of(Sum).Name, v.Of(Count).Name)
}

func (v *Vocabulary) spelledAs(u Usage) (names []string) {
	for _, w := range v.list {
		if w.Usage == u {
			names = append(names, w.Name)
		}
	}
	return names
}
