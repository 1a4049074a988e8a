// Package runner checks claims with the exhaustive and the random engine, shrinks
// what fails, and saves and merges progress. It knows no claim by name.
//
// [Check] is one whole run, and a [Runner] one that can be watched and continued.
//
// A claim first gets its plan, a list of [Stage] values. The stages of one engine make a
// search. A search is a list of levels, such as one for each n, and a level a numbered list
// of units, each a function of the arguments alone. The counterexample of a search is that of
// its first failing unit, whichever worker or shard happened to finish first.
package runner
