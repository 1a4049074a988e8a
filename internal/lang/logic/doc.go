// Package logic says what it takes for one formula to follow from others, in a form that a
// solver can decide.
//
// Each notion of the paper is an unknown function, and so are sums, probabilities,
// logarithms and powers. What is known of them is in [Laws]. A solver can seldom show a gap
// in a problem that has quantifiers, so a [Problem] applies the laws and the cited formulas
// itself, to the terms that occur. Each such instance is true, so a choice of too few can
// leave a gap open, but no choice makes anything follow that does not.
//
// Products are unknown too in the questions that a proof rests on, which are linear.
package logic
