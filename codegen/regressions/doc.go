// Package regressions holds the generated test of every weakened form and literal
// reading in the catalogue. Each pins a counterexample, and so shows that the check
// of that claim can fail. Do not edit them.
package regressions
