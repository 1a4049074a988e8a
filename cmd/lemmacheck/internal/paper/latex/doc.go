// Package latex finds the statements of a paper in its source, and digests each with its
// proof. It never runs TeX.
//
// The source is read once, as a stream of tokens. The paper's own macros are expanded and
// its files are put in, so the text that results is close to what TeX would set. A macro that
// takes TeX's programming to expand stays as it is, and its definition is put in with it.
// A statement, a proof or a section is a span of that text.
//
// Where it is unclear whether some text counts, it does: a false alarm costs a look, and a
// missed change leaves a wrong verdict standing. What the reader gets wrong all the same is
// caught by [View.Rest], which digests the source itself outside the spans that are tracked.
//
// Claim files hold the digests, so the way in which they are made is part of that format.
// Whatever changes a digest of release 0.3 must be left out under [ReadAsReleased].
package latex
