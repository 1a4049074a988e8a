// Package latex finds the statements of a paper in its source, and digests each with its
// proof. It never runs TeX.
//
// The source is read once, as a stream of tokens. The paper's own macros are expanded and
// its files are put in, so what is digested is close to what TeX would set. A macro that
// takes TeX's programming to expand stays as it is, and its definition is digested with it.
// Where it is unclear whether some text counts, it does: a false alarm costs a look, and a
// missed change leaves a wrong verdict standing.
//
// Claim files hold the digests, so the way in which they are made is part of that format.
package latex
