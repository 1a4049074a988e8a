// Package bounds encloses a formula in intervals, over whole ranges of n, t and its variables
// at once.
//
// An interval may be too wide, and never too narrow. So what it rules out is ruled out at each
// point, and what it leaves open must be split or tried.
package bounds
