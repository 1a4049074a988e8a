// Package eval works out a formula on one case. Each part of the tree is compiled once, to a
// function of the [State].
//
// The package knows the forms, such as a sum or an implication. What a word stands for is the
// [Meaning] in its declaration.
package eval
