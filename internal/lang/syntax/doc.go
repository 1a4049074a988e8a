// Package syntax reads the text of a formula into a typed tree. It resolves each name and checks
// each type as it goes, so that a mistake is reported at its column.
//
// It knows the signs of arithmetic and logic, in plain text and in LaTeX. The words come from the
// vocabulary of the scope, and the paper's own symbols from a [Notation].
package syntax
