// Package lemma is what a claim is written in.
//
// A [Claim] has named constants, named hypotheses, and a conclusion. Each of those
// functions is given a [Trial], which runs the real core on one case, and the
// conclusion returns an [Outcome] with its two sides. Enumeration, the random engine
// and replay all drive that one definition, through a [Judge].
//
// A case counts only if it could have failed: use [Premise] and [Outcome.VacuousIf]
// for one that could not. Use [Trial.Undecided] or [Claim.Computable] for one that
// is too large, and [Trial.Part] if the claim asserts several things.
//
// Enumeration lets one function stand for all its relabelings, so a claim must not
// depend on the names of vertices. The engines test that; see [Claim.Vouch].
package lemma
