// Package langtest has a small language, for the tests of the packages that are given their words.
package langtest

import (
	"errors"
	"fmt"
	"math/big"
	"sync"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// value is a rational number.
type value struct{ *big.Rat }

func (value) Err() error                { return nil }
func (v value) Exact() (*big.Rat, bool) { return v.Rat, true }
func (v value) Whole() (int64, bool)    { return v.Num().Int64(), v.IsInt() }

func (v value) Float() float64 {
	x, _ := v.Float64()
	return x
}

func numeral(text string) (tree.Value, error) {
	x, ok := new(big.Rat).SetString(text)
	if !ok {
		return nil, fmt.Errorf("%s is no number", text)
	}
	return value{x}, nil
}

// arithmetic is folded only if it is not nil.
type arithmetic func(z, x, y *big.Rat) *big.Rat

func (arithmetic) IsArithmetic() bool { return true }

func (f arithmetic) Fold(args []tree.Value) tree.Value {
	if f == nil {
		return nil
	}
	return value{f(new(big.Rat), args[0].(value).Rat, args[1].(value).Rat)}
}

// Notation has a synonym and a subscript, as a paper might.
var Notation = &syntax.Notation{
	Synonyms: map[string]string{"HEIGHT": "height"},
	Subscripted: map[string]func(syntax.Builder, *tree.Expr) *tree.Expr{
		"pick": func(b syntax.Builder, j *tree.Expr) *tree.Expr { return b.Call("pick", j) },
	},
	Advice:      map[string]string{"gcd": syntax.NoSpelling},
	MaxBits:     1 << 10,
	ErrTooLarge: errors.New("too large"),
}

// Vocabulary has the usual forms, and four words that the paper does not: height, tall, pick(j)
// and depth(v).
var Vocabulary = sync.OnceValue(func() *tree.Vocabulary {
	own := []*tree.Word{
		{Name: "n", Op: tree.N, Usage: tree.AsName, Gives: tree.Whole, Reads: tree.ReadsN},
		{Name: "t", Op: tree.T, Usage: tree.AsName, Gives: tree.Whole, Reads: tree.ReadsT},
		{Name: "vertices", Op: tree.Vertices, Usage: tree.AsName, Gives: tree.Range, Reads: tree.ReadsF | tree.ReadsAllOfF},
		{Name: "height", Usage: tree.AsName, Gives: tree.Whole, Reads: tree.ReadsF | tree.ReadsAllOfF},
		{Name: "tall", Usage: tree.AsName, Gives: tree.Condition, Reads: tree.ReadsF | tree.ReadsAllOfF},
		{Name: "pick", Usage: tree.AsCall, Takes: takes(tree.Position), Gives: tree.Vertex, Reads: tree.ReadsT | tree.ReadsRoots},
		{Name: "depth", Usage: tree.AsCall, Takes: takes(tree.Vertex), Gives: tree.Whole, Reads: tree.ReadsF, StopsEarly: true},
	}
	v := tree.NewVocabulary(numeral, append(forms(), own...)...)
	depth := v.Named("depth")
	depth.Least.Tree, depth.Greatest.Tree = tree.Scope{Words: v}.Atom("1"), tree.Scope{Words: v}.Atom("height")
	return v
})

func takes(types ...tree.Type) (parameters []tree.Parameter) {
	for _, t := range types {
		parameters = append(parameters, tree.Parameter{Name: "x", Type: t})
	}
	return parameters
}

func forms() []*tree.Word {
	x, xy, p, pq := takes(tree.Number), takes(tree.Number, tree.Number), takes(tree.Condition), takes(tree.Condition, tree.Condition)
	list := []*tree.Word{
		{Name: "⇔", Op: tree.Iff, Strength: tree.IffStrength, Takes: pq, Gives: tree.Condition},
		{Name: "⇒", Op: tree.Implies, Strength: tree.ImpliesStrength, Takes: pq, Gives: tree.Condition},
		{Name: "or", Op: tree.Or, Strength: tree.OrStrength, Takes: pq, Gives: tree.Condition},
		{Name: "and", Op: tree.And, Strength: tree.AndStrength, Takes: pq, Gives: tree.Condition},
		{Name: "not", Op: tree.Not, Strength: tree.NotStrength, Takes: p, Gives: tree.Condition},
		{Name: "+", Op: tree.Add, Strength: tree.SumStrength, Takes: xy, Meaning: arithmetic((*big.Rat).Add)},
		{Name: "-", Op: tree.Sub, Strength: tree.SumStrength, Takes: xy, Meaning: arithmetic((*big.Rat).Sub)},
		{Name: "*", Op: tree.Mul, Strength: tree.ProductStrength, Takes: xy, Meaning: arithmetic((*big.Rat).Mul)},
		{Name: "/", Op: tree.Div, Strength: tree.ProductStrength, Takes: xy, Meaning: arithmetic(nil)},
		{Name: "^", Op: tree.Pow, Strength: tree.PowerStrength, Takes: xy, Meaning: arithmetic(nil)},
		{Name: "neg", Op: tree.Neg, Strength: tree.ProductStrength, Takes: x, Meaning: arithmetic(nil)},
		{Name: "log", Op: tree.Log, Usage: tree.AsCall, Takes: x, Meaning: arithmetic(nil)},
		{Name: "min", Op: tree.Min, Usage: tree.AsCall, Takes: xy, TakesMore: true, Meaning: arithmetic(nil)},
		{Name: "..", Op: tree.FromTo, Strength: tree.ComparisonStrength, Takes: xy, Gives: tree.Range},
		{Name: "let", Op: tree.Let, Usage: tree.AsBinder, Strength: tree.BinderStrength},
		{Name: "forall", Op: tree.Forall, Usage: tree.AsBinder, Strength: tree.BinderStrength, Takes: p, Gives: tree.Condition},
		{Name: "exists", Op: tree.Exists, Usage: tree.AsBinder, Strength: tree.BinderStrength, Takes: p, Gives: tree.Condition},
		{Name: "sum", Op: tree.Sum, Usage: tree.AsBinder, Takes: x},
		{Name: "count", Op: tree.Count, Usage: tree.AsBinder, Takes: p},
		{Name: "Pr", Op: tree.Pr, Takes: p, Gives: tree.Probability, Reads: tree.ReadsChance},
		{Name: "given", Op: tree.Given, Usage: tree.AsCall},
	}
	for i, name := range []string{"≤", "<", "=", "≥", ">", "≠"} {
		list = append(list, &tree.Word{Name: name, Op: tree.LessEq + tree.Op(i), Strength: tree.ComparisonStrength, Takes: xy, Gives: tree.Condition})
	}
	return list
}

// Parse reads a condition, which may have the constant k.
func Parse(source string) (*tree.Expr, error) {
	parsed, err := Notation.Parse(source, tree.Scope{Words: Vocabulary(), Constants: []string{"k"}}, tree.Condition)
	return parsed.Expr, err
}

// Read is [Parse] for a formula that must be well formed.
func Read(t testing.TB, source string) *tree.Expr {
	t.Helper()
	e, err := Parse(source)
	if err != nil {
		t.Fatal(err)
	}
	return e
}
