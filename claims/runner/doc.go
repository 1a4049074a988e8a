// Package runner checks claims with the exhaustive and the random engine, shrinks
// what fails, and saves and merges progress. It knows no claim by name.
//
// [Check] is one whole run, and a [Runner] one that can be watched and continued.
//
// The work on a claim under one engine is a track. A track is a list of levels,
// and a level a numbered list of units, each a function of the arguments alone.
// A track's counterexample is that of its first failing unit, whichever worker
// or shard happened to finish first.
package runner
