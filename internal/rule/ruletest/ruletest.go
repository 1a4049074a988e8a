// Package ruletest makes definitions of Go functions, for the tests of packages that know no formulas.
package ruletest

import (
	"math/big"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// OfBoxes returns a definition of protected(i) or room(i) that reads n and t.
func OfBoxes(f func(i, n, t uint64) uint64) *rule.Rule {
	return &rule.Rule{Word: "boxes", Tree: &tree.Expr{Reads: tree.ReadsN | tree.ReadsT}, Value: valueOf(f)}
}

// Caps returns a definition of walker_cap(i) that reads n.
func Caps(f func(i, n uint64) uint64) *rule.Rule { return growing("walker_cap", 0, rule.Rises, f) }

// Epochs returns a definition of epoch_length(e) that reads n.
func Epochs(f func(e, n uint64) uint64) *rule.Rule {
	return growing("epoch_length", 1, rule.NeverFalls, f)
}

func growing(word string, from uint64, growth rule.Growth, f func(i, n uint64) uint64) *rule.Rule {
	value := valueOf(func(i, n, _ uint64) uint64 { return f(i, n) })
	return &rule.Rule{Word: word, Tree: &tree.Expr{Reads: tree.ReadsN}, Value: value, From: from, Growth: growth}
}

func valueOf(f func(i, n, t uint64) uint64) func(i, n, t uint64) (*big.Int, error) {
	return func(i, n, t uint64) (*big.Int, error) { return new(big.Int).SetUint64(f(i, n, t)), nil }
}
