// Package graph holds functional graphs, walks and orderings.
//
// These conventions hold throughout lemmacheck. The vertices of a function on
// n vertices are 0..n-1, and stream positions count from 0 too, where the paper
// counts both from 1. Rounds and query times count from 1, as in the paper.
// Logarithms have base 2.
//
// The core reads f through [Function], R through [Stream] and randomness
// through [Coins], and reads no more of them than it needs. A table, a hash
// function and a function that a search makes up as it is read all fit.
package graph
