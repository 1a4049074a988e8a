// Package claims states the paper's lemmas as claims and checks them.
//
// A [Claim] is written once: named constants, named hypotheses, and a conclusion
// that reports its two sides. Exhaustive search, the random engine and replay
// all drive that one definition through a [Trial], which runs the real core.
//
// [Catalogue] returns the paper's claims, [Claim.With] weakens one, [Claim.Try]
// runs one case, and [Check] runs the engines. A claim of your own has the same
// type. It must not depend on vertex names, because enumeration visits one
// function of each isomorphism class.
package claims
