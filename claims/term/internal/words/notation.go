package words

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// The letters of the surrogate set and the surrogate boxes of Lemma 7.
const surrogateSet, surrogateBox = "S̃", "B̃"

const allScales = `(?:\\Aall\b|\{ \\Aall \}|\{ A_\{ (?:\\[a-z]+\{all\}|all) \} \})`

// Notation is how the paper writes some of the words.
var Notation = &syntax.Notation{
	Synonyms: map[string]string{"OPT": "opt", `\OPT`: "opt"},
	Letters:  map[string]string{"ρ": "rho", "σ": "sigma", "λ": "reach", "lambda": "reach", "Σ": "sum"},
	Phrases: []syntax.Phrase{
		syntax.NewPhrase(`\Q`, `(?:\\Queries|Q)_`+allScales, "queries"),
		syntax.NewPhrase(`\`, `(?:\\Ex|\\mathbb\{E\}) \[ \\(?:text|mathrm)\{rounds\} \]`, "rounds"),
		syntax.NewPhrase(`\p`, `\\(?:bar|overline) (?:p\b|\{ p \})|p\x{304}`, "pr_epoch"),
		syntax.NewPhrase(`\`, `\\(?:wide)?tilde (?:S|\{ S \})`, surrogateSet),
		syntax.NewPhrase(`\`, `\\(?:wide)?tilde (?:B|\{ B \})`, surrogateBox),
	},
	Symbols: map[string]func(syntax.Builder) *tree.Expr{
		"t′": func(b syntax.Builder) *tree.Expr { return b.Name("time") },
		"I":  func(b syntax.Builder) *tree.Expr { return b.Call("ceil", b.Call("log", b.Name("t"))) },
		"L":  func(b syntax.Builder) *tree.Expr { return b.Call("ceil", b.Call("log", b.Name("n"))) },
	},
	Subscripted: map[string]func(syntax.Builder, *tree.Expr) *tree.Expr{
		"r": indexed("r"), "λ": indexed("reach"), "lambda": indexed("reach"), "i": indexed("top_box"), "N": rootsOfType,
	},
	Sets:   map[string]syntax.Set{"B": box, "Type": verticesOfType, surrogateSet: protectedSet, surrogateBox: boxWithoutTarget},
	AlongF: "step",

	Advice:  advice,
	MaxBits: number.MaxBits, ErrTooLarge: number.ErrTooLarge,
}

func indexed(function string) func(syntax.Builder, *tree.Expr) *tree.Expr {
	return func(b syntax.Builder, j *tree.Expr) *tree.Expr { return b.Call(function, j) }
}

// rootsOfType is the paper's N_i.
func rootsOfType(b syntax.Builder, i *tree.Expr) *tree.Expr {
	return b.CountPositions(func(j *tree.Expr) *tree.Expr { return verticesOfType.Has(b, b.Call("r", j), i, nil) })
}

var (
	box = ofPositions(syntax.Set{
		HasScale: true,
		Has:      func(b syntax.Builder, k, i, _ *tree.Expr) *tree.Expr { return b.Call("in_box", k, i) },
	})
	boxWithoutTarget = ofPositions(syntax.Set{
		HasScale: true, IsSurrogate: true,
		Has: func(b syntax.Builder, k, i, j *tree.Expr) *tree.Expr { return b.Call("in_surrogate_box", k, i, j) },
	})
	protectedSet = syntax.Set{
		IsSurrogate: true,
		Has:         func(b syntax.Builder, v, _, j *tree.Expr) *tree.Expr { return b.Call("in_surrogate_set", v, j) },
		Size:        func(b syntax.Builder, _, j *tree.Expr) *tree.Expr { return b.Call("surrogate_size", j) },
	}
	verticesOfType = syntax.Set{
		HasScale: true,
		Has:      func(b syntax.Builder, v, i, _ *tree.Expr) *tree.Expr { return b.Call("=", b.Call("type", v), i) },
		Size:     func(b syntax.Builder, i, _ *tree.Expr) *tree.Expr { return b.Call("type_size", i) },
	}
)

// ofPositions gives a set of positions its size, by counting its members.
func ofPositions(s syntax.Set) syntax.Set {
	s.Size = func(b syntax.Builder, i, j *tree.Expr) *tree.Expr {
		return b.CountPositions(func(k *tree.Expr) *tree.Expr { return s.Has(b, k, i, j) })
	}
	return s
}
