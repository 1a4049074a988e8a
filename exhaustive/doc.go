// Package exhaustive visits every case, with exact weights: shapes of functions,
// orderings, schedules and lazily chosen functions. It also computes the paper's
// probabilities and expected costs exactly.
//
// Each reduction is argued at the top of its file and in docs/reductions.md, and
// is tested against a naive enumeration.
package exhaustive
