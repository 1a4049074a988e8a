// Package tree is the typed tree of a formula, with its names resolved. Evaluation, bounds, the
// choice of search, printing, digests and SMT-LIB all read this one tree, and none changes it.
//
// The package knows the forms that a formula can take, such as a sum or a comparison. It knows no
// notion of the paper: those are the [Word] values of the [Vocabulary] that it is given.
package tree
